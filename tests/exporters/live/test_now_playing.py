"""The now-playing example's scripts, with a real MPD, on a fake I2C backpack."""

import contextlib
import os
import signal
import struct
import subprocess
import unittest

import fakes
import harness
import live

EXAMPLE = harness.SOURCE / "data/examples/now-playing"
SCRIPTS = ["now-playing.sh", "now_playing.py"]
SECONDS = 1000


def chunk(name, data):
    return name + struct.pack("<I", len(data)) + data + b"\0" * (len(data) % 2)


def silence(**tags):
    """A WAV file of 8-bit mono at 1 kHz."""
    info = b"".join(chunk(name.encode(), text.encode() + b"\0") for name, text in tags.items())
    form = chunk(b"fmt ", struct.pack("<HHIIHH", 1, 1, 1000, 1000, 1, 8))
    return chunk(b"RIFF", b"WAVE" + form + chunk(b"LIST", b"INFO" + info) + chunk(b"data", b"\x80" * 1000 * SECONDS))


class NowPlaying(live.Case):
    def setUp(self):
        super().setUp()
        self.socket = self.folder / "mpd.socket"
        self.env = {"MPD_HOST": str(self.socket), "PATH": f"{harness.CGRAM.parent}:{os.environ['PATH']}"}

    def spawn(self, *command, env={}):
        process = subprocess.Popen(command, env=os.environ | self.env | env, cwd=self.folder, start_new_session=True)

        def end():
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
            process.wait()

        self.addCleanup(end)
        return process

    def start_mpd(self):
        self.write("music/a.wav", silence(INAM="Píseň {1} 5%", IART="Dvořák"))
        self.write("music/no tags.wav", silence())
        config = self.write(
            "mpd.conf",
            f'music_directory "{self.folder}/music"\ndb_file "{self.folder}/db"\nlog_file "{self.folder}/log"\n'
            f'bind_to_address "{self.socket}"\nzeroconf_enabled "no"\n'
            'audio_output {\ntype "null"\nname "none"\n}\n',
        )
        mpd = self.spawn("mpd", "--no-daemon", config)
        fakes.until(lambda: self.mpc("status", status=None).returncode == 0, "MPD")
        self.mpc("update", "--wait")
        self.mpc("add", "a.wav", "no tags.wav")
        return mpd

    def mpc(self, *arguments, **options):
        return self.run_program("mpc", *arguments, env=self.env, **options)

    def test_both_scripts_follow_the_player_and_outlive_it(self):
        benches = []
        for script in SCRIPTS:
            (self.folder / script).mkdir()
            benches.append(fakes.i2c(self.folder / script))
            self.spawn(EXAMPLE / script, *benches[-1].bus, env=benches[-1].env)

        def both_show(*values):
            flags = [word for value in values for word in ("--set", value)]
            dots = self.cgram("preview", EXAMPLE / "now-playing.cgram", "-f", "dots", *flags).out
            for script, bench in zip(SCRIPTS, benches):
                fakes.until(lambda: bench.glass().dots == dots, f"{values} from {script}")

        both_show("state=0")
        mpd = self.start_mpd()
        self.mpc("play", "1")
        self.mpc("seek", "40%")
        both_show("state=1", "title=Píseň {1} 5%", "artist=Dvořák", "progress=40")
        self.mpc("next")
        self.mpc("pause")
        both_show("state=2", "title=no tags.wav")
        mpd.terminate()
        both_show("state=0")

    def test_both_scripts_end_when_cgram_fails(self):
        for script in SCRIPTS:
            self.assertIn("--wrong", self.run_program(EXAMPLE / script, "--wrong", env=self.env, status=2).err)


if __name__ == "__main__":
    unittest.main()
