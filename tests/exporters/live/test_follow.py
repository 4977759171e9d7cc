"""Uploads that go on: --watch, --play and --refresh."""

import os
import pty
import select
import signal
import subprocess
import unittest

import fakes
import harness
import live
import serial_fakes
from live import FULL, TINY, document, preview

ANIMATION = (
    "cgram 1\nglyph dot\n"
    + "".join(live.glyph("", rows).replace("glyph ", "frame 30ms") for rows in live.ROWS[:3])
    + 'screen home\n"a{dot}"\n'
)
FRAMES = [document("a{g0}", glyphs=[rows]) for rows in live.ROWS[:3]]


class Watch(live.Case):
    def watch(self, bench, text=FULL, *options, name="in.cgram"):
        self.file = self.write(name, text)
        running = self.start("upload", self.file, *bench.bus, "--watch", *options, env=bench.env)
        running.shows(bench, preview(text))
        return running

    def settled(self, bench, text):
        """The first picture shows before its upload is over. The second proves that it is."""
        running = self.watch(bench, document("first"))
        self.save(text)
        running.shows(bench, preview(text))
        return running

    def save(self, text):
        self.write("in.cgram.new", text).rename(self.file)

    def test_it_follows_saves_in_place_by_rename_and_after_a_removal(self):
        bench = fakes.gpio(self.folder)
        running = self.watch(bench)
        for number, save in enumerate([self.save, self.file.write_text, self.save]):
            text = document(f"{{g{number}}} save {number}")
            if number == 2:
                self.file.unlink()
            save(text)
            running.shows(bench, preview(text))
        running.stop()
        self.assert_shows(bench, text)

    def test_it_follows_a_link_to_its_target(self):
        bench = fakes.i2c(self.folder)
        target = self.write("elsewhere/real.cgram", "")
        (self.folder / "in.cgram").symlink_to(target)
        running = self.watch(bench)
        self.write("elsewhere/new", TINY).rename(target)
        running.shows(bench, preview(TINY))
        running.stop(signal.SIGTERM)

    def test_it_outlives_its_folder(self):
        bench = fakes.gpio(self.folder)
        running = self.watch(bench, name="art/in.cgram")
        self.file.parent.rename(self.folder / "old")
        running.says("error")
        self.write("art/in.cgram", TINY)
        running.shows(bench, preview(TINY))
        running.stop()

    def test_it_follows_the_po_file_of_its_language(self):
        bench = fakes.gpio(self.folder)
        catalog = 'msgid "Sound"\nmsgstr "%s"\n'
        po = self.write("lang/cs.po", catalog % "Zvuk")
        file = self.write("in.cgram", document("Sound", head="language cs lang/cs.po"))
        running = self.start("upload", file, *bench.bus, "--watch", "--language", "cs", env=bench.env)
        running.shows(bench, preview(document("Zvuk")))
        self.write("new", 'msgid "Sound\n').rename(po)
        running.says("cs.po:1")
        self.assert_shows(bench, document("Zvuk"))
        po.write_text(catalog % "Tón")
        running.shows(bench, preview(document("Tón")))
        running.stop()

    def test_one_changed_dot_is_three_bytes(self):
        bench = fakes.gpio(self.folder)
        running = self.watch(bench)
        before = len(bench.glass().runs)
        text = FULL.replace("g3\n....#", "g3\n#...#")
        self.save(text)
        running.shows(bench, preview(text))
        running.stop()
        self.assertIn(len(bench.glass().runs) - before, (2, 3))

    def test_a_broken_file_keeps_the_picture_and_is_reported_once(self):
        bench = fakes.gpio(self.folder)
        running = self.watch(bench)
        self.save(document("{nothing}"))
        running.says("nothing")
        self.save(document("{nothing}"))
        self.save(document("{other}"))
        running.says("other")
        self.assertEqual(running.err.count("error"), 2, running.err)
        self.assert_shows(bench, FULL)
        self.save(TINY)
        running.says("good again")
        running.shows(bench, preview(TINY))
        running.stop()

    def test_it_does_not_wake_while_idle(self):
        bench = fakes.gpio(self.folder)
        running = self.watch(bench, name="quiet/in.cgram")
        switches = lambda: live.status_of(running.process)["voluntary_ctxt_switches"]

        def quiet():
            before = switches()
            try:
                running.process.wait(1.5)
            except subprocess.TimeoutExpired:
                return switches() == before and live.status_of(running.process)["State"] == "S"

        running.until(quiet, "a quiet spell")
        running.stop()

    def test_it_reconnects_and_tells_of_each_loss_once(self):
        bench = fakes.i2c(self.folder)
        running = self.watch(bench)
        bench.unplug()
        self.save(TINY)
        running.says("no such device")
        opens = bench.shared.opens
        bench.set(address=0, unplugged=0)
        running.until(lambda: bench.shared.opens >= opens + 3, "three tries")
        bench.set(address=0x27)
        running.says("the display is back")
        running.stop()
        self.assert_shows(bench, TINY)
        self.assertEqual(running.err.count("no acknowledge"), 1, running.err)

    def test_a_backpack_that_went_and_came_back_unseen_is_started_anew(self):
        for make in fakes.i2c, fakes.mcp23017:
            bench = make(self.folder)
            running = self.watch(bench)
            bench.plug()
            self.save(TINY)
            running.says("has lost its power")
            running.says("the display is back")
            running.stop()
            self.assert_shows(bench, TINY)

    def test_a_version_that_a_board_says_unasked_is_not_taken_for_an_answer(self):
        board = self.board(serial_fakes.Firmata)
        running = self.settled(board, TINY)
        with board.lock:
            os.write(board.master, b"\xf9\x02\x05" * 50)
            self.save(FULL)
            running.until(lambda: select.select([board.master], [], [], 0)[0], "a request")
            running.until(lambda: live.status_of(running.process)["State"] == "S", "its wait")
            request = os.read(board.master, 4096)
            self.assertEqual(request.count(0xF9), 1)
            board.feed(request)
        running.shows(board, preview(FULL))
        running.stop()

    def test_a_serial_unplug_is_noticed_while_idle(self):
        for kind in serial_fakes.Firmata, serial_fakes.MatrixOrbital:
            board = self.board(kind)
            running = self.settled(board, TINY)
            board.unplug()
            running.says("lost /dev/ttyACM0")
            board.plug()
            running.says("the display is back")
            running.shows(board, preview(TINY))
            running.stop()

    def test_another_panel_or_cell_starts_the_display_anew(self):
        bench = fakes.gpio(self.folder, panel="16x1-linear")
        running = self.watch(bench, document("{g0}", head="panel 16x1-linear"))
        self.save(live.TALL)
        running.shows(bench, preview(live.TALL))
        running.stop()
        self.write("in.cgram", TINY)
        running = self.start("upload", self.file, "--watch", "-f", "dots")
        running.until(lambda: running.out == preview(TINY), "the first picture")
        self.save(live.TALL)
        running.until(lambda: running.out.endswith(preview(live.TALL)), "the second picture")
        running.stop()


class Play(live.Case):
    def test_frames_come_by_rewriting_the_slot_and_on_time(self):
        bench = fakes.gpio(self.folder)
        running = self.start("upload", self.write("in.cgram", ANIMATION), *bench.bus, "--play",
                             env=bench.env)
        pictures = lambda: [run[3] for run in bench.glass(pictures=True).runs]
        running.until(lambda: {*pictures()} >= {*map(preview, FRAMES)}, "every frame")
        running.stop()
        self.assertEqual(running.err, "")
        shown = pictures()
        first = min(shown.index(preview(frame)) for frame in FRAMES)
        self.assertNotIn(preview(document("a")), shown[first:])
        self.assertEqual(bench.glass().violations, {})

    def test_the_frame_comes_from_the_time_since_the_start_and_so_cannot_drift(self):
        text = ANIMATION.replace("30ms", "60000ms")
        bench = fakes.gpio(self.folder, virtual_clock=True)
        file = self.write("in.cgram", text)
        running = self.start("upload", file, *bench.bus, "--play", "--watch", env=bench.env)
        running.shows(bench, preview(FRAMES[0]))
        # 1,001 frames later, and half way through one.
        later = 1001 * 60 * 10**9 + 30 * 10**9

        def jump():
            # The program's own step of the clock may undo this one.
            if bench.shared.virtual_ns < later:
                bench.shared.virtual_ns = later
            self.write("new", text).rename(file)
            return bench.glass().dots == preview(FRAMES[1001 % 3])

        running.until(jump, "frame 1,001")
        running.stop()

    def test_a_still_screen_is_shown_once(self):
        self.check_upload(fakes.gpio(self.folder), TINY, "--play")

    def test_on_a_terminal_the_simulator_draws_over_its_last_picture(self):
        master, slave = pty.openpty()
        self.addCleanup(os.close, master)
        self.addCleanup(os.close, slave)
        with subprocess.Popen([harness.CGRAM, "upload", self.write("in.cgram", ANIMATION), "--play"],
                              stdout=slave) as process:
            seen = b""
            while b"\x1b[A\r\x1b[J" not in seen and len(seen) < 1 << 20:
                seen += os.read(master, 4096)
            process.kill()
        self.assertIn(b"\x1b[A\r\x1b[J", seen)


class Refresh(live.Case):
    def refreshing(self, bench, text, *options):
        return self.start("upload", self.write("in.cgram", text), *bench.bus, "--refresh", "0.05",
                          *options, env=bench.env)

    def test_it_repairs_what_a_static_discharge_has_scrambled(self):
        for make in fakes.gpio, fakes.i2c:
            bench = make(self.folder)
            running = self.refreshing(bench, FULL)
            running.shows(bench, preview(FULL))
            bench.set(scramble=1)
            running.until(lambda: not bench.shared.scramble, "the static")
            running.shows(bench, preview(FULL))
            running.stop()

    def test_no_cell_ever_changes(self):
        eight_bit = dict(fakes.PI, d0=5, d1=6, d2=12, d3=13)
        for wiring in fakes.PI, eight_bit:
            bench = fakes.gpio(self.folder, wiring)
            running = self.refreshing(bench, FULL)
            running.until(lambda: len(bench.glass().runs) > 350, "two refreshes")
            running.stop()
            glass = bench.glass(pictures=True)
            pictures = [run[3] for run in glass.runs]
            pictures = pictures[pictures.index(preview(FULL)):]
            # Finding the nibble phase passes through one-line mode, where the second row is dark.
            top_row = preview(FULL).split("\n\n")[0]
            self.assertEqual({picture.split("\n\n")[0] for picture in pictures}, {top_row})
            others = [index for index, picture in enumerate(pictures) if picture != preview(FULL)]
            self.assertLessEqual(len(others), 0 if wiring is eight_bit else 3 * (len(pictures) // 100 + 1))
            self.assertEqual(glass.violations, {})

    def test_with_glyphs_only_it_never_touches_the_text(self):
        bench = fakes.gpio(self.folder)
        self.upload(bench, document("{g0} stays"))
        running = self.refreshing(bench, document("{g0}", glyphs=live.ROWS[1:]), "--glyphs-only")
        running.until(lambda: len(bench.glass().runs) > 100, "some refreshes")
        running.stop()
        self.assert_shows(bench, document("{g0} stays", glyphs=live.ROWS[1:]))

    def test_a_backpack_is_rewritten_without_a_clear(self):
        board = self.board(serial_fakes.MatrixOrbital)
        running = self.refreshing(board, TINY)
        running.until(lambda: board.glass() and board.received.count(b"\xfeN") > 2, "refreshes")
        running.stop()
        self.assertEqual(board.received.count(b"\xfeX"), 1)
        self.assert_shows(board, TINY)

    def test_a_backpacks_eeprom_is_written_only_once(self):
        board = self.board(serial_fakes.MatrixOrbital)
        running = self.refreshing(board, FULL)
        running.until(lambda: board.glass() and board.received.count(b"0123") > 2, "refreshes")
        running.stop()
        self.assertEqual(board.eeprom_writes, 1)


if __name__ == "__main__":
    unittest.main()
