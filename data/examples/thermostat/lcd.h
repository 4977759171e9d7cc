/* A 16x2 on a 4-bit bus: RS on PB4, E on PB3, D4 to D7 on PD5 down to PD2, and R/W tied low. */
#ifndef LCD_H
#define LCD_H

#include <stdint.h>

void lcd_start(void);
/* Sends data if `rs` is 1, or else an instruction, and waits until the controller has run it. */
void lcd_write(void *context, uint8_t controller, uint8_t rs, uint8_t byte);

#endif
