"""The simulator, the command line, --trace and the wiring page."""

import os
import re
import subprocess
import unittest

import fakes
import harness
import live
import serial_fakes
from live import FULL, TINY, preview


class Simulator(live.Case):
    def test_it_is_the_default_and_shows_what_preview_shows(self):
        file = self.write("in.cgram", FULL)
        for bus in [], ["--sim"], ["--verify"]:
            self.assertEqual(self.cgram("upload", file, *bus).out, self.cgram("preview", file).out)

    def test_every_panel_gets_its_dots(self):
        panels = [line.split()[0] for line in self.cgram("list", "panels").out.splitlines()]
        self.assertIn("40x4", panels)
        text = live.document(live.ALL_GLYPHS, screen="home cursor=3,1")
        for panel in panels:
            result = self.cgram("upload", "-", "--panel", panel, "-f", "dots", "--verify", input=text)
            self.assertEqual(result.out, preview(text, "--panel", panel), panel)

    def test_a_screen_is_chosen_by_name_or_typed(self):
        text = FULL + 'screen other\n"Łódź"\n'
        for options in ["--screen", "other"], ["--text", "Łódź"]:
            result = self.cgram("upload", "-", "-f", "dots", *options, input=text)
            self.assertEqual(result.out, preview(live.document("Łódź")))
        self.assertEqual(self.cgram("upload", "-", "--screen", "no", input=text, status=1).out, "")

    def test_a_closed_pipe_is_an_error(self):
        file = self.write("in.cgram", TINY)
        for command in [["upload", file], ["upload", file, "--watch"], ["upload", "--stream"],
                        ["doctor"], ["doctor", "--sim"], ["doctor", "--sim", "--hold", "e"],
                        ["serve"]]:
            reading, writing = os.pipe()
            os.close(reading)
            with open(writing, "wb") as pipe:
                result = subprocess.run([harness.CGRAM, *command], input="a\n", stdout=pipe, text=True,
                                        stderr=subprocess.PIPE, timeout=120,
                                        env={**os.environ, **fakes.gpio(self.folder).env})
            self.assertEqual(result.returncode, 1, command)
            self.assertRegex(result.stderr, r"\A.*error: cannot write.*: Broken pipe\n\Z")

    def test_a_closed_stream_is_never_mistaken_for_the_device(self):
        board = self.board(serial_fakes.KernelLcd)
        self.cgram("doctor", *board.bus, env=board.env, status=1, preexec_fn=lambda: os.close(1))
        board.pump()
        self.assertIn(b"cgram", board.received)
        self.assertNotIn(b"should show", board.received)
        result = self.cgram("upload", "--stream", status=1, preexec_fn=lambda: os.close(0))
        self.assertIn("cannot read standard input", result.err)

    def test_wrong_usage_is_told_before_any_device_is_touched(self):
        bench = fakes.gpio(self.folder)
        file = self.write("in.cgram", TINY)
        for options, message in [
            (["--gpio", "pi", "--sim"], "give one bus"),
            (["--gpio", "pi", "--gpio", "pi"], "give one bus"),
            (["--gpio", "rs=1,e=2"], "d4= is missing"),
            (["--gpio", "pi,d0=5"], "d1= is missing"),
            (["--gpio", "pi,en=5"], 'no key "en"; its keys are e e2 rs'),
            (["--gpio", "pi,rs=1,rs=2"], "rs is given twice"),
            (["--gpio", "pi,backlight=1,backlight-low=2"], "backlight is given twice"),
            (["--gpio", "pi,pi-classic"], "a wiring is given twice"),
            (["--gpio", "pi,rs="], "rs needs a value"),
            (["--gpio", "pi,\nrs=1"], "one line"),
            (["--gpio", "pi" + "," * 1024], "at most 1024 bytes"),
            (["--gpio", "mcp23008"], "cgram list wirings"),
            (["--matrix-orbital", "baud=9600"], "dev= is missing"),
            (["--slow", "0.5"], "--slow"),
            (["--refresh", "soon"], "--refresh"),
            (["-f", "png"], "terminal or dots"),
            (["--ssh", "pi"], "needs the bus"),
            (["--ssh-program", "x"], "needs --ssh"),
            (["--gpio", "pi", "--ssh=-V"], "is not a host"),
            (["--gpio", "pi", "--ssh", "pi -p 22"], "is not a host"),
            (["--gpio", "pi", "--ssh", "pi", "--trace", "t.vcd"], "through --ssh"),
            (["--lcd", "/dev/lcd", "--trace", "t.vcd"], "nothing to record"),
            (["--stream", "--text", "a"], "--stream"),
        ]:
            with self.subTest(options=options):
                env = {**bench.env, "PATH": str(self.folder)}
                self.assertIn(message, self.cgram("upload", file, *options, env=env, status=2).err)
        self.assertEqual(bench.shared.opens, 0)
        self.assertIn("needs a FILE", self.cgram("upload", "-", "--watch", status=2).err)
        self.cgram("upload", status=2)
        self.cgram("upload", "missing.cgram", "--stream", status=1)


class Trace(live.Case):
    def latched(self, path):
        """RS and the nibble at each fall of E, as sigrok reads the file."""
        result = self.run_program("sigrok-cli", "-i", path, "-I", "vcd:compress=10", "-O",
                                  "csv:label=channel:header=false")
        lines = [line.split(",") for line in result.out.splitlines() if line.count(",") > 3]
        samples = [dict(zip(lines[0], map(int, line))) for line in lines[1:]]
        return [(now["rs"], sum(now[f"d{4 + bit}"] << bit for bit in range(4)))
                for before, now in zip(samples, samples[1:]) if before["e"] > now["e"]]

    def test_pulseviews_reader_finds_the_datasheets_sequence_in_it(self):
        nibbles = [3, 3, 3, 2, 2, 8, 0, 8, 0, 1, 0, 6, 0, 0xC, 8, 0]
        for bench in fakes.gpio(self.folder), fakes.i2c(self.folder):
            self.upload(bench, live.document("A"), "--trace", "out.vcd")
            self.assertEqual(self.latched("out.vcd"), [(0, n) for n in nibbles] + [(1, 4), (1, 1)])

    def test_it_never_overwrites_an_input(self):
        inputs = {"my.rom": self.cgram("rom", "a00", "-f", "rom").out, "rows": "a\n",
                  "in.cgram": live.document("A", head="rom my.rom")}
        for name, text in inputs.items():
            self.write(name, text)
        for command in ["in.cgram --trace ./in.cgram", "in.cgram --trace my.rom",
                        "--text a --rom my.rom --trace my.rom", "- --trace in.cgram <in.cgram",
                        "in.cgram --stream --trace my.rom", "--stream --trace rows <rows"]:
            result = self.run_program("sh", "-c", f'"$0" upload {command}', harness.CGRAM, status=1)
            self.assertIn("also an input", result.err, command)
        self.assertEqual({name: (self.folder / name).read_text() for name in inputs}, inputs)

    def test_a_file_that_cannot_be_written_is_an_error(self):
        self.assertIn("no/out.vcd", self.cgram("upload", "--text", "a", "--trace", "no/out.vcd",
                                               status=1).err)


class Manual(live.Case):
    def test_the_wiring_page_has_each_wirings_pins(self):
        page = (harness.SOURCE / "docs" / "wiring.md").read_text()
        tables = re.findall(r"^\| Wiring \|(.*)\|\n\|[-|]+\n((?:\|.*\n)+)", page, re.MULTILINE)
        documented = {}
        for head, body in tables:
            for row in body.splitlines():
                name, *cells = [cell.strip(" `") for cell in row.split("|")[1:-1]]
                keys = [key.strip().lower() for key in head.split("|")]
                documented[name] = {key: cell.split()[0] for key, cell in zip(keys, cells) if cell}
        lines = (harness.SOURCE / "data" / "wirings.txt").read_text().splitlines()
        wirings = [line.split() for line in lines if line and not line.startswith("//")]
        self.assertEqual({*documented}, {wiring[0] for wiring in wirings})
        for name, _, spec, *_ in wirings:
            keys = dict(item.split("=") for item in spec.replace("-low", "").split(","))
            self.assertEqual({key: documented[name].get(key) for key in keys}, keys)


if __name__ == "__main__":
    unittest.main()
