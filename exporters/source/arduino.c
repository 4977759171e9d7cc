#include "c.h"
#include "comment.h"
#include "formats.h"
#include "template.h"

static bool write_code(struct cgram_generator *generator, bool player)
{
    /* createChar() takes no const array, and LiquidCrystal_I2C reads a const one from flash. */
    struct cgram_c_options options = {.writable = true,
                                      .firmware = {.player = player, .player_attach = true}};

    return cgram_c_write_header(generator, options);
}

static bool write_header(struct cgram_generator *generator)
{
    bool player_by_default = generator->controllers == 1 && !generator->job->view;

    cgram_comment_banner(generator);
    return write_code(generator, player_by_default || generator->job->player);
}

static bool write_sketch(struct cgram_generator *generator, bool i2c)
{
    struct cgram_buffer *out = generator->out;
    const char *prefix = cgram_buffer_text(&generator->prefix);
    bool tall = generator->cell == CGRAM_CELL_5X11;

    cgram_comment_banner(generator);
    cgram_template_write(generator, i2c ? "sketch-i2c" : "sketch-pins");
    if (!write_code(generator, true))
        return false;

    if (i2c)
        cgram_template_write(generator, "sketch-i2c-start");
    cgram_buffer_printf(out, "\nstruct %s_player player;\n\nvoid setup()\n{\n", prefix);
    if (i2c)
        cgram_template_write(generator, "sketch-i2c-begin");
    else
        cgram_buffer_printf(out, "    lcd.begin(%u, %u%s);\n", generator->line_length,
                            generator->lines, tall ? ", LCD_5x10DOTS" : "");
    cgram_buffer_printf(out, "    %s_player_attach(&player, lcd);\n}\n", prefix);
    cgram_template_write(generator, "sketch-loop");
    return true;
}

static bool write_pins_sketch(struct cgram_generator *generator)
{
    return write_sketch(generator, false);
}

static bool write_i2c_sketch(struct cgram_generator *generator)
{
    return write_sketch(generator, true);
}

#define ARDUINO_RULES(writer)                                                                      \
    &(const struct cgram_format_rules)                                                             \
    {                                                                                              \
        .write = (writer), .holds = CGRAM_HOLDS_PAGES, CGRAM_C_RULES                               \
    }

const struct cgram_format cgram_format_arduino = {
    .name = "arduino",
    .about = "A header for Arduino's LCD libraries, with the player",
    .extension = "h",
    .rules = ARDUINO_RULES(write_header),
    .player = true,
};

const struct cgram_format cgram_format_sketch = {
    .name = "sketch",
    .about = "A whole Arduino sketch for LiquidCrystal",
    .extension = "ino",
    .rules = ARDUINO_RULES(write_pins_sketch),
    .player = true,
};

const struct cgram_format cgram_format_sketch_i2c = {
    .name = "sketch-i2c",
    .about = "A whole Arduino sketch for LiquidCrystal_I2C",
    .extension = "ino",
    .rules = ARDUINO_RULES(write_i2c_sketch),
    .player = true,
};
