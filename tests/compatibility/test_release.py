"""What a release promised. Each folder is frozen: add to it, but change nothing in it."""

import re
import unittest

from harness import BUILD, SOURCE, Case

FROZEN = SOURCE / "tests/compatibility/version-1"


def frozen_words(name):
    return set((FROZEN / name).read_text().splitlines())


def public_types(preprocessed):
    """Each struct and enum on one line, with its macros expanded."""
    types = re.findall(r"\b(?:struct|enum) cgram_\w+ \{[^}]*\}", preprocessed)
    return [" ".join(text.split()) for text in types]


class Release(Case):
    def test_its_files_give_the_same_glyphs_and_dots_and_save_unchanged(self):
        files = sorted(FROZEN.glob("*.cgram"))
        self.assertGreaterEqual(len(files), 3)
        for file in files:
            shown = self.cgram("export", file, "-f", "hex").out + self.cgram("preview", file, "-f", "dots").out
            self.assertEqual(shown, file.with_suffix(".txt").read_text(), file.name)
            self.assertEqual(self.cgram("import", file, "-o", FROZEN.name).out, "")
            saved = re.sub(r"(?m)^rom .*/", "rom ./", (self.folder / FROZEN.name).read_text())
            self.assertEqual(saved, file.read_text())

    def test_a_newer_file_is_refused_whole_by_its_version(self):
        newer = (FROZEN / "everything.cgram").read_text().replace("cgram 1", "cgram 2")
        for name in ["new.cgram", "new.txt"]:
            self.write(name, newer)
            result = self.cgram("export", name, status=1)
            self.assertIn("version 2, which is newer", result.err)
            self.assertEqual(result.out, "")

    def test_the_library_exports_its_symbols_and_only_what_its_headers_declare(self):
        listing = self.run_program("nm", "-D", "--defined-only", "--just-symbols", BUILD / "lib/libcgram.so.1")
        # Instrumented builds add some of their own.
        exported = {name for name in listing.out.split() if not re.match("_|mangle_path", name)}
        headers = "".join(path.read_text() for path in (SOURCE / "libcgram/include/cgram").iterdir())
        self.assertEqual(exported, set(re.findall(r"\b(cgram_\w+)\(", headers)))
        self.assertEqual(frozen_words("symbols.txt") - exported, set())

    def test_its_structs_keep_their_members_and_its_enums_their_values(self):
        include = SOURCE / "libcgram/include"
        types = public_types(self.run_program("gcc", "-E", "-P", f"-I{include}", include / "cgram/cgram.h").out)
        for frozen in frozen_words("types.txt"):
            # An enum may gain values at its end.
            start = frozen.rstrip(", }") + "," if frozen.startswith("enum") else frozen
            self.assertTrue(any(text.startswith(start) for text in types), frozen)

    def test_names_that_had_to_give_way_keep_their_suffix(self):
        """Names that are newer than the release give way themselves."""
        names = (FROZEN / "clashes-names.txt").read_text().split()
        for runtime in "--player", "--view":
            header = self.cgram("export", FROZEN / "clashes.txt", runtime, "--prefix", "p").out
            self.assertEqual(re.findall(r"^static const uint8_t (p_\w+)\[8\] =", header, re.M), names)
            self.write("main.c", header + f"int main(void) {{ return {' + '.join(n + '[0]' for n in names)}; }}")
            self.run_program("gcc", "-Wall", "-Werror", "main.c")

    def test_its_commands_flags_and_built_in_names_remain(self):
        self.assertEqual(frozen_words("names.txt") - self.names(), set())

    def names(self):
        names = set()
        for command in re.findall(r"^  ([a-z]+) +[A-Z]", self.cgram("--help").out, re.M):
            flags = re.findall(r"(?<= )(-[a-z](?=,)|--[a-z0-9-]+)", self.cgram(command, "--help").out)
            names |= {f"{command} {flag}" for flag in flags}
        for kind in re.findall(r"^  ([a-z]+)$", self.cgram("list", "--help").out, re.M):
            names |= {f"{kind} {line.split()[0]}" for line in self.cgram("list", kind).out.splitlines()}
        for pack in (SOURCE / "fonts/packs").glob("*.cgram"):
            names |= {f"{pack.stem}.{name}" for name in re.findall(r"^glyph (\S+)", pack.read_text(), re.M)}
        return names

    def test_the_names_in_its_generated_header_remain(self):
        header = self.cgram("export", FROZEN / "everything.cgram", "--player", "--prefix", "p").out
        self.assertEqual(frozen_words("header.txt") - set(re.findall(r"\bp_\w+", header)), set())


if __name__ == "__main__":
    unittest.main()
