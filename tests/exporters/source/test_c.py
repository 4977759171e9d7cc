"""The C header, through real compilers."""

import re
import unittest

from exporting import HEART, HOSTILE, HOSTILE_GLYPHS, MENUS, WARNINGS, WIDE, Case, glyphs, noise, picture

# The worked examples of the SD1602VBWB and C1602A datasheets, typed as they are drawn there.
DATASHEETS = """cgram 1
glyph squared
.##..
#..#.
..#..
.#...
####.
.....
.....
glyph one
#####
#...#
#.#.#
#.###
#.#.#
#.#.#
#####
glyph seven
#####
#...#
###.#
#...#
#.###
#...#
#####
glyph S
.###.
#....
#....
.###.
....#
....#
.###.
glyph A
.###.
#...#
#...#
#####
#...#
#...#
#...#
"""

COMPILERS = [
    ["gcc", "-std=c99", "-O2", "-Wunused-const-variable=2"],
    ["clang", "-std=c99"],
    ["g++", "-std=c++98", "-x", "c++"],
    ["clang++", "-std=c++20", "-x", "c++"],
    ["avr-gcc", "-std=c99", "-mmcu=atmega328p", "-Os"],
    ["avr-g++", "-std=c++11", "-mmcu=atmega328p", "-Os", "-x", "c++"],
]


class Header(Case):
    def bytes_of(self, *objects):
        """What the compiler made of each object, or of (pointer, size)."""
        pairs = [(each, f"sizeof {each}") if isinstance(each, str) else each for each in objects]
        calls = "".join(f"dump({pointer}, {size});\n" for pointer, size in pairs)
        result = self.build_and_run(
            '#include <stdio.h>\n#include "menu.h"\n'
            "static void dump(const void *at, size_t size)\n{\n"
            '    for (size_t i = 0; i < size; i++) printf("%02x ", ((const uint8_t *)at)[i]);\n'
            '    puts("");\n}\n'
            f"int main(void)\n{{\n{calls}return 0;\n}}\n"
        )
        return [list(bytes.fromhex(line)) for line in result.out.splitlines()]

    def names(self, text, *options):
        return re.findall(r"uint8_t (\w+)\[8\] =", self.export(text, "c", *options).out)

    def test_datasheet_examples_give_the_datasheets_bytes(self):
        self.export_to("menu.h", DATASHEETS, "c")
        rows = self.bytes_of("menu_squared", "menu_one", "menu_seven", "menu_S", "menu_A")
        self.assertEqual(
            [bytes(each).hex(" ") for each in rows],
            [
                "0c 12 04 08 1e 00 00 00",
                "1f 11 15 17 15 15 1f 00",
                "1f 11 1d 11 17 11 1f 00",
                "0e 10 10 0e 01 01 0e 00",
                "0e 11 11 1f 11 11 11 00",
            ],
        )

    def test_each_row_has_its_dots_beside_it(self):
        self.assertIn("0x12, /* #..#. */\n", self.export(DATASHEETS, "c").out)

    def test_two_headers_in_two_units_link_without_a_warning(self):
        self.export_to("menu.h", HOSTILE, "c", "--player")
        self.export_to("tall.h", MENUS["5x11"], "c", "--player", "--prefix", "Menu")
        self.export_to("bare.h", DATASHEETS, "c", "--prefix", "bare")
        includes = "".join(f'#include "{name}.h"\n' for name in ("menu", "tall", "bare", "menu"))
        self.write("one.c", includes + "const uint8_t *heart(void) { return Menu_heart; }\n")
        self.write(
            "two.c",
            includes + "const uint8_t *heart(void);\n"
            "static void send(uint8_t byte) { (void)byte; }\n"
            "int main(void)\n{\n    struct menu_player player;\n"
            "    menu_player_start(&player, send, send);\n"
            "    menu_player_show(&player, 0);\n    menu_player_set(&player, 0, 1);\n"
            "    menu_player_animate(&player, 0);\n    return heart()[1] != 0x0a;\n}\n",
        )
        for compiler in COMPILERS:
            with self.subTest(compiler[0]):
                self.run_program(*compiler, *WARNINGS, "one.c", "two.c", "-o", "both")
                if not compiler[0].startswith("avr"):
                    self.run_program("./both")

    def test_header_compiles_by_itself_even_with_no_glyph(self):
        for text in (MENUS["16x2"], "cgram 1\n"):
            for options in ([], ["--player"]):
                self.export_to("menu.c", text, "c", *options)
                for compiler in COMPILERS:
                    self.run_program(*compiler, *WARNINGS, "-c", "menu.c")

    def test_optimiser_finds_no_fault_in_the_smallest_tables(self):
        self.export_to("menu.h", 'cgram 1\nscreen s\n"plain"\n', "c", "--player")
        self.write(
            "main.c",
            '#include "menu.h"\nvoid send(uint8_t byte);\nvoid run(unsigned n, int32_t value)\n{\n'
            "    struct menu_player player;\n    menu_player_start(&player, send, send);\n"
            "    menu_player_show(&player, n);\n    menu_player_set(&player, n, value);\n"
            "    menu_player_animate(&player, n);\n    menu_player_load(&player, n);\n}\n",
        )
        for compiler in COMPILERS:
            for level in ("-O1", "-O3", "-Os"):
                self.run_program(*compiler, level, *WARNINGS, "-ffreestanding", "-c", "main.c")

    def test_sdcc_puts_the_bytes_in_the_firmware(self):
        self.export_to("menu.h", MENUS["16x2"], "c")
        self.write("main.c", '#include "menu.h"\nint main(void) { return *menu_heart; }\n')
        self.run_program("sdcc", "-mmcs51", "--Werror", "main.c")
        self.run_program("objcopy", "-I", "ihex", "-O", "binary", "main.ihx", "main.bin")
        self.assertIn(bytes(HEART), (self.folder / "main.bin").read_bytes())

    def test_screen_tables_hold_the_codes_with_8_for_0(self):
        for text in (*MENUS.values(), WIDE, HOSTILE.replace("screen_home", "other")):
            self.export_to("menu.h", text, "c")
            page = self.pages()[0]
            rows, slots, loaded = self.bytes_of(
                "menu_screen_home_rows", "menu_screen_home_slots", ("&menu_screen_home_loaded", 2)
            )
            height = len(slots) // len(page["slots"])
            self.assertEqual(rows, sum(([c or 8 for c in row] + [0] for row in page["codes"]), []))
            self.assertEqual(slots, sum((slot or [0] * height for slot in page["slots"]), []))
            self.assertEqual(
                int.from_bytes(bytes(loaded), "little"),
                sum(1 << i for i, slot in enumerate(page["slots"]) if slot),
            )

    def test_escape_never_runs_into_a_digit_or_a_letter(self):
        text = glyphs({"heart slot=0": HEART}) + 'screen s\n"{heart}7°C{0xDF}0??/"\n'
        self.export_to("menu.h", text, "c")
        (row,) = self.bytes_of("menu_screen_s_rows[0]")
        self.assertEqual(bytes(row), b"\x087\xdfC\xdf0??/       \0")

    def test_sprites_and_animations_list_their_pictures(self):
        self.export_to("menu.h", MENUS["16x2"], "c")
        self.assertEqual(
            self.bytes_of("menu_link_c2r1", ("menu_link[0]", 8), ("menu_pulse[1]", 8)),
            [noise(2), noise(1), noise(4)],
        )
        self.assertEqual(self.bytes_of("menu_pulse_ms"), [[400 % 256, 1, 200, 0]])

    def test_hostile_names_each_get_their_own_array(self):
        self.export_to("menu.h", HOSTILE, "c", "--player")
        names = self.names(HOSTILE)[: len(HOSTILE_GLYPHS)]
        self.assertEqual(self.bytes_of(*names), list(HOSTILE_GLYPHS.values()))

    def test_names_are_spelled_as_documented(self):
        text = glyphs({name: HEART for name in ("wifi-low", "ł", "+", "9", "screen_off", "show")})
        self.assertEqual(
            self.names(text),
            ["menu_wifi_low", "menu_u0142", "menu_u002B", "menu_9", "menu_screen_off", "menu_show"],
        )

    def test_name_that_clashes_keeps_its_suffix_whatever_is_added(self):
        few = {"a-b": HEART, "a_b": HEART}
        result = self.export(glyphs(few), "c")
        self.assertRegex(result.err, r'menu.cgram:3:\d+: warning: "a-b" is called menu_a_b_\w{4} ')
        before = self.names(glyphs(few))
        self.assertEqual(before[1], "menu_a_b")
        self.assertEqual(self.names(glyphs({"a.b": HEART, "z": HEART, **few}), "--player")[2:], before)
        rival = before[0].removeprefix("menu_")
        self.assertEqual(len(set(self.names(glyphs({**few, rival: HEART})))), 3)

    def test_prefix_and_name_never_spell_a_keyword(self):
        for prefix, name in (("uint8", "t"), ("static", "cast")):
            self.export_to("menu.cpp", glyphs({name: HEART}), "c", "--prefix", prefix)
            self.run_program("g++", *WARNINGS, "-c", "menu.cpp")

    def test_any_file_name_gives_a_prefix(self):
        text = glyphs({"heart": HEART})
        for name, array in (("my icons.v2.cgram", "my_icons_v2"), ("1602.cgram", "lcd_1602")):
            self.assertIn(f" {array}_heart[8]", self.export(text, "c", name=name).out)
        self.assertIn(" glyphs_heart[8]", self.cgram("export", "-", input=text).out)
        self.export_to("odd.c", text, "c", name="\udcff*\n??.cgram")
        self.run_program("gcc", *WARNINGS, "-c", "odd.c")

    def test_empty_prefix_is_refused(self):
        result = self.export(DATASHEETS, "c", "--prefix", "", status=None)
        self.assertNotEqual(result.returncode, 0)
        self.assertIn("prefix", result.err)

    def test_sprite_too_big_for_the_display_exports_until_its_page_is_wanted(self):
        text = "cgram 1\nglyph logo size=9x1\n" + picture(*map(noise, range(9)))
        self.assertEqual(len(self.names(text)), 9)
        self.assertIn("needs 9", self.export(text, "c", "--player", status=1).err)

    def test_ten_thousand_colliding_names_all_differ(self):
        marks = "-+.:!%&^|~"
        names = ["x" + "".join(marks[int(d)] + "y" for d in f"{i:04}") for i in range(10000)]
        self.assertEqual(len(set(self.names(glyphs(dict.fromkeys(names, HEART))))), 10000)


if __name__ == "__main__":
    unittest.main()
