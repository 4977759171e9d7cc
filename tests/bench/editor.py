"""The work from a pointer event to the repainted preview, in the real window with 1,000 glyphs.

The figures are the processor time of the editor's main thread, so they include GTK's layout and,
as Xvfb has no GPU, its painting in software. The code pane is open. Another thread makes its
text, which is not counted; putting that text on the screen is. One glyph is there for comparison:
the pane follows each of its dots, and catches up with 1,000 glyphs after the stroke."""

import random
import statistics
import sys
import tempfile
import time
from pathlib import Path

import harness

sys.path.insert(0, str(harness.SOURCE / "tests" / "editor"))
import desktop  # noqa: E402
import driver  # noqa: E402

DOT_TARGET_MS, END_TARGET_MS = 4, 16
STROKES = 8
PACE = 0.02  # seconds between dots: as quick as a stroke can be with a frame for each
REST = 0.15  # long enough for the processor to idle, and its caches to go cold
CATCH_UP = 1  # long enough for the code pane to be redrawn and the recovery copy written
PATH = [(x if y % 2 == 0 else 4 - x, y) for y in range(8) for x in range(5)]


def document(glyphs, screen):
    dots = random.Random(1)
    rows = lambda lit: "".join("".join(dots.choice(lit) for _ in range(5)) + "\n" for _ in range(8))
    text = "cgram 1\n" + "".join(f"glyph g{i}\n{rows('#.' if i else '.')}" for i in range(glyphs))
    return text + 'screen home\n"{g0} 21.5°C"\n"Grzeję"\n' * screen


def milliseconds(editor, action, pause=REST):
    """Of all that the editor does from the action until it is asleep after the pause."""
    thread = Path(f"/proc/{editor.process.pid}")

    def used():
        return int((thread / "schedstat").read_text().split()[0])

    before = used()
    action()
    time.sleep(pause)
    while ") S " not in (thread / "stat").read_text():
        time.sleep(0.001)
    return (used() - before) / 1e6


def measure(glyphs, screen, format, pause):
    """The cost of each move onto a new dot, and of each lift of the button."""
    moves, lifts = [], []
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "many.cgram").write_text(document(glyphs, screen))
        settings = Path(folder) / ".config/cgram/editor.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text(f"[editor]\nformat={format}\n")
        editor = driver.Editor(Path(folder), "many.cgram")
        try:
            left, top, width, height = editor.place(editor.canvas)
            points = [(left + width * (2 * x + 1) // 10, top + height * (2 * y + 1) // 16) for x, y in PATH]
            for button in [1, 3] * (STROKES // 2 if pause == PACE else 1):
                before = editor.pixels(editor.display)
                editor.server.move(*points[0])
                milliseconds(editor, lambda: editor.server.button(button, True))
                moves += [milliseconds(editor, lambda: editor.server.move(*point), pause) for point in points[1:]]
                assert editor.pixels(editor.display) != before, "the preview did not follow"
                lifts.append(milliseconds(editor, lambda: editor.server.button(button, False), CATCH_UP))
                editor.expect(editor.rows, " ".join(["1f" if button == 1 else "00"] * 8))
        finally:
            editor.close()
    return moves, lifts


def main():
    desktop.enter()
    missed = False
    print(f"| Open | A dot in a stroke: median, ms (target with 1,000: {DOT_TARGET_MS}) | 95th percentile "
          f"| A dot after a rest | End of a stroke (target: {END_TARGET_MS}) |\n|---|---|---|---|---|")
    for case in (1, True, "snippet"), (1000, True, "snippet"), (1000, True, "c"), (1000, False, "c"):
        glyphs, screen, format = case
        moves, lifts = measure(*case, PACE)
        dot, rested, end = map(statistics.median, (moves, measure(*case, REST)[0], lifts))
        missed |= glyphs > 1 and dot >= DOT_TARGET_MS or end >= END_TARGET_MS
        print(f"| {glyphs:,} glyph{'s' * (glyphs > 1)}, {'a' if screen else 'no'} screen, `{format}` | {dot:.2f} | "
              f"{statistics.quantiles(moves, n=20)[-1]:.2f} | {rested:.2f} | {end:.1f} |")
    sys.exit(missed)


main()
