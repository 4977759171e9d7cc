"""Firmware built with avr-gcc, run in simavr with its pins on the controller model."""

import re
import unittest

import harness
from boards import CHIP, Board, Sketches
from exporting import HEART, HERE, HOSTILE, MENUS, WARNINGS, glyphs, noise

FIRMWARE = """
#include "wires.inc"
#include "menu.h"

static void instruction(uint8_t byte) { wires_send(0, byte); }
static void data(uint8_t byte) { wires_send(1, byte); }

int main(void)
{
    static struct menu_player player;

    wires_begin(LINES, menu_cell_height == 11);
    menu_player_start(&player, instruction, data);
    STEPS
    for (;;) {}
}
"""

# With PLAYER undefined, this is all that is not the player.
SMALLEST = """
#include <avr/io.h>
#include "menu.h"

void instruction(uint8_t byte) { PORTB = byte; }
void data(uint8_t byte) { PORTD = byte; }

int main(void)
{
#ifdef PLAYER
    static struct menu_player player;

    menu_player_start(&player, instruction, data);
    menu_player_show(&player, menu_screen_home);
    for (;;)
        menu_player_show(&player, PINC);
#endif
}
"""

DISPLAY = "#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n"

PLAIN_DISPLAY = """
#include "wires.inc"
#include "menu.h"

struct {
    void command(uint8_t value) { wires_send(0, value); }
    void write(uint8_t value) { wires_send(1, value); }
} lcd;
menu_player player;

void setup()
{
    wires_begin(2, 0);
    menu_player_attach(&player, lcd);
    menu_player_show(&player, menu_screen_home);
}
void loop() {}
"""

FIELDS = """cgram 1
panel 20x4
field count number digits=10 value=%d
field heat big digits=3 decimals=1 value=%d
field level hbar length=9 steps=2 max=65535 value=%d
screen home
"{heat}"
""
"{count}"
"{level}"
"""


class Firmware(Board):
    def build(self, text, steps):
        self.export_to("menu.h", text, "c", "--player")
        self.write("main.c", FIRMWARE)
        defines = [f"-DLINES={self.lines()[1]}", f"-DSTEPS={steps}"]
        self.run_program("avr-gcc", "-std=c99", *CHIP, *defines, "main.c", "-o", "main.elf")

    def test_firmware_shows_the_dots_of_the_preview(self):
        for name, text in MENUS.items():
            with self.subTest(name):
                self.build(
                    text,
                    "menu_player_show(&player, menu_screen_home); _delay_ms(100);"
                    "menu_player_show(&player, menu_screen_next);",
                )
                self.assertEqual(
                    self.pictures_at(150, 300), [self.preview("home"), self.preview("next")]
                )

    def test_fields_are_right_where_an_int_has_16_bits(self):
        self.build(
            FIELDS % (0, 0, 0),
            "menu_player_show(&player, menu_screen_home);"
            "menu_player_set(&player, menu_field_count, 2147483647);"
            "menu_player_set(&player, menu_field_heat, -47);"
            "menu_player_set(&player, menu_field_level, 40000);",
        )
        self.write(self.source.name, FIELDS % (2147483647, -47, 40000))
        self.assertEqual(self.pictures_at(200), [self.preview("home")])

    def test_animation_reaches_its_second_frame(self):
        self.build(
            MENUS["16x2"],
            "menu_player_show(&player, menu_screen_home); menu_player_animate(&player, 600400);",
        )
        still = re.sub(r"frame 400ms\n[#.\n]*frame 200ms\n", "", MENUS["16x2"])
        self.write(self.source.name, still)
        self.assertEqual(self.pictures_at(200), [self.preview("home")])

    def test_set_takes_the_same_cycles_however_many_screens_there_are(self):
        cycles = []
        for count in 2, 220:
            screens = "".join(f'screen s{i}\n"{{n}} {i}"\n' for i in range(count))
            self.build(
                f"cgram 1\nfield n number\n{screens}",
                "menu_player_show(&player, menu_screen_count - 1);"
                "GPIOR0 = 1; menu_player_set(&player, menu_field_n, 123); GPIOR0 = 0;",
            )
            start, end = map(int, re.findall(r"(?m)^mark \d+ (\d+)", self.wires(200)))
            cycles.append(end - start)
        self.assertLess(cycles[1], cycles[0] + 200)

    def test_showing_screens_takes_under_600_bytes_of_code_and_24_of_ram(self):
        self.write("main.c", SMALLEST)
        # Past 255 bitmaps the player's numbers for them take two bytes.
        many = glyphs({f"g{i}": noise(i) for i in range(304)})
        for i in range(38):
            row = "".join(f"{{g{8 * i + k}}}" for k in range(8))
            many += f'screen {i or "home"}\n"{row}"\n'
        for name, text in {**MENUS, "304 bitmaps": many}.items():
            self.export_to("menu.h", text, "c", "--player")
            sizes = []
            for options in ([], ["-DPLAYER"]):
                self.run_program("avr-gcc", "-std=c99", *CHIP, *WARNINGS, *options, "main.c")
                sizes.append(self.run_program("avr-size", "a.out").out.split()[6:9])
            flash, data, zeroed = (int(after) - int(before) for before, after in zip(*sizes))
            symbols = self.run_program("avr-nm", "-S", "a.out").out
            tables = re.findall(r"(\w+) \w menu_rt_(?:pictures|pages)\n", symbols)
            code = flash - sum(int(size, 16) for size in tables)
            print(f"{name}: {code} bytes of code, {data + zeroed} of RAM")
            self.assertEqual((len(tables), data), (2, 0))
            self.assertIn(code, range(100, 600))
            self.assertIn(zeroed, range(1, 24))


class Arduino(Sketches):
    def test_sketches_show_each_screen_in_turn(self):
        for format, library, name in (("sketch", "arduino", "20x4"), ("sketch-i2c", "johnrickman", "16x2")):
            self.build(self.export(MENUS[name], format).out, library=library)
            self.assertEqual(
                self.pictures_at(300, 3200), [self.preview("home"), self.preview("next")]
            )

    def test_sketches_link_at_o2_and_set_up_every_panel_with_every_library(self):
        for library in "arduino", "mathertel", "johnrickman", "fdebrabander", "fmalpartida":
            format = "sketch" if library in ("arduino", "mathertel") else "sketch-i2c"
            for name in "split", "5x11", "16x4", "20x4":
                with self.subTest(library=library, panel=name):
                    self.build(self.export(MENUS[name], format).out, "-O2", library=library)
                    self.assertEqual(self.pictures_at(300), [self.preview("home")])

    def test_the_ide_builds_a_sketch(self):
        """It adds a prototype for each function, ahead of the first, and so ahead of later types."""
        self.write("libraries/lcd/LiquidCrystal.h", f'#define LIBRARY_ARDUINO\n#include "{HERE}/avr/libraries.inc"\n')
        self.write("libraries/lcd/lcd.cpp", f'#include "LiquidCrystal.h"\n#include "{HERE}/avr/libraries.cpp"\n')
        (self.folder / "out").mkdir()
        for options in [], ["--view"]:
            self.export_to("menu/menu.ino", MENUS["20x4"], "sketch", *options)
            self.run_program(
                "arduino-builder", "-compile", "-hardware", "/usr/share/arduino/hardware",
                "-hardware", "/usr/share/arduino-builder", "-tools", "/usr/bin", "-libraries", "libraries",
                "-fqbn", "arduino:avr:pro:cpu=8MHzatmega328", "-build-path", self.folder / "out",
                # Debian's avr-gcc lacks this macro, which the core's String needs.
                "-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=17", "menu/menu.ino",
            )  # fmt: skip
            self.assertEqual(
                self.pictures_at(300, 3200, firmware="out/menu.ino.elf"), [self.preview("home"), self.preview("next")]
            )

    def test_the_fake_has_the_fault_of_the_real_library(self):
        sketch = f"{DISPLAY}void setup() {{ lcd.command(1); }}\nvoid loop() {{}}\n"
        self.assertIn("undefined reference", self.build(sketch, "-O2", status=1).err)

    def test_any_name_compiles_in_a_sketch(self):
        self.build(self.export(HOSTILE, "sketch").out)
        self.assertEqual(self.pictures_at(300), [self.preview("home")])

    def test_a_display_with_only_command_and_write_can_be_attached(self):
        self.export_to("menu.h", MENUS["20x4"], "arduino")
        self.build(PLAIN_DISPLAY)
        self.assertEqual(self.pictures_at(300), [self.preview("home")])

    def test_the_player_fills_a_20x4_that_was_begun_as_a_16x2(self):
        self.export_to("menu.h", MENUS["20x4"], "arduino")
        self.build(
            '#include <LiquidCrystal.h>\n#include "menu.h"\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n'
            "menu_player player;\nvoid setup() { lcd.begin(16, 2); menu_player_attach(&player, lcd);\n"
            "    menu_player_show(&player, menu_screen_home); }\nvoid loop() {}\n"
        )
        self.assertEqual(self.pictures_at(300), [self.preview("home")])

    def test_header_suits_create_char(self):
        self.export_to("menu.h", glyphs({"heart": HEART}), "arduino")
        self.build(
            '#include <LiquidCrystal.h>\n#include "menu.h"\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n'
            "void setup() { lcd.begin(16, 2); lcd.createChar(0, menu_heart); lcd.setCursor(0, 0);\n"
            "    lcd.write(byte(0)); }\nvoid loop() {}\n"
        )
        self.assertEqual(self.pictures_at(200), [self.preview("1")])

    def test_manuals_examples_compile(self):
        manual = (harness.SOURCE / "docs/firmware.md").read_text()
        file = re.search(r"```cgram\n(.*?)```", manual, re.S)[1]
        programs = re.findall(r"```(c|cpp)\n(#include.*?)```", manual, re.S)
        self.assertEqual([language for language, _ in programs], ["c", "cpp", "cpp", "c"])
        for language, program in programs:
            self.export_to("menu.h", file, "c", re.search(r"--view|--player", program)[0])
            if language == "cpp":
                self.build(program)
            else:
                self.write("main.c", program)
                self.run_program("avr-gcc", "-std=c99", *CHIP, *WARNINGS, "-c", "main.c", "-o", "example")


if __name__ == "__main__":
    unittest.main()
