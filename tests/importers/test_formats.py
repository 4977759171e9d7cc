"""ESPHome, Klipper, LCD4Linux, GLCD Font Creator, /dev/lcd escapes and raw dumps."""

import unittest

from import_case import BELL, HEART, SAMPLES, TALL, Case, dots


class Configuration(Case):
    def slots(self, name):
        return [glyph.options["slot"] for glyph in self.read(name, (SAMPLES / name).read_bytes())]

    def test_slots_are_kept(self):
        self.assertEqual(self.slots("panel.yaml"), ["0", "7"])
        self.assertEqual(self.slots("printer.cfg"), ["4", "1"])
        self.assertEqual(self.slots("menu.bas"), ["0", "2"])

    def test_esphome_follows_anchors_and_ignores_other_components(self):
        text = f"""uart: {{data: {BELL}}}
.shape: &shape {HEART}
display:
  - user_characters: !include more.yaml
  - user_characters:
      - {{position: 1, data: *shape}}
"""
        self.assertEqual(self.cells("a.yaml", text), [HEART])
        self.assertIn("a.yaml:4:22: warning: left out these user_characters", self.messages)

    def test_a_pasted_piece_of_esphome_is_read(self):
        self.assertEqual(self.cells("-", f"- position: 1\n  data: {HEART}"), [HEART])

    def test_tabs_and_what_comes_from_a_web_page_change_nothing(self):
        for name in "panel.yaml", "printer.cfg":
            text = (SAMPLES / name).read_text()
            pasted = "```yaml\n" + text.replace("  ", "\t").replace(": ", ":\u00a0") + "```"
            self.assertEqual(self.read("-", pasted), self.read(name, text))

    def test_bad_esphome_is_refused_at_its_place(self):
        for item, message in [
            ("data: [1, 2, 3]", "a.yaml:2:11: error: expected a list of 8 rows"),
            ("data: [1, $row]", 'a.yaml:2:15: error: expected a number from 0 to 255 here, not "$row"'),
            ("data: [1, 2", "error: not valid YAML"),
        ]:
            self.assertIn(message, self.refusal("a.yaml", f"user_characters:\n  - {item}"))

    def test_klipper_takes_comments_and_mentions_glyphs_of_other_displays(self):
        rows = "".join(f"\t{row.replace('#', '*')} ; row\n" for row in dots(HEART))
        text = f"[display_glyph big]\ndata:\n ....\n[display_glyph a] # x\nHD44780_DATA =\n{rows}[fan]\npin: 1"
        self.assertEqual(self.cells("a.cfg", text), [HEART])
        self.assertIn('left out "big"', self.messages)

    def test_bad_klipper_is_refused_at_its_place(self):
        for body, message in [
            ("hd44780_data:\n  ....", "a.cfg:3:3: error: hd44780_data is 8 rows"),
            ("hd44780_data:\n  .....", 'a.cfg:1:1: error: "a" has 1 rows'),
            ("hd44780_slot: 8", "a.cfg:2:15: error: hd44780_slot"),
        ]:
            self.assertIn(message, self.refusal("a.cfg", f"[display_glyph a]\n{body}"))


class Lcd4linux(Case):
    def widget(self, head, *frames):
        rows = ["|".join(row).replace("#", "*") for row in zip(*map(dots, frames))]
        lines = "".join(f"\tRow{i + 1} '{row}' # row\n" for i, row in enumerate(rows))
        return f"{head}\n Bitmap {{\n{lines} }}\n}}\n"

    def test_an_icon_keeps_its_name_frames_and_speed(self):
        text = self.widget("Widget Beat {\n class 'Icon'\n speed 800", HEART, BELL)
        text += "Layout L {\n Row1 {\n Col1 'Beat'\n }\n}\n" + self.widget("widget Bell {", BELL)
        self.assertEqual(self.read("a.conf", text), [("Beat", [HEART, BELL], {}), ("Bell", [BELL], {})])
        self.assertEqual(self.text.count("frame 800ms"), 2)

    def test_a_speed_that_is_computed_gets_a_warning(self):
        self.read("-", self.widget("Widget Beat {\n speed tick * 2", HEART, BELL))
        self.assertIn('<stdin>:2:8: warning: the speed of "Beat"', self.messages)
        self.assertEqual(self.text.count("frame 100ms"), 2)

    def test_pasted_bitmaps_need_no_widget(self):
        self.assertEqual(self.cells("-", self.widget("", HEART) + self.widget("", BELL)), [HEART, BELL])

    def test_too_many_frames_are_refused(self):
        self.assertIn("limit of 256 frames", self.refusal("a", self.widget("Widget A {", *[BELL] * 257)))


def glcd(characters, width=5):
    text = f'<FONT><FONTNAME>My icons</FONTNAME>\n<FONTSIZE HEIGHT="{len(next(iter(characters.values())))}" '
    text += f'WIDTH="{width}"/><!-- <CHAR CODE="9"/> --><CHARS>\n'
    for code, rows in characters.items():
        pixels = ["0" if row >> width - 1 - x & 1 else "16777215" for x in range(width) for row in rows]
        text += f'<CHAR CODE="{code}" PIXELS="{",".join(pixels)}"/>\n'
    return text + "</CHARS></FONT>"


class GlcdFontCreator(Case):
    def test_characters_are_named_by_their_codes(self):
        self.assertEqual(
            self.read("a.lcd", glcd({65: HEART, 0x416: BELL})),
            [("My_icons_65", [HEART], {}), ("My_icons_1046", [BELL], {"char": "Ж"})],
        )

    def test_the_cell_follows_the_dots_that_are_used(self):
        self.assertEqual(self.cells("-", glcd({0: [row << 1 for row in HEART]}, width=6)), [HEART])
        self.assertEqual(self.cells("-", glcd({0: TALL})), [TALL])
        self.assertEqual(self.cells("-", glcd({0: [0x81] * 8}, width=8)), [[16] * 8, [4] * 8])
        self.assertIn("each is a sprite", self.messages)

    def test_a_character_that_becomes_a_sprite_does_not_replace_its_letter(self):
        self.assertEqual(self.read("a.lcd", glcd({0x416: [0x81] * 8}, width=8))[0].options, {"size": "2x1"})

    def test_faults_are_refused_at_their_place(self):
        for old, new, message in [
            ('WIDTH="5"', 'WIDTH="0"', "a.lcd:2:10: error: expected a FONTSIZE"),
            ('WIDTH="5"', 'WIDTH="4"', "a.lcd:3:6: error: this CHAR has 40 PIXELS, but a size of 4x8 needs 32"),
            ('PIXELS="', 'PIXELS="white,', "a.lcd:3:24: error: expected a colour"),
        ]:
            self.assertIn(message, self.refusal("a.lcd", glcd({0: HEART}).replace(old, new)))


class Bytes(Case):
    def test_a_dump_keeps_its_slots_and_drops_the_blank_ones_at_its_end(self):
        for name in "a.bin", "-":
            glyphs = self.read(name, bytes(HEART + [0] * 8 + BELL).ljust(64, b"\0"))
            self.assertEqual([glyph.cells[0] for glyph in glyphs], [HEART, [0] * 8, BELL])
            self.assertEqual(glyphs[2].options, {"slot": "2"})

    def test_a_dump_of_tall_glyphs_has_them_16_apart(self):
        dump = bytes(TALL + [0] * 5) * 4
        self.assertEqual(self.cells("a.bin", dump, "--cell", "5x11"), [TALL] * 4)

    def test_firmware_is_not_taken_for_a_dump(self):
        self.assertIn("not a CGRAM dump", self.refusal("a.bin", bytes(range(256))))
        self.assertEqual(len(self.cells("a.bin", bytes(range(256)) * 2, "--from", "bin")), 64)
        self.assertIn("bits 5-7 of 16 more glyphs", self.messages)

    def test_escapes_are_read_raw_and_from_a_script(self):
        for escape, flags in ("\0\x1b", []), ("printf '\\e", ["--from", "devlcd"]):
            glyph = self.read("-", f"{escape}[LG3{bytes(HEART).hex()};", *flags)[0]
            self.assertEqual((glyph.cells, glyph.options), ([HEART], {"slot": "3"}))
        self.assertIn("two hex digits", self.refusal("a.txt", "\x1b[LG3123;"))

    def test_tall_escapes_come_in_two_blocks(self):
        text = f"\x1b[LF\x1b[LG2{bytes(TALL[:8]).hex()};\x1b[LG3{bytes(TALL[8:]).hex()};"
        self.assertEqual(self.read("-", text)[0][1:], ([TALL], {"slot": "1"}))


if __name__ == "__main__":
    unittest.main()
