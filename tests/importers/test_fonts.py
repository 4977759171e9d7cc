"""Fonts. The bitmap ones are written here and compiled by X.Org's bdftopcf."""

import gzip
import unittest
from pathlib import Path

from import_case import ARROW, BELL, HEART, TALL, Case, dots

FONTS = Path("/usr/share/fonts")
TRUETYPE = FONTS / "truetype/dejavu/DejaVuSansMono.ttf"
OPENTYPE = FONTS / "opentype/cantarell/Cantarell-Regular.otf"
LETTERS = {ord("A"): HEART, ord("B"): BELL, ord("Ж"): ARROW}


def bdf(letters, registry="ISO10646", encoding="1", descent=1, width=5):
    """Each letter is stored without its blank top rows, as font editors do."""
    height = len(next(iter(letters.values())))
    text = f"""STARTFONT 2.1
FONT test
SIZE {height} 75 75
FONTBOUNDINGBOX {width} {height} 0 {-descent}
STARTPROPERTIES 4
FONT_ASCENT {height - descent}
FONT_DESCENT {descent}
CHARSET_REGISTRY "{registry}"
CHARSET_ENCODING "{encoding}"
ENDPROPERTIES
CHARS {len(letters)}
"""
    for code, rows in letters.items():
        stored = bytes(row << 8 - width for row in rows).lstrip(b"\0")
        text += f"STARTCHAR c{code}\nENCODING {code}\nSWIDTH 500 0\nDWIDTH {width} 0\n"
        text += f"BBX {width} {len(stored)} 0 {-descent}\nBITMAP\n{stored.hex(chr(10))}\nENDCHAR\n"
    return text + "ENDFONT\n"


class Bitmap(Case):
    def test_bdf_and_pcf_give_their_dots_and_characters(self):
        text = bdf(LETTERS)
        pcf = self.run_program("bdftopcf", self.write("a.bdf", text)).stdout
        windows = text.replace(" ", "\t").replace("\n", "\r\n").rstrip().encode("utf-16")
        for name, content in ("a.bdf", text), ("-", windows), ("-", pcf), ("a.pcf.gz", gzip.compress(pcf)):
            found = {ord(glyph.options["char"]): glyph.cells[0] for glyph in self.read(name, content)}
            self.assertEqual(found, LETTERS)

    def test_chars_chooses_by_character_and_by_range(self):
        for chosen, cells in [
            ("ЖA", [ARROW, HEART]),
            ("A-B,A", [HEART, BELL]),
            ("U+0416 0x42", [ARROW, BELL]),
        ]:
            self.assertEqual(self.cells("a.bdf", bdf(LETTERS), "--chars", chosen), cells)

    def test_a_whole_font_leaves_ascii_to_the_rom(self):
        text = bdf({code: BELL for code in [*range(ord("a"), ord("z") + 1), ord("Ж")]})
        characters = lambda *flags: "".join(g.options.get("char", "") for g in self.read("a.bdf", text, *flags))
        self.assertEqual(characters("--chars", "a-k"), "abcdefghijk")
        self.assertEqual(characters(), "Ж")
        self.write("a.cgram", self.text + 'screen home\n"quick brown fox"\n')
        self.assertIn("0 of 8 slots", self.cgram("check", "a.cgram").out)

    def test_ascii_letters_replace_the_roms_only_if_all_fit_the_slots(self):
        for letters, replaced in (b"abcdefgh", 8), (b"abcdefghi", 0):
            glyphs = self.read("a.bdf", bdf({code: BELL for code in letters}))
            self.assertEqual(sum("char" in glyph.options for glyph in glyphs), replaced)

    def test_a_font_that_is_used_directly_shows_its_own_ascii(self):
        self.write("a.bdf", bdf({code: BELL for code in range(ord("a"), ord("z") + 1)}))
        self.assertIn("1 of 8 slots", self.cgram("check", "a.bdf", "--text", "a").out)

    def test_of_twins_the_letter_itself_gets_the_character(self):
        glyphs = self.read("a.bdf", bdf({0x37E: BELL, 0x3B: HEART}), "--chars", "U+037E,;")
        self.assertEqual([(glyph.cells, glyph.options) for glyph in glyphs], [([BELL], {}), ([HEART], {"char": ";"})])

    def test_a_decomposed_character_is_the_composed_one(self):
        self.assertEqual(self.cells("a.bdf", bdf({0xE4: BELL}), "--chars", "a\u0308"), [BELL])

    def test_what_the_font_lacks_is_named(self):
        self.assertIn("no Z (U+005A)", self.refusal("a.bdf", bdf(LETTERS), "--chars", "AZ"))
        self.assertIn("rising ranges", self.refusal("a.bdf", bdf(LETTERS), "--chars", "B-A"))
        self.read("a.bdf", bdf(LETTERS), "--chars", "A-Z")
        self.assertIn("lacks 24 of U+0041 to U+005A", self.messages)

    def test_an_older_charset_is_turned_to_unicode(self):
        text = bdf({65: HEART, "Ж".encode("koi8-r")[0]: ARROW}, "KOI8", "R")
        self.assertEqual(self.cells("a.bdf", text, "--chars", "Ж"), [ARROW])
        self.assertEqual([glyph.name for glyph in self.read("a.bdf", text)], ["A", "Ж"])

    def test_an_icon_at_a_private_code_keeps_its_name(self):
        text = bdf({0xE000: BELL}).replace(f"c{0xE000}", "bell")
        for saved in text, text.replace("\n", " \n"):
            self.assertEqual(self.read("a.bdf", saved), [("bell", [BELL], {})])

    def test_a_tall_font_takes_the_tall_cell(self):
        self.assertEqual(self.cells("a.bdf", bdf({ord("g"): TALL}, descent=4)), [TALL])

    def test_a_wide_letter_becomes_a_sprite_and_loses_no_dot(self):
        self.assertEqual(self.cells("a.bdf", bdf({65: [0x81] * 8}, width=8)), [[16] * 8, [4] * 8])
        self.read("a.bdf", bdf({code: [0x81] * 8 for code in b"ABC"}, width=8))
        self.assertEqual(self.messages.count("does not fit one cell"), 1)

    def test_a_letter_with_a_size_but_no_bitmap_is_refused(self):
        text = bdf({65: [4] * 8}).replace("BITMAP\n" + "20\n" * 8, "")
        self.assertIn("has a size but no bitmap", self.refusal("a.bdf", text))

    def test_a_damaged_font_is_refused(self):
        self.assertIn("not a readable", self.refusal("a.ttf", TRUETYPE.read_bytes()[:100]))


class Outline(Case):
    def test_letters_are_fitted_to_the_cell_with_capitals_seven_high(self):
        for font in TRUETYPE, OPENTYPE:
            glyphs = {glyph.name: glyph.cells for glyph in self.read("-", font.read_bytes())}
            self.assertEqual([len(cells) for cells in glyphs.values()], [1] * 94)
            letter = [row.count("#") for row in dots(glyphs["L"][0])]
            self.assertEqual(letter[:6] + letter[7:], [1] * 6 + [0])
            self.assertGreaterEqual(letter[6], 3)

    def test_font_size_draws_large_letters_as_sprites(self):
        glyphs = self.read("a.ttf", TRUETYPE.read_bytes(), "--chars", "8", "--font-size", "20")
        self.assertRegex(glyphs[0].options["size"], "^[23]x2$")


if __name__ == "__main__":
    unittest.main()
