"""The PlatformIO example, built as PlatformIO builds it, linked, and run in simavr."""

import os
import shutil
import unittest

import harness
from boards import ARDUINO_FLAGS, CPP, Sketches
from exporting import HERE

EXAMPLE = harness.SOURCE / "data/examples/platformio"


class Example(Sketches):
    def test_it_links_and_shows_its_glyph(self):
        shutil.copytree(EXAMPLE, self.folder, dirs_exist_ok=True)
        # Unlike the Arduino IDE, PlatformIO adds no Arduino.h, and the library brings in only this.
        library = (HERE / "avr/libraries.inc").read_text().replace("<Arduino.h>", "<Print.h>")
        self.write("LiquidCrystal.h", library)
        self.write("SConstruct", f'env = Environment(PROJECT_DIR=r"{self.folder}", BUILD_DIR="build")\n'
                                 'SConscript("make_header.py", exports="env")\n')
        self.run_program("scons", env={"PATH": f"{harness.CGRAM.parent}:{os.environ['PATH']}"})
        self.run_program("avr-g++", *CPP, *self.chip, *ARDUINO_FLAGS, "-Ibuild/cgram", "-DLIBRARY_ARDUINO",
                         "src/main.cpp", *self.library_sources(), *self.folder.glob("*.o"), "-o", "main.elf")

        self.source = self.write("shown.cgram", (EXAMPLE / "icons.cgram").read_text() + 'screen s\n"{heart}"\n')
        self.assertEqual(self.pictures_at(200), [self.preview("s")])


if __name__ == "__main__":
    unittest.main()
