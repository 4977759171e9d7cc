"""--ssh and `cgram serve`, with a script in place of ssh. tests/sshd/ has the real one."""

import os
import signal
import unittest

import fakes
import harness
import live
import serial_fakes
from live import FULL, TINY, preview


class Ssh(live.Case):
    def far(self, bench, before=""):
        """Only the far end sees the bench."""
        self.host, bench.env = fakes.fake_ssh(self.folder, bench.env, before)
        bench.bus += ["--ssh", "pi@garden"]
        return bench

    def logins(self):
        return [line.split() for line in (self.host / "logins").read_text().splitlines()]

    def test_every_bus_works_on_the_far_end(self):
        boards = serial_fakes.Firmata, serial_fakes.MatrixOrbital, serial_fakes.KernelLcd
        for bench in [fakes.gpio(self.folder), fakes.i2c(self.folder), *map(self.board, boards)]:
            self.check_upload(self.far(bench))
            self.assertEqual([host for host, _ in self.logins()], ["pi@garden"])

    def test_cell_cursor_slow_and_verify_reach_the_far_end(self):
        bench = self.far(fakes.i2c(self.folder, panel="16x1-linear", khz=100))
        text = live.TALL.replace("screen home", "screen home cursor=2,1")
        self.check_upload(bench, text, "--slow", "2", "--verify")

    def test_the_simulator_works_there_too(self):
        result = self.upload(self.far(fakes.gpio(self.folder)), FULL, "-f", "dots",
                             bus=["--sim", "--ssh", "pi"])
        self.assertEqual(result.out, preview(FULL))

    def test_the_far_ends_messages_name_the_host(self):
        bench = self.far(fakes.gpio(self.folder, dict(fakes.PI, rw=27), reads_high=0x80))
        errors = self.upload(bench, status=1).err
        self.assertIn("warning: on pi@garden: rw is wired", errors)
        self.assertIn("error: on pi@garden: the busy flag is stuck", errors)

    def test_the_note_about_a_released_backlight_reaches_the_user(self):
        bench = self.far(fakes.gpio(self.folder, dict(fakes.PI, backlight=12)))
        self.assertIn("note: on pi@garden: the backlight's line is released", self.upload(bench).err)

    def test_what_a_login_prints_does_no_harm(self):
        noise = "echo Welcome; echo ok; echo motd >&2; head -c 9000 /dev/zero | tr '\\0' x"
        self.check_upload(self.far(fakes.gpio(self.folder), noise), TINY)

    def test_a_failed_login_gives_sshs_own_words(self):
        for before, message in [
            ("echo 'Permission denied (publickey).' >&2; exit 255", r"ended: Permission denied"),
            ("echo 'sh: cgram: not found' >&2; exit 127", "--ssh-program"),
            ("echo 'cgram-serve 2'; exec cat", "another protocol"),
        ]:
            self.assert_refused(self.far(fakes.gpio(self.folder), before), None, message)
        result = self.cgram("upload", "--text", "a", "--gpio", "pi", "--ssh", "pi",
                            env={"PATH": str(self.folder)}, status=1)
        self.assertIn("cannot run ssh", result.err)

    def test_a_failed_login_is_not_blamed_on_a_missing_cgram(self):
        bench = self.far(fakes.gpio(self.folder), "echo 'Connection refused' >&2; exit 255")
        self.assertNotIn("--ssh-program", self.upload(bench, status=1).err)

    def test_the_programs_path_stays_text(self):
        bench = self.far(fakes.gpio(self.folder))
        odd = "it's $(touch made); a `name`"
        (self.folder / odd).symlink_to(self.host / "cgram")
        bench.env["HOME"] = str(self.folder)
        for path in self.folder / odd, f"~/{odd}":
            self.check_upload(bench, TINY, "--ssh-program", path)
        self.assertFalse((self.folder / "made").exists())

    def test_watch_streams_over_one_login_and_logs_in_again_when_it_drops(self):
        bench = self.far(fakes.gpio(self.folder))
        running = self.start("upload", self.write("in.cgram", FULL), *bench.bus, "--watch",
                             "--refresh", "0.2", env=bench.env)
        running.shows(bench, preview(FULL))
        self.write("in.cgram", TINY)
        running.shows(bench, preview(TINY))
        bench.set(scramble=1)
        running.until(lambda: not bench.shared.scramble, "a refresh")
        running.shows(bench, preview(TINY))
        [[_, process]] = self.logins()
        os.kill(int(process), signal.SIGKILL)
        running.says("the display is back")
        running.stop()
        self.assertEqual(len(self.logins()), 2)
        self.assertIn("the connection to pi@garden has ended", running.err)

    def test_ctrl_c_ends_the_wait_for_a_login(self):
        bench = self.far(fakes.gpio(self.folder), "exec cat")
        running = self.start("upload", "--text", "a", *bench.bus, env=bench.env)
        running.until((self.host / "logins").exists, "the login")
        running.stop(status=1)

    def test_serve_answers_each_request_and_refuses_nonsense(self):
        requests = ["refresh", "open sim 99x9 100 ", "open sim 16x2 100 ", "verify", "alive",
                    "refresh", "show 00", "show " + "ff" * 358, "show " + "00" * 358, "verify"]
        answers = self.cgram("serve", input="".join(f"{line}\n" for line in requests)).out
        self.assertEqual(
            [line for line in answers.splitlines() if line in ("ok", "failed")],
            "failed failed ok failed ok ok failed failed ok ok".split())

    def test_serve_fails_if_it_cannot_answer(self):
        result = self.run_program("sh", "-c", '"$0" serve >/dev/full', harness.CGRAM, status=1)
        self.assertIn("cannot write", result.err)


if __name__ == "__main__":
    unittest.main()
