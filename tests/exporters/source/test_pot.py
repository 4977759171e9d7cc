"""The template for translators, as gettext's own programs take it."""

import os
import re
import unittest

from harness import CGRAM, SOURCE, Case

MENU = r"""cgram 1
panel 20x4

field temp number digits=3

field mode choice
"Off"
"Heating"

field fault choice length=20 rows=2
"The nozzle is too cold"

screen home
"Nozzle    {temp}"
"Mode  {mode}"
"100% "hot" C:\n"
"12:30  ---"

screen settings list
" Nozzle"
" Café {{1}"
" Sound"
" Network"
" Back"

screen alarm
"{fault}"
"""
MESSAGES = ["Nozzle", "Mode", r'100% "hot" C:\n', "Café {1}", "Sound", "Network", "Back"]
MESSAGES += ["Off", "Heating", "The nozzle is too cold"]


class Template(Case):
    def export(self, *flags, text=MENU, name="menu.cgram"):
        result = self.cgram("export", self.write(name, text), "-f", "pot", *flags)
        self.write("menu.pot", result.stdout)
        return result

    def messages(self):
        listing = self.run_program("msgexec", "-i", "menu.pot", "sh", "-c", 'printenv MSGEXEC_MSGID').out
        return listing.splitlines()[1:]

    def comments(self, template, message):
        (entry,) = [entry for entry in template.split("\n\n") if f'msgid "{message}"' in entry]
        return entry.splitlines()[:-2]

    def start_czech(self):
        self.run_program("msginit", "--no-translator", "-i", "menu.pot", "-l", "cs.UTF-8", "-o", "cs.po")

    def translate(self, message, translation):
        text = (self.folder / "cs.po").read_text()
        self.write("cs.po", text.replace(f'msgid "{message}"\nmsgstr ""', f'msgid "{message}"\nmsgstr "{translation}"'))

    def test_gettext_reads_each_message_once_in_the_order_of_the_screens(self):
        self.assertEqual(self.export().err, "")
        self.assertEqual(self.messages(), MESSAGES)
        self.run_program("msgfmt", "--check", "-o", "menu.mo", "menu.pot")

    def test_a_message_has_its_least_room_and_every_place(self):
        self.assertEqual(
            self.comments(self.export().out, "Nozzle"),
            [
                "#. Room: 10 cells",
                "#. In screen home, row 1",
                "#. In screen settings, row 1, where it has 19 cells",
                "#: menu.cgram:14",
                "#: menu.cgram:20",
                "#, max-length:10",
            ],
        )

    def test_a_box_that_wraps_gives_its_rows(self):
        comments = self.comments(self.export().out, "The nozzle is too cold")
        self.assertEqual(comments[:2], ["#. Room: 2 rows of 20 cells", "#. In choice fault, row 1"])
        # Two full rows, and the space at which the text wraps.
        self.assertEqual(comments[-1], "#, max-length:41")

    def test_the_room_is_what_check_allows(self):
        template = self.export().out
        self.write("menu.cgram", MENU.replace("panel 20x4", "panel 20x4\nlanguage cs cs.po"))
        for message in ("Nozzle", "Mode", "Sound", "Heating"):
            room = int(re.search(r"Room: (\d+) cells", self.comments(template, message)[0])[1])
            for excess in (0, 1):
                self.write("cs.po", template)
                self.translate(message, "x" * (room + excess))
                self.cgram("check", "menu.cgram", status=excess)

    def test_from_msginit_to_the_glass_and_through_msgmerge(self):
        self.export()
        self.start_czech()
        self.translate("Sound", "Zvuk")
        self.translate("Network", "Síť")
        changed = MENU.replace("Network", "Networks").replace("panel 20x4", "panel 20x4\nlanguage cs cs.po")
        self.export(text=changed)
        self.run_program("msgmerge", "-U", "cs.po", "menu.pot")
        self.assertIn("Síť", (self.folder / "cs.po").read_text())

        preview = ("--screen", "settings", "-f", "dots")
        self.write("expected.cgram", changed.replace("Sound", "Zvuk"))
        self.assertEqual(
            self.cgram("preview", "menu.cgram", "--language", "cs", *preview).out,
            self.cgram("preview", "expected.cgram", *preview).out,
        )

    def test_a_language_needs_no_file_yet(self):
        self.export(text=MENU.replace("panel 20x4", "panel 20x4\nlanguage cs missing.po"))
        self.assertEqual(self.messages(), MESSAGES)

    def test_one_screen_brings_its_choices(self):
        self.export("--screen", "home")
        self.assertEqual(self.messages(), [*MESSAGES[:3], "Off", "Heating"])

    def test_the_files_name_stays_a_name(self):
        template = self.export(name='folder/a"\\\nmsgid.cgram').out
        self.assertEqual(self.messages(), MESSAGES)
        self.assertNotIn("folder", template)

    def test_a_file_without_text_gets_a_warning(self):
        self.assertIn("warning: there is no text to translate", self.export(text="cgram 1\n").err)
        self.assertEqual(self.messages(), [])

    def test_a_faulty_screen_gives_no_template(self):
        result = self.cgram("export", self.write("t.cgram", MENU + '""\n"{nothing}"\n'), "-f", "pot", status=1)
        self.assertEqual(result.out, "")

    def test_the_manuals_steps(self):
        page = (SOURCE / "docs/languages.md").read_text()
        screens, start, entries, language, use, update, *_ = re.findall(r"^```\w+\n(.*?)^```", page, re.M | re.S)
        path = {"PATH": f"{CGRAM.parent}:{os.environ['PATH']}"}
        self.write("oven.cgram", screens)
        self.run_program("sh", "-ec", start, env=path)
        started = (self.folder / "cs.po").read_text()
        self.assertIn(re.sub(r'msgstr ".*"', 'msgstr ""', entries), re.sub(r"(?m)^#[:,].*\n", "", started))

        self.write("cs.po", started.split("\n\n")[0] + "\n\n" + entries)
        self.write("oven.cgram", screens.replace("16x2\n", "16x2\n" + language))
        self.assertNotIn("warning", self.run_program("sh", "-ec", update + use, env=path).err)
        self.assertIn("oven_language_cs", (self.folder / "oven.h").read_text())


if __name__ == "__main__":
    unittest.main()
