"""Bringing glyphs in and arranging them, in the real window."""

import re
from pathlib import Path

import driver
from driver import BELL

SKETCH = """#include <LiquidCrystal.h>
byte heart[8] = {B00000, B01010, B11111, B11111, B01110, B00100, B00000, B00000};
void setup() { lcd.createChar(3, heart); }
"""
HEART_ROWS = "00 0a 1f 1f 0e 04 00 00"
FIVE = "".join(BELL.replace("bell", name) for name in ("bell", "horn", "gong", "door", "lock"))


class Glyphs(driver.Case):
    def test_a_sketchs_array_is_pasted_edited_and_copied_back(self):
        self.copy(SKETCH)
        editor = self.launch()
        editor.keys("ctrl+v")
        editor.expect(editor.glyphs, ["heart"])
        editor.expect(editor.rows, HEART_ROWS)
        editor.draw([(2, 2)], "00 0a 1b 1f 0e 04 00 00", button=3)
        editor.act("win.format", "arduino")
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
        editor.keys("ctrl+v")
        editor.find("1 glyph of 1 × 1 cells")
        editor.press("Add")
        editor.expect(editor.rows, HEART_ROWS)

    def test_a_large_picture_is_fitted_in_a_preview_first(self):
        editor = self.launch(driver.draw_face(self.folder / "face.png"))
        editor.find("1 glyph of 3 × 2 cells")
        self.assertEqual(editor.glyphs(), ["glyph"])
        editor.find("Cells Across", "spin button").set_value(4)
        editor.find("1 glyph of 4 × 2 cells")
        preview = editor.find("Preview")

        def ink():
            return sum(editor.pixels(preview).convert("L").histogram()[:100])

        without_mouth = editor.wait("the face", ink)
        editor.find("Threshold", "slider").set_value(25)
        with_mouth = editor.wait("the grey mouth", lambda: ink() > without_mouth and ink())
        editor.click(editor.find("Invert", "switch"))
        editor.wait("the other dots", lambda: ink() != with_mouth)
        editor.press("Add")
        editor.expect(editor.glyphs, ["face"])
        self.cgram("import", "face.png", "--fit", "4x2", "--threshold", "25", "--invert", "-o", "same.cgram")
        editor.expect(lambda: len(editor.windows()), 1)
        editor.act("win.format", "hex")
        editor.expect(lambda: editor.find("Code", "text box").text, self.cgram("export", "same.cgram", "-f", "hex").out)

    def test_a_font_file_gives_only_the_chosen_characters(self):
        editor = self.launch_on(BELL + '\nscreen home\n"Hello, world"\n')
        font = Path("/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf")
        editor.server.drop_file(editor.x_window(editor.canvas), *editor.point(editor.canvas), font)
        editor.find("Characters", "text box").set_text("Б-Г")
        editor.find("3 glyphs")
        editor.press("Add")
        editor.expect(lambda: len(editor.glyphs()), 4)
        self.assertEqual(re.findall("char=(.)", self.saved(editor)), list("БВГ"))
        self.cgram("check", self.file)

    def test_installed_fonts_that_cannot_be_read_are_not_offered(self):
        type_1 = "/usr/share/fonts/type1/urw-base35/C059-Roman.t1"  # it sorts before the others
        editor = self.launch(env={"FONTCONFIG_FILE": driver.desktop.font_settings(self.folder, type_1)})
        editor.act("win.add-from-font")
        editor.find("3 glyphs")
        editor.take_keyboard()
        editor.click(editor.find("Font", "combo box"))
        editor.find("Cantarell.*")
        self.assertIsNone(editor.look("C059.*"))

    def test_the_list_is_searched_and_shown_as_a_grid(self):
        editor = self.launch_on(FIVE)
        editor.keys("ctrl+f")
        editor.type("OR")
        editor.expect(editor.glyphs, ["horn", "door"])
        editor.keys("Return", "Down", "Delete")
        editor.expect(editor.glyphs, ["bell", "horn", "gong", "lock"])
        editor.click(editor.find("Show as Grid", "button"))
        editor.expect(lambda: len({editor.place(item)[1] for _, item in editor.glyph_items()}), 1)
        self.assertEqual(editor.glyphs(), ["bell", "horn", "gong", "lock"])

    def test_several_glyphs_are_selected_dragged_cut_and_deleted(self):
        editor = self.launch_on(FIVE)
        editor.click(editor.glyph_item("bell"))
        with editor.holding("ctrl"):
            editor.click(editor.glyph_item("gong"))
        editor.expect(editor.selected_glyphs, ["bell", "gong"])
        editor.carry(editor.point(editor.glyph_item("bell")), editor.point(editor.glyph_item("door")))
        editor.expect(editor.glyphs, ["horn", "door", "bell", "gong", "lock"])

        editor.click(editor.glyph_item("gong"), button=3)
        editor.pick("Cut")
        editor.expect(editor.glyphs, ["horn", "door", "lock"])
        editor.click(editor.glyph_item("horn"))
        editor.keys("ctrl+v")
        editor.expect(editor.glyphs, ["horn", "bell", "gong", "door", "lock"])

        editor.click(editor.glyph_item("gong"))
        editor.keys("shift+Down", "Delete")
        editor.find("Removed 2 glyphs")
        editor.keys("Delete")
        editor.expect(editor.glyphs, ["horn", "bell"])

    def test_a_glyph_is_dragged_to_another_windows_list(self):
        editor = self.launch_on(FIVE)
        source = editor.glyph_item("gong")
        editor.keys("ctrl+n")
        editor.expect(editor.glyphs, ["glyph"])
        target = editor.glyph_item("glyph")
        editor.x_window(source).configure(x=0, y=0)
        editor.x_window(target).configure(x=300, y=100)
        editor.wait("the window to move", lambda: editor.point(target)[0] > 300)
        editor.carry(editor.point(source), editor.point(target))
        editor.expect(editor.glyphs, ["gong"])

    def test_glyphs_are_duplicated_renamed_moved_pinned_and_deleted(self):
        editor = self.launch_on(BELL)
        editor.keys("ctrl+d", "F2")
        editor.type("alarm")
        editor.keys("Return")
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
        editor.find("1 glyph of .*")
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
