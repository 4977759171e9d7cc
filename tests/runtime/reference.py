"""What the view must show, written from the manual and not from the runtime."""

import unicodedata
from dataclasses import dataclass, field

SCROLL_GAP = 3


@dataclass(frozen=True)
class Letter:
    """A cell of run-time text, which shows `stand_in` if no slot is left for it."""

    dots: bytes
    stand_in: bytes


@dataclass(eq=False)
class Glyph:
    name: str
    frames: list  # of (dots, milliseconds)
    columns = rows = 1

    def dots_at(self, ms):
        ms %= sum(duration for _, duration in self.frames)
        for dots, duration in self.frames:
            if ms < duration:
                return dots
            ms -= duration

    def is_between_frames(self, dots):
        return all(any(row == frame[y] for frame, _ in self.frames) for y, row in enumerate(dots))

    def draw(self, view):
        return [[self if len(self.frames) > 1 else self.frames[0][0]]]


def aligned(cells, width, align, blank):
    spare = width - len(cells)
    left = {"left": 0, "center": spare // 2, "right": spare}[align]
    return [blank] * left + list(cells) + [blank] * (spare - left)


@dataclass(eq=False)
class Message:
    texts: list  # by language; None where it is not translated
    columns: int
    align: str = "left"
    rows = 1

    def text(self, language):
        return self.texts[language] or self.texts[0]

    def draw(self, view):
        return [aligned(view.font.text(self.text(view.language)), self.columns, self.align, view.font.blank)]


@dataclass(eq=False)
class Number:
    name: str
    digits: int
    decimals: int = 0
    zeros: bool = False
    colon: bool = False
    align: str = "right"
    height: int = 0  # of big digits
    value: int = 0

    @property
    def columns(self):
        return 4 * self.digits - 1 if self.height else self.digits + (self.decimals > 0)

    @property
    def rows(self):
        return self.height or 1

    def characters(self, value):
        text = f"{value:0{self.digits if self.zeros else self.decimals + 1 + (value < 0)}d}"
        too_long = len(text) > self.digits or len(text.lstrip("-")) <= self.decimals or value == -(2**31)
        return "-" * self.digits if too_long else text

    def draw(self, view):
        font, text = view.font, self.characters(view.values[self])
        whole = len(text) - self.decimals
        if not self.height:
            text = text[:whole] + (":" if self.colon else ".") * (self.decimals > 0) + text[whole:]
            return [aligned(font.text(text), self.columns, self.align, font.blank)]
        rows = [[] for _ in range(self.height)]
        for i, character in enumerate(text):
            for y, row in enumerate(rows):
                row += [self.between(font, y) if i == whole else font.blank] * (i > 0)
                row += font.big(self.height, character)[y]
        return [aligned(row, self.columns, self.align, font.blank) for row in rows]

    def between(self, font, y):
        dotted = y in (self.height // 2 - 1, self.height // 2) if self.colon else y == self.height - 1
        return font.cells("·" if self.colon else ".")[0] if dotted else font.blank


@dataclass(eq=False)
class Bar:
    name: str
    upright: bool
    length: int
    steps: int
    min: int = 0
    max: int = 100
    value: int = 0

    @property
    def columns(self):
        return 1 if self.upright else self.length

    @property
    def rows(self):
        return self.length if self.upright else 1

    def cell(self, steps, font):
        height = min(font.height, 10)
        dots = (steps * (height if self.upright else 5) + self.steps // 2) // self.steps
        rows = [0] * (height - dots) + [31] * dots if self.upright else [31 & ~(31 >> dots)] * height
        return bytes(rows).ljust(font.height, b"\0")

    def draw(self, view):
        span = self.max - self.min
        filled = min(max(view.values[self] - self.min, 0), span)
        lit = (filled * self.length * self.steps + span // 2) // span
        cells = [self.cell(min(max(lit - i * self.steps, 0), self.steps), view.font) for i in range(self.length)]
        return [[cell] for cell in reversed(cells)] if self.upright else [cells]


BREAK = "\n"


def wrapped(cells, columns, rows, blank):
    """Breaks at blanks. The last row gets all that is left."""
    lines = []
    for _ in range(rows - 1):
        window = cells[: columns + 1]
        if BREAK in window:
            end = window.index(BREAK)
        elif len(cells) <= columns:
            end = len(cells)
        else:
            end = max((i for i, cell in enumerate(window) if cell == blank and i > 0), default=columns)
        lines.append(cells[:end])
        cells = cells[end + (cells[end : end + 1] in ([blank], [BREAK])) :]
    return lines + [[blank if cell == BREAK else cell for cell in cells]]


@dataclass(eq=False)
class Box:
    name: str
    columns: int
    rows: int = 1
    align: str = "left"
    scroll: int = 0

    def draw(self, view):
        blank = view.font.blank
        lines = wrapped(self.cells(view, view.values[self]), self.columns, self.rows, blank)
        if self.scroll and len(lines[-1]) > self.columns:
            ring = lines[-1] + [blank] * SCROLL_GAP
            moved = (view.ms - view.since[self]) // self.scroll % len(ring)
            lines[-1] = ring[moved:] + ring
        return [aligned(line[: self.columns], self.columns, self.align, blank) for line in lines]


@dataclass(eq=False)
class Text(Box):
    keep: int = 64
    value: bytes = b""

    def cells(self, view, value):
        font, cells = view.font, []
        for character in value.split(b"\0")[0].decode(errors="replace"):
            if character == "\n":
                cells.append(BREAK)
            elif unicodedata.category(character) == "Cc":
                cells.append(font.blank)
            elif unicodedata.combining(character):
                pass
            elif not character.isascii() and character not in view.document.alphabet:
                cells += font.cells("?")
            elif font.cells(character)[0] in font.in_rom:
                cells += font.cells(character)
            else:
                cells.append(Letter(font.cells(character)[0], font.stand_in(character)))
        return cells[: self.keep] if self.scroll else cells


@dataclass(eq=False)
class Choice(Box):
    options: list = field(default_factory=list)  # each a Message or a Glyph
    value: int = 0

    def cells(self, view, value):
        if value not in range(len(self.options)):
            return []
        option = self.options[value]
        return option.draw(view)[0] if isinstance(option, Glyph) else view.font.text(option.text(view.language))


@dataclass(eq=False)
class Screen:
    name: str
    rows: int
    things: list  # of (column, row, thing)
    marker: object = None  # a list's: a Glyph, or a character
    cursor: tuple = None  # column, row, and "cursor" or "blink"


@dataclass
class Panel:
    name: str
    columns: int
    rows: int
    height: int = 8
    split: bool = False

    def controller(self, row):
        return int(self.columns * self.rows > 80 and row >= 2)

    def address(self, column, row):
        if self.split:
            return column // 8 * 0x40 + column % 8
        if self.name == "us2066-20x4":
            return row * 0x20 + column
        return row % 2 * 0x40 + column + (self.columns if row >= 2 and not self.controller(row) else 0)


class View:
    """The state that the calls leave. Time does not wrap here."""

    def __init__(self, document):
        self.document, self.font, self.panel = document, document.font, document.panel
        self.values = {field: field.value for field in document.fields}
        self.since = dict.fromkeys(document.fields, 0)
        self.screen = document.screens[0]
        self.language = self.selected = self.top = self.ms = 0

    def show(self, number):
        if number < len(self.document.screens) and self.document.screens[number] is not self.screen:
            self.screen = self.document.screens[number]
            self.selected = self.top = 0
            self.since = dict.fromkeys(self.since, self.ms)

    def change(self, number, value, kinds):
        field = self.document.fields[number] if number < len(self.document.fields) else None
        if not isinstance(field, kinds):
            return
        if isinstance(field, Box) and field.cells(self, value) != field.cells(self, self.values[field]):
            self.since[field] = self.ms
        self.values[field] = value

    def set(self, number, value):
        self.change(number, value, (Number, Bar, Choice))

    def print(self, number, text):
        self.change(number, text, Text)

    def set_language(self, language):
        if language <= len(self.document.languages) and language != self.language:
            self.language = language
            self.since = dict.fromkeys(self.since, self.ms)

    def list_rows(self):
        return self.screen.rows if self.screen.marker else 0

    def select(self, row):
        self.selected = max(min(row, self.list_rows() - 1), 0)
        self.top = min(max(self.top, self.selected - self.panel.rows + 1), self.selected)

    def expected_cells(self):
        """Each cell by (row, column), in reading order: dots, a Letter or an animated Glyph."""
        cells = {(y, x): self.font.blank for y in range(self.panel.rows) for x in range(self.panel.columns)}
        for column, row, thing in self.screen.things:
            for y, line in enumerate(thing.draw(self), row - self.top):
                cells.update({(y, x): cell for x, cell in enumerate(line, column) if (y, x) in cells})
        if marker := self.screen.marker:
            shape = marker.draw(self)[0] if isinstance(marker, Glyph) else self.font.cells(marker)
            cells[self.selected - self.top, 0] = shape[0]
        return cells

    def picture(self, expected_cells):
        """The dots of each cell, once letters have got the slots that the rest leaves."""
        slots, picture = [set(), set()], {}
        for (row, _), cell in expected_cells.items():
            if not isinstance(cell, Letter) and cell not in self.font.in_rom:
                slots[self.panel.controller(row)].add(cell)
        for position, cell in expected_cells.items():
            taken = slots[self.panel.controller(position[0])]
            if isinstance(cell, Letter):
                if len(taken) < self.font.slots:
                    taken.add(cell.dots)
                cell = cell.dots if cell.dots in taken else cell.stand_in
            picture[position] = cell.dots_at(self.ms) if isinstance(cell, Glyph) else cell
        return picture
