"""Text to codes. Expected codes are read off the ROM tables."""

import random
import unicodedata
import unittest

from harness import Case


class Text(Case):
    def codes(self, text, *flags):
        return self.cgram("encode", *flags, "--", text).out.splitlines()[0]

    def test_the_rom_comes_before_a_slot(self):
        self.assertEqual(self.cgram("encode", "21°C").out, "32 31 df 43\n")
        self.assertEqual(self.codes("21°CäЖ", "--rom", "a02"), "32 31 b0 43 e4 82")

    def test_the_same_shape_takes_no_slot(self):
        self.assertEqual(self.codes("АВЕ\u2126\u00b5\u03bc\u00a0"), "41 42 45 f4 e4 e4 20")

    def test_composed_and_decomposed_text_are_the_same(self):
        for rom in ["a00", "a02"]:
            composed, decomposed = (
                self.cgram("encode", "--rom", rom, unicodedata.normalize(form, "äŁódźЙガ")).out
                for form in ["NFC", "NFD"]
            )
            self.assertEqual(composed, decomposed)

    def test_kana_become_half_width(self):
        self.assertEqual(self.codes("ガぱヴっー。　Ａ１ｶﾞ゛"), "b6 de ca df b3 de af b0 a1 20 41 31 b6 de de")

    def test_backslash_and_tilde_are_not_yen_and_arrow(self):
        lines = self.cgram("encode", "\\~¥→").out.splitlines()
        self.assertEqual(lines[:2], ["00 01 5c 7e", "0: 00 10 08 04 02 01 00 00"])

    def test_a_character_is_never_swapped_unasked(self):
        self.assertEqual(self.codes("Äńän"), "00 01 e1 6e")

    def test_invisible_characters_take_no_cell(self):
        self.assertEqual(self.codes("\u2665\ufe0f\u200bx", "--rom", "a02"), "9d 78")

    def test_what_cannot_be_shown_is_reported_with_its_line(self):
        self.write("t.cgram", 'cgram 1\nscreen s\n  "äb漢"\n')
        error = self.cgram("preview", "t.cgram", status=1)
        self.assertIn("t.cgram:3:6: error: 漢 (U+6F22) is neither in ROM a00", error.err)
        self.assertEqual(error.out, "")

    def test_approximate_reports_each_use(self):
        result = self.cgram("encode", "--approximate", "ḝḝ漢x\u0301ł")
        self.assertEqual(result.out.splitlines()[0], "65 65 3f 78 00")
        self.assertEqual(result.err.count("ḝ (U+1E1D) is shown as e"), 2)
        self.assertIn(":1:4: warning: the accent U+0301 is left out", result.err)

    def test_a_glyph_of_the_file_comes_before_the_rom(self):
        self.write("t.cgram", "cgram 1\nglyph zero char=0\n" + "#.#.#\n" * 8)
        dots = self.cgram("preview", "t.cgram", "--text", "0", "-f", "dots").out
        self.assertEqual(dots[:5], "#.#.#")

    def test_braces_and_raw_codes(self):
        self.assertEqual(self.codes("{{a}{0xDF}{0Xf}}"), "7b 61 7d df 07 7d")
        for text in ["{", "a{b", "{}", "{nothing}"]:
            self.assertIn("write {{", self.cgram("encode", text, status=1).err)
        self.assertIn("write {weather.sun}", self.cgram("encode", "{sun}", status=1).err)
        self.assertIn("cgram export pack:weather", self.cgram("encode", "{weather.son}", status=1).err)

    def test_text_that_is_not_one_line_of_utf8_is_refused(self):
        self.assertIn("0xe4 is not UTF-8", self.cgram("encode", "a\udce4", status=1).err)
        self.assertIn("line break", self.cgram("encode", "a\nb", status=1).err)
        self.assertIn(":2: error: a tab could stand for", self.cgram("encode", "a\tb", status=1).err)

    def test_hebrew_is_ordered_as_fribidi_orders_it(self):
        letters = {"א": "A", "ב": "B", "ג": "C"}
        rom = self.cgram("rom", "a02", "-f", "rom").out
        for letter, stand_in in letters.items():
            rom = rom.replace(f" {stand_in}\n", f" {stand_in} {letter}\n")
        self.write("he.rom", rom)
        generator = random.Random(7)
        parts = ["אב", "ג", " ", " ", "ab", "21", "3.5", "%", "-", ":", "(", ")", "[", "]", "<", "!"]
        rows = ["".join(generator.choices(parts, k=7)).strip() or "א" for _ in range(100)]
        visual = self.run_program("fribidi", "--nopad", "--nobreak", input="\n".join(rows) + "\n")
        for row, expected in zip(rows, visual.out.splitlines(), strict=True):
            shown = bytes.fromhex(self.codes(row, "--rom", "./he.rom")).decode()
            self.assertEqual(shown, expected.translate(str.maketrans(letters)), ascii(row))

    def test_an_accent_runs_in_the_direction_of_its_letter(self):
        """Here the accent has a cell of its own, so that its position can be seen."""
        rom = self.cgram("rom", "a02", "-f", "rom").out
        for letter, stand_in in {"א": "A", "ב": "B", "U+05B8": "Q"}.items():
            rom = rom.replace(f" {stand_in}\n", f" {stand_in} {letter}\n")
        self.write("he.rom", rom)
        self.assertEqual(bytes.fromhex(self.codes("x אב\u05b8 y", "--rom", "./he.rom")), b"x QBA y")

    def test_a_hebrew_row_ends_at_the_right_edge(self):
        cells = self.cgram("preview", "--text", "שלום", "-f", "dots").out.splitlines()[3].split()
        self.assertEqual([cell != "....." for cell in cells], [False] * 12 + [True] * 4)


if __name__ == "__main__":
    unittest.main()
