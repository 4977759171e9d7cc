"""The controllers that are not a plain HD44780."""

import errno
import unittest

import fakes
import live
from live import ALL_GLYPHS, TINY
from serial_fakes import Firmata

DATA = 0x100
ROMS = {"aip31068": "a00", "st7032": "any", "us2066": "us2066-a", "so1602a": "us2066-a",
        "ws0010": "ws0010-japanese"}
NATIVE = "aip31068", "st7032", "us2066", "so1602a"


def screen(panel, rom=None, rows=2):
    rom = rom or ROMS[panel.split("-")[0]]
    lines = [ALL_GLYPHS, *(f"row {row}a$" for row in range(2, rows + 1))]
    return live.document(*lines, head=f"panel {panel}\nrom {rom}", screen="home cursor=2,2")


def holds(whole, part):
    return any(whole[at : at + len(part)] == part for at in range(len(whole)))


class Case(live.Case):
    def check(self, bench, text, *options, bus=None):
        """The glass is drawn with the ROM that the controller was told to use, if it has several."""
        result = self.upload(bench, text, *options, bus=bus)
        glass = bench.glass(bench.glass().rom or "a00")
        self.assertEqual(glass.dots, live.preview(text))
        self.assertEqual(glass.violations, {})
        self.assertFalse(glass.in_cgram or glass.between_nibbles)
        return result


class BuiltInI2c(Case):
    def test_a_cold_and_a_warm_start_at_each_speed_without_a_read(self):
        for controller in NATIVE:
            for hz in 100_000, 400_000, 1_000_000:
                with self.subTest(controller=controller, hz=hz):
                    bench = fakes.native(self.folder, controller, hz=hz)
                    bench.bus[1] += f",hz={hz}"
                    self.assertEqual(self.check(bench, screen(controller)).err, "")
                    self.check(bench, screen(controller).replace("row 2a", "again"))
                    self.assertEqual(bench.shared.reads, 0)
                    self.assertEqual(bench.shared.longest_sent > 2, hz == 100_000)

    def test_a_run_that_is_killed_at_any_call_does_no_harm(self):
        for controller, calls, next_rom in ("st7032", 20, "any"), ("us2066", 45, "us2066-b"):
            for call in range(3, calls):
                with self.subTest(controller=controller, call=call):
                    bench = fakes.native(self.folder, controller, fault=fakes.KILL, fault_at=call)
                    self.upload(bench, screen(controller), status=-9)
                    # A person takes longer to start again than an ST7032's power takes to settle.
                    bench.shared.virtual_ns += 200_000_000
                    self.check(bench, screen(controller, next_rom))

    def test_the_bytes_are_those_of_the_makers_drivers(self):
        for controller, spec, parts in [
            ("aip31068", "", [[0x28, 0x28, 0x28]]),
            ("st7032", "", [[0x38, 0x39, 0x14, 0x73, 0x56, 0x6C, 0x38]]),
            ("st7032", ",volts=5,contrast=25", [[0x39, 0x14, 0x79, 0x51, 0x6C]]),
            ("us2066", "", [[0x2A, 0x71, DATA, 0x08, 0x06, 0x72, DATA, 0x79], [0xDA, 0x10], [0x81, 0x7F]]),
            ("us2066", ",volts=5,contrast=255", [[0x71, DATA | 0x5C], [0x81, 0xFF]]),
        ]:
            bench = fakes.native(self.folder, controller)
            self.check(bench, screen(controller), bus=["--i2c", controller + spec])
            for part in parts:
                self.assertTrue(holds(bench.timed_bytes(), part), (controller, spec, part))

    def test_four_rows_start_at_00_20_40_60_whether_the_panel_or_the_wiring_says_so(self):
        for panel, bus in ("us2066-20x4", "dev=/dev/i2c-1"), ("20x4", "us2066"):
            bench = fakes.native(self.folder, "us2066", "us2066-20x4")
            self.check(bench, screen(panel, "us2066-a", rows=4), bus=["--i2c", bus])
            for address in 0x20, 0x40, 0x60:
                self.assertTrue(holds(bench.timed_bytes(), [0x80 | address, DATA | ord("r")]))

    def test_the_files_rom_is_chosen_also_through_ssh(self):
        for rom, bits in ("us2066-a", 0), ("us2066-b", 4), ("us2066-c", 8):
            text = screen("us2066", rom).replace("row 2a", "$[é")
            bench = fakes.native(self.folder, "us2066")
            self.check(bench, text)
            self.assertTrue(holds(bench.timed_bytes(), [0x72, DATA | bits]))

            bench = fakes.native(self.folder, "us2066")
            _, env = fakes.fake_ssh(self.folder, bench.env)
            self.cgram("upload", "in.cgram", *bench.bus, "--ssh", "pi", env=env)
            self.assertEqual(bench.glass().rom, rom)

    def test_a_file_for_another_rom_gets_the_nearest_and_a_warning(self):
        bench = fakes.native(self.folder, "us2066")
        self.assertIn("add --rom us2066-c", self.check(bench, live.document("{g0} 21.5°C [_]")).err)

    def test_a_rom_with_no_near_one_gets_the_default_and_a_warning(self):
        bench = fakes.native(self.folder, "us2066")
        result = self.upload(bench, live.document("a", head="rom ws0010-western2"))
        self.assertIn("add --rom us2066-a", result.err)

    def test_a_users_own_rom_file_gets_no_warning(self):
        self.write("my.rom", self.cgram("rom", "us2066-a", "-f", "rom").out)
        bench = fakes.native(self.folder, "us2066")
        self.assertEqual(self.upload(bench, live.document("a", head="rom my.rom")).err, "")

    def test_a_clone_below_the_slowest_oscillator_needs_slow(self):
        bench = fakes.native(self.folder, "aip31068", khz=60)
        self.upload(bench, screen("aip31068"))
        self.assertIn("busy", bench.glass().violations)
        self.check(fakes.native(self.folder, "aip31068", khz=60), screen("aip31068"), "--slow", "4")

    def test_code_8_is_sent_as_0_where_it_may_be_a_rom_code(self):
        text = live.document("{0x08}", head="panel st7032\nrom any").replace("g0\n", "g0 slot=0\n")
        self.check(fakes.native(self.folder, "st7032"), text)

    def test_glyphs_only_leaves_the_contrast_and_the_rom_alone(self):
        for controller, setting in ("st7032", 0x39), ("us2066", 0x2A):
            bench = fakes.native(self.folder, controller)
            text = screen(controller)
            self.upload(bench, text)
            before = len(bench.timed_bytes())
            self.upload(bench, text.replace(".##..", "##.##"), "--glyphs-only")
            self.assertNotIn(setting, bench.timed_bytes()[before:])
            self.assertEqual(bench.glass().cgram[:2], "1b")

    def test_short_writes_and_adapters_of_every_kind(self):
        for adapter in [dict(fault=fakes.SHORT, fault_every=1), dict(fault=errno.EINTR, fault_every=2),
                        dict(functions=fakes.SMBUS_BYTE | fakes.SMBUS_BYTE_DATA),
                        dict(usb_driver=fakes.CH341)]:
            bench = fakes.native(self.folder, "aip31068", hz=100_000, led_address=0x62, **adapter)
            self.check(bench, screen("aip31068"), bus=["--i2c", "aip31068,hz=100000"])
            self.assertEqual(bench.shared.led_registers[4], 0xFF)

    def test_an_interrupt_leaves_the_address_counter_in_ddram(self):
        bench = fakes.native(self.folder, "st7032", fault=fakes.INTERRUPT, fault_at=30)
        self.upload(bench, screen("st7032"), status=1)
        self.assertEqual(bench.timed_bytes()[-1], 0x80)

    def test_through_firmata_without_a_read(self):
        for controller in "aip31068", "st7032":
            board = self.board(Firmata, wiring={}, address=0x3E, panel=controller)
            board.native = True
            self.check(board, screen(controller), bus=["--firmata", controller])
            self.assertEqual(board.reads, 0)

    def test_each_obstacle_has_its_own_message(self):
        for spec, message in [
            ("st7032,addr=0x3d", "no acknowledge from address 0x3d"),
            ("st7032,contrast=64", "not a number from 0 to 63"),
            ("st7032,volts=12", "volts= takes 3.3 or 5"),
            ("st7032,rom=a02", "only one ROM"),
            ("st7032,rs=1", "takes no pins"),
            ("st7032,color=ff0000", "color= is for"),
            ("us2066,rom=a02", "not a ROM of the us2066"),
            ("aip31068,contrast=9", "cannot set the contrast"),
            ("aip31068,rgb=0x50", "rgb= takes auto"),
            ("aip31068,color=red", "six hexadecimal digits"),
            ("pcf8574,rgb=auto", "for the backlight of an aip31068"),
            ("controller=pcf2119", "is not one of hd44780 aip31068"),
        ]:
            with self.subTest(spec=spec):
                self.assert_refused(fakes.native(self.folder, "st7032"), ["--i2c", spec], message, None)
        bench = fakes.native(self.folder, "us2066")
        for text, options, message in [
            (TINY, ["--panel", "so1602a"], "panel so1602a has the so1602a"),
            (TINY, ["--panel", "40x4"], "room for 20 columns"),
            (TINY, ["--trace", "out.vcd"], "no pins but I2C"),
            (live.TALL, [], "only 5x8"),
        ]:
            self.assert_refused(bench, [*bench.bus, *options], message, text=text, status=None)


class RgbBacklight(Case):
    def registers(self, bench):
        return {number: value for number, value in enumerate(bench.shared.led_registers) if value}

    def test_each_makers_chip_is_found_and_gets_the_colour(self):
        for address, expected in {
            0x62: {1: 0x20, 8: 0xFF, 4: 0xFF, 3: 0x80, 2: 0x10},
            0x60: {1: 0x20, 8: 0xFF, 4: 0xFF, 3: 0x80, 2: 0x10},
            0x30: {0: 0x07, 2: 0xFF, 4: 0x15, 6: 192, 7: 96, 8: 12},
            0x6B: {0: 0x20, 2: 0x01, 3: 0x04, 6: 0xFF, 5: 0x80, 4: 0x10, 7: 0xFF},
            0x2D: {1: 0xFF, 2: 0x80, 3: 0x10},
        }.items():
            bench = fakes.native(self.folder, "aip31068", led_address=address)
            self.check(bench, TINY, bus=["--i2c", "aip31068,color=#ff8010"])
            self.assertEqual(self.registers(bench), expected, hex(address))

    def test_glyphs_only_leaves_it_alone(self):
        bench = fakes.native(self.folder, "aip31068", led_address=0x62)
        self.upload(bench, TINY, "--glyphs-only")
        self.assertEqual(self.registers(bench), {})

    def test_a_refresh_lights_the_chip_that_was_found_at_first(self):
        bench = fakes.native(self.folder, "aip31068", led_address=0x2D, virtual_clock=False)
        running = self.start("upload", self.write("in.cgram", TINY), *bench.bus, "--refresh", "0.05", env=bench.env)
        running.shows(bench, live.preview(TINY))
        bench.shared.led_registers[1] = 0
        running.until(lambda: bench.shared.led_registers[1] or running.err, "a refresh")
        running.stop()
        self.assertEqual(running.err, "")

    def test_nothing_is_written_while_it_is_not_clear_which_chip_it_is(self):
        bench = fakes.native(self.folder, "aip31068", led_address=0x2D, other_address=0x6B)
        self.assertIn("both 0x6b and 0x2d answer", self.check(bench, TINY).err)
        self.check(bench, TINY, bus=["--i2c", "aip31068,rgb=none"])
        self.assertEqual(self.registers(bench), {})
        self.check(bench, TINY, bus=["--i2c", "aip31068,rgb=0x2d"])
        self.assertEqual(self.registers(bench), {1: 0xFF, 2: 0xFF, 3: 0xFF})
        self.assertIn("address 0x62", self.upload(bench, bus=["--i2c", "aip31068,rgb=0x62"], status=1).err)


class Ws0010(Case):
    def benches(self):
        eight_bit = dict(fakes.PI, d0=5, d1=6, d2=12, d3=13)
        settings = dict(panel="ws0010", virtual_clock=True)
        return [fakes.gpio(self.folder, **settings), fakes.gpio(self.folder, eight_bit, **settings),
                fakes.gpio(self.folder, dict(fakes.PI, rw=27), **settings),
                fakes.i2c(self.folder, **settings)]

    def test_a_cold_start_then_warm_ones_with_each_rom(self):
        for bench in self.benches():
            for rom in "japanese", "cyrillic", "western1", "western2":
                with self.subTest(bus=bench.bus, rom=rom):
                    result = self.check(bench, screen("ws0010", f"ws0010-{rom}"))
                    self.assertEqual(bench.glass().rom, f"ws0010-{rom}")
                    self.assertEqual("8-bit bus" in result.err, "western" in rom and "d0" not in bench.wiring)

    def test_it_comes_back_from_graphic_mode_and_from_a_kill_at_any_edge(self):
        for call in range(2, 60):
            bench = fakes.gpio(self.folder, panel="ws0010", virtual_clock=True, fault=fakes.KILL, fault_at=call)
            self.upload(bench, screen("ws0010"), status=-9)
            bench.instruct(0x1B)
            self.check(bench, screen("ws0010"))

    def test_the_bus_may_name_it_and_the_hd44780s_start_is_not_enough(self):
        bench = self.benches()[0]
        text = screen("16x2", "ws0010-japanese")
        self.check(bench, text, bus=["--gpio", "pi,controller=ws0010"])
        self.upload(bench, text, bus=["--gpio", "pi"])
        self.assertIn("busy", bench.glass().violations)


if __name__ == "__main__":
    unittest.main()
