"""The fallback font: what it covers, where its letters stand, and that no two look the same."""

import collections
import itertools
import unicodedata
import unittest

import drawings
import harness

LOW_ROMS = {"a02"}
# These ROM letters look like others: a tilde is flat, a cedilla is a comma, and í is tall.
AMBIGUOUS_IN_ROM = {"us2066-b": "ÃãÕõş", "ws0010-western1": "í"}
ROMS = sorted(path.stem for path in (drawings.FONTS / "roms").glob("*.rom"))


def span(first, last):
    """The characters between two code points that Unicode has assigned and that print."""
    return "".join(c for c in map(chr, range(first, last + 1)) if unicodedata.category(c)[0] != "C")


PROMISED = {
    "ascii": span(0x20, 0x7E),
    "latin-1": span(0xA0, 0xFF),
    "latin extended-a": span(0x100, 0x17F),
    "romanian": "ĂăÂâÎîȘșȚț",
    "vietnamese": "ƠơƯư" + span(0x1EA0, 0x1EF9),
    "greek": span(0x384, 0x3CE),
    "cyrillic": span(0x400, 0x45F) + "Ґґ",
    "hebrew": span(0x5D0, 0x5EA) + "־׳״",
    "punctuation": "‐–—‘’‚“”„‹›…•†‰′″№™",
    "units": "°℃℉\u2126\u212bµ²³±×÷−≤≥≠≈√∞",
    "arrows": "←↑→↓↔↕↖↗↘↙↵▲▼▶◀",
    "blocks": span(0x2580, 0x2595) + "─│┌┐└┘├┤┬┴┼",
    "currency": "¢£¥€₽₴₹₪₺₩₫₿",
}


def lit_rows(rows):
    return [number for number, row in enumerate(rows, 1) if "#" in row]


class Drawings(unittest.TestCase):
    def test_each_glyph_is_one_character_drawn_once_in_eight_rows(self):
        glyphs = drawings.fallback()
        counts = collections.Counter((name, low) for name, low, _ in glyphs)
        for name, low, rows in glyphs:
            self.assertEqual((len(name), len(rows), counts[name, low]), (1, 8, 1), name)
            self.assertIn((name, False), counts)
            self.assertTrue(lit_rows(rows), name)

    def test_no_dot_is_shifted_out_of_the_cell(self):
        drawn_low = {name for name, low, _ in drawings.fallback() if low}
        with_tails = {name for name, rows in drawings.font(False).items() if 8 in lit_rows(rows)}
        self.assertEqual(with_tails - drawn_low, set())

    def test_letters_stand_on_the_baseline_and_only_tails_go_below(self):
        marks_below = set("\u0323\u0326\u0327\u0328")
        descending = "ğþŋµμβγζηξρςφχψήДЦЩЏдфцщђџךןףץק"
        usual, low = drawings.font(False), drawings.font(True)
        for name in filter(str.isalpha, usual):
            if name in "יⁿ":  # these hang from the top
                continue
            marked = not marks_below.isdisjoint(unicodedata.normalize("NFD", name))
            self.assertEqual(lit_rows(usual[name])[-1], 7 + (marked or name in descending), name)
            self.assertEqual(lit_rows(low[name])[-1], 8, name)

    def test_an_accented_capital_is_taller_than_a_small_letter(self):
        for name in "ŻŹŽŠŚČĆĊÓÒ":
            row_above_small_letters = drawings.font(False)[name][1]
            self.assertIn("###", row_above_small_letters, name)

    def test_a_breve_is_bent(self):
        for low in (False, True):
            for name in "ЙйЎўĂăĞğĔĕĬĭŎŏŬŭ":
                ends, middle = drawings.font(low)[name][:2]
                self.assertEqual((ends.count("#"), ends[2], middle[2]), (2, ".", "#"), name)

    def test_a_tail_does_not_lift_a_letter_above_its_neighbours_on_a02(self):
        top = lit_rows(drawings.rom("a02")["x"])[0]
        for name in "ąęşșųņŗạẹọụ":
            self.assertEqual(lit_rows(drawings.font(True)[name])[0], top, name)

    def test_different_letters_have_different_dots(self):
        same = drawings.lookalikes()
        for rom_name in ROMS:
            rom = drawings.rom(rom_name)
            by_dots = collections.defaultdict(set)
            for name, rows in rom.items():
                by_dots[rows].add(name)
            drawn = set()
            for name, rows in drawings.font(rom_name in LOW_ROMS).items():
                if not any(twin in rom for twin in same.get(name, [name])):
                    by_dots[rows].add(name)
                    drawn.add(name)
            clashes = [
                (one, other)
                for names in by_dots.values()
                for one, other in itertools.permutations(filter(str.isalnum, names), 2)
                if one in drawn and other not in [*same.get(one, []), *AMBIGUOUS_IN_ROM.get(rom_name, "")]
            ]
            with self.subTest(rom_name):
                self.assertEqual(clashes, [])

    def test_lookalikes_that_are_both_drawn_share_a_slot(self):
        for low in (False, True):
            font = drawings.font(low)
            for group in drawings.groups("lookalikes.txt"):
                self.assertLessEqual(len({font[name] for name in group if name in font}), 1, group)

    def test_a_character_is_in_one_group_of_lookalikes_at_most(self):
        members = list(itertools.chain(*drawings.groups("lookalikes.txt")))
        self.assertEqual([m for m in members if len(m) != 1 or members.count(m) > 1], [])

    def test_similar_letters_are_not_lookalikes(self):
        for one, other in ("Ää", "ńn", "УY", "ьb", "ßβ", "З3", "ıi", "şș", "ΦØ", "νv", "ðđ"):
            self.assertNotIn(other, drawings.lookalikes().get(one, []))

    def test_a_character_has_one_line_of_stand_ins(self):
        lines = drawings.groups("approximations.txt")
        self.assertEqual(len({line[0] for line in lines}), len(lines))
        for line in lines:
            characters = [word for word in line if word != "else"]
            self.assertGreater(len(characters), 1)
            self.assertEqual([len(word) for word in set(characters)], [1] * len(characters), line)


class Shown(harness.Case):
    def test_every_promised_character_shows_on_every_rom(self):
        characters = "".join(PROMISED.values())
        rows = (characters[at : at + 8].replace("{", "{{") for at in range(0, len(characters), 8))
        screens = "".join(f'screen s{number}\n"{row}"\n' for number, row in enumerate(rows))
        self.write("all.cgram", "cgram 1\n" + screens)
        for rom in [*ROMS, "any"]:
            with self.subTest(rom):
                self.assertEqual(self.cgram("check", "all.cgram", "--rom", rom).err, "")

    def test_a_letter_comes_down_to_the_baseline_of_a02(self):
        for rom, baseline in (("a00", 7), ("a02", 8)):
            dots = self.cgram("preview", "--rom", rom, "--text", "xłжšλ", "-f", "dots").out
            bottoms = [lit_rows(cell)[-1] for cell in drawings.cells(dots)[0][:5]]
            self.assertEqual(bottoms, [baseline] * 5, rom)


if __name__ == "__main__":
    unittest.main()
