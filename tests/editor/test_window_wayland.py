"""The editor on Wayland, under Weston. Its headless backend has no pointer and no keyboard, so the
test that needs them runs Weston as a window on the private X server."""

import os
import subprocess
import time
from pathlib import Path

import desktop
import driver
from driver import BELL, BELL_ROWS, BLANK

SOCKET = "cgram-test"
ON_WAYLAND = {"GDK_BACKEND": "wayland", "WAYLAND_DISPLAY": SOCKET, "DISPLAY": ""}


class Editor(driver.Editor):
    """Weston's kiosk shell gives it the whole screen. No ping tells when input has been handled,
    so each step must wait for its effect."""

    def settle(self):
        time.sleep(0.05)

    take_keyboard = settle

    def window_box(self, node):
        (weston,) = self.server.read(self.server.root, "_NET_CLIENT_LIST")
        return self.server.box(self.server.x.create_resource_object("window", weston))


class Wayland(driver.Case):
    def launch_under(self, *backend):
        socket = Path(os.environ["XDG_RUNTIME_DIR"]) / SOCKET
        weston = subprocess.Popen(
            ["weston", *backend, "--use-pixman", "--shell=kiosk-shell.so", f"--socket={SOCKET}", "--no-config",
             "--idle-time=0", "--width=1300", "--height=760", f"--log={self.folder}/weston.log"],
            stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.addCleanup(weston.wait)
        self.addCleanup(weston.terminate)
        deadline = time.monotonic() + desktop.PATIENCE
        while not socket.exists():
            self.assertTrue(weston.poll() is None and time.monotonic() < deadline, "Weston did not start")
            time.sleep(0.03)

        self.file = self.write("icons.cgram", f"cgram 1\n\n{BELL}")
        editor = Editor(self.folder, self.file, env=ON_WAYLAND)
        self.addCleanup(lambda: self.assertNotRegex(editor.close(), driver.COMPLAINT))
        editor.expect(editor.rows, BELL_ROWS)
        editor.wait("the whole screen", lambda: editor.windows()[0].box[2] > 1290)
        return editor

    def test_headless_it_edits_shows_code_opens_a_dialog_and_saves(self):
        editor = self.launch_under("--backend=headless-backend.so")
        editor.act("win.invert")
        editor.wait("the code", lambda: "0b11011,\n  0b10001," in editor.find("Code", "text box").text)
        editor.act("win.add-from-font")
        editor.find("3 glyphs")
        editor.press("Add")
        editor.expect(lambda: len(editor.windows()), 1)
        self.assertRegex(self.saved(editor), r"(?s)glyph bell\n##\.##\n.*char=C")

    def test_pointer_keyboard_clipboard_and_menus_work(self):
        editor = self.launch_under("--backend=x11-backend.so")
        editor.draw([(0, 0), (0, 1)], "14 1e 0e 0e 1f 00 04 00")
        editor.keys("ctrl+x")
        editor.expect(editor.rows, BLANK)
        editor.keys("ctrl+v")
        editor.expect(editor.rows, "14 1e 0e 0e 1f 00 04 00")
        editor.click(editor.find("Drawing Menu"))
        editor.expect(editor.focus, "Cut")
        editor.keys("v")
        editor.expect(editor.rows, "00 04 00 1f 0e 0e 1e 14")
        editor.keys("ctrl+s")
        editor.expect(editor.title, "icons")


driver.main()
