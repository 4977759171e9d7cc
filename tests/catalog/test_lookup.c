/* Finding a translation, and reading a catalog when memory runs out. */
#include "allocations.h"
#include "libcgram/language/catalog.h"
#include "testing.h"

#include <stdio.h>
#include <string.h>

static const char czech[] = "msgid \"\"\n"
                            "msgstr \"Content-Type: text/plain; charset=ISO-8859-2\\n\"\n"
                            "msgid \"Open\"\n"
                            "msgstr \"Otev\xf8\\355t\"\n"
                            "msgctxt \"door\"\n"
                            "msgid \"Open\"\n"
                            "msgstr \"Dokor\xe1n\"\n"
                            "msgctxt \"\"\n"
                            "msgid \"Open\"\n"
                            "msgstr \"Volno\"\n"
                            "msgctxt \"time\"\n"
                            "msgid \"day\"\n"
                            "msgid_plural \"days\"\n"
                            "msgstr[0] \"den\"\n"
                            "msgstr[1] \"dny\"\n";

TEST(the_context_must_match_exactly)
{
    char name[] = "cs.po";
    struct catalog *catalog = catalog_parse(czech, sizeof czech - 1, name, NULL);

    name[0] = 'x';
    assert_string_equal(catalog_find(catalog, NULL, "Open")->text, "Otevřít");
    assert_string_equal(catalog_find(catalog, "door", "Open")->text, "Dokorán");
    assert_string_equal(catalog_find(catalog, "", "Open")->text, "Volno");
    assert_string_equal(catalog_find(catalog, "time", "day")->place.file, "cs.po");
    assert_null(catalog_find(catalog, "time", "Open"));
    assert_null(catalog_find(catalog, NULL, "day"));
    assert_null(catalog_find(catalog, NULL, "doorOpen"));
    assert_null(catalog_find(catalog, NULL, ""));
    assert_null(catalog_at(catalog, 4));
    catalog_free(catalog);
}

TEST(an_empty_file_has_no_translations)
{
    struct catalog *catalog = catalog_parse(NULL, 0, NULL, NULL);

    assert_int_equal(catalog_count(catalog), 0);
    assert_null(catalog_find(catalog, NULL, "Open"));
    catalog_free(catalog);
}

TEST(an_entry_that_is_not_in_use_has_a_place)
{
    static const char file[] = "msgid \"a\"\nmsgstr \"\"\n#, fuzzy\nmsgid \"b\"\nmsgstr \"x\"\n";
    struct catalog *catalog = catalog_parse(file, sizeof file - 1, "cs.po", NULL);

    assert_int_equal(catalog_place_of(catalog, "a").line, 2);
    assert_int_equal(catalog_place_of(catalog, "b").line, 5);
    assert_int_equal(catalog_place_of(catalog, "c").line, 0);
    assert_string_equal(catalog_place_of(catalog, "c").file, "cs.po");
    catalog_free(catalog);
}

TEST(each_of_many_entries_is_found)
{
    struct cgram_buffer file = {0};

    for (unsigned i = 0; i < 5000; i++)
        cgram_buffer_printf(&file, "msgid \"%u\"\nmsgstr \"x\"\n", i);

    struct catalog *catalog = catalog_parse(file.data, file.size, "many.po", NULL);
    for (unsigned i = 0; i < 5000; i++) {
        char id[16];

        snprintf(id, sizeof id, "%u", i);
        assert_int_equal(catalog_find(catalog, NULL, id)->place.line, 2 * i + 2);
    }
    catalog_free(catalog);
    cgram_buffer_release(&file);
}

TEST(any_allocation_may_fail)
{
    long failures = 0;

    for (bool failed = true; failed; failures += failed) {
        struct messages messages;

        countdown = failures + 1;
        struct catalog *catalog =
            catalog_parse(czech, sizeof czech - 1, "cs.po", messages_start(&messages));
        failed = countdown <= 0;
        countdown = -1;
        if (catalog) {
            assert_int_equal(catalog_count(catalog), 4);
            assert_string_equal(catalog_at(catalog, 0)->text, "Otevřít");
        }
        assert_string_equal(messages.text, catalog ? "" : "cgram: error: out of memory\n");
        catalog_free(catalog);
    }
    assert_true(failures > 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_context_must_match_exactly),
        cmocka_unit_test(an_empty_file_has_no_translations),
        cmocka_unit_test(an_entry_that_is_not_in_use_has_a_place),
        cmocka_unit_test(each_of_many_entries_is_found),
        cmocka_unit_test(any_allocation_may_fail),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
