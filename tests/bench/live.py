"""Compares live upload with the theoretical minimum and with Debian's LCDproc, on fake kernel devices.

The module is a 1602a at 190 kHz. LCDproc takes no glyphs from its clients, so it draws a screen of
bars and text, which loads glyphs of its own, and its figures are for each byte that it sends."""

import contextlib
import getpass
import os
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from types import SimpleNamespace

import harness

# First in the path: otherwise "import live" would find this file.
sys.path.insert(0, str(harness.SOURCE / "tests" / "exporters" / "live"))
import fakes  # noqa: E402
import live  # noqa: E402

WRITES = 1 + 64 + 2 * (1 + 16)
WRITE_NS = 37_000 * 270 / 190  # the datasheet's, at the slowest oscillator
RUNS = 21
IDLE_SECONDS = 5
BLANK = live.document("", glyphs=[])

LCDD_CONF = """
[server]
DriverPath={drivers}/
Driver=hd44780
Bind=127.0.0.1
Port={port}
User={user}
Foreground=yes
ReportToSyslog=no
ServerScreen=blank
Heartbeat=off
Hello=""
[hd44780]
ConnectionType=i2c
Device=/dev/i2c-1
Port=0x27
Size=16x2
CharMap=none
"""
LCDD_PINS = dict(d4=0, d5=1, d6=2, d7=3, rs=4, rw=5, e=6)
LCDD_SCREEN = [
    "screen_add full", "screen_set full -priority hidden",
    "widget_add full bar vbar", "widget_set full bar 1 1 3",
    "widget_add full top string", "widget_set full top 2 1 123456789abcdef",
    "widget_add full low string", "widget_set full low 1 2 0123456789abcdef",
    "screen_set full -priority foreground",
]
LCDD_HEART = ["widget_del full bar", "widget_add full heart icon", "widget_set full heart 1 1 HEART_OPEN"]


def settle(bench):
    """Waits until the module has run no byte for a while. Returns all that it ran."""
    runs = None
    while runs != (runs := bench.glass().runs) or not runs:
        time.sleep(0.5)
    return runs


def measure(bench, change):
    """What reaches the module because of `change`."""
    before = len(settle(bench))
    bus_bytes, bus_ns = bench.shared.bus_bytes, bench.shared.bus_ns
    change()
    fakes.until(lambda: len(bench.glass().runs) > before, "the update")
    runs = settle(bench)[before:]
    return SimpleNamespace(
        count=len(runs),
        pace=statistics.median(after[0] - run[0] for run, after in zip(runs, runs[1:])) / WRITE_NS,
        bus_bytes=(bench.shared.bus_bytes - bus_bytes) / len(runs),
        bus_us=(bench.shared.bus_ns - bus_ns) / len(runs) / 1000,
    )


def idle(process):
    """Wake-ups in IDLE_SECONDS, and the most MiB that were ever resident."""
    before = int(live.status_of(process)["voluntary_ctxt_switches"])
    time.sleep(IDLE_SECONDS)
    status = live.status_of(process)
    return int(status["voluntary_ctxt_switches"]) - before, int(status["VmHWM"]) / 1024


@contextlib.contextmanager
def running(bench, *command):
    with subprocess.Popen(command, env=bench.env, stderr=subprocess.DEVNULL) as process:
        try:
            yield process
        finally:
            process.kill()


def check(bench, text):
    glass = bench.glass()
    if glass.dots != live.preview(text) or glass.violations:
        sys.exit(f"cgram's picture is wrong, or its timing: {glass.violations}")
    return glass


def use_real_time_priority():
    """Asks for real-time priority: one time slice of another program is as long as the whole update."""
    with contextlib.suppress(PermissionError):
        os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(1))


def gpio_pace(folder, **settings):
    """From the end of initialising to the end of the last write, over the floor."""
    bench = fakes.gpio(folder, **settings)
    subprocess.run([harness.CGRAM, "upload", "-", *bench.bus], input=live.FULL.encode(),
                   env=bench.env, check=True, preexec_fn=use_real_time_priority)
    runs = check(bench, live.FULL).runs
    began = next(index for index, (_, _, is_data, _) in enumerate(runs) if is_data) - 2
    return (sum(runs[-1][:2]) - sum(runs[began][:2])) / (WRITES * WRITE_NS)


def run_cgram(folder):
    bench = fakes.i2c(folder, hz=100_000)
    file = folder / "in.cgram"
    file.write_text(BLANK)
    dotted = live.FULL.replace("g3\n....#", "g3\n#...#")
    command = harness.CGRAM, "upload", file, "--i2c", "hz=100000", "--watch"
    with running(bench, *command) as process:
        full = measure(bench, lambda: file.write_text(live.FULL))
        dot = measure(bench, lambda: file.write_text(dotted))
        check(bench, dotted)
        return full, dot, idle(process)


def run_lcdproc(folder, hz):
    # It waits neither for power-on nor for a slow oscillator, so its module is faster and already on.
    bench = fakes.i2c(folder, LCDD_PINS, hz=hz, khz=270)
    bench.set(powered=1)
    [driver] = Path("/usr/lib").glob("*/lcdproc/hd44780.so")
    with socket.create_server(("127.0.0.1", 0)) as free:
        address = free.getsockname()
    settings = folder / "LCDd.conf"
    settings.write_text(LCDD_CONF.format(drivers=driver.parent, port=address[1], user=getpass.getuser()))
    with running(bench, "/usr/sbin/LCDd", "-c", settings) as process:
        settle(bench)
        with socket.create_connection(address) as server:
            def say(*lines):
                server.sendall("".join(f"{line}\n" for line in lines).encode())

            full = measure(bench, lambda: say("hello", *LCDD_SCREEN))
            if bench.glass().dots.split("\n\n")[1] != live.preview(live.FULL).split("\n\n")[1]:
                sys.exit("LCDproc's picture is wrong")
            say(*LCDD_HEART)
            glyph = measure(bench, lambda: say("widget_set full heart 1 1 HEART_FILLED"))
            return full, glyph, idle(process)


def main():
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pace = statistics.median(gpio_pace(folder) for _ in range(RUNS))
        slow_pace = gpio_pace(folder, virtual_clock=True, call_ns=1000)
        full, dot, (wakes, mib) = run_cgram(folder)
        peer_full, peer_glyph, (peer_wakes, peer_mib) = run_lcdproc(folder, 100_000)
        # Debian builds it with no GPIO driver, so this is its median write on a bus that takes no time.
        peer_pace = run_lcdproc(folder, 9_000_000_000)[0].pace

    rows = [
        (f"GPIO, 8 glyphs and a full 16x2: time over the floor of {WRITES * WRITE_NS / 1e6:.2f} ms, "
         f"median of {RUNS}", 1, pace, peer_pace, 1.10),
        ("The same on a virtual clock, if each ioctl takes 1 µs", 1, slow_pace, None, 1.10),
        ("PCF8574 at 100 kHz: bus bytes for each LCD byte", 4, full.bus_bytes, peer_full.bus_bytes, 4.2),
        ("The same: µs of bus time for each", 360, full.bus_us, peer_full.bus_us, peer_full.bus_us / 3),
        ("One dot changed (LCDproc: one glyph): LCD bytes", 2, dot.count, peer_glyph.count, 3),
        (f"Idle: wake-ups in {IDLE_SECONDS} s", 0, wakes, peer_wakes, 0),
        ("Idle: peak resident MiB", None, mib, peer_mib, 8),
    ]
    print("| Work | Floor | cgram | LCDproc | Target | |\n|---|---|---|---|---|---|")
    for work, floor, ours, peer, target in rows:
        cells = ["" if number is None else f"{number:.4g}" for number in (floor, ours, peer, target)]
        print(f"| {work} | {' | '.join(cells)} | {'met' if ours <= target else 'MISSED'} |")
    print(f"\nThe full screen took {full.count} LCD bytes, and LCDproc's {peer_full.count}.")
    return int(full.count != WRITES or any(ours > target for _, _, ours, _, target in rows))


if __name__ == "__main__":
    sys.exit(main())
