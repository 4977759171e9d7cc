"""cgram's own JSON holds the whole document."""

import json
import unittest

from harness import SOURCE
from import_case import BELL, HEART, SAMPLES, Case, dots

RELEASED = SOURCE / "tests/compatibility/version-1"
HEAD = "cgram 1\npanel 20x4\nrom a02\ncell 5x8\ncolors black-on-yellow-green\n"

# It is laid out as cgram writes a document, so it must come back byte for byte.
DOCUMENT = """// Licence

cgram 1
// The front panel
panel 20x4
rom a02
cell 5x8
colors black-on-yellow-green
alphabet cs "€♥"
// Czech
language cs lang/cs.po capitals

// --- Icons ---

// Beats "once" \\ \x7f \x85 \u2028 🔔
glyph heart char=♥ slot=7
{heart}

glyph link size=2x1
{link}

glyph slow
frame 900ms
{bell}

glyph pulse
frame 400ms
{heart}
    // then
frame 200ms
{bell}

field temp number digits=4 decimals=1 value=-215 align=left zeros

field clock big digits=4 colon zeros

field level hbar length=10 min=-10 max=50 steps=2 value=30

field title text length=20 rows=2 align=center value="Píseň {{1}}"

field song text length=8 scroll=300ms keep=40

field mode choice value=1
"Off"
// warm
"{{heart}} On"

screen home cursor=2,3
"{{temp}}°C ♥ {{link}} {{pulse}}"
// second row
"[{{level}}]"

screen menu list marker="{{slow}}"
" A"
" B"
" C"
" D"
" E"
// The end
""".format(
    heart="\n".join(dots(HEART)),
    bell="\n".join(dots(BELL)),
    link="\n".join(map(" ".join, zip(dots(HEART), dots(BELL)))),
)


class WholeDocument(Case):
    def through_json(self, text):
        self.write("a.cgram", text)
        self.export = self.cgram("export", "a.cgram", "-f", "json", "-o", "a.json")
        self.json = json.loads((self.folder / "a.json").read_text())
        return self.cgram("import", "a.json").out

    def test_everything_comes_back(self):
        self.write("lang/cs.po", 'msgid "Off"\nmsgstr "Vyp"\n')
        self.assertEqual(self.through_json(DOCUMENT), DOCUMENT)

    def test_it_may_be_saved_as_other_programs_and_people_do(self):
        text = self.through_json(DOCUMENT.replace("language cs lang/cs.po capitals\n", ""))
        plain = json.dumps(self.json, indent=1)
        self.json["screens"][0]["marker"] = None
        for name, saved in {
            "reversed": json.dumps(dict(reversed(self.json.items()))),
            "fenced": f"```json\n{plain}\n```",
            "commented": "// mine\n" + plain.replace(' "glyphs"', ' // art\n "glyphs"'),
            "floats": json.dumps(json.loads(plain, parse_int=float)),
        }.items():
            self.assertEqual(self.cgram("import", "-", input=saved).out, text, name)

    def test_a_document_needs_no_glyph(self):
        text = HEAD + "\nfield n number digits=2\n"
        self.assertEqual(self.through_json(text), text)

    def test_a_comment_keeps_its_place_in_a_glyph_without_cursor_rows(self):
        rows = "".join(row + "\n" for row in dots(HEART[:7]))
        text = self.through_json(f"{HEAD}glyph a size=1x2\nframe\n{rows}{rows}// two\nframe\n{rows}// low\n{rows}")
        self.assertIn("// two\nframe", text)
        self.assertIn("// low\n" + rows, text)

    def test_a_comment_that_is_not_utf_8_gets_a_warning(self):
        self.assertIn("// Größe", self.through_json((HEAD + "// Größe\n").encode("cp1252")))
        self.assertIn("warning: JSON must be UTF-8", self.export.err)

    def test_only_what_the_first_release_would_misread_raises_the_version(self):
        for lines, version in [
            ("// a\nfield n number", 1), ("field n number align=left", 2), ("field n number colon", 2),
            ("field n hbar min=5", 2), ("field n text", 2), ('screen s list\n" a"', 2), ("alphabet cs", 2),
        ]:  # fmt: skip
            self.through_json(HEAD + lines)
            self.assertEqual(self.json["cgram"], version, lines)

    def test_what_the_first_release_wrote_opens_whole(self):
        self.write("small.rom", (RELEASED / "small.rom").read_bytes())
        for name in "everything", "fields", "tall":
            path = self.write("a.json", (SAMPLES / "version-1" / f"{name}.json").read_bytes())
            released = json.loads(path.read_text())
            again = json.loads(self.cgram("export", path, "-f", "json").out)
            del released["pages"], again["pages"]
            self.assertEqual(again, released)


class RomFiles(Case):
    def setUp(self):
        super().setUp()
        self.write("board/roms/my.rom", (RELEASED / "small.rom").read_bytes())
        self.write("board/a.cgram", "cgram 1\nrom roms/my.rom\nglyph bell\n" + "\n".join(dots(BELL)))

    def test_it_is_found_beside_the_json_file(self):
        self.write("roms/my.rom", "not this one")
        self.cgram("export", "board/a.cgram", "-f", "json", "-o", "board/a.json")
        self.assertIn("rom ./board/roms/my.rom\n", self.cgram("import", "board/a.json").out)

    def test_it_is_named_from_where_the_json_file_is_saved(self):
        self.write("build/other", "")
        self.cgram("export", "board/a.cgram", "-f", "json", "-o", "build/a.json")
        self.assertEqual(json.loads((self.folder / "build/a.json").read_text())["rom"], "../board/roms/my.rom")
        self.cgram("check", "build/a.json")

    def test_the_working_folder_is_tried_next(self):
        self.write("board/a.json", '{"cgram": 1, "rom": "board/roms/my.rom"}')
        self.assertIn("rom ./board/roms/my.rom\n", self.cgram("import", "board/a.json").out)

    def test_a_missing_one_is_named_where_it_belongs(self):
        message = self.refusal("board/a.json", '{"cgram": 1, "rom": "lost.rom"}')
        self.assertIn('board/a.json:1:1: error: there is no ROM file "board/lost.rom"', message)


class Faults(Case):
    def test_escapes_of_characters_past_16_bits_are_joined(self):
        text = json.dumps({"cgram": 1, "glyphs": [{"name": "a\\", "char": "🔔", "rows": BELL}]})
        self.assertEqual(self.read("a.json", text), [("a\\", [BELL], {"char": "🔔"})])

    def test_each_is_refused_at_its_place(self):
        for body, message in [
            ("3", "from a newer cgram"),
            ('1, "glyphs": [{"char": "ab"}]', "one character"),
            ('1, "glyphs": [{"frames": [{"cells": []}]}]', 'expected "cells"'),
            ('1, "fields": [{"kind": "dial"}]', '"dial" is not a kind of field'),
            ('1, "fields": [{"name": "n", "kind": "number", "digits": 99}]', "digits"),
            ('2, "fields": [{"name": "n", "kind": "text", "align": "top"}]', "left, center or right"),
            ('2, "fields": [{"name": "n", "kind": "number", "colon": 1}]', "true or false"),
            ('2, "fields": [{"name": "n", "kind": "choice"}]', "choice"),
            ('2, "screens": [{"name": "s", "rows": [["a"]]}]', "a row must be a string"),
            ('2, "alphabet": ["cs"]', '"alphabet" must be a string'),
            ('2, "languages": [{"tag": "cs", "file": "a"}, {"tag": "CS", "file": "b"}]', "already"),
            ('1, "comments": [{"text": "// a\\nglyph b"}]', "must start with //"),
            ('1, "comments": [{"text": "// a\\rglyph b"}]', "must start with //"),
            ('1, "comments": [{"text": "// a", "on": "glyph", "name": "b"}]', 'no "glyph b"'),
            ('1, "comments": [{"text": "// a", "on": "cgram"}, {"text": "// b", "on": "cgram"}]', "join"),
            ('1, "a": &a 1, "b": *a', "not valid JSON"),
        ]:
            with self.subTest(body):
                error = self.refusal("a.json", f'{{"cgram": {body}}}')
                self.assertRegex(error, r"^a\.json:1:\d+: error: ")
                self.assertIn(message, error)


if __name__ == "__main__":
    unittest.main()
