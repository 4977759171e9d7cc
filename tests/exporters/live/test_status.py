"""Displays that a script feeds: --stream and --values."""

import re
import threading
import time
import unittest

import fakes
import harness
import live
from live import FULL, document, preview

NINE_LETTERS = "ąęłńśżźćď"
PLAYER = """cgram 1
field title text length=10
field temp number digits=3 decimals=1
field mode choice
"Off"
"Heat"
screen home
"{title}"
"{temp} {mode}"
screen other
"{mode}"
"""
SCROLLING = PLAYER.replace("length=10", "length=10 scroll=200ms")
LONG_TITLE = "title=abcdefghijklmnopqrstuvwxyz"


class Fed(live.Case):
    def last_picture(self, lines, *options):
        result = self.cgram("upload", "-f", "dots", *options, input=lines)
        return result.out.split("\n\n\n")[-1], result.err

    def feed(self, bench, text, *options):
        self.file = self.write("in.cgram", text)
        return self.start("upload", self.file, *bench.bus, *options, env=bench.env)

    def send(self, running, lines):
        running.process.stdin.write(lines.encode())

    def finish(self, running):
        running.process.stdin.close()
        running.ends()


class Stream(Fed):
    def test_each_row_shows_as_it_comes(self):
        bench = fakes.gpio(self.folder)
        running = self.feed(bench, FULL, "--stream")
        for line, rows in [("{g1} ą\n", ["{g1} ą"]), ("two\n", ["{g1} ą", "two"]), ("3°\n", ["3°", "two"]),
                           ("\fnew\n", ["new"]), ("\f", [""])]:
            self.send(running, line)
            running.shows(bench, preview(document(*rows)))
        self.finish(running)
        self.assertEqual(running.err, "")

    def test_half_a_screen_waits_for_the_rest(self):
        running = self.start("upload", "--stream", "-f", "dots")
        self.send(running, "a\nb\n")
        running.until(lambda: running.out, "the first screen")
        expected = running.out + "\n\n" + preview(document("c", "b"))
        sent = time.monotonic()
        self.send(running, "c\n")
        running.until(lambda: running.out == expected, "the half screen")
        # Load on the machine can only lengthen this.
        self.assertGreaterEqual(time.monotonic() - sent, 0.1)
        self.finish(running)

    def test_line_ends_and_encodings_change_nothing(self):
        for rows in ["1°\nb\n", "\ufeff1°\r\nb\r\n", "1°\rb\r", "1°\r\r\nb\r\r\n", "x\ny\n1°\nb",
                     "x\r\n\r\n1°\r\nb", "1°\nb\n".encode("latin-1"), "\0001°\0\nb\n"]:
            with self.subTest(rows=rows):
                self.assertEqual(self.last_picture(rows, "--stream")[0], preview(document("1°", "b")))

    def test_a_bad_row_shows_as_far_as_it_can_with_one_warning_and_stops_no_other(self):
        for bad, shown in [
            ("0123456789abcdefg", "0123456789abcdef"),
            ("x" * 20000, "x" * 16),
            ("a\tb", "a b"),
            ("a\ab", "a b"),
            ("\033[1;31mred\033[0m", "red"),
            ("a { b", "a {{ b"),
            ("{nothing}", "{{nothing}"),
            ("a漢b", "a?b"),
            (NINE_LETTERS, NINE_LETTERS[:8] + "d"),
            ("żół".encode()[:-1], "żó?"),
        ]:
            with self.subTest(shown):
                bad = bad if isinstance(bad, bytes) else bad.encode()
                picture, errors = self.last_picture(b"a\nb\n" + b"old\n%s\n" % bad * 2 + b"new\n%s\n" % bad, "--stream")
                self.assertEqual(picture, preview(document("new", shown)))
                self.assertEqual(re.findall(r"(?m)^(.*?):\d+: (?:warning|error)", errors), ["<stdin>:4"], errors)
                self.assertNotIn("error", errors)

    def test_a_row_that_is_too_long_by_ever_more_is_one_problem(self):
        errors = self.last_picture("".join("x" * width + "\n" for width in range(17, 27)), "--stream")[1]
        self.assertEqual(len(errors.splitlines()), 1, errors)

    def test_warnings_stop_before_they_can_fill_a_pipe(self):
        bench = fakes.gpio(self.folder)
        running = self.feed(bench, FULL, "--stream")
        for batch in "abcde":
            self.send(running, "".join(f"{{{batch}{letter}}}\n\n" for letter in "abcdefghijklmnopqrst") + f"{batch}\n\n")
            running.shows(bench, preview(document(batch)))
        self.finish(running)
        self.assertEqual(len(running.err.splitlines()), 65)
        self.assertIn("not reported", running.err.splitlines()[-1])

    def test_a_screen_that_has_half_arrived_is_not_blamed_for_the_old_ones_glyphs(self):
        bench = fakes.gpio(self.folder)
        running = self.feed(bench, FULL, "--stream")
        self.send(running, "a\nąęłńśż\n")
        running.shows(bench, preview(document("a", "ąęłńśż")))
        self.send(running, "{g0}{g1}{g2}{g3}{g4}\n")
        top_row = preview(document("{g0}{g1}{g2}{g3}{g4}")).split("\n\n")[0]
        running.until(lambda: bench.glass().dots.startswith(top_row), "the new row")
        self.send(running, "b\n")
        running.shows(bench, preview(document("{g0}{g1}{g2}{g3}{g4}", "b")))
        self.finish(running)
        self.assertEqual(running.err, "")

    def test_glyphs_keep_their_slots_from_screen_to_screen(self):
        def bytes_sent(first, second):
            bench = fakes.gpio(self.folder)
            running = self.feed(bench, FULL, "--stream")
            for rows in first, second:
                self.send(running, "\n".join(rows) + "\n")
                running.shows(bench, preview(document(*rows)))
            self.finish(running)
            return len(bench.glass().runs)

        first = ["a", "{g1}{g2}{g3}ąęł"]
        # A new glyph is an address and eight rows, and its cell an address and a code.
        self.assertLessEqual(bytes_sent(first, ["{g0}", first[1]]) - bytes_sent(first, first), 12)

    def test_a_backlog_is_skipped(self):
        rows = self.write("rows", "".join(f"{number}\n{number}\n" for number in range(5000)))
        result = self.run_program("sh", "-c", '"$0" upload --stream -f dots <"$1"', harness.CGRAM, rows)
        self.assertEqual(result.out, preview(document("4999", "4999")))

    def test_a_script_that_never_pauses_gets_whole_screens_shown(self):
        for screen, rows in [(b"top\nbottom\n", ["top", "bottom"]), (b"\fonly\n", ["only"])]:
            bench = fakes.gpio(self.folder)
            running = self.feed(bench, FULL, "--stream")
            shown = threading.Event()

            def flood():
                while not shown.is_set():
                    running.process.stdin.write(screen * 10000)

            thread = threading.Thread(target=flood)
            thread.start()
            try:
                running.shows(bench, preview(document(*rows)))
            finally:
                shown.set()
                thread.join()
            self.finish(running)

    def test_a_save_during_a_bad_row_is_shown(self):
        bench = fakes.gpio(self.folder)
        running = self.feed(bench, FULL, "--stream", "--watch")
        self.send(running, "{g0}\n{late}\n")
        running.says("late")
        saved = document("{g0}", "{{late}", glyphs=live.ROWS[1:])
        self.write("new", saved).rename(self.file)
        running.shows(bench, preview(saved))
        saved = FULL.replace("glyph g7", "glyph late").replace("{g7}", "x")
        self.write("new", saved).rename(self.file)
        running.shows(bench, preview(document("{g0}", "{g7}")))
        self.finish(running)


class Values(Fed):
    def values(self, lines, *options, text=PLAYER):
        return self.last_picture(lines, self.write("in.cgram", text), "--values", *options)

    def test_they_show_the_dots_of_a_screen_with_that_text(self):
        for lines in ["title=Píseň {x}=\ntemp=215\nmode=1\n", "\ufefftitle=Píseň {x}=\r\n\r\ntemp=21.5\r\nmode=Heat"]:
            self.assertEqual(self.values(lines), (preview(document("Píseň {{x}=", "21.5 Heat")), ""))

    def test_set_gives_the_first_values_and_screen_the_layout(self):
        self.assertEqual(self.values("temp=1\n", "--screen", "other", "--set", "mode=1")[0], preview(document("Heat")))

    def test_a_wrong_line_gets_one_warning_and_changes_nothing(self):
        for bad in "temp=warm", "temp=", "mode=Cool", "nothing=1", "no sign", "=":
            with self.subTest(bad):
                picture, errors = self.values(f"temp=215\n{bad}\n{bad}\ntitle=on\n")
                self.assertEqual(picture, preview(document("on", "21.5 Off")))
                self.assertEqual(re.findall(r"(?m)^(.*?):\d+: (warning|error)", errors), [("<stdin>:2", "warning")])

    def test_any_bytes_are_text(self):
        for text, shown in [(b"ab\xc5", "ab?"), ("漢".encode(), "?"), (b"x" * 20000, "x" * 10)]:
            self.assertEqual(self.values(b"title=%s\ntemp=215\n" % text)[0], preview(document(shown, "21.5 Off")))

    def test_they_outlast_a_save(self):
        bench = fakes.i2c(self.folder)
        running = self.feed(bench, PLAYER, "--values", "--watch", "--set", "mode=0")
        self.send(running, "title=Łódź\nmode=1\ntemp=215\n")
        running.shows(bench, preview(document("Łódź", "21.5 Heat")))
        moved = PLAYER.replace("cgram 1\n", "cgram 1\nfield first number\n").replace('"{title}"', '"> {title}"')
        self.write("new", moved).rename(self.file)
        running.shows(bench, preview(document("> Łódź", "21.5 Heat")))
        self.finish(running)

    def test_a_display_that_comes_back_gets_the_newest(self):
        bench = fakes.i2c(self.folder)
        running = self.feed(bench, PLAYER, "--values")
        running.shows(bench, preview(PLAYER))
        bench.unplug()
        self.send(running, "title=lost\n")
        running.says("error")
        self.send(running, "title=newest\n")
        bench.plug()
        running.shows(bench, preview(PLAYER, "--set", "title=newest"))
        running.stop()

    def test_late_text_scrolls_from_its_start_even_if_it_is_sent_again(self):
        running = self.start("upload", self.write("in.cgram", SCROLLING), "--values", "-f", "dots")
        running.until(lambda: running.out, "the first picture")
        far = preview(document("fghijklmno", " 0.0 Off"))

        def resend():
            self.send(running, LONG_TITLE + "\n")
            return far in running.out

        running.until(resend, "the scrolling")
        self.finish(running)

    def test_an_animation_beside_scrolling_text_never_goes_blank(self):
        frames = "".join(live.glyph("", rows).replace("glyph ", "frame 50ms") for rows in live.ROWS[3:5])
        text = f'cgram 1\nglyph dot\n{frames}field title text length=4 scroll=50ms\nscreen home\n"{{dot}}"\n"{{title}}"\n'
        bench = fakes.gpio(self.folder)
        running = self.feed(bench, text, "--values", "--set", LONG_TITLE)
        running.until(lambda: len(bench.glass().runs) > 300, "some steps")
        self.finish(running)
        lit = ["#" in run[3].split("\n\n")[0] for run in bench.glass(pictures=True).runs[10:]]
        self.assertTrue(all(lit[lit.index(True):]))

    def test_at_stops_the_clock(self):
        expected = preview(SCROLLING, "--set", LONG_TITLE, "--at", "2500")
        self.assertNotEqual(expected, preview(SCROLLING, "--set", LONG_TITLE))
        running = self.start("upload", self.write("in.cgram", SCROLLING), "--values", "--at", "2500", "-f", "dots")
        running.until(lambda: running.out, "the first picture")
        self.send(running, LONG_TITLE + "\n")
        self.finish(running)
        self.assertEqual(running.out.split("\n\n\n")[1:], [expected])

    def test_the_manuals_scripts_give_no_warning(self):
        page = (harness.SOURCE / "docs/status-displays.md").read_text()
        self.write("load.cgram", re.search(r"```cgram\n(.*?)```", page, re.S)[1])
        scripts = [script for script in re.findall(r"```sh\n(.*?)```", page, re.S) if "while sleep 1" in script]
        self.assertEqual(len(scripts), 2)
        for script in scripts:
            bench = fakes.i2c(self.folder)
            env = bench.env | {"PATH": f"{harness.CGRAM.parent}:/usr/bin:/bin"}
            self.assertEqual(self.run_program("sh", "-c", script.replace("while sleep 1", "for i in 1 2"), env=env).err, "")
            self.assertTrue(all("#" in row for row in bench.glass().dots.split("\n\n")))


if __name__ == "__main__":
    unittest.main()
