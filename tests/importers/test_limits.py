"""Input past a limit is refused by name, in little memory. tests/bench/import_limits.py times it."""

import unittest

from import_case import Case
from large_files import cap_memory
from oversized import OVERSIZED


class Limits(Case):
    def test_each_is_refused_by_name(self):
        for name, make, limit in OVERSIZED:
            with self.subTest(name):
                path = self.write(name, make())
                self.assertIn(limit, self.cgram("import", name, status=1, preexec_fn=cap_memory).err)
                path.unlink()

    def test_a_file_with_the_largest_number_of_glyphs_is_read(self):
        self.write("a.c", "byte same[] = {4, 14, 14, 14, 31, 0, 4, 0};\n" * 65536)
        self.assertIn("took 65536 glyphs", self.cgram("import", "a.c", preexec_fn=cap_memory).err)


if __name__ == "__main__":
    unittest.main()
