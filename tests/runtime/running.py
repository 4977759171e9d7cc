"""Runs a script on a document's header and the controller model, and compares it with the reference."""

import sys

import harness
from font import cells_of
from reference import View
from scripts import encoded

sys.path.insert(0, str(harness.SOURCE / "tests/exporters/source"))
from exporting import WARNINGS  # noqa: E402

HERE = harness.SOURCE / "tests/runtime"
RUN_MODEL = harness.BUILD / "tests/bin/runtime-model"
SANITIZE = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
RESULT, END_OF_CALL = ord("="), ord(".")
CURSOR_BITS = {"cursor": 2, "blink": 1}


def lit_cells(dots):
    return {(y, x): cell for y, row in enumerate(cells_of(dots)) for x, cell in enumerate(row) if any(cell)}


class Case(harness.Case):
    def export(self, files, *options):
        for name, text in files.items():
            self.write(name, text)
        self.cgram("export", "menu.cgram", "--view", "-o", "menu.h", *options)

    def build(self, *sources, options=SANITIZE):
        self.run_program("gcc", "-std=c99", *WARNINGS, *options, "-I.", "-xc", HERE / "driver.inc", *sources, "-o", "driver")

    def log(self, calls):
        return self.run_program("./driver", input=encoded(calls)).stdout

    def events(self, log):
        """For each pair of the log: the pair, each controller's cursor bits and address, and the cells that changed."""
        for line in self.run_program(RUN_MODEL, "menu.cgram", input=log).out.splitlines():
            words = line.split()
            kind, byte, *cursors = map(int, words[:6])
            changes = {(int(y), int(x)): bytes.fromhex(dots) for y, x, dots in (word.split(",") for word in words[6:])}
            yield kind, byte, [cursors[:2], cursors[2:]], changes

    def glass_after(self, log):
        """The cells that are not blank."""
        glass = {}
        for *_, changes in self.events(log):
            glass |= changes
        return {position: dots for position, dots in glass.items() if any(dots)}

    def fixed(self, *rows, options=()):
        """The same for rows of fixed text, on the panel of menu.cgram."""
        texts = [f"--text={row}" for row in rows]
        return lit_cells(self.cgram("preview", "menu.cgram", "-f", "dots", *texts, *options).out)

    def check(self, document, calls, log=None):
        """Returns the checker, which has counted the pictures and the stand-ins."""
        checker = Checker(document)
        events = self.events(self.log(calls) if log is None else log)
        for i, call in enumerate(calls):
            try:
                checker.follow(call, events)
            except AssertionError as fault:
                recent = [call for call in calls[: i + 1] if call[0] != "write"][-6:]
                raise AssertionError(f"{fault}\non {checker.view.screen.name}, after {recent}") from None
        return checker


class Checker:
    """Makes each call on the reference, and checks every byte that the runtime sent for it."""

    def __init__(self, document):
        self.view, self.panel, self.blank = View(document), document.panel, document.font.blank
        self.glass = dict.fromkeys(self.view.expected_cells(), self.blank)
        self.animations = [glyph for glyph in document.glyphs if len(glyph.frames) > 1]
        self.settled = None  # the picture of the last update, if that finished
        self.stand_ins = self.pictures = 0

    def follow(self, call, events):
        name, *arguments = call
        happened = list(iter(lambda: (event := next(events))[0] != END_OF_CALL and event, False))
        if name in ("update", "some", "drain"):
            self.update(name, happened, *arguments)
        elif name == "write":
            self.glass.update({position: dots.ljust(len(self.blank), b"\0") for position, dots in happened[0][3].items()})
        elif name == "rows":
            assert happened[0][1] == self.view.list_rows(), "a wrong number of rows"
        else:
            assert not happened, f"{name} wrote to the display"
            self.settled = None
            if name != "forget":
                getattr(self.view, name)(*arguments)

    def update(self, name, happened, ms, most_bytes=None):
        self.view.ms = ms
        expected_cells = self.view.expected_cells()
        picture = self.view.picture(expected_cells)
        sent = total = 0
        for kind, byte, cursors, changes in happened:
            if kind == RESULT:
                assert most_bytes is None or sent <= most_bytes, f"{sent} bytes for a limit of {most_bytes}"
                assert not byte or sent or not most_bytes, "more is left, but nothing was sent"
                more, sent = byte, 0
                continue
            assert kind <= 2 * self.panel.controller(self.panel.rows - 1) + 1, "a write with wrong arguments"
            assert kind % 2 or byte >= 0x40 or byte & ~3 == 0x0C, f"the instruction {byte:#x}"
            assert kind % 2 == 0 or not cursors[kind // 2][0], "the cursor runs across the display"
            sent, total = sent + 1, total + 1
            for position, dots in changes.items():
                self.change(position, dots, picture[position])
        assert not more or name == "some", "the update never ends"
        assert total == 0 or self.settled != picture, "bytes were sent, but nothing had changed"
        self.settled = None if more else picture
        if not more:
            self.finished(expected_cells, picture, cursors)

    def change(self, position, dots, final_dots):
        animating = any(
            glyph.is_between_frames(dots) and glyph.is_between_frames(self.glass[position]) for glyph in self.animations
        )
        assert dots in (self.blank, final_dots) or animating, f"cell {position} shows a letter of neither picture"
        self.glass[position] = dots

    def finished(self, expected_cells, picture, cursors):
        assert self.glass == picture, f"the glass has\n{self.as_text(self.glass)}\nand not\n{self.as_text(picture)}"
        expected = [None, None]
        if self.view.screen.cursor:
            column, row, kind = self.view.screen.cursor
            expected[self.panel.controller(row)] = [CURSOR_BITS[kind], self.panel.address(column, row)]
        assert [cursor if cursor[0] else None for cursor in cursors] == expected, "the cursor is wrong"
        self.pictures += 1
        self.stand_ins += any(picture[position] == getattr(cell, "stand_in", None) for position, cell in expected_cells.items())

    def as_text(self, picture):
        font, document = self.view.font, self.view.document
        characters = document.alphabet + "".join(map(chr, range(32, 127)))
        names = {font.cells(character)[0]: character for character in characters}
        names |= {dots: "*" for glyph in document.glyphs for dots, _ in glyph.frames}
        rows = ([picture[y, x] for x in range(self.panel.columns)] for y in range(self.panel.rows))
        return "\n".join("|" + "".join(names.get(cell, "▒") for cell in row) + "|" for row in rows)
