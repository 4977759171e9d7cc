"""Selecting, moving, copying and typing on the real window's display."""

from unittest import mock

import driver
from cells import Cells
from driver import BELL

HOME = BELL + '\nfield temp number digits=3 value=7\n\nscreen home\n"{bell} {temp}C  Fan"\n""\n'


def lit(picture):
    """How many pixels have the colour of a lit dot."""
    return sum(picture.convert("L").histogram()[225:245])


class Arranging(driver.Case):
    def test_a_field_a_glyph_and_text_are_dragged(self):
        editor = self.launch_on(HOME)
        cells = Cells(editor)
        cells.drag((2, 0), (8, 0), (12, 1))
        editor.expect(editor.lines, ["{bell}    C  Fan", "            {temp}"])
        cells.drag((0, 0), (0, 1), holding="Control_L")
        editor.expect(editor.lines, ["{bell}    C  Fan", "{bell}           {temp}"])
        cells.drag((8, 0), (10, 0))
        cells.drag((9, 0), (3, 1))
        editor.expect(editor.lines, ["{bell}    C", "{bell} Fan       {temp}"])
        editor.keys("alt+Up", "ctrl+z", "ctrl+z")
        editor.expect(editor.lines, ["{bell}    C  Fan", "{bell}           {temp}"])

    def test_cells_are_cut_and_pasted_into_another_window(self):
        editor = self.launch_on(HOME)
        editor.keys("F6", "shift+Right", "shift+Right", "ctrl+x")
        editor.expect(editor.lines, ["     C  Fan", ""])
        editor.expect(editor.clipboard, "{bell} {temp}")
        editor.keys("ctrl+n")
        editor.display = editor.find_in_second_window("Display")
        editor.switch_to(editor.display)
        editor.keys("F6", "Down", "ctrl+v")
        editor.expect(editor.lines, ["{glyph}", "{bell} {temp}"])
        editor.expect(editor.glyphs, ["glyph", "bell"])

    def test_pasted_text_is_typed_and_a_pasted_array_is_imported(self):
        editor = self.launch_on(HOME)
        self.copy("Yes, 12 30")
        editor.keys("F6", "Down", "ctrl+v")
        editor.expect(lambda: editor.lines()[1], "Yes, 12 30")
        self.copy("byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};")
        editor.keys("ctrl+v")
        editor.expect(editor.glyphs, ["bell", "heart"])

    def test_copied_dots_are_not_typed_on_a_panel_as_wide_as_their_heading(self):
        editor = self.launch_on("panel 20x4\n" + HOME)
        editor.keys("ctrl+c", "ctrl+k", "F6", "ctrl+v")
        editor.expect(editor.rows, driver.BELL_ROWS)
        self.assertEqual(editor.lines()[0], "{bell} {temp}C  Fan")

    def test_typing_over_a_field_offers_undo(self):
        editor = self.launch_on(HOME)
        cells = Cells(editor)
        cells.drag((2, 0))
        editor.type("x")
        editor.find("Removed “temp” from this screen")
        editor.keys("ctrl+z")
        editor.expect(editor.lines, ["{bell} {temp}C  Fan", ""])

    def test_a_blank_field_shows_its_outline(self):
        editor = self.launch_on('field name text length=6\nscreen one\n""\n"{name}"\nscreen two\n')
        cells = Cells(editor)
        outlined = cells.picture()
        editor.keys("ctrl+Page_Down")
        editor.wait("the outline to go", lambda: cells.picture() != outlined)

    def test_a_double_click_selects_a_phrase_or_opens_a_field(self):
        patient = driver.SETTINGS.replace("double-click-time=0", "double-click-time=100000")
        with mock.patch.object(driver, "SETTINGS", patient):
            editor = self.launch_on(HOME)
        cells = Cells(editor)
        for _ in range(2):
            cells.drag((9, 0))
        editor.type("Go")
        editor.expect(editor.lines, ["{bell} {temp}C  Go", ""])
        editor.wait("its options", lambda: editor.look("Field Name", "text box"), lambda: cells.drag((2, 0)), pause=3)
        editor.type("heat")
        editor.keys("Return")
        editor.expect(editor.lines, ["{bell} {heat}C  Go", ""])
        editor.wait("the focus", cells.focused)

    def test_shift_tab_from_the_canvas_reaches_the_display(self):
        editor = self.launch_on(HOME)
        cells = Cells(editor)
        self.assertFalse(cells.focused())
        for _ in range(16):
            editor.keys("shift+Tab")
            if cells.focused():
                break
        editor.type("x")
        editor.expect(lambda: editor.lines()[0], "x {temp}C  Fan")

    def test_a_rom_character_and_a_dragged_glyph_land_on_the_display(self):
        editor = self.launch_on(BELL + '\nscreen home\n"21"\n')
        cells = Cells(editor)
        cells.drag((2, 0))
        editor.act("win.show-pane", "rom")

        def click_a():
            """The chart has headings of 14 pixels, then 16 equal columns and rows."""
            x, y, width, _ = editor.place(editor.find("ROM Chart"))
            across = (width - 14) // 16
            editor.drag([(int(x + 14 + across * 4.5), int(y + 14 + ((across - 8) // 5 * 8 + 7) * 1.5))])

        editor.expect(editor.lines, ["21A", ""], click_a)
        editor.expect(editor.lines, ["21A", "         {bell}"],
                      lambda: cells.drop(editor.find("bell", "label"), 9, 1), pause=10)

    def test_a_field_follows_its_slider(self):
        editor = self.launch_on(BELL + '\nscreen home\n""\n')
        editor.act("win.add-field", "hbar")
        editor.expect(editor.lines, ["{hbar}", ""])
        cells, slider = Cells(editor), editor.find("hbar", "slider")
        slider.set_value(0)
        editor.wait("an empty bar", lambda: lit(cells.picture()) < 500)
        slider.set_value(100)
        editor.wait("a full bar", lambda: lit(cells.picture()) > 5000)
        editor.press("Blinking Block", "switch")
        editor.find("Cursor Position")
        text = self.saved(editor)
        self.assertRegex(text, "field hbar hbar .*value=100")
        self.assertRegex(text, "screen home .*blink")


driver.main()
