"""What the command must do on every system. Each system's test classes inherit these."""

import os
import shutil
import sys

from harness import CGRAM, SOURCE

sys.path.append(str(SOURCE / "tests/exporters/live"))
import live
import serial_fakes
from live import FULL, TINY, document, preview


class Case(live.Case):
    program = CGRAM

    def cgram(self, *arguments, **options):
        return self.run_program(self.program, *arguments, **options)

    def start(self, *arguments, env={}):
        usual, live.harness.CGRAM = live.harness.CGRAM, self.program
        try:
            return super().start(*arguments, env=env)
        finally:
            live.harness.CGRAM = usual

    def port(self, board):
        """What this system calls the board's port."""
        return str(board.link)

    def bus(self, board):
        return [word.replace(board.path, self.port(board)) for word in board.bus]


class Watching:
    def watch(self, name, text):
        self.running = self.start("upload", name, "--watch", "-f", "dots")
        self.addCleanup(self.running.stop)
        self.shows(text)

    def shows(self, text):
        dots = preview(text)
        self.running.until(lambda: self.running.out.endswith(dots), "the picture")

    def link(self, name, target):
        (self.folder / "new-link").symlink_to(target)
        (self.folder / "new-link").rename(self.folder / name)

    def test_saves_in_place_by_rename_and_after_a_removal(self):
        file = self.write("меню.cgram", FULL)
        self.watch(file.name, FULL)
        file.write_text(TINY)
        self.shows(TINY)
        self.write("new", FULL).rename(file)
        self.shows(FULL)
        file.unlink()
        self.running.says("No such file")
        file.write_text(TINY)
        self.shows(TINY)

    def test_a_rom_file_that_appears_and_is_mended_later(self):
        file = self.write("in.cgram", TINY)
        self.watch("in.cgram", TINY)
        file.write_text(document("Ж", head="rom roms/new/my.rom"))
        self.running.says("there is no ROM file")
        self.write("roms/new/my.rom", "nonsense\n")
        self.running.says("my.rom:1")
        for name in "cyrillic", "a00":
            self.write("roms/new/my.rom", self.cgram("rom", name, "-f", "rom").stdout)
            self.shows(document("Ж", head=f"rom {name}"))

    def test_a_file_that_becomes_a_link_and_a_link_that_gets_another_target(self):
        self.write("in.cgram", FULL)
        self.watch("in.cgram", FULL)
        for name in "one", "two":
            target = self.write(f"{name}/real.cgram", document(name))
            self.link("in.cgram", f"{name}/real.cgram")
            self.shows(document(name))
            target.write_text(document(f"{name} again"))
            self.shows(document(f"{name} again"))

    def test_a_link_that_is_made_after_a_removal(self):
        file = self.write("in.cgram", FULL)
        self.watch("in.cgram", FULL)
        for name, make in [("soft", os.symlink), ("hard", os.link)]:
            target = self.write(name, document(name))
            file.unlink()
            make(target, file)
            self.shows(document(name))

    def test_a_folder_far_above_that_is_replaced(self):
        path = "top/middle/low/in.cgram"
        self.write(path, FULL)
        self.watch(self.folder / path, FULL)
        self.write(f"new/{path}", TINY)
        (self.folder / "top").rename(self.folder / "old")
        (self.folder / "new/top").rename(self.folder / "top")
        self.shows(TINY)
        self.write(path, document("saved"))
        self.shows(document("saved"))

    def test_a_folder_that_is_removed_while_something_has_it_open(self):
        path = "top/low/in.cgram"
        self.write(path, FULL)
        self.watch(path, FULL)
        self.addCleanup(os.close, os.open(self.folder / "top/low", os.O_RDONLY))
        shutil.rmtree(self.folder / "top")
        self.running.says("No such file")
        self.write(path, TINY)
        self.shows(TINY)

    def test_a_link_to_a_folder_that_gets_another_target(self):
        self.write("one/art/in.cgram", FULL)
        self.write("two/art/in.cgram", TINY)
        self.link("current", "one")
        self.watch("current/art/in.cgram", FULL)
        self.link("current", self.folder / "two")
        self.shows(TINY)


class SerialBuses:
    def test_firmata(self):
        board = self.board(serial_fakes.Firmata)
        self.cgram("upload", self.write("in.cgram", FULL), *self.bus(board))
        self.assert_shows(board)

    def test_a_serial_backpack_gets_each_byte_as_it_is(self):
        board = self.board(serial_fakes.MatrixOrbital)
        text = document("{g0}", glyphs=["0a 0d 1a 11 13 03 04 00"])
        self.cgram("upload", self.write("in.cgram", text), *self.bus(board))
        self.assertEqual(board.glass().dots, preview(text))

    def test_a_board_that_is_unplugged_while_idle_and_comes_back(self):
        board = self.board(serial_fakes.Firmata)
        running = self.start("upload", self.write("in.cgram", TINY), *self.bus(board), "--watch")
        running.shows(board, preview(TINY))
        self.write("in.cgram", FULL)
        running.shows(board, preview(FULL))
        board.unplug()
        running.says(f"lost {self.port(board)}")
        board.plug()
        running.says("the display is back")
        running.stop()
        self.assert_shows(board)

    def test_an_ordinary_file_is_no_port(self):
        file = self.write("notes.txt", "mine")
        result = self.cgram("upload", "--text", "a", "--matrix-orbital", "dev=notes.txt", status=1)
        self.assertIn("another kind of file", result.err)
        self.assertEqual(file.read_text(), "mine")

    def test_rows_from_standard_input(self):
        running = self.start("upload", "--stream", "-f", "dots")
        running.process.stdin.write("é\r\nb\n".encode())
        running.until(lambda: running.out.endswith(preview(document("é", "b"))), "the rows")
        running.process.stdin.close()
        running.ends()
