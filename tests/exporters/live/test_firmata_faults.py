"""A fault at every single write to a Firmata board, in turn."""

import functools
import signal
import unittest

import fakes
import live
import serial_fakes
from live import TINY


class EveryStep(live.Case):
    def boards(self):
        """Yields a maker of each kind of board, and the writes that an upload takes on it."""
        for wiring in {}, dict(wiring=fakes.PCF8574, address=0x27):
            make = functools.partial(self.board, serial_fakes.Firmata, **wiring)
            board = make()
            self.check_upload(board, TINY)
            # On a slow machine the greeting is sent again, so do not count the repeats.
            greetings = board.received.split(b"\xf0")[0].count(0xF9)
            yield make, board.shared.calls - (greetings - 1)

    def test_after_a_kill_the_next_upload_is_right(self):
        for make, writes in self.boards():
            for step in range(1, writes + 1):
                board = make(fault=fakes.KILL, fault_at=step)
                self.upload(board, TINY, status=-signal.SIGKILL)
                self.check_upload(board, TINY)
                board.close()

    def test_an_unplug_is_an_error(self):
        for make, writes in self.boards():
            for step in range(1, writes + 1):
                board = make(fault=fakes.UNPLUG, fault_at=step)
                self.assertIn("lost /dev/ttyACM0", self.upload(board, TINY, status=1).err)
                board.close()

    def test_a_missing_acknowledge_is_an_error(self):
        make = functools.partial(self.board, serial_fakes.Firmata, wiring=fakes.PCF8574, address=0x27)
        whole = make()
        self.check_upload(whole, TINY)
        self.assertGreater(whole.transfers, 5)
        for step in range(whole.transfers):
            board = make()
            board.silent_after = step
            self.assertIn("no acknowledge", self.upload(board, TINY, status=1).err)
            board.close()


if __name__ == "__main__":
    unittest.main()
