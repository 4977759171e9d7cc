"""Tables that a chip cannot hold stop its compiler, with a message that says why."""

import unittest

from harness import Case

MAIN = """#include "menu.h"
static void send(void *context, uint8_t controller, uint8_t rs, uint8_t byte) { *(volatile uint8_t *)context = byte; }
int main(void)
{
    static struct menu_view view;
    static volatile uint8_t port;
    menu_view_start(&view, send, (void *)&port);
    menu_view_show(&view, 0);
    menu_view_language(&view, port);
    menu_view_set(&view, 0, port);
    menu_view_update(&view, 0);
}
"""


class TableSizes(Case):
    def build(self, messages, languages, compiler, **checks):
        """Each message takes 40 bytes and its start two more."""
        rows = [f"m{i:039}" for i in range(messages)]
        tags = ["cs", "de", "pl"][: languages - 1]
        for tag in tags:
            self.write(f"{tag}.po", "".join(f'msgid "{row}"\nmsgstr "{tag}{row[2:]}"\n' for row in rows))
        lines = ["cgram 1", "panel 40x2", *(f"language {tag} {tag}.po" for tag in tags), "field m choice"]
        self.write("menu.cgram", "\n".join([*lines, *(f'"{row}"' for row in rows), "screen s", '"{m}"']))
        self.cgram("export", "menu.cgram", "--view", "-o", "menu.h")
        self.write("main.c", MAIN)
        return self.run_program(*compiler.split(), "-Os", "main.c", **checks).err

    def test_tables_within_the_first_64_kib_build(self):
        self.assertEqual(self.build(450, 3, "avr-gcc -mmcu=atmega2560"), "")

    def test_tables_past_the_first_64_kib_are_refused(self):
        self.assertRegex(self.build(450, 4, "avr-gcc -mmcu=atmega2560", status=1), "first 64 KiB.*--language")

    def test_tables_larger_than_the_flash_are_refused(self):
        self.assertIn("too large for this chip's flash", self.build(450, 2, "avr-gcc -mmcu=atmega328p", status=1))

    def test_one_language_past_32_kib_is_refused_only_where_pointers_have_16_bits(self):
        self.assertIn("allows 32767", self.build(900, 1, "avr-gcc -mmcu=atmega2560", status=1))
        self.assertEqual(self.build(900, 1, "gcc"), "")


if __name__ == "__main__":
    unittest.main()
