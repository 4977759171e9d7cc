"""A screen that fitted in the first release still fits: no redrawing may cost a slot."""

import unittest

import drawings
import harness

ROMS = ("a00", "a00-hd44780u", "a02", "western", "cyrillic", "any")


def recorded(kind, rom):
    """The lists of characters and icons in released-slots.txt."""
    for line in drawings.lines(harness.SOURCE / "tests/fonts/released-slots.txt"):
        head, items = line.split(": ", 1)
        if head.split()[0] == kind and {rom, "all"} & set(head.split()):
            yield items.split(" ")


class ReleasedScreens(harness.Case):
    def assert_fit(self, rom, groups, free_slots, *flags):
        """Each group is a screen, on which glyphs of the file take all the other slots."""
        taken = range(8 - free_slots)
        text = "cgram 1\npanel 40x2\n"
        text += "".join(f"glyph g{n}\n" + "#.##.\n" * 7 + harness.dot_row(n) + "\n" for n in taken)
        filler = "".join(f"{{g{n}}}" for n in taken)
        for number, group in enumerate(groups):
            row = "".join(group) if group != ["{"] else "{{"
            text += f'screen s{number}\n"{filler}"\n"{row}"\n'
        self.assertGreater(len(groups), 10)
        result = self.cgram("check", self.write("t.cgram", text), "--rom", rom, *flags, status=None)
        notes = [line for line in result.err.splitlines() if ": warning: " not in line]
        self.assertEqual((result.returncode, notes), (0, []), rom)

    def test_what_took_no_slot_takes_none(self):
        for rom in ROMS:
            self.assert_fit(rom, [[item] for items in recorded("no-slot", rom) for item in items], 0)

    def test_what_shared_a_slot_still_does(self):
        for rom in ROMS:
            self.assert_fit(rom, list(recorded("one-slot", rom)), 1)

    def test_what_could_be_approximated_still_can(self):
        """That includes each letter that has been drawn since, which then took no slot."""
        for rom in ROMS:
            (never,) = recorded("no-stand-in", rom)
            groups = [[name] for name in drawings.font(False) if name not in never]
            self.assert_fit(rom, groups, 0, "--approximate")


if __name__ == "__main__":
    unittest.main()
