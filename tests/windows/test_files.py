"""What compiles for Windows and can still be wrong there: paths, saving, text and the console."""

import os
import pty
import re
import select
import subprocess
import termios
import unittest

import wine
from everywhere import TINY, document, live, preview
from harness import CGRAM

WITH_ROM = document("Ж", head="rom {}")


class Files(wine.Case):
    def setUp(self):
        super().setUp()
        self.input = self.write("icons.cgram", TINY)
        self.attach("d:", self.folder)

    def on_linux(self, *arguments, **options):
        return self.run_program(CGRAM, *arguments, **options).stdout

    def in_shell(self, line, **options):
        return self.run_program(wine.WINE, "cmd", "/c", line, env={"WINEPATH": f"Z:{wine.EXE.parent}"}, **options)

    def write_rom(self, name):
        return self.write(name, self.on_linux("rom", "cyrillic", "-f", "rom"))

    def test_no_byte_is_translated(self):
        rows = bytes.fromhex("0a0d0a1a0d1a0a00")
        self.write("in.cgram", document("{g0}", glyphs=[rows.hex(" ")]))
        dump = self.cgram("export", "in.cgram", "-f", "bin").stdout
        self.assertTrue(dump.startswith(rows))
        self.cgram("export", "in.cgram", "-f", "bin", "-o", "out.bin")
        self.assertEqual((self.folder / "out.bin").read_bytes(), dump)
        self.assertIn(rows.hex(" "), self.cgram("export", "-", "-f", "hex", input=dump).out)
        self.assertNotIn(b"\r", self.cgram("export", "missing", status=1).stderr)

    def test_arguments_and_paths_beyond_any_code_page(self):
        self.write("меню 日本/🔔.cgram", TINY)
        self.cgram("export", "меню 日本\\🔔.cgram", "-o", "меню 日本\\żółć.h")
        self.assertEqual((self.folder / "меню 日本/żółć.h").read_bytes(),
                         self.on_linux("export", "меню 日本/🔔.cgram"))
        self.assertEqual(self.cgram("encode", "ｱ°π*").out, "b1 df f7 2a\n")
        self.assertIn("нет.cgram: error", self.cgram("check", "нет.cgram", status=1).err)

    def test_a_header_is_the_same_however_its_input_is_named(self):
        self.write("art/icons.cgram", TINY)
        for name in r"art\icons.cgram", r"D:\art\icons.cgram", "d:/art/icons.cgram", "D:icons.cgram":
            self.assertEqual(self.cgram("export", name).stdout, self.on_linux("export", "icons.cgram"), name)

    def test_a_path_of_more_than_260_characters(self):
        folder = "/".join(["x" * 100] * 3)
        self.write(f"{folder}/icons.cgram", TINY)
        self.write(f"{folder}/icons.h", "old")
        self.cgram("export", f"{folder}/icons.cgram", "-o", f"{folder}/icons.h")
        self.assertEqual((self.folder / folder / "icons.h").read_bytes(), self.on_linux("export", "icons.cgram"))

    def test_one_file_under_two_names_is_not_overwritten(self):
        os.link(self.input, self.folder / "hard")
        for name in "ICONS.CGRAM", r".\icons.cgram", r"D:\icons.cgram", "icons.cgram.", "hard":
            self.assertIn("also an input", self.cgram("export", "icons.cgram", "-o", name, status=1).err, name)
        self.assertIn("also an input", self.in_shell("cgram export - -o icons.cgram <icons.cgram", status=1).err)
        self.assertEqual(self.input.read_text(), TINY)

    def test_an_existing_file_is_replaced_in_one_step_or_left_alone(self):
        header = self.write("icons.h", "old")
        with header.open() as reader:
            self.cgram("export", "icons.cgram", "-o", "icons.h")
            self.assertEqual(reader.read(), "old")
        self.assertEqual(header.read_bytes(), self.on_linux("export", "icons.cgram"))
        os.utime(header, (1, 1))
        self.cgram("export", "icons.cgram", "-o", "icons.h")
        self.assertEqual(header.stat().st_mtime, 1)
        self.assertEqual(sorted(os.listdir(self.folder)), ["icons.cgram", "icons.h"])

    def test_a_file_that_cannot_be_replaced_stays_whole(self):
        header = self.write("icons.h", "old")
        header.chmod(0o444)
        self.assertIn("Permission denied", self.cgram("export", "icons.cgram", "-o", "icons.h", status=1).err)
        header.chmod(0o644)
        # The shell holds the file open, as another program might.
        self.assertIn("cannot write", self.in_shell("cgram export icons.cgram -o icons.h <icons.h", status=1).err)
        self.assertEqual(header.read_text(), "old")
        self.assertEqual(sorted(os.listdir(self.folder)), ["icons.cgram", "icons.h"])

    def test_the_null_device_takes_output(self):
        for name in "NUL", "/dev/null":
            self.cgram("export", "icons.cgram", "-o", name)
        self.assertEqual(os.listdir(self.folder), ["icons.cgram"])

    def test_a_rom_is_found_beside_its_file_or_by_its_drive(self):
        self.write_rom("art/roms/my.rom")
        for rom in "roms/my.rom", r"roms\my.rom", r"D:\art\roms\my.rom":
            self.write("art/in.cgram", WITH_ROM.replace("{}", rom))
            self.assertEqual(self.cgram("preview", r"art\in.cgram", "-f", "dots").out,
                             preview(WITH_ROM.replace("{}", "cyrillic")), rom)

    def test_a_saved_file_names_its_rom_as_every_system_can_read_it(self):
        self.write_rom("roms/my.rom")
        self.write("art/keep", "")
        self.cgram("import", "icons.cgram", "--rom", r"roms\my.rom", "-o", r"art\out.cgram")
        self.assertIn("\nrom ../roms/my.rom\n", (self.folder / "art/out.cgram").read_text())

    def test_a_depfile_has_drive_letters_and_forward_slashes(self):
        self.write_rom("my art/my.rom")
        self.write("my art/in.cgram", WITH_ROM.replace("{}", "my.rom"))
        self.cgram("export", r"D:\my art\in.cgram", "-o", r"D:\my art\in.h", "--depfile", "in.d")
        self.assertEqual((self.folder / "in.d").read_bytes().split(b"\n")[0],
                         rb"D:/my\ art/in.h: D:/my\ art/in.cgram D:/my\ art/my.rom")

    def test_rows_come_through_one_of_windows_own_pipes(self):
        self.write("rows.txt", "a\r\nb\r\n")
        result = self.in_shell("type rows.txt | cgram upload --stream -f dots")
        self.assertTrue(result.out.endswith(preview(document("a", "b"))), result.out)


class Console(wine.Case):
    """Wine makes a console of a terminal."""

    def on_console(self, *arguments, env={}):
        self.terminal, far = pty.openpty()
        termios.tcsetwinsize(far, (50, 200))
        self.process = subprocess.Popen(["setsid", "--ctty", self.program, *arguments], stdin=far, stdout=far,
                                        stderr=far, cwd=self.folder, env={**os.environ, "TERM": "xterm", **env})
        self.shown = b""
        for cleanup in lambda: os.close(far), lambda: os.close(self.terminal), self.process.wait, self.process.kill:
            self.addCleanup(cleanup)

    def await_text(self, text):
        def has_come():
            while select.select([self.terminal], [], [], 0)[0]:
                self.shown += os.read(self.terminal, 65536)
            return re.search(text.encode(), self.shown)

        live.fakes.until(has_come, text)

    def test_a_message_keeps_its_characters(self):
        self.on_console("check", "меню.cgram")
        self.await_text(r"меню\.cgram:")

    def test_a_picture_has_colour_and_block_characters(self):
        self.on_console("preview", "--panel", "1x1", "--text", "A")
        self.await_text(r"\[[0-9;]*8;2;")
        self.await_text("▀|▄")

    def test_typed_rows_show_and_ctrl_c_ends_well(self):
        self.on_console("upload", "--stream", "-f", "dots", "--panel", "1x1")
        live.fakes.until(lambda: not termios.tcgetattr(self.terminal)[3] & termios.ICANON, "the console")
        # Wine takes no other typed characters than ASCII.
        os.write(self.terminal, b"a\r")
        rows = preview(document("a", head="panel 1x1")).split()
        self.await_text("(?s)" + ".*".join(map(re.escape, rows)))
        os.write(self.terminal, b"\x03")
        self.assertEqual(self.process.wait(120), 0)


class Package(wine.Case):
    def test_the_program_needs_only_what_windows_has(self):
        headers = self.run_program("x86_64-w64-mingw32-objdump", "-p", wine.EXE).out
        self.assertEqual({name.lower() for name in re.findall(r"DLL Name: (\S+)", headers)},
                         {"kernel32.dll", "advapi32.dll", "msvcrt.dll"})

    def test_the_archive_has_the_program_the_manual_the_examples_and_a_cmake_package(self):
        [archive] = wine.EXE.parent.parent.glob("cgram-*-windows.zip")
        self.run_program("unzip", archive)
        root = self.folder / archive.stem
        for name in "builds.md", "examples/thermostat/thermostat.cgram", "licences/freetype.txt":
            self.assertTrue((root / "share/doc/cgram" / name).is_file(), name)
        self.write("project/CMakeLists.txt", """
            cmake_minimum_required(VERSION 3.21)
            project(firmware NONE)
            find_package(cgram REQUIRED)
            get_property(tool GLOBAL PROPERTY CGRAM_TOOL)
            if(COMMAND cgram_add_header)
              file(WRITE ${CMAKE_BINARY_DIR}/tool ${tool})
            endif()
        """)
        self.run_program("cmake", "-S", "project", "-B", "build", f"-DCMAKE_PREFIX_PATH={root}")
        tool = (self.folder / "build/tool").read_text()
        self.assertEqual(self.run_program(wine.WINE, tool, "--version").out, self.run_program(CGRAM, "--version").out)


if __name__ == "__main__":
    unittest.main()
