"""What cgram must do on a real kernel. tests/kernel/run starts this."""

import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Optional

import fakes
import guest
import live

CURSOR = live.document("ab{g0}", "c", screen="home cursor=2,1")
FOUR_ROWS = [live.ALL_GLYPHS, "b" * 20, "c" * 20, "d" * 20]
SPLIT = live.document("0123456{g0}{g1}9abcdef", head="panel 16x1")
EIGHT_BIT = dict(fakes.PI, d0=9, d1=10, d2=11, d3=27)
USB_BUS = "dev=$(dirname $(grep -l CP2112 /sys/class/i2c-dev/*/name) | sed s,.*/,/dev/,)"
# The module has had its power for this long when the first edge comes.
POWERED_NS = 1_000_000_000


@dataclass
class Case:
    name: str
    command: str  # {file} is the text's file
    text: str = live.FULL
    hardware: str = ""
    panel: str = "1602a"
    wiring: dict[str, int] = field(default_factory=lambda: fakes.PI)  # empty for I2C built in
    khz: int = 190
    status: int = 0
    says: str = ""
    shows: bool = True
    high: Optional[set[str]] = None  # the signals that are high at the end


def gpio_cases(program: str) -> list[Case]:
    upload = f"{program} upload {{file}} --gpio"
    return [
        Case(f"{program}: a 26-pin Pi, twice", f"{upload} pi --text cold && {upload} pi"),
        Case(f"{program}: eight bits", f"{upload} {fakes.spec(EIGHT_BIT)}", wiring=EIGHT_BIT),
        Case(f"{program}: E on a line that is pulled up stays low", f"{upload} pi,e=8",
             wiring=dict(fakes.PI, e=8), high=set()),
        Case(f"{program}: the backlight's line keeps a pull", f"{upload} pi,backlight=27",
             wiring=dict(fakes.PI, backlight=27), says="keep cgram running", high={"backlight"}),
        Case(f"{program}: a WS0010, twice", f"{upload} pi --text cold && {upload} pi", panel="ws0010",
             text=live.document(live.ALL_GLYPHS, "ЖЯ", head="panel ws0010\nrom ws0010-cyrillic")),
        Case(f"{program}: lines that a kernel driver has", f"{upload} pi", hardware="columns=16 rows=2",
             status=1, says='is busy: it is in use by "enable"', shows=False),
        Case(f"{program}: doctor", f"{program} doctor", says="28 lines, the pin header", shows=False),
    ]


def i2c_cases(program: str) -> list[Case]:
    upload = f"{program} upload {{file}} --i2c"
    backpack = dict(wiring=fakes.PCF8574)
    cases = [
        Case("a backpack", f"{upload} addr=0x27,hz=100000", **backpack),
        Case("SMBus only", f"{upload} addr=0x27", hardware="smbus_only=1", **backpack),
        Case("no acknowledge", f"{upload} addr=0x3f", status=1, says="no acknowledge", shows=False),
        Case("an address that a kernel driver has",
             f"echo dummy 0x27 >/sys/bus/i2c/devices/i2c-1/new_device; {upload} addr=0x27",
             status=1, says="a kernel driver has", shows=False),
        Case("hid-cp2112", f"{upload} {USB_BUS}", hardware="usb=1", **backpack),
        Case("hid-cp2112, no acknowledge", f"{upload} {USB_BUS},addr=0x3f", hardware="usb=1",
             status=1, says="no acknowledge", shows=False),
    ]
    for wiring, address, panel, rom in [
        ("aip31068", 0x3E, "aip31068", "a00"), ("st7032", 0x3E, "st7032", "any"),
        ("us2066", 0x3C, "us2066-20x4", "us2066-b"),
    ]:
        text = live.document(*FOUR_ROWS[: 4 if "x4" in panel else 1], head=f"panel {panel}\nrom {rom}")
        cases.append(Case(f"{panel}, twice", f"{upload} {wiring} --text cold && {upload} {wiring}", text,
                          f"address={address}", panel, wiring={}))
    return cases


def lcd_cases(program: str) -> list[Case]:
    """The kernel does the timing here, and after a clear its wait can be too short even for a
    typical module. So the model gets an oscillator that is too fast to lose a byte."""
    ways = {"--lcd": f"{program} upload {{file}} --lcd /dev/lcd",
            "-f devlcd": f"{program} export {{file}} -f devlcd >/dev/lcd"}
    return [
        Case(f"{way} on a {panel}", command, text, "columns={} rows={}".format(*size), panel, khz=27_000)
        for way, command in ways.items()
        for panel, size, text in [
            ("16x2", (16, 2), live.FULL), ("16x2", (16, 2), CURSOR), ("16x1", (16, 1), SPLIT),
            ("20x4", (20, 4), live.document(*FOUR_ROWS, head="panel 20x4")),
            ("16x1-linear", (16, 1), live.TALL),
        ]
    ]


def replay(case: Case, log: list[tuple[int, str, int]], folder: Path) -> fakes.Bench:
    bench = fakes.Bench(folder, case.wiring, case.panel, khz=case.khz)
    pins = [case.wiring.get(signal) for signal in fakes.SIGNALS]
    control = None
    bench.record(fakes.POWER, 0, log[0][0] - POWERED_NS)
    for ns, kind, value in log:
        if kind == "A":
            control = None
        elif kind in "LB" and case.wiring:
            levels = sum(1 << bit for bit, pin in enumerate(pins) if pin is not None and value >> pin & 1)
            bench.record(fakes.PINS, levels, ns)
        elif kind == "B" and control is None:
            control = value
        elif kind == "B":
            bench.record(fakes.TIMED_BYTE, (control & 0x40) << 2 | value, ns)
    return bench


def problem(case: Case, result: guest.Result, folder: Path) -> Optional[str]:
    if result.status != case.status or case.says not in result.output:
        return f"status {result.status}, and it said:\n{result.output}"
    if any(kind == "R" and address == 0x3E for _, kind, address in result.log):
        return "it read from 0x3e"
    if not case.shows:
        return None
    bench = replay(case, result.log, folder)
    glass = bench.glass(bench.glass().rom or "a00")
    if glass.dots != live.preview(case.text):
        return f"the glass shows:\n{glass.dots}"
    if glass.violations:
        return f"timing violations: {glass.violations}"
    if case.high is not None and glass.high != case.high:
        return f"these are high at the end: {glass.high}"
    return None


def main(kernel: str, *builds: str) -> int:
    programs = {f"cgram-{number}": Path(build, "bin", "cgram") for number, build in enumerate(builds, 1)}
    cases = [case for name in programs for case in gpio_cases(name)]
    cases += i2c_cases("cgram-1") + lcd_cases("cgram-1")
    with tempfile.TemporaryDirectory(prefix="cgram-kernel-") as scratch:
        root = Path(scratch, "root")
        root.mkdir()
        for number, case in enumerate(cases):
            (root / f"{number}.cgram").write_text(case.text)
        jobs = [guest.Job(case.command.format(file=f"/{number}.cgram"), case.hardware)
                for number, case in enumerate(cases)]
        results = guest.run(Path(kernel), root, programs, jobs)
        problems = [problem(case, result, Path(scratch)) for case, result in zip(cases, results)]
    for case, found in zip(cases, problems):
        print(f"FAILED {case.name}: {found}" if found else f"ok     {case.name}")
    return any(problems)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
