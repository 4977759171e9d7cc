"""The files under fonts/, read without libcgram, to check what it shows."""

import re

from harness import SOURCE

FONTS = SOURCE / "fonts"
BLANK_ROW = "....."


def character(word):
    return chr(int(word[2:], 16)) if re.fullmatch(r"U\+[0-9A-F]+", word) else word


def lines(path):
    return [line for line in path.read_text().splitlines() if line and not line.startswith("//")]


def groups(name):
    return [[character(word) for word in line.split(" ")] for line in lines(FONTS / name)]


def blocks(path, keyword):
    """The words after each keyword, with the rows of dots below them."""
    found = []
    for line in lines(path):
        if line.startswith(keyword + " "):
            found.append((line.split(" ")[1:], []))
        elif line[0] in "#.":
            found[-1][1].append(line)
    return found


def fallback():
    """(character, whether it is the low variant, rows) for each glyph."""
    return [
        (character(words[0].removesuffix("/low")), words[0].endswith("/low"), tuple(rows))
        for path in sorted((FONTS / "fallback").glob("*.cgram"))
        for words, rows in blocks(path, "glyph")
    ]


def font(low):
    """The fallback font as it stands on one of the two baselines."""
    glyphs = fallback()
    usual = {name: rows for name, is_low, rows in glyphs if not is_low}
    if not low:
        return usual
    shifted = {name: (BLANK_ROW, *rows[:7]) for name, rows in usual.items()}
    return shifted | {name: rows for name, is_low, rows in glyphs if is_low}


def rom(name):
    return {
        character(word): (*rows, *[BLANK_ROW] * 8)[:8]
        for words, rows in blocks(FONTS / "roms" / f"{name}.rom", "code")
        for word in words[1:]
    }


def lookalikes():
    return {member: group for group in groups("lookalikes.txt") for member in group}


def cells(dots):
    """The output of `-f dots` as a list of cells for each row."""
    return [
        list(zip(*(line.split(" ") for line in row.splitlines()))) for row in dots.split("\n\n")
    ]
