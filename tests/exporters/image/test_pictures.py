"""Pictures are decoded by Pillow and librsvg, and must show what `-f dots` prints."""

import io
import itertools
import unittest
from xml.etree import ElementTree

import harness
from PIL import Image, ImageSequence

CELL_WIDTH = 5
TEXT = ("--text", "Grüße 21°C", "--text", "{status.bell}{0xFF}")


def animation(name, *durations):
    """Frame n lights row n."""
    frames = (
        f"frame {ms}ms\n" + "".join("#####\n" if row == lit else ".....\n" for row in range(8))
        for lit, ms in enumerate(durations)
    )
    return f"glyph {name}\n" + "".join(frames)


def runs(flags):
    """(start, length) of each stretch of true values."""
    found, at = [], 0
    for flag, stretch in itertools.groupby(flags):
        length = len(list(stretch))
        found += [(at, length)] * flag
        at += length
    return found


class Glass:
    """Finds the dots from the pixels alone: they are whatever breaks the glass's own colour."""

    def __init__(self, image):
        image = image.convert("RGB")
        self.bezel = image.getpixel((0, 0))
        diagonal = [image.getpixel((at, at)) for at in range(image.height // 2)]
        # Going in from the corner: the bezel, its shadow, the glass.
        self.color = list(dict.fromkeys(diagonal))[2]
        edge = diagonal.index(self.color)
        self.image = image.crop((edge, edge, image.width - edge, image.height - edge))
        pixels = self.image.load()
        xs, ys = range(self.image.width), range(self.image.height)
        self.across = runs(any(pixels[x, y] != self.color for y in ys) for x in xs)
        self.down = runs(any(pixels[x, y] != self.color for x in xs) for y in ys)
        self.dots = [[pixels[x, y] for x, _ in self.across] for y, _ in self.down]
        self.unlit, self.lit = sorted(set(itertools.chain(*self.dots)), key=self.contrast)

    def contrast(self, color):
        return sum(abs(one - other) for one, other in zip(color, self.color))

    def rows(self):
        return ["".join("#" if dot == self.lit else "." for dot in row) for row in self.dots]


class Pictures(harness.Case):
    def image(self, *arguments):
        return Image.open(io.BytesIO(self.cgram(*arguments).stdout))

    def dots(self, *arguments):
        return self.cgram("preview", *arguments, "-f", "dots").out.replace(" ", "").split()


class Png(Pictures):
    def test_it_shows_the_dots_on_every_kind_of_panel(self):
        for options in (
            TEXT,
            (*TEXT, "--panel", "20x4", "--rom", "a02"),
            (*TEXT, "--text", "", "--text", "last", "--panel", "40x4"),
            ("--text", "{0xF0}{tall.key}", "--panel", "16x1-linear", "--cell", "5x11"),
        ):
            with self.subTest(options):
                glass = Glass(self.image("preview", *options, "-f", "png"))
                self.assertEqual(glass.rows(), self.dots(*options))

    def test_dots_are_one_size_and_cells_stand_further_apart_than_dots(self):
        glass = Glass(self.image("preview", *TEXT, "-f", "png"))
        for found, per_cell in ((glass.across, CELL_WIDTH), (glass.down, 8)):
            self.assertEqual(len({length for _, length in found}), 1)
            pitches = [after[0] - before[0] for before, after in zip(found, found[1:])]
            self.assertEqual(len(set(pitches)), 2)
            self.assertEqual(pitches.index(max(pitches)), per_cell - 1)

    def test_unlit_dots_are_faint_and_the_bezel_is_dark(self):
        glass = Glass(self.image("preview", *TEXT, "-f", "png"))
        self.assertLess(glass.contrast(glass.unlit) * 4, glass.contrast(glass.lit))
        self.assertLess(max(glass.bezel), 64)

    def test_a_white_on_blue_module_is_white_on_blue(self):
        glass = Glass(self.image("preview", *TEXT, "--panel", "sd1602vbwb", "-f", "png"))
        self.assertGreater(min(glass.lit), 200)
        self.assertGreater(glass.color[2], 2 * glass.color[0])

    def test_the_scale_is_the_pixels_from_dot_to_dot(self):
        glass = Glass(self.image("preview", *TEXT, "-f", "png", "--scale", "13"))
        self.assertEqual(glass.across[1][0] - glass.across[0][0], 13)

    def test_a_huge_picture_is_refused_and_no_file_is_left(self):
        huge = ("--panel", "40x4", "--scale", "64")
        result = self.cgram("preview", *TEXT, *huge, "-o", "big.png", status=1)
        self.assertIn("16 megapixels", result.err)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_screen_that_cannot_be_shown_gives_no_picture(self):
        for name in ("png", "apng", "svg", "dots", "terminal"):
            self.assertEqual(self.cgram("preview", "--text", "{no}", "-f", name, status=1).out, "")


class Svg(Pictures):
    def test_librsvg_draws_the_same_pixels_as_the_png(self):
        drawing = self.cgram("preview", *TEXT, "-f", "svg").stdout
        drawn = Image.open(io.BytesIO(self.run_program("rsvg-convert", input=drawing).stdout))
        self.assertEqual(Glass(drawn).rows(), self.dots(*TEXT))
        png = self.image("preview", *TEXT, "-f", "png")
        self.assertTrue(drawn.convert("RGB").tobytes() == png.convert("RGB").tobytes())

    def test_markup_in_names_and_rows_stays_text(self):
        name, rows = "</title><a>&amp;", ["</desc><b/>]]>", "<!-- '&\"ł"]
        self.write("a.cgram", f'cgram 1\nscreen {name}\n"{rows[0]}"\n"{rows[1]}"\n')
        root = ElementTree.fromstring(self.cgram("preview", "a.cgram", "-f", "svg").stdout)
        tags = {element.tag.split("}")[1] for element in root.iter()}
        self.assertEqual(tags, {"svg", "title", "desc", "path"})
        self.assertEqual((root[0].text, root[1].text), (name, "\n".join(rows)))

    def test_the_description_has_the_rows_of_a_list_that_show(self):
        self.write("a.cgram", 'cgram 1\nscreen s list\n" one"\n" two"\n" three"\n')
        root = ElementTree.fromstring(self.cgram("preview", "a.cgram", "--select", 2, "-f", "svg").stdout)
        self.assertEqual(root[1].text, " two\n three")

    def test_a_character_that_xml_forbids_is_replaced(self):
        self.write("a.cgram", 'cgram 1\nscreen a\uffffb\n"x"\n')
        root = ElementTree.fromstring(self.cgram("preview", "a.cgram", "-f", "svg").stdout)
        self.assertEqual(root[0].text, "a\ufffdb")


class Apng(Pictures):
    def apng(self, glyphs, row):
        self.write("a.cgram", f'cgram 1\npanel 8x2\n{glyphs}screen s\n"{row}"\n')
        result = self.cgram("preview", "a.cgram", "-f", "apng")
        return Image.open(io.BytesIO(result.stdout)), result.err

    def test_two_animations_play_until_they_come_round_together(self):
        apng, messages = self.apng(animation("a", 100, 100) + animation("b", 100, 200), "{a}x{b}")
        seen = []
        for frame in ImageSequence.Iterator(apng):
            rows = Glass(frame).rows()
            lit = [[row[at : at + 5] for row in rows].index("#####") for at in (0, 10)]
            seen.append((frame.info["duration"], *lit))
        expected = [(100, 0, 0), (100, 1, 1), (100, 0, 1), (100, 1, 0), (100, 0, 1), (100, 1, 1)]
        self.assertEqual(seen, expected)
        self.assertEqual((apng.info["loop"], messages), (0, ""))

    def test_each_frame_keeps_its_duration_even_if_nothing_changes(self):
        left, right = "#....\n" * 8, "....#\n" * 8
        frames = f"frame 60000ms\n{left}frame 1ms\n{left}frame 30ms\n{right}"
        apng, _ = self.apng(f"glyph a\n{frames}", "{a}")
        seen = [(f.info["duration"], Glass(f).rows()[0][:5]) for f in ImageSequence.Iterator(apng)]
        self.assertEqual(seen, [(60000, "#...."), (1, "#...."), (30, "....#")])

    def test_scrolling_text_plays_until_it_is_back_at_its_start(self):
        apng, _ = self.apng('field t text length=4 scroll=100ms value="abcdef"\n', "{t}")
        self.assertEqual(apng.n_frames, len("abcdef   "))

    def test_a_still_screen_is_one_frame(self):
        apng, _ = self.apng("", "still")
        self.assertEqual((apng.n_frames, Glass(apng).rows()), (1, self.dots("a.cgram")))

    def test_a_loop_too_long_is_cut_with_a_warning(self):
        apng, messages = self.apng(animation("a", 997, 997) + animation("b", 991, 991), "{a}{b}")
        self.assertEqual(apng.n_frames, 512)
        self.assertRegex(messages, "warning: .* 512 frames")


class Sheet(Pictures):
    def glyphs(self, count, cell="5x8"):
        height = int(cell[2:])
        patterns = [[(7 * n + 3 * y + 1) % 32 for y in range(height)] for n in range(count)]
        dots = [[harness.dot_row(r) for r in rows] for rows in patterns]
        text = "".join(f"glyph żuk{n}\n" + "\n".join(rows) + "\n" for n, rows in enumerate(dots))
        self.write("a.cgram", f"cgram 1\npanel 16x1-linear\ncell {cell}\n{text}")
        return dots

    def cell(self, sheet, index, height=8):
        left, top = index % 16 * (CELL_WIDTH + 1), index // 16 * (height + 1)
        return [
            "".join("#."[sheet.getpixel((left + x, top + y)) // 255] for x in range(CELL_WIDTH))
            for y in range(height)
        ]

    def test_glyphs_stand_sixteen_across_with_a_gap_of_one_dot(self):
        dots = self.glyphs(20)
        sheet = self.image("export", "a.cgram", "-f", "sheet").convert("L")
        self.assertEqual(sheet.size, (95, 17))
        self.assertEqual([self.cell(sheet, index) for index in range(20)], dots)

    def test_every_frame_is_on_it(self):
        self.write("a.cgram", "cgram 1\n" + animation("a", 1, 1, 1))
        sheet = self.image("export", "a.cgram", "-f", "sheet").convert("L")
        self.assertEqual([self.cell(sheet, index).index("#####") for index in range(3)], [0, 1, 2])

    def test_it_is_imported_with_the_same_names_and_dots(self):
        for count, cell, scale in ((1, "5x8", 1), (20, "5x8", 1), (20, "5x8", 6), (5, "5x11", 3)):
            with self.subTest(count=count, cell=cell, scale=scale):
                self.glyphs(count, cell)
                self.cgram("export", "a.cgram", "-f", "sheet", "--scale", scale, "-o", "a.png")
                there, back = (self.cgram("export", f, "-f", "hex") for f in ("a.cgram", "a.png"))
                self.assertEqual(back.out, there.out)

    def test_a_file_without_glyphs_has_no_sheet(self):
        self.write("a.cgram", 'cgram 1\nscreen s\n"text"\n')
        self.assertIn("no glyph", self.cgram("export", "a.cgram", "-f", "sheet", status=1).err)


class Terminal(Pictures):
    def test_half_blocks_show_the_dots(self):
        lines = self.cgram("preview", *TEXT, "-f", "terminal").out.splitlines()
        rows = [
            "".join("#" if c in lit else "." for at, c in enumerate(line[1:-1]) if at % 6)
            for line in lines[1:-1]
            for lit in ("▀█", "▄█")
        ]
        self.assertEqual(rows[1:9] + rows[10:18], self.dots(*TEXT))


if __name__ == "__main__":
    unittest.main()
