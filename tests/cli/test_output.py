"""Where results go, and what builds rely on."""

import os
import pty
import shlex
import shutil
import subprocess
import unittest

from harness import CGRAM, SOURCE, Case

ICON = "cgram 1\nglyph a\n" + "#.#.#\n" * 8


class Output(Case):
    def setUp(self):
        super().setUp()
        self.input = self.write("icons.cgram", ICON)

    def test_saving_keeps_the_mode_and_follows_links(self):
        target = self.write("real/icons.h", "old")
        target.chmod(0o640)
        (self.folder / "real/link").symlink_to("icons.h")
        (self.folder / "link").symlink_to(self.folder / "real/link")
        self.cgram("export", "icons.cgram", "-o", "link")
        self.assertIn("icons_a", target.read_text())
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)
        target.unlink()
        self.cgram("export", "icons.cgram", "-o", "link", umask=0o027)
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)
        (self.folder / "loop").symlink_to("loop")
        self.assertIn("symbolic links", self.cgram("export", "icons.cgram", "-o", "loop", status=1).err)

    def test_dev_stdout_goes_to_a_pipe_and_appends_to_a_file(self):
        command = [CGRAM, "export", self.input, "-f", "hex", "-o", "/dev/stdout"]
        line = self.run_program(*command).out
        log = self.write("log", "first\n")
        with log.open("a") as appending:
            subprocess.run(command, stdout=appending, check=True)
        self.assertEqual(log.read_text(), "first\na:" + " 15" * 8 + "\n")
        self.assertTrue(log.read_text().endswith(line))

    def test_an_output_never_overwrites_an_input(self):
        rom = self.write("my.rom", self.cgram("rom", "a00", "-f", "rom").out)
        self.write("own.cgram", "cgram 1\nrom my.rom\n" + ICON[8:])
        os.link(self.input, self.folder / "hard")
        for arguments in [
            ["export", "icons.cgram", "-o", "./icons.cgram"],
            ["preview", "icons.cgram", "-o", "hard"],
            ["import", "hard", "-o", "icons.cgram"],
            ["export", "icons.cgram", "-o", "x.h", "--depfile", "icons.cgram"],
            ["export", "own.cgram", "-o", "my.rom"],
            ["import", "own.cgram", "-o", "my.rom"],
            ["check", "own.cgram", "-o", "my.rom"],
            ["upload", "icons.cgram", "--trace", "icons.cgram"],
        ]:
            self.assertIn("also an input", self.cgram(*arguments, status=1).err, arguments)
        self.run_program("sh", "-c", '"$0" export - -o icons.cgram <icons.cgram', CGRAM, status=1)
        self.assertEqual(self.input.read_text(), ICON)
        self.assertTrue(rom.read_text().startswith("cgram-rom"))

    def test_the_text_to_encode_may_also_be_the_name_of_the_output(self):
        output = self.write("Hi", "old")
        self.cgram("encode", "Hi", "-o", "Hi")
        self.assertEqual(output.read_text(), "48 69\n")

    def test_an_unchanged_output_is_not_touched(self):
        header = self.folder / "icons.h"
        self.cgram("export", "icons.cgram", "-o", header)
        os.utime(header, (1, 1))
        self.cgram("export", "icons.cgram", "-o", header)
        self.assertEqual(header.stat().st_mtime, 1)

    def test_check_fails_for_a_stale_or_missing_header_and_writes_nothing(self):
        check = ["export", "icons.cgram", "-o", "icons.h", "--check"]
        self.cgram(*check, status=1)
        saved = self.cgram("export", "icons.cgram").stdout.replace(b"\n", b"\r\n")
        self.write("icons.h", saved)
        self.cgram(*check)
        self.write("icons.cgram", ICON.replace("#.#.#", "#####", 1))
        self.assertIn("icons.h: error: this file is stale", self.cgram(*check, status=1).err)
        self.assertEqual((self.folder / "icons.h").read_bytes(), saved)

    def test_check_allows_carriage_returns_only_in_text(self):
        export = ["export", "icons.cgram", "-f", "bin", "-o", "icons.bin"]
        self.cgram(*export)
        self.cgram(*export, "--check")
        self.write("icons.bin", b"\r" + (self.folder / "icons.bin").read_bytes())
        self.assertIn("stale", self.cgram(*export, "--check", status=1).err)

    def test_two_outputs_may_have_one_name_in_different_folders(self):
        (self.folder / "rules").mkdir()
        self.cgram("export", "icons.cgram", "-o", "icons", "--depfile", "rules/icons")
        self.assertEqual((self.folder / "rules/icons").read_text(), "icons: icons.cgram\n")

    def test_the_depfile_names_neither_standard_input_nor_a_pack(self):
        for source in "-", "pack:weather":
            self.cgram("export", source, "-o", "icons.h", "--depfile", "icons.d", input=ICON)
            self.assertEqual((self.folder / "icons.d").read_text(), "icons.h:\n")

    def test_make_follows_the_depfile_to_a_rom_with_an_odd_name(self):
        rom = self.write("my #1 $rom.rom", self.cgram("rom", "a00", "-f", "rom").out)
        self.write("icons.cgram", f"cgram 1\nrom {rom.name}\n" + ICON[8:])
        shutil.copy(SOURCE / "data/examples/make/Makefile", self.folder)
        self.write("main.c", '#include "icons.h"\nint main(void) { return icons_a[0]; }\n')
        self.run_program("make", f"CGRAM={shlex.quote(str(CGRAM))}")
        self.run_program("./firmware", status=0x15)
        self.run_program("make", "-q", "icons.h")
        os.utime(rom, (2**31 - 1, 2**31 - 1))
        self.run_program("make", "-q", "icons.h", status=1)

        rom.unlink()
        self.write("icons.cgram", ICON)
        self.run_program("make", f"CGRAM={shlex.quote(str(CGRAM))}")
        self.assertEqual((self.folder / "icons.d").read_text(), "icons.h: icons.cgram\n")

    def test_ninja_reads_the_depfile_and_its_empty_rules(self):
        rom = self.write("my #1: $rom.rom", self.cgram("rom", "a00", "-f", "rom").out)
        self.write("icons.cgram", f"cgram 1\nrom {rom.name}\n" + ICON[8:])
        self.write("build.ninja", f"rule cgram\n command = {shlex.quote(str(CGRAM))} export $in -o $out --depfile $out.d\n"
                   " depfile = $out.d\nbuild icons.h: cgram icons.cgram\n")
        self.run_program("ninja")
        self.assertIn("no work to do", self.run_program("ninja").out)
        os.utime(rom, (2**31 - 1, 2**31 - 1))
        self.assertNotIn("no work to do", self.run_program("ninja").out)

    def test_a_picture_is_png_unless_its_name_says_otherwise(self):
        for name, start in [("a.png", b"\x89PNG"), ("a", b"\x89PNG"), ("a.SVG", b"<")]:
            self.cgram("preview", "icons.cgram", "-o", name)
            self.assertTrue((self.folder / name).read_bytes().startswith(start), name)

    def test_only_a_terminal_gets_colour(self):
        for environment, coloured in [({}, True), ({"NO_COLOR": "1"}, False)]:
            master, slave = pty.openpty()
            process = subprocess.Popen([CGRAM, "preview", "--panel", "1x1", "--text", "A"], stdout=slave,
                                       env={"TERM": "xterm", **environment})
            self.assertEqual(process.wait(), 0)
            self.assertEqual(b"\x1b[" in os.read(master, 4096), coloured)
            os.close(master)
            os.close(slave)
        self.assertNotIn("\x1b", self.cgram("preview", "icons.cgram").out)


if __name__ == "__main__":
    unittest.main()
