"""--set, --select, --at and --language. The expected dots are those of the same text, typed out."""

import os
import unittest

from harness import Case

MENU = """cgram 1
language cs lang/cs.po
language de lang/de.po
glyph blink
frame 100ms
""" + "#.#.#\n" * 8 + "frame 100ms\n" + ".#.#.\n" * 8 + "glyph second\n" + ".#.#.\n" * 8 + """
field temp number digits=3 decimals=1
field title text length=8
field mode choice
"Off"
"Heating"

screen home
"{title} {temp}"
"{mode}"

screen settings list
" Sound"
" Network"
" About"

screen busy
"{blink}"
"""


def catalog(**translations):
    header = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n'
    return header + "".join(f'\nmsgid "{text}"\nmsgstr "{other}"\n' for text, other in translations.items())


CZECH = catalog(Off="Vypnuto", Heating="Topení", Sound="Zvuk", Network="Síť", About="O nás")
GERMAN = catalog(Off="Aus", Heating="Heizen", Sound="Ton", Network="Netz", About="Über")


class Menu(Case):
    def setUp(self):
        super().setUp()
        self.write("art/menu.cgram", MENU)
        self.write("art/lang/cs.po", CZECH)
        self.write("art/lang/de.po", GERMAN)

    def export(self, *flags, **options):
        return self.cgram("export", "art/menu.cgram", *flags, **options)


class State(Menu):
    def assert_shows(self, flags, *rows):
        typed = [word for row in rows for word in ("--text", row)]
        for command in [["preview", "-f", "dots"], ["preview"], ["upload", "-f", "dots"], ["export", "-f", "dots"],
                        ["export", "-f", "png"], ["export", "-f", "terminal"]]:
            result = self.cgram(*command, "art/menu.cgram", *flags)
            self.assertEqual(result.stdout, self.cgram(*command, "art/menu.cgram", *typed).stdout, command)
            self.assertEqual(result.err, "")

    def test_set_fills_fields_and_the_last_value_counts(self):
        flags = ["--set", "temp=1", "--set", "title=a={ř}", "--set=mode=1", "--set", "temp=-15"]
        self.assert_shows(flags, "a={{ř}    -1.5", "Heating")

    def test_select_scrolls_a_list(self):
        self.assert_shows(["--screen", "settings", "--select", "0"], ">Sound", " Network")
        self.assert_shows(["--screen", "settings", "--select", "2"], " Network", ">About")

    def test_at_picks_an_animations_frame(self):
        self.assert_shows(["--screen", "busy", "--at", "150"], "{second}")
        self.assert_shows(["--screen", "busy", "--at", "4294967200"], "{blink}")

    def test_language_translates_screens_and_choices(self):
        self.assert_shows(["--language", "cs", "--set", "mode=1"], "          0.0", "Topení")
        self.assert_shows(["--language", "DE", "--screen", "settings", "--select", "2"], " Netz", ">Über")

    def test_a_wrong_state_is_an_error_and_nothing_is_written(self):
        for flags, reason in [
            (["--set", "tmep=1"], "tmep"),
            (["--set", "temp"], "NAME=VALUE"),
            (["--set", "temp=warm"], "warm"),
            (["--select", "0"], '"home" is not one'),
            (["--screen", "settings", "--select", "3"], "from 0 to 2"),
            (["--screen", "none", "--at", "1"], '"none"'),
            (["--language", "fr"], "cs"),
        ]:
            for command in "preview", "upload", "export":
                result = self.cgram(command, "art/menu.cgram", "-f", "dots", *flags, status=1)
                self.assertIn(reason, result.err)
                self.assertEqual((result.err.count("error"), result.out), (1, ""))

    def test_a_format_that_cannot_hold_a_state_refuses_it(self):
        for name in "c", "json", "bdf", "pot":
            self.export("-f", name, "--set", "temp=1", status=1)


class Builds(Menu):
    def test_language_narrows_a_view(self):
        def languages(*flags):
            header = self.export("--view", *flags).out
            return [tag for tag in ("cs", "de") if f"menu_language_{tag}" in header]

        self.assertEqual(languages(), ["cs", "de"])
        self.assertEqual(languages("--language", "de"), ["de"])
        self.assertEqual(languages("--language", "de", "--language", "cs", "--language", "de"), ["cs", "de"])

    def test_the_depfile_names_the_po_files_that_count(self):
        def depfile(*flags):
            self.export("--view", "-o", "menu.h", "--depfile", "menu.d", *flags)
            return (self.folder / "menu.d").read_text().splitlines()

        self.assertEqual(depfile(), ["menu.h: art/menu.cgram art/lang/cs.po art/lang/de.po", "art/lang/cs.po:", "art/lang/de.po:"])
        self.assertEqual(depfile("--language", "de", "--source", "menu.c"),
                         ["menu.h menu.c: art/menu.cgram art/lang/de.po", "art/lang/de.po:"])

    def test_no_output_overwrites_a_po_file(self):
        po = "art/lang/de.po"
        for command, *flags in [
            ["export", "-f", "pot", "-o", po],
            ["export", "--view", "--language", "cs", "-o", po],
            ["export", "--view", "-o", "menu.h", "--depfile", "menu.d", "--source", po],
            ["export", "-o", "menu.h", "--depfile", po],
            ["preview", "-o", po],
            ["check", "-o", po],
            ["import", "-o", po],
            ["upload", "--trace", po],
        ]:
            self.assertIn("also an input", self.cgram(command, "art/menu.cgram", *flags, status=1).err)
        self.assertEqual((self.folder / po).read_text(), GERMAN)
        self.assertEqual(os.listdir(self.folder), ["art"])

    def test_check_covers_both_files_of_a_split_header(self):
        flags = ["--view", "-o", "menu.h", "--source", "menu.c"]
        self.export(*flags)
        self.export(*flags, "--check")
        self.write("menu.c", "stale")
        self.assertIn("menu.c: error: this file is stale", self.export(*flags, "--check", status=1).err)

    def test_a_split_header_stays_whole_if_its_source_cannot_be_written(self):
        header = self.write("menu.h", "old")
        self.export("--view", "-o", header, "--source", "nowhere/menu.c", status=1)
        self.assertEqual(header.read_text(), "old")

    def test_check_lists_only_the_slots_that_it_counts(self):
        text = 'cgram 1\nfield t text length=2 value="ř"\nscreen s\n"ł{t}"\n'
        self.assertRegex(self.cgram("check", "-", input=text).out, r"^screen s: 1 of 8 slots: \d=ł\n$")

    def test_check_reports_every_language_or_the_one_given(self):
        self.write("art/lang/de.po", GERMAN.replace("Netz", "Netzwerkeinstellungen"))
        self.assertRegex(self.cgram("check", "art/menu.cgram", status=1).err, r"art/lang/de.po:\d+(:\d+)?: error")
        self.assertIn("ť", self.cgram("check", "art/menu.cgram", "--language", "cs").out)
        self.cgram("check", "art/menu.cgram", "--language", "de", status=1)


if __name__ == "__main__":
    unittest.main()
