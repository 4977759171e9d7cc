#include "hex.h"

#include "formats.h"
#include "generator.h"

void cgram_hex_line(const char *name, const struct cgram_bitmap *bitmap, enum cgram_cell cell,
                    struct cgram_buffer *out)
{
    cgram_buffer_printf(out, "%s:", name);
    for (unsigned y = 0; y < cgram_cell_height(cell); y++)
        cgram_buffer_printf(out, " %02x", bitmap->rows[y]);
    cgram_buffer_putc(out, '\n');
}

static bool write_hex(struct cgram_generator *generator)
{
    for (size_t i = 0; i < generator->picture_count; i++) {
        const struct cgram_picture *picture = &generator->pictures[i];
        const struct cgram_glyph *glyph = picture->glyph;

        cgram_buffer_puts(generator->out, cgram_glyph_name(glyph));
        if (cgram_glyph_frames(glyph) > 1)
            cgram_buffer_printf(generator->out, "@%u", picture->frame + 1);
        if (cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph) > 1)
            cgram_buffer_printf(generator->out, "[%u,%u]", picture->column + 1, picture->row + 1);
        cgram_hex_line("", &picture->bitmap, generator->cell, generator->out);
    }
    return true;
}

const struct cgram_format cgram_format_hex = {
    .name = "hex",
    .about = "A line of hex for each glyph",
    .extension = "txt",
    .rules = &(const struct cgram_format_rules){.write = write_hex},
};
