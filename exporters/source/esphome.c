#include "comment.h"
#include "formats.h"
#include "libcgram/lcd/controller_type.h"
#include "literal.h"

static void write_characters(const struct cgram_generator *generator,
                             const struct cgram_frame *frame)
{
    const char *heading = "    user_characters:\n";

    for (unsigned slot = 0; slot < generator->slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_generator_slot(generator, frame, slot);
        if (!bitmap)
            continue;
        cgram_buffer_printf(generator->out, "%s      ", heading);
        heading = "";
        cgram_comment_slot(generator, generator->only_page, slot);
        cgram_buffer_printf(generator->out, "      - position: %u\n        data:\n", slot);
        for (unsigned y = 0; y < generator->height; y++) {
            cgram_buffer_puts(generator->out, "          - 0b");
            cgram_literal_dots(generator->out, bitmap->rows[y], '0', '1');
            cgram_buffer_putc(generator->out, '\n');
        }
    }
}

static bool write_esphome(struct cgram_generator *generator)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_frame *frame = cgram_generator_frame(generator, generator->only_page);
    const struct controller_type *type =
        controller_type_of(cgram_document_panel(generator->document)->name);

    if (type != &hd44780_type)
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "the platform lcd_pcf8574 drives an HD44780 on a backpack; for the %s, "
                      "change it to one that can drive that",
                      type->name);
    if (frame->cursor.underline || frame->cursor.blink)
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "ESPHome shows no cursor, so that of screen \"%s\" is left out",
                      cgram_page_name(generator->only_page));
    cgram_comment_banner(generator);
    cgram_comment_page(generator, generator->only_page);
    cgram_buffer_puts(out, "\n# This display needs an i2c: block in your configuration, such as:\n"
                           "#   i2c:\n#     sda: GPIO21\n#     scl: GPIO22\n");
    cgram_buffer_printf(out,
                        "\ndisplay:\n  - platform: lcd_pcf8574\n    address: 0x27\n"
                        "    dimensions: %ux%u\n",
                        generator->line_length, generator->lines);
    write_characters(generator, frame);
    cgram_buffer_puts(out, "    lambda: |-\n");
    for (unsigned line = 0; line < generator->lines; line++) {
        cgram_buffer_printf(out, "      it.print(0, %u, ", line);
        /* ESPHome replaces $name, <% %> and id(name) even inside a string. */
        cgram_literal_c_string(out, cgram_generator_line(generator, frame, line),
                               generator->line_length, "$<(");
        cgram_buffer_puts(out, ");\n");
    }
    return true;
}

static const struct cgram_format_rules esphome = {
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
    .rules = &esphome,
};
