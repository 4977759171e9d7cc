"""The real window's screens, overview, problems and languages."""

import re

import driver
from cells import Cells
from driver import BELL

THREE = BELL + '\nscreen one\n"{bell}"\n\nscreen two\n"ąćę"\n\nscreen three\n"0123456789"\n'


class Screens(driver.Case):
    def order(self, editor):
        return re.findall(r"^screen (\w+)", self.saved(editor), re.MULTILINE)

    def test_the_module_is_chosen_and_a_new_screen_takes_the_keyboard(self):
        editor = self.launch_on(BELL)
        editor.act("win.panel", "20x4")
        editor.act("win.rom", "a02")
        editor.find("20x4 · a02")
        editor.act("win.insert-glyph")
        editor.click(editor.find("Screens"))
        editor.pick("New Screen")
        editor.expect(editor.lines, [""] * 4)
        editor.wait("the focus", Cells(editor).focused)
        editor.type("Hi")
        editor.expect(editor.lines, ["Hi", "", "", ""])
        editor.keys("ctrl+Page_Up")
        editor.expect(editor.lines, ["{bell}", "", "", ""])
        self.assertIn("panel 20x4\nrom a02\n", self.saved(editor))

    def test_no_cell_keeps_an_old_picture(self):
        """After any change, the display must look as it does in an editor that opens the result."""
        editor = self.launch_on(THREE)
        for change in ["win.invert"], ["win.clear"], ["win.panel", "20x4"], ["win.colors", "amber-on-black"]:
            editor.act(*change)
            self.saved(editor)
            shown = editor.pixels(editor.display)
            editor.kill()
            editor = self.launch(self.file)
            editor.wait(f"the same picture after {change}", lambda: editor.pixels(editor.display) == shown)

    def test_the_overview_counts_slots_and_reorders_and_duplicates(self):
        editor = self.launch_on(THREE)
        editor.keys("F7")
        grid = editor.find("Overview")
        editor.expect(lambda: [node.name for node in grid.walk() if node.role == "label"],
                      ["one", "1 of 8 slots", "two", "3 of 8 slots", "three", "0 of 8 slots"])
        editor.drag([editor.point(editor.find(name, "label")) for name in ("three", "two")])
        self.assertEqual(self.order(editor), ["one", "three", "two"])
        editor.keys("ctrl+d", "alt+Right")
        self.assertEqual(self.order(editor), ["one", "three", "two", "three_2"])
        editor.keys("Delete")
        editor.find("Deleted the screen “three_2”")
        editor.click(editor.find("3 of 8 slots"))
        editor.wait("the focus", Cells(editor).focused)
        editor.expect(editor.lines, ["ąćę", ""])

    def test_a_smaller_panel_offers_to_crop(self):
        editor = self.launch_on(THREE)
        editor.act("win.panel", "8x2")
        editor.find("1 screen does not fit in 8 × 2 cells.*")
        editor.press("Crop")
        editor.find("Cropped 1 screen")
        self.assertIn('"01234567"\n', self.saved(editor))

    def test_a_problem_leads_to_its_cell_and_its_button_mends_it(self):
        editor = self.launch_on(THREE + '\nscreen four\n""\n"ab{fan}"\n\nscreen five\n"ąćęłńśźżč"\n')
        cells = Cells(editor)

        def marked():
            return any(red > 150 > blue for _, (red, _, blue) in cells.picture().getcolors(1 << 16))

        self.assertFalse(marked())
        editor.click(editor.find("2 Problems"))
        editor.find(".*needs 9 custom glyphs.*ą ć ę ł ń ś ź ż č.*")
        editor.find("Screen “four”, row 2, column 3")
        editor.keys("Return")
        editor.expect(editor.caret, (2, 1))
        editor.wait("a red cell", marked)
        editor.keys("F8")
        editor.press("Draw It")
        editor.expect(editor.glyphs, ["bell", "fan"])
        editor.keys("F8")
        editor.press("Drop the Accents: č")
        editor.find("8 of 8 slots")
        editor.gone(r"\d Problems?")

    def test_play_moves_a_screen_whose_glyph_is_not_the_selected_one(self):
        editor = self.launch_on(BELL + '\nscreen home\n"{spinners.line}"\n\nscreen still\n"x"\n')
        cells = Cells(editor)
        still = cells.picture()
        editor.press("Play")
        editor.wait("a change", lambda: cells.picture() != still)
        editor.keys("F5")
        editor.wait("the first frame", lambda: cells.picture() == still)
        editor.keys("ctrl+Page_Down")
        editor.gone("Play")

    def test_the_glass_follows_text_scrolling_a_list_and_the_po_file(self):
        """The simulator gets what a real bus would, and must show what `cgram preview` does."""
        po = self.write("de.po", 'msgid "Sound"\nmsgstr "Ton"\n')
        self.remember(bus="sim")
        editor = self.launch_on('language de de.po\nfield title text length=5 scroll=100ms\n'
                                'screen menu list\n" {title}"\n" Light"\n" Sound"\n')

        def glass():
            return editor.find("Simulated Glass").description

        def shows(*flags):
            editor.expect(glass, self.cgram("preview", self.file, "-f", "dots", *flags).out)

        editor.act("win.show-pane", "screen")
        editor.find("title", "text box").set_text("Příliš dlouhé")
        editor.act("win.live")
        shows("--set", "title=Příliš dlouhé")
        still = glass()
        editor.act("win.play")
        editor.wait("the text to scroll", lambda: glass() != still)
        editor.act("win.play")
        editor.switch_to(editor.display)
        editor.keys("F6", "Down", "Down")
        shows("--select", "2")
        editor.keys("ctrl+shift+l")
        shows("--select", "2", "--language", "de")
        po.write_text('msgid "Sound"\nmsgstr "Lautstärke"\n')
        shows("--select", "2", "--language", "de")


driver.main()
