#include "comment.h"
#include "formats.h"
#include "libcgram/tables/tables.h"
#include "literal.h"
#include "template.h"

static void write_glyphs(const struct cgram_source *source)
{
    for (size_t i = 0; i < source->picture_count; i++) {
        const struct cgram_picture *picture = &source->pictures[i];

        cgram_buffer_putc(source->out, '\n');
        cgram_comment_picture(source, picture);
        cgram_buffer_printf(source->out, "%s = bytes((\n",
                            cgram_source_name(source, picture->name));
        cgram_literal_rows(source, &picture->bitmap, true);
        cgram_buffer_puts(source->out, "))\n");
    }
    cgram_comment_end_of_glyphs(source);
}

static void write_list(const struct cgram_source *source, const struct cgram_picture *pictures)
{
    struct cgram_buffer *out = source->out;

    cgram_buffer_printf(out, "\n%s = (\n", cgram_source_name(source, pictures->list_name));
    for (size_t i = 0; i < cgram_glyph_pictures(pictures->glyph); i++)
        cgram_buffer_printf(out, "    %s,\n", cgram_source_name(source, pictures[i].name));
    cgram_buffer_puts(out, ")\n");
    if (cgram_glyph_frames(pictures->glyph) == 1)
        return;
    cgram_buffer_printf(out, "%s = (", cgram_source_name(source, pictures->list_name + 1));
    cgram_literal_durations(out, pictures->glyph);
    cgram_buffer_puts(out, ")\n");
}

static void write_screen(const struct cgram_source *source, const struct cgram_page *page)
{
    struct cgram_buffer *out = source->out;
    const struct cgram_frame *frame = cgram_source_frame(source, page);
    struct cgram_line_place cursor = cgram_source_cursor(source, frame);

    cgram_buffer_putc(out, '\n');
    cgram_comment_page(source, page);
    cgram_buffer_puts(out, "screens[");
    cgram_literal_text(out, cgram_page_name(page));
    cgram_buffer_puts(out, "] = (\n    (\n");
    for (unsigned slot = 0; slot < source->slots; slot++) {
        if (!frame->banks[0].loaded[slot])
            continue;
        cgram_buffer_printf(out, "        (%u, bytes((", slot);
        cgram_literal_list(out, frame->banks[0].slots[slot].rows, source->height);
        cgram_buffer_puts(out, "))),  ");
        cgram_comment_slot(source, page, slot);
    }
    cgram_buffer_puts(out, "    ),\n    (\n");
    for (unsigned line = 0; line < source->lines; line++) {
        cgram_buffer_puts(out, "        ");
        cgram_literal_codes(out, cgram_source_line(source, frame, line), source->line_length);
        cgram_buffer_puts(out, ",\n");
    }
    cgram_buffer_printf(out, "    ),\n    (0x%02X, %u, %u),\n)\n",
                        display_control_for(frame->cursor), cursor.line, cursor.column);
}

static bool write_python(struct cgram_source *source, const char *library, bool has_5x11_font)
{
    struct cgram_buffer *out = source->out;
    bool tall = source->cell == CGRAM_CELL_5X11;

    cgram_comment_banner(source);
    write_glyphs(source);
    for (size_t i = 0; i < source->picture_count; i++)
        if (cgram_picture_starts_list(&source->pictures[i]))
            write_list(source, &source->pictures[i]);

    cgram_buffer_puts(out, "\n# A screen is its slots, the codes of its lines, and its cursor.\n"
                           "screens = {}\nfirst_screen = ");
    cgram_literal_text(out, cgram_page_name(cgram_source_page(source, 0)));
    cgram_buffer_putc(out, '\n');
    for (size_t i = 0; i < source->page_count; i++)
        write_screen(source, cgram_source_page(source, i));

    cgram_template_write(source, library);
    cgram_template_write(source, tall ? "python-5x11" : "python-5x8");
    cgram_buffer_puts(out, "\n\ndef load(lcd, screen=first_screen):\n"
                           "    \"\"\"Loads a screen's slots, and writes no text.\"\"\"\n");
    if (tall && !has_5x11_font)
        cgram_template_write(source, "python-font");
    cgram_template_write(source, "python-show");
    return true;
}

static bool write_micropython(struct cgram_source *source)
{
    return write_python(source, "python-micropython", false);
}

static bool write_circuitpython(struct cgram_source *source)
{
    return write_python(source, "python-circuitpython", false);
}

static bool write_rplcd(struct cgram_source *source)
{
    return write_python(source, "python-rplcd", true);
}

/* The language's own, then what the generated module uses and defines. */
static const char keywords[] =
    "False None True and as assert async await break class continue def del elif else except "
    "finally for from global if import in is lambda nonlocal not or pass raise return try while "
    "with yield bytes enumerate screens first_screen load show ";

#define PYTHON_LANGUAGE                                                                            \
    .holds = CGRAM_HOLDS_PAGES, .comment_start = "#", .naming = CGRAM_NAMES_BARE,                  \
    .keywords = keywords, .no_second_controller = "the library drives one"

const struct cgram_format cgram_format_micropython = {
    .name = "micropython",
    .about = "A MicroPython module for python_lcd",
    .extension = "py",
    .language = &(const struct cgram_language){.write = write_micropython, PYTHON_LANGUAGE},
};

const struct cgram_format cgram_format_circuitpython = {
    .name = "circuitpython",
    .about = "A CircuitPython module for adafruit_character_lcd",
    .extension = "py",
    .language = &(const struct cgram_language){.write = write_circuitpython, PYTHON_LANGUAGE},
};

const struct cgram_format cgram_format_rplcd = {
    .name = "rplcd",
    .about = "A Python module for RPLCD",
    .extension = "py",
    .language = &(const struct cgram_language){.write = write_rplcd, PYTHON_LANGUAGE},
};
