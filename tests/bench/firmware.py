"""What the view costs on an ATmega328P: flash, static RAM, LCD bytes and time, in simavr.

Flash and RAM are what a job adds to a sketch that only starts its display and writes one character,
built as the Arduino IDE builds: -Os, LTO, unused sections dropped. The LCD library is the tests'
stand-in, or the real LiquidCrystal if LIQUIDCRYSTAL names the folder of its source.

`firmware.py JOB...` runs some jobs. KEEP names a folder for each job's header and program."""

import os
import random
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

from harness import SOURCE

sys.path.insert(0, str(SOURCE / "tests/exporters/source"))
from boards import Sketches  # noqa: E402

MHZ = 16
REAL_LIBRARY = os.environ.get("LIQUIDCRYSTAL")
DISPLAY = "#include <LiquidCrystal.h>\nLiquidCrystal lcd(12, 11, 5, 4, 3, 2);\n"
BARE = DISPLAY + "void setup() { lcd.begin(16, 2); lcd.write('x'); }\nvoid loop() {}\n"
SKETCH = (
    DISPLAY
    + """#include "menu.h"
menu_view view;
void setup()
{
    lcd.begin(16, 2);
    menu_view_attach(&view, lcd);
    menu_view_show(&view, %s);
}
void loop() { %s }
"""
)
CZECH = "áčďéěíňóřšťúůýžŘ"
FURTHER = "ąćęłńśźżĄĆĘŁŃŚŹŻÁČĎÉĚÍŇÓŠŤÚŮÝŽàâçèêëîïôùûăşţőűğıãõåøæœāēīū"


@dataclass
class Step:
    lcd_bytes: int
    microseconds: float
    stack: int


class Bench(Sketches):
    chip = ["-mmcu=atmega328p", f"-DF_CPU={MHZ}000000UL", "-Os", "-flto", f"-I{SOURCE}/tests/exporters/source/avr"]
    met = True

    def library_sources(self):
        if REAL_LIBRARY:
            return ["-w", f"-I{REAL_LIBRARY}", f"{REAL_LIBRARY}/LiquidCrystal.cpp"]
        return super().library_sources()

    def start(self):
        self.setUp()
        if REAL_LIBRARY:
            (self.folder / "LiquidCrystal.h").unlink()
        self.bare = self.size_of(BARE)

    def size_of(self, sketch):
        self.build(sketch)
        text, data, zeroed = map(int, self.run_program("avr-size", "main.elf").out.split()[6:9])
        return text + data, data + zeroed

    def cost(self, name, text, calls, screen="menu_screen_home"):
        """Flash and RAM. The calls take their values from the ADC, which the compiler cannot know."""
        self.export_to("menu.h", f"cgram 1\n{text}\n", "c", "--view")
        flash, ram = self.size_of(SKETCH % (screen, f"{calls} menu_view_update(&view, millis());"))
        if keep := os.environ.get("KEEP"):
            for file in "menu.cgram", "menu.h", "sketch.cpp", "main.elf":
                Path(keep, name).mkdir(parents=True, exist_ok=True)
                shutil.copy(self.folder / file, Path(keep, name))
        return flash - self.bare[0], ram - self.bare[1]

    def steps(self, *calls, screen="menu_screen_home"):
        """Each call with the update that follows it, on the last header. The first fills the glass."""
        # One update, not inlined, and no timer interrupt among its cycles.
        body = "cli(); auto update = [](uint32_t ms) __attribute__((noinline)) { menu_view_update(&view, ms); };"
        for ms, call in enumerate(calls):
            body += f"GPIOR0 = 1; {call} update(ADC + {ms}); GPIOR0 = 0;"
        self.build(SKETCH % (screen, body + "for (;;) {}"))
        steps, pulses, enabled = [], 0, False
        for kind, *words in map(str.split, self.wires(1000).splitlines()):
            if kind == "pins":
                pulses += enabled and words[2] == "0"
                enabled = words[2] == "1"
            elif kind == "mark" and words[0] == "1":
                pulses, started = 0, int(words[1])
            elif kind == "mark":
                steps.append(Step(pulses // 2, (int(words[1]) - started) / MHZ, int(words[2])))
        self.assertEqual(len(steps), len(calls))
        self.assertGreater(steps[0].lcd_bytes, 0)
        return steps[1:]

    def row(self, job, measure, figure, target=None):
        """`target` is the most that passes."""
        missed = target is not None and figure > target
        self.met &= not missed
        limit = "" if target is None else f"{target:,}"
        print(f"| {job} | {measure} | {round(figure, 1):,} | {limit}{' MISSED' * missed} |", flush=True)

    def sizes(self, job, cost, flash, ram, steps):
        self.row(job, "Flash", cost[0], flash)
        self.row(job, "Static RAM", cost[1], ram)
        self.row(job, "Deepest stack, with the library's", max(step.stack for step in steps))


def set_to(value, field="value"):
    return f"menu_view_set(&view, menu_field_{field}, {value});"


def printing(text):
    return f'menu_view_print(&view, menu_field_value, "{text}");'


def selecting(row):
    return f"menu_view_select(&view, {row});"


def one_field(options):
    return f'field value {options}\n\nscreen home\n"{{value}}"'


def bar(bench):
    cost = bench.cost("bar", one_field("hbar length=16 max=80"), set_to("ADC"))
    steps = bench.steps(*map(set_to, (41, 42, 42, 43, 44, 45, 46)))
    bench.sizes("Bar", cost, 767, 72, steps)
    bench.row("Bar", "LCD bytes for a step: the worst of five", max(step.lcd_bytes for step in steps), 2)
    bench.row("Bar", "LCD bytes for the same value again", steps[1].lcd_bytes, 0)
    bench.row("Bar", "µs for a step, with the library's waits", steps[0].microseconds)


def changed_cells(bench, before, after):
    """The LCD bytes that the change needs, from the two previews: each cell, and an address for each run."""
    pictures = []
    for value in before, after:
        dots = bench.cgram("preview", bench.source, "--set", f"value={value}", "-f", "dots").out
        pictures.append([list(zip(*map(str.split, row.splitlines()))) for row in dots.split("\n\n")])
    rows = ["".join(" x"[a != b] for a, b in zip(*pair)) for pair in zip(*pictures)]
    return sum(len(run) + 1 for row in rows for run in row.split())


def big(bench):
    cost = bench.cost("big", one_field("big digits=3"), set_to("ADC"))
    steps = bench.steps(*map(set_to, (215, 216, 216)))
    bench.sizes("Big digits", cost, 1047, 72, steps)
    bench.row("Big digits", "LCD bytes from 215 to 216", steps[0].lcd_bytes, changed_cells(bench, 215, 216))
    bench.row("Big digits", "LCD bytes for the same value again", steps[1].lcd_bytes, 0)


def text(bench):
    def cost_with(letters):
        file = f'alphabet "{letters}"\n' + one_field("text length=16")
        return bench.cost(f"text{len(letters)}", file, "menu_view_print(&view, menu_field_value, (const char *)ADC);")

    many, cost = cost_with(CZECH + FURTHER), cost_with(CZECH)
    steps = bench.steps(*map(printing, ("Příliš 21 a", "Příliš 22 a", "Příliš 22 ž", "Příliš 22 ž")))
    job = f"A row of UTF-8, {len(CZECH)} letters"
    bench.sizes(job, cost, 1343, 112, steps)
    bench.row(job, f"Flash for each of {len(FURTHER)} further letters", (many[0] - cost[0]) / len(FURTHER), 8)
    bench.row(job, "LCD bytes for a changed cell", steps[0].lcd_bytes, 2)
    bench.row(job, "LCD bytes for a cell with a new letter", steps[1].lcd_bytes, 11)
    bench.row(job, "LCD bytes for the same text again", steps[2].lcd_bytes, 0)


def choice(bench):
    icons = '"{battery.empty}"\n"{battery.half}"\n"{battery.full}"'
    cost = bench.cost("choice", one_field(f"choice\n{icons}"), set_to("ADC"))
    steps = bench.steps(*map(set_to, (0, 1, 2, 0)))
    bench.sizes("An icon choice", cost, None, None, steps)
    bench.row("An icon choice", "LCD bytes for a change: the worst of three", max(s.lcd_bytes for s in steps), 13)


def idle(bench):
    spinner = "glyph spinner\n" + "".join(f"frame 300ms\n{f'{row}{chr(10)}' * 8}" for row in ("#....", "....#"))
    fields = 'alphabet cs\nfield value number digits=3\nfield title text length=12 scroll=300ms value="Příliš žluťoučký kůň"\n'
    for count in 1, 220:
        screens = "".join(f'screen s{i}\n"{{value}} {i} {{spinner}}"\n"{{title}}"\n' for i in range(count))
        last = f"menu_screen_s{count - 1}"
        bench.cost(f"idle{count}", spinner + fields + screens, set_to("ADC"), screen=last)
        nothing, same = bench.steps(set_to(21), "", set_to(21), screen=last)
        job = f"Nothing changed, {count} screen{'s' * (count > 1)} with animation and scrolling"
        bench.row(job, "LCD bytes", nothing.lcd_bytes + same.lcd_bytes, 0)
        bench.row(job, "µs for an update", nothing.microseconds, 19.9)
        bench.row(job, "µs with a set to the same value", same.microseconds)


def settings(bench):
    rows = [" Speed {value}", " Sound", " Light", " Network", " Language", " About"]
    file = "field value number digits=3\n\nscreen home list\n" + "\n".join(f'"{row}"' for row in rows)
    cost = bench.cost("list", file, selecting("ADC") + set_to("ADC"))
    marker, scroll, _, digit = steps = bench.steps(set_to(120), *map(selecting, (1, 2, 0)), set_to(121))
    bench.sizes("A list of six rows", cost, 2757, None, steps)
    bench.row("A list of six rows", "LCD bytes to move the marker", marker.lcd_bytes, 4)
    bench.row("A list of six rows", "LCD bytes to scroll", scroll.lcd_bytes)
    bench.row("A list of six rows", "LCD bytes for a digit", digit.lcd_bytes, 2)


# For each language, the letters that ROM A00 lacks. A message has at most one, so any screen fits.
LETTERS = {"": "", "cs": "čřšž", "pl": "ąęłś", "ru": "бджя"}


def messages(tag, count):
    """Made-up messages of 6 to 15 cells, no two alike."""
    generator = random.Random(tag)
    made = {}
    while len(made) < count:
        cells = generator.choices("abcdefhiklmnorstu", k=generator.randint(6, 15))
        if tag:
            cells[generator.randrange(len(cells))] = generator.choice(LETTERS[tag])
        made["".join(cells)] = None
    return list(made)


def translated(bench, count, tags):
    """Half of the messages stand on screens, a quarter in a list and a quarter in a choice."""
    own = messages("", count)
    for tag in tags:
        entries = "".join(f'\nmsgid "{a}"\nmsgstr "{b}"\n' for a, b in zip(own, messages(tag, count)))
        bench.write(f"{tag}.po", f'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n{entries}')
    quarter = count // 4
    file = "".join(f"language {tag} {tag}.po\n" for tag in tags)
    file += "field value choice length=16\n" + "".join(f'"{message}"\n' for message in own[:quarter])
    file += '\nscreen home\n"{value}"\n\nscreen settings list\n'
    file += "".join(f'" {message}"\n' for message in own[quarter : 2 * quarter])
    for i in range(2 * quarter, count, 2):
        file += f"\nscreen s{i}\n" + "".join(f'"{message}"\n' for message in own[i : i + 2])
    return file


def languages(bench):
    count = 100
    # With more pictures than slots, the code that loads and shares slots is there from the start.
    icons = [f"{{battery.{name}}}" for name in "empty low quarter half high full charging alert plug".split()]
    with_icons = f'\nscreen icons\n"{"".join(icons[:8])}"\nscreen plug\n"{icons[8]}"\n'

    def flash(tags, more_screens):
        calls = selecting("ADC") + set_to("ADC") + "menu_view_language(&view, ADC);"
        name = f"languages{1 + len(tags)}{'-plain' * (not more_screens)}"
        return bench.cost(name, translated(bench, count, tags) + more_screens, calls, screen="ADC")[0]

    tags = ["cs", "pl", "ru"]
    sizes = [flash(tags[:n], with_icons) for n in range(4)]
    for i, (ordinal, tag) in enumerate(zip(("second", "third", "fourth"), tags)):
        allowed = sum(map(len, messages(tag, count))) + 3 * count + 8 * len(LETTERS[tag])
        bench.row(f"A {ordinal} language of {count} messages", "Flash", sizes[i + 1] - sizes[i], allowed)
    bench.row("A second language, in a file that had no glyph", "Flash", flash(["cs"], "") - flash([], ""))


MEGA = """#include <avr/io.h>
#include "menu.h"
static void send(void *context, uint8_t controller, uint8_t rs, uint8_t byte) { PORTB = rs; PORTD = byte; }
int main(void)
{
    static struct menu_view view;
    menu_view_start(&view, send, 0);
    for (;;) {
        menu_view_show(&view, ADC);
        menu_view_language(&view, ADC);
        menu_view_select(&view, ADC);
        menu_view_set(&view, menu_field_value, ADC);
        menu_view_update(&view, 0);
    }
}
"""


def mega(bench):
    bench.export_to("menu.h", "cgram 1\n" + translated(bench, 450, ["cs", "ru"]), "c", "--view")
    bench.write("mega.c", MEGA)
    bench.run_program("avr-gcc", "-std=c99", "-mmcu=atmega2560", "-Os", "mega.c", "-o", "mega.elf")
    flash = int(bench.run_program("avr-size", "mega.elf").out.split()[6])
    bench.row("450 messages in three languages, ATmega2560", "Flash of the whole program", flash, 256 * 1024)


JOBS = {job.__name__: job for job in (bar, big, text, choice, idle, settings, languages, mega)}

if __name__ == "__main__":
    bench = Bench()
    try:
        bench.start()
        print("| Job | Measure | cgram | Target: at most |\n|---|---|---|---|")
        for name in sys.argv[1:] or JOBS:
            JOBS[name](bench)
    finally:
        bench.doCleanups()
    sys.exit(not bench.met)
