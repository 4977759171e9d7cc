"""Finds the display's cells on the screen, and works on them as a user would."""

import accessible
from Xlib import X, XK
from Xlib.ext.xtest import fake_input


class Cells:
    """Rows count from the top of the panel."""

    def __init__(self, editor, columns=16, rows=2):
        self.editor, self.columns, self.rows = editor, columns, rows

    def points(self, *cells):
        """The glass is centred in its widget, so this looks for the bezel around it."""
        left, top, width, height = self.editor.place(self.editor.display)

        def bezel():
            picture = self.editor.server.picture(left, top, width, height)
            return picture.convert("L").point(lambda level: 15 < level < 25).getbbox()

        x, y, right, bottom = self.editor.wait("the display to be painted", bezel)
        margin = 6 + (bottom - y - 12) / (self.rows * 9 + 5) * 3
        return [(int(left + x + margin + (right - x - 2 * margin) * (column + 0.5) / self.columns),
                 int(top + y + margin + (bottom - y - 2 * margin) * (row + 0.5) / self.rows))
                for column, row in cells]

    def drag(self, *cells, button=1, holding=None):
        """One cell makes a click. `holding` is a key's name, such as "Control_L"."""
        points, x = self.points(*cells), self.editor.server.x
        key = holding and x.keysym_to_keycode(XK.string_to_keysym(holding))
        if key:
            fake_input(x, X.KeyPress, key)
        self.editor.drag(points, button)
        if key:
            fake_input(x, X.KeyRelease, key)
            x.sync()

    def drop(self, node, column, row):
        """Drags a widget onto a cell, where the caret follows it. GTK starts such a drag only
        after the button has been down a while."""
        editor = self.editor
        start, [(x, y)] = editor.point(node), self.points((column, row))
        editor.server.move(*start)
        editor.server.button(1, True)
        for step in range(200):
            editor.server.move(*(start[0] + 20 + step, start[1]) if step < 10 else (x + step % 2, y))
            editor.settle()
            if step > 20 and editor.caret() == (column, row):
                break
        editor.server.button(1, False)

    def picture(self):
        return self.editor.pixels(self.editor.display)

    def focused(self):
        return self.editor.display.has(accessible.FOCUSED)
