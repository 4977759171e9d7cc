"""Drawing, typing and animating in the real window."""

import re

import driver
from driver import BELL, BELL_ROWS, BLANK

CUP = [(0, 0), (0, 6), (4, 6), (4, 0)]
CUP_ROWS = "11 11 11 11 11 11 1f 00"
CUP_DOTS = ["#...#"] * 6 + ["#####", "....."]
FRAMES = ["1f 00 00 00 00 00 00 00", "00 1f 00 00 00 00 00 00", "00 00 1f 00 00 00 00 00"]
WAVE = "glyph wave\n" + "".join(
    f"frame {100 * (row + 1)}ms\n" + "".join("#####\n" if y == row else ".....\n" for y in range(8)) for row in range(3))


class Drawing(driver.Case):
    def test_drawn_dots_reach_the_file_the_header_and_the_simulated_display(self):
        self.remember(bus="sim", format="c")
        editor = self.launch()
        editor.draw(CUP, CUP_ROWS)
        editor.select_cell(2, 0)
        editor.type('Tea "4" {2}')
        editor.expect(editor.lines, ['{glyph} Tea "4" {{2}', ""])

        editor.keys("ctrl+s")
        editor.choose_file(self.folder / "tea.cgram", "Save")
        editor.expect(editor.title, "tea")
        text = (self.folder / "tea.cgram").read_text()
        self.assertIn("\n".join(["glyph glyph", *CUP_DOTS]), text)
        self.assertIn('screen home\n"{glyph} Tea "4" {{2}"', text)

        editor.expect(lambda: len(editor.windows()), 1)
        editor.press("Export to a File")
        editor.choose_file(self.folder / "tea.h", "Export")
        editor.wait("the header", (self.folder / "tea.h").read_text)
        self.write("main.c", '#include "tea.h"\n#include <stdio.h>\n'
                             'int main(void) { for (int y = 0; y < 8; y++) printf("%02x ", tea_glyph[y]); }')
        self.run_program("cc", "main.c")
        self.assertEqual(self.run_program("./a.out").out.strip(), CUP_ROWS)

        editor.press("Live", "switch")
        expected = self.cgram("preview", "tea.cgram", "-f", "dots").out
        editor.expect(lambda: editor.find("Simulated Glass").description, expected)
        self.assertEqual([line[:5] for line in expected.split("\n")[:8]], CUP_DOTS)
        editor.act("app.quit")
        editor.expect(editor.process.poll, 0)

    def test_a_stroke_is_one_step_and_the_right_button_erases(self):
        editor = self.launch()
        editor.draw(CUP, CUP_ROWS)
        editor.draw([(0, 1), (0, 3)], "11 01 01 01 11 11 1f 00", button=3)
        editor.keys("ctrl+z")
        editor.expect(editor.rows, CUP_ROWS)
        editor.press("Undo")
        editor.expect(editor.rows, BLANK)
        editor.expect(editor.title, "glyphs")
        editor.keys("ctrl+shift+z")
        editor.expect(editor.rows, CUP_ROWS)

    def test_a_click_on_a_lit_dot_clears_it(self):
        editor = self.launch()
        editor.draw([(2, 1)], "00 04 00 00 00 00 00 00")
        editor.draw([(2, 1)], BLANK)

    def test_line_rectangle_and_fill_follow_the_pointer(self):
        editor = self.launch()
        editor.click(editor.find("Rectangle", "button"))
        editor.draw([(0, 0), (2, 7), (4, 4)], "1f 11 11 11 1f 00 00 00")
        editor.keys("l")
        editor.draw([(0, 0), (4, 0), (4, 4)], "1f 19 15 13 1f 00 00 00")
        editor.keys("f")
        editor.draw([(3, 1)], "1f 1f 17 13 1f 00 00 00")
        editor.keys("r")
        with editor.holding("shift"):
            editor.draw([(1, 5), (3, 7)], "1f 1f 17 13 1f 0e 0e 0e")

    def test_selected_dots_are_dragged_copied_and_cut(self):
        editor = self.launch_on(BELL)
        editor.keys("s")
        editor.stroke((1, 0), (3, 1))
        editor.draw([(2, 1), (2, 4), (1, 6)], "00 00 0e 0e 1f 08 1c 00")
        editor.keys("alt+Right", "alt+Right")
        editor.expect(editor.rows, "00 00 0e 0e 1f 02 07 00")
        with editor.holding("ctrl"):
            editor.draw([(3, 6), (1, 1)], "08 1c 0e 0e 1f 02 07 00")
        editor.stroke((1, 1), button=3)
        editor.pick("Cut")
        editor.expect(editor.rows, "00 00 0e 0e 1f 02 07 00")
        editor.keys("ctrl+g", "ctrl+v")
        editor.expect(editor.rows, "08 1c 00 00 00 00 00 00")
        editor.keys("Delete")
        editor.expect(editor.rows, BLANK)
        self.assertEqual(editor.glyphs(), ["bell", "glyph"])

    def test_dots_frames_and_glyphs_go_between_windows(self):
        editor = self.launch_on(BELL + WAVE)
        first = editor.canvas
        editor.keys("ctrl+c", "ctrl+n")
        second = editor.canvas = editor.find_in_second_window("Canvas")
        editor.switch_to(second)
        editor.keys("ctrl+v")
        editor.expect(editor.rows, BELL_ROWS)

        editor.switch_to(first)
        editor.keys("alt+Page_Down")
        editor.click(editor.find("Frame 2"))
        editor.keys("shift+Right", "ctrl+c")
        editor.switch_to(second)
        editor.keys("ctrl+v")
        editor.expect(editor.rows, FRAMES[1])
        editor.keys("ctrl+bracketright")
        editor.expect(editor.rows, FRAMES[2])

        editor.switch_to(first)
        editor.click(next(node for node in first.top.walk() if node.name == "bell"))
        editor.keys("ctrl+a", "ctrl+c")
        editor.switch_to(second)
        editor.keys("ctrl+v")
        editor.expect(editor.glyphs, ["glyph", "bell", "wave"])

    def test_frames_are_dragged_into_another_order_in_one_step(self):
        editor = self.launch_on(WAVE)
        editor.drag([editor.point(editor.find(f"Frame {number}")) for number in (1, 2)] + [editor.point(editor.find("Frame 3"))])
        editor.expect(editor.rows, FRAMES[0])
        self.assertEqual(re.findall(r"frame (\d+)", self.saved(editor)), ["200", "300", "100"])
        editor.keys("ctrl+z")
        self.assertEqual(re.findall(r"frame (\d+)", self.saved(editor)), ["100", "200", "300"])
        editor.click(editor.find("Frame 2"), button=3)
        editor.pick("Delete")
        editor.find("Removed 1 frame")
        self.assertEqual(re.findall(r"frame (\d+)", self.saved(editor)), ["100", "300"])

    def test_a_sprite_fills_the_room_and_zooms_at_the_pointer(self):
        editor = self.launch_on("glyph logo size=4x2\n" + "..... ..... ..... .....\n" * 16)
        x, y, fitted, _ = editor.place(editor.canvas)
        self.assertGreater(fitted / 23, 18, "pixels from dot to dot")

        spot = editor.point(editor.canvas, 0.925, 0.9)
        editor.server.move(*spot)
        with editor.holding("ctrl"):
            for _ in range(3):
                editor.drag([spot], button=4)
                editor.place(editor.canvas)
        self.assertGreater(editor.place(editor.canvas)[2], 2 * fitted)
        editor.drag([spot])
        editor.wait("the same dot", lambda: editor.canvas.description.startswith("Column 19, row 15, lit"))
        editor.keys("ctrl+0")
        editor.expect(lambda: editor.place(editor.canvas)[2], fitted)

    def test_the_keyboard_selects_moves_and_shows_its_cursor(self):
        editor = self.launch_on(BELL)
        editor.keys("s", "Right", "Right")
        editor.wait("black on a lit dot", lambda: sum(editor.pixels(editor.canvas).convert("L").histogram()[:5]) > 200)
        with editor.holding("shift"):
            editor.keys("Right", "Down")
        editor.wait("the selection", lambda: "Selected: 2 by 2 from column 3, row 1" in editor.canvas.description)
        editor.keys("ctrl+i", "alt+Right", "Escape")
        editor.expect(editor.rows, "01 08 0e 0e 1f 00 04 00")
        self.assertNotIn("Selected", editor.canvas.description)

    def test_the_keyboard_alone_draws_and_transforms(self):
        editor = self.launch()
        for keys, rows in [
            ("space Down Right space", "10 08 00 00 00 00 00 00"),
            ("Down shift+Right shift+Right", "10 08 0e 00 00 00 00 00"),
            ("ctrl+Left", "10 08 08 00 00 00 00 00"),
            ("alt+Right alt+Down", "00 08 04 04 00 00 00 00"),
            ("ctrl+h", "00 02 04 04 00 00 00 00"),
            ("ctrl+j", "00 00 00 00 04 04 02 00"),
            ("ctrl+i", "1f 1f 1f 1f 1b 1b 1d 1f"),
            ("ctrl+k", BLANK),
        ]:
            editor.keys(*keys.split())
            editor.expect(editor.rows, rows)

    def test_a_stroke_crosses_the_gap_between_a_sprites_cells(self):
        editor = self.launch()
        editor.act("win.show-pane", "glyph")
        editor.find("Cells Across", "spin button").set_value(2)
        editor.expect(editor.rows, f"{BLANK} {BLANK}")
        editor.draw([(0, 0), (9, 0)], "1f 1f" + " 00" * 14, size=(10, 8))

    def test_a_four_frame_animation_is_made_and_smears_as_it_plays(self):
        editor = self.launch_on("glyph wave\n" + ".....\n" * 8)
        frames = [" ".join("1f" if y == row else "00" for y in range(8)) for row in range(4)]
        for row, rows in enumerate(frames):
            if row:
                editor.press("Add Frame" if row > 1 else "Animate")
                editor.find(f"Frame {row + 1}")
                editor.keys("ctrl+k")
            editor.draw([(0, row), (4, row)], rows)
        editor.find("Duration in Milliseconds").set_value(120)
        editor.press("Frame 2")
        editor.expect(editor.rows, frames[1])

        saved = re.findall(r"frame (\d+)ms\n([#.\n]+)", self.saved(editor))
        self.assertEqual([dots.split().index("#####") for _, dots in saved], [0, 1, 2, 3])
        self.assertEqual(saved[3][0], "120")

        x, y, width, height = editor.place(editor.canvas)

        def red(row):
            """Of the middle dot in that row: near 30 when unlit, and 240 when lit."""
            return editor.server.picture(x + width // 2, y + height * (2 * row + 1) // 16, 1, 1).getpixel((0, 0))[0]

        editor.wait("the onion skin", lambda: red(7) + 20 < red(0) < red(1) - 20)
        editor.keys("F5")
        editor.wait("a dot half lit", lambda: red(7) + 20 < red(2) < 220)

    def test_dots_are_sharp_at_scale_two(self):
        editor = self.launch_on(BELL, env={"GDK_SCALE": "2"})
        editor.expect(editor.rows, BELL_ROWS)
        editor.select_cell(0, 1)

        def colours():
            """Along a line through the bell: the window, the bezel, the glass, and dots of two kinds."""
            left, _, width, _ = editor.place(editor.display)
            line = editor.server.picture(left, editor.cell_point(0, 0)[1] - 4, width, 8)
            return len(set(line.getdata()))

        editor.expect(colours, 5)


driver.main("1440x1000")
