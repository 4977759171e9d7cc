"""Boards on a pseudo-terminal, each feeding a bench's module as its firmware would."""

import math
import os
import re
import select
import threading
import time
import tty

import fakes

ARDUINO = dict(rs=12, e=11, d4=5, d5=4, d6=3, d7=2)
DATA = 0x100
BLINK_SECONDS = 2.125  # Firmata 2.5 blinks its version before it says it


class Serial(fakes.Bench):
    path = "/dev/ttyACM0"
    flag = "--firmata"

    def __init__(self, parent, wiring={}, **settings):
        super().__init__(parent, wiring, **settings)
        self.bus = [self.flag, f"dev={self.path}"]
        self.link = self.add_file(self.path)
        self.lock = threading.RLock()
        self.received = bytearray()
        self.master = None
        self.plug()

    def plug(self):
        with self.lock:
            self.master, self.slave = os.openpty()
            os.set_blocking(self.master, False)
            self.began = time.monotonic_ns()
            self.record(fakes.POWER, 0)
            self.parser = self.firmware()
            next(self.parser)
            self.link.unlink(missing_ok=True)
            self.link.symlink_to(os.ttyname(self.slave))

    def unplug(self):
        with self.lock:
            if self.master is not None:
                self.link.unlink()
                os.close(self.master)
                os.close(self.slave)
                self.master = None

    close = unplug

    def feed(self, data):
        for byte in data:
            if self.master is not None:
                self.received.append(byte)
                self.parser.send(byte)

    def pump(self):
        with self.lock:
            try:
                while self.master is not None:
                    self.feed(os.read(self.master, 4096))
            except BlockingIOError:
                pass

    def glass(self, *arguments, **options):
        self.pump()
        return super().glass(*arguments, **options)


class Firmata(Serial):
    """StandardFirmata on a 20-pin board that takes only a microsecond over each message."""

    def __init__(self, parent, wiring=ARDUINO, address=None, **settings):
        self.address = address  # of a PCF8574 on its I2C bus, which then has the wiring
        self.boots_until = None  # by time.monotonic(); until then a Mega 2560's boot loader runs
        self.native = False  # at `address` is a controller with I2C built in
        self.reads = 0
        self.unplug_after = None  # the board is unplugged after this many bytes
        self.has_i2c = True
        self.transfers = 0
        self.silent_after = math.inf  # after this many transfers, the PCF8574 no longer acknowledges
        self.longest_burst = 0  # bytes between two answers; an Uno's buffer holds 63
        self.closed = False
        super().__init__(parent, wiring, **settings)
        self.bus[1] += f",addr={address:#x}" if address else f",{fakes.spec(wiring)}"
        self.thread = threading.Thread(target=self.serve, daemon=True)
        self.thread.start()

    def serve(self):
        while not self.closed:
            try:
                select.select([self.master] if self.master is not None else [], [], [], 0.05)
            except (OSError, TypeError):
                pass
            self.pump()
            if self.boots_until and time.monotonic() > self.boots_until + BLINK_SECONDS:
                self.boots_until = None
                self.answer(0xF9, 2, 5)

    def reset(self):
        """As by opening the port. After each byte, stk500boot waits five seconds for the next."""
        self.boots_until = math.inf

    def close(self):
        self.closed = True
        self.thread.join()
        self.unplug()

    def feed(self, data):
        self.ns = max(self.ns, time.monotonic_ns() - self.began)
        for byte in data:
            if self.unplug_after == len(self.received):
                self.unplug()
            self.burst += 1
            self.longest_burst = max(self.longest_burst, self.burst)
            if self.boots_until and time.monotonic() < self.boots_until:
                self.boots_until = time.monotonic() + 5
            else:
                super().feed([byte])

    def answer(self, *data):
        self.burst = 0
        while time.monotonic_ns() - self.began < self.ns:
            time.sleep(0.0002)
        # Reports of an analog pin come in between.
        os.write(self.master, bytes([0xE0, 0x12, 0x03, *data]))

    def drive(self, port, ns):
        self.ns += ns
        self.port = port
        pins = self.shared.pins
        levels = sum(1 << bit for bit, pin in enumerate(pins) if pin >= 0 and port >> pin & 1)
        self.record(fakes.PINS, levels, self.ns)

    def sysex(self, command=None, *data):
        if command == 0x6B:
            modes = [[0, 1, 1, 1] * (pin > 1) + [6, 1] * (pin > 17 and self.has_i2c) for pin in range(20)]
            self.answer(0xF0, 0x6C, *(byte for pin in modes for byte in [*pin, 0x7F]), 0xF7)
        elif command == 0x78:
            self.i2c_on = True
        elif command == 0x76 and self.i2c_on and len(data) >= 2:
            present = data[0] == self.address and self.transfers < self.silent_after
            self.transfers += 1
            if data[1] == 0x08:
                self.ns += 180_000
                self.reads += data[0] == self.address
                value = [self.port & 0x7F, self.port >> 7] * present
                self.answer(0xF0, 0x77, data[0], 0, 0, 0, *value, 0xF7)
            elif present and self.native:
                control, *rest = (low | high << 7 for low, high in zip(data[2::2], data[3::2]))
                self.ns += 180_000
                for byte in rest:
                    self.ns += 90_000
                    self.record(fakes.TIMED_BYTE, control << 2 & DATA | byte, self.ns)
            elif present:
                self.ns += 90_000
                for low, high in zip(data[2::2], data[3::2]):
                    self.drive(low | high << 7, 90_000)

    def firmware(self):
        self.ns = self.burst = 0
        self.outputs = 0b11111111111100  # StandardFirmata starts with each digital pin a low output
        self.i2c_on = False
        self.drive(0xFF if self.address else 0, 0)
        while True:
            command = yield
            if command == 0xF9:
                self.answer(0xF9, 2, 5)
            elif command == 0xF4:
                pin, mode = (yield), (yield)
                self.outputs = self.outputs & ~(1 << pin) | (mode == 1) << pin
            elif command == 0xF5:
                pin, value = (yield), (yield)
                self.drive(self.port & ~(1 << pin) | value << pin, 1000)
            elif command & 0xF0 == 0x90:
                shift = 8 * (command & 0x0F)
                mask = self.outputs & 0xFF << shift
                bits = ((yield) | (yield) << 7) << shift
                self.drive(self.port & ~mask | bits & mask, 1000)
            elif command == 0xF0:
                message = []
                while (byte := (yield)) != 0xF7:
                    message.append(byte)
                self.sysex(*message[:32])


class Characters(Serial):
    """A device that takes characters and drives the controller itself."""

    columns, rows = 16, 2

    def go(self, x, y):
        self.x, self.y = x, y
        self.instruct(0x80 | x + [0, 0x40, self.columns, 0x40 + self.columns][y])

    def define(self, index, rows):
        self.instruct(0x40 | index * 8, *(DATA | row for row in rows))
        self.go(self.x, self.y)

    def clear(self):
        self.instruct(0x01)
        self.go(0, 0)


class MatrixOrbital(Characters):
    """Adafruit's backpack, which starts with scrolling on and a greeting."""

    flag = "--matrix-orbital"
    eeprom_writes = 0

    def plug(self):
        self.work = {}  # for each received byte, by its index: the nanoseconds of work that it causes
        super().plug()

    def busy(self, ns):
        self.work[len(self.received)] = self.work.get(len(self.received), 0) + ns

    def instruct(self, *instructions):
        """The LiquidCrystal library waits 100 µs after each nibble, and 2 ms after these two."""
        self.busy(sum(270_000 + 2_000_000 * (byte in (1, 2)) for byte in instructions))
        super().instruct(*instructions)

    def most_waiting(self, baud):
        """The most bytes that waited at once, by the times of cgram's writes. It can hold 63."""
        self.pump()
        arrivals, taken, free = [0], [], 0
        for write in self.shared.sent[: self.shared.writes]:
            for _ in range(write.value):
                arrivals.append(max(arrivals[-1], write.ns) + 10e9 / baud)
                taken.append(max(arrivals[-1], free))
                free = taken[-1] + self.work.get(len(taken), 0)
        return max(sum(at > now for at in taken[:count]) for count, now in enumerate(arrivals))

    def firmware(self):
        scrolls, control = True, 0x0C
        self.instruct(0x28, 0x0C, 0x01, *(DATA | code for code in b"USB/Serial LCD"))
        self.go(0, 0)
        while True:
            byte = yield
            if byte in b"\b\n\r":
                continue
            if byte != 0xFE:
                self.instruct(DATA | byte)
                self.x += 1
                if self.x == self.columns and self.y == self.rows - 1 and scrolls:
                    self.clear()
                elif self.x == self.columns:
                    self.go(0, (self.y + 1) % self.rows)
                continue
            command = yield
            if command == 0x42:
                yield
            elif command == 0x47:
                self.go(((yield) - 1) % self.columns, ((yield) - 1) % self.rows)
            elif command == 0x48:
                self.instruct(0x02)
                self.go(0, 0)
            elif command == 0x4E:
                values = []
                while len(values) < 9:
                    values.append((yield))
                self.define(values[0] & 7, values[1:])
            elif command == 0x52:
                scrolls = False
                self.eeprom_writes += 1
                self.busy(3_400_000)
            elif command == 0x58:
                self.clear()
            elif command in (0x4A, 0x53, 0x4B, 0x54):
                control = {0x4A: control | 2, 0x53: control | 1}.get(command, 0x0C)
                self.instruct(control)


class KernelLcd(Characters):
    """Linux's charlcd, which starts with a blinking cursor."""

    path = "/dev/lcd"
    flag = "--lcd"

    def escape(self, text):
        """Whether the text is a whole escape, which has then been run."""
        if match := re.fullmatch(r"\[LG([0-7])([0-9a-f]{16});", text):
            self.define(int(match[1]), bytes.fromhex(match[2]))
        elif match := re.fullmatch(r"\[Lx(\d+)y(\d);", text):
            self.go(int(match[1]), int(match[2]))
        elif match := re.fullmatch(r"\[L([IDCcBbNnFf+])", text):
            self.flags = self.flags - {match[1].upper()} | {match[1]}
            if match[1] == "I":
                self.flags = set("DCBN" if self.rows > 1 else "DCB")
                self.instruct(0x01)
            on = lambda flag, bit: bit * (flag in self.flags)
            self.instruct(0x20 | on("N", 8) | on("F", 4), 0x08 | on("D", 4) | on("C", 2) | on("B", 1))
        return match or len(text) >= 24

    def firmware(self):
        tty.setraw(self.slave)
        self.flags, escape = set(), None
        self.escape("[LI")
        self.go(0, 0)
        while True:
            byte = yield
            if escape is not None and byte != 0x0A:
                escape += chr(byte)
                escape = None if self.escape(escape) else escape
                continue
            escape = "" if byte == 0x1B else None
            if byte not in b"\x1b\b\t\n\f\r":
                self.instruct(DATA | byte)
                self.x += 1
