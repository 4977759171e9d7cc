"""Drives the real editor. Nothing here sleeps and hopes: input returns once the editor has
handled it, and each step then waits until its effect shows."""

import contextlib
import functools
import itertools
import os
import re
import shutil
import subprocess
import tempfile
import time
import unittest

import accessible
import desktop
import harness
import Xlib.error
from gi.repository import GLib
from PIL import Image, ImageDraw

EDITOR = harness.BUILD / "bin" / "cgram-editor"
THERMOSTAT = harness.SOURCE / "data/examples/thermostat/thermostat.cgram"
APPLICATION = "local.cgram.Editor"
BLANK = "00 00 00 00 00 00 00 00"
BELL = "glyph bell\n..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n"
BELL_ROWS = "04 0e 0e 0e 1f 00 04 00"
COMPLAINT = r"WARNING|CRITICAL|ERROR|Sanitizer|runtime error"

SETTINGS = """[Settings]
gtk-enable-animations=false
gtk-cursor-blink=false
gtk-double-click-time=0
gtk-font-name=Cantarell 11
gtk-xft-antialias=1
gtk-xft-hinting=1
gtk-xft-hintstyle=hintslight
gtk-hint-font-metrics=true
gtk-decoration-layout=:close
"""


def main(screen="1440x900"):
    desktop.enter(screen)
    unittest.main()


def copy_thermostat(folder):
    """Returns the copy of the example, which has its translations beside it."""
    for translation in THERMOSTAT.parent.glob("*.po"):
        shutil.copy(translation, folder)
    return shutil.copy(THERMOSTAT, folder)


def draw_face(path):
    """Saves an icon of 128 by 128 pixels: a black ring with two eyes and a grey mouth, on nothing."""
    picture = Image.new("RGBA", (128, 128))
    pen = ImageDraw.Draw(picture)
    pen.ellipse((8, 8, 120, 120), outline="black", width=12)
    pen.ellipse((38, 38, 56, 56), fill="black")
    pen.ellipse((72, 38, 90, 56), fill="black")
    pen.rectangle((40, 74, 88, 92), fill="#aaa")
    picture.save(path)
    return path


class Editor:
    """One run of cgram-editor, whose home is `folder`."""

    def __init__(self, folder, *arguments, env=None, program=EDITOR):
        accessible.applications()  # starts the registry
        settings = folder / ".config/gtk-4.0/settings.ini"
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text(SETTINGS)
        env = {**os.environ, "HOME": str(folder), "XDG_CACHE_HOME": os.environ["HOME"], **(env or {})}
        # GTK and fontconfig keep their caches to the end.
        env["ASAN_OPTIONS"] = "detect_leaks=0:verify_asan_link_order=0"
        self.scale = int(env.get("GDK_SCALE", 1))
        self.server = desktop.Server()
        self.server.move(4000, 4000)
        self.log = tempfile.TemporaryFile("a+", errors="replace")
        self.process = subprocess.Popen([program, *arguments], cwd=folder, env=env,
                                        stdin=subprocess.DEVNULL, stdout=self.log, stderr=self.log)
        self.root = None

    def output(self):
        self.log.seek(0)
        return self.log.read()

    def kill(self):
        """Ends it at once, and waits until the next one would not be taken for a second window."""
        self.process.kill()
        self.process.wait()
        while accessible.ask_daemon(accessible.session_bus(), "NameHasOwner", APPLICATION):
            time.sleep(0.02)

    def close(self):
        """Returns all that it printed."""
        self.kill()
        self.server.x.close()
        with self.log:
            return self.output()

    def wait(self, what, condition, nudge=None, pause=0.5):
        """Returns the first true value of `condition`. `nudge` must be harmless to repeat."""
        deadline, next_nudge, last = time.monotonic() + desktop.PATIENCE, 0, None
        while time.monotonic() < deadline:
            ended = self.process.poll() is not None
            try:
                if last := condition():
                    return last
                if nudge and time.monotonic() > next_nudge:
                    nudge()
                    next_nudge, pause = time.monotonic() + pause, pause * 1.5
            # A widget, a window or a file may come or go between two questions about it.
            except (GLib.Error, Xlib.error.XError, LookupError, FileNotFoundError) as error:
                last = error
            if ended:
                break
            time.sleep(0.03)
        raise AssertionError(f"gave up waiting for {what}: {last!r}, exit {self.process.poll()}\n{self.output()}")

    def expect(self, read, expected, nudge=None, pause=0.5):
        """Waits until `read` returns just that."""
        seen = [None]

        def matches():
            seen[0] = read()
            return seen[0] == expected

        try:
            self.wait(repr(expected), matches, nudge, pause)
        except AssertionError as error:
            raise AssertionError(f"{error}\nlast seen: {seen[0]!r}") from None

    # What shows

    def windows(self):
        """The newest comes last."""
        self.root = self.root or next(
            (node for node in accessible.applications() if node.pid == self.process.pid), None)
        return self.root.children() if self.root else []

    def look(self, name, role=None):
        """The widget whose whole name matches, or None."""
        for window in self.windows()[::-1]:
            for node in window.walk():
                if re.fullmatch(name, node.found_as, re.DOTALL) and (not role or role == node.role):
                    return node
        return None

    def find(self, name, role=None):
        return self.wait(name, lambda: self.look(name, role))

    def find_in_second_window(self, name):
        """Waits for that window to open, and never settles for the first one's widget."""
        self.expect(lambda: len(self.windows()), 2)
        return self.wait(name, lambda: next(
            (node for node in self.windows()[1].walk() if node.name == name), None))

    @functools.cached_property
    def canvas(self):
        return self.find("Canvas")

    @functools.cached_property
    def display(self):
        return self.find("Display")

    def gone(self, name, role=None):
        self.wait(f"{name} to go", lambda: not self.look(name, role))

    def title(self):
        return self.windows()[0].name

    def rows(self):
        """The canvas's rows in hex."""
        return self.canvas.description.partition("Rows: ")[2]

    def lines(self):
        """The text on the display."""
        return [line.rstrip() for line in self.display.description.split("\n")[1:]]

    def caret(self):
        return tuple(int(number) - 1 for number in re.findall(r"\d+", self.display.description)[:2])

    def glyphs(self):
        """The names in the glyph list."""
        return [name for name, _ in self.glyph_items()]

    def glyph_items(self):
        """In the grid, a glyph has its name but no label."""
        grid = self.find("Glyphs", "grid")
        grid.walk()
        return [([node.found_as for node in item.in_order() if node.found_as][0], item) for item in grid.below]

    def glyph_item(self, name):
        return self.wait(name, lambda: dict(self.glyph_items())[name])

    def selected_glyphs(self):
        return [name for name, item in self.glyph_items() if item.has(accessible.SELECTED)]

    def focus(self):
        """The name of the widget that has the keyboard."""
        return next((node.name for node in accessible.having(self.windows()[-1].walk(), accessible.FOCUSED)), None)

    def x_window(self, node):
        """Only the titles tell which X window is which."""
        title = node.top.name.encode()
        return {self.server.read(window, "_NET_WM_NAME"): window
                for window in self.server.windows(self.process.pid)}[title]

    def window_box(self, node):
        return self.server.box(self.x_window(node))

    def place(self, node):
        """The widget's box on the screen, once the layout has stood still for several frames."""
        seen = []

        def measure():
            left, top, across, down = self.window_box(node)
            x, y, width, height = (self.scale * number for number in node.box)
            border = (across - self.scale * node.top.box[2]) // 2
            seen.append((left + border + x, top + border + y, width, height))
            self.settle()
            return width and height and seen[-4:] == seen[-1:] * 4 and seen[-1]

        return self.wait("a widget's place", measure)

    def point(self, node, across=0.5, down=0.5):
        x, y, width, height = self.place(node)
        return int(x + width * across), int(y + height * down)

    def pixels(self, node):
        return self.server.picture(*self.place(node))

    def clipboard(self):
        done = subprocess.run(["xclip", "-o", "-selection", "clipboard"], capture_output=True,
                              text=True, timeout=desktop.PATIENCE)
        return done.stdout

    # Input

    def settle(self):
        """Returns once all pointer and key events have been handled."""
        self.wait("an answer to a ping", lambda: self.process.poll() is not None or
                  self.server.ping(self.server.windows(self.process.pid)[0]))

    def drag(self, points, button=1):
        self.server.move(*points[0])
        self.server.button(button, True)
        for point in points[1:]:
            self.server.move(*point)
        self.server.button(button, False)
        self.settle()

    def click(self, node, across=0.5, down=0.5, button=1):
        self.drag([self.point(node, across, down)], button)

    @contextlib.contextmanager
    def holding(self, modifier):
        self.take_keyboard()
        self.server.hold(modifier, True)
        yield
        self.server.hold(modifier, False)
        self.settle()

    def carry(self, start, end):
        """Drags and drops. GTK starts a drag only after the button has been down a while."""
        self.server.move(*start)
        self.server.button(1, True)

        def lifted():
            self.server.move(start[0] + 20 + next(jitter) % 2, start[1])
            return self.server.shows_popup()

        jitter = itertools.count()
        self.wait("the drag's icon", lifted)
        # The target must accept first. That takes several frames, which a ping does not wait for.
        for step in range(16):
            self.server.move(end[0] + step % 2, end[1])
            self.settle()
            time.sleep(0.06)
        self.server.button(1, False)
        self.settle()

    def pick(self, *path):
        """Chooses an item of the open menu, after the submenus that lead to it."""
        self.server.move(0, 0)  # an item under the pointer would take the focus
        for name in path:
            item = self.find(name, "menu item")
            self.wait(f"{name} to have the focus", lambda: item.has(accessible.FOCUSED) or self.keys("Down"))
            self.keys("Return")

    def stroke(self, *dots, button=1, size=(5, 8)):
        """Drags over the canvas, with one pointer event for each (x, y)."""
        left, top, width, height = self.place(self.canvas)
        self.drag([(int(left + width * (x + 0.5) / size[0]), int(top + height * (y + 0.5) / size[1]))
                   for x, y in dots], button)

    def draw(self, dots, rows, **options):
        """Makes a stroke, which must leave these rows."""
        self.stroke(*dots, **options)
        self.expect(self.rows, rows)

    def select_cell(self, column, row):
        """Clicks a cell of a 16x2 display."""
        self.wait("the caret", lambda: self.display.has(accessible.FOCUSED) and self.caret() == (column, row),
                  lambda: self.drag([self.cell_point(column, row)]))

    def cell_point(self, column, row):
        """The glass is centred in its widget, so this looks for the bezel around it."""
        left, top, width, height = self.place(self.display)
        bezel = self.server.picture(left, top, width, height).convert("L").point(lambda level: 15 < level < 25).getbbox()
        if not bezel:
            raise LookupError("the display is not painted yet")
        x, y, right, bottom = bezel
        margin = (bottom - y) * 0.14
        return (int(left + x + margin + (right - x - 2 * margin) * (column + 0.5) / 16),
                int(top + y + margin + (bottom - y - 2 * margin) * (row + 0.5) / 2))

    def focused_window(self):
        """The editor's window that the window manager has given the keyboard, or None."""
        active = list(self.server.read(self.server.root, "_NET_ACTIVE_WINDOW") or [])
        return next((window for window in self.server.windows(self.process.pid) if [window.id] == active), None)

    def take_keyboard(self):
        """Only waits: a test must notice if the keyboard does not come by itself."""

        def given():
            newest, focused = self.windows()[-1], self.focused_window()
            return focused and (focused == self.x_window(newest) or not newest.has(accessible.MODAL))

        self.wait("the keyboard", given)
        self.settle()

    def switch_to(self, node):
        """Gives the keyboard to the window that the widget is in."""
        self.expect(self.focused_window, self.x_window(node), lambda: self.server.activate(self.x_window(node)))
        self.settle()

    def keys(self, *names):
        self.take_keyboard()
        for name in names:
            self.server.key(name)
            self.settle()

    def type(self, text):
        self.take_keyboard()
        self.server.type(text)
        self.settle()

    def press(self, name, role="button"):
        """Presses through AT-SPI. GTK clicks a moment later, so wait for the effect."""

        def enabled():
            node = self.look(name, role)
            return node and node.has(accessible.SENSITIVE) and node

        self.wait(f"{name} to be enabled", enabled).ask("Action.DoAction", "i", 0)

    def act(self, action, *parameter, window=1):
        """Runs a menu's action, such as "win.save", to its end."""
        group, name = action.split(".")
        path = "/local/cgram/Editor" + f"/window/{window}" * (group == "win")
        accessible.call(accessible.session_bus(), APPLICATION, path, "org.gtk.Actions.Activate", "sava{sv}",
                        name, [GLib.Variant("s", text) for text in parameter], {})

    def choose(self, name, choice):
        """Opens a drop-down, and goes down its list with the keyboard."""
        box = self.find(name, "combo box")

        def popup():
            return next((node for node in box.walk() if node.name == "GtkPopover"), None)

        def step():
            if not (opened := popup()):
                self.take_keyboard()
                return self.click(box)
            self.keys("Home")
            for item in [node for node in opened.walk() if node.role == "list item"]:
                if item.has(accessible.FOCUSED) and any(node.name == choice for node in item.walk()):
                    return self.keys("Return")
                self.keys("Down")

        def chosen():
            names = [node.name for node in box.walk()]
            return choice in names and "GtkPopover" not in names

        self.wait(f"{choice} to be chosen", chosen, step)

    def choose_file(self, path, accept):
        """Answers the file chooser that asks for a name."""
        self.find("Name:", "text box").set_text(str(path))
        self.press(accept)


class Case(harness.Case):
    """Any complaint from GTK or a sanitizer fails the test."""

    def launch(self, *arguments, env=None):
        editor = Editor(self.folder, *arguments, env=env)
        self.addCleanup(lambda: self.assertNotRegex(editor.close(), COMPLAINT))
        editor.place(editor.display)
        return editor

    def launch_on(self, body, env=None):
        """Opens icons.cgram, which holds this after its first line."""
        self.file = self.write("icons.cgram", f"cgram 1\n\n{body}")
        editor = self.launch(self.file, env=env)
        editor.expect(editor.title, "icons")
        return editor

    def remember(self, **choices):
        """Makes it seem that an earlier run was left with these."""
        lines = [f"{key.replace('_', '-')}={value}\n" for key, value in choices.items()]
        self.write(".config/cgram/editor.ini", "".join(["[editor]\n", *lines]))

    def saved(self, editor):
        editor.act("win.save")
        editor.expect(editor.title, "icons")
        return self.file.read_text()

    def copy(self, content, kind="UTF8_STRING"):
        """Puts it on the clipboard, as another program would."""
        source = self.write("clipboard", content)
        owner = subprocess.Popen(["xclip", "-quiet", "-selection", "clipboard", "-t", kind, source],
                                 stderr=subprocess.DEVNULL)
        self.addCleanup(owner.wait)
        self.addCleanup(owner.kill)
        read = ["xclip", "-o", "-selection", "clipboard", "-t", kind]
        deadline = time.monotonic() + desktop.PATIENCE
        while self.run_program(*read, status=None).stdout != source.read_bytes():
            self.assertLess(time.monotonic(), deadline, "the clipboard was not taken")
            time.sleep(0.03)
