"""What the live tests share: sample files, and uploading to a bench."""

import functools
import os
import signal
import subprocess
from pathlib import Path

import fakes
import harness

# The first three are worked examples of the modules' datasheets.
ROWS = [
    "0c 12 04 08 1e 00 00 00",
    "1f 11 15 17 15 15 1f 00",
    "1f 11 1d 11 17 11 1f 00",
    "01 02 04 08 10 08 04 02",
    "15 0a 15 0a 15 0a 15 0a",
    "00 0a 1f 1f 0e 04 00 01",
    "18 18 03 03 18 18 03 03",
    "10 00 00 00 00 00 00 01",
]


def glyph(name, rows):
    lines = (harness.dot_row(int(row, 16)) for row in rows.split())
    return f"glyph {name}\n" + "\n".join(lines) + "\n"


def document(*rows, glyphs=ROWS, head="", screen="home"):
    drawn = "".join(glyph(f"g{number}", dots) for number, dots in enumerate(glyphs))
    return f"cgram 1\n{head}\n{drawn}screen {screen}\n" + "".join(f'"{row}"\n' for row in rows)


ALL_GLYPHS = "".join(f"{{g{number}}}" for number in range(8))
FULL = document(ALL_GLYPHS + "21.5°C!?", "0123456789abcdef")
TALL = document("{g0}g{g1}", glyphs=[f"{row} 11 0e 15" for row in ROWS[:2]],
                head="panel 16x1-linear\ncell 5x11")
TINY = document("{g0}", glyphs=ROWS[:1])


@functools.cache
def preview(text, *options):
    command = [harness.CGRAM, "preview", "-", "-f", "dots", *options]
    return subprocess.check_output(command, input=text.encode()).decode()


def status_of(process):
    lines = Path(f"/proc/{process.pid}/status").read_text().splitlines()
    return {line.split(":")[0]: line.split()[1] for line in lines if len(line.split()) > 1}


class Running:
    """A cgram that goes on until it is stopped."""

    def __init__(self, case, arguments, env):
        self.case = case
        self.paths = [case.folder / f"{id(self)}.{name}" for name in ("out", "err")]
        with open(self.paths[0], "wb") as out, open(self.paths[1], "wb") as err:
            self.process = subprocess.Popen(
                [harness.CGRAM, *map(str, arguments)], stdin=subprocess.PIPE, stdout=out,
                stderr=err, cwd=case.folder, env={**os.environ, **env}, bufsize=0)
        case.addCleanup(self.discard)

    out = property(lambda self: self.paths[0].read_text(errors="replace"))
    err = property(lambda self: self.paths[1].read_text(errors="replace"))

    def discard(self):
        self.process.kill()
        self.process.wait()
        self.process.stdin.close()

    def until(self, condition, what):
        def check():
            ended = self.process.poll() is not None
            result = condition()
            self.case.assertTrue(result or not ended, f"it ended before {what}:\n{self.err}")
            return result

        return fakes.until(check, what)

    def shows(self, bench, dots):
        self.until(lambda: bench.glass().dots == dots, "the picture")

    def says(self, text):
        self.until(lambda: text in self.err, text)

    def ends(self, status=0):
        self.case.assertEqual(self.process.wait(120), status, self.err)
        self.case.assertNotRegex(self.err, r"Sanitizer|runtime error:")

    def stop(self, number=signal.SIGINT, status=0):
        self.process.send_signal(number)
        self.ends(status)


class Case(harness.Case):
    def upload(self, bench, text=FULL, *options, bus=None, status=0):
        return self.cgram("upload", self.write("in.cgram", text), *(bus or bench.bus), *options,
                          env=bench.env, status=status)

    def start(self, *arguments, env={}):
        return Running(self, arguments, env)

    def board(self, kind, **settings):
        board = kind(self.folder, **settings)
        self.addCleanup(board.close)
        return board

    def assert_shows(self, bench, text=FULL, *options, legal=True):
        """With `legal`, the datasheet's timing must have been kept too."""
        glass = bench.glass()
        self.assertEqual(glass.dots, preview(text, *options))
        self.assertFalse(glass.in_cgram)
        self.assertFalse(glass.between_nibbles)
        self.assertFalse(glass.high & {"e", "e2"})
        self.assertEqual(bench.shared.clashes, 0)
        if legal:
            self.assertEqual(glass.violations, {})
        return glass

    def check_upload(self, bench, text=FULL, *options, bus=None, legal=True):
        self.upload(bench, text, *options, bus=bus)
        return self.assert_shows(bench, text, legal=legal)

    def assert_refused(self, bench, bus, message, status=1, text=TINY):
        self.assertRegex(self.upload(bench, text, bus=bus, status=status).err, message)
        self.assertEqual(bench.glass().runs, [])

    def count_calls(self, make_bench, text=TINY, *options):
        bench = make_bench()
        self.upload(bench, text, *options)
        return bench.shared.calls
