import hashlib
import unittest

from harness import Case

# The first three are the checksums that MAME lists for these ROMs' images. The others pin
# the tables as they were taken over.
SHA1 = {
    "a00": "65cf075a988cdcbb316b9afdd0529b374a1a65ec",
    "a00-hd44780u": "2d4f9cf5ff81f20d2f4e4640f5b8a697a3781eef",
    "a02": "db8f59573c81933cfc9d3232d419406f0896e60b",
    "western": "5593ecf225a29e0034e4728f5a271321a6fdd709",
    "cyrillic": "a819e4362173c38a9b48177ab0a5ceac5de96279",
    "us2066-a": "f210522d5e98ee080bdb18d8210e57813c1acced",
    "us2066-b": "c8ae85704c22f8f0e8a353b39aeeed5376818e7d",
    "us2066-c": "d805757fb3b5338035ef434730ae0ee8ac2262e7",
    "ws0010-japanese": "ec713783222fb0a465269f8231970a3260c6fcc4",
    "ws0010-western1": "48d6653046c7217c61731ad53893e1fc5520cc15",
    "ws0010-cyrillic": "db0136168d79fb9ccda4296370579a7190de4150",
    "ws0010-western2": "b0e2f04abcb82d99f9ef8544a795edc340156314",
}


class Roms(Case):
    def table(self, rom, *flags):
        lines = self.cgram("rom", rom, "-f", "hex", *flags).out.splitlines()
        return {int(line[:2], 16): bytes.fromhex(line[4:]) for line in lines}

    def test_each_image_has_its_checksum(self):
        for rom, expected in SHA1.items():
            table = self.table(rom, "--cell", "5x11")
            image = b"".join(table.get(code, b"").ljust(16, b"\0") for code in range(256))
            self.assertEqual(hashlib.sha1(image).hexdigest(), expected, rom)

    def test_5x8_cuts_the_tails_of_tall_characters(self):
        self.assertEqual(self.table("a00")[0xE7].hex(" "), "00 00 0f 11 11 11 0f 01")
        self.assertIn("df: 1c 14 1c 00 00 00 00 00\n", self.cgram("rom", "a00", "-f", "hex").out)

    def test_every_character_encodes_to_the_code_that_stands_for_it(self):
        for rom in SHA1:
            lines = self.cgram("rom", rom, "-f", "rom").out.splitlines()
            entries = [line.split()[1:] for line in lines if line.startswith("code ")]
            pairs = [(e[0], c) for e in entries for c in e[1:] if len(c) == 1]
            self.assertGreater(len(pairs), 160)
            for order, is_hebrew in (1, False), (-1, True):
                chosen = [pair for pair in pairs if ("\u05d0" <= pair[1] <= "\u05ea") == is_hebrew]
                text = "".join(character for _, character in chosen).replace("{", "{{")
                self.assertEqual(self.cgram("encode", "--rom", rom, text).out.split()[::order],
                                 [code for code, _ in chosen])

    def test_chips_name_their_roms(self):
        for chip, rom in [("ST7066U-0A", "a00"), ("hd44780ua02", "a02"), ("st7066u-0b", "western"),
                          ("SPLC780-02", "cyrillic"), ("ST7066-0E", "any")]:
            self.assertEqual(self.table(chip), self.table(rom))

    def test_any_has_only_the_shared_codes_and_trusts_no_dots(self):
        shared = [*range(0x20, 0x5C), *range(0x5D, 0x60), *range(0x61, 0x7B)]
        self.assertEqual(list(self.table("any")), shared)
        self.assertEqual(self.cgram("encode", "--rom", "any", "A°|ä").out[:12], "41 00 01 02\n")
        self.write("t.cgram", "cgram 1\nglyph t\n#####\n" + "..#..\n" * 6 + 'screen s\n"{t}"\n')
        self.assertIn("0 of 8", self.cgram("check", "t.cgram").out)
        self.assertIn("1 of 8", self.cgram("check", "t.cgram", "--rom", "any").out)
        self.assertIn("does not say", self.cgram("encode", "--rom", "any", "{0xA0}").err)

    def test_a_users_rom_is_found_beside_the_document_also_after_a_move(self):
        text = self.cgram("rom", "a00", "-f", "rom").out.replace("code 80\n", "code 80 א\n" + "#.#.#\n" * 7)
        self.write("project/my module.rom", text)
        self.write("project/menu.cgram", 'cgram 1\nrom my module.rom\nscreen s\n"Aא"\n')
        dots = self.cgram("preview", "project/menu.cgram", "-f", "dots").out
        self.assertEqual(dots[:11], ".###. #.#.#")
        self.cgram("import", "project/menu.cgram", "-o", "moved.cgram")
        self.assertEqual(self.cgram("preview", "moved.cgram", "-f", "dots").out, dots)
        self.assertEqual(self.cgram("encode", "--rom", "project/my module.rom", "א").out, "80\n")

    def test_mistakes_in_a_rom_file_are_reported_with_their_line(self):
        for text, message in [
            ("cgram-rom 2", "1:11: error: this file is of version 2"),
            ("cgram-rom 1\nchar 41", "2:1: error: expected a line such as"),
            ("cgram-rom 1\ncode 0f", '2:6: error: "0f" is not a code'),
            ("cgram-rom 1\ncode 41\ncode 41", "3:6: error: code 41 is given twice"),
            ("cgram-rom 1\ncode 41 AB", "2:9: error: a code stands for up to 4"),
            ("cgram-rom 1\ncode 41\n#####", "2:1: error: code 41 has 1 rows"),
            ("cgram-rom 1\ncode 20\n" + "#####\n" * 8, "2:1: error: code 20 must be blank"),
        ]:
            self.write("bad.rom", text)
            self.assertIn("bad.rom:" + message, self.cgram("rom", "bad.rom", status=1).err)


if __name__ == "__main__":
    unittest.main()
