"""What the tests of small screens share."""

import re

import accessible
import driver

CONTROLS = {"button", "checkbox", "combo box", "search box", "slider", "spin button", "switch", "tab", "text box"}


class Case(driver.Case):
    def check(self, editor):
        screen = editor.server.root.get_geometry()
        room = screen.width, screen.height
        window = editor.windows()[-1]

        def controls():
            nodes = window.walk()
            roles = accessible.ask_at_once([(node, "org.a11y.atspi.Accessible", "GetRoleName", None) for node in nodes])
            return [node for node, role in zip(nodes, roles) if role is not None and role.get_string() in CONTROLS]

        def unnamed():
            """GTK falls back on a widget's type, and may say a name twice."""
            named = [(node.role, node.found_as) for node in controls()]
            return [pair for pair in named if re.fullmatch(r"|(Gtk|Adw|Editor)\w+|.*_.*|(.+) \2", pair[1])]

        def overflow():
            """Content that needs more room makes the window grow, or hangs over its edge."""
            left, top, width, height = editor.server.box(editor.x_window(window))
            over = [node.name for node in controls() if editor.scale * (node.box[0] + node.box[2]) > width]
            return over, max(left + width, room[0]), max(top + height, room[1])

        editor.place(window)
        editor.wait("its controls", controls)
        editor.expect(unnamed, [])
        editor.expect(overflow, ([], *room))

    def check_each_pane(self, env=None):
        editor = self.launch(driver.copy_thermostat(self.folder), env=env)
        for _ in range(3):
            editor.act("win.next-glyph")
        editor.find("Frame 4")
        self.check(editor)
        for pane, control in dict(code="Format", glyph="Cells Down", screen="Add Field", rom="ROM Chart", packs="Pack Glyphs").items():
            editor.act("win.show-pane", pane)
            editor.find(control)
            self.check(editor)
