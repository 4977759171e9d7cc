/* Bytes as the literals that most languages share. */
#ifndef CGRAM_SOURCE_LITERAL_H
#define CGRAM_SOURCE_LITERAL_H

#include <cgram/cgram.h>

/* "0x00, 0x0a, 0x1f" */
void cgram_literal_hex_list(struct cgram_buffer *out, const uint8_t *bytes, size_t count);
/* Character codes as a C string with no zero byte in it. Those in `unsafe` are escaped too. */
void cgram_literal_c_string(struct cgram_buffer *out, const uint8_t *codes, size_t count,
                            const char *unsafe);
/* Character codes as b"...", for Python and Rust. */
void cgram_literal_byte_string(struct cgram_buffer *out, const uint8_t *codes, size_t count);
/* Text as a JSON string, which Python reads too. */
void cgram_literal_json_string(struct cgram_buffer *out, const char *text);
/* "400, 200": the frames' milliseconds. */
void cgram_literal_durations(struct cgram_buffer *out, const struct cgram_glyph *glyph);
/* The five dots of a row as these two characters. */
void cgram_literal_dots(struct cgram_buffer *out, uint8_t row, char unlit, char lit);

/* A slot has two codes. Returns the one below 8, since a library may take 10 or 13 for a line end.
 * A code of the ROM stays as it is. */
uint8_t cgram_lowest_code(uint8_t code);
bool cgram_is_printable(uint8_t code);

#endif
