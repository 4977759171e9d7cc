"""Bringing glyphs in, arranging them, and putting things on the display, in the real window."""

import re

import driver
from driver import BELL

SKETCH = """#include <LiquidCrystal.h>
byte heart[8] = {B00000, B01010, B11111, B11111, B01110, B00100, B00000, B00000};
void setup() { lcd.createChar(3, heart); }
"""
HEART_ROWS = "00 0a 1f 1f 0e 04 00 00"


class Glyphs(driver.Case):
    def test_a_sketchs_array_is_pasted_edited_and_copied_back(self):
        self.copy(SKETCH)
        editor = self.launch()
        editor.keys("ctrl+v")
        editor.expect(editor.glyphs, ["heart"])
        editor.expect(editor.rows, HEART_ROWS)
        editor.draw([(2, 2)], "00 0a 1b 1f 0e 04 00 00", button=3)
        editor.choose("Format", "arduino")
        editor.wait("the code", lambda: editor.clipboard() not in ("", SKETCH), lambda: editor.keys("ctrl+shift+c"))
        self.write("back.ino", editor.clipboard())
        self.assertIn("player_attach", editor.clipboard())
        self.assertRegex(self.cgram("export", "back.ino", "-f", "hex").out, r"^\w*heart: 00 0a 1b 1f 0e 04 00 00\n$")

    def test_a_dropped_file_adds_its_glyphs(self):
        editor = self.launch_on(BELL)
        canvas = editor.canvas
        editor.server.drop_file(editor.x_window(canvas), *editor.point(canvas), self.write("my sketch.ino", SKETCH))
        editor.expect(editor.glyphs, ["bell", "heart"])
        editor.expect(editor.rows, HEART_ROWS)

    def test_a_pasted_picture_adds_its_glyph(self):
        self.write("heart.ino", SKETCH)
        self.cgram("export", "heart.ino", "-f", "png", "-o", "heart.png")
        self.copy((self.folder / "heart.png").read_bytes(), "image/png")
        editor = self.launch_on(BELL)
        editor.expect(editor.rows, HEART_ROWS, lambda: editor.act("win.paste"))

    def test_glyphs_are_duplicated_renamed_moved_pinned_and_deleted(self):
        editor = self.launch_on(BELL)
        editor.keys("ctrl+d", "F2")
        editor.type("alarm")
        editor.keys("Return", "Tab")
        editor.expect(editor.glyphs, ["bell", "alarm"])
        editor.act("win.move-glyph-up")
        editor.expect(editor.glyphs, ["alarm", "bell"])
        editor.choose("Slot", "5")
        editor.find("Slot 5: .*alarm.*, pinned")
        editor.act("win.next-glyph")
        editor.press("Delete Glyph")
        editor.expect(editor.glyphs, ["alarm"])
        self.assertIn(BELL.replace("bell", "alarm slot=5"), self.saved(editor))

    def test_glyphs_start_from_the_rom_a_pack_and_a_font(self):
        editor = self.launch_on(BELL)
        editor.act("win.show-pane", "rom")
        editor.find("Search the ROM").set_text("yen")
        editor.find(r"U\+00A5 YEN SIGN")
        editor.press("Click Starts a Glyph")
        editor.wait("the toggle", lambda: editor.find("Click Starts a Glyph", "button").has(driver.accessible.PRESSED))
        editor.expect(editor.rows, "0e 11 11 11 1f 11 11 00", lambda: self.click_code(editor, 0x41))

        editor.act("win.show-pane", "packs")
        editor.find("Search the Packs").set_text("umbrella")
        editor.expect(lambda: len(editor.find("Pack Glyphs").children()), 1)
        editor.press("Add to Glyphs")
        editor.expect(editor.glyphs, ["bell", "rom_41", "umbrella"])

        editor.act("win.add-from-font")
        editor.find("Characters", "text box").set_text("L")
        editor.press("Add")
        editor.wait("a stem with a foot", lambda: re.fullmatch(r"(\w\w )\1{4,}(?!\1|00).*", editor.rows()))
        self.assertIn("char=L", self.saved(editor))

    @staticmethod
    def click_code(editor, code):
        """The chart has headings of 14 pixels, then 16 equal columns and rows."""
        x, y, width, _ = editor.place(editor.find("ROM Chart"))
        across = (width - 14) // 16
        down = (across - 8) // 5 * 8 + 7
        editor.drag([(int(x + 14 + across * (code // 16 + 0.5)), int(y + 14 + down * (code % 16 + 0.5)))])


driver.main()
