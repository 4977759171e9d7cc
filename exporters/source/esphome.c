#include "comment.h"
#include "formats.h"
#include "libcgram/lcd/controller_type.h"
#include "literal.h"

static void write_characters(const struct cgram_source *source, const struct cgram_frame *frame)
{
    const char *heading = "    user_characters:\n";

    for (unsigned slot = 0; slot < source->slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_source_slot(source, frame, slot);
        if (!bitmap)
            continue;
        cgram_buffer_printf(source->out, "%s      ", heading);
        heading = "";
        cgram_comment_slot(source, source->only_page, slot);
        cgram_buffer_printf(source->out, "      - position: %u\n        data:\n", slot);
        for (unsigned y = 0; y < source->height; y++) {
            cgram_buffer_puts(source->out, "          - 0b");
            cgram_literal_dots(source->out, bitmap->rows[y], '0', '1');
            cgram_buffer_putc(source->out, '\n');
        }
    }
}

static bool write_esphome(struct cgram_source *source)
{
    struct cgram_buffer *out = source->out;
    const struct cgram_frame *frame = cgram_source_frame(source, source->only_page);
    const struct controller_type *type =
        controller_type_of(cgram_document_panel(source->document)->name);

    if (type != &hd44780_type)
        cgram_warning(source->report, cgram_source_place(source),
                      "the platform lcd_pcf8574 drives an HD44780 on a backpack; for the %s, "
                      "change it to one that can drive that",
                      type->name);
    if (frame->cursor.underline || frame->cursor.blink)
        cgram_warning(source->report, cgram_source_place(source),
                      "ESPHome shows no cursor, so that of screen \"%s\" is left out",
                      cgram_page_name(source->only_page));
    cgram_comment_banner(source);
    cgram_comment_page(source, source->only_page);
    cgram_buffer_puts(out, "\n# This display needs an i2c: block in your configuration, such as:\n"
                           "#   i2c:\n#     sda: GPIO21\n#     scl: GPIO22\n");
    cgram_buffer_printf(out,
                        "\ndisplay:\n  - platform: lcd_pcf8574\n    address: 0x27\n"
                        "    dimensions: %ux%u\n",
                        source->line_length, source->lines);
    write_characters(source, frame);
    cgram_buffer_puts(out, "    lambda: |-\n");
    for (unsigned line = 0; line < source->lines; line++) {
        cgram_buffer_printf(out, "      it.print(0, %u, ", line);
        /* ESPHome replaces $name, <% %> and id(name) even inside a string. */
        cgram_literal_c_string(out, cgram_source_line(source, frame, line), source->line_length,
                               "$<(");
        cgram_buffer_puts(out, ");\n");
    }
    return true;
}

static const struct cgram_language esphome = {
    .write = write_esphome,
    .holds = CGRAM_HOLDS_ONE_PAGE,
    .comment_start = "#",
    .no_5x11 = "ESPHome sets the display up for 5x8",
    .no_second_controller = "an ESPHome display drives one",
};

const struct cgram_format cgram_format_esphome = {
    .name = "esphome",
    .about = "An ESPHome display with one screen; it needs your i2c: block",
    .extension = "yaml",
    .language = &esphome,
};
