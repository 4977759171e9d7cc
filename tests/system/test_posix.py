"""Linux's side of the system layer, and macOS's as far as Linux can run it."""

import subprocess
import unittest

from everywhere import FULL, TINY, Case, SerialBuses, Watching, live
from harness import BUILD


class Linux(Watching, Case):
    def test_work_in_the_folders_above_does_not_wake_it(self):
        self.write("top/low/in.cgram", FULL)
        self.link("current", "top")
        self.watch(self.folder / "current/low/in.cgram", FULL)
        self.write("top/low/in.cgram", TINY)
        self.shows(TINY)
        process = self.running.process

        def quiet():
            before = live.status_of(process)["voluntary_ctxt_switches"]
            for name in "other", "top/other":
                self.write(name, "").unlink()
            with self.assertRaises(subprocess.TimeoutExpired):
                process.wait(0.5)
            after = live.status_of(process)
            return after["voluntary_ctxt_switches"] == before and after["State"] == "S"

        self.running.until(quiet, "a quiet spell")

    def test_a_link_that_leads_to_itself(self):
        self.write("in.cgram", FULL)
        self.watch("in.cgram", FULL)
        self.link("in.cgram", "in.cgram")
        self.running.says("symbolic links")
        self.write("new", TINY).rename(self.folder / "in.cgram")
        self.shows(TINY)


class AsOnMacos(Watching, SerialBuses, Case):
    program = BUILD / "tests/bin/cgram_as_on_macos"

    def test_it_has_none_of_linuxs_own_calls(self):
        calls = self.run_program("nm", "-u", self.program).out
        self.assertIn("pselect", calls)
        self.assertNotRegex(calls, "inotify|ppoll|clock_nanosleep")

    def test_an_ssh_that_ends_while_idle(self):
        host, env = live.fakes.fake_ssh(self.folder)
        running = self.start("upload", self.write("in.cgram", TINY), "--sim", "--ssh", "pi", "--watch", env=env)
        running.until(lambda: running.out, "the picture")
        self.run_program("sh", "-c", "kill -9 $0", (host / "logins").read_text().split()[1])
        running.says("the display is back")
        running.stop()


if __name__ == "__main__":
    unittest.main()
