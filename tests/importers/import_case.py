"""What the importers' tests share: glyphs to look for, and a reading of what cgram made of a file."""

import struct
import zlib
from collections import namedtuple
from pathlib import Path

import harness

SAMPLES = Path(__file__).parent / "samples"

HEART = [0, 10, 31, 31, 14, 4, 0, 0]
BELL = [4, 14, 14, 14, 31, 0, 4, 0]
ARROW = [8, 12, 30, 31, 30, 12, 8, 0]
TALL = [0, 0, 15, 17, 17, 17, 15, 1, 1, 14, 0]

Glyph = namedtuple("Glyph", "name cells options")


def dots(rows):
    return [harness.dot_row(row) for row in rows]


def parse(text):
    """The glyphs of a .cgram text. A glyph's cells are lists of rows, in reading order."""
    height = 11 if "cell 5x11" in text else 8
    found = []
    for line in text.splitlines():
        words = line.split()
        if words[:1] == ["glyph"]:
            found.append((words[1], [], dict(word.split("=", 1) for word in words[2:])))
        elif words and set("".join(words)) <= set(".#"):
            found[-1][1].append([int(w.replace(".", "0").replace("#", "1"), 2) for w in words])
    return [
        Glyph(
            name,
            [
                ([row[column] for row in rows[top : top + height]] + [0])[:height]
                for top in range(0, len(rows), height)
                for column in range(len(rows[0]))
            ],
            options,
        )
        for name, rows, options in found
    ]


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png_header(width, height, depth=8, kind=0, interlaced=False):
    fields = struct.pack(">IIBBBBB", width, height, depth, kind, 0, 0, interlaced)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", fields)


class Case(harness.Case):
    def read(self, name, content, *flags):
        """Imports a file, or standard input for "-". Keeps the messages and the text."""
        if name != "-":
            self.write(name, content)
        result = self.cgram("import", name, *flags, input=content if name == "-" else b"")
        self.messages, self.text = result.err, result.out
        return parse(result.out)

    def cells(self, name, content, *flags):
        return [cell for glyph in self.read(name, content, *flags) for cell in glyph.cells]

    def refusal(self, name, content, *flags):
        self.write(name, content)
        result = self.cgram("import", name, *flags, "-o", "out.cgram", status=1)
        self.assertFalse((self.folder / "out.cgram").exists())
        return result.err
