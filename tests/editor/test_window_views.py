"""Every view fits a Raspberry Pi's touch screen, and names its controls."""

import driver
import views
from devices import fakes


class Views(views.Case):
    def test_the_main_window_with_each_pane(self):
        self.check_each_pane()

    def test_a_toast_covers_neither_the_canvas_nor_the_frames(self):
        editor = self.launch_on(driver.BELL)
        editor.keys("F9", "ctrl+t", "ctrl+t")
        self.copy("a line that is no glyph, and so gets a long answer")
        editor.keys("ctrl+v")
        toast = editor.place(editor.find(".*[Nn]o glyph was found.*").parent.parent)
        for node in editor.canvas, editor.find("Frame 1"):
            _, top, _, height = editor.place(node)
            self.assertLessEqual(top + height, toast[1])
        self.check(editor)

    def test_the_dialogs(self):
        editor = self.launch(env=fakes.gpio(self.folder).env)
        for action, title in [("win.connect", "Connect a Display"), ("win.add-from-font", "Glyphs from a Font"),
                              ("app.shortcuts", "Keyboard Shortcuts")]:
            editor.act(action)
            editor.expect(lambda: editor.windows()[-1].name, title)
            self.check(editor)
            editor.expect(lambda: len(editor.windows()), 1, lambda: editor.keys("Escape"))

    def test_the_preview_of_a_picture(self):
        editor = self.launch(driver.draw_face(self.folder / "face.png"))
        editor.find("1 glyph.*")
        self.check(editor)


driver.main("800x480")
