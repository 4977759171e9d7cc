#include <Arduino.h>
#include <LiquidCrystal.h>

#include "icons.h"

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup()
{
    lcd.begin(16, 2);
    lcd.createChar(0, icons_heart);
    lcd.setCursor(0, 0);
    lcd.write(uint8_t(0));
}

void loop()
{
}
