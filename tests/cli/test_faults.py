"""Whatever goes wrong, there is a clear error and the old file is whole."""

import itertools
import os
import signal
import subprocess
import unittest

from harness import BUILD, CGRAM, SOURCE, Case, preloading

EXAMPLE = SOURCE / "data/examples/make/icons.cgram"
# Root may write anywhere, unless it gives that right up.
AS_A_USER = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []


class Faults(Case):
    def setUp(self):
        super().setUp()
        self.old = self.write("out/icons.h", "old")
        self.library = self.write("a folder with spaces/libfaults.so", (BUILD / "lib/libcli_faults.so").read_bytes())

    def assert_old_file_alone(self):
        self.assertEqual(self.old.read_text(), "old")
        self.assertEqual(os.listdir(self.old.parent), ["icons.h"])

    def with_each_fault(self, function, arguments, step=1, **environment):
        """Yields the result of each run in which the fault struck."""
        struck = self.folder / "fault-struck"
        for call in itertools.count(1, step):
            self.old.write_text("old")
            env = {**preloading(self.library), "FAULT": f"{function} {call}"}
            result = self.cgram(*arguments, "-o", self.old, status=None, env=env | environment)
            if not struck.exists():
                self.assertGreater(call, 1)
                return
            struck.unlink()
            yield result

    def test_a_full_disk(self):
        for function in ["write", "fsync", "rename"]:
            for result in self.with_each_fault(function, ["export", EXAMPLE]):
                self.assertEqual(result.returncode, 1)
                self.assertIn("icons.h: error: cannot write: No space left", result.err)
                self.assert_old_file_alone()
        self.assertIn("No space left", self.cgram("export", EXAMPLE, "-o", "/dev/full", status=1).err)

    def test_a_kill_during_a_save(self):
        for function in ["write", "fsync", "rename"]:
            for result in self.with_each_fault(function, ["import", EXAMPLE], FAULT_KILLS="1"):
                self.assertEqual(result.returncode, -signal.SIGKILL)
                self.assertEqual(self.old.read_text(), "old")
        self.assertEqual(self.old.read_text(), EXAMPLE.read_text())

    def test_each_failed_allocation(self):
        self.write("own.rom", self.cgram("rom", "a00", "-f", "rom").out)
        self.write(
            "t.cgram",
            "cgram 1\nrom own.rom\n// a\n\n// b\nglyph a slot=1 char=x size=2x1\n"
            + ("frame 10ms\n// c\n" + "#.#.#.....\n" * 8) * 2
            + 'field f hbar steps=2\nscreen s\n"x{f}{0x00}"\nscreen t\n"{a}"\n',
        )
        self.write("g.cgram", "cgram 1\n" + "".join(f"glyph g{i} slot=0\n" + "#.#.#\n" * 8 for i in range(2)))
        self.write("cs.po", 'msgid "On"\nmsgstr "Zap"\n')
        self.write("v.cgram", 'cgram 1\nalphabet "ř"\nlanguage cs cs.po\nfield t text length=4\nscreen s list\n" On  {t}"\n')
        for arguments, step in [
            (["preview", "v.cgram", "-f", "dots", "--language", "cs", "--set", "t=ř", "--select", "0"], 13),
            (["export", "v.cgram", "--view", "--source", "v.c"], 13),
            (["export", "t.cgram", "--player", "--depfile", "t.d", "--panel", "20x4"], 1),
            (["import", "t.cgram"], 1),
            (["check", "g.cgram"], 1),
            (["rom", "own.rom"], 1),
            (["encode", "--approximate", "ąęłńśżźćď{weather.sun}漢"], 41),
        ]:
            self.cgram(*arguments, "-o", self.old)
            expected = self.old.read_bytes()
            for result in self.with_each_fault("malloc", arguments, step):
                # libc gets by without some of its own.
                if result.returncode == 0:
                    self.assertEqual(self.old.read_bytes(), expected)
                    continue
                self.assertEqual(result.returncode, 1, result.err)
                self.assertIn("error: out of memory", result.err)
                self.assert_old_file_alone()

    def test_a_read_only_folder_or_file(self):
        for path in [self.old.parent, self.old]:
            path.chmod(0o555)
            result = self.run_program(*AS_A_USER, CGRAM, "export", EXAMPLE, "-o", self.old, status=1)
            path.chmod(0o755)
            self.assertIn("icons.h: error: cannot write: Permission denied", result.err)
            self.assert_old_file_alone()

    def test_a_closed_pipe(self):
        for arguments in [["export", EXAMPLE], ["list", "roms"], ["--help"], ["upload", EXAMPLE]]:
            reader, writer = os.pipe()
            os.close(reader)
            result = subprocess.run([CGRAM, *arguments], stdout=writer, stderr=subprocess.PIPE)
            os.close(writer)
            self.assertEqual(result.stderr, b"<stdout>: error: cannot write: Broken pipe\n")
            self.assertEqual(result.returncode, 1)

    def test_bad_input_leaves_the_output(self):
        self.cgram("export", "-", "-o", self.old, input='cgram 1\nscreen s\n"{x}"', status=1)
        self.assert_old_file_alone()


if __name__ == "__main__":
    unittest.main()
