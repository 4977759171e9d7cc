"""How fixed text draws each character. Run-time text must draw it the same."""

import functools
import subprocess

from harness import CGRAM, dot_row


def cells_of(dots):
    """The rows of cells in a picture of the "dots" format. A cell is its rows as bytes."""
    return [
        [bytes(int(row.replace(".", "0").replace("#", "1"), 2) for row in cell)
         for cell in zip(*map(str.split, block.splitlines()))]
        for block in dots.strip("\n").split("\n\n")
    ]  # fmt: skip


def drawing(bitmap):
    return "".join(dot_row(row) + "\n" for row in bitmap)


@functools.cache
class Font:
    def __init__(self, rom, height):
        self.height = height
        self.slots = 8 if height == 8 else 4
        self.blank = bytes(height)
        self.settings = f"cgram 1\nrom {rom}\npanel " + ("40x4\n" if height == 8 else "16x1-linear\ncell 5x11\n")
        codes = [*range(0x20, 0x100)]
        self.in_rom = {self.blank}
        for start in range(0, len(codes), 16):
            self.in_rom.update(self.preview("".join(f"{{0x{code:02X}}}" for code in codes[start : start + 16]))[0])

    def preview(self, row, glyphs="", *options):
        text = f'{self.settings}{glyphs}screen s\n"{row}"\n'
        done = subprocess.run([CGRAM, "preview", "-", "-f", "dots", *options], input=text.encode(), capture_output=True)
        return cells_of(done.stdout.decode()) if done.returncode == 0 else None

    @functools.cache
    def cells(self, character):
        """One cell, or two for a voiced kana."""
        row = self.preview(character.replace("{", "{{") + "|")[0]
        return row[:1] if row[1] == self.preview("a|")[0][1] else row[:2]

    def text(self, text):
        return [cell for character in text for cell in self.cells(character)]

    @functools.cache
    def stand_in(self, character):
        """What --approximate shows when glyphs take every slot."""
        glyphs = "".join(f"glyph g{i}\n" + drawing([i + 1] + [21] * (self.height - 1)) for i in range(self.slots))
        rows = self.preview(character + "".join(f"{{g{i}}}" for i in range(self.slots)), glyphs, "--approximate")
        return rows[0][0] if rows else self.cells("?")[0]

    @functools.cache
    def big(self, height, character):
        """A big digit's rows of three cells."""
        if character == " ":
            return [[self.blank] * 3] * height
        return [row[:3] for row in self.preview(f"{{big{height}.{'minus' if character == '-' else character}}}")[:height]]
