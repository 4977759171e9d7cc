/* The escapes of /dev/lcd, as Linux's drivers/auxdisplay/charlcd.c reads them. */
#ifndef CGRAM_CHARLCD_H
#define CGRAM_CHARLCD_H

#include <cgram/buffer.h>
#include <cgram/panel.h>

#define CHARLCD_ESCAPE 0x1b /* the one code that cannot be shown */
#define CHARLCD_BLOCK_BYTES 8

/* Each appends whole escapes. */
/* Ends any escape that was left open, initialises, clears and lights the display. */
void charlcd_reset(struct cgram_buffer *out);
/* Sets the lines and the font, where the kernel cannot tell them from the display's size. */
void charlcd_mode(struct cgram_geometry geometry, enum cgram_cell cell, struct cgram_buffer *out);
/* `line` and `column` count from 0; a split panel has two lines. */
void charlcd_move(unsigned column, unsigned line, struct cgram_buffer *out);
/* Loads CGRAM from address CHARLCD_BLOCK_BYTES * `block`. */
void charlcd_load(unsigned block, const uint8_t rows[CHARLCD_BLOCK_BYTES],
                  struct cgram_buffer *out);
/* Also turns the display on. */
void charlcd_cursor(bool underline, bool blink, struct cgram_buffer *out);

#endif
