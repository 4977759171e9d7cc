#include "lcd.h"

#include <avr/io.h>
#include <util/delay.h>

static void send_nibble(uint8_t nibble)
{
    for (uint8_t bit = 0; bit < 4; bit++) {
        if (nibble & _BV(bit))
            PORTD |= _BV(PD5 - bit);
        else
            PORTD &= ~_BV(PD5 - bit);
    }
    PORTB |= _BV(PB3);
    _delay_us(1);
    PORTB &= ~_BV(PB3);
    _delay_us(1);
}

void lcd_write(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    (void)context, (void)controller; /* there is one display, with one controller */
    if (rs)
        PORTB |= _BV(PB4);
    else
        PORTB &= ~_BV(PB4);
    send_nibble(byte >> 4);
    send_nibble(byte);
    _delay_us(62); /* enough for the slowest oscillator */
}

static void instruction(uint8_t byte)
{
    lcd_write(0, 0, 0, byte);
}

void lcd_start(void)
{
    DDRB |= _BV(PB3) | _BV(PB4);
    DDRD |= _BV(PD2) | _BV(PD3) | _BV(PD4) | _BV(PD5);
    _delay_ms(50);
    /* Select 8-bit mode three times, which works from any state. Then select 4-bit mode. */
    for (uint8_t i = 0; i < 4; i++) {
        send_nibble(i < 3 ? 3 : 2);
        _delay_ms(5);
    }
    instruction(0x28); /* two lines */
    instruction(0x06); /* left to right */
    instruction(0x0c); /* on, with no cursor */
    instruction(0x01); /* clear */
    _delay_ms(3);
}
