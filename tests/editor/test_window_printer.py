"""A printer's panel is built in an empty document, with the pointer and the keyboard alone."""

import driver
from cells import Cells

SETTINGS = ["Nozzle", "Bed", "Fan", "Flow", "Speed", "Z offset", "Sound", "Backlight", "Filament sensor",
            "Network", "Language", "About"]
ERRORS = ["The nozzle is too hot. Switch the printer off.", "The filament has run out.", "No card was found."]


class Printer(driver.Case):
    def field(self, kind, name):
        """The name's box takes the keyboard by itself."""
        self.editor.server.move(0, 0)  # under the menu, it would take the focus to its own item
        self.editor.keys("Menu")
        self.editor.pick("New Field", kind)
        self.editor.wait("the name's box", lambda: not self.cells.focused() and not self.editor.look("New Field"))
        self.editor.type(name)

    def done(self):
        self.editor.keys("Return")
        self.editor.wait("the display to take the keyboard", self.cells.focused)

    def icon(self, name):
        self.editor.keys("ctrl+period")
        self.editor.type(name)
        self.done()

    def rename_screen(self, name):
        self.editor.keys("shift+F2")
        self.editor.type(name)
        self.done()

    def build_status(self):
        editor = self.editor
        self.cells.drag((0, 0))
        for icon, name in ("printing.nozzle", "nozzle"), ("printing.bed", "bed"):
            self.icon(icon)
            self.field("Number", name)
            self.done()
            self.icon("degree sign")
            editor.type("C    ")
        editor.keys("Return")
        self.field("Text", "file")
        editor.click(editor.find("Scroll Long Text"))
        self.cells.drag((0, 2), (14, 2))
        self.field("Horizontal Bar", "progress")
        self.done()
        editor.type(" ")
        self.field("Number", "percent")
        self.done()
        editor.type("%Printing")
        self.rename_screen("status")

    def build_settings(self):
        editor = self.editor
        editor.click(editor.find("Screens"))
        editor.pick("New List")
        editor.wait("the display to take the keyboard", self.cells.focused)
        for number, setting in enumerate(SETTINGS):
            editor.keys(*["Return"] * (number > 0))
            editor.type(setting)
            if setting == "Sound":
                self.cells.drag((17, 3))
                self.field("Choice", "sound")
                self.done()
        self.rename_screen("settings")

    def build_error(self):
        editor = self.editor
        editor.keys("ctrl+shift+n")
        editor.type("Error")
        self.cells.drag((0, 1), (19, 3))
        self.field("Choice", "message")
        editor.keys("Tab", "ctrl+a")
        for error in ERRORS:
            editor.type(error)
            editor.keys("Return")
        self.rename_screen("error")

    def test_it_is_built_translated_and_passes_the_check(self):
        editor = self.editor = self.launch()
        self.cells = Cells(editor, 20, 4)
        editor.click(editor.find("Panel, Colours and ROM"))
        editor.pick("Panel", "20 × 4")
        editor.find("20x4 · a00")
        self.build_status()
        self.build_settings()
        self.build_error()
        file = self.folder / "printer.cgram"
        editor.keys("ctrl+s")
        editor.find("Name:", "text box")
        editor.keys("ctrl+a")
        editor.type(str(file))
        editor.keys("Return")
        editor.expect(editor.title, "printer")

        text = file.read_text()
        self.assertIn('screen status\n"{printing.nozzle}{nozzle}°C    {printing.bed}{bed}°C"\n"{file}"\n'
                      '"{progress} {percent}%"\n"Printing"\n', text)
        self.assertIn("screen settings list\n" + "".join(
            f'" {setting}"\n' for setting in SETTINGS).replace("Sound", "Sound           {sound}"), text)
        self.assertIn("length=20 rows=3", text)
        self.assertIn("".join(f'"{error}"\n' for error in ERRORS), text)
        self.cgram("check", file)

        editor.click(editor.find("Screens"))
        editor.pick("Add Language…")
        editor.type("de")
        editor.keys("Return")
        editor.find(r"Added \d+ messages to lang/de.po")
        self.assertIn('msgid "Filament sensor"', (self.folder / "lang/de.po").read_text())
        editor.find("1 Problem")


driver.main()
