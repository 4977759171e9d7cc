"""cgram_add_header() under the real Make and Ninja, with the command of this build."""

import os
import time
import unittest

from consumer import icons
from harness import CGRAM, SOURCE, Case

GENERATORS = ["Ninja", "Unix Makefiles"]
START = f"""cmake_minimum_required(VERSION 3.21)
project(firmware NONE)
include("{SOURCE}/data/cmake/cgramAddHeader.cmake")
set_property(GLOBAL PROPERTY CGRAM_TOOL "{CGRAM}")
"""
# Needs no compiler, which keeps the many builds quick.
TARGET = "add_library(fw INTERFACE)\nadd_custom_target(everything ALL)\nadd_dependencies(everything fw)\n"


class AddHeader(Case):
    def configure(self, generator, source, build, *flags, **options):
        self.build_folder = self.folder / build
        return self.run_program("cmake", "-G", generator, "-S", source, "-B", build, *flags, **options)

    def build(self):
        return self.run_program("cmake", "--build", self.build_folder).out

    def save(self, path, text):
        """Makes the file newer than all that has been built."""
        marker = self.write("marker", "")
        path.write_text(text)
        while path.stat().st_mtime_ns <= marker.stat().st_mtime_ns:
            time.sleep(0.01)
            os.utime(path)

    def assert_follows_a_rom(self, generator, source="source", art="art", subproject="part", build="build"):
        source, build = f"{generator}/{source}", f"{generator}/{build}"
        rom = self.write(f"{source}/{art}/my.rom", self.cgram("rom", "a00", "-f", "rom").out)
        file = self.write(f"{source}/{art}/icons.cgram", 'cgram 1\nrom my.rom\nscreen s\n"ä"\n')
        self.write(f"{source}/CMakeLists.txt", f"{START}add_subdirectory([[{subproject}]])\n")
        self.write(f"{source}/{subproject}/CMakeLists.txt", f"{TARGET}cgram_add_header(fw INPUT [[../{art}/icons.cgram]])\n")
        self.configure(generator, source, build)
        self.assertIn("Making icons.h", self.build())
        self.assertNotIn("Making", self.build())
        header = self.build_folder / subproject / "cgram-headers/fw/icons.h"
        seen = {header.read_text()}

        self.save(rom, self.cgram("rom", "a02", "-f", "rom").out)
        self.build()
        seen.add(header.read_text())
        self.assertNotIn("Making", self.build())

        rom.unlink()
        self.save(file, icons("#.#.#"))
        self.build()
        seen.add(header.read_text())
        self.assertEqual(len(seen), 3)

    def test_a_folder_of_inputs_may_have_any_name(self):
        for generator in GENERATORS:
            with self.subTest(generator):
                self.assert_follows_a_rom(generator, art="#1 $art & 'more': 100% меню")

    def test_so_may_the_source_folder_a_subproject_and_the_build_folder(self):
        self.assert_follows_a_rom("Ninja", source="#1 $a & b: c", subproject="R&D", build="$a & b: c")
        # With these, CMake's own Makefiles cannot have # or :.
        self.assert_follows_a_rom("Unix Makefiles", source="$a & b", subproject="R&D", build="$c & d")

    def test_a_rom_among_the_options_is_followed_too(self):
        rom = self.write("source/my.rom", self.cgram("rom", "a00", "-f", "rom").out)
        self.write("source/icons.cgram", icons("#.#.#"))
        self.write("source/CMakeLists.txt", f"{START}{TARGET}cgram_add_header(fw INPUT icons.cgram OPTIONS --rom my.rom)\n")
        self.configure("Ninja", "source", "build")
        self.build()
        self.assertNotIn("Making", self.build())
        self.save(rom, rom.read_text())
        self.assertIn("Making", self.build())

    def test_inputs_with_names_outside_ascii_each_get_a_header(self):
        self.write("source/меню.cgram", icons("#.#.#"))
        self.write("source/часы.cgram", icons("##.##"))
        self.write("source/CMakeLists.txt", f"{START}{TARGET}cgram_add_header(fw INPUT меню.cgram часы.cgram)\n")
        self.write("main.c", '#include "меню.h"\n#include "часы.h"\n')
        for generator in GENERATORS:
            self.configure(generator, "source", generator)
            self.build()
            self.assertNotIn("Making", self.build())
            headers = self.build_folder / "cgram-headers/fw"
            self.run_program("gcc", "-c", "main.c", "-I", headers)
            self.assertNotEqual((headers / "меню.h").read_text(), (headers / "часы.h").read_text())

    def test_a_split_view_links_and_follows_the_po_files_of_its_languages(self):
        catalog = 'msgid "Sound"\nmsgstr "%s"\n'
        self.write("source/menu.cgram", 'cgram 1\nlanguage cs a#b/cs.po\nlanguage de a#b/de.po\nscreen home\n"Sound"\n')
        main = """#include "menu.h"
            #include <stdio.h>
            static void print(void *context, uint8_t controller, uint8_t rs, uint8_t byte) { if (rs) putchar(byte); }
            int main(void)
            {
                struct menu_view view;
                menu_view_start(&view, print, NULL);
                menu_view_language(&view, menu_language_cs);
                menu_view_show(&view, menu_screen_home);
                menu_view_update(&view, 0);
            }"""
        self.write("source/CMakeLists.txt", f"{START}enable_language(${{LANGUAGE}})\nadd_subdirectory(app)\n"
                   "cgram_add_header(fw INPUT menu.cgram VIEW LANGUAGE source cs SPLIT)\n")
        for generator, language, name in [("Ninja", "C", "main.c"), ("Unix Makefiles", "CXX", "main.cpp")]:
            czech, german = (self.write(f"source/a#b/{tag}.po", catalog % "Old") for tag in ("cs", "de"))
            self.write(f"source/app/{name}", main)
            self.write("source/app/CMakeLists.txt", f"add_executable(fw {name})\n")
            self.configure(generator, "source", generator, f"-DLANGUAGE={language}")
            self.build()
            self.assertIn("Old", self.run_program(self.build_folder / "app/fw").out)
            self.save(german, catalog % "Ton")
            self.assertNotIn("Making", self.build())
            self.save(czech, catalog % "New")
            self.build()
            self.assertIn("New", self.run_program(self.build_folder / "app/fw").out)

    def test_an_interface_library_passes_a_split_arduino_header_on_as_cpp(self):
        self.write("source/icons.cgram", icons("#.#.#"))
        self.write("source/main.cpp", '#include "icons.h"\nint main() { return icons_heart[0]; }\n')
        self.write("source/CMakeLists.txt", f"{START}enable_language(C CXX)\nadd_library(art INTERFACE)\n"
                   "cgram_add_header(art INPUT icons.cgram FORMAT arduino VIEW SPLIT)\n"
                   "add_executable(fw main.cpp)\ntarget_link_libraries(fw art)\n")
        self.configure("Ninja", "source", "build")
        self.assertIn("icons.cpp.o", self.build())
        self.run_program(self.build_folder / "fw", status=0b10101)

    def test_an_output_or_a_prefix_for_two_inputs_is_refused(self):
        for option in "OUTPUT", "PREFIX":
            self.write("source/CMakeLists.txt", f"{START}{TARGET}cgram_add_header(fw INPUT a.cgram b.cgram {option} x)\n")
            self.assertIn("one INPUT only", self.configure("Ninja", "source", option, status=1).err)

    def test_two_inputs_of_one_name_are_refused(self):
        self.write("source/CMakeLists.txt", f"{START}{TARGET}cgram_add_header(fw INPUT a/icons.cgram b/icons.cgram)\n")
        self.assertIn("already has icons.h", self.configure("Ninja", "source", "build", status=1).err)


if __name__ == "__main__":
    unittest.main()
