import re
import unittest

from harness import CGRAM, SOURCE, Case


class Usage(Case):
    def commands(self):
        return re.findall(r"^  ([a-z]+) +[A-Z]", self.cgram("--help").out, re.M)

    def flags(self, command):
        return re.findall(r"^  ... (--[a-z0-9-]+)", self.cgram(command, "--help").out, re.M)

    def test_wrong_usage_exits_with_2_and_says_why(self):
        for arguments, reason in [
            ([], "a command is missing"),
            (["exprot"], 'no command "exprot"'),
            (["export"], "FILE is missing"),
            (["encode"], "TEXT is missing"),
            (["encode", "two", "words"], "one argument too many"),
            (["export", "a", "--pref", "x"], '"--pref" is not a flag'),
            (["export", "a", "-o"], '"-o" needs a value'),
            (["export", "a", "--player=yes"], "takes no value"),
            (["export", "a", "-fdoc"], 'no format "doc"'),
            (["export", "a", "--check"], "--check needs -o"),
            (["export", "a", "-o", "b", "--depfile", "b"], "the same file"),
            (["export", "a", "-o", "b", "--source", "./b"], "the same file"),
            (["export", "a", "--source", "b"], "--source needs -o"),
            (["export", "a", "--view", "--at", "0"], "the firmware sets the state"),
            (["preview", "a", "--language", "cs", "--language", "de"], "give one --language"),
            (["preview", "a", "--at", "-1"], "from 0 to 4294967295"),
            (["preview", "a", "--select", "1.5"], "whole number"),
            (["upload", "--values"], "--values needs a FILE"),
            (["upload", "a", "--values", "--stream"], "neither --values"),
            (["export", "a", "--font-size", "big"], "--font-size takes a number"),
            (["preview", "a", "-o", "b", "--scale=2.5"], "whole number"),
            (["preview", "a", "-f", "c"], "not a picture"),
            (["preview", "--text", "a", "--screen", "b"], "cannot go with"),
            (["rom", "a00", "-f", "c"], "-f takes chart"),
            (["rom", "a00", "--cell", "1"], "--cell takes"),
            (["list", "things"], 'no list "things"'),
        ]:
            result = self.cgram(*arguments, status=2)
            self.assertIn(reason, result.err)
            self.assertEqual(result.out, "")

    def test_a_failure_exits_with_1(self):
        self.assertIn("no.cgram: error: cannot read: No such", self.cgram("export", "no.cgram", status=1).err)
        self.assertIn("Is a directory", self.cgram("check", ".", status=1).err)
        self.assertIn("no panel", self.cgram("preview", "--text", "a", "--panel", "x", status=1).err)

    def test_text_may_start_with_a_dash(self):
        self.assertEqual(self.cgram("encode", "-5°").out, "2d 35 df\n")
        self.assertEqual(self.cgram("encode", "--", "-h").out, "2d 68\n")
        self.assertIn("#####", self.cgram("preview", "--text", "--help", "-f", "dots").out)

    def test_each_listed_name_is_taken_by_its_flag(self):
        for kind, flag in [("panels", "--panel"), ("roms", "--rom"), ("colors", "--colors")]:
            lines = self.cgram("list", kind).out.splitlines()
            self.assertGreater(len(lines), 4)
            for line in lines:
                self.cgram("check", "--text", "a", flag, line.split()[0])
        for kind, name in [("formats", "hex"), ("packs", "weather"), ("importers", "cgram"), ("wirings", "--i2c")]:
            self.assertIn(name, self.cgram("list", kind).out.split())

    def test_the_rom_chart_has_each_character_in_its_place(self):
        row = next(line for line in self.cgram("rom", "a02").out.splitlines() if line.startswith("4_"))
        self.assertEqual("".join(row.split()[1:]), "@ABCDEFGHIJKLMNO")

    def test_the_man_page_formats_and_has_every_command_and_flag(self):
        page = self.run_program("man", "--warnings", "--nh", "-l", SOURCE / "docs/man/cgram.1")
        self.assertEqual(page.err, "")
        self.assertGreaterEqual(len(self.commands()), 9)
        for command in self.commands():
            self.assertIn(f"cgram {command}", page.out)
            for flag in self.flags(command):
                self.assertRegex(page.out, flag + r"\b")

    def complete(self, *words):
        script = 'source "$1"; shift; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _cgram; echo "${COMPREPLY[@]}"'
        return self.run_program("bash", "-c", script, "-", SOURCE / "data/completion/cgram", CGRAM, *words).out.split()

    def test_completion(self):
        self.assertEqual(self.complete("ex"), ["export"])
        self.assertEqual(self.complete("export", "--dep"), ["--depfile"])
        self.assertEqual(self.complete("export", "-f", "he"), ["hex"])
        self.assertEqual(self.complete("preview", "--rom", "cy"), ["cyrillic"])
        self.assertEqual(self.complete("list", "pan"), ["panels"])
        self.assertEqual(self.complete("export", "some"), [])
        self.assertEqual(self.complete("import", "--ink", ""), ["dark", "light"])

    def test_completion_takes_names_from_the_file(self):
        self.write("a.cgram", "cgram 1\r\nlanguage cs cs.po\r\nfield temp number\r\n Screen domů\r\nscreen $HOME\r\n")
        for flag, words in [("--screen", ["domů"]), ("--language", ["source", "cs"]), ("--set", ["temp="])]:
            self.assertEqual(self.complete("preview", "a.cgram", flag, ""), words)


if __name__ == "__main__":
    unittest.main()
