"""Reads a preview's dots back as text, with the fonts' own files and without libcgram."""

import sys

import harness

sys.path.insert(0, str(harness.SOURCE / "tests/fonts"))
import drawings  # noqa: E402

DOTS = drawings.font(False) | drawings.rom("a00") | {" ": (drawings.BLANK_ROW,) * 8}
for name, group in drawings.lookalikes().items():
    DOTS.update({name: DOTS[twin] for twin in group if twin in drawings.rom("a00")})
for words, rows in drawings.blocks(drawings.FONTS / "packs/status.cgram", "glyph"):
    DOTS.update({symbol: tuple(rows) for symbol, name in (("🔔", "bell"), ("🔒", "lock")) if words[0] == name})
NAMES = {dots: name for name, dots in sorted(DOTS.items(), reverse=True)}


def po(translations):
    """Keys are a message, or a context and a message. Entry N, from 0, has its msgstr in line 4N + 5."""
    text = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n'
    for key, translation in translations.items():
        context, message = (f'msgctxt "{key[0]}"', key[1]) if isinstance(key, tuple) else ("", key)
        text += f'{context}\nmsgid "{message}"\nmsgstr "{translation}"\n\n'
    return text


def screen(heading, *rows):
    return heading + "\n" + "".join(f'"{row}"\n' for row in rows)


class Case(harness.Case):
    """Each test has one file, t.cgram, on ROM A00."""

    def given(self, body, panel="16x2", translations=None, tag="cs", options=""):
        language = "" if translations is None else f"language {tag} {tag}.po {options}\n"
        self.write("t.cgram", f"cgram 1\npanel {panel}\n{language}{body}")
        self.write(f"{tag}.po", po(translations or {}))
        self.language = ["--language", tag] if language else []

    def shown(self, *flags):
        dots = self.cgram("preview", "t.cgram", *self.language, *flags, "-f", "dots").out
        return ["".join(NAMES.get(cell, "\ufffd") for cell in row).rstrip() for row in drawings.cells(dots)]

    def assert_shows(self, rows, *flags):
        """The rows are in the order of the glass, and blank ones at the bottom may be left out."""
        shown = self.shown(*flags)
        expected = ["".join(NAMES[DOTS[character]] for character in row).rstrip() for row in rows]
        self.assertEqual(shown, expected + [""] * (len(shown) - len(rows)))

    def check(self, *flags, status=1):
        return self.cgram("check", "t.cgram", *flags, status=status).err
