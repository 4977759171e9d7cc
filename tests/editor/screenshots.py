"""Photographs every view of the editor, to be looked at after a change to its layout.

Usage: screenshots.py FOLDER WIDTHxHEIGHT light|dark [SCALE [SCENE...]]

"thermostat" at 1240x760, light, is docs/images/editor.png, less its frame."""

import shutil
import sys
import tempfile
import time
from pathlib import Path

import desktop
import driver
from devices import fakes

TOO_MANY = '''cgram 1
panel 20x4
glyph logo size=3x2
''' + ".###. #...# ..#..\n#...# .#.#. .#.#.\n" * 4 + "..#.. ##### .#.#.\n.#.#. ..... #.#.#\n" * 4 + '''
screen menu
"{logo} Zażółć gęślą"
"    jaźń"
'''
ARRANGED = '''cgram 1
field speed number digits=3 value=80
screen menu list
" Light"
" Sound"
" Speed     {speed}%"
" About"
screen broken
"This row is much too long"
"{nothing}"
'''


class Camera:
    def __init__(self, folder, size, scheme, scale="1"):
        self.folder, self.label = Path(folder), f"{size}-{scheme}" + f"-x{scale}" * (scale != "1")
        self.width, self.height = (int(side) * int(scale) for side in size.split("x"))
        self.env = {"ADW_DEBUG_COLOR_SCHEME": f"prefer-{scheme}", "GDK_SCALE": scale}

    def launch(self, home, *arguments, env={}):
        editor = self.editor = driver.Editor(home, *arguments, env=self.env | env)
        editor.server.maximize(editor.x_window(editor.display))
        editor.take_keyboard()
        return editor

    def shoot(self, name):
        server = self.editor.server
        time.sleep(1.2)
        server.picture(0, 0, self.width, self.height).save(self.folder / f"{name}-{self.label}.png")

    def shoot_menu(self, name, button, *keys):
        self.editor.click(self.editor.find(button))
        self.editor.server.move(0, 0)
        self.editor.keys(*keys)
        self.shoot(name)
        self.editor.keys("Escape")

    def shoot_dialog(self, name, action):
        self.editor.act(action)
        self.editor.expect(lambda: len(self.editor.windows()), 2)
        self.shoot(name)
        self.editor.keys("Escape")
        self.editor.expect(lambda: len(self.editor.windows()), 1)
        self.editor.take_keyboard()


def first_launch(camera, home):
    editor = camera.launch(home)
    camera.shoot("first-launch")
    editor.stroke((1, 1), (0, 2), (0, 3), (2, 5), (4, 3), (4, 2), (3, 1), (2, 2))
    editor.act("win.copy-code")
    camera.shoot("copied")
    camera.shoot_dialog("font", "win.add-from-font")
    camera.shoot_dialog("connect", "win.connect")
    camera.shoot_dialog("shortcuts", "app.shortcuts")
    camera.shoot_dialog("unsaved", "app.quit")
    editor.act("win.delete-glyph")
    camera.shoot("no-glyphs")
    editor.act("win.show-pane", "screen")
    camera.shoot("no-fields")


def drawing(camera, home):
    editor = camera.launch(home, driver.copy_thermostat(home))
    editor.server.drop_file(editor.x_window(editor.canvas), *editor.point(editor.canvas), driver.draw_face(home / "face.png"))
    editor.find("Cells Across", "spin button").set_value(4)
    camera.shoot("picture")
    editor.press("Add")
    editor.expect(lambda: len(editor.windows()), 1)
    editor.keys("s", "Right", "Right", "Down")
    editor.stroke((3, 2), (12, 9), size=(20, 16))
    editor.keys("Down")
    camera.shoot("sprite")
    camera.shoot_menu("drawing-menu", "Drawing Menu")
    editor.act("win.add-frame")
    for _ in range(3):
        editor.act("win.zoom-in")
    editor.act("win.add-frame")
    editor.act("win.remove-frame")
    camera.shoot("zoomed")
    editor.act("win.add-from-font")
    editor.find("Characters", "text box").set_text("А-Я")
    editor.find("32 glyphs")
    editor.press("Add")
    editor.expect(lambda: len(editor.windows()), 1)
    editor.act("win.glyph-grid")
    camera.shoot("grid")
    camera.shoot_menu("glyph-menu", "Glyph Menu")
    editor.act("win.show-pane", "code")
    camera.shoot_menu("format-menu", "Format")
    editor.act("win.format", "c")
    camera.shoot("header")


def thermostat(camera, home):
    editor = camera.launch(home, driver.copy_thermostat(home))
    editor.act("win.next-glyph")
    camera.shoot("thermostat")
    camera.shoot_menu("screens-menu", "Screens")
    camera.shoot_menu("module-menu", "Panel, Colours and ROM")
    camera.shoot_menu("panel-menu", "Panel, Colours and ROM", "Return")
    camera.shoot_menu("main-menu", "Main Menu")
    editor.act("win.next-glyph")
    editor.act("win.next-glyph")
    editor.act("win.next-frame")
    camera.shoot("animation")
    editor.act("win.screen", "setpoint")
    for pane in "code", "glyph", "screen", "rom", "packs":
        editor.act("win.show-pane", pane)
        camera.shoot(f"{pane}-pane")
    editor.act("win.show-pane", "screen")
    camera.shoot_menu("field-options", "Field Options")


def trouble(camera, home):
    (home / "menu.cgram").write_text(TOO_MANY)
    bench = fakes.i2c(home)
    bench.add_chip(0)
    editor = camera.launch(home, "menu.cgram", env=bench.env)
    camera.shoot("too-many")
    editor.act("win.panel", "40x4")
    editor.act("win.colors", "black-on-yellow-green")
    editor.act("win.show-pane", "code")
    camera.shoot("40x4")
    editor.act("win.panel", "16x2")
    editor.act("win.live")
    editor.choose("Bus", "I²C")
    camera.shoot("connect-i2c")
    bench.unplug()
    editor.press("Connect")
    camera.shoot("lost")
    editor.act("win.connect")
    editor.choose("Bus", "Simulator")
    editor.press("Connect")
    camera.shoot("simulator")


def arranging(camera, home):
    (home / "menu.cgram").write_text(ARRANGED)
    editor = camera.launch(home, "menu.cgram")
    editor.keys("F6", "Down", "Down", "Right", "shift+Right", "shift+Right")
    camera.shoot("list")
    editor.keys("ctrl+period")
    editor.type("bat")
    camera.shoot("inserter")
    editor.keys("Escape", "ctrl+Page_Down", "F8")
    camera.shoot("problems")
    editor.keys("Escape", "F7")
    camera.shoot("overview")


def rescue(camera, home):
    (home / "stick").mkdir()
    file = driver.copy_thermostat(home / "stick")
    editor = camera.launch(home, file)
    editor.act("win.invert")
    editor.wait("the recovery copy", lambda: list(home.glob(".local/state/cgram/drafts/*.draft")))
    editor.close()
    Path(file).write_text("cgram 1\n")
    editor = camera.launch(home, file)
    camera.shoot("recovered")
    shutil.rmtree(home / "stick")
    camera.shoot_dialog("not-saved", "win.save")


def main():
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    camera = Camera(*sys.argv[1:5])
    desktop.enter(f"{camera.width}x{camera.height}")
    scenes = first_launch, drawing, thermostat, trouble, arranging, rescue
    for scene in [scene for scene in scenes if scene.__name__ in sys.argv[5:]] or scenes:
        with tempfile.TemporaryDirectory() as home:
            try:
                scene(camera, Path(home))
            finally:
                print(camera.editor.close(), end="")


main()
