"""The keyboard keeps working in the real window, whatever was used last."""

import driver
from driver import BELL, BELL_ROWS, BLANK

MODULE = "Panel, Colours and ROM"


class Focus(driver.Case):
    def check_saves(self, editor):
        editor.act("win.invert")
        editor.expect(editor.title, "• icons")
        editor.keys("ctrl+s")
        editor.expect(editor.title, "icons")

    def test_shortcuts_work_after_a_choice_in_any_menu(self):
        editor = self.launch_on(BELL)
        for button, *path in [
            (MODULE, "Colours", ".*[Aa]mber.*"), (MODULE, "ROM", ".*[Aa]02.*"), (MODULE, "Cell", "5×8.*"),
            ("Format", "Python", "RPLCD"), ("Drawing Menu", "Shift", "Left"), ("Glyph Menu", "Duplicate"),
            ("More Ways to Add", "From a Pack…"), ("Main Menu", "Save"),
        ]:
            with self.subTest(path):
                editor.click(editor.find(button))
                editor.pick(*path)
                self.check_saves(editor)
        with self.subTest("the panel"):
            editor.click(editor.find(MODULE))
            editor.pick("Panel", ".*20 ?[x×] ?4.*")
            self.check_saves(editor)
        with self.subTest("a context menu whose glyph goes"):
            editor.click(editor.glyph_item("bell_2"), button=3)
            editor.pick("Delete")
            self.check_saves(editor)
        with self.subTest("a drop-down"):
            editor.act("win.show-pane", "glyph")
            editor.choose("Slot", "2")
            self.check_saves(editor)

    def test_shortcuts_work_after_any_dialog(self):
        editor = self.launch_on(BELL)
        for action in "win.add-from-font win.connect win.import win.export win.save-as app.shortcuts app.about".split():
            with self.subTest(action):
                editor.act(action)
                editor.expect(lambda: len(editor.windows()), 2)
                editor.switch_to(editor.windows()[1])
                editor.expect(lambda: len(editor.windows()), 1, lambda: editor.keys("Escape"))
                self.check_saves(editor)

    def test_shortcuts_work_after_the_focused_widget_has_gone(self):
        editor = self.launch_on(BELL)
        editor.keys("ctrl+t")
        editor.click(editor.find("Frame 2"))
        editor.keys("Delete")
        editor.expect(editor.focus, "Canvas")
        editor.keys("F2", "F9")
        editor.expect(editor.focus, "Canvas")
        self.check_saves(editor)

    def test_shift_tab_leads_from_the_canvas_to_the_display_and_tab_leads_back(self):
        editor = self.launch_on(BELL)
        for key, goal in ("shift+Tab", editor.display), ("Tab", editor.canvas):
            presses = 0
            while not goal.has(driver.accessible.FOCUSED):
                editor.keys(key)
                presses += 1
                self.assertLess(presses, 20)

    def test_undo_in_the_name_box_spares_the_document_and_enter_leaves_it(self):
        editor = self.launch_on(BELL)
        editor.keys("ctrl+k", "F2", "ctrl+z")
        editor.type("gong")
        editor.keys("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+a")
        self.assertEqual(editor.rows(), BLANK)
        editor.type("alarm")
        editor.keys("Return")
        editor.expect(editor.glyphs, ["alarm"])
        editor.expect(editor.focus, "Canvas")
        editor.keys("F2")
        editor.type("never")
        editor.keys("Escape")
        editor.expect(editor.focus, "Canvas")
        self.assertEqual(editor.glyphs(), ["alarm"])
        editor.keys("ctrl+z", "ctrl+z")
        editor.expect(editor.rows, BELL_ROWS)

    def test_undo_in_a_numbers_box_undoes_what_it_did_to_the_document(self):
        editor = self.launch_on(BELL)
        editor.act("win.show-pane", "glyph")
        editor.click(editor.find("Cells Across", "spin button"), 0.1)
        editor.keys("Up")
        editor.expect(editor.title, "• icons")
        editor.keys("ctrl+z")
        editor.expect(editor.title, "icons")


driver.main()
