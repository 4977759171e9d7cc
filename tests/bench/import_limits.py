"""How quickly input past a limit is refused, and how time and memory grow below the limits."""

import resource
import subprocess
import sys
import tempfile
from collections import namedtuple
from pathlib import Path

import harness
from large_files import cap_memory

sys.path.insert(0, str(harness.SOURCE / "tests" / "importers"))
from oversized import OVERSIZED, ROWS, png  # noqa: E402

FEW, MANY = 6000, 60000
Cost = namedtuple("Cost", "seconds mib")


def lines(line, head="", tail=""):
    return lambda count: head + "".join(line.format(i, ROWS) for i in range(count)) + tail


def bdf(count):
    head = f"STARTFONT 2.1\nFONT a\nSIZE 8 75 75\nFONTBOUNDINGBOX 5 8 0 -1\nCHARS {count}\n"
    letter = "STARTCHAR c{0}\nENCODING {0}\nDWIDTH 5 0\nBBX 5 8 0 -1\nBITMAP\n" + "50\n" * 8 + "ENDCHAR\n"
    return lines(letter, head, "ENDFONT\n")(count)


def long_name_in_use(head):
    """A long text that each glyph's line refers to, which must not be read anew for each."""
    line = "byte g{0}[] = {{{1}}}; f(M(1)); createChar(1, b);\n"
    return lambda count: lines(line, head.format("w" * 20 * count))(count)


GROWING = {
    "a.c": lines("byte g{0}[] = {{{1}}};\nvoid f{0}() {{ lcd.createChar(1, g{0}); }}\n"),
    "macro.c": long_name_in_use("#define M(a) {}\n"),
    "copy.c": long_name_in_use("memcpy(b, {}, 8);\n"),
    "loops.c": lines("byte g{0}[] = {{{1}}}; cmd(0x48); for (i = 0; i < 8; i++) put(g{0}[i]);\n"),
    "codes.c": lines("{{{{{1}}}, 0x{0:x}}},\n", "letter t[] = {", "};"),
    "a.bas": lines("LCDOUT $FE, 64, {1}\n"),
    "a.conf": lines("Widget g{0} {{\nRow1 '.*.*.|*.*.*'\n}}\n"),
    "a.lcd": lines('<CHAR CODE="{0}" PIXELS="' + "0," * 40 + '"/>\n', '<FONT><FONTSIZE WIDTH="5" HEIGHT="8"/>'),
    "a.asm": lines("g{0}: db {1}\n"),
    "a.hex": lines("g{0}: {1}\n"),
    "a.yaml": lines("- {{position: 0, data: [{1}]}}\n"),
    "a.json": lines('{{"name": "g{0}", "rows": [{1}]}},', '{"cgram": 1, "glyphs": [', f"[{ROWS}]]}}"),
    "a.cfg": lines("[display_glyph g{0}]\nhd44780_data:\n" + " .*.*.\n" * 8),
    "a.bin": lambda count: b"\4" * 8 * count,
    "a.png": lambda count: png(1000, count // 25, (b"\0" + b"\x52" * 125) * (count // 25)),
    "a.bdf": bdf,
}


def processor_seconds():
    """Of the children so far. Unlike the clock's, these do not grow with the machine's load."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def cost(folder, name, content, status, message):
    """The least of three imports under the cap on memory, each of which must end as expected."""
    path = Path(folder) / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    costs = []
    for _ in range(3):
        start = processor_seconds()
        # GNU time, as a child of Python would count Python's own pages.
        ended = subprocess.run(
            ["/usr/bin/time", "-f", "%M", harness.CGRAM, "import", path],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            preexec_fn=cap_memory,
        )
        seconds = processor_seconds() - start
        if ended.returncode != status or message.encode() not in ended.stderr:
            sys.exit(f"{name}: expected {message!r}, but got {ended.stderr[-300:]!r}")
        costs.append(Cost(seconds, int(ended.stderr.split()[-1]) / 1024))
    return min(costs)


def main():
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        print("| Refused | Limit | Seconds (target: 1) | Peak MiB |\n|---|---|---|---|")
        for name, make, limit in OVERSIZED:
            refusal = cost(folder, name, make(), 1, limit)
            missed |= refusal.seconds > 1
            print(f"| {name} | {limit} | {refusal.seconds:.3f} | {refusal.mib:.0f} |")
        print(f"\n| Imported | {FEW:,} glyphs | {MANY:,} | Ratios (target: under 20) |\n|---|---|---|---|")
        for name, make in GROWING.items():
            few, many = (cost(folder, name, make(count), 0, "note: took") for count in (FEW, MANY))
            ratios = [after / before for before, after in zip(few, many)]
            missed |= max(ratios) > 20
            cells = [f"{one.seconds:.3f} s, {one.mib:.0f} MiB" for one in (few, many)]
            print(f"| {name} | {cells[0]} | {cells[1]} | {ratios[0]:.1f}, {ratios[1]:.1f} |")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
