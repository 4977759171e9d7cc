/* The instruction that switches the display and the cursor. */
#ifndef CGRAM_DISPLAY_CONTROL_H
#define CGRAM_DISPLAY_CONTROL_H

#include <cgram/instruction.h>
#include <cgram/screen.h>

/* The "display control" instruction that turns the display on with this cursor. */
static inline uint8_t display_control_for(struct cgram_cursor cursor)
{
    return (uint8_t)(CGRAM_DISPLAY_CONTROL | CGRAM_DISPLAY_ON |
                     (cursor.underline ? CGRAM_DISPLAY_CURSOR : 0) |
                     (cursor.blink ? CGRAM_DISPLAY_BLINK : 0));
}

#endif
