"""Screens with more rows than the panel."""

import random
import unittest

from reading import Case, screen

ITEMS = [" One", " Two", " Three", " Four", " Five", " Six"]


def window(rows, selected, height):
    """What shows after moving down from the first row."""
    top = max(0, selected - height + 1)
    return [(">" if number == selected else " ") + rows[number][1:] for number in range(top, top + height)]


class Showing(Case):
    def test_the_first_row_is_selected_at_first(self):
        self.given(screen("screen s list", *ITEMS))
        self.assert_shows([">One", " Two"])

    def test_the_selected_row_is_always_in_sight(self):
        for panel, height in (("16x1", 1), ("16x2", 2), ("20x4", 4), ("40x4", 4)):
            self.given(screen("screen s list", *ITEMS), panel)
            for selected in range(len(ITEMS)):
                self.assert_shows(window(ITEMS, selected, height), "--select", selected)

    def test_a_list_may_be_shorter_than_the_panel(self):
        self.given(screen("screen s list", *ITEMS[:2]), "20x4")
        self.assert_shows([" One", ">Two"], "--select", 1)

    def test_a_list_may_have_more_than_256_rows(self):
        rows = [f" Row {number}" for number in range(300)]
        self.given(screen("screen s list", *rows))
        self.assert_shows([" Row 256", ">Row 257"], "--select", 257)

    def test_the_marker_may_be_any_character_or_glyph(self):
        for marker, shown in (("*", "*"), ("→", "→"), ("▶", "▶"), ('"{status.bell}"', "🔔")):
            self.given(screen(f"screen s list marker={marker}", *ITEMS))
            self.assert_shows([" One", shown + "Two"], "--select", 1)

    def test_fields_move_with_their_rows(self):
        fields = "field temp number digits=3\nfield name text length=5\nfield bar hbar length=2 steps=1\n"
        fields += screen("field sound choice", "Off", "{status.bell}")
        self.given(fields + screen("screen s list", " A {temp}", " B {sound}", " C {name}", " D {bar}"))
        values = ("--set", "temp=215", "--set", "sound=1", "--set", "name=Píseň", "--set", "bar=100")
        self.assert_shows([">A 215", " B 🔔"], *values)
        self.assert_shows([" B 🔔", ">C Píseň"], *values, "--select", 2)
        self.assert_shows([" C Píseň", ">D ██"], *values, "--select", 3)

    def test_translations_leave_the_markers_cell_free(self):
        self.given(screen("screen s list", *ITEMS), translations={"Two": "x" * 15, "Three": "Tři"})
        self.assert_shows([" " + "x" * 15, ">Tři"], "--select", 2)
        self.given(screen("screen s list", *ITEMS), translations={"Two": "x" * 16})
        self.assertRegex(self.check(), r"(?m)^cs.po:5:\d+: error: ")

    def test_a_row_that_happens_to_be_centred_stays_at_the_left(self):
        self.given(screen("screen s list", " Factory values", *ITEMS), translations={"Factory values": "Reset"})
        self.assert_shows([">Reset", " One"])


class Problems(Case):
    def test_a_screen_that_is_no_list_cannot_have_more_rows(self):
        self.given(screen("screen s", *ITEMS))
        self.assertRegex(self.check(), r"error: .*\blist\b")

    def test_nothing_in_a_list_is_taller_than_a_row(self):
        self.given("field n big digits=1\n" + screen("screen s list", " {n}", "", *ITEMS))
        self.assertRegex(self.check(), r"t.cgram:5:\d+: error: ")

    def test_a_fault_far_down_has_its_own_line(self):
        self.given(screen("screen s list", *ITEMS * 50, " {nothing}"))
        self.assertIn("t.cgram:304:3: error: ", self.check())

    def test_a_row_that_is_not_there_cannot_be_selected(self):
        self.given(screen("screen s list", *ITEMS))
        self.assertNotEqual(self.cgram("preview", "t.cgram", "--select", 6, status=None).returncode, 0)


class Slots(Case):
    LETTERS = "áčďéěíňóřšťúůýžąęłńśźż"

    def test_only_rows_that_show_together_share_the_slots(self):
        rows = [" " + self.LETTERS[at : at + 4] for at in range(0, 20, 4)]
        self.given(screen("screen s list", *rows))
        self.assertEqual(self.check(status=0), "")
        for selected in range(len(rows)):
            self.assert_shows(window(rows, selected, 2), "--select", selected)

    def test_one_window_too_many_is_found_and_its_letters_are_named(self):
        self.given(screen("screen s list", " a", " áčďé", " b", " ěíňóř", " šťúů"))
        error = self.check()
        self.assertIn("needs 9 custom glyphs", error)
        self.assertIn("ě í ň ó ř š ť ú ů", error)

    def test_a_drawn_marker_takes_a_slot(self):
        self.given(screen("screen s list marker=▶", " a", " áčďé", " ěíňó"))
        self.assertIn("needs 9 custom glyphs", self.check())

    def test_a_drawn_marker_takes_a_slot_in_the_lower_half_of_a_40x4_too(self):
        self.given(screen("screen s list marker=▶", " a", " b", " áčďé", " ěíňó"), "40x4")
        self.assertIn("needs 9 custom glyphs in its lower half", self.check())

    def test_the_worst_row_of_each_choice_counts(self):
        choices = screen("field a choice", "x", "áčďé", "ěíňó") + screen("field b choice", "řšťú", "y")
        self.given(choices + screen("screen s list", " ů", " {a}", " {b}", " ý"))
        self.assertEqual(self.check(status=0), "")
        self.assert_shows([" ěíňó", ">řšťú"], "--select", 2, "--set", "a=2")
        self.given(choices + screen("screen s list", " ů", " {a}", " {b}ý"))
        self.assertIn("needs 9 custom glyphs", self.check())

    def test_a_row_passes_through_both_halves_of_a_40x4(self):
        rows = [" áčďéěíňó", " a", " řšťúůýžą", " a", " ęłńśźżáč", " a"]
        self.given(screen("screen s list", *rows), "40x4")
        for selected in range(len(rows)):
            self.assert_shows(window(rows, selected, 4), "--select", selected)
        self.given(screen("screen s list", " a", " áčďéě", " íňóř", " a", " a"), "40x4")
        self.assertIn("needs 9 custom glyphs", self.check())

    def test_a_random_list_passes_if_and_only_if_every_window_fits(self):
        chance = random.Random(1)
        verdicts = set()
        for _ in range(40):
            rows = [" " + "".join(chance.choices(self.LETTERS, k=chance.randint(1, 3))) for _ in range(8)]
            fits = all(len(set("".join(rows[top : top + 4])) - {" "}) <= 8 for top in range(5))
            verdicts.add(fits)
            with self.subTest(rows):
                sources = [f" R{number}" for number in range(8)]
                translations = {source[1:]: row[1:] for source, row in zip(sources, rows)}
                self.given(screen("screen s list", *sources), "20x4", translations)
                self.check(status=int(not fits))
                if fits:
                    selected = chance.randrange(8)
                    self.assert_shows(window(rows, selected, 4), "--select", selected)
        self.assertEqual(verdicts, {False, True})


if __name__ == "__main__":
    unittest.main()
