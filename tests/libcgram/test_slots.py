"""How screens are laid out and how slots are given out."""

import unittest

from harness import Case, dot_row


def glyph(name, pattern, options=""):
    """A glyph that no ROM has: its top row is `pattern`."""
    return f"glyph {name} {options}\n{dot_row(pattern)}\n" + "#.#.#\n.#.#.\n" * 3 + "#...#\n"


TWELVE = "".join(glyph(name, i) for i, name in enumerate("abcdefghijkl"))
TOWER = "glyph tower size=2x2\n" + "#.... #....\n" * 8 + "#.... .....\n" * 8


def screen(name, *rows):
    return f"screen {name}\n" + "".join(f'"{row}"\n' for row in rows)


def names(letters):
    return "".join(f"{{{letter}}}" for letter in letters)


class Slots(Case):
    def run_on(self, text, *arguments, **options):
        self.write("t.cgram", "cgram 1\n" + text)
        return self.cgram(*(arguments or ["check"]), "t.cgram", **options)

    def slots(self, text, *flags):
        lines = self.run_on(text, "check", *flags).out.splitlines()
        return [dict(use.split("=")[::-1] for use in line.split() if "=" in use) for line in lines]

    def test_glyphs_keep_their_slots_from_screen_to_screen(self):
        rows = ["abcdefgh", "ijhgfe", "klabij"]
        pages = self.slots(TWELVE + "".join(screen(row, names(row)) for row in rows))
        for name in pages[0].keys() | pages[1].keys() | pages[2].keys():
            self.assertEqual(len({page[name] for page in pages if name in page}), 1, name)

    def test_the_glyph_on_most_screens_chooses_its_slot_first(self):
        pages = self.slots(TWELVE + screen("one", names("ab")) + screen("two", names("b")))
        self.assertEqual(pages, [{"{b}": "0", "{a}": "1"}, {"{b}": "0"}])

    def test_a_letter_that_shares_its_dots_with_a_glyph_is_never_approximated(self):
        dots = self.cgram("preview", "--text", "ź", "-f", "dots").out.splitlines()[:8]
        twin = "glyph twin\n" + "".join(line[:5] + "\n" for line in dots)
        text = TWELVE + twin + screen("s", "ź{twin}" + names("abcdefgh"))
        self.assertIn("needs 9 custom glyphs", self.run_on(text, "check", "--approximate", status=1).err)

    def test_each_row_of_a_choice_is_tried_even_if_all_have_as_many_glyphs(self):
        text = TWELVE + 'field pick choice\n"{a}"\n"{i}"\n' + screen("s", names("abcdefgh") + "{pick}")
        self.assertIn("needs 9 custom glyphs with pick=1", self.run_on(text, status=1).err)

    def test_screens_that_fit_together_share_no_slot(self):
        one, two = self.slots(TWELVE + screen("1", names("abc")) + screen("2", names("def")))
        self.assertFalse(set(one.values()) & set(two.values()))

    def test_a_pin_holds_even_for_dots_that_the_rom_has(self):
        text = "glyph t slot=5\n#####\n" + "..#..\n" * 6 + glyph("a", 1) + screen("s", "{a}{t}")
        self.assertEqual(self.slots(text), [{"{a}": "0", "{t}": "5"}])

    def test_a_pinned_glyph_is_loaded_unless_the_screen_needs_its_slot(self):
        text = glyph("p", 31, "slot=0") + TWELVE
        self.assertIn("1 of 8 slots: 0={p}(not shown) 1={a}", self.run_on(text + screen("s", "{a}")).out)
        full = self.run_on(text + screen("s", names("abcdefgh")))
        self.assertIn("warning: screen \"s\" needs slot 0 for {h}, so the pinned {p}", full.err)

    def test_a_twin_of_a_pinned_glyph_uses_its_slot(self):
        text = glyph("p", 3, "slot=6") + glyph("twin", 3)
        self.assertEqual(self.slots(text + screen("s", "{twin}") + screen("t", "{twin}{p}")),
                         [{"{twin}": "6"}] * 2)

    def test_two_glyphs_may_share_a_pin_but_not_on_one_screen(self):
        text = glyph("a", 1, "slot=2") + glyph("b", 2, "slot=2")
        self.assertEqual(self.slots(text), [{"{a}": "2"}, {"{b}": "2"}])
        error = self.run_on(text + screen("s", "{a}{b}"), status=1).err
        self.assertIn("shows both {a} and {b}, which are pinned to slot 2", error)

    def test_a_raw_code_shows_the_glyph_pinned_there(self):
        dots = self.run_on(glyph("a", 9, "slot=1") + screen("s", "{0x09}"), "preview", "-f", "dots")
        self.assertEqual((dots.out[:5], dots.err), (".#..#", ""))

    def test_without_screens_glyphs_take_slots_in_file_order_even_twins(self):
        pages = self.slots(glyph("twin", 0) + TWELVE)
        self.assertEqual(list(pages[0].items()), [(f"{{{n}}}", str(i)) for i, n in enumerate(["twin", *"abcdefg"])])
        self.assertEqual(len(pages[1]), 5)
        self.assertIn("page 1 of 2", self.cgram("preview", "t.cgram").err)
        self.assertEqual(self.cgram("preview", "t.cgram", "--screen", "2", "-f", "dots").out[:5], "..###")

    def test_each_half_of_a_40x4_has_its_own_slots(self):
        text = "panel 40x4\n" + TWELVE
        self.assertEqual(list(map(len, self.slots(text + screen("s", names("abcdefgh"), "", names("ijkl"))))), [8, 4])
        self.assertIn("in its lower half", self.run_on(text + screen("s", "", "", names("abcdefghi")), status=1).err)

    def test_a_ninth_slot_lists_what_competes_and_the_cheapest_way_out(self):
        text = glyph("bell", 1) + glyph("lock", 2) + screen("settings", "ąęłńśżź{bell}{lock}", "ąęłńśż")
        self.assertEqual(
            self.run_on(text, status=1).err,
            't.cgram:20:8: error: screen "settings" needs 9 custom glyphs, but the display holds 8\n'
            "t.cgram:20:8: note: they are ą ę ł ń ś ż ź {bell} {lock}; --approximate shows ź as z\n"
            "t.cgram:20:8: note: it fits on a module with ROM us2066-b\n",
        )
        allowed = self.cgram("check", "t.cgram", "--approximate")
        self.assertEqual(allowed.err, "t.cgram:21:8: warning: ź is shown as z\n")
        self.assertIn("8 of 8", allowed.out)

    def test_other_ways_out(self):
        for text, way in [
            (TWELVE + "field v hbar\n" + screen("s", names("abcde"), "{v}"), "{v} (4 slots); give {v} fewer steps="),
            (TWELVE + screen("s", names("abcdefghi"), names("abcdeghi")), "do without {f}, or split"),
            (TWELVE + screen("s", names("abcdefg") + "{pair}", names("abcdefg")) + "glyph pair size=2x1\n" + "##.## #.#.#\n" * 8,
             "do without {g}, or split"),
            ("glyph w size=9x1\n" + "".join(".." * i + "#" + "." * (44 - 2 * i) + "\n" for i in range(7)) + "#...# .#..# ..#.# ...## #..#. #.#.. ##... ##..# #..##\n",
             "make 1 more of its cells alike"),
        ]:
            self.assertIn(way, self.run_on(text, status=1).err)

    def test_something_tall_covers_spaces_or_its_own_name(self):
        shown = [
            self.run_on(TOWER + screen("s", "a{tower}b", below), "preview", "-f", "dots").out
            for below in ["c  d", "c{tower}d"]
        ]
        self.assertEqual(shown[0], shown[1])
        self.assertEqual(shown[0].splitlines()[9][6:23], "#.... ..... ....#")
        self.assertIn("1 of 8", self.cgram("check", "t.cgram").out)

    def test_what_does_not_fit_is_reported(self):
        for text, message in [
            (screen("s", "12345678901234567"), "3:18: error: this row takes 17 cells, but the panel has 16"),
            (screen("s", "123456789012345ガ"), "3:17: error: this row takes 17 cells"),
            (screen("s", "a", "b", "c"), '5:2: error: screen "s" has a row 3'),
            (TOWER + screen("s", "{tower}", " x"), "21:3: error: {tower} from the row above covers"),
            (TOWER + screen("s", "{tower}", " {tower}"), "21:3: error: {tower} from the row above covers"),
            (TOWER + screen("s", "", "{tower}"), "21:2: error: {tower} is 2 rows high"),
            ("panel 8x1\n" + TOWER, '3:7: error: glyph "tower" is 2x2 cells'),
            ("screen s cursor=17,1\n", "2:8: error: the cursor at 17,1 is outside"),
            ("cell 5x11\n", "2:6: error: cell 5x11 needs a one-line panel such as 16x1-linear"),
            ("panel lh1610a\ncell 5x11\n", "3:6: error: cell 5x11 needs a one-line panel"),
            ("panel 8x1\ncell 5x11\nglyph a slot=4\n" + "#####\n" * 11, "4:7: error: slot=4 makes"),
            (glyph("a", 1, "char=é") + glyph("b", 2, "char=e\u0301"), '11:7: error: glyphs "a" and "b" both stand for é'),
        ]:
            self.assertIn("t.cgram:" + message, self.run_on(text, status=1).err)

    def test_check_tells_of_every_screen_and_preview_of_its_own(self):
        text = screen("good", "a") + screen("bad", "漢") + screen("worse", "{x}" * 30)
        error = self.run_on(text, status=1).err
        self.assertIn("漢", error)
        self.assertIn("11 more errors", error)
        self.assertEqual(self.cgram("preview", "t.cgram", "--screen", "good").err, "")
        self.assertIn("good bad worse", self.cgram("preview", "t.cgram", "--screen", "x", status=1).err)


if __name__ == "__main__":
    unittest.main()
