// A sketch written against the second release: the view for 200 ms, and then menu_print.
#include <LiquidCrystal.h>

static bool flash_was_read;

static uint8_t read_flash(const void *address)
{
    flash_was_read = true;
    return pgm_read_byte(address);
}

#define menu_rt_flash PROGMEM
#define menu_rt_read_flash(address) read_flash(address)
#include "menu.h" // cgram export everything.cgram -f arduino --view --prefix menu

LiquidCrystal display(12, 11, 5, 4, 3, 2);
menu_view view;
menu_print lcd(display);

void setup()
{
    display.begin(16, 2);
    menu_view_attach(&view, display);
    menu_view_show(&view, menu_screen_settings);
    menu_view_language(&view, menu_language_de);
    menu_view_update(&view, millis());
    while (millis() < 200) {
    }

    lcd.forget();
    lcd.print("lost");
    lcd.clear();
    lcd.setCursor(10, 1);
    lcd.print(21);
    lcd.print("°C");
    lcd.home();
    lcd.println("Dvoř");
    lcd.print(flash_was_read ? "own macro" : "no macro");
}

void loop() {}
