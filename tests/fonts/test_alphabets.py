"""The letters that each word of an "alphabet" line stands for."""

import unicodedata
import unittest

import drawings
import harness
import icu

SCRIPTS = ("ascii", "latin", "greek", "cyrillic", "hebrew", "kana")
# Kanji cannot be drawn, and kana only where the ROM has them.
JAPANESE = ("ja", "kana")


def letters_of(word):
    if "-" in word:
        first, last = (ord(drawings.character(end)) for end in word.split("-"))
        return {chr(code) for code in range(first, last + 1) if unicodedata.category(chr(code)) != "Cn"}
    return set(word) | {letter.upper() for letter in word if len(letter.upper()) == 1}


LINES = [line.split(" ") for line in drawings.lines(drawings.FONTS / "alphabets.txt")]
ALPHABETS = {tag: set().union(*map(letters_of, words)) for tag, *words in LINES}
LANGUAGES = [tag for tag in ALPHABETS if tag not in SCRIPTS + JAPANESE]


def needed_letters(tag):
    letters = "".join(icu.LocaleData(tag).getExemplarSet(icu.USET_ADD_CASE_MAPPINGS, 0))
    return {letter for letter in letters if letter.isalpha() and not letter.isascii()}


class Alphabets(harness.Case):
    def test_each_word_is_listed_once_and_accepted(self):
        self.assertEqual(len(ALPHABETS), len(LINES))
        self.cgram("check", self.write("t.cgram", f"cgram 1\nalphabet {' '.join(ALPHABETS)}\n"))

    def test_an_unknown_word_gets_the_whole_list(self):
        result = self.cgram("check", self.write("t.cgram", "cgram 1\nalphabet xx\n"), status=1)
        self.assertIn(" ".join(ALPHABETS), result.err)

    def test_a_language_has_the_letters_that_icu_gives_it(self):
        for tag in LANGUAGES:
            self.assertIn(tag, icu.Locale.getAvailableLocales())
            self.assertEqual(needed_letters(tag) - ALPHABETS[tag], set(), tag)

    def test_the_scripts_hold_the_letters_of_all_languages(self):
        in_scripts = set().union(*(ALPHABETS[script] for script in SCRIPTS))
        for tag in LANGUAGES:
            self.assertEqual({c for c in ALPHABETS[tag] - in_scripts if not c.isascii()}, set(), tag)

    def test_every_letter_can_be_shown_on_every_rom(self):
        letters = sorted(set().union(*(ALPHABETS[tag] for tag in ALPHABETS if tag not in JAPANESE)))
        screens = (f'screen s{at}\n"{"".join(letters[at : at + 8])}"\n' for at in range(0, len(letters), 8))
        self.write("all.cgram", "cgram 1\n" + "".join(screens))
        for rom in ("a00", "a02", "western", "cyrillic", "any"):
            self.assertEqual(self.cgram("check", "all.cgram", "--rom", rom).err, "")

    def test_the_manual_lists_every_word(self):
        section = (harness.SOURCE / "docs/packs.md").read_text().split("## Alphabets")[1].split("\n#")[0]
        self.assertEqual(set(ALPHABETS) - set(section.split("`")[1::2]), set())


if __name__ == "__main__":
    unittest.main()
