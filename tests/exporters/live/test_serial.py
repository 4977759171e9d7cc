"""--firmata, --matrix-orbital and --lcd, on pseudo-terminals."""

import errno
import fcntl
import unittest

import fakes
import live
from live import FULL, TINY
from serial_fakes import ARDUINO, Firmata, KernelLcd, MatrixOrbital

CURSOR = live.document("ab{g0}", "c", screen="home cursor=2,1 blink=2,1")


class FirmataTests(live.Case):
    def on_i2c(self, **settings):
        return self.board(Firmata, wiring=fakes.PCF8574, address=0x27, **settings)

    def test_a_display_on_the_pins_or_on_i2c_within_an_unos_buffer(self):
        for board in self.board(Firmata), self.on_i2c():
            self.check_upload(board)
            self.assertLess(board.longest_burst, 64)

    def test_named_wirings_and_eight_bits(self):
        self.check_upload(self.board(Firmata), TINY, bus=["--firmata", "/dev/ttyACM0,arduino"])
        wiring = dict(ARDUINO, d0=14, d1=15, d2=16, d3=17, rw=6, backlight=7)
        glass = self.check_upload(self.board(Firmata, wiring=wiring), TINY)
        self.assertIn("backlight", glass.high)

    def test_it_keeps_silent_until_a_mega_2560_has_left_its_boot_loader(self):
        board = self.board(Firmata)
        board.reset()
        self.check_upload(board, TINY)

    def test_the_keypad_shields_backlight_pin_becomes_an_input(self):
        shield = dict(rs=8, e=9, d4=4, d5=5, d6=6, d7=7)
        for spec, is_output in ("", False), (",input=none", True), (",backlight=10", True):
            board = self.board(Firmata, wiring=shield)
            self.check_upload(board, TINY, bus=["--firmata", "keypad-shield" + spec])
            self.assertEqual(board.outputs >> 10 & 1, is_output, spec)

    def test_it_ends_a_sysex_that_a_killed_run_left_open(self):
        board = self.board(Firmata)
        with board.lock:
            board.feed(b"\xf0\x76\x27")
        self.check_upload(board, TINY)

    def test_short_and_interrupted_writes_lose_nothing(self):
        for fault, every in (fakes.SHORT, 1), (errno.EINTR, 2), (errno.EAGAIN, 2):
            self.check_upload(self.board(Firmata, fault=fault, fault_every=every), TINY)
            self.check_upload(self.on_i2c(fault=fault, fault_every=every), TINY)

    def test_a_port_that_goes_while_an_answer_is_awaited(self):
        for count in 1, 4, 30, 200:
            board = self.board(Firmata)
            board.unplug_after = count
            self.assertIn("lost /dev/ttyACM0", self.upload(board, status=1).err)

    def test_each_obstacle_has_its_own_message(self):
        board = self.on_i2c()
        for spec, message in [
            ("addr=0x3f", "no acknowledge from address 0x3f"),
            ("mcp23008", "no acknowledge from address 0x20"),
            ("arduino,rs=1", "pin 1, for rs, is not an output"),
            ("arduino,rs=11", "pin 11 is given twice"),
            ("arduino,baud=57601", "not a standard rate"),
            ("arduino,dev=/dev/ttyUSB3", "no such device"),
        ]:
            with self.subTest(spec=spec):
                self.assert_refused(board, ["--firmata", spec], message)
        board.has_i2c = False
        self.assert_refused(board, None, "has no I2C")
        fcntl.flock(board.slave, fcntl.LOCK_EX)
        self.assert_refused(board, None, "another program is using it")

    def test_another_sketch_gets_only_greetings(self):
        other = self.board(MatrixOrbital)
        result = self.upload(other, bus=["--firmata", "arduino"], status=1)
        self.assertIn("no Firmata answers on /dev/ttyACM0", result.err)
        other.pump()
        self.assertEqual({*other.received}, {0xF7, 0xF9})


class CharacterTests(live.Case):
    KINDS = MatrixOrbital, KernelLcd

    def test_a_full_screen_then_a_cursor(self):
        for kind in self.KINDS:
            board = self.board(kind)
            self.check_upload(board)
            self.check_upload(board, CURSOR)

    def test_four_rows_and_a_split_row(self):
        for kind in self.KINDS:
            for panel, size, rows in ("20x4", (20, 4), ["a{g0}", "b", "c" * 20, "d" * 20]), (
                    "16x1", (8, 2), ["0123456{g0}{g1}9abcdef"]):
                board = self.board(kind, panel=panel)
                board.columns, board.rows = size
                self.check_upload(board, live.document(*rows, head=f"panel {panel}"))

    def test_codes_8_to_15_are_not_sent_as_control_characters(self):
        text = live.document("{0x08}{0x0a}x").replace("g0\n", "g0 slot=0\n").replace(
            "g2\n", "g2 slot=2\n")
        for kind in self.KINDS:
            self.check_upload(self.board(kind), text)

    def test_the_escape_code_is_refused_with_its_row_and_column(self):
        for kind, code in (MatrixOrbital, "0xfe"), (KernelLcd, "0x1b"):
            result = self.upload(self.board(kind), live.document("", f"ab{{{code}}}"), status=1)
            self.assertIn(f"row 2, column 3 needs code {code}", result.err)

    def test_tall_cells_work_through_the_kernel_only(self):
        self.check_upload(self.board(KernelLcd, panel="16x1-linear"), live.TALL)
        self.assertIn("only 5x8", self.upload(self.board(MatrixOrbital), live.TALL, status=1).err)

    def test_glyphs_only_leaves_the_text_alone(self):
        for kind in self.KINDS:
            board = self.board(kind)
            self.upload(board, live.document("{g0} stays"))
            self.upload(board, live.document("{g0}", glyphs=live.ROWS[1:]), "--glyphs-only")
            self.assert_shows(board, live.document("{g0} stays", glyphs=live.ROWS[1:]))

    def test_a_command_left_open_at_any_byte_does_no_harm(self):
        for kind, command in (MatrixOrbital, b"\xfeN\0" + bytes(8)), (KernelLcd, b"\x1b[LG01f1f"):
            for size in range(1, len(command)):
                board = self.board(kind)
                board.feed(command[:size])
                self.check_upload(board, TINY)

    def test_short_and_interrupted_writes_lose_nothing(self):
        for kind in self.KINDS:
            for fault, every in (fakes.SHORT, 1), (errno.EINTR, 2):
                self.check_upload(self.board(kind, fault=fault, fault_every=every))

    def test_adafruits_backpack_is_not_overrun_at_any_rate(self):
        text = live.document(live.ALL_GLYPHS + "a" * 12, *["b" * 20] * 3, head="panel 20x4")
        for baud in 9600, 38400, 57600, 115200:
            board = self.board(MatrixOrbital, panel="20x4", virtual_clock=True)
            board.columns, board.rows = 20, 4
            self.check_upload(board, text, bus=[board.flag, f"{board.path},baud={baud}"])
            self.assertLess(board.most_waiting(baud), 32, baud)

    def test_auto_scroll_is_saved_off_only_for_text_in_the_last_cell(self):
        board = self.board(MatrixOrbital)
        self.check_upload(board, live.document("a" * 16, "b" * 15))
        self.assertEqual(board.eeprom_writes, 0)
        self.check_upload(board, FULL)
        self.assertEqual(board.eeprom_writes, 1)
        self.check_upload(board, FULL, bus=[board.flag, f"{board.path},scroll=off"])
        self.assertEqual(board.eeprom_writes, 1)
        result = self.upload(board, bus=[board.flag, f"{board.path},scroll=on"], status=1)
        self.assertIn("takes only off", result.err)

    def test_a_port_that_takes_nothing_times_out(self):
        board = self.board(KernelLcd, fault=errno.EAGAIN, fault_every=1, virtual_clock=True)
        running = self.start("upload", self.write("in.cgram", TINY), *board.bus, env=board.env)

        def hurry():
            board.shared.virtual_ns += 5_000_000_000
            return "has taken nothing" in running.err

        running.until(hurry, "the timeout")
        running.ends(1)

    def test_an_option_that_the_device_lacks_gets_a_message(self):
        board = self.board(KernelLcd)
        self.assertIn("only one", self.upload(board, FULL, "--panel", "40x4", status=1).err)
        self.assertIn("row addresses", self.upload(board, FULL, "--panel", "so1602a", status=1).err)
        self.assertIn("cannot read", self.upload(board, FULL, "--verify", status=1).err)
        self.assertIn("--slow does nothing", self.upload(board, FULL, "--slow", "2").err)


if __name__ == "__main__":
    unittest.main()
