"""What the .deb holds, unpacked outside the checkout."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from consumer import CROSS, EXAMPLES, Consumer
from harness import BUILD, SOURCE

PROGRAM = SOURCE / "tests/compatibility/version-1/program.c"


class Installed(Consumer):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.packages = Path(scratch.name)
        subprocess.run(["cpack", "-B", cls.packages], cwd=BUILD, check=True)
        [cls.deb] = cls.packages.glob("cgram_*.deb")
        subprocess.run(["dpkg-deb", "-x", cls.deb, cls.packages / "root"], check=True)
        cls.usr = cls.packages / "root/usr"
        cls.env = {"PATH": f"{cls.usr}/bin:{os.environ['PATH']}"}

    def test_the_command_and_the_editor_are_packaged_apart(self):
        for path in ["share/man/man1/cgram.1", "share/bash-completion/completions/cgram"]:
            self.assertTrue((self.usr / path).is_file(), path)
        depends = self.run_program("dpkg-deb", "-f", self.deb, "Depends").out
        self.assertIn("libutf8proc", depends)
        self.assertNotIn("gtk", depends)
        self.assertEqual(os.listdir(self.usr / "bin"), ["cgram"])
        self.assertEqual("libgpiod" in depends, (self.usr / "lib/udev/rules.d/55-cgram.rules").exists())
        if (BUILD / "bin/cgram-editor").exists():
            [editor] = self.packages.glob("cgram-editor_*.deb")
            self.assertIn("libadwaita", self.run_program("dpkg-deb", "-f", editor, "Depends").out)
            self.assertIn("usr/bin/cgram-editor", self.run_program("dpkg-deb", "-c", editor).out)

    def test_find_package_serves_make_ninja_and_a_cross_build(self):
        self.make_project("find_package(cgram 1 REQUIRED)")
        self.assert_header_follows_input("make", "-G", "Unix Makefiles", env=self.env)
        self.assert_header_follows_input("ninja", "-G", "Ninja", env=self.env)
        self.assert_header_follows_input("cross", "-G", "Ninja", *CROSS, env=self.env)

    def test_options_reach_the_command_and_a_broken_input_stops_the_build(self):
        self.make_project(
            "find_package(cgram REQUIRED)",
            "cgram_add_header(firmware INPUT art/icons.cgram OUTPUT lcd/art.h PREFIX art FORMAT c PLAYER OPTIONS --rom a02)",
        )
        self.run_program("cmake", "-S", "my firmware", "-B", "build", env=self.env)
        self.run_program("cmake", "--build", "build")
        header = (self.folder / "build/cgram-headers/firmware/lcd/art.h").read_text()
        self.assertIn("art_player_show", header)
        self.assertIn("ROM a02", header)
        self.write("my firmware/art/icons.cgram", "cgram 1\nglyph heart\n###\n")
        failed = self.run_program("cmake", "--build", "build", "--clean-first", status=None)
        self.assertNotEqual(failed.returncode, 0)
        self.assertIn("icons.cgram:3:1: error:", failed.out + failed.err)

    def test_the_library_links_through_cmake_and_pkg_config(self):
        self.make_project(
            "find_package(cgram REQUIRED)", f'add_executable(api "{PROGRAM}")\ntarget_link_libraries(api cgram::cgram)'
        )
        self.run_program("cmake", "-S", "my firmware", "-B", "build", env=self.env)
        self.run_program("cmake", "--build", "build")
        self.run_program("build/api")
        self.assertIn("libcgram.so.1 ", self.run_program("ldd", "build/api").out)

        [description] = self.usr.rglob("cgram.pc")
        flags = self.run_program("pkg-config", "--cflags", "--libs", description).out.split()
        self.write("main.cpp", "#include <cgram/cgram.h>\nint main() { return *cgram_version() != '1'; }\n")
        self.run_program("g++", "-Wall", "-Wextra", "-pedantic", "-Werror", "main.cpp", *flags)
        self.run_program("./a.out", env={"LD_LIBRARY_PATH": str(description.parent.parent)})

    def test_the_make_example(self):
        shutil.copytree(self.usr / "share/doc/cgram/examples/make", self.folder, dirs_exist_ok=True)
        self.run_program("make", env=self.env)
        self.assertEqual(self.run_program("./firmware").out.split(), "00 0a 1f 1f 0e 04 00 00".split())

    def test_the_platformio_script_under_scons_which_is_what_runs_it(self):
        shutil.copytree(EXAMPLES / "platformio", self.folder, dirs_exist_ok=True)
        self.write("main.cpp", '#include "icons.h"\nint main() { return icons_heart[1]; }\n')
        self.write(
            "SConstruct",
            f'env = Environment(PROJECT_DIR="{self.folder}", BUILD_DIR="{self.folder}/build")\n'
            'SConscript("make_header.py", exports="env")\nenv.Program("main.cpp")\n',
        )
        self.run_program("scons", env=self.env)
        self.run_program("./main", status=0x0A)


if __name__ == "__main__":
    unittest.main()
