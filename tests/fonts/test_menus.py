"""Ordinary two-line menus in eleven languages, dot for dot."""

import unittest

import drawings
import harness

MENUS = {
    "german": [("Menü: Größe", "Öffnen  Zurück"), ("Lüfter ändern", "Außen 21°C")],
    "french": [("Réglages à côté", "Arrêt  Français"), ("Éteindre", "Fenêtre fermée")],
    "polish": [("Wyjście  Język", "Głośność: 5"), ("Włącz  Wyłącz", "Łódź  Powrót")],
    "czech": [("Nastavení času", "Zpět  Uložit"), ("Čeština", "Příliš horké")],
    "turkish": [("Çıkış  Isıtma", "Değiştir  Ölçüm"), ("İptal  Başlat", "Sıcaklık 21°C")],
    "vietnamese": [("Cài đặt", "Nhiệt độ  Trở về"), ("NGÔN NGỮ", "Tiếng Việt")],
    "greek": [("Ρυθμίσεις", "Έξοδος"), ("ΡΥΘΜΙΣΕΙΣ", "ΕΞΟΔΟΣ")],
    "russian": [("Настройки", "Выход"), ("ТЕМПЕРАТУРА 21°C", "МЕНЮ  НАЗАД")],
    "ukrainian": [("Мова: Україна", "Вихід"), ("НАЛАШТУВАННЯ", "ҐАНОК  ЄМНІСТЬ")],
    "hebrew": [("תפריט", "יציאה"), ("הגדרות", "חזור")],
}
# What a reader of the A00 table would type for the same words.
JAPANESE = {("メニュー せってい", "おんど 21°C"): ("ﾒﾆｭｰ ｾｯﾃｲ", "ｵﾝﾄﾞ 21°C")}


class Menus(harness.Case):
    def preview(self, rom, rows, *more, status=0):
        texts = [word for row in rows for word in ("--text", row)]
        return self.cgram("preview", "--rom", rom, *texts, "-f", "dots", *more, status=status)

    def expected(self, rom_name, rows):
        rom, font = drawings.rom(rom_name), drawings.font(rom_name == "a02")
        rom[" "] = (drawings.BLANK_ROW,) * 8
        same = drawings.lookalikes()

        def dots(character):
            in_rom = [twin for twin in (character, *same.get(character, [])) if twin in rom]
            return rom[in_rom[0]] if in_rom else font[character]

        return [list(map(dots, row.ljust(16))) for row in rows]

    def test_ten_languages_show_on_a00_and_a02(self):
        for language, menus in MENUS.items():
            for rom in ("a00", "a02"):
                for rows in menus:
                    with self.subTest(rom=rom, rows=rows):
                        glass = [r.ljust(16)[::-1] for r in rows] if language == "hebrew" else rows
                        result = self.preview(rom, rows)
                        self.assertEqual(drawings.cells(result.out), self.expected(rom, glass))
                        self.assertEqual(result.err, "")

    def test_japanese_shows_in_the_katakana_of_a00(self):
        for rows, half_width in JAPANESE.items():
            shown = drawings.cells(self.preview("a00", rows).out)
            self.assertEqual(shown, self.expected("a00", half_width))

    def test_a_ninth_slot_is_an_error_that_names_what_competes(self):
        rows = ("Zażółć gęślą", "jaźń")
        result = self.preview("a00", rows, status=1)
        self.assertEqual(result.out, "")
        self.assertIn("needs 9 custom glyphs", result.err)
        for letter in "żółćęśąźń":
            self.assertIn(letter, result.err)
        self.assertIn("--approximate", result.err)
        self.preview("a00", rows, "--approximate")


if __name__ == "__main__":
    unittest.main()
