"""Code out of the real window: the snippet, the other formats, and files."""

import driver
from driver import BELL, BELL_ROWS

HEART = [(1, 1), (0, 2), (2, 4), (4, 2), (3, 1), (2, 2)]
HEART_ROWS = "00 0a 15 0a 04 00 00 00"
SKETCH = "byte heart[8] = {0, 10, 31, 31, 14, 4, 0, 0};\nvoid setup() { lcd.createChar(0, heart); }\n"


class Code(driver.Case):
    def copied(self, editor):
        self.copy("nothing yet")
        editor.click(editor.find("Copy Code", "button"))
        return editor.wait("the code", lambda: (text := editor.clipboard()) not in ("", "nothing yet") and text)

    def test_a_new_user_gets_a_short_snippet_in_one_click_and_it_pastes_back(self):
        editor = self.launch()
        editor.draw(HEART, HEART_ROWS)
        editor.keys("F2")
        editor.type("heart")
        editor.keys("Return")
        code = self.copied(editor)
        self.assertLess(len(code.splitlines()), 20)
        self.assertTrue(code.startswith("byte heart[8] = {\n  0b00000,\n  0b01010,\n  0b10101,"), code)
        self.assertIn("lcd.createChar(0, heart);", code)
        editor.keys("ctrl+v")
        editor.expect(editor.glyphs, ["heart", "heart_2"])
        editor.expect(editor.rows, HEART_ROWS)

    def test_the_snippet_has_the_selected_glyphs_in_hex_and_the_choice_is_remembered(self):
        editor = self.launch_on(BELL + BELL.replace("bell", "other"))
        editor.click(editor.glyph_item("other"))
        editor.click(editor.find("Selected", "button"))
        editor.click(editor.find("Hex", "button"))
        code = self.copied(editor)
        self.assertTrue(code.startswith("byte other[8] = {0x04, 0x0e,"), code)
        self.assertNotIn("bell", code)
        editor.expect(lambda: editor.find("Code", "text box").text, code)
        editor.kill()
        self.assertEqual(self.copied(self.launch(self.file)), code.replace("other", "bell"))

    def test_formats_are_chosen_by_readable_names_in_groups(self):
        editor = self.launch_on(BELL)
        editor.click(editor.find("Format"))
        editor.pick("Data", "Hex Rows")
        self.assertEqual(self.copied(editor), f"bell: {BELL_ROWS}\n")
        editor.act("win.format", "c")
        self.assertNotIn("icons_player_show", self.copied(editor))
        editor.click(editor.find("With Player", "button"))
        self.assertIn("icons_player_show", self.copied(editor))

    def test_a_bad_screen_does_not_blank_the_code_of_the_rest(self):
        editor = self.launch_on(BELL + 'screen good\n"{bell}"\nscreen bad\n"{nothing}"\n')
        editor.wait("the snippet", lambda: "byte bell[8]" in editor.find("Code", "text box").text)
        editor.act("win.format", "c")
        editor.find("The screen “bad” is left out.*")
        code = self.copied(editor)
        self.assertIn("icons_screen_good", code)
        self.assertNotIn("icons_screen_bad", code)
        editor.find("Copied as .*“bad” is left out.*")

    def test_exporting_an_opened_sketch_proposes_another_name(self):
        sketch = self.write("blink/blink.ino", SKETCH)
        editor = self.launch(sketch)
        editor.expect(editor.glyphs, ["heart"])
        editor.keys("ctrl+e")
        editor.expect(lambda: editor.find("Name:", "text box").text, "blink-glyphs.ino")
        editor.press("Export")
        editor.wait("the snippet", sketch.with_name("blink-glyphs.ino").read_text)
        self.assertEqual(sketch.read_text(), SKETCH)


driver.main()
