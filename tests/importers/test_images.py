"""PNG, PBM and XBM. Pillow draws the pictures; the kinds of PNG that it cannot write are made here."""

import io
import random
import unittest
import zlib

from import_case import ARROW, BELL, HEART, TALL, Case, chunk, dots, png_header
from PIL import Image, ImageDraw, ImageOps, PngImagePlugin

ADAM7 = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]
THREE = [HEART, BELL, ARROW]


def sheet(glyphs, across=None, zoom=1, gap=0, margin=0, ink="black", paper="white", ground=None):
    """The gap and the margin are in pixels."""
    across = across or len(glyphs)
    width, height = 5 * zoom + gap, len(glyphs[0]) * zoom + gap
    size = (across * width, -(-len(glyphs) // across) * height)
    image = Image.new("RGBA", [side - gap + 2 * margin for side in size], ground or paper)
    for index, rows in enumerate(glyphs):
        for y, row in enumerate(dots(rows)):
            for x, dot in enumerate(row):
                left = margin + index % across * width + x * zoom
                top = margin + index // across * height + y * zoom
                image.paste(ink if dot == "#" else paper, (left, top, left + zoom, top + zoom))
    return image


def saved(image, kind="PNG", **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def any_png(rows, kind, depth, interlaced):
    top = 2**depth - 1

    def samples(lit):
        tone = 0 if lit else top
        return {0: [tone], 2: [tone] * 3, 3: [lit], 4: [tone, top], 6: [tone] * 3 + [top]}[kind]

    data = b""
    for left, first, across, down in ADAM7 if interlaced else [(0, 0, 1, 1)]:
        for row in dots(rows)[first::down]:
            bits = "".join(f"{s:0{depth}b}" for dot in row[left::across] for s in samples(dot == "#"))
            size = -(-len(bits) // 8)
            data += b"\0" + int(bits.ljust(8 * size, "0"), 2).to_bytes(size, "big")
    palette = chunk(b"PLTE", b"\xff\xff\xff\0\0\0") if kind == 3 else b""
    header = png_header(5, len(rows), depth, kind, interlaced)
    return header + palette + chunk(b"IDAT", zlib.compress(data)) + chunk(b"IEND", b"")


class Png(Case):
    def check(self, image, glyphs, *flags):
        self.assertEqual(self.cells("a.png", saved(image), *flags), glyphs, self.messages)

    def test_every_colour_type_depth_and_interlace(self):
        depths = {0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16]}
        for kind in depths:
            for depth in depths[kind]:
                for interlaced in False, True:
                    with self.subTest(kind=kind, depth=depth, interlaced=interlaced):
                        self.assertEqual(self.cells("-", any_png(HEART, kind, depth, interlaced)), [HEART])

    def test_any_two_colours_either_way_round(self):
        clear = (0, 0, 0, 0)
        for ink, paper in [
            ("white", "black"), ("white", "blue"), ("#203010", "#a0c040"), ("red", "#008200"),
            ("black", clear), ("white", clear),
        ]:  # fmt: skip
            with self.subTest(ink=ink, paper=paper):
                self.check(sheet([HEART], ink=ink, paper=paper), [HEART])

    def test_random_sheets_of_any_layout(self):
        chance = random.Random(7)
        for _ in range(120):
            height, zoom = chance.choice([8, 8, 11]), chance.choice([1, 1, 2, 3, 8])
            count = chance.randint(3, 20)
            glyphs = [[chance.randrange(32) for _ in range(height - 1)] + [0] for _ in range(count)]
            gap = chance.choice([0, 1, zoom, 2 * zoom])
            ink, paper = chance.sample(["black", "white"], 2)
            layout = dict(
                across=chance.randint(1, count), zoom=zoom, gap=gap, ink=ink, paper=paper,
                margin=chance.choice([0, gap]), ground=chance.choice([None, "red"]) if gap else None,
            )  # fmt: skip
            with self.subTest(count=count, height=height, **layout):
                self.check(sheet(glyphs, **layout), glyphs, "--cut", "glyphs")

    def test_a_gap_may_follow_the_last_cell(self):
        glyphs = THREE + [HEART, BELL]
        for bottom in 0, 1:
            self.check(ImageOps.expand(sheet(glyphs, gap=1), (0, 0, 1, bottom), "white"), glyphs)

    def test_a_drawing_may_lack_its_cursor_row_or_have_a_margin(self):
        self.check(sheet([HEART[:7]], zoom=6), [HEART])
        self.check(sheet([BELL], zoom=10, margin=7), [BELL])

    def test_a_drawing_may_be_smoothly_scaled_or_ruled(self):
        self.check(sheet([BELL], zoom=16).resize((64, 102), Image.BILINEAR), [BELL])
        ruled = sheet([BELL], zoom=10)
        for at in range(0, 80, 10):
            ImageDraw.Draw(ruled).line([(at, 80), (at, 0), (0, 0), (0, at), (50, at)], "gray")
        self.check(ruled, [BELL])

    def test_plain_white_is_blank_and_plain_black_is_full(self):
        self.check(sheet([[0] * 8], zoom=4), [[0] * 8])
        self.check(sheet([[31] * 8], zoom=4), [[31] * 8])

    def test_ink_that_could_be_either_gets_a_warning_and_a_flag(self):
        checks = [21, 10] * 4
        self.check(sheet([checks]), [checks])
        self.assertIn("give --ink light", self.messages)
        self.check(sheet([checks]), [[10, 21] * 4], "--ink", "light")

    def test_a_guess_at_the_ink_is_never_silent(self):
        battery = [14] + [31] * 7
        self.read("a.png", saved(sheet([battery])))
        self.assertIn("give --ink dark", self.messages)
        self.check(sheet([battery]), [battery], "--ink", "dark")
        self.assertNotIn("--ink", self.messages)

    def test_a_few_lit_cursor_rows_do_not_turn_a_sheet_over(self):
        glyphs = THREE + [[14, 17, 17, 31, 27, 27, 31, 0], [31] + [17] * 6 + [31], [14] + [31] * 7]
        glyphs += [[6, 9, 9, 6, 0, 0, 0, 0], [0, 10, 0, 0, 17, 14, 0, 0]]
        self.check(sheet(glyphs, ink="white", paper="black"), glyphs)

    def test_dots_may_be_taller_than_wide(self):
        self.check(sheet([HEART]).resize((50, 96), Image.NEAREST), [HEART])

    def test_other_kinds_of_image_are_refused_by_name(self):
        for kind in "JPEG", "GIF", "BMP", "TIFF":
            self.assertIn(f"a {kind} image cannot", self.refusal("a", saved(sheet(THREE).convert("L"), kind)))

    def test_flags_settle_the_grid(self):
        self.check(sheet(THREE, gap=6), THREE, "--gap", "6x0")
        self.assertEqual(len(self.cells("a.png", saved(sheet([HEART], zoom=2)), "--dot-size", "1")), 4)
        for flag in "--gap", "--ink", "--cut":
            self.assertIn(f"{flag} takes", self.refusal("a.png", saved(sheet(THREE)), flag, "x"))

    def test_a_logo_is_one_sprite_whose_equal_tiles_share_slots(self):
        tiles = THREE * 4
        glyphs = self.read("logo.png", saved(sheet(tiles, across=6, zoom=3)))
        self.assertEqual(glyphs, [("logo", tiles, {"size": "6x2"})])
        self.assertIn("up to 3 of the 8 slots", self.messages)
        shown = self.cgram("preview", "logo.png", "-f", "dots").out.splitlines()
        self.assertEqual(shown[2].split()[:6], [dots(tile)[2] for tile in tiles[:6]])

    def test_a_logo_is_padded_to_whole_cells_on_a_panel_that_holds_it(self):
        image = sheet(THREE * 2, across=2).crop((0, 0, 9, 21))
        cells = self.cells("a.png", saved(image))
        self.assertEqual(cells[4:], [BELL[:5] + [0] * 3, [row & 30 for row in ARROW[:5]] + [0] * 3])
        self.assertIn("panel 20x4", self.text)

    def test_a_picture_larger_than_any_panel_is_refused(self):
        image = sheet(THREE * 50, across=50).crop((0, 0, 247, 21))
        self.assertIn("covers 50x3 cells", self.refusal("a.png", saved(image)))

    def test_a_damaged_file_is_refused(self):
        self.assertIn("cut short", self.refusal("a.png", saved(sheet(THREE))[:60]))
        self.assertIn("not a readable PNG", self.refusal("a.png", "a text of some length"))

    def test_cgrams_own_pictures_come_back(self):
        for head, glyphs in ("", THREE), ("panel 16x1-linear\ncell 5x11\n", [TALL]):
            body = "".join(f"glyph g{i}\n" + "\n".join(dots(g)) + "\n" for i, g in enumerate(glyphs))
            self.write("a.cgram", f"cgram 1\n{head}{body}")
            picture = self.cgram("export", "a.cgram", "-f", "sheet").stdout
            found = [(glyph.name, glyph.cells) for glyph in self.read("-", picture)]
            self.assertEqual(found, [(f"g{i}", [g]) for i, g in enumerate(glyphs)])
            for line in self.cgram("list", "colors").out.splitlines():
                with self.subTest(head=head, colors=line):
                    self.cgram("preview", "a.cgram", "--colors", line.split()[0], "-o", "a.png")
                    self.assertEqual(self.cells("-", (self.folder / "a.png").read_bytes()), glyphs)

    def test_a_sheet_that_was_resized_is_not_cut_at_its_old_grid(self):
        self.write("a.cgram", "cgram 1\n" + "".join(f"glyph g{i}\n" + "\n".join(dots(g)) + "\n" for i, g in enumerate(THREE)))
        image = Image.open(io.BytesIO(self.cgram("export", "a.cgram", "-f", "sheet").stdout))
        kept = PngImagePlugin.PngInfo()
        kept.add_itxt("cgram", str(image.text["cgram"]))
        doubled = image.resize((2 * image.width, 2 * image.height), Image.NEAREST)
        self.assertEqual(self.cells("a.png", saved(doubled, pnginfo=kept)), THREE)


class Fitting(Case):
    def icon(self, drawing, ink="black", paper="white", size=128):
        image = Image.new("RGBA", (size, size), paper)
        for box in drawing:
            image.paste(ink, box)
        return saved(image)

    def test_an_icon_loses_its_margins_and_keeps_its_shape(self):
        letter_l = [(34, 14, 54, 114), (34, 94, 134 - 20, 114)]
        for ink, paper in ("black", "white"), ("white", "navy"), ("white", (0, 0, 0, 0)):
            glyphs = self.read("icon.png", self.icon(letter_l, ink, paper), "--fit", "1x1", "--threshold", "60")
            self.assertEqual(glyphs, [("icon", [[0, 16, 16, 16, 16, 16, 31, 0]], {})], ink)

    def test_a_picture_with_the_shape_of_the_cells_is_taken_dot_for_dot(self):
        tiles = [HEART, BELL, ARROW, [0] * 8]
        for zoom in 1, 7:
            glyphs = self.read("a.png", saved(sheet(tiles, across=2, zoom=zoom)), "--fit", "2x2")
            self.assertEqual(glyphs, [("a", tiles, {"size": "2x2"})])
        self.assertEqual(self.cells("a.png", saved(sheet(THREE, gap=1)), "--fit", "3x1", "--gap", "1"), THREE)

    def test_a_small_picture_grows_by_a_whole_number(self):
        checks = self.icon([(0, 0, 1, 1), (1, 1, 2, 2)], size=3)
        self.assertEqual(self.cells("a.png", checks, "--fit", "1x1"), [[0, 0, 24, 24, 6, 6, 0, 0]])

    def test_threshold_decides_which_greys_are_lit(self):
        ramp = Image.new("L", (5, 8))
        ramp.putdata([0, 64, 120, 191, 255] * 8)
        for flags in ["--fit", "1x1"], []:
            for threshold, row in ("20", 30), ("50", 28), ("70", 24), ("100", 16):
                cells = self.cells("a.png", saved(ramp), *flags, "--ink", "dark", "--threshold", threshold)
                self.assertEqual(cells, [[row] * 8], (flags, threshold))

    def test_invert_swaps_every_dot(self):
        for flags in ["--fit", "1x1"], []:
            self.assertEqual(self.cells("a.png", saved(sheet([HEART])), "--invert", *flags), [[31 - row for row in HEART]])

    def test_an_icon_that_is_not_fitted_gets_the_way_out(self):
        image = Image.new("L", (128, 128), "white")
        ImageDraw.Draw(image).ellipse((14, 14, 113, 113), outline="black", width=9)
        self.write("a.png", saved(image))
        self.assertRegex(self.cgram("import", "a.png", status=None).err, "(warning|error): .*--fit 4x2")

    def test_a_wrong_size_is_refused(self):
        for size in "4", "0x1", "41x1", "1x5", "4x2x":
            self.assertIn("--fit takes cells", self.refusal("a.png", saved(sheet(THREE)), "--fit", size))
        self.assertIn("give one", self.refusal("a.png", saved(sheet(THREE)), "--fit", "1x1", "--dot-size", "2"))


class Bitmaps(Case):
    def test_pbm_packed_and_as_text(self):
        text = "P1\n# a comment\n5 8\n" + "\n".join(" ".join(f"{row:05b}") for row in HEART)
        for content in text, text.replace("\n", "\r\n").encode("utf-16"):
            self.assertEqual(self.cells("-", content), [HEART])
        self.assertEqual(self.cells("-", saved(sheet(THREE, gap=1).convert("1"), "PPM")), THREE)

    def test_xbm_has_its_lowest_bit_on_the_left(self):
        content = saved(sheet(THREE, ink="white", paper="black").convert("1"), "XBM")
        for name in "a.xbm", "-":
            self.assertEqual(self.cells(name, content), THREE)

    def test_a_wrong_header_or_count_of_pixels_is_refused(self):
        size = "#define a_width 5\n#define a_height 8\n"
        for name, content, message in [
            ("a.pbm", "P2 5 8", "not a PBM image"),
            ("a.pbm", "P1 0 8", "no pixels"),
            ("a.pbm", "P1 5 8 0101", "does not hold the 5x8 pixels"),
            ("a.pbm", "P4 5 8 abc", "does not hold the 5x8 pixels"),
            ("a.xbm", "char a_bits[] = {1};", "not an XBM image"),
            ("a.xbm", size + "char a_bits[] = {1};", "does not hold the 5x8 pixels"),
        ]:
            self.assertIn(message, self.refusal(name, content))


if __name__ == "__main__":
    unittest.main()
