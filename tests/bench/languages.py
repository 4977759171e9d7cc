"""How `cgram check` grows with screens, rows and languages, and what files that reach several limits cost."""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import CGRAM, dot_row

ROWS, LANGUAGES = 4096, 20
ACCENTED = "áčďéěíňóřšťúůýžąęłńśźż"
MOST_SECONDS_TO_CHECK, MOST_SECONDS_TO_PREVIEW, MOST_GROWTH = 10, 2, 2.6


def seconds(*arguments, runs=3):
    """The least processor time, which does not grow with the machine's load."""
    times = []
    for _ in range(runs):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        ended = subprocess.run([CGRAM, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        if ended.returncode or ended.stderr:
            sys.exit(f"{arguments}: {ended.stderr[:500].decode(errors='replace')}")
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times)


def as_list(rows):
    return "screen s list\n" + "".join(f'" Item {row}"\n' for row in range(rows))


def as_screens(rows):
    return "".join(f"screen s{row}\n" * (row % 4 == 0) + f'"Item {row}"\n' for row in range(rows))


def as_choice(rows):
    return "field c choice length=20\n" + "".join(f'"Item {row}"\n' for row in range(rows)) + 'screen s\n"{c}"\n'


def translated(folder, layout, rows, languages):
    """Each row has two letters that need a slot, so that each window of four fills the slots."""
    text = "cgram 1\npanel 20x4\n"
    for language in range(languages):
        tag = "q" + chr(ord("a") + language)
        letters = (ACCENTED[language:] + ACCENTED[:language]) * rows
        entries = (f'msgid "Item {row}"\nmsgstr "Bod {letters[2 * row : 2 * row + 2]} {row}"\n' for row in range(rows))
        (folder / f"{tag}.po").write_text("\n".join(entries))
        text += f"language {tag} {tag}.po\n"
    (folder / "t.cgram").write_text(text + layout(rows))
    return folder / "t.cgram"


def growth(folder):
    met = True
    print(f"| Checked | {ROWS:,} rows in {LANGUAGES} languages (target: {MOST_SECONDS_TO_CHECK} s) ", end="")
    print(f"| Times the cost of half the rows | Of half the languages (targets: {MOST_GROWTH}) |\n|---|---|---|---|")
    for name, layout in (("One list", as_list), ("Screens of four rows", as_screens), ("One choice", as_choice)):
        whole, *halves = (
            seconds("check", translated(folder, layout, *size))
            for size in ((ROWS, LANGUAGES), (ROWS // 2, LANGUAGES), (ROWS, LANGUAGES // 2))
        )
        ratios = [whole / half for half in halves]
        met &= whole <= MOST_SECONDS_TO_CHECK and max(ratios) <= MOST_GROWTH
        print(f"| {name} | {whole:.2f} s | {ratios[0]:.1f} | {ratios[1]:.1f} |")
    return met


def sprite(last_frame_only):
    """40x4 cells in 256 frames. Its cells are alike, so they share a slot."""
    text = "glyph big size=40x4\n"
    for frame in range(256):
        number = frame // 255 if last_frame_only else frame
        cell = ["#.##.", dot_row(number % 32), dot_row(number // 32), *["#...."] * 5]
        text += "frame 10ms\n" + "".join(" ".join([row] * 40) + "\n" for row in cell) * 4
    return text


def on_every_screen(*rows):
    return "".join(f"screen s{number}\n" + "".join(f'"{row}"\n' for row in rows) for number in range(4096))


def choice(name, rows):
    words = (f'"{ACCENTED[row % len(ACCENTED)]}{row}"\n' for row in range(rows))
    return f"field {name} choice\n" + "".join(words)


def files_at_several_limits():
    long_list = "screen s list\n" + '" {c}"\n' * 4096
    eight = [f"c{number}" for number in range(8)]
    return {
        "A 40x4 sprite of 256 frames on 4,096 screens": sprite(False) + on_every_screen("{big}"),
        "The same, where only the last frame differs": sprite(True) + on_every_screen("{big}"),
        "A choice of 4,096 rows on 4,096 screens": choice("c", 4096) + on_every_screen("{c}"),
        "A choice of 4,096 rows in each of a list's 4,096 rows": choice("c", 4096) + long_list,
        "Eight choices of 4,096 rows on one screen": "".join(choice(name, 4096) for name in eight)
        + 'screen s\n"{' + "}{".join(eight) + '}"\n',
        "4,096 fields, 160 on each of 4,096 screens": "".join(f"field f{n} number digits=1\n" for n in range(4096))
        + on_every_screen(*("".join(f"{{f{4095 - row * 40 - n}}}" for n in range(40)) for row in range(4))),
    }  # fmt: skip


def several_limits(folder):
    met = True
    print(f"\n| File | Preview of one screen (target: {MOST_SECONDS_TO_PREVIEW} s) ", end="")
    print(f"| Check (target: {MOST_SECONDS_TO_CHECK} s) |\n|---|---|---|")
    for name, body in files_at_several_limits().items():
        (folder / "t.cgram").write_text("cgram 1\npanel 40x4\n" + body)
        preview = seconds("preview", folder / "t.cgram", "-f", "dots", runs=1)
        check = seconds("check", folder / "t.cgram", runs=1)
        met &= preview <= MOST_SECONDS_TO_PREVIEW and check <= MOST_SECONDS_TO_CHECK
        print(f"| {name} | {preview:.2f} s | {check:.2f} s |")
    return met


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(not all([measure(Path(folder)) for measure in (growth, several_limits)]))
