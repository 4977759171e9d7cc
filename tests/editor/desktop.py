"""A private desktop: Xvfb with Openbox, its own fonts, a session bus, a pointer and a keyboard."""

import os
import select
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import Xlib.display
import Xlib.error
from Xlib import X, XK, Xatom
from Xlib.ext.xtest import fake_input
from Xlib.protocol import event

PATIENCE = int(os.environ.get("CGRAM_TEST_PATIENCE", 120))  # seconds
MODIFIERS = {"ctrl": "Control_L", "shift": "Shift_L", "alt": "Alt_L"}


# With no bindings Openbox grabs nothing, so input reaches the editor in the order it was sent.
OPENBOX = """<openbox_config xmlns="http://openbox.org/3.4/rc">
<focus><focusNew>yes</focusNew></focus>
<placement><policy>Smart</policy><center>yes</center></placement>
<desktops><number>1</number></desktops>
<keyboard/><mouse/>
</openbox_config>
"""
# Those of packages.txt, so that no test depends on what else is installed.
FONTS = ["/usr/share/fonts/opentype/cantarell", *(
    f"/usr/share/fonts/truetype/dejavu/DejaVu{name}.ttf" for name in ("Sans", "Sans-Bold", "SansMono", "SansMono-Bold"))]


def font_settings(folder, *more):
    """Makes a Fontconfig file that knows only FONTS and these, and returns its path."""
    fonts = Path(folder) / "fonts"
    fonts.mkdir()
    for font in map(Path, [*FONTS, *more]):
        (fonts / font.name).symlink_to(font.resolve(strict=True))
    aliases = "".join(f"<alias><family>{alias}</family><prefer><family>{family}</family></prefer></alias>"
                      for alias, family in [("monospace", "DejaVu Sans Mono"), ("sans-serif", "DejaVu Sans")])
    settings = Path(folder) / "fonts.conf"
    settings.write_text(f"<fontconfig><dir>{fonts}</dir><cachedir>{folder}/font-cache</cachedir>{aliases}</fontconfig>")
    return str(settings)


def start_window_manager(home, env):
    (Path(home) / "openbox.xml").write_text(OPENBOX)
    ready = Path(home) / "openbox-ready"
    manager = subprocess.Popen(["openbox", "--sm-disable", "--config-file", f"{home}/openbox.xml", "--startup", f"touch {ready}"],
                               env=env, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    deadline = time.monotonic() + PATIENCE
    while not ready.exists():
        if manager.poll() is not None or time.monotonic() > deadline:
            manager.kill()
            sys.exit("Openbox did not start")
        time.sleep(0.02)
    return manager


def enter(screen="1440x900"):
    """Runs this program again inside a desktop of its own, unless it is there already."""
    if os.environ.get("CGRAM_TEST_DESKTOP"):
        return
    with tempfile.TemporaryDirectory(prefix="cgram-desktop-", ignore_cleanup_errors=True) as home:
        ready, tell = os.pipe()
        # -r: a key that is held on a slow machine must not repeat.
        server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(tell), "-screen", "0", f"{screen}x24", "-nolisten", "tcp",
             "-noreset", "-r", "-s", "0"],
            pass_fds=[tell], stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        os.close(tell)
        manager = None
        try:
            with open(ready) as pipe:
                number = pipe.readline().strip() or sys.exit("Xvfb did not start")
            foreign = ("WAYLAND_", "XDG_", "GTK_", "GDK_", "G_", "AT_SPI_", "DBUS_", "NO_AT_", "LANGUAGE")
            env = {k: v for k, v in os.environ.items() if not k.startswith(foreign)}
            env.update(
                CGRAM_TEST_DESKTOP="1", DISPLAY=f":{number}", HOME=home, XDG_RUNTIME_DIR=home,
                LC_ALL="C.UTF-8", GDK_BACKEND="x11", GSK_RENDERER="cairo",
                GDK_DEBUG="gl-disable", GSETTINGS_BACKEND="memory", GIO_USE_VFS="local",
                GIO_USE_VOLUME_MONITOR="unix", GTK_USE_PORTAL="0", ADW_DISABLE_PORTAL="1",
                GTK_IM_MODULE="simple", FONTCONFIG_FILE=font_settings(home))
            manager = start_window_manager(home, env)
            # The bus's helpers outlive it for a moment, and must not hold the caller's pipes.
            with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as chatter:
                script = 'exec "$@" 2>&1'
                status = subprocess.call(
                    ["dbus-run-session", "--", "sh", "-c", script, "sh", sys.executable, *sys.argv],
                    env=env, stdout=output, stderr=chatter)
                output.seek(0)
                sys.stdout.buffer.write(output.read())
                chatter.seek(0)
                sys.stderr.buffer.write(chatter.read() if status else b"")
        finally:
            for process in filter(None, [manager, server]):
                process.terminate()
                process.wait()
    sys.exit(status)


class Server:
    """A connection to the X server. Everything sent on it arrives in order."""

    def __init__(self):
        self.x = Xlib.display.Display()
        self.x.set_error_handler(lambda *error: None)  # a window may go at any time
        self.root = self.x.screen().root
        self.root.change_attributes(event_mask=X.SubstructureNotifyMask)
        self.atom = self.x.get_atom
        self.pings = 0

    def read(self, window, name):
        found = window.get_full_property(self.atom(name), X.AnyPropertyType)
        return found and found.value

    def windows(self, pid):
        """The program's windows that show, without popups. The topmost comes last."""
        found = []
        for number in self.read(self.root, "_NET_CLIENT_LIST_STACKING") or []:
            window = self.x.create_resource_object("window", number)
            try:
                if window.get_attributes().map_state == X.IsViewable:
                    found += [window] * (list(self.read(window, "_NET_WM_PID") or []) == [pid])
            except Xlib.error.XError:
                pass
        return found

    def shows_popup(self):
        """Such as a menu or a drag's icon. The window manager's own windows are not an application's."""
        return any(facts.override_redirect and facts.map_state == X.IsViewable and self.read(window, "_NET_WM_PID")
                   for window in self.root.query_tree().children for facts in [window.get_attributes()])

    def message(self, window, kind, *data):
        window.send_event(event.ClientMessage(
            window=window, client_type=self.atom(kind), data=(32, [*data, 0, 0, 0, 0, 0][:5])))
        self.x.flush()

    def box(self, window):
        """Where the window is on the screen, and its size."""
        corner, size = self.root.translate_coords(window, 0, 0), window.get_geometry()
        return corner.x, corner.y, size.width, size.height

    def ask_manager(self, window, kind, *data):
        self.root.send_event(event.ClientMessage(
            window=window, client_type=self.atom(kind), data=(32, [*data, 0, 0, 0, 0, 0][:5])),
            X.SubstructureRedirectMask | X.SubstructureNotifyMask)
        self.x.flush()

    def activate(self, window):
        """As a click in the task bar would."""
        self.ask_manager(window, "_NET_ACTIVE_WINDOW", 2)

    def maximize(self, window):
        self.ask_manager(window, "_NET_WM_STATE", 1, self.atom("_NET_WM_STATE_MAXIMIZED_VERT"),
                         self.atom("_NET_WM_STATE_MAXIMIZED_HORZ"), 2)

    def receive(self, wanted, seconds):
        """The next event that is `wanted`, or None if none comes in that time."""
        deadline = time.monotonic() + seconds
        while time.monotonic() < deadline:
            if not self.x.pending_events():
                select.select([self.x], [], [], 0.05)
            elif wanted(received := self.x.next_event()):
                return received
        return None

    def ping(self, window):
        """GTK takes events in order, so an answer shows that it has handled all input so far."""
        first = self.pings = self.pings + 1
        question = [self.atom("_NET_WM_PING"), first, window.id]
        self.message(window, "WM_PROTOCOLS", *question)
        return self.receive(lambda e: e.type == X.ClientMessage and list(e.data[1][:3]) == question, 3)

    def move(self, x, y):
        fake_input(self.x, X.MotionNotify, x=x, y=y)
        self.x.sync()

    def button(self, number, down):
        fake_input(self.x, X.ButtonPress if down else X.ButtonRelease, number)
        self.x.sync()

    def chord(self, *keysyms):
        codes = [self.x.keysym_to_keycode(keysym) for keysym in keysyms]
        for code in codes:
            fake_input(self.x, X.KeyPress, code)
        for code in codes[::-1]:
            fake_input(self.x, X.KeyRelease, code)
        self.x.sync()

    def key(self, name):
        """Such as "Return" or "ctrl+shift+z"."""
        self.chord(*(XK.string_to_keysym(MODIFIERS.get(part, part)) for part in name.split("+")))

    def hold(self, modifier, down):
        code = self.x.keysym_to_keycode(XK.string_to_keysym(MODIFIERS[modifier]))
        fake_input(self.x, X.KeyPress if down else X.KeyRelease, code)
        self.x.sync()

    def type(self, text):
        for keysym in text.encode("ascii"):
            plain = self.x.keycode_to_keysym(self.x.keysym_to_keycode(keysym), 0) == keysym
            self.chord(*[XK.XK_Shift_L] * (not plain), keysym)

    def give(self, request, kind, content):
        """Answers a request for a selection, which holds `content` in one format."""
        listing = request.target == self.atom("TARGETS")
        if listing:
            request.requestor.change_property(request.property, Xatom.ATOM, 32, [self.atom(kind)])
        elif request.target == self.atom(kind):
            request.requestor.change_property(request.property, request.target, 8, content)
        request.requestor.send_event(event.SelectionNotify(
            time=request.time, requestor=request.requestor, selection=request.selection,
            target=request.target,
            property=request.property if listing or request.target == self.atom(kind) else X.NONE))
        self.x.flush()

    def drop_file(self, window, x, y, path):
        """Plays a file manager's part of the XDND protocol, and returns when the drop is done."""
        source = self.root.create_window(0, 0, 1, 1, 0, X.CopyFromParent)
        source.set_selection_owner(self.atom("XdndSelection"), X.CurrentTime)

        def answer(kind):
            def wanted(received):
                if received.type == X.SelectionRequest:
                    self.give(received, "text/uri-list", f"{path.as_uri()}\r\n".encode())
                return received.type == X.ClientMessage and received.client_type == self.atom(kind)

            received = self.receive(wanted, PATIENCE)
            assert received, f"no {kind}"
            return received.data[1][1] & 1

        self.message(window, "XdndEnter", source.id, 5 << 24, self.atom("text/uri-list"))
        for step in range(100):
            self.message(window, "XdndPosition", source.id, 0, x + step % 2 << 16 | y, 0,
                         self.atom("XdndActionCopy"))
            if answer("XdndStatus"):
                break
            time.sleep(0.05)
        self.message(window, "XdndDrop", source.id)
        answer("XdndFinished")
        source.destroy()

    def picture(self, x, y, width, height):
        from PIL import Image

        pixels = self.root.get_image(x, y, width, height, X.ZPixmap, 0xFFFFFFFF).data
        return Image.frombytes("RGB", (width, height), pixels, "raw", "BGRX")
