"""The tutorial, followed on a clean install."""

import os
import re
import sys
import unittest

from harness import BUILD, SOURCE

sys.path += [str(SOURCE / "tests/exporters/source"), str(SOURCE / "tests/exporters/live")]
import fakes  # noqa: E402
from boards import Board  # noqa: E402

PAGE = (SOURCE / "docs/tutorial.md").read_text()
# What main.c sets.
VALUES = ["network=Chałupa pod Świerkiem", "charge=2", "room=19.8", "target=21", "valve=80", "clock=18:45"]
SCREENS = [(screen, language) for language in ("source", "pl") for screen in ("home", "setpoint", "boiler", "wifi")]
SCREEN_MS = 2000


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.M | re.S)


class Tutorial(Board):
    def follow(self):
        prefix = self.folder / "prefix"
        self.run_program("cmake", "--install", BUILD, "--component", "cli", "--prefix", prefix)
        self.write("heart.cgram", blocks("cgram")[0])
        # The editor's own tests open it.
        script = re.sub(r"(?m)^cgram-editor .*", "", "".join(blocks("sh")))
        display = fakes.i2c(self.folder)
        printed = self.run_program("bash", "-ec", script, env=display.env | {"PATH": f"{prefix}/bin:{os.environ['PATH']}"}).out
        self.source = self.folder / "thermostat/thermostat.cgram"
        return printed, display.glass().dots

    def previewed(self, *state):
        return self.cgram("preview", self.source, *state, *(f"--set={value}" for value in VALUES), "-f", "dots").out

    def uploaded(self, *state):
        folder = self.folder / "-".join(state)
        folder.mkdir()
        display = fakes.i2c(folder)
        lines = "".join(f"{value}\n" for value in VALUES)
        self.cgram("upload", self.source, *state, "--values", "--i2c", "dev=/dev/i2c-1,addr=0x27", input=lines, env=display.env)
        self.assertEqual(display.glass().violations, {})
        return display.glass().dots

    def test_firmware_preview_and_upload_show_the_same_dots(self):
        printed, glass = self.follow()
        self.assertIn(blocks("text")[0], printed)
        self.assertEqual(glass, self.previewed("--screen", "wifi", "--language", "pl"))
        for line in "".join(blocks("cgram")[1:]).splitlines():
            self.assertIn(line, self.source.read_text())

        # Two looks at each screen, since one may fall into an update.
        times = [i * SCREEN_MS + ms for i in range(len(SCREENS)) for ms in (1400, 1425)]
        pictures = self.pictures_at(*times, firmware="thermostat/build/thermostat.elf")
        for i, (screen, language) in enumerate(SCREENS):
            with self.subTest(screen=screen, language=language):
                seen = pictures[2 * i : 2 * i + 2]
                # The firmware's clock leaves out the time of its updates, so it runs slow.
                states = (["--screen", screen, "--language", language, "--at", str(ms)] for ms in range(1400, 0, -250))
                state = next((state for state in states if self.previewed(*state) in seen), None)
                self.assertIsNotNone(state, seen)
                self.assertEqual(self.uploaded(*state), self.previewed(*state))


if __name__ == "__main__":
    unittest.main()
