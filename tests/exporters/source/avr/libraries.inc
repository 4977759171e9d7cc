/* Fakes of the Arduino LCD libraries, which Debian does not package. All drive the wires of
 * board.c. One of these macros picks the library, whose traits are taken from its source:
 *
 *   LIBRARY_ARDUINO       arduino-libraries/LiquidCrystal
 *   LIBRARY_JOHNRICKMAN   johnrickman/LiquidCrystal_I2C, the one in the library manager
 *   LIBRARY_FDEBRABANDER  fdebrabander/Arduino-LiquidCrystal-I2C-library: begin(), and no init()
 *   LIBRARY_FMALPARTIDA   New-LiquidCrystal: command() and init() are private
 *   LIBRARY_MATHERTEL     LiquidCrystal_PCF8574: setCursor() ignores a position outside the panel
 *
 * As in the real ones, the functions are in a source file of their own: libraries.cpp. */
#pragma once

#include <Arduino.h>

#define LCD_5x10DOTS 0x04

class FakeLibrary : public Print {
public:
    void clear();
    void home();
    void cursor();
    void noCursor();
    void blink();
    void noBlink();
    void backlight() {}
    void setCursor(uint8_t column, uint8_t row);
    void createChar(uint8_t location, uint8_t rows[]);
    virtual size_t write(uint8_t byte);
#if defined(LIBRARY_ARDUINO) || defined(LIBRARY_FMALPARTIDA)
    using Print::write;
#endif
#if defined(LIBRARY_JOHNRICKMAN) || defined(LIBRARY_FMALPARTIDA)
    void createChar(uint8_t location, const char *rows_in_flash);
#endif

#if defined(LIBRARY_FMALPARTIDA)
private:
#endif
    void command(uint8_t byte);

protected:
    void start(uint8_t columns, uint8_t lines, uint8_t font);

private:
    uint8_t column_count, line_count, control, row_starts[4];
};

#if defined(LIBRARY_ARDUINO) || defined(LIBRARY_MATHERTEL)

class LiquidCrystal : public FakeLibrary {
public:
    LiquidCrystal(uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t) {}
    void begin(uint8_t columns, uint8_t lines, uint8_t font = 0) { start(columns, lines, font); }
};

#elif defined(LIBRARY_JOHNRICKMAN)

class LiquidCrystal_I2C : public FakeLibrary {
    uint8_t width, height;
    bool bus_started = false;

public:
    LiquidCrystal_I2C(uint8_t, uint8_t columns, uint8_t lines) : width(columns), height(lines) {}
    void init()
    {
        bus_started = true;
        begin(width, height);
    }
    void begin(uint8_t columns, uint8_t lines, uint8_t font = 0)
    {
        if (bus_started)
            start(columns, lines, font);
    }
};

#elif defined(LIBRARY_FDEBRABANDER)
#define FDB_LIQUID_CRYSTAL_I2C_H

class LiquidCrystal_I2C : public FakeLibrary {
    uint8_t width, height, size;

public:
    LiquidCrystal_I2C(uint8_t, uint8_t columns, uint8_t lines, uint8_t font = 0)
        : width(columns), height(lines), size(font)
    {
    }
    void begin() { start(width, height, size); }
};

#elif defined(LIBRARY_FMALPARTIDA)
#define _LCD_H_

typedef enum { POSITIVE, NEGATIVE } t_backlightPol;

/* Its own wiring is not that of the common backpack, so only the right pins reach the display. */
class LiquidCrystal_I2C : public FakeLibrary {
    bool wired = false;
    int init();

public:
    LiquidCrystal_I2C(uint8_t, uint8_t, t_backlightPol) {}
    LiquidCrystal_I2C(uint8_t, uint8_t e, uint8_t rw, uint8_t rs, uint8_t d4, uint8_t d5, uint8_t d6,
                      uint8_t d7, uint8_t light, t_backlightPol polarity)
        : wired(rs == 0 && rw == 1 && e == 2 && light == 3 && d4 == 4 && d5 == 5 && d6 == 6 &&
                d7 == 7 && polarity == POSITIVE)
    {
    }
    void begin(uint8_t columns, uint8_t lines, uint8_t font = 0)
    {
        if (wired)
            start(columns, lines, font);
    }
};

#endif
