"""--i2c, on a fake /dev/i2c-1 with each kind of backpack."""

import errno
import struct
import unittest

import fakes
import harness
import live
from live import FULL, TINY

# Each board's pins, from bit 0 up, as its maker gives them.
BOARDS = {
    "pcf8574": ("pcf8574", 0x27, "rs rw e backlight d4 d5 d6 d7"),
    "pcf8574a": ("pcf8574", 0x3F, "rs rw e backlight d4 d5 d6 d7"),
    "mjkdz": ("pcf8574", 0x20, "d4 d5 d6 d7 e rw rs backlight"),
    "lcdxio": ("pcf8574", 0x20, "d4 d5 d6 d7 rs rw e backlight"),
    "mcp23008": ("mcp23008", 0x20, "- rs e d4 d5 d6 d7 backlight"),
    "mcp23017": ("mcp23017", 0x20, "- - - - - - backlight - - d7 d6 d5 d4 e rw rs"),
}
LIT_BY_LOW = {"mjkdz", "lcdxio", "mcp23017"}
CHIPS = "pcf8574", "mcp23008", "mcp23017"


class I2c(live.Case):
    def bench(self, board="pcf8574", options="", **settings):
        expander, address, pins = BOARDS[board]
        wiring = {name: pin for pin, name in enumerate(pins.split()) if name != "-"}
        bench = fakes.i2c(self.folder, wiring, expander, address, **{"virtual_clock": True, **settings})
        bench.bus[1] = f"dev=/dev/i2c-1,board={board}{options}"
        return bench

    def test_the_plain_command_line_on_the_real_clock(self):
        for hz in 100_000, 400_000:
            self.check_upload(fakes.i2c(self.folder, hz=hz))

    def test_each_board_is_legal_at_each_speed_and_lit(self):
        for board in BOARDS:
            for hz in 100_000, 400_000, 1_000_000:
                with self.subTest(board=board, hz=hz):
                    text = live.document(live.ALL_GLYPHS, "slowest", head="panel 16x2")
                    bench = self.bench(board, f",hz={hz}", hz=hz, panel="16x2")
                    glass = self.check_upload(bench, text)
                    self.assertEqual("backlight" in glass.high, board not in LIT_BY_LOW)
                    self.assertLessEqual(bench.shared.transfers, 10)

    def test_a_second_run_finds_each_chip_as_the_first_left_it(self):
        for board in CHIPS:
            bench = self.bench(board)
            self.upload(bench, TINY)
            self.check_upload(bench)

    def test_an_mcp23017_keeps_its_buttons_as_inputs(self):
        bench = self.bench("mcp23017")
        self.upload(bench)
        self.assertEqual(bench.shared.registers[0] & 0x1F, 0x1F)

    def cost(self, options, clock_frequency=None):
        """Bus bytes for each LCD byte, without those of initialising."""
        counts = []
        for text in live.document(""), FULL:
            bench = self.bench(options=options, hz=100_000)
            if clock_frequency:
                bench.add_file("/sys/class/i2c-dev/i2c-1/device/of_node/clock-frequency",
                            struct.pack(">I", clock_frequency))
            runs = self.check_upload(bench, text).runs
            counts.append((bench.shared.bus_bytes, len(runs)))
        return (counts[1][0] - counts[0][0]) / (counts[1][1] - counts[0][1])

    def test_100_khz_takes_at_most_4_2_bytes_and_comes_from_hz_or_the_device_tree(self):
        self.assertLessEqual(self.cost(",hz=100000"), 4.2)
        self.assertLessEqual(self.cost("", 100_000), 4.2)
        self.assertGreater(self.cost(""), 5)

    def test_a_given_pin_map(self):
        wiring = dict(d7=0, d6=1, d5=2, d4=3, e=4, rs=6)
        bench = fakes.i2c(self.folder, dict(wiring, rw=7), virtual_clock=True)
        self.check_upload(bench, bus=["--i2c", f"addr=39,{fakes.spec(wiring)}"])

    def test_a_40x4_with_its_second_enable_in_place_of_rw(self):
        wiring = {"e2" if name == "rw" else name: pin for name, pin in fakes.PCF8574.items()}
        # Its E pins are high at power-on with R/W tied low, which no program can help.
        bench = fakes.i2c(self.folder, wiring, panel="40x4", port=0, virtual_clock=True)
        text = live.document("{g0}", "b" * 40, "{g1}", "d" * 40, head="panel 40x4")
        self.check_upload(bench, text, bus=["--i2c", "e2=1,rw=none"])

    def test_smbus_only_adapters_and_short_ones(self):
        simple = fakes.SMBUS_BYTE | fakes.SMBUS_BYTE_DATA
        for board in CHIPS:
            for adapter in [dict(functions=simple | fakes.SMBUS_BLOCK), dict(functions=simple),
                            dict(longest=20)]:
                with self.subTest(board=board, adapter=adapter):
                    self.check_upload(self.bench(board, **adapter))
        self.check_upload(self.bench(functions=fakes.SMBUS_BYTE))
        self.assert_refused(self.bench("mcp23008", functions=fakes.SMBUS_BYTE), None,
                            "cannot make the transfers")

    def test_usb_adapters_that_mishandle_long_writes_get_24_bytes_at_most(self):
        for driver in fakes.CP2112, fakes.CH341:
            for board in CHIPS:
                for letters in 1, 8, 16:
                    bench = self.bench(board, usb_driver=driver)
                    self.check_upload(bench, live.document(live.ALL_GLYPHS, "x" * letters))
                    self.assertLessEqual(bench.shared.longest_sent, 24)

    def test_burst_sets_the_longest_write(self):
        for adapter, burst in (fakes.CP2112, 61), (0, 8):
            bench = self.bench(options=f",burst={burst}", usb_driver=adapter)
            self.check_upload(bench)
            self.assertEqual(bench.shared.longest_sent, burst)

    def test_a_backpack_at_the_aip31068s_address_is_never_read(self):
        bench = fakes.i2c(self.folder, address=0x3E, virtual_clock=True)
        self.assertIn("add the wiring aip31068", self.upload(bench).err)
        self.assertEqual(self.upload(bench, bus=["--i2c", "pcf8574a,addr=0x3e"]).err, "")
        self.assertIn("never reads at address 0x3e", self.upload(bench, FULL, "--verify", status=1).err)
        self.cgram("doctor", *bench.bus, env=bench.env)
        self.assertGreater(bench.shared.transfers, 0)
        self.assertEqual(bench.shared.reads, 0)

    def test_verify_reads_through_the_expander(self):
        for board in "pcf8574", "mcp23017":
            self.check_upload(self.bench(board), FULL, "--verify")
            result = self.upload(self.bench(board, reads_high=0x10), FULL, "--verify", status=1)
            self.assertIn("reads back as", result.err)
        self.assertIn("rw=", self.upload(self.bench("mcp23008"), FULL, "--verify", status=1).err)

    def test_short_writes_and_interrupted_calls_lose_nothing(self):
        for board in CHIPS:
            self.check_upload(self.bench(board, fault=fakes.SHORT, fault_every=1))
            self.check_upload(self.bench(board, fault=errno.EINTR, fault_every=2))

    def test_each_obstacle_has_its_own_message(self):
        for spec, message in [
            ("addr=0x3f", "no acknowledge from address 0x3f on /dev/i2c-1"),
            ("dev=/dev/i2c-9", "cannot open /dev/i2c-9: no such device"),
            ("dev=/dev/null", "another kind of file or device"),
            ("addr=0x50", "memory chips"),
            ("addr=0xfe", "not a 7-bit address"),
            ("hz=fast", "hz=fast is not a number"),
            ("rs=8", "rs=8 is not a number from 0 to 7"),
            ("e2=1", "pin 1 is given twice, for e2 and for rw"),
            ("board=mjkdz,expander=sn74hc595", "expander= takes"),
        ]:
            with self.subTest(spec=spec):
                self.assert_refused(self.bench(), ["--i2c", spec], message)
        self.assert_refused(self.bench(denied=1), None, "/dev/i2c-1: permission denied")
        self.assert_refused(self.bench(fault=errno.EBUSY, fault_at=2), None, "a kernel driver has")

    def test_the_udev_rule_runs_before_that_of_i2c_tools(self):
        """udev takes files by name, and the last GROUP wins."""
        [rule] = (harness.SOURCE / "data" / "udev").iterdir()
        self.assertLess("50-udev-default.rules", rule.name)
        self.assertLess(rule.name, "60-i2c-tools.rules")
        self.assertNotIn(":=", rule.read_text())

    def test_an_ordinary_file_is_never_written_to(self):
        notes = self.write("notes.txt", "keep")
        for flag in "--i2c", "--lcd", "--matrix-orbital":
            self.assert_refused(self.bench(), [flag, f"dev={notes}"], "another kind of file")
        self.assertEqual(notes.read_text(), "keep")


if __name__ == "__main__":
    unittest.main()
