#include "literal.h"

#include <string.h>

uint8_t cgram_lowest_code(uint8_t code)
{
    return code < CGRAM_FIRST_ROM_CODE ? code % CGRAM_MAX_SLOTS : code;
}

bool cgram_is_printable(uint8_t code)
{
    return code >= ' ' && code <= '~';
}

void cgram_literal_hex_list(struct cgram_buffer *out, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(out, "%s0x%02x", i ? ", " : "", bytes[i]);
}

void cgram_literal_dots(struct cgram_buffer *out, uint8_t row, char unlit, char lit)
{
    for (unsigned bit = CGRAM_CELL_WIDTH; bit-- > 0;)
        cgram_buffer_append(out, row >> bit & 1 ? &lit : &unlit, 1);
}

void cgram_literal_c_string(struct cgram_buffer *out, const uint8_t *codes, size_t count,
                            const char *unsafe)
{
    cgram_buffer_putc(out, '"');
    for (size_t i = 0; i < count; i++) {
        uint8_t code = cgram_lowest_code(codes[i]) ? cgram_lowest_code(codes[i]) : CGRAM_MAX_SLOTS;
        bool trigraph = code == '?' && i > 0 && codes[i - 1] == '?';
        /* An octal escape ends after three digits; a hex one would run into the next letter. */
        if (!cgram_is_printable(code) || strchr(unsafe, code))
            cgram_buffer_printf(out, "\\%03o", code);
        else
            cgram_buffer_printf(out, "%s%c", code == '"' || code == '\\' || trigraph ? "\\" : "",
                                code);
    }
    cgram_buffer_putc(out, '"');
}

void cgram_literal_byte_string(struct cgram_buffer *out, const uint8_t *codes, size_t count)
{
    cgram_buffer_puts(out, "b\"");
    for (size_t i = 0; i < count; i++)
        if (cgram_is_printable(codes[i]) && codes[i] != '"' && codes[i] != '\\')
            cgram_buffer_putc(out, (char)codes[i]);
        else
            cgram_buffer_printf(out, "\\x%02x", cgram_lowest_code(codes[i]));
    cgram_buffer_putc(out, '"');
}

void cgram_literal_json_string(struct cgram_buffer *out, const char *text)
{
    cgram_buffer_putc(out, '"');
    for (; *text; text++)
        if ((uint8_t)*text < ' ')
            cgram_buffer_printf(out, "\\u%04x", (unsigned)*text);
        else
            cgram_buffer_printf(out, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
    cgram_buffer_putc(out, '"');
}

void cgram_literal_durations(struct cgram_buffer *out, const struct cgram_glyph *glyph)
{
    for (unsigned frame = 0; frame < cgram_glyph_frames(glyph); frame++)
        cgram_buffer_printf(out, "%s%u", frame ? ", " : "", cgram_glyph_duration(glyph, frame));
}
