"""Nothing is misread without a word, and whatever import writes can be read."""

import random
import unittest

from harness import SOURCE
from import_case import BELL, HEART, SAMPLES, Case, dots
from test_fonts import bdf
from test_images import saved, sheet

GLYPH = "glyph bell\n" + "\n".join(dots(BELL)) + "\n"
ROM = SOURCE / "tests/compatibility/version-1/small.rom"


def in_conflict(text, line, markers=("<<<<<<< HEAD", "=======", ">>>>>>> their branch")):
    lines = text.splitlines()
    lines[line : line + 1] = [markers[0], lines[line], markers[1], lines[line], *markers[2:]]
    return "\n".join(lines) + "\n"


class Conflicts(Case):
    def test_one_is_named_in_every_kind_of_text(self):
        texts = {path.stem: path.with_suffix("").read_text() for path in SAMPLES.glob("*.hex")}
        texts["a.cgram"] = "cgram 1\n" + GLYPH
        texts["a.json"] = '{"cgram": 1,\n"glyphs": []}'
        texts["a.pbm"] = "P1\n5 8\n" + "00100\n" * 8
        texts["a.xbm"] = saved(sheet([HEART]).convert("1"), "XBM").decode()
        texts["a.lcd"] = f"\x1b[LG3{bytes(HEART).hex()};\n" * 2
        for name, text in texts.items():
            for line, encoding, end in (0, "utf-8", "\n"), (1, "utf-8", "\r\n"), (1, "utf-16", "\r\n"):
                if (name, encoding) == ("a.lcd", "utf-16"):
                    continue  # the escapes are bytes
                with self.subTest(name, line=line, encoding=encoding):
                    content = in_conflict(text, line).replace("\n", end).encode(encoding)
                    self.assertIn(f"{name}:{line + 1}:1: error: a merge conflict", self.refusal(name, content))

    def test_one_is_named_in_a_rom_file(self):
        self.write("a.rom", in_conflict(ROM.read_text(), 2))
        self.assertIn("a.rom:3:1: error: a merge conflict", self.refusal("a.cgram", "cgram 1\nrom a.rom\n"))

    def test_one_that_is_half_resolved_or_has_longer_markers_is_named(self):
        for markers in ("<<<<<<< HEAD", "======="), ("=======", ">>>>>>> b"), ("<" * 9, "=" * 9, ">" * 9):
            self.assertIn("merge conflict", self.refusal("a.c", in_conflict(f"x = {HEART}", 0, markers)))

    def test_rules_and_arrows_in_a_comment_are_not_a_conflict(self):
        comment = "/*\n<<<<<<< ICONS >>>>>>>\n=======\n>>>>>>>>>>>>\n<<<<<<<\n====================\n*/"
        self.assertEqual(self.cells("a.c", f"{comment}\nx = {HEART};"), [HEART])


class Comments(Case):
    def test_one_that_is_not_utf_8_keeps_its_bytes(self):
        text = ("// Колокольчик\ncgram 1\n\n  // Звонок\n" + GLYPH).encode("cp1251")
        self.write("a.cgram", text)
        self.cgram("import", "a.cgram", "-o", "b.cgram")
        self.assertEqual((self.folder / "b.cgram").read_bytes(), text)


class ReadBack(Case):
    def assert_accepted_or_explained(self, name, content, *flags):
        """Returns whether check accepts the result."""
        self.write(name, content)
        imported = self.cgram("import", name, *flags, "-o", "out.cgram", status=None)
        if imported.returncode:
            self.assertIn("error: ", imported.err)
            return False
        checked = self.cgram("check", "out.cgram", status=None)
        self.assertEqual(checked.returncode != 0, "cgram check will refuse" in imported.err, checked.err)
        return checked.returncode == 0

    def test_random_fonts_are_accepted(self):
        chance = random.Random(14)
        # Unicode treats most of these as another one.
        codes = [*b";K`abcdefghij", 0xB7, 0xC5, 0x2B9, 0x300, 0x340, 0x374, 0x37E, 0x387, 0x3A9, 0x3AC, 0x958,
                 0x1F71, 0x1FEF, 0x2000, 0x2002, 0x2126, 0x212A, 0x212B, 0xFB1D, 0xFE0F, 0xFEFF]  # fmt: skip
        for _ in range(30):
            letters = {code: [chance.randrange(1, 32) for _ in range(8)] for code in chance.sample(codes, chance.randint(2, 30))}
            chosen = ["--chars", ",".join(f"U+{code:04X}" for code in letters)] * chance.randrange(2)
            self.assertTrue(self.assert_accepted_or_explained("a.bdf", bdf(letters), *chosen))

    def test_damaged_samples_with_any_flags_are_accepted_or_explained(self):
        chance = random.Random(15)
        inputs = [(path.stem, path.with_suffix("").read_bytes()) for path in sorted(SAMPLES.glob("*.hex"))]
        inputs += [(path.name, path.read_bytes()) for path in sorted(SAMPLES.glob("version-1/*"))]
        inputs += [("a.png", saved(sheet([[chance.randrange(32) for _ in range(8)] for _ in range(12)], across=4)))] * 4
        flags = [[], ["--cell", "5x11"], ["--panel", "8x1"], ["--cut", "sprite"], ["--fit", "5x3"]]
        self.write("small.rom", ROM.read_bytes())
        outcomes = []
        for name, content in inputs * 4:
            at = chance.randrange(len(content))
            if not name.endswith(".png"):
                content = content[:at] + chance.choice([b"", b"1", b"\n", b",9"]) + content[at + chance.randrange(3) :]
            with self.subTest(name, content=content):
                outcomes.append(self.assert_accepted_or_explained(name, content, *chance.choice(flags)))
        self.assertEqual(set(outcomes), {False, True})

    def test_what_check_will_refuse_is_said_at_once(self):
        self.read("a.png", saved(sheet([HEART] * 3)), "--fit", "9x1", "--panel", "8x1")
        self.assertIn('warning: cgram check will refuse this file: glyph "a" is 9x1 cells', self.messages)

    def test_a_language_that_check_will_refuse_is_named_too(self):
        self.read("a.cgram", 'cgram 1\nlanguage cs lost.po\nscreen s\n"Hello"\n')
        self.assertRegex(self.messages, "warning: cgram check will refuse this file: .*lost.po")

    def test_a_result_past_the_limit_is_not_written(self):
        row = "|".join("." * 256)
        text = "".join(f"Widget w{i} {{\nRow1 '{row}'\n}}\n" for i in range(1200))
        self.assertIn("past the limit of 16 MiB", self.refusal("a.conf", text, "--from", "lcd4linux"))


if __name__ == "__main__":
    unittest.main()
