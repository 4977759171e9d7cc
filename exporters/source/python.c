#include "comment.h"
#include "formats.h"
#include "libcgram/tables/tables.h"
#include "literal.h"
#include "template.h"

static void write_glyphs(const struct cgram_generator *generator)
{
    for (size_t i = 0; i < generator->picture_count; i++) {
        const struct cgram_picture *picture = &generator->pictures[i];

        cgram_buffer_putc(generator->out, '\n');
        cgram_comment_picture(generator, picture);
        cgram_buffer_printf(generator->out, "%s = bytes((\n",
                            cgram_generator_name(generator, picture->name));
        cgram_comment_rows(generator, &picture->bitmap, true);
        cgram_buffer_puts(generator->out, "))\n");
    }
    cgram_comment_end_of_glyphs(generator);
}

static void write_list(const struct cgram_generator *generator,
                       const struct cgram_picture *pictures)
{
    struct cgram_buffer *out = generator->out;

    cgram_buffer_printf(out, "\n%s = (\n", cgram_generator_name(generator, pictures->list_name));
    for (size_t i = 0; i < cgram_picture_count(pictures->glyph); i++)
        cgram_buffer_printf(out, "    %s,\n", cgram_generator_name(generator, pictures[i].name));
    cgram_buffer_puts(out, ")\n");
    if (cgram_glyph_frames(pictures->glyph) == 1)
        return;
    cgram_buffer_printf(out, "%s = (", cgram_generator_name(generator, pictures->durations_name));
    cgram_literal_durations(out, pictures->glyph);
    cgram_buffer_puts(out, ")\n");
}

static void write_screen(const struct cgram_generator *generator, const struct cgram_page *page)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_frame *frame = cgram_generator_frame(generator, page);
    struct line_position cursor = cgram_generator_cursor(generator, frame);

    cgram_buffer_putc(out, '\n');
    cgram_comment_page(generator, page);
    cgram_buffer_puts(out, "screens[");
    cgram_literal_json_string(out, cgram_page_name(page));
    cgram_buffer_puts(out, "] = (\n    (\n");
    for (unsigned slot = 0; slot < generator->slots; slot++) {
        if (!frame->banks[0].loaded[slot])
            continue;
        cgram_buffer_printf(out, "        (%u, bytes((", slot);
        cgram_literal_hex_list(out, frame->banks[0].slots[slot].rows, generator->height);
        cgram_buffer_puts(out, "))),  ");
        cgram_comment_slot(generator, page, slot);
    }
    cgram_buffer_puts(out, "    ),\n    (\n");
    for (unsigned line = 0; line < generator->lines; line++) {
        cgram_buffer_puts(out, "        ");
        cgram_literal_byte_string(out, cgram_generator_line(generator, frame, line),
                                  generator->line_length);
        cgram_buffer_puts(out, ",\n");
    }
    cgram_buffer_printf(out, "    ),\n    (0x%02X, %u, %u),\n)\n",
                        display_control_for(frame->cursor), cursor.line, cursor.column);
}

static bool write_python(struct cgram_generator *generator, const char *library,
                         bool library_selects_5x11)
{
    struct cgram_buffer *out = generator->out;
    bool tall = generator->cell == CGRAM_CELL_5X11;

    cgram_comment_banner(generator);
    write_glyphs(generator);
    for (size_t i = 0; i < generator->picture_count; i++)
        if (cgram_picture_starts_list(&generator->pictures[i]))
            write_list(generator, &generator->pictures[i]);

    cgram_buffer_puts(out, "\n# A screen is its slots, the codes of its lines, and its cursor.\n"
                           "screens = {}\nfirst_screen = ");
    cgram_literal_json_string(out, cgram_page_name(cgram_generator_page(generator, 0)));
    cgram_buffer_putc(out, '\n');
    for (size_t i = 0; i < generator->page_count; i++)
        write_screen(generator, cgram_generator_page(generator, i));

    cgram_template_write(generator, library);
    cgram_template_write(generator, tall ? "python-5x11" : "python-5x8");
    cgram_buffer_puts(out, "\n\ndef load(lcd, screen=first_screen):\n"
                           "    \"\"\"Loads a screen's slots, and writes no text.\"\"\"\n");
    if (tall && !library_selects_5x11)
        cgram_template_write(generator, "python-font");
    cgram_template_write(generator, "python-show");
    return true;
}

static bool write_micropython(struct cgram_generator *generator)
{
    return write_python(generator, "python-micropython", false);
}

static bool write_circuitpython(struct cgram_generator *generator)
{
    return write_python(generator, "python-circuitpython", false);
}

static bool write_rplcd(struct cgram_generator *generator)
{
    return write_python(generator, "python-rplcd", true);
}

/* Python's keywords, then what the generated module uses and defines. */
static const char keywords[] =
    "False None True and as assert async await break class continue def del elif else except "
    "finally for from global if import in is lambda nonlocal not or pass raise return try while "
    "with yield bytes enumerate screens first_screen load show ";

#define PYTHON_RULES                                                                               \
    .holds = CGRAM_HOLDS_PAGES, .comment_start = "#", .naming = CGRAM_NAMES_BARE,                  \
    .keywords = keywords, .no_second_controller = "the library drives one"

const struct cgram_format cgram_format_micropython = {
    .name = "micropython",
    .about = "A MicroPython module for python_lcd",
    .extension = "py",
    .rules = &(const struct cgram_format_rules){.write = write_micropython, PYTHON_RULES},
};

const struct cgram_format cgram_format_circuitpython = {
    .name = "circuitpython",
    .about = "A CircuitPython module for adafruit_character_lcd",
    .extension = "py",
    .rules = &(const struct cgram_format_rules){.write = write_circuitpython, PYTHON_RULES},
};

const struct cgram_format cgram_format_rplcd = {
    .name = "rplcd",
    .about = "A Python module for RPLCD",
    .extension = "py",
    .rules = &(const struct cgram_format_rules){.write = write_rplcd, PYTHON_RULES},
};
