"""--ssh through OpenSSH's own client and server."""

import os
import signal
import unittest

from sshd import HOST, Sshd, fakes

import live
from live import FULL, TINY, preview


class RealSsh(live.Case):
    def far(self, client_settings=""):
        bench = fakes.gpio(self.folder)
        self.server = Sshd(self, bench.env, client_settings)
        bench.env = self.server.env
        bench.bus += ["--ssh", HOST]
        return bench

    def test_the_far_end_has_let_go_when_the_upload_ends(self):
        self.check_upload(self.far())
        self.assertEqual(self.server.runs(), ["stream 0"])

    def test_settings_for_logging_in_by_hand_change_nothing(self):
        for settings in "RequestTTY force", "RemoteCommand echo hello":
            self.check_upload(self.far(settings), TINY)
            self.assertEqual(self.server.runs(), ["stream 0"], settings)

    def test_a_wrong_program_gets_a_hint(self):
        bench = self.far()
        (self.server.home / "notes").write_text("")
        for program in "/no/such/cgram", "cgrma", "~/notes", "/usr/bin", "true":
            errors = self.upload(bench, TINY, "--ssh-program", program, status=1).err
            self.assertIn(f'"{program}" did not run as cgram there; --ssh-program', errors)

    def test_a_missing_cgram_gets_a_hint(self):
        bench = self.far()
        (self.server.home / "cgram").rename(self.server.home / "it's here")
        (self.server.home / "cgram").write_text("#!/no/such/shell\n")
        (self.server.home / "cgram").chmod(0o755)
        self.assert_refused(bench, None, "install cgram there")
        self.check_upload(bench, TINY, "--ssh-program", "~/it's here")

    def test_a_refused_key_gives_sshs_words_and_no_hint(self):
        bench = self.far()
        (self.server.folder / "user-key.pub").unlink()
        errors = self.upload(bench, TINY, "--ssh-program", "cgram", status=1).err
        self.assertIn("Permission denied (publickey)", errors)
        self.assertNotIn("--ssh-program", errors)

    def test_watch_logs_in_again_when_the_connection_drops(self):
        bench = self.far()
        running = self.start("upload", self.write("in.cgram", FULL), *bench.bus, "--watch", env=bench.env)
        running.shows(bench, preview(FULL))
        self.write("in.cgram", TINY)
        running.shows(bench, preview(TINY))
        os.kill(self.server.session(), signal.SIGKILL)
        running.says("the display is back")
        running.stop()
        self.assert_shows(bench, TINY)


if __name__ == "__main__":
    unittest.main()
