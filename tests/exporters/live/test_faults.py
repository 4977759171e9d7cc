"""A fault at every single call on the device, in turn."""

import errno
import signal
import unittest

import fakes
import live
import serial_fakes
from live import FULL, TINY


class EveryStep(live.Case):
    def gpio(self, **settings):
        return fakes.gpio(self.folder, virtual_clock=True, **settings)

    def reading(self, **settings):
        """Its calls are slow, so that few of them ask for the busy flag."""
        return self.gpio(wiring=dict(fakes.PI, rw=27), call_ns=200_000, **settings)

    def i2c(self, **settings):
        return fakes.i2c(self.folder, virtual_clock=True, **settings)

    def smbus(self, **settings):
        """It makes a call for each state of the pins, so a run can end between any two."""
        bench = self.i2c(functions=fakes.SMBUS_BYTE, hz=100_000, **settings)
        bench.bus[1] += ",hz=100000"
        return bench

    def mcp23017(self, **settings):
        return fakes.mcp23017(self.folder, virtual_clock=True, **settings)

    def matrix_orbital(self, **settings):
        return self.board(serial_fakes.MatrixOrbital, virtual_clock=True, **settings)

    def kernel_lcd(self, **settings):
        return self.board(serial_fakes.KernelLcd, **settings)

    def each_step(self, make_bench, fault, status, message="^", stride=1):
        """Yields the bench after each faulty run."""
        calls = self.count_calls(make_bench)
        self.assertGreater(calls, 2)
        for step in range(1, calls + 1, stride):
            bench = make_bench(fault=fault, fault_at=step)
            self.assertRegex(self.upload(bench, TINY, status=status).err, message, f"call {step}")
            bench.set(fault=0, unplugged=0)
            yield bench

    def test_after_a_kill_the_next_upload_is_right(self):
        for make_bench in self.gpio, self.i2c, self.mcp23017, self.matrix_orbital, self.kernel_lcd:
            for bench in self.each_step(make_bench, fakes.KILL, -signal.SIGKILL):
                self.check_upload(bench)

    def test_after_a_kill_inside_a_pulse_on_smbus_the_next_upload_is_right(self):
        # The pulse that was cut off ends with the other pins moving, which is a violation.
        for bench in self.each_step(self.smbus, fakes.KILL, -signal.SIGKILL, stride=3):
            self.check_upload(bench, legal=False)

    def test_after_a_kill_inside_a_read_the_next_upload_is_right(self):
        for step in range(20, 40):
            bench = self.gpio(wiring=dict(fakes.PI, rw=27), fault=fakes.KILL, fault_at=step)
            self.upload(bench, TINY, status=-signal.SIGKILL)
            self.check_upload(bench, TINY)

    def test_ctrl_c_ends_on_a_whole_byte_in_ddram(self):
        finished = []
        for bench in self.each_step(self.gpio, fakes.INTERRUPT, None, "interrupted|^$"):
            glass = bench.glass()
            self.assertEqual((glass.between_nibbles, glass.in_cgram, glass.violations), (0, 0, {}))
            self.assertNotIn("e", glass.high)
            finished.append(glass.dots == live.preview(TINY))
        self.assertEqual({*finished}, {False, True})

    def test_ctrl_c_ends_on_a_whole_byte_on_the_other_buses(self):
        for make_bench in self.i2c, self.mcp23017, self.matrix_orbital, self.kernel_lcd:
            for bench in self.each_step(make_bench, fakes.INTERRUPT, None, "interrupted|^$"):
                glass = bench.glass()
                self.assertEqual((glass.between_nibbles, glass.in_cgram, glass.violations), (0, 0, {}))

    def test_a_busy_flag_that_sticks_at_any_step_times_out(self):
        statuses = []
        for step in range(1, self.count_calls(self.reading) + 1):
            bench = self.reading(fault=fakes.STICK, fault_at=step)
            result = self.upload(bench, TINY, status=None)
            statuses.append(result.returncode)
            if result.returncode == 0:
                self.assert_shows(bench, TINY)
            else:
                self.assertIn("busy flag is stuck", result.err)
                self.assertFalse(bench.glass().high & {"e", "rw"})
        # The upload succeeds only if the flag sticks after its last read.
        self.assertEqual(statuses, sorted(statuses, reverse=True))
        self.assertLess(statuses.count(0), 20)

    def test_an_unplug_is_an_error(self):
        for make_bench in self.reading, self.i2c, self.mcp23017, self.matrix_orbital, self.kernel_lcd:
            for _ in self.each_step(make_bench, fakes.UNPLUG, 1, "/dev/.*: No such device"):
                pass

    def test_a_missing_acknowledge_is_an_error_that_the_next_upload_gets_over(self):
        for make_bench in self.i2c, self.mcp23017:
            for bench in self.each_step(make_bench, errno.EREMOTEIO, 1, "acknowledge|cannot open"):
                self.check_upload(bench, FULL)


if __name__ == "__main__":
    unittest.main()
