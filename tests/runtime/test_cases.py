"""Single cases of the view, each with the rows that the glass must show."""

import unittest

from documents import PANELS
from running import Case
from scripts import initialise

DOTS = "#####\n" + "#...#\n" * 6


class Cases(Case):
    def prepare(self, text, panel="16x2"):
        self.panel = PANELS[panel]
        self.export({"menu.cgram": f"cgram 1\npanel {panel}\n{text}\n"})
        self.build()

    def prepare_box(self, options, alphabet="cs", panel="16x2"):
        self.prepare(f'alphabet {alphabet}\nfield t text {options}\nscreen s\n"{{t}}"', panel)

    def shows(self, calls, *rows):
        calls = [call if isinstance(call, tuple) else ("print", 0, call if isinstance(call, bytes) else call.encode()) for call in calls]
        ending = [("update", 0)] * (calls[-1][0] != "update")
        log = self.log([*initialise(self.panel), ("show", 0), *calls, *ending])
        with self.subTest(calls=calls, rows=rows):
            self.assertEqual(self.glass_after(log), self.fixed(*rows))

    def test_the_ninth_letter_shows_its_base_until_a_slot_comes_free(self):
        self.prepare_box("length=16")
        self.shows(["áčďéěíňóřá"], "áčďéěíňórá")
        self.shows(["áčďéěíňóř", ("update", 0), "ačďéěíňóř"], "ačďéěíňóř")

    def test_what_is_not_in_the_alphabet_is_a_question_mark(self):
        self.prepare_box("length=16")
        # U+10159 and U+0259 end as ř does.
        self.shows(["řł漢😀\U00010159\u0259ř"], "ř?????ř")

    def test_broken_utf8_shows_only_question_marks_and_spares_its_neighbours(self):
        self.prepare_box("length=16")
        for broken in b"\xc5", b"\x99", b"\xff", b"\xe2\x82", b"\xf0\x9f\x98":
            self.shows([b"a" + broken], "a?")
            self.shows([broken + "řb".encode()], "?řb")
        # Overlong forms of "A", "ř" and NUL, a surrogate, and a number past Unicode.
        for broken in b"\xc1\x81", b"\xe0\x85\x99", b"\xe0\x81\x81", b"\xf0\x80\x85\x99", b"\xc0\x80", b"\xed\xa0\x80", b"\xf8\x88\x80\x80\x80":
            log = self.log([*initialise(self.panel), ("show", 0), ("print", 0, broken + b"b"), ("update", 0)])
            self.assertIn(self.glass_after(log), [self.fixed("?" * n + "b") for n in range(1, len(broken) + 1)], broken)

    def test_the_roms_traps_are_handled_as_in_fixed_text(self):
        self.prepare_box("length=16", '"ガパ¥→"')
        self.shows(["a\\b~{x}ガパ¥→"], "a\\b~{{x}ガパ¥→")

    def test_a_glyph_of_the_file_stands_for_its_character(self):
        self.prepare(f'alphabet "♥"\nglyph h char=♥\n{DOTS}field t text\nscreen s\n"{{t}}"')
        self.shows(["a♥"], "a{h}")

    def test_a_letter_shares_the_slot_of_fixed_text(self):
        self.prepare('alphabet cs\nfield t text\nscreen s\n"{t}"\n"áčďéěíňó"')
        self.shows(["řóč"], "róč", "áčďéěíňó")

    def test_a_bar_lends_the_slots_that_it_does_not_show(self):
        self.prepare('alphabet cs\nfield t text\nfield b hbar length=2 max=10\nscreen s\n"{t}"\n"{b}"')
        self.shows(["áčďéěíňó", ("set", 1, 5)], "áčďéěíňó", "{0xFF}")

    def test_words_wrap(self):
        self.prepare_box("length=8 rows=3", panel="20x4")
        self.shows(["one two three four five"], "one two", "three", "four fiv")
        self.shows(["12345678 12345678 12345678"], "12345678", "12345678", "12345678")
        self.shows(["1234567890 a"], "12345678", "90 a")
        self.shows(["a\n\nb\nc"], "a", "", "b c")
        self.shows(["12345678\nb"], "12345678", "b")
        self.shows(["a\r\nb"], "a", "b")
        self.shows(["12345678   b"], "12345678", "b")

    def test_wrapped_rows_are_aligned_without_their_blanks(self):
        self.prepare_box("length=8 rows=2 align=right")
        self.shows(["one two three"], " one two", "   three")
        self.shows(["one   1234567"], "     one", " 1234567")

    def test_text_scrolls_round_and_the_same_text_does_not_restart(self):
        self.prepare_box("length=4 scroll=100ms")
        start = [("update", 1000), "abcdef"]
        for ms, row in (1099, "abcd"), (1100, "bcde"), (1600, "   a"), (1900, "abcd"):
            self.shows([*start, ("update", ms)], row)
        self.shows([*start, ("update", 1200), "abcdef", ("update", 1200)], "cdef")
        self.shows([*start, ("update", 1200), "abcdeg", ("update", 1200)], "abcd")
        self.shows([("update", 0), "abcd", ("update", 500)], "abcd")

    def test_scrolling_keeps_its_pace_when_the_clock_wraps(self):
        self.prepare_box("length=4 scroll=100ms")
        self.shows([("update", 2**32 - 150), "abcdef", ("update", 2**32 - 1), ("update", 50)], "cdef")

    def test_a_cursor_that_was_on_at_forget_is_still_switched_off(self):
        self.prepare('screen a cursor=1,1\n"a"\nscreen b\n"b"')
        log = self.log([*initialise(self.panel), ("show", 0), ("update", 0), ("forget",), ("show", 1), ("update", 0)])
        cursor_bits = [cursors[0][0] for _, _, cursors, _ in self.events(log)]
        self.assertEqual((max(cursor_bits), cursor_bits[-1]), (2, 0))

    def test_a_raw_code_shows_the_glyph_that_is_pinned_there(self):
        self.prepare(f'alphabet cs\nglyph p slot=3\n{DOTS}field t text\nscreen s\n"{{t}}"\n"{{0x03}}"')
        self.shows(["áčďéěíňó"], "áčďéěíňo", "{p}")

    def test_a_translation_of_only_blanks_hides_the_files_own_text(self):
        self.write("cs.po", 'msgid "The"\nmsgstr " "\n')
        self.prepare('language cs cs.po\nscreen s\n"The  1"')
        self.shows([("set_language", 1)], "     1")

    def test_a_choice_of_icons_takes_one_slot(self):
        icons = "".join(f'"{{battery.{name}}}"\n' for name in ("empty", "half", "full"))
        self.prepare(f'field c choice\n{icons}screen s\n"{{c}}áčďéěíň"')
        self.shows([("update", 0), ("set", 0, 2)], "{battery.full}áčďéěíň")


if __name__ == "__main__":
    unittest.main()
