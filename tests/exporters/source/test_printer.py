"""The printer example: built as its users build it, and operated by its buttons in simavr."""

import re
import shutil
import unittest

from boards import Board
from harness import BUILD, SOURCE

EXAMPLES = SOURCE / "data/examples"
LANGUAGES = ("source", "de", "cs", "el", "ru")
ROW_LANGUAGE, ROWS = 10, 12
# Takes the place of machine.c. Each poll first marks that the last step has been drawn.
SCRIPTED_MACHINE = """
#include "machine.h"
#include <avr/io.h>
#include <avr/pgmspace.h>

static const int8_t steps[][3] PROGMEM = {%s};

void machine_start(void) {}

enum button machine_poll(struct machine *machine)
{
    static unsigned next;

    GPIOR0 = next %% 2;
    while (next == sizeof steps / sizeof *steps)
        ;
    const int8_t *step = steps[next++];
    *machine = (struct machine){214, 59, 87, 42, pgm_read_byte(step + 1), pgm_read_byte(step + 2),
                                "Držák.gcode"};
    return pgm_read_byte(step);
}
"""


class Printer(Board):
    def setUp(self):
        super().setUp()
        for example in ("printer", "thermostat"):
            shutil.copytree(EXAMPLES / example, self.folder / example)
        self.source = self.folder / "printer/printer.cgram"
        self.steps = []

    def build(self):
        self.run_program("cmake", "--install", BUILD, "--component", "cli", "--prefix", "prefix")
        self.run_program(
            "cmake", "-S", "printer", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix",
            "--toolchain", self.folder / "thermostat/atmega328p.cmake",
        )  # fmt: skip
        self.assertNotIn("warning", self.run_program("cmake", "--build", "build").err)

    def preview(self, *flags):
        return self.cgram("preview", self.source, *flags, "-f", "dots").out

    def step(self, button, language, screen, *flags, state=2, fault=-1):
        """A tick with a button, and what the preview needs to show its result."""
        flags = ("--language", language, "--screen", screen, "--set", f"state={state}", *flags)
        self.steps.append((f"{{BUTTON_{button}, {state}, {fault}}}", flags))

    def assert_steps_show_their_previews(self):
        self.write("printer/machine.c", SCRIPTED_MACHINE % ", ".join(step for step, _ in self.steps))
        self.build()
        wires = self.wires(100 + 25 * len(self.steps), firmware="build/printer.elf")
        pictures = self.glass(re.sub(r"(?m)^mark .*", "dots", wires.removesuffix("dots\n")))
        self.assertEqual(len(pictures), len(self.steps))
        for picture, (_, flags) in zip(pictures, self.steps):
            self.assertEqual(picture, self.preview(*flags), flags)

    def test_every_message_is_translated_and_fits(self):
        self.assertEqual(self.cgram("check", self.source).err, "")

    def test_as_it_is_it_starts_on_the_status_screen(self):
        self.build()
        (picture,) = self.pictures_at(500, firmware="build/printer.elf")
        self.assertEqual(picture, self.preview("--set", "percent=1", "--set", "progress=1", "--set", "elapsed=2"))

    def test_every_screen_window_and_message_in_every_language(self):
        for language, following in zip(LANGUAGES, LANGUAGES[1:] + LANGUAGES[:1]):
            for state in range(3):
                self.step("NONE", language, "status", state=state)
            for fault in range(3):
                self.step("NONE", language, "alarm", "--set", f"fault={fault}", fault=fault)
            self.step("OK", language, "status", fault=0)
            self.step("OK", language, "settings")
            for row in [*range(1, ROWS), *range(ROW_LANGUAGE + 1)]:
                self.step("DOWN", language, "settings", "--select", row)
            self.step("MORE", following, "settings", "--select", ROW_LANGUAGE)
            self.step("DOWN", following, "settings", "--select", ROWS - 1)
            self.step("DOWN", following, "settings")
            self.step("OK", following, "status")
        self.assert_steps_show_their_previews()

    def test_settings_are_edited_and_reset(self):
        edits = {1: "nozzle_target=210", 2: "bed_target=55", 3: "fan=90", 4: "speed=90", 5: "flow=99"}
        edits |= {6: "offset=-5", 7: "material=0", 8: "light=0", 9: "sound=0"}
        values = []
        self.step("OK", "source", "settings")
        for row in range(1, ROWS):
            self.step("DOWN", "source", "settings", "--select", row, *values)
            if row in edits:
                values += ["--set", edits[row]]
                self.step("LESS", "source", "settings", "--select", row, *values)
        self.step("OK", "source", "settings", "--select", ROWS - 1)
        self.step("DOWN", "source", "settings")
        self.assert_steps_show_their_previews()


if __name__ == "__main__":
    unittest.main()
