/* Adding a template's messages to a translator's file. */
#include "allocations.h"
#include "libcgram/language/catalog.h"
#include "testing.h"

#include <string.h>

#define HEADER(charset) "msgid \"\"\nmsgstr \"charset=" charset "\\n\"\n"
#define ON "\n#. Room: 5 cells\nmsgid \"On\"\nmsgstr \"\"\n"
#define CAFE "\nmsgid \"Café\"\nmsgstr \"\"\n"

static const char template[] = HEADER("UTF-8") ON CAFE;

static void assert_extends(const char *file, const char *expected, size_t expected_added)
{
    struct cgram_buffer out = {0};
    struct messages messages;
    size_t added;

    assert_true(catalog_extend(file, strlen(file), "cs.po", template, &out, &added,
                               messages_start(&messages)));
    assert_string_equal(cgram_buffer_text(&out), expected);
    assert_int_equal(added, expected_added);
    cgram_buffer_release(&out);
}

static void assert_refused(const char *file, size_t size, const char *error)
{
    struct cgram_buffer out = {0};
    struct messages messages;

    cgram_buffer_puts(&out, "kept");
    assert_false(catalog_extend(file, size, "cs.po", template, &out, &(size_t){0},
                                messages_start(&messages)));
    assert_contains(messages.text, error);
    assert_string_equal(out.data, "kept");
    cgram_buffer_release(&out);
}

TEST(new_messages_follow_the_files_own_text)
{
    assert_extends(HEADER("UTF-8") "# Mine", HEADER("UTF-8") "# Mine\n" ON CAFE, 2);
    assert_extends("", ON CAFE, 2);
}

TEST(an_empty_or_fuzzy_entry_is_not_added_again)
{
    const char *file = ON "#, fuzzy\nmsgid \"Caf\" \"é\"\nmsgstr \"x\"";

    assert_extends(file, file, 0);
}

TEST(an_entry_with_a_context_is_another_entry)
{
    assert_extends("msgctxt \"a\"" ON CAFE, "msgctxt \"a\"" ON CAFE ON, 1);
}

TEST(the_files_line_ends_are_followed)
{
    assert_extends("msgid \"On\"\r\nmsgstr \"\"\r\n",
                   "msgid \"On\"\r\nmsgstr \"\"\r\n\r\nmsgid \"Café\"\r\nmsgstr \"\"\r\n", 1);
}

static const char obsolete[] = "#~ msgid \"Off\"\n#~ msgstr \"Vyp\"\n"
                               "#~| msgid \"on\"\n#~ msgid \"On\"\n#~ msgstr \"\"\n#~ \"Zap\"\n";
static const char revived[] = "#~ msgid \"Off\"\n#~ msgstr \"Vyp\"\n"
                              "#| msgid \"on\"\nmsgid \"On\"\nmsgstr \"\"\n\"Zap\"\n" CAFE;

TEST(an_obsolete_entry_that_is_needed_again_is_revived)
{
    assert_extends(obsolete, revived, 2);
}

TEST(another_encoding_takes_only_ascii)
{
    static const char cyrillic[] = HEADER("CP1251") "msgid \"On\"\nmsgstr \"\xc2\xea\xeb\"\n";

    assert_refused(cyrillic, sizeof cyrillic - 1, "cs.po: error: messages can be added only");
    assert_refused("\xff\xfe#\0", 4, "cs.po: error: messages can be added only");
    assert_extends(HEADER("CP1250") "msgid \"Caf\xe9\"\nmsgstr \"\"\n",
                   HEADER("CP1250") "msgid \"Caf\xe9\"\nmsgstr \"\"\n" ON, 1);
}

TEST(a_faulty_file_is_refused)
{
    assert_refused("msgid", 5, "cs.po:1:6: error: the file ends");
}

TEST(any_allocation_may_fail)
{
    long failures = 0;

    for (bool failed = true; failed; failures += failed) {
        struct cgram_buffer out = {0};
        struct messages messages;

        countdown = failures + 1;
        bool done = catalog_extend(obsolete, sizeof obsolete - 1, "cs.po", template, &out,
                                   &(size_t){0}, messages_start(&messages));
        failed = countdown <= 0;
        countdown = -1;
        assert_string_equal(cgram_buffer_text(&out), done ? revived : "");
        assert_string_equal(messages.text, done ? "" : "cgram: error: out of memory\n");
        cgram_buffer_release(&out);
    }
    assert_true(failures > 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(new_messages_follow_the_files_own_text),
        cmocka_unit_test(an_empty_or_fuzzy_entry_is_not_added_again),
        cmocka_unit_test(an_entry_with_a_context_is_another_entry),
        cmocka_unit_test(the_files_line_ends_are_followed),
        cmocka_unit_test(an_obsolete_entry_that_is_needed_again_is_revived),
        cmocka_unit_test(another_encoding_takes_only_ascii),
        cmocka_unit_test(a_faulty_file_is_refused),
        cmocka_unit_test(any_allocation_may_fail),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
