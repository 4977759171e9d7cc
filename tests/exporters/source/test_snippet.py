"""The snippet: short, right on the glass when pasted into a sketch, and read back."""

import unittest

from boards import Sketches
from exporting import HEART, HOSTILE, Case, glyphs, moving_parts, noise

SKETCH = """#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
%s
void setup() {
  lcd.begin(%s);
%s}
void loop() {}
"""


class Text(Case):
    def test_one_heart_takes_under_twenty_lines(self):
        lines = self.export(glyphs({"heart": HEART}), "snippet").out.splitlines()
        self.assertLess(len(lines), 20)
        self.assertEqual(lines[:3], ["byte heart[8] = {", "  0b00000,", "  0b01010,"])
        self.assertEqual(lines[-3:], ["lcd.createChar(0, heart);", "lcd.setCursor(0, 0);", "lcd.write(byte(0));"])

    def test_glyphs_come_back_with_their_names_and_slots(self):
        text = glyphs({"a slot=1": noise(1), "b slot=0": noise(2), "c slot=7": noise(3)})
        back = self.cgram("import", self.export_to("out.ino", text, "snippet")).out
        self.assertEqual(back.split(), text.split())

    def test_glyphs_past_the_slots_keep_their_arrays_and_are_told_of(self):
        done = self.export(glyphs({f"g{i}": noise(i) for i in range(10)}), "snippet")
        self.assertEqual((done.out.count("byte g"), done.out.count("lcd.createChar")), (10, 8))
        self.assertIn("2 glyphs have no createChar", done.err)

    def test_a_file_without_glyphs_is_refused(self):
        self.assertIn("no glyphs", self.export('cgram 1\nscreen home\n"hi"\n', "snippet", status=1).err)


class OnTheGlass(Sketches):
    def paste(self, text, begin="16, 2"):
        arrays, calls = self.export(text, "snippet").out.split("// In setup()")
        self.build(SKETCH % (arrays, begin, "//" + calls))

    def check(self, text, row, begin="16, 2"):
        self.paste(text, begin)
        self.write(self.source.name, f'{text}screen home\n"{row}"\n')
        self.assertEqual(self.pictures_at(300), [self.preview("home")])

    def test_a_pasted_snippet_shows_its_glyphs_side_by_side(self):
        block = "glyph block size=2x2\n" + "".join(f"{'#.'[y % 2] * 5} {'.#'[y > 8]}...#\n" for y in range(16))
        self.check(glyphs({"heart slot=2": HEART}) + block + moving_parts(), "{heart}{block}{link}{pulse}")
        tall = glyphs({"a": noise(1, 11), "b": noise(2, 11)}, "panel 16x1-linear\ncell 5x11")
        self.check(tall, "{a}{b}", "16, 1, LCD_5x10DOTS")

    def test_any_name_compiles_in_a_sketch(self):
        taken = "lcd byte setup loop delay HIGH new square round index signal tone PI A0 B0 Serial".split()
        self.paste(glyphs({name: noise(name) for name in taken}))
        self.paste(HOSTILE)


if __name__ == "__main__":
    unittest.main()
