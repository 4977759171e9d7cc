/* The check before a save. Only the editor can reach these cases: an import stops earlier. */
#include <string.h>

#include "importers/read_back.h"
#include "testing.h"

static struct messages messages;

static bool read_back(const char *text)
{
    return cgram_read_back(text, strlen(text), "a.cgram", messages_start(&messages));
}

TEST(a_missing_rom_file_does_not_stop_a_save)
{
    assert_true(read_back("cgram 1\nrom ./missing.rom\n"));
    assert_contains(messages.text, "warning: the file will not open until this is fixed");
}

TEST(a_text_that_could_not_be_opened_again_stops_a_save)
{
    assert_false(read_back("cgram 1\nglyph short\n#.#.#\n"));
    assert_contains(messages.text, "error: the file could not be opened again");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_missing_rom_file_does_not_stop_a_save),
        cmocka_unit_test(a_text_that_could_not_be_opened_again_stops_a_save),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
