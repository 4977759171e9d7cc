"""The view and the Print class over Arduino's LCD libraries, in simavr."""

import unittest

from running import WARNINGS, Case

from boards import Sketches  # isort: skip

DISPLAYS = {
    "arduino": ("LiquidCrystal lcd(12, 11, 5, 4, 3, 2);", "lcd.begin(20, 4);"),
    "mathertel": ("LiquidCrystal lcd(12, 11, 5, 4, 3, 2);", "lcd.begin(20, 4);"),
    "johnrickman": ("LiquidCrystal_I2C lcd(0x27, 20, 4);", "lcd.init();"),
    "fdebrabander": ("LiquidCrystal_I2C lcd(0x27, 20, 4);", "lcd.begin();"),
    "fmalpartida": ("LiquidCrystal_I2C lcd(0x27, 2, 1, 0, 4, 5, 6, 7, 3, POSITIVE);", "lcd.begin(20, 4);"),
}
MENU = """cgram 1
panel 20x4
alphabet pl
field title text length=20
field level hbar length=10
screen home cursor=3,4
"Tytuł"
"{title}"
"{level}"
"ab"
"""


class OnTheBoard(Sketches):
    def sketch(self, globals, calls, library="arduino"):
        display, begin = DISPLAYS[library]
        text = f'#include <LiquidCrystal.h>\n#include "menu.h"\n{display}\n{globals}\nvoid setup() {{ {begin} {calls} }}\nvoid loop() {{}}\n'
        self.build(text, "-O2", library=library)
        return self.pictures_at(600)[0]

    def dots(self, *options):
        return self.cgram("preview", self.source, "-f", "dots", *options).out

    def printed(self, calls, *rows):
        self.export_to("menu.h", "cgram 1\npanel 20x4\nalphabet pl cs\n", "c", "--view")
        self.assertEqual(self.sketch("menu_print text(lcd);", calls), self.dots(*(f"--text={row}" for row in rows)))

    def test_the_view_runs_on_every_library(self):
        self.export_to("menu.h", MENU, "arduino", "--view")
        calls = """menu_view_attach(&view, lcd); menu_view_show(&view, menu_screen_home); menu_view_update(&view, 0);
            menu_view_print(&view, menu_field_title, "Wilgotność"); menu_view_set(&view, menu_field_level, 47);
            while (menu_view_update_some(&view, 0, 5)) {}"""
        for library in DISPLAYS:
            with self.subTest(library):
                shown = self.sketch("menu_view view;", calls, library)
                self.assertEqual(shown, self.dots("--set", "title=Wilgotność", "--set", "level=47"))

    def test_print_takes_utf8_numbers_and_flash_strings(self):
        calls = """text.print("xxxxxxxxxxxxxxxx"); text.clear(); text.print("Wilgotność "); text.print(47);
            text.setCursor(2, 2); text.println(F("Příliš")); text.print(21.5, 1); text.home(); text.write('w');"""
        self.printed(calls, "wilgotność 47", "", "  Příliš", "21.5")

    def test_print_reuses_slots_and_gives_a_letter_its_shape_back(self):
        self.printed('text.print("ąćęłńśźżřč"); text.home(); text.print("a");', "aćęłńśźżřc")
        self.printed('text.print("ąćęłńśźż"); text.home(); text.print("řčšěůťďň");', "řčšěůťďň")

    def test_print_loses_what_is_off_the_panel_and_can_draw_again(self):
        calls = """text.setCursor(18, 0); text.print("ąbćd"); text.setCursor(0, 4); text.print("x");
            text.setCursor(200, 1); for (int i = 0; i < 70; i++) text.write('y'); lcd.begin(20, 4); text.forget();"""
        self.printed(calls, " " * 18 + "ąb")


# Displays that write the log of driver.inc.
HALVES = """#include <stdio.h>
#include "menu.h"

struct Half {
    int controller;
    void send(int rs, int byte) { printf("%c%c", 2 * controller + rs, byte); }
    void begin() { send(0, 0x38); send(0, 0x0c); }
    void write(uint8_t byte) { send(1, byte); }
    void setCursor(uint8_t column, uint8_t row) { send(0, 0x80 + 0x40 * row + column); }
    void createChar(uint8_t slot, uint8_t *rows)
    {
        send(0, 0x40 + 8 * slot);
        for (int y = 0; y < 8; y++)
            write(rows[y]);
    }
};

int main()
{
    Half upper = {0}, lower = {1};
    menu_view view, other;
    upper.begin();
    lower.begin();
    CALLS
}
"""


class OnThisMachine(Case):
    def run_halves(self, calls):
        self.write("main.cpp", HALVES.replace("CALLS", calls))
        self.run_program("g++", "-std=c++11", *WARNINGS, "main.cpp", "-o", "main")
        self.write("menu.cgram", "cgram 1\npanel 40x4\n")
        return self.glass_after(self.run_program("./main").stdout)

    def test_a_40x4_takes_two_display_objects(self):
        rows = "ąćęłńśźż", "b", "řčšěůťďň", "d"
        self.export({"menu.cgram": "cgram 1\npanel 40x4\nscreen s\n" + "".join(f'"{row}"\n' for row in rows)})
        calls = "(void)other; menu_view_attach(&view, upper, lower); menu_view_show(&view, 0); menu_view_update(&view, 0);"
        self.assertEqual(self.run_halves(calls), self.fixed(*rows))

    def test_two_views_load_their_slots_in_turns(self):
        self.export({"menu.cgram": 'cgram 1\npanel 40x2\nscreen a\n"ąćę"\nscreen b\n"řčš"\n'})
        shown = self.run_halves(
            """menu_view_attach(&view, upper); menu_view_show(&view, 0);
            menu_view_attach(&other, lower); menu_view_show(&other, 1);
            while (menu_view_update_some(&view, 0, 2) | menu_view_update_some(&other, 0, 3)) {}"""
        )
        self.assertEqual(shown, self.fixed("ąćę", "", "řčš"))


if __name__ == "__main__":
    unittest.main()
