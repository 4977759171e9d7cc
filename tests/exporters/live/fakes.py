"""A module on fake kernel devices, for the unmodified programs.

    bench = fakes.gpio(folder)            # or fakes.i2c(folder)
    run(cgram, "upload", ..., *bench.bus, env=bench.env)
    bench.glass().dots                    # as `cgram preview -f dots` prints them
    bench.unplug(); bench.plug()

Edges are timed as they happen, so load on the machine can only lengthen a wait. The modules run
at their slowest oscillator, and get their power just as the device is first opened."""

import ctypes
import json
import mmap
import os
import struct
import subprocess
import tempfile
import time
from pathlib import Path
from types import SimpleNamespace

import harness

SIGNALS = "e e2 rs rw d0 d1 d2 d3 d4 d5 d6 d7 backlight".split()
PI = dict(rs=25, e=24, d4=23, d5=17, d6=18, d7=22)
PCF8574 = dict(rs=0, rw=1, e=2, backlight=3, d4=4, d5=5, d6=6, d7=7)
MCP23017 = dict(d7=9, d6=10, d5=11, d4=12, e=13, rw=14, rs=15)
HEADER = [f"GPIO{number}" for number in range(28)]

PINS, READ, BYTE, POWER, TIMED_BYTE = range(5)
CP2112, CH341 = 1, 2
ADAPTERS = {0: "bcm2835 (i2c@7e804000)", CP2112: "CP2112 SMBus Bridge on hidraw0", CH341: "i2c-ch341-usb"}
SHORT, KILL, INTERRUPT, UNPLUG, STICK = -1, -2, -3, -4, -5
PLAIN_I2C, SMBUS_BYTE, SMBUS_BYTE_DATA, SMBUS_BLOCK = 0x1, 0x60000, 0x180000, 0xC000000


def numbers(names):
    return [(name, ctypes.c_int64) for name in names.split()]


class Event(ctypes.Structure):
    _fields_ = [("ns", ctypes.c_int64), ("kind", ctypes.c_int32), ("value", ctypes.c_int32)]


class Shared(ctypes.Structure):
    """fake/bench.h's struct bench."""

    _fields_ = [
        ("panel", ctypes.c_char * 32),
        *numbers("khz"),  # the controller's oscillator
        ("pins", ctypes.c_int64 * len(SIGNALS)),  # each signal's pin, or -1
        *numbers("virtual_ns"),  # if not 0, the program's clock moves only when it is read or slept on
        *numbers("call_ns"),  # what each call on a device takes, on that clock
        *numbers("powered"),
        *numbers("port driven"),  # the levels of the chip's pins, and which pins are outputs
        *numbers("expander_ports"),  # 0 for a PCF8574, 1 for an MCP23008, 2 for an MCP23017
        *numbers("address hz functions"),  # of the I2C bus; `functions` is as I2C_FUNCS gives it
        *numbers("longest"),  # the adapter refuses a longer transfer
        *numbers("pointer"),  # the MCP's current register
        ("registers", ctypes.c_int64 * 32),
        *numbers("usb_driver"),  # CP2112 or CH341, to mishandle a long write as that driver does
        *numbers("native"),  # the controller has I2C built in
        *numbers("reads"),
        *numbers("locked"),  # a read has locked an AiP31068
        *numbers("led_address other_address"),  # more chips on the bus
        ("led_registers", ctypes.c_int64 * 64),
        *numbers("release_makes_input"),  # a released GPIO line becomes an input
        *numbers("fault fault_at fault_every"),  # what happens, at which of `calls`
        *numbers("denied unplugged"),
        *numbers("no_bias"),  # a kernel before 5.5
        *numbers("reads_high"),  # data bits that always read as 1
        *numbers("scramble"),  # a static discharge hits the module at the next call
        *numbers("calls transfers bus_bytes bus_ns"),
        *numbers("clashes"),  # times that both ends drove the data lines
        *numbers("sleeps opens longest_sent writes"),
        ("sent", Event * 1024),
        *numbers("count"),
        ("events", Event * (1 << 20)),
    ]


def spec(wiring):
    return ",".join(f"{key}={value}" for key, value in wiring.items())


def until(condition, what="the condition"):
    """Waits for a true result, and returns it."""
    deadline = time.monotonic() + 120
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting for {what}")
        time.sleep(0.02)
    return result


class Bench:
    def __init__(self, parent, wiring, panel="1602a", virtual_clock=False, **settings):
        self.folder = Path(tempfile.mkdtemp(prefix="bench-", dir=parent))
        with open(self.folder / "bench", "w+b") as file:
            file.truncate(ctypes.sizeof(Shared))
            self.shared = Shared.from_buffer(mmap.mmap(file.fileno(), 0))
        self.wiring = wiring
        self.shared.panel = panel.encode()
        self.shared.pins[:] = [wiring.get(signal, -1) for signal in SIGNALS]
        self.set(**{"khz": 190, "virtual_ns": int(virtual_clock), **settings})
        library = harness.BUILD / "lib" / "libfake_devices.so"
        if not library.exists():
            raise AssertionError(f"{library} is missing, so real devices would be reached")
        self.env = {**harness.preloading(library), "CGRAM_FAKE_BENCH": str(self.folder)}
        self.bus = []

    def set(self, **settings):
        for name, value in settings.items():
            getattr(self.shared, name)
            setattr(self.shared, name, value)

    def add_file(self, path, content=b""):
        """Makes the file that the program finds at an absolute path."""
        file = self.folder / path.lstrip("/")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
        return file

    def add_chip(self, number, label="pinctrl-bcm2711", names=HEADER, owners={}, wired=True):
        lines = b"".join(
            struct.pack("32s32s", name.encode(), owners.get(offset, "").encode())
            for offset, name in enumerate([*names, *[""] * 64][:64])
        )
        head = struct.pack("32sII", label.encode(), len(names), wired)
        self.add_file(f"/dev/gpiochip{number}", head + lines)
        self.add_file(f"/sys/bus/gpio/devices/gpiochip{number}/dev", b"4000:0\n")

    def record(self, kind, value, ns=0):
        self.shared.events[self.shared.count] = Event(ns, kind, value)
        self.shared.count += 1

    def instruct(self, *instructions):
        """Gives bytes to the controller directly, as another program might. 0x100 marks data."""
        for instruction in instructions:
            self.record(BYTE, instruction)

    def unplug(self):
        self.set(unplugged=1)

    def plug(self):
        """The module comes back from power-on."""
        self.set(powered=0, unplugged=0)

    def glass(self, rom="a00", pictures=False):
        """The module now. `runs` has (time, execution time, RS, picture) for each byte."""
        command = [harness.BUILD / "tests" / "bin" / "fake_print_state", self.folder, rom]
        output = subprocess.check_output(command + ["pictures"] * pictures)
        state = SimpleNamespace(**json.loads(output))
        state.violations = {name: count for name, count in state.violations.items() if count}
        state.high = {name for bit, name in enumerate(SIGNALS) if state.levels >> bit & 1}
        return state

    def timed_bytes(self):
        """All that came over I2C to a controller that has it built in; 0x100 marks data."""
        return [e.value for e in self.shared.events[: self.shared.count] if e.kind == TIMED_BYTE]

    def pulses(self):
        """How often E has risen."""
        events = self.shared.events[: self.shared.count]
        levels = [0] + [event.value & 1 for event in events if event.kind == PINS]
        return sum(after > before for before, after in zip(levels, levels[1:]))


class Backpack(Bench):
    def plug(self):
        """At power-on a PCF8574 has every pin high, and an MCP every pin an input."""
        ports = self.shared.expander_ports
        self.shared.registers[:] = [0xFF] * ports + [0] * (32 - ports)
        self.set(port=0 if ports else 0xFF, driven=0)
        super().plug()


def gpio(parent, wiring=PI, **settings):
    bench = Bench(parent, wiring, **settings)
    bench.add_chip(0)
    bench.bus = ["--gpio", f"chip=/dev/gpiochip0,{spec(wiring)}"]
    return bench


def i2c(parent, wiring=PCF8574, expander="pcf8574", address=0x27, **settings):
    ports = ["pcf8574", "mcp23008", "mcp23017"].index(expander)
    functions = PLAIN_I2C | SMBUS_BYTE | SMBUS_BYTE_DATA | SMBUS_BLOCK
    defaults = dict(hz=400_000, functions=functions, longest=8192)
    bench = Backpack(parent, wiring, expander_ports=ports, address=address, **defaults | settings)
    bench.plug()
    bench.set(port=settings.get("port", bench.shared.port))
    bench.add_file("/dev/i2c-1")
    bench.add_file("/sys/class/i2c-dev/i2c-1/name", f"{ADAPTERS[bench.shared.usb_driver]}\n".encode())
    bench.bus = ["--i2c", f"dev=/dev/i2c-1,addr={address:#x}"]
    return bench


def native(parent, controller, panel=None, **settings):
    """A display with I2C built in."""
    address = 0x3E if controller in ("aip31068", "st7032") else 0x3C
    settings = {"native": 1, "port": 0, "virtual_clock": True, "address": address, **settings}
    bench = i2c(parent, {}, panel=panel or controller, **settings)
    bench.bus[1] = controller
    return bench


def mcp23017(parent, **settings):
    bench = i2c(parent, MCP23017, "mcp23017", 0x20, **settings)
    bench.bus[1] = "mcp23017"
    return bench


def fake_ssh(parent, far_env={}, before=""):
    """The environment in which `ssh` runs its command here, with `far_env`, as a host would."""
    folder = Path(tempfile.mkdtemp(prefix="ssh-", dir=parent))
    settings = "".join(f"export {name}='{value}'\n" for name, value in far_env.items())
    (folder / "cgram").write_text(f'#!/bin/sh\n{settings}exec \'{harness.CGRAM}\' "$@"\n')
    (folder / "ssh").write_text(
        f'#!/bin/sh\nwhile [ "${{1#-}}" != "$1" ]; do shift; done\n'
        f'echo "$1 $$" >> \'{folder}/logins\'\n{before}\nshift\nexec sh -c "exec $*"\n'
    )
    for name in "cgram", "ssh":
        (folder / name).chmod(0o755)
    return folder, {"PATH": f"{folder}:{os.environ['PATH']}"}
