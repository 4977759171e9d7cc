"""`cgram doctor`: its list of devices, its patterns, and --hold."""

import os
import pty
import re
import subprocess
import unittest

import fakes
import harness
import live
import serial_fakes


class Doctor(live.Case):
    def pictures(self, text):
        """Each picture of the output, by the line above it."""
        return dict(re.findall(r"^(\w.*)\n((?:[^\x00-\x7f].*\n)+)", text, re.MULTILINE))

    def test_it_lists_devices_without_touching_one(self):
        bench = self.board(serial_fakes.MatrixOrbital)
        bench.add_chip(0, "other", [""] * 8)
        bench.add_chip(12)
        bench.add_file("/dev/i2c-1")
        bench.add_file("/sys/class/i2c-dev/i2c-1/name", b"bcm2835 \x1b(i2c)\n")
        bench.add_file("/dev/lcd")
        listing = self.cgram("doctor", env=bench.env).out
        for line in ["/dev/gpiochip0: other, 8 lines\n",
                     "/dev/gpiochip12: pinctrl-bcm2711, 28 lines, the pin header\n",
                     "--gpio chip=/dev/gpiochip12,rs=25,", "/dev/i2c-1: bcm2835 ?(i2c)\n",
                     "--i2c dev=/dev/i2c-1,addr=0x27\n", "--firmata dev=/dev/ttyACM0,rs=12,",
                     "--matrix-orbital dev=/dev/ttyACM0\n", "--lcd dev=/dev/lcd\n"]:
            self.assertIn(line, listing)
        self.assertEqual(bench.shared.calls, 0)
        bench.set(denied=1)
        self.assertEqual(self.cgram("doctor", env=bench.env).out.count("permission denied"), 5)
        bench.set(unplugged=1)
        self.assertIn("No GPIO chip", self.cgram("doctor", env=bench.env).out)

    def test_the_rom_pattern_tells_every_rom_apart(self):
        bench = fakes.i2c(self.folder, panel="16x2")
        shown = self.pictures(self.cgram("doctor", *bench.bus, "--pattern", "rom", env=bench.env).out)
        roms = {line.split()[0] for line in self.cgram("list", "roms").out.splitlines()} - {"any"}
        self.assertEqual({title.split()[1].rstrip(":") for title in shown}, roms)
        self.assertEqual(len({*shown.values()}), len(roms))
        self.assertEqual(len({bench.glass(rom).dots for rom in roms}), len(roms))

    def test_a_miswired_display_matches_the_picture_of_its_fault(self):
        bench = fakes.gpio(self.folder, dict(fakes.PI, d6=22, d7=18), panel="16x2")
        shown = self.pictures(self.cgram("doctor", "--gpio", "pi", "--pattern", "wires",
                                         env=bench.env).out)
        [picture] = [shown[title] for title in shown if "D6 and D7 swapped" in title]
        self.assertNotEqual(picture, shown["The display should show:"])
        lit = sum(2 if mark == "█" else mark in "▀▄" for mark in picture)
        self.assertEqual(lit, bench.glass().dots.count("#"))
        self.assertGreater(lit, 0)

    def test_hold_raises_one_wire_until_enter(self):
        for make, wire, pin in (fakes.gpio, "e", 6), (fakes.i2c, "d5", 12), (fakes.i2c, "rw", 5):
            bench = make(self.folder)
            _, env = fakes.fake_ssh(self.folder, bench.env)
            for options, env in ([], bench.env), (["--ssh", "pi"], env):
                running = self.start("doctor", *bench.bus, "--hold", wire, *options, env=env)
                running.until(lambda: f"its pin {pin}." in running.out, "the wire")
                self.assertEqual(bench.glass().high - {"backlight"}, {wire})
                running.process.stdin.write(b"\n")
                running.ends()
                self.assertEqual(bench.glass().high - {"backlight"}, set())
            self.check_upload(bench)
        board = self.board(serial_fakes.KernelLcd)
        self.cgram("doctor", *board.bus, "--hold", "e", env=board.env, status=1)
        self.assertIn("no such wire", self.cgram("doctor", "--sim", "--hold", "d0", status=1).err)
        self.cgram("doctor", "--sim", "--hold", "vdd", status=2)

    def test_on_a_terminal_it_waits_for_enter(self):
        master, slave = pty.openpty()
        self.addCleanup(os.close, master)
        self.addCleanup(os.close, slave)
        with subprocess.Popen([harness.CGRAM, "doctor", "--sim", "--panel", "20x4"], stdin=slave,
                              stdout=subprocess.PIPE, text=True) as process:
            titles = []
            for line in process.stdout:
                if line.startswith(("==", "Press Enter")):
                    titles.append(line.split()[1])
                if line.startswith("Press Enter"):
                    os.write(master, b"\n")
        self.assertEqual(titles, ["hello:", "Enter", "wires:", "Enter", "rom:"])
        self.assertEqual(process.returncode, 0)

    def test_wrong_usage_and_a_missing_device(self):
        self.assertIn("no pattern", self.cgram("doctor", "--sim", "--pattern", "x", status=2).err)
        self.assertIn("name the bus", self.cgram("doctor", "--pattern", "rom", status=2).err)
        self.cgram("doctor", "--gpio", "rs=1", status=2)
        self.cgram("doctor", "--sim", "--panel", "none", status=1)
        self.cgram("doctor", "--i2c", "addr=0x20", env=fakes.i2c(self.folder).env, status=1)

    def test_patterns_show_on_each_controller_with_its_own_rom(self):
        for controller in "aip31068", "st7032", "us2066", "so1602a":
            bench = fakes.native(self.folder, controller)
            out = self.cgram("doctor", *bench.bus, env=bench.env).out
            self.assertIn("no wires but I2C", out)
            self.assertNotIn("D4 stuck", out)
            self.assertIn("rom us2066-a", out)
            self.assertEqual("rom a00" in out, controller in ("aip31068", "st7032"))
            self.assertEqual(bench.glass().violations, {})
            self.assertIn("#", bench.glass().dots)
        out = self.cgram("doctor", "--i2c", "so1602a,rom=us2066-b", "--pattern", "rom", env=bench.env).out
        self.assertIn("rom us2066-b", out)
        self.assertEqual(bench.glass().rom, "us2066-b")


if __name__ == "__main__":
    unittest.main()
