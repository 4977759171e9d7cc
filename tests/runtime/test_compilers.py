"""The view's header under every compiler, whole and split, and run on an AVR and an 8051."""

import itertools
import os
import random
import re
import unittest

import scripts
from documents import FEATURES, Document
from running import HERE, WARNINGS, Case

from boards import CHIP  # isort: skip

ARM = ["-mcpu=cortex-m0", "-mthumb", "-ffreestanding"]
COMPILERS = [
    ["gcc", "-std=c99", "-O2"],
    ["clang", "-std=c99"],
    ["avr-gcc", "-std=c99", *CHIP],
    ["arm-none-eabi-gcc", "-std=c99", "-Os", *ARM],
    ["g++", "-xc++", "-std=c++98", "-Os"],
    ["clang++", "-xc++", "-std=c++17"],
    ["avr-g++", "-xc++", "-std=c++11", *CHIP],
    ["arm-none-eabi-g++", "-xc++", "-std=c++20", *ARM],
]
SDCC = ["sdcc", "-mmcs51", "--model-large", "--stack-auto", "--Werror"]

EVERY_CALL = """#include "menu.h"
static void send(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    *(uint8_t *)context = (uint8_t)(controller + rs + byte);
}
unsigned run(struct menu_view *view, uint8_t *port, unsigned n, const char *text);
unsigned run(struct menu_view *view, uint8_t *port, unsigned n, const char *text)
{
    menu_view_start(view, send, port);
    menu_view_show(view, n);
    menu_view_language(view, n);
    menu_view_select(view, n);
    menu_view_set(view, n, (int32_t)n);
    menu_view_print(view, n, text);
    menu_view_update(view, n);
    menu_view_forget(view);
    return menu_view_update_some(view, n, *port) + menu_view_rows(view);
}
"""

# Each call is in another source file than the one before it.
TWO_FILES = """#include <stdio.h>
#include "menu.h"
#ifdef __cplusplus
extern "C"
#endif
void fill(struct menu_view *view);
#ifdef SECOND
void fill(struct menu_view *view)
{
    menu_view_set(view, menu_field_n, 42);
    menu_view_print(view, menu_field_t, "\\305\\231");
    menu_view_update(view, 0);
}
#else
static void send(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    fprintf((FILE *)context, "%c%c", 2 * controller + rs, byte);
}
int main(void)
{
    struct menu_view view;
    send(stdout, 0, 0, 0x38);
    send(stdout, 0, 0, 0x0c);
    menu_view_start(&view, send, stdout);
    menu_view_show(&view, menu_screen_second);
    menu_view_update(&view, 0);
    fill(&view);
    return menu_view_update_some(&view, 0, 0);
}
#endif
"""

PORT = """#define _DEFAULT_SOURCE
#include <stdint.h>
#include <string.h>
#include <sys/mman.h>
extern const uint8_t __start_tables[], __stop_tables[];
static uint8_t copy[1 << 16];
#define menu_rt_flash __attribute__((section("tables")))
#define menu_rt_read_flash(address) copy[(const uint8_t *)(address) - __start_tables]
__attribute__((constructor)) static void move_tables(void)
{
    size_t size = (size_t)(__stop_tables - __start_tables);
    uintptr_t start = (uintptr_t)__start_tables;
    memcpy(copy, __start_tables, size);
    mprotect((void *)(start & ~(uintptr_t)4095), size + start % 4096, PROT_READ | PROT_WRITE);
    memset((void *)start, 0x55, size);
}
"""


def mixes():
    """None, all, each feature alone, and all but each."""
    yield from ([], FEATURES)
    for feature in FEATURES:
        yield [feature]
        yield [other for other in FEATURES if other != feature]


class Warnings(Case):
    def compile(self, compiler, *sources):
        flags = [] if compiler is SDCC else WARNINGS
        for source in sources:
            done = self.run_program(*compiler, *flags, "-c", source)
            self.assertEqual(done.out + done.err, "")

    def test_no_compiler_warns_of_a_header_with_everything(self):
        self.write("main.c", EVERY_CALL)
        for panel, split in ("16x2", []), ("40x4", ["--source", "menu.c"]), ("16x1-linear", []):
            self.export(Document(0, panel).files(), *split, *["--player"] * (panel == "16x2"))
            for compiler in [*COMPILERS, SDCC]:
                with self.subTest(panel=panel, compiler=compiler[0]):
                    self.compile(compiler, "main.c", *split[1:])

    def test_no_compiler_warns_of_a_mix_of_features(self):
        """The compilers take turns, three to a mix. ALL_COMPILERS=1 tries each on each."""
        self.write("main.c", EVERY_CALL)
        turns = itertools.cycle([*COMPILERS, SDCC])
        for i, features in enumerate(mixes()):
            split = ["--source", "menu.c"] * (i // 3 % 2)
            self.export(Document(i, "16x2", features).files(), *split)
            for compiler in itertools.islice(turns, 9 if os.environ.get("ALL_COMPILERS") else 3):
                with self.subTest(features=features, compiler=compiler[0]):
                    self.compile(compiler, "main.c", *split[1:])

    def test_random_mixes_of_features_are_free_of_warnings(self):
        self.write("main.c", EVERY_CALL)
        generator = random.Random(1)
        for i in range(60):
            features = [feature for feature in FEATURES if generator.random() < 0.35]
            panel = generator.choice(["16x2", "20x4", "16x1-linear", "40x4"])
            with self.subTest(features=features, panel=panel):
                self.export(Document(i, panel, features).files(), *["--player"] * (i % 2 and panel != "40x4"))
                self.compile(["gcc", "-std=c99", "-fsyntax-only"], "main.c")

    def test_the_header_calls_no_library(self):
        self.write("main.c", EVERY_CALL)
        self.export(Document(0).files())
        self.assertEqual(set(re.findall(r"#include <(.*)>", (self.folder / "menu.h").read_text())) - {"avr/pgmspace.h", "Arduino.h"}, {"stdint.h"})
        self.compile(["gcc", "-std=c99", "-ffreestanding", "-fno-stack-protector"], "main.c")
        self.assertEqual(self.run_program("nm", "-u", "main.o").out, "")


class Linking(Case):
    def test_a_view_is_shared_between_source_files_in_c_and_cpp(self):
        text = 'cgram 1\nalphabet cs\nfield n number\nfield t text\nscreen first\n"a"\nscreen second\n"{n} {t}"\n'
        self.write("main.c", TWO_FILES)
        for split in [], ["--source", "menu.c"]:
            self.export({"menu.cgram": text}, *split)
            self.run_program("g++", *WARNINGS, "-xc++", "-DSECOND", "-c", "main.c", "-o", "second.o")
            self.run_program("gcc", "-std=c99", *WARNINGS, "main.c", "second.o", *split[1:], "-o", "main")
            self.assertEqual(self.glass_after(self.run_program("./main").stdout), self.fixed(" 42 ř"))

    def test_a_port_can_replace_how_flash_is_read(self):
        """Here the tables' own addresses hold nonsense, and only a copy is right."""
        self.write("port.h", PORT)
        document = Document(0)
        self.export(document.files())
        self.build(options=["-include", "port.h", "-fno-pie", "-no-pie"])
        self.check(document, scripts.script(document, 200, scripts.mixed))


class SmallChips(Case):
    """There an int has 16 bits, and the tables are in another address space."""

    def prepare(self, seed, panel, rounds):
        document = Document(seed, panel)
        calls = scripts.script(document, rounds, scripts.mixed, 2**32 - 9000)
        self.export(document.files())
        self.write("script.inc", ",".join(map(str, scripts.encoded(calls))))
        self.write("main.c", (HERE / "driver.inc").read_text())
        return document, calls

    def test_random_calls_on_an_atmega328p(self):
        self.run_program("gcc", "-O1", HERE / "../exporters/source/board.c", "-lsimavr", "-o", "board")
        for seed, panel in enumerate(["16x2", "20x4"]):
            document, calls = self.prepare(seed, panel, 100)
            self.run_program("avr-gcc", "-std=c99", *CHIP, "main.c", "-o", "main.elf")
            marks = re.findall(r"(?m)^mark (\d+)", self.run_program("./board", "main.elf", 60000).out)
            log = bytes((int(high) & 15) << 4 | int(low) & 15 for high, low in zip(marks[::2], marks[1::2]))
            self.check(document, calls, log)

    def test_random_calls_on_an_8052(self):
        document, calls = self.prepare(0, "16x2", 60)
        self.run_program(*SDCC, "main.c")
        run = self.run_program("s51", "-t", "8052", "-I", "if=xram[0xffff],out=log", "-e", "run", "-e", "quit", "main.ihx")
        self.assertNotIn("Stack overflow", run.out)
        self.check(document, calls, (self.folder / "log").read_bytes())


if __name__ == "__main__":
    unittest.main()
