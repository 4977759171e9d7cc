/* Starting a translator's file from a plan, and bringing it up to date. */
#include "exporters/source/pot.h"
#include "testing.h"

#include <string.h>

static size_t extend(const char *screens, const char *po, struct cgram_buffer *out)
{
    struct cgram_document *document = parse_or_fail(screens);
    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    size_t added = 0;

    assert_true(cgram_po_extend(plan, "cs", po, po ? strlen(po) : 0, "cs.po", out, &added, NULL));
    cgram_plan_free(plan);
    cgram_document_free(document);
    return added;
}

TEST(a_new_file_names_its_language_and_later_gets_only_what_is_new)
{
    struct cgram_buffer first = {0}, second = {0};

    assert_int_equal(extend("cgram 1\nscreen s\n\"Fan\"\n\"Café\"\n", NULL, &first), 2);
    assert_contains(first.data, "\"Language: cs\\n\"\n");
    assert_contains(first.data, "msgid \"Café\"\nmsgstr \"\"\n");

    assert_int_equal(extend("cgram 1\nscreen s\n\"Fan\"\n\"Bed {faulty}\"\n", first.data, &second),
                     1);
    assert_memory_equal(second.data, first.data, first.size);
    assert_contains(second.data + first.size, "msgid \"Bed\"\n");
    cgram_buffer_release(&first);
    cgram_buffer_release(&second);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_new_file_names_its_language_and_later_gets_only_what_is_new),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
