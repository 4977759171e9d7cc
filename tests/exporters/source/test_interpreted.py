"""Output for programs that Debian does not package, read here by the rules of their sources."""

import configparser
import re
import unittest

import yaml
from exporting import HEART, HOSTILE, HOSTILE_GLYPHS, MENUS, Case, glyphs, initialise, noise

ALL = {**MENUS, "hostile": HOSTILE}
SHORT = {name: text for name, text in ALL.items() if name != "5x11"}


class Target(Case):
    def go_to(self, line, column):
        return f"i {0x80 + line % 2 * 0x40 + line // 2 * self.length + column}\n"

    @staticmethod
    def data(codes):
        return "".join(f"d {code}\n" for code in codes)

    def check(self, format, menus, interpret):
        for name, text in menus.items():
            for screen in ("home", "count" if name == "hostile" else "next"):
                with self.subTest(panel=name, screen=screen):
                    output = self.export(text, format, "--screen", screen).stdout
                    self.length, lines = self.lines()
                    self.rows = 1 if name == "split" else lines
                    script = initialise(lines) + interpret(output) + "dots\n"
                    self.assertEqual(self.glass(script), [self.preview(screen)])


class DevLcd(Target):
    def interpret(self, stream):
        # The kernel runs two lines only where the device tree gives more than one row.
        function = 0x38 if self.rows > 1 else 0x30
        script, control = f"i {function}\n", 0x0F
        for token in re.findall(rb"\x1b\[L(?:[Gx][^;]*;|.)|.", stream, re.S):
            command = token[3:].decode()
            if token == b"\f":
                script += "i 1\n"
            elif not command:
                self.assertNotIn(token, b"\b\t\n\r\x1b")
                script += self.data(token)
            elif match := re.fullmatch(r"G([0-7])(\w{16});", command):
                script += f"i {0x40 + 8 * int(match[1])}\n" + self.data(bytes.fromhex(match[2]))
            elif match := re.fullmatch(r"x(\d+)y(\d);", command):
                script += self.go_to(int(match[2]), int(match[1]))
            elif command in "NnFf":
                bit = {"n": 8, "f": 4}[command.lower()]
                function = function | bit if command.isupper() else function & ~bit
                script += f"i {function}\n"
            else:
                bit = {"d": 4, "c": 2, "b": 1}[command.lower()]
                control = control | bit if command.isupper() else control & ~bit
                script += f"i {control}\n"
        return script

    def test_escapes_show_what_the_preview_shows(self):
        self.check("devlcd", ALL, self.interpret)

    def test_a_panel_with_other_row_addresses_is_refused(self):
        text = 'cgram 1\npanel us2066-20x4\nscreen s\n"a"\n'
        self.assertIn("other row addresses", self.export(text, "devlcd", status=1).err)

    def test_escape_code_without_a_free_slot_is_refused(self):
        text = glyphs({name: noise(name) for name in "abcdefgh"}, "rom a02")
        text += 'screen s\n"{a}{b}{c}{d}{e}{f}{g}{h}{0x1B}"\n'
        self.assertIn("column 9", self.export(text, "devlcd", status=1).err)


class Bascom(Target):
    def interpret(self, program):
        script = ""
        for line in program.decode().splitlines():
            word, _, rest = line.partition(" ")
            numbers = list(map(int, re.findall(r"\d+", rest.partition("'")[0])))
            if word == "Deflcdchar":
                self.assertNotIn(0, numbers[1:])
                script += f"i {0x40 + 8 * numbers[0]}\n" + self.data(numbers[1:])
            elif word == "Locate":
                script += self.go_to(numbers[0] - 1, numbers[1] - 1)
            elif word == "Cursor":
                script += f"i {0x0C + 2 * ('On' in rest) + ('Blink' in rest)}\n"
            elif word == "Lcd":
                item = r'(?:"([^"{]*)"|Chr\((\d+)\))'
                self.assertRegex(rest, f"^{item}( ; {item})*$")
                for text, code in re.findall(item, rest):
                    script += self.data(text.encode() or [code])
            elif word == "Cls":
                script += "i 1\n"
            else:
                self.assertIn(word, ("'", ""))
        return script

    def test_statements_show_what_the_preview_shows(self):
        self.check("bascom", SHORT, self.interpret)


class Esphome(Target):
    def interpret(self, text):
        (display,) = yaml.safe_load(text)["display"]
        self.assertEqual(display["dimensions"], "%dx%d" % self.lines())
        self.assertNotRegex(display["lambda"], r"\$|<%|id\(")
        script = ""
        for character in display.get("user_characters", []):
            script += f"i {0x40 + 8 * character['position']}\n" + self.data(character["data"])
        program = (
            "#include <stdio.h>\nstatic void print(int column, int line, const char *text)\n{\n"
            f'    printf("i %d\\n", 0x80 + line % 2 * 0x40 + line / 2 * {self.length} + column);\n'
            '    while (*text) printf("d %d\\n", (unsigned char)*text++);\n}\n'
            "static struct { void (*print)(int, int, const char *); } it = {print};\n"
            f"int main(void)\n{{\n{display['lambda']}\n}}\n"
        )
        return script + self.build_and_run(program).out

    def test_configuration_shows_what_the_preview_shows(self):
        menus = {name: re.sub(r" (cursor|blink)=\S+", "", text) for name, text in SHORT.items()}
        self.check("esphome", menus, self.interpret)

    def test_it_says_that_it_needs_an_i2c_block(self):
        self.assertRegex(self.export(MENUS["16x2"], "esphome").out, r"needs an i2c: block.*\n#   i2c:")

    def test_another_controller_gets_a_warning(self):
        text = 'cgram 1\npanel aip31068\nscreen s\n"a"\n'
        self.assertIn("for the aip31068", self.export(text, "esphome").err)

    def test_cursor_is_left_out_with_a_warning(self):
        self.assertIn("no cursor", self.export(MENUS["split"], "esphome").err)


class Klipper(Case):
    def sections(self, text):
        self.result = self.export(text, "klipper")
        parser = configparser.RawConfigParser(inline_comment_prefixes=(";", "#"))
        parser.read_string(re.sub(r"#.*", "", self.result.out))
        found = {}
        for section in parser.sections():
            self.assertRegex(section, r"^display_glyph \w+$")
            lines = parser[section]["hd44780_data"].replace(".", "0").replace("*", "1").split()
            slot = parser[section].getint("hd44780_slot")
            found[section.split()[1]] = (slot, [int(line, 2) for line in lines])
        return found

    def test_one_glyph_takes_the_slot_that_klipper_leaves_free(self):
        self.assertEqual(self.sections(glyphs({"heart": HEART})), {"heart": (7, HEART)})
        self.assertEqual(self.result.err, "")

    def test_more_take_the_preferred_slots_that_are_not_pinned_with_a_warning(self):
        self.assertEqual(
            self.sections(MENUS["16x2"].replace("glyph bell", "glyph bell slot=2")),
            {
                "heart": (7, HEART),
                "bell": (2, noise(5)),
                "link_c1r1": (6, noise(1)),
                "link_c2r1": (4, noise(2)),
                "pulse_f1": (3, noise(3)),
                "pulse_f2": (3, noise(4)),
            },
        )
        self.assertIn("share a slot with its own fan, feedrate, clock, usb, sd;", self.result.err)

    def test_a_glyph_with_a_name_of_klippers_keeps_that_ones_slot(self):
        found = self.sections(glyphs({name: noise(name) for name in ("feedrate", "own", "bed", "fan")}))
        self.assertEqual({name: slot for name, (slot, _) in found.items()},
                         dict(feedrate=3, own=7, bed=1, fan=2))
        self.assertIn("replace Klipper's own of the same name: bed, fan, feedrate;", self.result.err)
        self.assertNotIn("share", self.result.err)

    def test_many_hostile_glyphs_share_slots_with_a_warning(self):
        found = list(self.sections(HOSTILE).values())[: len(HOSTILE_GLYPHS)]
        self.assertEqual([rows for _, rows in found], list(HOSTILE_GLYPHS.values()))
        self.assertEqual({slot for slot, _ in found[:8]}, set(range(8)))
        self.assertIn("share 8 slots", self.result.err)


if __name__ == "__main__":
    unittest.main()
