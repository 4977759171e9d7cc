"""Seeded random calls for a document's view. A call is its name and its arguments."""

from documents import ACCENTED, PLAIN
from reference import Bar, Choice, Number, Text

LETTERS = {
    "write": "w", "show": "s", "set": "v", "print": "p", "select": "c", "set_language": "l", "forget": "f",
    "rows": "r", "update": "u", "some": "o", "drain": "d",
}  # fmt: skip
# Outside the alphabet, the ROM's traps, control characters, an accent alone, and broken UTF-8.
ODD = [*map(str.encode, "Ж漢😀\\~{}°ü€アガ\u0301"), b"a\tb", b"a\xffb", b"a\xc5b", b"a\x80b", b"a\xe2\x82b"]


def encoded(calls):
    """The script as driver.inc reads it."""
    script = b""
    for name, *arguments in [*calls, ("end",)]:
        text = arguments[1] if name == "print" else b""
        numbers = [arguments[0], len(text)] if name == "print" else [*arguments, 0, 0][:2]
        script += LETTERS.get(name, "e").encode() + b"".join((n % 2**32).to_bytes(4, "big") for n in numbers) + text
    return script


def initialise(panel):
    """What a library's begin() sends."""
    function_set = 0x38 if panel.rows > 1 or panel.split else 0x34 if panel.height > 8 else 0x30
    # In its extended set: four lines, and eight slots.
    us2066 = [("write", 0, 0x3A), ("write", 0, 0x09), ("write", 0, 0x72), ("write", 1, 0x00)]
    controllers = range(panel.controller(panel.rows - 1) + 1)
    plain = [("write", 2 * i, byte) for i in controllers for byte in (function_set, 0x0C, 0x01, 0x06)]
    return us2066 * panel.name.startswith("us2066") + plain


def scribble(random, panel):
    """The display is initialised anew, and other code fills its slots and writes on it."""
    calls = initialise(panel)
    for i in range(panel.controller(panel.rows - 1) + 1):
        calls += [("write", 2 * i, 0x40), *(("write", 2 * i + 1, random.randrange(32)) for _ in range(64))]
        calls += [("write", 2 * i, 0x81), *(("write", 2 * i + 1, byte) for byte in b"other")]
    return calls


def text(random):
    def word():
        letters = random.choices(random.choice([PLAIN, PLAIN + ACCENTED, ACCENTED]), k=random.choice([1, 2, 3, 5, 8, 19]))
        return "".join(letters).encode() + random.choice(ODD) * (random.random() < 0.2)

    words = [word() for _ in range(random.choice([0, 1, 1, 2, 3, 6, 12]))]
    joined = b"".join(word + random.choice([b" "] * 6 + [b"\n"]) for word in words)[:-1]
    return joined if len(joined) < 250 else word()


def value(random, field):
    if isinstance(field, Choice):
        return random.choice([0, 1, 2, 3] * 4 + [-1, 4, 256, 257, 65537])
    if random.random() < 0.2:
        return random.choice([-1, 1]) * 2 ** random.randrange(31) + random.randrange(-1, 2)
    if isinstance(field, Bar):
        return random.randint(field.min - 1, field.max + 1)
    return random.choice([-1, 1, 1]) * random.randrange(10 ** random.randint(1, min(field.digits + 1, 9)))


def change(random, document, screen):
    kind = random.random()
    shown = [thing for _, _, thing in screen.things if isinstance(thing, (Number, Bar, Choice, Text))]
    if kind < 0.12:
        return "show", random.choice([*range(len(document.screens) + 1), 256])
    if kind < 0.2:
        return "set_language", random.choice([0, 1, 2, 3, 256])
    if kind < (0.5 if screen.marker else 0.22) or not document.fields:
        return "select", random.choice([*range(screen.rows + 1), 256])
    if kind > 0.97:
        # Often a field of the wrong kind, or none.
        number = random.choice([*range(len(document.fields) + 1), 256])
        return random.choice([("set", number, 1), ("print", number, b"x")])
    field = random.choice(shown if shown and random.random() < 0.9 else document.fields)
    number = document.fields.index(field)
    return ("print", number, text(random)) if isinstance(field, Text) else ("set", number, value(random, field))


def script(document, rounds, update, ms=0):
    """`update` gives the calls that follow each round of changes, from the generator and the time."""
    random, screen = document.random, document.screens[0]
    calls = [*initialise(document.panel), ("show", 0), ("update", ms)]
    for _ in range(rounds):
        for _ in range(random.choice([0, 1, 1, 1, 2, 5])):
            calls += [change(random, document, screen)] * random.choice([1, 1, 2])
            if calls[-1][0] == "show" and calls[-1][1] < len(document.screens):
                screen = document.screens[calls[-1][1]]
                calls.append(("rows",))
        if random.random() < 0.02:
            calls += [*scribble(random, document.panel), ("forget",)]
        ms += random.choice([0, 1, 69, 130, 299, 300, 1000, 70001 * (random.random() < 0.1)])
        calls += update(random, ms)
    return calls + [("update", ms)]


def whole(random, ms):
    return [("update", ms)] * random.choice([1, 1, 2])


def in_parts(random, ms):
    return [("drain", ms, random.randint(1, 13))]


def interrupted(random, ms):
    return [("some", ms, random.randint(1, 13))] * random.randint(1, 3) + [("some", ms, 0)] + [("update", ms)] * (random.random() < 0.2)


def mixed(random, ms):
    return random.choice([whole, in_parts, interrupted])(random, ms)
