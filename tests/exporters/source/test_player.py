"""The player, built for this machine, against the controller model."""

import random
import unittest

from exporting import MENUS, Case, glyphs, initialise, moving_parts, noise

# Runs the player on commands, and passes them on to display_model.c with the bytes that each one sent.
DRIVER = r"""
#include <stdio.h>
#include <string.h>
#include "menu.h"

static void instruction(uint8_t byte) { printf("i %d\n", byte); }
static void data(uint8_t byte) { printf("d %d\n", byte); }

int main(void)
{
    struct menu_player player;
    char command[16];
    long long first, second;

    memset(&player, 0x01, sizeof player);
    menu_player_start(&player, instruction, data);
    while (scanf("%15s %lld %lld", command, &first, &second) == 3) {
        printf("%s %lld %lld\n", command, first, second);
        if (!strcmp(command, "show"))
            menu_player_show(&player, (unsigned)first);
        if (!strcmp(command, "load"))
            menu_player_load(&player, (unsigned)first);
        if (!strcmp(command, "set"))
            menu_player_set(&player, (unsigned)first, (int32_t)second);
        if (!strcmp(command, "animate"))
            menu_player_animate(&player, (uint32_t)first);
        puts("check");
    }
    return 0;
}
"""

# Sends through the simulator's own port, where "w" writes a byte to a file and "s" stops.
FOR_8051 = """
#include "menu.h"

static volatile __xdata uint8_t __at(0xffff) simulator;
static struct menu_player player;

static void log_byte(uint8_t byte) { simulator = 'w'; simulator = byte; }
static void instruction(uint8_t byte) { log_byte('i'); log_byte(byte); }
static void data(uint8_t byte) { log_byte('d'); log_byte(byte); }

void main(void)
{
    menu_player_start(&player, instruction, data);
    menu_player_show(&player, menu_screen_home);
    menu_player_set(&player, menu_field_temp, -47);
    menu_player_animate(&player, 600400);
    simulator = 's';
}
"""

OTHER_PROTOTYPES = """
void other_set(struct menu_player *player, unsigned field, int32_t value);
void other_animate(struct menu_player *player, uint32_t ms);
"""
OTHER_FILE = """#include "menu.h"
void other_set(struct menu_player *player, unsigned field, int32_t value) { menu_player_set(player, field, value); }
void other_animate(struct menu_player *player, uint32_t ms) { menu_player_animate(player, ms); }
"""

NUMBERS = [
    f"number digits={digits} decimals={decimals} {zeros}"
    for digits, decimals in ((1, 0), (2, 0), (2, 1), (3, 1), (3, 2), (4, 2), (10, 0), (10, 9))
    for zeros in ("", "zeros")
]
BIG = ["big digits=3", "big digits=3 decimals=1 height=4", "big digits=4 decimals=2 zeros"]
BARS = [
    "hbar length=20 max=65535",
    "hbar length=3 steps=2 max=7",
    "hbar length=1 steps=1 max=1",
    "vbar length=4",
    "vbar length=2 steps=4 max=1000",
]
EDGES = [sign * (10**power + step) for sign in (1, -1) for power in range(10) for step in (-1, 0)]
VALUES = [*range(-110, 111), *EDGES, 32768, 65535, 65536, 2**31 - 1, -(2**31), 1 - 2**31]


class Player(Case):
    def build(self, text):
        self.export_to("menu.h", text, "c", "--player")
        self.build_and_run(DRIVER, "-fsanitize=address,undefined", "-fno-sanitize-recover=all")

    def send(self, *commands):
        lines = "".join(" ".join(map(str, (*command, 0)[:3])) + "\n" for command in commands)
        return self.run_program("./main", input=lines).out

    def play(self, *commands, then=""):
        tall = "cell 5x11" in self.source.read_text()
        return self.glass(initialise(self.lines()[1], tall) + self.send(*commands) + then)

    def bytes_of_last(self, *commands):
        return self.send(*commands).split("check\n")[-2].splitlines()[1:]

    def test_every_wiring_shows_what_the_preview_shows(self):
        for name, text in MENUS.items():
            with self.subTest(name):
                self.build(text)
                steps = [("show", 0), ("animate", 450), ("set", 0, -12), ("show", 1)]
                steps += [("animate", 2**32 - 1), ("set", 0, 7), ("show", 0), ("show", 1)]
                self.assertEqual(self.play(*steps, then="dots\n"), [self.preview("next")])

    def test_no_wrong_glyph_flashes_between_random_screens(self):
        generator = random.Random(7)
        # So many bitmaps also need the wider kind of picture number.
        pool = {f"g{i}": noise(i + 10) for i in range(600)}
        text = glyphs(pool, "panel 8x2") + moving_parts() + "field level hbar length=2 steps=2\n"
        for screen in range(90):
            chosen = generator.sample(range(600), 5) + [generator.randrange(3)]
            cells = [f"{{g{i}}}" for i in chosen] * 2 + ["a", " ", "{pulse}"]
            top, bottom = ("".join(generator.choices(cells, k=k)) for k in (8, 6))
            cursor = generator.choice(["", "cursor=2,2", "blink=8,1"])
            text += f'screen s{screen} {cursor}\n"{top}"\n"{bottom}{{level}}"\n'
        self.build(text)
        self.assertIn("uint16_t menu_rt_picture", (self.folder / "menu.h").read_text())
        steps = []
        for _ in range(150):
            steps += [("show", generator.randrange(90)), ("set", 0, generator.randrange(101))]
            steps += [("animate", generator.randrange(5000))]
        self.assertEqual(len(self.play(*steps, then="dots\n")), 1)

    def test_fields_match_the_library_for_every_kind_and_value(self):
        for settings, kinds in (
            ("panel 20x4", NUMBERS + BIG + BARS),
            ("panel lh1610a\nrom any", ["number digits=9 decimals=3", "hbar length=14"]),
            ("panel 16x1-linear\ncell 5x11", ["vbar", "hbar length=5 steps=2"]),
        ):
            text = f"cgram 1\n{settings}\n"
            steps = []
            for i, kind in enumerate(kinds):
                indent = "" if "length=20" in kind else " "
                text += f'field f{i} {kind}\nscreen s{i}\n"{indent}{{f{i}}}"\n'
                steps += [("show", i), ("set", i + 1, 5), *(("set", i, value) for value in VALUES)]
            self.build(text)
            self.assertEqual(len(self.play(*steps, then="dots\n")), 1)

    def test_only_slots_that_differ_are_loaded(self):
        pool = {name: noise(name) for name in "abc"}
        self.build(glyphs(pool) + 'screen one\n"{a}{b}"\nscreen two\n"{c} {a}"\n')
        loads = [f"i {0x40 + 8 * slot}" for slot in range(8)]
        for before, count in (([], 2), ([("show", 0)], 1), ([("show", 1)], 0)):
            sent = self.bytes_of_last(*before, ("show", 1))
            self.assertEqual(sum(line in loads for line in sent), count)

    def test_animation_writes_one_slot_and_only_when_its_frame_changes(self):
        self.build(MENUS["16x2"])
        self.assertEqual(self.bytes_of_last(("show", 0), ("animate", 399)), [])
        sent = self.bytes_of_last(("show", 0), ("animate", 400))
        self.assertEqual(sent[1:], [f"d {row}" for row in noise(4)] + ["i 128"])

    def test_animation_keeps_its_pace_when_the_clock_wraps(self):
        self.build(MENUS["16x2"])
        steps = [("animate", ms) for ms in range(2**32 - 700, 2**32 + 1300, 50)]
        self.assertEqual(len(self.play(("show", 0), *steps, then="dots\n")), 1)

    def test_a_player_is_shared_between_source_files(self):
        self.export_to("menu.h", MENUS["16x2"], "c", "--player")
        self.write("other.c", OTHER_FILE)
        calls = DRIVER.replace("menu_player_set(", "other_set(").replace("menu_player_animate(", "other_animate(")
        self.build_and_run(calls.replace("int main", OTHER_PROTOTYPES + "int main"), "other.c")
        self.assertEqual(len(self.play(("show", 0), ("set", 0, -12), ("animate", 450), then="dots\n")), 1)

    def test_boxes_show_their_own_value_and_a_list_its_first_rows(self):
        boxes = 'alphabet cs\nfield t text value="Píseň"\nfield c choice value=1\n"Off"\n"Topí"\n'
        self.build(f'cgram 1\n{boxes}screen home\n"{{t}} {{c}}"\nscreen next list\n" a"\n" b"\n" c"\n')
        for screen, rows in enumerate((["Píseň    Topí"], [">a", " b"])):
            fixed = self.cgram("preview", *(f"--text={row}" for row in rows), "-f", "dots").out
            self.assertEqual(self.play(("show", screen), then="dots\n"), [fixed])

    def test_calls_with_nothing_to_act_on_send_nothing(self):
        self.build(MENUS["16x2"])
        for command in (("show", 2), ("load", 2), ("set", 0, 1), ("animate", 400)):
            self.assertEqual(self.bytes_of_last(command), [])

    def test_address_is_set_again_after_the_programs_own_writes(self):
        self.build('cgram 1\nfield n number\nscreen s\n"{n}"\n')
        self.assertEqual(self.bytes_of_last(("show", 0), ("set", 0, 1), ("set", 0, 2))[0], "i 128")

    def test_load_fills_the_slots_of_a_file_without_screens_in_order(self):
        self.build(glyphs({"a": noise(1), "b": noise(2)}))
        first, second = ([f"d {row}" for row in noise(seed)] for seed in (1, 2))
        self.assertEqual(self.bytes_of_last(("load", 0)), ["i 64", *first, "i 72", *second, "i 128"])

    def test_player_built_by_sdcc_runs_on_an_8052(self):
        self.export_to("menu.h", MENUS["16x2"], "c", "--player")
        self.write("main.c", FOR_8051)
        self.run_program("sdcc", "-mmcs51", "--stack-auto", "--Werror", "main.c")
        self.run_program("s51", "-t", "8052", "-I", "if=xram[0xffff],out=log", "-e", "run",
                         "-e", "quit", "main.ihx")  # fmt: skip
        log = (self.folder / "log").read_bytes()
        sent = "".join(f"{kind:c} {byte}\n" for kind, byte in zip(log[::2], log[1::2]))
        expected = "show 0\nset 0 -47\nanimate 400\ncheck\ndots\n"
        self.assertEqual(len(self.glass(initialise(2) + sent + expected)), 1)

    def test_two_controllers_are_refused_with_the_reason(self):
        result = self.export("cgram 1\npanel 40x4\n", "c", "--player", status=1)
        self.assertIn("40x2", result.err)
        self.assertEqual(result.out, "")


if __name__ == "__main__":
    unittest.main()
