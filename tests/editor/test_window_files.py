"""No work is lost in the real window: not by a kill, a close, a failed save or another program."""

import shutil

import driver
from driver import BELL, BELL_ROWS

DOTTED_ROWS = "14 0e 0e 0e 1f 00 04 00"


class Files(driver.Case):
    def edited(self):
        editor = self.launch_on(BELL)
        editor.draw([(0, 0)], DOTTED_ROWS)
        editor.expect(editor.title, "• icons")
        return editor

    def drafts(self):
        return "".join(path.read_text() for path in self.folder.glob(".local/state/cgram/drafts/*.draft"))

    def ends(self, editor):
        editor.expect(editor.process.poll, 0)
        self.assertEqual(self.drafts(), "")

    def test_work_is_recovered_after_a_kill(self):
        editor = self.edited()
        editor.wait("the recovery copy", lambda: "#.#.." in self.drafts())
        editor.kill()
        self.assertIn(BELL, self.file.read_text())

        editor = self.launch()
        editor.find("Unsaved work was recovered")
        editor.expect(editor.rows, DOTTED_ROWS)
        editor.press("Save")
        editor.expect(editor.title, "icons")
        self.assertIn("#.#..\n", self.file.read_text())
        editor.keys("ctrl+q")
        self.ends(editor)

    def test_recovered_work_does_not_overwrite_a_newer_file_unasked(self):
        editor = self.edited()
        editor.wait("the recovery copy", lambda: "#.#.." in self.drafts())
        editor.kill()
        theirs = "cgram 1\n" + BELL.replace("bell", "theirs")
        self.file.write_text(theirs)

        editor = self.launch(self.file)
        editor.find("Unsaved work was recovered, but the file has changed since")
        editor.expect(editor.rows, DOTTED_ROWS)
        editor.keys("ctrl+s")
        editor.find(r"Replace the Changed File\?")
        self.assertEqual(self.file.read_text(), theirs)

    def test_closing_unsaved_work_asks_first(self):
        editor = self.edited()
        editor.press("Close")
        editor.press("Cancel")
        editor.gone(r"Save Changes\?")
        editor.expect(editor.rows, DOTTED_ROWS)
        editor.keys("ctrl+w")
        editor.press("Save")
        self.ends(editor)
        self.assertIn("#.#..\n", self.file.read_text())

    def test_closing_new_work_asks_for_a_name(self):
        editor = self.launch()
        editor.act("win.invert")
        editor.act("app.quit")
        editor.press("Save")
        editor.choose_file(self.folder / "new.cgram", "Save")
        self.ends(editor)
        self.assertIn("#####\n" * 8, (self.folder / "new.cgram").read_text())

    def test_discarded_work_is_not_recovered(self):
        editor = self.edited()
        editor.wait("the recovery copy", self.drafts)
        for pane in "glyph", "screen", "rom", "packs":
            editor.act("win.show-pane", pane)
        editor.act("app.quit")
        editor.press("Discard")
        self.ends(editor)
        self.assertIn(BELL, self.file.read_text())

    def test_a_change_on_disk_is_noticed_and_never_overwritten_unasked(self):
        editor = self.edited()
        theirs = "cgram 1\n" + BELL.replace("bell", "theirs")
        self.write("new", theirs).replace(self.file)
        editor.find("Another program has changed this file")
        editor.keys("ctrl+s")
        editor.find(r"Replace the Changed File\?")
        editor.press("Cancel")
        editor.gone(r"Replace the Changed File\?")
        self.assertEqual(self.file.read_text(), theirs)
        editor.press("Reload")
        editor.expect(editor.glyphs, ["theirs"])
        editor.expect(editor.rows, BELL_ROWS)
        editor.act("win.undo")
        editor.expect(editor.rows, DOTTED_ROWS)

    def test_a_failed_save_keeps_the_document_and_says_why(self):
        file = self.write("stick/icons.cgram", "cgram 1\n" + BELL + 'screen home\n"{unknown}"\n')
        editor = self.launch(file)
        editor.draw([(0, 0)], DOTTED_ROWS)
        shutil.rmtree(file.parent)
        editor.act("win.save")
        editor.find("Could Not Save “icons.cgram”")
        editor.find("Cannot write: No such file or directory.*stick")
        editor.press("Cancel")
        editor.gone("Could Not Save.*")
        self.assertEqual((editor.title(), editor.rows()), ("• icons", DOTTED_ROWS))
        editor.keys("ctrl+s")
        editor.press("Save As…")
        editor.choose_file(self.folder / "rescued.cgram", "Save")
        editor.expect(editor.title, "rescued")
        self.assertIn("#.#..\n", (self.folder / "rescued.cgram").read_text())

    def test_what_goes_out_of_sight_is_told_of_with_undo(self):
        wide = "glyph wide size=2x1\n" + "#.... ....#\n" * 8
        editor = self.launch_on(wide + '\nscreen home\n"hi"\n\nscreen other\n"{wide}"\n')
        before = self.file.read_text()

        def undo(message):
            editor.click(next(node for node in editor.find(message).parent.parent.walk() if node.name == "Undo"))
            editor.gone(message)
            self.assertEqual(self.saved(editor), before)

        editor.act("win.delete-glyph")
        undo("Removed “wide”, also from the screen “other”")
        editor.act("win.show-pane", "glyph")
        editor.find("Cells Across", "spin button").set_value(1)
        undo("Removed the dots of “wide” that no longer fit")

        editor.act("win.delete-glyph")
        editor.find("Removed.*")
        editor.act("win.add-glyph")
        editor.expect(lambda: editor.look("Removed.*"), None)

    def test_a_broken_file_is_refused_with_its_line(self):
        editor = self.launch(self.write("<b>&.cgram", "cgram 1\nglyph a\n..x..\n"))
        editor.find("Could Not Open “<b>&.cgram”")
        editor.find("Line 3: .*")

    def test_a_moved_editor_finds_its_translations_beside_itself(self):
        program = self.folder / "moved/bin/cgram-editor"
        program.parent.mkdir(parents=True)
        shutil.copy(driver.EDITOR, program)
        (self.folder / "link").symlink_to("moved/bin/cgram-editor")
        catalog = self.folder / "moved/share/locale/cs/LC_MESSAGES/cgram.mo"
        catalog.parent.mkdir(parents=True)
        self.run_program("msgfmt", "-o", catalog, self.write("cs.po", 'msgid "Copy Code"\nmsgstr "Kopie"\n'))
        # gettext ignores LANGUAGE in the C locale, so this one goes by another name.
        shutil.copytree("/usr/lib/locale/C.utf8", self.folder / "locales/cs_CZ.utf8")
        env = {"LOCPATH": str(self.folder / "locales"), "LC_ALL": "cs_CZ.UTF-8"}
        editor = driver.Editor(self.folder, env=env, program=self.folder / "link")
        self.addCleanup(editor.close)
        editor.find("Kopie", "button")

    def test_an_opened_file_is_among_the_recent_ones(self):
        editor = self.launch_on(BELL)
        editor.wait("the list", lambda: "icons.cgram" in (self.folder / ".local/share/recently-used.xbel").read_text())
        editor.kill()
        editor = self.launch()
        button = editor.find("Recent Files")
        editor.wait("the menu", lambda: editor.look("icons.cgram", "menu item"), lambda: editor.click(button))


driver.main()
