#include "c.h"
#include "comment.h"
#include "formats.h"
#include "template.h"

static bool write_code(struct cgram_source *source, bool player)
{
    /* createChar() takes no const array, and LiquidCrystal_I2C reads a const one from flash. */
    return cgram_c_write_header(source, (struct cgram_c_options){true, {player, true}});
}

static bool write_header(struct cgram_source *source)
{
    cgram_comment_banner(source);
    return write_code(source,
                      (source->controllers == 1 && !source->job->view) || source->job->player);
}

static bool write_sketch(struct cgram_source *source, bool i2c)
{
    struct cgram_buffer *out = source->out;
    const char *prefix = cgram_buffer_text(&source->prefix);
    bool tall = source->cell == CGRAM_CELL_5X11;

    cgram_comment_banner(source);
    cgram_template_write(source, i2c ? "sketch-i2c" : "sketch-pins");
    if (!write_code(source, true))
        return false;

    if (i2c)
        cgram_template_write(source, "sketch-i2c-start");
    cgram_buffer_printf(out, "\nstruct %s_player player;\n\nvoid setup()\n{\n", prefix);
    if (i2c)
        cgram_template_write(source, "sketch-i2c-begin");
    else
        cgram_buffer_printf(out, "    lcd.begin(%u, %u%s);\n", source->line_length, source->lines,
                            tall ? ", LCD_5x10DOTS" : "");
    cgram_buffer_printf(out, "    %s_player_attach(&player, lcd);\n}\n", prefix);
    cgram_template_write(source, "sketch-loop");
    return true;
}

static bool write_pins_sketch(struct cgram_source *source)
{
    return write_sketch(source, false);
}

static bool write_i2c_sketch(struct cgram_source *source)
{
    return write_sketch(source, true);
}

#define ARDUINO_LANGUAGE(writer)                                                                   \
    &(const struct cgram_language)                                                                 \
    {                                                                                              \
        .write = (writer), .holds = CGRAM_HOLDS_PAGES, CGRAM_C_LANGUAGE                            \
    }

const struct cgram_format cgram_format_arduino = {
    .name = "arduino",
    .about = "A header for Arduino's LCD libraries, with the player",
    .extension = "h",
    .language = ARDUINO_LANGUAGE(write_header),
    .player = true,
};

const struct cgram_format cgram_format_sketch = {
    .name = "sketch",
    .about = "A whole Arduino sketch for LiquidCrystal",
    .extension = "ino",
    .language = ARDUINO_LANGUAGE(write_pins_sketch),
    .player = true,
};

const struct cgram_format cgram_format_sketch_i2c = {
    .name = "sketch-i2c",
    .about = "A whole Arduino sketch for LiquidCrystal_I2C",
    .extension = "ino",
    .language = ARDUINO_LANGUAGE(write_i2c_sketch),
    .player = true,
};
