"""What shows in place of a letter for which no slot is left."""

import re
import unicodedata
import unittest

import drawings
import harness


class StandIns(harness.Case):
    def shown_as(self, rom, letters):
        """Each letter alone, on a screen whose slots are all taken. Fails if one has no stand-in."""
        text = "cgram 1\n" + "".join(f"glyph g{n}\n" + "#.##.\n" * 7 + harness.dot_row(n) + "\n" for n in range(8))
        filler = "".join(f"{{g{n}}}" for n in range(8))
        text += "".join(f'screen s{n}\n"{filler}{letter}"\n' for n, letter in enumerate(letters))
        warnings = self.cgram("check", self.write("t.cgram", text), "--rom", rom, "--approximate").err
        swaps = dict(re.findall(r"warning: (.) is shown as (.)", warnings))
        return "".join(swaps.get(letter, letter) for letter in letters)

    def test_a_capital_comes_before_a_digit_or_another_letter(self):
        self.assertEqual(self.shown_as("a02", "чбзишщъпйг"), "ЧБЗИШЩЪПЙΓ")
        self.assertEqual(self.shown_as("a00", "кмтнвηντ"), "KMTHBHNT")

    def test_a_resemblance_serves_where_the_rom_has_no_capital(self):
        self.assertEqual(self.shown_as("a00", "чьбиЯ"), "4b6uR")

    def test_as_few_accents_are_dropped_as_the_rom_allows(self):
        self.assertEqual(self.shown_as("a00", "řłőệớđ"), "rlöeod")
        self.assertEqual(self.shown_as("a02", "ệồắ"), "êôá")

    def test_no_quantity_changes_its_value(self):
        self.assertEqual(self.shown_as("any", "µμ½¾"), "uu??")

    def test_every_latin_greek_and_cyrillic_letter_has_one_but_yeru_and_yu(self):
        letters = [
            name
            for name in drawings.font(False)
            if name.isalpha() and name not in "ЫыЮю" and "HEBREW" not in unicodedata.name(name)
        ]
        shown = self.shown_as("any", letters)
        self.assertGreater(len(shown), 400)
        self.assertEqual([letter for letter, other in zip(letters, shown) if other == "?" or not other.isascii()], [])


if __name__ == "__main__":
    unittest.main()
