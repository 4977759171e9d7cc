"""The .po reader against gettext's own programs."""

import gettext
import json
import random
import unittest

from harness import BUILD, SOURCE, Case

SAMPLE = (SOURCE / "tests/fuzz/corpus/catalog/czech.po").read_text(encoding="utf-8")


def header(charset="UTF-8"):
    return f'msgid ""\nmsgstr "Content-Type: text/plain; charset={charset}\\n"\n\n'


class Reading(Case):
    def print_catalog(self, content, **options):
        self.write("x.po", content)
        return self.run_program(BUILD / "tests/bin/print_catalog", "x.po", **options)

    def ours(self, content):
        result = self.print_catalog(content)
        self.assertEqual(result.err, "")
        entries = map(json.loads, result.stdout.splitlines())
        return {(context, id): text for context, id, text, *_ in entries}

    def msgfmt(self, content):
        self.run_program("msgfmt", "-o", "x.mo", self.write("for-msgfmt.po", content))
        with open(self.folder / "x.mo", "rb") as compiled:
            catalog = gettext.GNUTranslations(compiled)._catalog
        messages = {}
        for key, text in catalog.items():
            key, form = key if isinstance(key, tuple) else (key, 0)
            context, separator, id = key.rpartition("\x04")
            if key and form == 0:
                messages[context if separator else None, id] = text
        return messages


class SameAsGettext(Reading):
    def assert_same(self, content):
        expected = self.msgfmt(content)
        self.assertTrue(expected)
        self.assertEqual(self.ours(content), expected)
        return expected

    def test_every_kind_of_entry(self):
        self.assertEqual(
            self.assert_same(SAMPLE),
            {
                (None, "Settings"): "Nastavení",
                (None, "Open"): "Otevřít",
                ("door", "Open"): "Otevřeno",
                (None, "The nozzle is too cold to load"): "Tryska je příliš studená",
                (None, 'Press "OK"'): "Stiskni \"OK\"\t\\\n.",
                (None, "file"): "soubor",
                (None, "Back"): "Zpět",
                (None, "Fan #1"): "Větrák #1",
            },
        )

    def test_as_msgcat_rewrites_it(self):
        self.write("in.po", SAMPLE)
        for flags in ("--width=20", "--no-wrap", "--indent", "--strict", "--escape", "--sort-output"):
            with self.subTest(flags):
                self.assert_same(self.run_program("msgcat", flags, "in.po").stdout)

    def test_after_msgmerge_only_unchanged_messages_are_used(self):
        self.write("old.po", SAMPLE)
        self.write("new.pot", header() + "".join(f'msgid "{id}"\nmsgstr ""\n\n' for id in ("Setting", "Back", "Zzz")))
        merged = self.run_program("msgmerge", "--previous", "old.po", "new.pot").out
        self.assertIn('#, fuzzy\n#| msgid "Settings"', merged)
        self.assertIn('#~ msgid "Open"', merged)
        self.assertEqual(self.assert_same(merged), {(None, "Back"): "Zpět"})

    def test_the_header_names_the_encoding(self):
        words = {
            "ISO-8859-1": "Größe",
            "ISO-8859-2": "Příliš",
            "ISO-8859-7": "Ρυθμίσεις",
            "CP1250": "Źródło",
            "CP1251": "Выключить",
            "ISO-8859-8": "שלום",
            "KOI8-R": "Выключить",
            "EUC-JP": "表示",
            # In these three, a character's second byte is a backslash.
            "SHIFT_JIS": "表示ソ",
            "BIG5": "功能",
            "GBK": "診",
        }
        for charset, word in words.items():
            with self.subTest(charset):
                file = header(charset) + f'msgid "a"\nmsgstr "{word}\\t"\n'
                self.assertEqual(self.assert_same(file.encode(charset)), {(None, "a"): word + "\t"})

    def test_escapes_are_bytes_of_that_encoding(self):
        for charset, escapes in (("UTF-8", r"\303\251"), ("UTF-8", r'\xc3" "\xA9'), ("ISO-8859-1", r"\351")):
            with self.subTest(escapes):
                file = header(charset) + f'msgid "a"\nmsgstr "{escapes}"\n'
                self.assertEqual(self.assert_same(file), {(None, "a"): "é"})

    def test_the_header_may_be_fuzzy_split_or_late(self):
        entry = 'msgid "a"\nmsgstr "ř"\n'
        split = '#, fuzzy\nmsgid ""\nmsgstr ""\n"Content-Type: text/plain; char"\n"set=ISO-88"\n"59-2\\n"\n'
        for file in (split + entry, entry + split):
            self.assertEqual(self.assert_same(file.encode("ISO-8859-2")), {(None, "a"): "ř"})

    def test_free_layout(self):
        self.assert_same(
            header() + 'domain "x"\nmsgid"a"msgstr"b\\\nc"msgid "d" msgid_plural "e" msgstr [ 0 ]\n\n"f" # g\n'
            '#,c-format,fuzzy\nmsgid "h"\nmsgstr "i"\n# fuzzy\n#, not-fuzzy\nmsgid "j"\nmsgstr "k"'
        )

    def test_random_catalogs(self):
        chance = random.Random(1)
        pieces = [*"abc #~,%'žЖ€😀", "msgid", *r"\" \\ \t \a \b \f \v \r \101 \61a \x41z".split(), '"\n"', '" "']

        def string():
            return '"' + "".join(chance.choices(pieces, k=chance.randrange(6))) + '"'

        file = header()
        for number in range(2000):
            lines = [f"msgctxt {string()}"] * chance.randrange(2) + [f'msgid "{number}:" {string()}']
            if chance.random() < 0.2:
                lines += [f"msgid_plural {string()}"] + [f"msgstr[{form}] {string()}" for form in range(3)]
            else:
                lines += [f"msgstr {string()}"]
            entry = "\n".join(lines)
            if chance.random() < 0.2:
                entry = "#~ " + entry.replace("\n", "\n#~ ")
            file += chance.choice(["", "\n", "#, fuzzy\n", '# "\n', "#: a.c:1\n", "#, no-wrap\n"]) + entry + "\n"
        self.assertGreater(len(self.assert_same(file)), 900)


class AsPeopleSaveIt(Reading):
    def test_line_ends_and_marks_change_neither_text_nor_places(self):
        expected = self.print_catalog(SAMPLE).out
        self.assertIn('"Nastavení", 14, 1]', expected)
        forms = {
            "BOM": SAMPLE.encode("utf-8-sig"),
            "CRLF": SAMPLE.replace("\n", "\r\n"),
            "CR": SAMPLE.replace("\n", "\r"),
            "UTF-16": SAMPLE.replace("\n", "\r\n").encode("utf-16"),
            "no last line end": SAMPLE.rstrip(),
            "Ctrl-Z": SAMPLE + "\x1a",
            "trailing blanks": SAMPLE.replace("\n", " \t\n"),
            "the template's charset": SAMPLE.replace("UTF-8", "CHARSET"),
            "lower case": SAMPLE.replace("UTF-8", "utf8"),
            "a comment in Latin-1": SAMPLE.encode().replace(b"Czech", b"Cz\xe9ch"),
            "joined to itself": SAMPLE + "\ufeff" + SAMPLE,
        }
        for name, content in forms.items():
            with self.subTest(name):
                result = self.print_catalog(content)
                self.assertEqual((result.out, result.err), (expected, ""))

    def test_a_file_without_a_header_is_utf8(self):
        self.assertEqual(self.ours('msgid "a"\nmsgstr "ř"'), {(None, "a"): "ř"})

    def test_a_last_letter_that_could_take_an_accent_is_kept(self):
        file = header("CP1258").encode() + b'msgid "a"\nmsgstr "b\\341"'
        self.assertEqual(self.ours(file), {(None, "a"): "bá"})

    def test_utf8_under_an_old_header_gets_a_warning(self):
        result = self.print_catalog(header("CP1250") + 'msgid "a"\nmsgstr "ř"')
        self.assertIn('"ř"', result.out)
        self.assertIn("x.po:2:1: warning: the header says charset=CP1250, but the file is UTF-8", result.err)


class Errors(Reading):
    def assert_error(self, content, start):
        result = self.print_catalog(content, status=1)
        self.assertEqual(result.err[: len(start)], start)
        self.assertEqual(result.err.count("\n"), 1)

    def test_what_msgfmt_refuses_is_refused_with_its_place(self):
        cases = {
            'msgid "a"\nmsgstr "b\n': "5:8: error: this string has no closing quote",
            'msgid "a"\nmsgstr "ž\\q"': "5:10: error: this backslash starts no escape",
            'msgid "a"\nmsgstr "b\\': "5:10: error: this backslash starts no escape",
            'msgid "a"\nmsgstr "say "hi""': '5:14: error: expected msgid, but found: hi""; inside a string, write',
            'msgid "a"\nmsgstr “b”': "5:8: error: a string in a .po file needs straight double quotes",
            'msgid "a"\nmsgstr b': "5:8: error: expected a string in double quotes, but found: b",
            'msgid "a"\n': "5:1: error: the file ends where msgstr should follow",
            'msgid "a"\nmsgid "b"\nmsgstr "c"': "5:1: error: expected msgstr, but found: msgid",
            'msgstr "a"': "4:1: error: expected msgid",
            'msgid "a"\nmsgstr[0] "b"': "5:1: error: a numbered msgstr needs a msgid_plural",
            'msgid "a"\nmsgid_plural "b"\nmsgstr "c"': "6:7: error: expected msgstr[0]",
            'msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[2] "d"': "7:7: error: expected msgstr[1]",
            'msgid "a"\nmsgstr "b"\nmsgid "a"\nmsgstr "c"': '7:1: error: "a" has another translation in line 5',
            'msgid "a"\n<<<<<<< HEAD\nmsgstr "b"\n=======\nmsgstr "c"\n>>>>>>> x': "5:1: error: this line marks a merge",
            'msgid "a"\nmsgstr "b"\n>>>>>>> x': "6:1: error: this line marks a merge conflict",
        }
        for body, error in cases.items():
            with self.subTest(body):
                self.assert_error(header() + body, "x.po:" + error)
                self.run_program("msgfmt", "-o", "x.mo", "x.po", status=1)

    def test_an_escape_is_one_byte_and_not_zero(self):
        for escape in (r"\0", r"\400", r"\x100", r"\xffffffffffff"):
            self.assert_error(f'msgid "a"\nmsgstr "{escape}"', "x.po:2:9: error: an escape stands for one byte")

    def test_a_conflict_that_msgcat_left(self):
        for name in "bc":
            self.write(f"{name}.po", header() + f'msgid "a"\nmsgstr "{name}"\n')
        joined = self.run_program("msgcat", "b.po", "c.po").out
        self.assertEqual(self.ours(joined), {})
        self.assertIn("merge conflict", self.print_catalog(joined.replace("#, fuzzy", ""), status=1).err)

    def test_bytes_that_do_not_match_the_header(self):
        entry = b'msgid "a"\nmsgstr "\x98\xe1"'
        for charset in ("UTF-8", "CP1251"):
            self.assert_error(header(charset).encode() + entry, f"x.po:5:8: error: this string is not valid {charset}")

    def test_an_unknown_charset(self):
        for charset in ("KLINGON", "UCS-2", "CP1251//IGNORE", "x" * 50):
            self.assert_error(header(charset), "x.po:2:1: error: cannot read the header's charset")

    def test_files_of_another_kind(self):
        self.msgfmt(SAMPLE)
        self.assert_error((self.folder / "x.mo").read_bytes(), "x.po: error: this is a compiled .mo file")
        self.assert_error(b"\x89PNG\0\0\0\r", "x.po: error: this is not text")
        self.assert_error(b"\n" * (16 << 20) + b"\n", "x.po: error: the text is larger than the limit of 16 MiB")


if __name__ == "__main__":
    unittest.main()
