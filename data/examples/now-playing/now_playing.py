#!/usr/bin/python3
"""Shows what MPD is playing. The arguments go to `cgram upload`: now_playing.py --i2c addr=0x27"""

import os
import subprocess
import sys
import time
from pathlib import Path

import mpd

LAYOUT = Path(__file__).with_name("now-playing.cgram")
STATES = ["stop", "play", "pause"]  # in the order of the rows of the choice "state"
NOTHING: dict[str, object] = {"state": 0, "title": "", "artist": "", "progress": 0}


def one_line(tag: str | list[str]) -> str:
    """A song may have several artists, and a line break would end the value."""
    text = ", ".join(tag) if isinstance(tag, list) else tag
    return " ".join(text.split())


def ask_player() -> dict[str, object]:
    player = mpd.MPDClient()
    player.timeout = 5
    try:
        player.connect(os.environ.get("MPD_HOST", "localhost"), 6600)
        status, song = player.status(), player.currentsong()
    except (OSError, mpd.MPDError):
        return NOTHING
    finally:
        player.disconnect()
    if status["state"] == "stop" or not song:
        return NOTHING
    duration = float(status.get("duration", 0))  # a radio stream has none
    return {
        "state": STATES.index(status["state"]),
        "title": one_line(song.get("title", song["file"])),
        "artist": one_line(song.get("artist", "")),
        "progress": int(100 * float(status["elapsed"]) / duration) if duration else 0,
    }


def main() -> int:
    command = ["cgram", "upload", str(LAYOUT), "--values", *sys.argv[1:]]
    with subprocess.Popen(command, stdin=subprocess.PIPE, bufsize=0) as display:
        assert display.stdin
        try:
            while True:
                # In one write, so that the values reach the display together.
                lines = "".join(f"{name}={value}\n" for name, value in ask_player().items())
                display.stdin.write(lines.encode())
                time.sleep(1)
        except (BrokenPipeError, KeyboardInterrupt):
            pass
    return display.returncode


if __name__ == "__main__":
    sys.exit(main())
