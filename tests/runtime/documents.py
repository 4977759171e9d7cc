"""Seeded random documents, with the text of their files."""

import random

from font import Font, drawing
from reference import Bar, Choice, Glyph, Message, Number, Panel, Screen, Text

PANELS = {
    panel.name: panel
    for panel in (
        Panel("16x2", 16, 2),
        Panel("20x4", 20, 4),
        Panel("16x4", 16, 4),
        Panel("40x4", 40, 4),
        Panel("16x1-split", 16, 1, split=True),
        Panel("16x1-linear", 16, 1, height=11),
        Panel("us2066-20x4", 20, 4),
    )
}
FEATURES = ["number", "big", "bar", "text", "choice", "scroll", "wrap", "list", "language", "animation", "cursor"]
PLAIN = "abcdehiknorstu"
ACCENTED = "ąćęłńśźżčřšůě"
ALIGNS = ["left", "center", "right"]


class Document:
    def __init__(self, seed, panel="16x2", features=FEATURES, rom="a00"):
        self.random = random.Random(f"{seed} {panel} {features}")
        self.panel, self.features, self.rom = PANELS[panel], features, rom
        self.font = Font(rom, self.panel.height)
        self.alphabet = ACCENTED + "°ü€" + "アガ" * (rom == "a00")
        self.languages = ["cs", "pl"] if "language" in features else []
        self.messages = {}
        self.glyphs = [self.glyph(f"g{i}", 1) for i in range(10)]
        if "animation" in features:
            self.glyphs += [self.glyph(f"moving{i}", i + 2) for i in range(3)]
        makers = {"number": self.number, "bar": self.bar, "text": self.text_field, "choice": self.choice}
        if self.panel.rows > 1:
            makers["big"] = self.big
        self.fields = [make(f"{kind}{i}") for kind, make in makers.items() if kind in features for i in range(3)]
        self.random.shuffle(self.fields)
        self.screens = [self.screen(f"s{i}", is_list="list" in features and i % 3 == 1) for i in range(6)]

    def chance(self, feature, probability=0.5):
        return feature in self.features and self.random.random() < probability

    def glyph(self, name, frames):
        def dots():
            return bytes(self.random.randrange(32) for _ in range(self.panel.height))

        return Glyph(name, [(dots(), self.random.choice([1, 70, 300, 1000])) for _ in range(frames)])

    def word(self, longest):
        letters = self.random.choices(PLAIN, k=self.random.randint(min(2, longest), longest))
        if self.random.random() < 0.4:
            letters[self.random.randrange(len(letters))] = self.random.choice(ACCENTED)
        return "".join(letters)

    def message(self, make_text, columns=0, align="left"):
        own = next(text for text in iter(make_text, None) if text not in self.messages)
        texts = [own, *(make_text() if self.random.random() < 0.8 else None for _ in self.languages)]
        self.messages[own] = Message(texts, columns, align)
        return self.messages[own]

    def number(self, name, most_digits=10, height=0):
        digits = self.random.randint(1, most_digits if self.random.random() < 0.3 else 4 - (height > 0))
        colon = 3 <= digits <= 5 and self.random.random() < 0.3
        decimals = 2 if colon else self.random.choice([0, self.random.randrange(digits)])
        align = self.random.choice(ALIGNS)
        return Number(name, digits, decimals, self.random.random() < 0.3, colon, align, height, self.random.randrange(9))

    def big(self, name):
        return self.number(name, 4, self.random.choice([2, self.panel.rows]))

    def bar(self, name):
        upright = self.random.random() < 0.4
        lowest = self.random.choice([0, 0, -40, 900])
        highest = max(lowest, 0) + self.random.choice([1, 7, 100, 255, 1023, 60000])
        length = self.random.randint(1, self.panel.rows if upright else 12)
        return Bar(name, upright, length, self.random.randint(1, self.font.slots // 2 + 1), lowest, highest, max(lowest, 1))

    def box(self):
        rows = self.random.randint(1, self.panel.rows) if self.chance("wrap") else 1
        scroll = self.random.choice([1, 130, 300]) if self.chance("scroll") else 0
        return self.random.randint(4, self.panel.columns - 2), rows, self.random.choice(ALIGNS), scroll

    def text_field(self, name):
        return Text(name, *self.box(), self.random.choice([64, 90]), self.random.choice(["", self.word(4)]).encode())

    def choice(self, name):
        columns, rows, align, scroll = self.box()
        if self.random.random() < 0.3:
            return Choice(name, 1, options=self.random.sample(self.glyphs, 3))

        def words():
            count = self.random.randint(1, 3 if scroll else rows)
            return " ".join(self.word(min(columns, 6)) for _ in range(count))

        options = [self.message(words) for _ in range(4)]
        return Choice(name, columns, 1 if scroll else rows, align, scroll, options, self.random.randrange(4))

    def slots_of(self, thing):
        """No fewer than it can need."""
        if isinstance(thing, Message):
            return max(sum(not character.isascii() for character in text or "") for text in thing.texts)
        if isinstance(thing, Choice):
            return max(map(self.slots_of, thing.options))
        if isinstance(thing, Number):
            return 4 * (thing.height > 0)
        return thing.steps if isinstance(thing, Bar) else int(isinstance(thing, Glyph))

    def screen(self, name, is_list):
        panel = self.panel
        screen = Screen(name, panel.rows + is_list * self.random.randint(1, 5), [])
        if is_list:
            screen.marker = self.random.choice([">", self.random.choice(self.glyphs)])
        elif self.chance("cursor", 0.4):
            position = self.random.randrange(panel.columns), self.random.randrange(panel.rows)
            screen.cursor = *position, self.random.choice(["cursor", "blink"])
        taken = {(0, y) for y in range(screen.rows) if is_list}
        slots = [0] * screen.rows

        def put(thing, x, y):
            cells = {(x + dx, y + dy) for dx in range(thing.columns) for dy in range(thing.rows)}
            more = [count + self.slots_of(thing) * (row in range(y, y + thing.rows)) for row, count in enumerate(slots)]
            busiest = max(sum(more[top : top + panel.rows]) for top in range(screen.rows))
            fits = x + thing.columns <= panel.columns and (thing.rows == 1 or not is_list) and not cells & taken
            if fits and busiest + is_list <= self.font.slots:
                screen.things.append((x, y, thing))
                taken.update(cells)
                slots[:] = more

        def put_anywhere(thing):
            x = self.random.randint(0, panel.columns - thing.columns)
            put(thing, x, self.random.randint(0, screen.rows - thing.rows))

        # Large things first, or they would seldom find room.
        for thing in self.fields:
            if self.random.random() < (0.5 if isinstance(thing, Text) else 0.15 * (thing.rows > 1)):
                put_anywhere(thing)
        for y in range(screen.rows):
            kind = self.random.random()
            if kind < 0.1 and not is_list:
                put(self.message(lambda: self.word(8), panel.columns, self.random.choice(ALIGNS)), 0, y)
            elif kind < (0.9 if is_list else 0.3):
                put(self.message(lambda: self.word(4), 5), int(is_list), y)
        for _ in range(12 * screen.rows):
            put_anywhere(self.random.choice(self.fields if self.fields and self.random.random() < 0.8 else self.glyphs))
        return screen

    def files(self):
        """By name: menu.cgram, and a .po file for each language."""
        lines = ["cgram 1", f"panel {self.panel.name}", f"rom {self.rom}", f"cell 5x{self.panel.height}"]
        lines += [f'alphabet "{self.alphabet}"'] * ("text" in self.features)
        lines += [f"language {tag} {tag}.po" for tag in self.languages]
        for glyph in self.glyphs:
            frames = (f"frame {ms}ms\n" * (len(glyph.frames) > 1) + drawing(dots) for dots, ms in glyph.frames)
            lines.append(f"glyph {glyph.name}\n{''.join(frames)}")
        lines += [f"field {field.name} {options_of(field)}" for field in self.fields]
        lines += map(text_of, self.screens)
        files = {"menu.cgram": "\n".join(lines) + "\n"}
        for i, tag in enumerate(self.languages, 1):
            files[f"{tag}.po"] = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n' + "".join(
                f'\nmsgid "{own}"\nmsgstr "{message.texts[i] or ""}"\n' for own, message in self.messages.items()
            )
        return files


def typed(thing):
    return thing.texts[0] if isinstance(thing, Message) else f"{{{thing.name}}}"


def options_of(field):
    if isinstance(field, Number):
        kind = f"big height={field.height}" if field.height else "number"
        point = "colon" if field.colon else f"decimals={field.decimals}"
        return f"{kind} digits={field.digits} {point}{' zeros' * field.zeros} align={field.align} value={field.value}"
    if isinstance(field, Bar):
        kind = "vbar" if field.upright else "hbar"
        return f"{kind} length={field.length} steps={field.steps} min={field.min} max={field.max} value={field.value}"
    box = f"length={field.columns} rows={field.rows} align={field.align}" + f" scroll={field.scroll}ms" * (field.scroll > 0)
    if isinstance(field, Text):
        return f'text {box}{f" keep={field.keep}" * (field.scroll > 0)} value="{field.value.decode()}"'
    return f"choice {box} value={field.value}" + "".join(f'\n"{typed(option)}"' for option in field.options)


def text_of(screen):
    heading = f"\nscreen {screen.name}"
    if screen.marker:
        heading += " list" + (f" marker={typed(screen.marker)}" if isinstance(screen.marker, Glyph) else "")
    if screen.cursor:
        heading += f" {screen.cursor[2]}={screen.cursor[0] + 1},{screen.cursor[1] + 1}"
    rows, ends = [""] * screen.rows, [0] * screen.rows
    for x, y, thing in sorted(screen.things, key=lambda entry: entry[0]):
        text = typed(thing)
        if isinstance(thing, Message):
            spare = thing.columns - len(text)
            text = (" " * {"left": 0, "center": spare // 2, "right": spare}[thing.align] + text).ljust(thing.columns)
        rows[y] += " " * (x - ends[y]) + text
        ends[y] = x + thing.columns
    return heading + "".join(f'\n"{row.rstrip()}"' for row in rows)
