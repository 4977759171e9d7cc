"""Builds firmware for an ATmega328P, as a C program or an Arduino sketch, and runs it in simavr."""

import re
from pathlib import Path

from exporting import HERE, Case

CHIP = ["-mmcu=atmega328p", "-DF_CPU=8000000UL", "-Os", f"-I{HERE}/avr"]
SHRINK = ["-ffunction-sections", "-fdata-sections", "-Wl,--gc-sections"]
ARDUINO = Path("/usr/share/arduino/hardware/arduino/avr")
CORE = ARDUINO / "cores/arduino"
CORE_FILES = ["wiring.c", "wiring_digital.c", "wiring_analog.c", "hooks.c", "main.cpp", "Print.cpp", "abi.cpp"]
ARDUINO_FLAGS = [*SHRINK, "-DARDUINO=10819", "-DARDUINO_ARCH_AVR", "-I."]
ARDUINO_FLAGS += [f"-I{CORE}", f"-I{ARDUINO}/variants/standard", f"-I{ARDUINO}/libraries/Wire/src"]
CPP = ["-std=gnu++11", "-fno-exceptions", "-fno-threadsafe-statics"]


class Board(Case):
    def setUp(self):
        super().setUp()
        self.run_program("gcc", "-O2", HERE / "board.c", "-lsimavr", "-o", "board")

    def wires(self, *times, firmware="main.elf"):
        # simavr's loader tells of each section.
        return re.sub(r"(?m)^Loaded .*\n", "", self.run_program("./board", firmware, *times).out)

    def pictures_at(self, *times, **firmware):
        return self.glass(re.sub(r"(?m)^mark .*\n", "", self.wires(*times, **firmware)))


class Sketches(Board):
    chip = CHIP

    def setUp(self):
        super().setUp()
        for library in ("LiquidCrystal", "LiquidCrystal_I2C"):
            self.write(f"{library}.h", '#include "libraries.inc"\n')
        for name in CORE_FILES:
            language = ["-std=gnu11"] if name.endswith(".c") else CPP
            self.run_program("avr-gcc", *language, *self.chip, *ARDUINO_FLAGS, "-c", CORE / name)

    def build(self, sketch, *options, library="arduino", **checks):
        """`library` is one of those in avr/libraries.inc."""
        self.write("sketch.cpp", f"#include <Arduino.h>\n{sketch}")
        return self.run_program(
            "avr-g++", *CPP, *self.chip, *ARDUINO_FLAGS, "-Wall", "-Wextra", "-Werror", *options,
            f"-DLIBRARY_{library.upper()}", "sketch.cpp", *self.library_sources(),
            *sorted(self.folder.glob("*.o")), "-o", "main.elf", **checks,
        )  # fmt: skip

    def library_sources(self):
        return [HERE / "avr/libraries.cpp"]
