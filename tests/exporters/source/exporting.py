"""What the tests of generated code share: sample files, and the display that the code talks to."""

import json
import random

import harness

HERE = harness.SOURCE / "tests/exporters/source"
DISPLAY_MODEL = harness.BUILD / "tests/bin/export-display-model"
WARNINGS = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-Wconversion", "-Wshadow", "-Wundef"]
HEART = [0x00, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0x00, 0x00]


def picture(*cells):
    """The lines of dots for cells that stand side by side."""
    return "".join(" ".join(map(harness.dot_row, rows)) + "\n" for rows in zip(*cells))


def glyph(heading, rows):
    return f"glyph {heading}\n{picture(rows)}\n"


def noise(seed, height=8):
    generator = random.Random(seed)
    return [generator.randrange(32) for _ in range(height)]


def glyphs(named_rows, settings=""):
    return f"cgram 1\n{settings}\n" + "".join(glyph(*item) for item in named_rows.items())


def moving_parts(height=8):
    return (
        f"glyph link size=2x1\n{picture(noise(1, height), noise(2, height))}\n"
        f"glyph pulse\nframe 400ms\n{picture(noise(3, height))}"
        f"frame 200ms\n{picture(noise(4, height))}\n"
    )


def menu(settings, *screens, height=8):
    text = glyphs({"heart": HEART + [3] * (height - 8), "bell": noise(5, height)}, settings)
    text += moving_parts(height) + "field temp number digits=3 decimals=1 value=215\n"
    for heading, *rows in screens:
        text += f"\nscreen {heading}\n" + "".join(f'"{row}"\n' for row in rows)
    return text


# Each has the screens "home" and "next", and each is wired in its own way.
MENUS = {
    "16x2": menu(
        "",
        ("home", "{temp}°C {heart}1 {link}{pulse}", "Grüße, Łódź"),
        ("next cursor=3,2", "{bell}Жук ??/ \\ a{heart}b", '"*/" $x id(y)'),
    ),
    "16x4": menu(
        "panel 16x4\nrom a02",
        ("home", "{heart} one", "two {link}", "three {0x1B}", "four {pulse} 3456789ab"),
        ("next blink=16,4", "", "{bell}", "ąęłńśż", "{temp}"),
    ),
    "20x4": menu(
        "panel 20x4",
        ("home cursor=20,3", "a{heart}", "b{link}", "c", "0123456789012345678{bell}"),
        ("next", "{pulse}", "{{}", "ąęłńśż", "{temp}"),
    ),
    "split": menu(
        "panel lh1610a",
        ("home cursor=11,1", "{heart} left {link}right {bell}"),
        ("next", "ąęł 12{temp}{pulse}"),
    ),
    "5x11": menu(
        "panel 16x1-linear\ncell 5x11",
        ("home", "{heart} tall {link} {bell}"),
        ("next cursor=2,1", "{pulse}{temp} {bell}"),
        height=11,
    ),
}

WIDE = MENUS["20x4"].replace("panel 20x4", "panel 40x4")

HOSTILE_NAMES = [
    'a"b', "it's", "*/", "/*", "x*/y", "back\\", "a\\nb", "??/", "a??=b", "<b>&amp;", "]]>", "%s%n",
    "$x", "@rows@", "#", ";", "a:b", "[x]", "~t~", "`", "'(", "ł", "♥", "😀", "a\u202eb", "coding:x",
    "a-b", "a_b", "a.b", "A_B", "9", "_", "__init__", "class", "int", "fn", "None", "bytes", "show",
    "screens", "screen_home", "screen_home_rows", "screen_count", "player", "player_show", "t",
    "cgram_included", "field_temp", "pulse_f1", "pulse_ms",
]  # fmt: skip
HOSTILE_ROWS = ['"*/ ??/ /* <b>&\'\\', "$x id(y) {{1} %s#;", '{*/}7??){back\\}a"""', "~t~ '( <% ??!"]
HOSTILE_GLYPHS = {name: noise(name) for name in HOSTILE_NAMES}
HOSTILE = (
    glyphs(HOSTILE_GLYPHS, "panel 20x4")
    + moving_parts()
    + "field temp number\nfield */?? hbar\n"
    + "".join(
        f"screen {name}\n" + "".join(f'"{row}"\n' for row in HOSTILE_ROWS)
        for name in ("home", '*/"\\', "count")
    )
)


def initialise(lines, tall=False):
    """What any library sends first: function set, display on, clear, increment."""
    return f"i {0x30 | (8 if lines > 1 else 0) | (4 if tall else 0)}\ni 12\ni 1\ni 6\n"


class Case(harness.Case):
    def export(self, text, format, *options, name="menu.cgram", **checks):
        self.source = self.write(name, text)
        return self.cgram("export", self.source, "-f", format, *options, **checks)

    def export_to(self, output, text, format, *options, **more):
        return self.write(output, self.export(text, format, *options, **more).stdout)

    def pages(self):
        return json.loads(self.cgram("export", self.source, "-f", "json").out)["pages"]

    def lines(self):
        """The length and number of the controller's lines."""
        codes = self.pages()[0]["codes"]
        return (8, 2) if "lh1610a" in self.source.read_text() else (len(codes[0]), len(codes))

    def preview(self, screen):
        return self.cgram("preview", self.source, "--screen", screen, "-f", "dots").out

    def glass(self, script):
        """The pictures that the script asks for."""
        return self.run_program(DISPLAY_MODEL, self.source, input=script).out.split("--\n")[:-1]

    def build_and_run(self, program, *options, **run):
        self.write("main.c", program)
        self.run_program("gcc", "-std=c99", *WARNINGS, *options, "main.c", "-o", "main")
        return self.run_program("./main", **run)
