"""Random calls on random documents. running.Checker has the properties.

SEEDS=FIRST,LAST tries further documents."""

import os
import unittest

import scripts
from documents import FEATURES, Document
from running import Case

FIRST, LAST = map(int, os.environ.get("SEEDS", "0,1").split(","))


class Properties(Case):
    def each_document(self, panel, features=FEATURES, rom="a00"):
        for seed in range(FIRST, LAST + 1):
            document = Document(seed, panel, features, rom)
            self.export(document.files())
            self.build()
            yield seed, document

    def try_panel(self, panel, **options):
        stand_ins = 0
        for seed, document in self.each_document(panel, **options):
            for update, start in (scripts.whole, 0), (scripts.in_parts, 0), (scripts.interrupted, 0), (scripts.mixed, 2**32 - 9000):
                with self.subTest(seed=seed, update=update.__name__):
                    stand_ins += self.check(document, scripts.script(document, 120, update, start)).stand_ins
        return stand_ins

    def test_16x2(self):
        self.assertGreater(self.try_panel("16x2"), 0, "no letter was short of a slot")

    def test_a_clock_in_big_digits(self):
        document = Document(4)
        self.assertTrue(any(getattr(thing, "colon", 0) and thing.height for *_, thing in document.screens[5].things))
        self.export(document.files())
        self.build()
        self.check(document, scripts.script(document, 300, scripts.whole))

    def test_20x4_with_the_european_rom(self):
        self.try_panel("20x4", rom="a02")

    def test_16x4(self):
        self.try_panel("16x4")

    def test_two_controllers(self):
        self.try_panel("40x4")

    def test_one_row_wired_as_two(self):
        self.try_panel("16x1-split")

    def test_5x11_cells(self):
        self.try_panel("16x1-linear")

    def test_four_line_mode(self):
        self.try_panel("us2066-20x4")

    def test_each_feature_with_the_others_left_out(self):
        """The runtime leaves out code, and narrows its types, by what a file uses."""
        alone = [[feature] for feature in FEATURES if feature not in ("scroll", "wrap")]
        boxes = [[box, feature] for box in ("text", "choice") for feature in ("scroll", "wrap", "language")]
        for features in [[], *alone, *boxes]:
            with self.subTest(features):
                document = Document(FIRST, "16x2", features)
                self.export(document.files())
                self.build()
                self.check(document, scripts.script(document, 200, scripts.mixed, 2**32 - 20000))


if __name__ == "__main__":
    unittest.main()
