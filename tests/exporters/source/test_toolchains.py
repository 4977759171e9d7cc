"""Python, Rust, assembler, BDF and JSON output, through the programs that read them."""

import json
import re
import runpy
import sys
import unittest

import harness
from exporting import HEART, HERE, HOSTILE, HOSTILE_GLYPHS, HOSTILE_NAMES, HOSTILE_ROWS, MENUS, WIDE
from exporting import Case, glyphs, initialise, noise

HOSTILE_ROWS_OF_DOTS = list(HOSTILE_GLYPHS.values())


class Python(Case):
    def check_screens(self, interpreter, format):
        self.write("fake_libraries.py", (HERE / "fake_libraries.py").read_text())
        for name, text in {**MENUS, "hostile": HOSTILE}.items():
            with self.subTest(format=format, panel=name):
                self.export_to("menu.py", text, format)
                screens = [page["name"] for page in self.pages()]
                length, lines = self.lines()
                sent = self.run_program(interpreter, "fake_libraries.py", format, length, lines, *screens)
                # Of these libraries, only RPLCD can set the tall font up by itself.
                start = initialise(lines, tall=name == "5x11" and format == "rplcd")
                self.assertEqual(self.glass(start + sent.out)[1:], list(map(self.preview, screens)))

    def test_modules_show_what_the_preview_shows(self):
        for format in ("micropython", "circuitpython", "rplcd"):
            self.check_screens(sys.executable, format)

    def test_module_runs_under_micropython(self):
        self.check_screens(harness.conda_tool("micropython"), "micropython")

    def test_glyphs_are_bytes_under_their_own_names(self):
        module = runpy.run_path(str(self.export_to("menu.py", MENUS["16x2"], "rplcd")))
        self.assertEqual(module["heart"], bytes(HEART))
        self.assertEqual(module["link"], (bytes(noise(1)), bytes(noise(2))))
        self.assertEqual((module["pulse_f2"], module["pulse_ms"]), (bytes(noise(4)), (400, 200)))

    def test_hostile_names_each_keep_their_glyph(self):
        module = runpy.run_path(str(self.export_to("menu.py", HOSTILE, "rplcd")))
        found = [list(value) for value in module.values() if isinstance(value, bytes)]
        self.assertEqual(found[: len(HOSTILE_GLYPHS)], HOSTILE_ROWS_OF_DOTS)

    def test_prefix_comes_only_when_asked_for(self):
        result = self.export(MENUS["16x2"], "rplcd", "--prefix", "icon")
        self.assertIn("\nicon_heart = ", result.out)


class Rust(Case):
    def values(self, text, *expressions):
        module = self.export_to("menu.rs", text, "rust").read_text()
        expressions = expressions or re.findall(r"const (\w+): \[u8; 8\]", module)
        prints = "".join(f'println!("{{:?}}", menu::{each});\n' for each in expressions)
        self.write("main.rs", f'mod menu {{ include!("menu.rs"); }}\nfn main() {{\n{prints}}}\n')
        self.run_program("/usr/bin/rustc", "-Dwarnings", "main.rs")
        out = self.run_program("./main").out.replace("None", "null")
        return [json.loads(re.sub(r"Some|[()]", "", line)) for line in out.splitlines()]

    def test_constants_hold_the_glyphs_and_screens(self):
        for text, height in ((WIDE, 8), (MENUS["5x11"], 11)):
            found = self.values(
                text, "BELL", "LINK[1]", "PULSE_MS", "SCREEN_HOME_ROWS", "SCREEN_HOME_SLOTS"
            )
            page = self.pages()[0]
            self.assertEqual(
                found, [noise(5, height), noise(2, height), [400, 200], page["codes"], page["slots"]]
            )

    def test_hostile_names_and_text_build_without_std(self):
        self.assertEqual(self.values(HOSTILE)[: len(HOSTILE_GLYPHS)], HOSTILE_ROWS_OF_DOTS)
        self.write("lib.rs", "#![no_std]\npub mod menu;\n")
        self.run_program("/usr/bin/rustc", "-Dwarnings", "--crate-type=lib", "lib.rs")


class Assembler(Case):
    def expected(self, text, padded):
        """Every glyph, then each screen's rows and CGRAM image."""
        tall = "cell 5x11" in text
        lines = self.export(text, "hex").out.splitlines()
        image = b"".join(bytes.fromhex(line.rsplit(":", 1)[1]) + bytes(tall and padded) for line in lines)
        for page in self.pages():
            image += b"".join(map(bytes, page["codes"]))
            image += self.export(text, "bin", "--screen", page["name"]).stdout
        return image

    def check(self, format, name, commands, output, padded=False):
        for text in (MENUS["5x11"], WIDE, HOSTILE):
            self.export_to(name, text, format)
            for command in commands:
                self.run_program(*command.split())
            self.run_program("objcopy", "-I", "ihex", "-O", "binary", output, "menu.bin")
            self.assertEqual((self.folder / "menu.bin").read_bytes(), self.expected(text, padded))

    def test_avra_assembles_the_bytes(self):
        self.write("main.asm", '.device ATmega328P\n.cseg\n.include "menu.inc"\n')
        self.check("asm", "menu.inc", ["avra -o main.hex main.asm"], "main.hex", padded=True)

    def test_sdas8051_assembles_the_bytes(self):
        self.write("main.asm", '.area CSEG (CODE)\n.include "menu.inc"\n')
        commands = ["sdas8051 -o main.asm", "sdld -i main.ihx main.rel"]
        self.check("asm", "menu.inc", commands, "main.ihx")

    def test_gnu_as_assembles_the_bytes(self):
        for tools in ("", "avr-"):
            commands = [f"{tools}as menu.s -o menu.o", f"{tools}objcopy -j .text -O ihex menu.o a.hex"]
            self.check("gas", "menu.s", commands, "a.hex")


class Font(Case):
    def test_bdftopcf_takes_the_font_and_its_dots_come_back(self):
        self.export_to("menu.bdf", HOSTILE, "bdf")
        self.assertEqual(self.run_program("bdftopcf", "-o", "menu.pcf", "menu.bdf").err, "")
        # PCF pads each row to four bytes.
        rows = b"".join(bytes([row << 3, 0, 0, 0]) for row in sum(HOSTILE_ROWS_OF_DOTS, []))
        self.assertIn(rows, (self.folder / "menu.pcf").read_bytes())

    def test_glyphs_without_a_character_take_free_private_ones(self):
        text = glyphs({"a": HEART, "b char=♥": HEART, "c char=U+E001": HEART, "d": HEART})
        found = re.findall(r"ENCODING (\d+)", self.export(text, "bdf").out)
        self.assertEqual(list(map(int, found)), [0xE000, 0x2665, 0xE001, 0xE002])

    def test_font_without_glyphs_is_refused(self):
        self.assertIn("at least one glyph", self.export("cgram 1\n", "bdf", status=1).err)


class Json(Case):
    def test_whole_document_is_there(self):
        text = MENUS["16x2"].replace("glyph heart", "glyph heart char=♥ slot=7")
        text += "field big big height=2\nfield level hbar length=4 steps=2 max=9 value=3\n"
        document = json.loads(self.export(text, "json").out)
        self.assertEqual(
            [document[key] for key in ("cgram", "panel", "rom", "cell")], [1, "1602a", "a00", "5x8"]
        )
        self.assertEqual(
            document["glyphs"],
            [
                {"name": "heart", "char": "♥", "slot": 7, "rows": HEART},
                {"name": "bell", "rows": noise(5)},
                {"name": "link", "size": [2, 1], "frames": [{"ms": 250, "cells": [noise(1), noise(2)]}]},
                {
                    "name": "pulse",
                    "frames": [{"ms": 400, "cells": [noise(3)]}, {"ms": 200, "cells": [noise(4)]}],
                },
            ],
        )
        number = {"digits": 3, "zeros": False}
        self.assertEqual(
            document["fields"],
            [
                {"name": "temp", "kind": "number", "value": 215, "decimals": 1, **number},
                {"name": "big", "kind": "big", "value": 0, "decimals": 0, "height": 2, **number},
                {"name": "level", "kind": "hbar", "value": 3, "length": 4, "steps": 2, "max": 9},
            ],
        )
        self.assertEqual(
            document["screens"][1]["cursor"],
            {"column": 2, "row": 1, "underline": True, "blink": False},
        )
        self.assertEqual(bytes(document["pages"][0]["codes"][0][:9]), b"21.5\xdfC \x071")
        self.assertEqual(document["pages"][0]["slots"][7], HEART)

    def test_hostile_names_and_text_come_back_as_typed(self):
        document = json.loads(self.export(HOSTILE, "json").out)
        self.assertEqual([each["name"] for each in document["glyphs"]][:-2], HOSTILE_NAMES)
        self.assertEqual(document["screens"][1]["rows"], HOSTILE_ROWS)


if __name__ == "__main__":
    unittest.main()
