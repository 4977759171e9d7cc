"""What each release promised. A later release may add to the product, but must pass these checks.

Each folder is frozen. version-1 is the first release, and release-2 is what the second added.

    *.cgram       files as the release saved them; NAME.txt has the glyphs and the first screen's dots
    types.txt     public structs and enums
    symbols.txt   public functions
    names.txt     commands, flags and built-in names
    header.txt    names in the header of everything.cgram
    clashes.txt   a file whose names clash with generated ones; clashes-*.txt has the results
    program.c     a program that uses the library; CMake builds and runs it

The tests of SecondRelease describe the further files in release-2.
"""

import json
import os
import re
import shlex
import shutil
import sys
import unittest

from harness import BUILD, CGRAM, SOURCE, Case

sys.path.insert(0, str(SOURCE / "tests/exporters/source"))
from boards import Sketches  # noqa: E402

HERE = SOURCE / "tests/compatibility"
INCLUDE = SOURCE / "libcgram/include"


def public_types(preprocessed):
    """Each struct and enum on one line, with its macros expanded."""
    types = re.findall(r"\b(?:struct|enum) cgram_\w+ \{[^}]*\}", preprocessed)
    return [" ".join(text.split()) for text in types]


def with_keys_of(frozen, value):
    """The JSON value without the keys that a later release has added."""
    if isinstance(frozen, dict) and isinstance(value, dict):
        return {key: with_keys_of(frozen[key], value[key]) for key in value if key in frozen}
    if isinstance(frozen, list) and isinstance(value, list) and len(frozen) == len(value):
        return list(map(with_keys_of, frozen, value))
    return value


def without_slot_numbers(json_text):
    """A later planner may put a glyph into another slot."""
    document = json.loads(json_text)
    for page in document["pages"]:
        page["slots"] = sorted(filter(None, page["slots"]))
        page["codes"] = [[code if code >= 8 else "slot" for code in row] for row in page["codes"]]
    return document


class Release:
    """The checks of every release. Each runs in a copy of the folder `frozen`."""

    frozen: str
    header_flags: list[str]

    def setUp(self):
        super().setUp()
        shutil.copytree(HERE / self.frozen, self.folder, dirs_exist_ok=True)

    def text(self, name):
        return (HERE / self.frozen / name).read_text()

    def files(self, pattern):
        found = sorted((HERE / self.frozen).glob(pattern))
        self.assertGreaterEqual(len(found), 2)
        return found

    def assert_none_lost(self, name, present):
        frozen = set(self.text(name).splitlines())
        self.assertTrue(frozen, name)
        self.assertEqual(frozen - set(present), set(), name)

    def identifiers(self, *export_arguments):
        code = self.cgram("export", *export_arguments).out
        return re.findall(r"\w+", re.sub(r"(?s)/\*.*?\*/", "", code))

    def built_in_names(self):
        names = set()
        for command in re.findall(r"^  ([a-z]+) +[A-Z]", self.cgram("--help").out, re.M):
            flags = re.findall(r"(?<= )(-[a-z](?=,)|--[a-z0-9-]+)", self.cgram(command, "--help").out)
            names |= {f"{command} {flag}" for flag in flags}
        for kind in re.findall(r"^  ([a-z]+)$", self.cgram("list", "--help").out, re.M):
            for line in self.cgram("list", kind).out.splitlines():
                name = f"{kind} {line.split()[0]}"
                names.add(name)
                if kind == "wirings":
                    names |= {f"{name} {pair}" for pair in line.split()[-1].split(",")}
                if kind == "roms":
                    names |= {f"{name} {chip}" for chip in line.rpartition("(")[2].rstrip(")").split()}
        for pack in (SOURCE / "fonts/packs").glob("*.cgram"):
            names |= {f"{pack.stem}.{name}" for name in re.findall(r"^glyph (\S+)", pack.read_text(), re.M)}
        return names

    def test_its_files_give_the_same_glyphs_and_dots_and_save_unchanged(self):
        for file in self.files("*.cgram"):
            shown = self.cgram("export", file.name, "-f", "hex").out
            shown += self.cgram("preview", file.name, "-f", "dots").out
            self.assertEqual(shown, self.text(f"{file.stem}.txt"), file.name)
            self.assertEqual(self.cgram("import", file.name, "-o", "saved.cgram").out, "")
            self.assertEqual((self.folder / "saved.cgram").read_text(), file.read_text())
            (self.folder / "saved.cgram").unlink()

    def test_the_library_exports_its_symbols_and_only_what_its_headers_declare(self):
        listing = self.run_program("nm", "-D", "--defined-only", "--just-symbols", BUILD / "lib/libcgram.so.1")
        # Instrumented builds add some of their own.
        exported = {name for name in listing.out.split() if not re.match("_|mangle_path", name)}
        headers = "".join(path.read_text() for path in (INCLUDE / "cgram").iterdir())
        self.assertEqual(exported, set(re.findall(r"\b(cgram_\w+)\(", headers)))
        self.assert_none_lost("symbols.txt", exported)

    def test_its_structs_keep_their_members_and_its_enums_their_values(self):
        types = public_types(self.run_program("gcc", "-E", "-P", f"-I{INCLUDE}", INCLUDE / "cgram/cgram.h").out)
        for frozen in self.text("types.txt").splitlines():
            # An enum may gain values at its end.
            start = frozen.rstrip(", }") + "," if frozen.startswith("enum") else frozen
            self.assertTrue(any(text.startswith(start) for text in types), frozen)

    def test_its_commands_flags_and_built_in_names_remain(self):
        self.assert_none_lost("names.txt", self.built_in_names())

    def test_the_names_in_its_generated_header_remain(self):
        self.assert_none_lost("header.txt", self.identifiers("everything.cgram", *self.header_flags, "--prefix", "p"))

    def test_glyphs_whose_names_clash_keep_their_identifiers(self):
        """Generated names that are newer than the release get the suffix, and not the glyphs."""
        names = self.text("clashes-names.txt").split()
        for runtime in "--player", "--view":
            header = self.cgram("export", "clashes.txt", runtime, "--prefix", "p").out
            self.assertEqual(re.findall(r"^static const uint8_t (p_\w+)\[8\] =", header, re.M), names)
            self.write("main.c", header + f"int main(void) {{ return {' + '.join(n + '[0]' for n in names)}; }}")
            self.run_program("gcc", "-Wall", "-Werror", "main.c")


class FirstRelease(Release, Case):
    frozen = "version-1"
    header_flags = ["--player"]

    def test_a_newer_file_is_refused_whole_by_its_version(self):
        newer = self.text("everything.cgram").replace("cgram 1", "cgram 2")
        for name in ["new.cgram", "new.txt"]:
            self.write(name, newer)
            result = self.cgram("export", name, status=1)
            self.assertIn("version 2, which is newer", result.err)
            self.assertEqual(result.out, "")


class SecondRelease(Release, Case):
    """CMake also builds and runs firmware.c, through the folder's own CMakeLists.txt."""

    frozen = "release-2"
    header_flags = ["--view"]

    def test_its_calls_print_the_same(self):
        """In calls.txt, "$" starts a call and "<" a line of its input. The other lines are its output."""
        calls = re.findall(r"(?m)^\$ cgram (.*)\n((?:<.*\n)*)((?:(?!\$).*\n)+)", self.text("calls.txt"))
        self.assertEqual(len(calls), self.text("calls.txt").count("$"))
        for arguments, lines, output in calls:
            with self.subTest(arguments):
                if lines:
                    # How many pictures come before the last depends on timing. So only the end
                    # counts, and the call does not go through self.cgram(), which Windows repeats.
                    result = self.run_program(CGRAM, *shlex.split(arguments), input=re.sub(r"(?m)^< ?", "", lines))
                    self.assertEqual(result.out[-len(output) :], output)
                else:
                    self.assertEqual(self.cgram(*shlex.split(arguments)).out, output)

    def test_its_json_is_still_written_and_read(self):
        for file in self.files("*.json"):
            frozen = without_slot_numbers(file.read_text())
            for source in f"{file.stem}.cgram", file.name:
                written = without_slot_numbers(self.cgram("export", source, "-f", "json").out)
                self.assertEqual(with_keys_of(frozen, written), frozen, source)

    def test_its_messages_remain_so_that_po_files_still_match(self):
        self.assert_none_lost("messages.txt", self.cgram("export", "everything.cgram", "-f", "pot").out.splitlines())

    def test_its_functions_keep_their_types_and_its_macros_remain(self):
        """A compiler refuses a second declaration that differs. Both files cover the first release too."""
        self.run_program("gcc", "-fsyntax-only", f"-I{INCLUDE}", "-x", "c", "declarations.txt")
        defined = self.run_program("gcc", "-E", "-dM", f"-I{INCLUDE}", INCLUDE / "cgram/cgram.h").out
        self.assert_none_lost("macros.txt", re.findall(r"(?m)^#define (\w+)", defined))

    def test_generated_names_that_clash_keep_their_suffix(self):
        self.assert_none_lost("clashes-header.txt", self.identifiers("clashes.txt", "--view", "--prefix", "p"))
        self.assert_none_lost("clashes-snippet.txt", self.identifiers("clashes.txt", "-f", "snippet"))

    def test_its_buses_keep_their_keys(self):
        """The error names the first unknown key, and comes before any device is opened."""
        for line in self.text("bus-keys.txt").splitlines():
            bus, *keys = line.split()
            spec = ",".join(f"{key}=1" for key in [*keys, "no-such-key"])
            result = self.cgram("upload", "everything.cgram", bus, spec, status=None)
            self.assertIn('"no-such-key"', result.err, bus)

    def test_it_sends_the_requests_that_its_far_end_of_ssh_understands(self):
        """calls.txt has the other direction: the release's requests, sent to today's `cgram serve`."""
        # Logs the far end's command and its requests, and answers as the release does.
        ssh = self.write("bin/ssh", '#!/bin/sh\nfor command; do :; done\necho "$command" >sent\n'
                                    'echo "cgram-serve 1"\nwhile read -r line; do echo "$line" >>sent; echo ok; done\n')
        ssh.chmod(0o755)
        self.cgram("upload", "ssh.txt", "--firmata", "dev=COM1,arduino", "--slow", "1.5", "--ssh", "far.invalid",
                   env={"PATH": f"{ssh.parent}:{os.environ['PATH']}"})
        self.assertEqual((self.folder / "sent").read_text(), self.text("ssh-requests.txt"))


class SecondReleaseOnArduino(Sketches):
    def test_its_sketch_shows_the_same_dots(self):
        frozen = HERE / SecondRelease.frozen
        self.source = frozen / "everything.cgram"
        self.cgram("export", self.source, "-f", "arduino", "--view", "--prefix", "menu", "-o", "menu.h")
        self.build((frozen / "sketch.ino").read_text())
        self.assertEqual("--\n".join(self.pictures_at(190, 400)), (frozen / "sketch.txt").read_text())


if __name__ == "__main__":
    unittest.main()
