"""What the exporter decides for a header with the view: its types and its messages.

tests/runtime checks what the view itself does."""

import unittest

from exporting import Case, initialise

PROGRAM = """
#include <stdio.h>
#include "menu.h"

static void send(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    (void)context, (void)controller;
    printf("%c %d\\n", rs ? 'd' : 'i', byte);
}

int main(void)
{
    static struct menu_view view;

    menu_view_start(&view, send, 0);
    menu_view_show(&view, 0);
    CALLS;
    menu_view_update(&view, 0);
    return 0;
}
"""
TWO_LANGUAGES = 'cgram 1\nlanguage cs cs.po\nlanguage de de.po\nscreen s\n"Stop"\n'
TO_FIRST_CELL = "i 128\n"


class NarrowTypes(Case):
    def assert_shows_preview(self, text, calls, *state):
        self.export_to("menu.h", f"cgram 1\n{text}", "c", "--view")
        sent = self.build_and_run(PROGRAM, f"-DCALLS={calls}").out
        expected = self.cgram("preview", self.source, *state, "-f", "dots").out
        self.assertEqual(self.glass(initialise(2) + sent + TO_FIRST_CELL + "dots\n"), [expected])

    def test_a_bar_may_start_below_16_bits(self):
        self.assert_shows_preview(
            'field b hbar min=-40000 max=-30000\nscreen s\n"{b}"\n',
            "menu_view_set(&view, menu_field_b, -35000)", "--set", "b=-35000",
        )  # fmt: skip

    def test_a_list_may_have_more_than_255_rows(self):
        rows = "".join(f'" {row}"\n' for row in range(300))
        self.assert_shows_preview(f"screen s list\n{rows}", "menu_view_select(&view, 298)", "--select", 298)

    def test_a_first_value_beyond_16_bits_does_not_wrap_round(self):
        fields = f"field high number value={2**16 + 5}\nfield low number value={5 - 2**16}\n"
        self.assert_shows_preview(fields + 'screen s\n"{high} {low}"\n', "")


class Messages(Case):
    def translate(self, tag, translation, charset="UTF-8"):
        header = f'msgid ""\nmsgstr "Content-Type: text/plain; charset={charset}\\n"\n\n'
        self.write(f"{tag}.po", f'{header}msgid "Stop"\nmsgstr "{translation}"\n')

    def test_a_warning_about_a_po_file_is_passed_on(self):
        self.translate("cs", "Stůj")
        self.translate("de", "Schluß für heute", charset="ISO-8859-1")
        self.assertRegex(self.export(TWO_LANGUAGES, "c", "--view").err, r"de\.po.* warning: .*UTF-8")

    def test_the_errors_of_every_language_are_reported(self):
        for tag in "cs", "de":
            self.translate(tag, "x" * 17)
        self.assertRegex(self.export(TWO_LANGUAGES, "c", "--view", status=1).err, r"(?s)cs\.po:\d+.*de\.po:\d+")

    def test_other_row_addresses_get_a_warning_only_without_the_runtime(self):
        text = 'cgram 1\npanel us2066-20x4\nscreen s\n"a"\n'
        self.assertIn("0x20 apart", self.export(text, "c").err)
        for runtime in "--view", "--player":
            self.assertEqual(self.export(text, "c", runtime).err, "")


if __name__ == "__main__":
    unittest.main()
