"""One layout in several languages."""

import unicodedata
import unittest

from reading import Case, po, screen

TEMP = "field temp number digits=3 value=215\n"


class Messages(Case):
    def translate(self, row, translations, **more):
        self.given(TEMP + screen("screen s", row), translations=translations, **more)

    def test_the_files_own_text_shows_unless_a_language_is_asked_for(self):
        self.translate("Sound", {"Sound": "Zvuk"})
        self.assert_shows(["Zvuk"])
        self.language = []
        self.assert_shows(["Sound"])
        self.assert_shows(["Sound"], "--language", "source")

    def test_a_tag_may_be_typed_in_any_case_and_with_a_hyphen(self):
        self.translate("Sound", {"Sound": "Som"}, tag="pt_BR")
        self.language = ["--language", "PT-br"]
        self.assert_shows(["Som"])

    def test_an_unknown_language_gets_the_list(self):
        self.translate("Sound", {})
        error = self.cgram("preview", "t.cgram", "--language", "fr", status=None)
        self.assertNotEqual(error.returncode, 0)
        self.assertRegex(error.err, r'"fr".*\bcs\b')

    def test_fields_and_glyphs_keep_their_columns(self):
        self.translate("Nozzle  {temp} {status.bell} On", {"Nozzle": "Hrot", "On": "Z"})
        self.assert_shows(["Hrot    215 🔔  Z"])

    def test_two_spaces_part_messages_and_one_does_not(self):
        self.translate("Fan on   Up", {"Fan on": "Větrák", "Fan": "x", "on": "x", "Up": "Nahoru"})
        self.assert_shows(["Větrák   Nahoru"])

    def test_text_without_a_letter_is_no_message(self):
        self.translate("12:30  ->  Go", {"12:30": "x", "->": "x", "Go": "Jeď"})
        self.assert_shows(["12:30  ->  Jeď"])

    def test_a_centred_message_stays_centred(self):
        for translation, row in (("Ok", "       Ok"), ("Dokončeno OK", "  Dokončeno OK"), ("x" * 16, "x" * 16)):
            self.translate("      Done", {"Done": translation})
            self.assert_shows([row])

    def test_a_message_that_cannot_be_centred_exactly_keeps_its_side(self):
        for indent in 5, 6:
            self.translate(" " * indent + "Ready", {"Ready": "Hotovo!"})
            self.assert_shows([" " * (indent - 1) + "Hotovo!"])

    def test_a_message_at_the_right_edge_stays_there(self):
        self.translate("{temp}         Back", {"Back": "Zurückgehen"})
        self.assert_shows(["215  Zurückgehen"])

    def test_a_message_that_fills_its_row_stays_at_the_left(self):
        self.translate("Factory settings", {"Factory settings": "Reset"})
        self.assert_shows(["Reset"])

    def test_a_translation_is_taken_literally(self):
        self.translate("Heat", {"Heat": r"{temp} \"{{\\"})
        self.assert_shows(['{temp} "{{\\'])

    def test_a_doubled_brace_is_one_brace_in_the_msgid(self):
        self.translate("Set {{x}", {"Set {x}": "Zadej"})
        self.assert_shows(["Zadej"])

    def test_decomposed_letters_take_one_cell(self):
        self.translate("Song {temp}", {"Song": unicodedata.normalize("NFD", "Píseň")})
        self.assert_shows(["Píseň215"])

    def test_a_context_gives_one_screen_its_own_translation(self):
        body = screen("screen door", "Open") + screen("screen file", "Open")
        self.given(body, translations={"Open": "Otevřít", ("door", "Open"): "Otevřeno"})
        self.assert_shows(["Otevřeno"], "--screen", "door")
        self.assert_shows(["Otevřít"], "--screen", "file")

    def test_hebrew_alone_on_its_row_runs_from_the_right_edge(self):
        self.translate("Menu", {"Menu": "תפריט"}, tag="he")
        self.assert_shows(["תפריט"[::-1].rjust(16)])

    def test_hebrew_beside_a_field_leaves_it_in_its_columns(self):
        self.translate("Heat         {temp}", {"Heat": "חום"}, tag="he")
        (row, _) = self.shown()
        self.assertEqual((row.split(), row.index("215")), (["חום"[::-1], "215"], 13))

    def test_the_po_file_is_found_from_the_files_folder(self):
        self.write("ui/lang/cs.po", po({"Sound": "Zvuk"}))
        self.write("ui/t.cgram", "cgram 1\nlanguage cs lang/cs.po\n" + screen("screen s", "Sound"))
        translated = self.cgram("preview", "ui/t.cgram", "--language", "cs", "-f", "dots")
        self.assertEqual(translated.out, self.cgram("preview", "--text", "Zvuk", "-f", "dots").out)


class Choices(Case):
    def choice(self, options, row, translations):
        body = screen(f"field mode choice {options}", "Off", "{status.bell} Heating") + TEMP + screen("screen s", row)
        self.given(body, translations=translations)

    def test_each_row_is_translated(self):
        self.choice("", "{mode}", {"Off": "Vypnuto", "Heating": "Topí"})
        self.assert_shows(["Vypnuto"])
        self.assert_shows(["🔔 Topí"], "--set", "mode=1")

    def test_its_name_is_its_context(self):
        self.choice("", "{mode} Off", {"Off": "Vyp", ("mode", "Off"): "Stojí"})
        self.assert_shows(["Stojí     Vyp"])

    def test_it_grows_into_the_blanks_after_it_and_no_further(self):
        self.choice("", "{mode}    {temp}", {"Off": "x" * 13, "Heating": "Topí"})
        self.assert_shows(["x" * 13 + "215"])
        self.choice("", "{mode}    {temp}", {"Off": "x" * 14, "Heating": "Topí"})
        self.assertRegex(self.check(), r"(?m)^cs.po:5:\d+: error: .*14.*13")

    def test_on_several_screens_it_has_the_smallest_of_its_rooms(self):
        wide, narrow = screen("screen wide", "{mode}"), screen("screen narrow", "{mode}  {temp}")
        for screens in wide + narrow, narrow + wide:
            self.given(screen("field mode choice", "Off") + TEMP + screens, translations={"Off": "Vypnuto"})
            self.assertIn("has room for 5", self.check())

    def test_a_given_length_holds(self):
        self.choice("length=9", "{mode}", {"Off": "x" * 10, "Heating": "Topí"})
        self.assertRegex(self.check(), r"(?m)^cs.po:5:\d+: error: ")

    def test_it_keeps_its_alignment(self):
        self.choice("length=10 align=right", "{mode}", {"Off": "Vypnuto"})
        self.assert_shows(["   Vypnuto"])

    def errors(self, translation):
        body = screen("field fault choice length=16 rows=2", "Too cold") + screen("screen s", "{fault}")
        self.given(body, translations={"Too cold": translation})

    def test_a_box_of_several_rows_wraps_at_words(self):
        self.errors("Tryska je ještě moc studená")
        self.assert_shows(["Tryska je ještě", "moc studená"])

    def test_a_translator_can_break_the_line(self):
        self.errors(r"Tryska\nje studená")
        self.assert_shows(["Tryska", "je studená"])

    def test_what_wraps_out_of_the_box_is_an_error(self):
        self.errors("Trysková hlavice nedosáhla teploty")
        self.assertRegex(self.check(), r"(?m)^cs.po:5:\d+: error: ")


class Capitals(Case):
    def assert_capitals(self, tag, translation, shown):
        self.given(screen("screen s", "Text"), translations={"Text": translation}, tag=tag, options="capitals")
        self.assert_shows([shown])

    def test_russian(self):
        self.assert_capitals("ru", "Выключить", "ВЫКЛЮЧИТЬ")

    def test_greek_loses_its_tonos_and_keeps_its_dialytika(self):
        self.assert_capitals("el", "Έξοδος ρυθμίσεις", "ΕΞΟΔΟΣ ΡΥΘΜΙΣΕΙΣ")
        self.assert_capitals("el", "προϊόν πρωτεΐνη", "ΠΡΟΪΟΝ ΠΡΩΤΕΪΝΗ")

    def test_other_languages_keep_their_accents(self):
        self.assert_capitals("cs", "Příliš", "PŘÍLIŠ")

    def test_german_sharp_s_becomes_two_letters(self):
        self.assert_capitals("de", "Größe", "GRÖSSE")

    def test_turkish_keeps_the_dot_of_its_i(self):
        self.assert_capitals("tr", "Dil ısı", "DİL ISI")

    def test_the_micro_sign_does_not_become_an_m(self):
        self.assert_capitals("ru", "Ток µA", "ТОК µA")


class Problems(Case):
    RUSSIAN = {"Turn off": "Выключить", "Cooling": "Нагрев стола"}

    def two_rows(self, translations, **more):
        self.given(screen("screen s", "Turn off", "Cooling"), translations=translations, **more)

    def test_a_whole_translation_has_none(self):
        self.two_rows({"Turn off": "Vypnout", "Cooling": "Chlazení", "Unused": "x" * 99})
        self.assertEqual(self.check(status=0), "")

    def test_an_untranslated_message_keeps_its_text_and_only_check_warns(self):
        self.two_rows({"Turn off": "Vypnout", "Cooling": ""})
        self.assert_shows(["Vypnout", "Cooling"])
        self.assertRegex(self.check(status=0), r'warning: (?=.*\bcs\b).*"Cooling"')
        self.assertEqual(self.cgram("export", "t.cgram", "--view").err, "")

    def test_a_message_may_fill_its_room_and_no_more(self):
        body = TEMP + screen("screen s", "Fan", "Nozzle    {temp}")
        self.given(body, translations={"Fan": "x" * 16, "Nozzle": "x" * 10})
        self.assert_shows(["x" * 16, "x" * 10 + "215"])
        self.given(body, translations={"Fan": "x" * 17, "Nozzle": "x" * 11})
        errors = self.check()
        self.assertRegex(errors, r"(?m)^cs.po:5:\d+: error: .*17.*16")
        self.assertRegex(errors, r"(?m)^cs.po:9:\d+: error: .*11.*10")

    def test_two_messages_that_grow_into_each_other(self):
        self.given(screen("screen s", "Yes           No"), translations={"Yes": "x" * 9, "No": "y" * 9})
        self.assertRegex(self.check(), r"(?m)^cs.po:(5|9):\d+: error: ")

    def test_a_letter_that_cannot_be_drawn_is_reported_in_the_po_file(self):
        self.two_rows({"Turn off": "Vypnout", "Cooling": "漢"})
        self.assertRegex(self.check(), r"(?m)^cs.po:9:\d+: error: 漢")

    def test_a_line_break_where_nothing_wraps(self):
        self.two_rows({"Turn off": r"Vy\npnout", "Cooling": "x"})
        self.assertRegex(self.check(), r"(?m)^cs.po:5:\d+: error: ")

    def test_a_faulty_language_stops_only_what_holds_it(self):
        self.two_rows({"Turn off": "x" * 17})
        self.cgram("preview", "t.cgram")
        self.cgram("export", "t.cgram", "--view", "--language", "source")
        self.assertEqual(self.cgram("export", "t.cgram", "--view", status=1).out, "")

    def test_every_language_is_checked_and_the_files_own_fault_is_told_once(self):
        self.write("de.po", po({"Fan": "y" * 17}))
        self.given("language de de.po\n" + screen("screen s", "Fan", "{nothing}"), translations={"Fan": "x" * 17})
        errors = self.check()
        self.assertEqual([errors.count(text) for text in ("cs.po:5:", "de.po:5:", "t.cgram:7:")], [1, 1, 1], errors)

    def test_a_missing_or_faulty_po_file(self):
        self.two_rows({})
        self.write("cs.po", 'msgid "a')
        self.assertIn("cs.po:1:7: error: ", self.check())
        (self.folder / "cs.po").unlink()
        self.assertRegex(self.check(), r"t.cgram:3:\d+: error: there is no file cs.po")

    def test_a_ninth_slot_is_reported_in_the_po_file_with_the_ways_out(self):
        self.two_rows(self.RUSSIAN, tag="ru")
        error = self.check()
        self.assertRegex(error, r"(?m)^ru.po:(5|9):\d+: error: .*needs 10 custom glyphs")
        self.assertRegex(error, r"note: .*\bcyrillic\b")
        self.assertNotRegex(error, r"\b(a02|western)\b")
        self.assertRegex(error, r"note: .*\bcapitals\b")

    def test_each_way_out_works(self):
        self.two_rows(self.RUSSIAN, tag="ru")
        self.assertEqual(self.check("--rom", "cyrillic", status=0), "")
        self.two_rows(self.RUSSIAN, tag="ru", options="capitals")
        self.assertEqual(self.check(status=0), "")

    def test_capitals_are_not_offered_where_they_would_not_do(self):
        self.two_rows({"Turn off": "Выключить", "Cooling": "Журнал файлов"}, tag="ru")
        self.assertNotIn("capitals", self.check())

    def test_approximate_gives_up_the_letters_that_have_a_capital_on_the_rom(self):
        self.two_rows({"Turn off": "Выключить", "Cooling": "Нагрев воды"}, tag="ru")
        self.assert_shows(["ВыКлючиТь", "НагреВ Воды"], "--approximate")

    def test_each_half_of_a_40x4_has_its_own_slots_in_every_language(self):
        body = screen("screen s", "One", "Two", "Three")
        self.given(body, "40x4", {"One": "áčďéěíňó", "Two": "a", "Three": "řšťúůýžľ"})
        self.assert_shows(["áčďéěíňó", "a", "řšťúůýžľ"])
        self.given(body, "40x4", {"One": "áčďéěíňó", "Two": "ř", "Three": "a"})
        self.assertIn("upper half", self.check())


if __name__ == "__main__":
    unittest.main()
