"""--gpio, through the real libgpiod on a fake GPIO chip."""

import errno
import re
import unittest

import fakes
import live
from live import FULL, TINY

EIGHT_BIT = dict(fakes.PI, d0=5, d1=6, d2=12, d3=13)
READING = dict(fakes.PI, rw=27)
MODULES = "1602a lh1610a adm1602p sd1602vbwb c1602a".split()
PI = fakes.spec(fakes.PI)


class Gpio(live.Case):
    def bench(self, wiring=fakes.PI, **settings):
        return fakes.gpio(self.folder, wiring, **{"virtual_clock": True, **settings})

    def test_each_module_gets_its_dots_with_no_violation_on_either_clock(self):
        for panel in MODULES:
            text = live.document(live.ALL_GLYPHS + "21.5°C!?", head=f"panel {panel}")
            for wiring in fakes.PI, EIGHT_BIT:
                for virtual in False, True:
                    with self.subTest(panel=panel, wiring=wiring, virtual=virtual):
                        bench = self.bench(wiring, panel=panel, virtual_clock=virtual)
                        self.check_upload(bench, text)

    def test_cgram_holds_the_datasheets_bytes(self):
        glass = self.check_upload(self.bench())
        self.assertEqual(bytes.fromhex(glass.cgram), bytes.fromhex(" ".join(live.ROWS)))

    def test_tall_cells(self):
        self.check_upload(self.bench(panel="16x1-linear"), live.TALL)

    def test_a_40x4_needs_and_uses_its_second_enable(self):
        text = live.document("{g0}top", "two", "{g1}three", "x" * 39 + "{g2}", head="panel 40x4")
        self.check_upload(self.bench(dict(READING, e2=26), panel="40x4"), text, "--verify")
        self.assert_refused(self.bench(), None, "two controllers.*e2=", text=text)

    def test_an_update_is_within_a_tenth_of_the_controllers_own_time_and_never_sleeps(self):
        bench = self.bench()
        runs = self.check_upload(bench).runs[-99:]
        least = sum(execution for _, execution, _, _ in runs[:-1])
        self.assertEqual(sum(rs for _, _, rs, _ in runs), 64 + 32)
        self.assertLessEqual(runs[-1][0] - runs[0][0], 1.10 * least)
        self.assertLessEqual(bench.shared.sleeps, 3)

    def test_a_clone_below_the_slowest_oscillator_needs_slow(self):
        bench = self.bench(khz=100)
        self.upload(bench)
        self.assertIn("busy", bench.glass().violations)
        self.check_upload(self.bench(khz=100), FULL, "--slow", "2")

    def test_it_starts_from_any_state(self):
        for state in [0x18, 0x18], [0x04], [0x07], [0x48], [0x20], [0x30], [0x0F], [0x08]:
            with self.subTest(state=state):
                bench = self.bench()
                self.upload(bench, TINY)
                bench.instruct(*state)
                self.check_upload(bench)

    def test_glyphs_only_leaves_the_text_alone_from_decrement_mode(self):
        for wiring in fakes.PI, EIGHT_BIT:
            bench = self.bench(wiring)
            self.upload(bench, live.document("{g0} stays", "here"))
            bench.instruct(0x05)
            self.upload(bench, live.document("{g0}other", glyphs=live.ROWS[1:]), "--glyphs-only")
            self.assert_shows(bench, live.document("{g0} stays", "here", glyphs=live.ROWS[1:]))

    def test_releasing_an_enable_with_a_pull_up_makes_no_pulse(self):
        wiring = dict(rs=7, e=8, d4=25, d5=24, d6=23, d7=18)
        bench = self.bench(wiring)
        self.check_upload(bench, bus=["--gpio", "pi-classic"])
        # Four single nibbles, then two for each byte.
        self.assertEqual(bench.pulses(), 4 + 2 * (len(bench.glass().runs) - 4))

    def test_a_kernel_without_bias_works(self):
        self.check_upload(self.bench(no_bias=1))

    def test_a_released_backlight_line_is_pulled_to_lit_and_the_user_is_told(self):
        for key, line, lit in ("backlight", 12, {"backlight"}), ("backlight-low", 4, set()):
            bench = self.bench(dict(fakes.PI, backlight=line), release_makes_input=1)
            result = self.upload(bench, bus=["--gpio", f"pi,{key}={line}"])
            self.assertEqual(bench.glass().high & {"backlight"}, lit)
            self.assertIn("keep cgram running with --watch", result.err)

    def test_a_26_pin_pi_is_found(self):
        # The first 28 names of Linux's bcm2835-rpi-a.dts.
        names = ("SDA0 SCL0 SDA1 SCL1 GPIO_GCLK CAM_GPIO1 NC SPI_CE1_N SPI_CE0_N SPI_MISO SPI_MOSI "
                 "SPI_SCLK NC NC TXD0 RXD0 STATUS_LED_N GPIO17 GPIO18 NC NC CAM_GPIO0 GPIO22 GPIO23 "
                 "GPIO24 GPIO25 NC GPIO27").split()
        bench = self.bench()
        bench.add_chip(0, "pinctrl-bcm2835", names)
        self.check_upload(bench, bus=["--gpio", "pi"])

    def test_the_backlight_is_lit_by_either_level(self):
        for key, lit in ("backlight", {"backlight"}), ("backlight-low", set()):
            bench = self.bench(dict(fakes.PI, backlight=12), port=0 if lit else 1 << 12)
            glass = self.check_upload(bench, bus=["--gpio", f"{PI},{key}=12"])
            self.assertEqual(glass.high & {"backlight"}, lit)

    def test_the_busy_flag_lets_a_quick_module_go_at_its_own_speed(self):
        for wiring in READING, dict(EIGHT_BIT, rw=27):
            bench = self.bench(wiring, khz=350)
            self.assertIn("5 V", self.upload(bench).err)
            runs = self.assert_shows(bench).runs[-99:]
            self.assertLess(runs[-1][0] - runs[0][0], 98 * 37_000 * 270 / 190)

    def test_the_busy_flag_on_the_real_clock(self):
        self.check_upload(self.bench(READING, virtual_clock=False), FULL, "--verify")

    def test_a_stuck_busy_flag_times_out(self):
        bench = self.bench(READING, reads_high=0x80)
        self.assertIn("busy flag is stuck", self.upload(bench, status=1).err)
        self.assertFalse(bench.glass().high & {"e", "rw"})

    def test_verify_finds_a_wrong_dot_and_keeps_the_cursor(self):
        text = live.document("{g0}ab", screen="home cursor=2,1")
        self.check_upload(self.bench(READING), text, "--verify")
        result = self.upload(self.bench(READING, reads_high=0x10), text, "--verify", status=1)
        self.assertIn("row 1 of slot 0 reads back as 1d, not 0c", result.err)
        self.assertIn("needs rw=", self.upload(self.bench(), text, "--verify", status=1).err)

    def test_a_chip_is_a_path_a_name_a_number_or_a_label_or_is_found(self):
        named = re.sub(r"=(\d+)", r"=GPIO\1", PI)
        for spec in ["pi", PI, named, "chip=gpiochip4,pi", "chip=4,pi", "/dev/gpiochip4,PI",
                     f"chip=pinctrl-rp1,{named}", " RS = 25, e=24 ,d4=23,d5=17,d6=18,d7=0x16,"]:
            with self.subTest(spec=spec):
                bench = self.bench()
                bench.add_chip(0, "gpio-brcmstb", [f"AON_{n}" for n in range(32)], wired=False)
                bench.add_chip(4, "pinctrl-rp1")
                self.check_upload(bench, TINY, bus=["--gpio", spec])

    def test_each_obstacle_has_its_own_message(self):
        bench = self.bench()
        bench.add_chip(0, owners={23: "w1-gpio"})
        bench.add_chip(1, "other", [""] * 30, wired=False)
        for spec, message in [
            ("chip=/dev/gpiochip7,pi", "cannot open /dev/gpiochip7: no such device"),
            ("chip=nowhere,pi", 'no GPIO chip has the name or label "nowhere"'),
            ("chip=/dev/null,pi", "cannot open /dev/null: (it is another kind|no such)"),
            ("pi", 'line 23 of /dev/gpiochip0, for d4, is busy.*"w1-gpio"'),
            ("pi,d4=25", "line 25 is given twice, for rs and for d4"),
            ("pi,d4=GPIO24", "line 24 is given twice, for e and for d4"),
            ("pi,d4=28", 'has no line "28" for d4; its lines are 0 to 27'),
            ("rs=a,e=b,d4=c,d5=d,d6=e,d7=f", "no GPIO chip has these lines"),
        ]:
            with self.subTest(spec=spec):
                self.assert_refused(bench, ["--gpio", spec], message)
        for bus in None, ["--gpio", "pi"]:
            self.assert_refused(self.bench(denied=1), bus, "/dev/gpiochip0: permission denied")
        self.assert_refused(self.bench(unplugged=1), ["--gpio", "pi"], "has no GPIO chip")

    def test_interrupted_calls_are_made_again(self):
        bench = self.bench(READING, fault=errno.EINTR, fault_every=2)
        self.check_upload(bench, FULL, "--verify")


if __name__ == "__main__":
    unittest.main()
