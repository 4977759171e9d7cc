/* Only the arrays and the calls that load and show them, to paste into an Arduino sketch. */
#include <string.h>

#include "c.h"
#include "comment.h"
#include "formats.h"
#include "literal.h"

/* createChar() always loads this many rows, so a 5x11 glyph takes two calls. */
#define ROWS_PER_CALL 8

/* What C++, the Arduino cores and their C libraries already declare in every sketch. */
#define SKETCH_KEYWORDS                                                                            \
    CGRAM_C_KEYWORDS                                                                               \
    "alignas alignof and asm auto bitand bitor bool break case catch char class compl concept "    \
    "const consteval constexpr constinit continue decltype default delete do double else enum "    \
    "explicit export extern false float for friend goto if inline int long mutable namespace new " \
    "noexcept not nullptr operator or private protected public register requires return short "    \
    "signed sizeof static struct switch template this throw true try typedef typeid typename "     \
    "typeof union unsigned using virtual void volatile while xor NULL EOF "                        \
    "lcd main setup loop init yield byte word boolean String Print Stream Serial Wire SPI "        \
    "LiquidCrystal delay micros millis tone map random min max abs HIGH LOW INPUT OUTPUT CHANGE "  \
    "RISING FALLING DEFAULT EXTERNAL INTERNAL DISPLAY SERIAL PI EULER BIN OCT DEC HEX SP SS SCK "  \
    "MISO MOSI SDA SCL ADC A0 A1 A2 A3 A4 A5 A6 A7 B0 B1 B00 B01 B10 B11 "                         \
    "abort access alarm ceil clock close cos div exit exp floor free gamma index kill link log "   \
    "nice open pause pipe pow raise rand read remove rename rewind round select signal sin sleep " \
    "sqrt square sync system tan time trunc wait write y0 y1 j0 j1 "

struct snippet {
    const struct cgram_generator *generator;
    /* The first frame's cell that each slot is loaded with, or NULL. */
    const struct cgram_picture *slots[CGRAM_MAX_SLOTS];
};

static bool is_chosen(const struct cgram_export *job, const struct cgram_glyph *glyph)
{
    for (size_t i = 0; i < job->glyph_count; i++)
        if (strcmp(job->glyphs[i], cgram_glyph_name(glyph)) == 0)
            return true;
    return job->glyph_count == 0;
}

static bool check_chosen_glyphs(const struct cgram_generator *generator)
{
    const struct cgram_export *job = generator->job;
    size_t index;

    for (size_t i = 0; i < job->glyph_count; i++)
        if (!cgram_document_find(generator->document, CGRAM_GLYPH, job->glyphs[i], &index))
            return cgram_error(generator->report, cgram_generator_file(generator),
                               "there is no glyph \"%s\"; -f hex lists them all", job->glyphs[i]);
    return generator->picture_count > 0 ||
           cgram_error(generator->report, cgram_generator_file(generator),
                       "there are no glyphs to put in a snippet; for screens, use -f arduino");
}

static unsigned calls_per_slot(const struct cgram_generator *generator)
{
    return (generator->height + ROWS_PER_CALL - 1) / ROWS_PER_CALL;
}

static unsigned cells_of(const struct cgram_glyph *glyph)
{
    return cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph);
}

static void write_array(const struct cgram_generator *generator,
                        const struct cgram_picture *picture)
{
    struct cgram_buffer *out = generator->out;

    cgram_buffer_printf(out, "byte %s[%u] = {", cgram_generator_name(generator, picture->name),
                        calls_per_slot(generator) * ROWS_PER_CALL);
    if (generator->job->hex) {
        cgram_literal_hex_list(out, picture->bitmap.rows, generator->height);
        cgram_buffer_puts(out, "};\n");
        return;
    }
    for (unsigned y = 0; y < generator->height; y++) {
        cgram_buffer_puts(out, y ? ",\n  0b" : "\n  0b");
        cgram_literal_dots(out, picture->bitmap.rows[y], '0', '1');
    }
    cgram_buffer_puts(out, "\n};\n\n");
}

/* Gives the glyph's cells the slots from `first` on, if they are all free. */
static bool take_slots(struct snippet *snippet, const struct cgram_picture *cells, unsigned first)
{
    unsigned count = cells_of(cells->glyph);

    for (unsigned slot = first; slot < first + count; slot++)
        if (slot >= snippet->generator->slots || snippet->slots[slot])
            return false;
    for (unsigned i = 0; i < count; i++)
        snippet->slots[first + i] = &cells[i];
    return true;
}

static bool take_free_slots(struct snippet *snippet, const struct cgram_picture *cells)
{
    unsigned free_slots = 0, count = cells_of(cells->glyph);

    for (unsigned slot = 0; slot < snippet->generator->slots; slot++)
        free_slots += !snippet->slots[slot];
    for (unsigned slot = 0, i = 0; free_slots >= count && i < count; slot++)
        if (!snippet->slots[slot])
            snippet->slots[slot] = &cells[i++];
    return free_slots >= count;
}

/* The character code of a loaded cell, or -1. */
static int code_of(const struct snippet *snippet, const struct cgram_picture *cell)
{
    for (unsigned slot = 0; slot < snippet->generator->slots; slot++)
        if (snippet->slots[slot] == cell)
            return cgram_slot_code(snippet->generator->cell, slot);
    return -1;
}

/* The first picture of the chosen glyph that comes after `previous`'s, or NULL. */
static const struct cgram_picture *next_chosen(const struct cgram_generator *generator,
                                               const struct cgram_picture *previous)
{
    const struct cgram_picture *at =
        previous ? previous + cgram_picture_count(previous->glyph) : generator->pictures;

    for (; at < generator->pictures + generator->picture_count;
         at += cgram_picture_count(at->glyph))
        if (is_chosen(generator->job, at->glyph))
            return at;
    return NULL;
}

/* Pinned glyphs get their slots first. Returns how many glyphs got no slots. */
static size_t give_slots(struct snippet *snippet)
{
    const struct cgram_picture *at = NULL;
    size_t left_out = 0;

    while ((at = next_chosen(snippet->generator, at)))
        if (cgram_glyph_slot(at->glyph) != CGRAM_NO_SLOT)
            take_slots(snippet, at, (unsigned)cgram_glyph_slot(at->glyph));
    while ((at = next_chosen(snippet->generator, at)))
        left_out += code_of(snippet, at) < 0 && !take_free_slots(snippet, at);
    return left_out;
}

static void write_create_char_calls(const struct snippet *snippet)
{
    const struct cgram_generator *generator = snippet->generator;

    for (unsigned slot = 0; slot < generator->slots; slot++)
        for (unsigned call = 0; snippet->slots[slot] && call < calls_per_slot(generator); call++)
            cgram_buffer_printf(generator->out, "lcd.createChar(%u, %s%s);\n",
                                cgram_slot_code(generator->cell, slot) + call,
                                cgram_generator_name(generator, snippet->slots[slot]->name),
                                call ? " + 8" : "");
}

/* createChar() leaves the controller writing to CGRAM, so even the first cell needs setCursor(). */
static void write_print_calls(const struct snippet *snippet)
{
    const struct cgram_generator *generator = snippet->generator;
    unsigned left = 0, next_column = UINT32_MAX, next_row = 0;

    for (const struct cgram_picture *at = NULL; (at = next_chosen(generator, at));) {
        if (code_of(snippet, at) < 0)
            continue;
        for (const struct cgram_picture *cell = at; cell < at + cells_of(at->glyph); cell++) {
            if (left + cell->column != next_column || cell->row != next_row)
                cgram_buffer_printf(generator->out, "lcd.setCursor(%u, %u);\n", left + cell->column,
                                    cell->row);
            cgram_buffer_printf(generator->out, "lcd.write(byte(%d));\n", code_of(snippet, cell));
            next_column = left + cell->column + 1;
            next_row = cell->row;
        }
        left += cgram_glyph_columns(at->glyph);
    }
}

static void write_hints(const struct snippet *snippet, size_t left_out)
{
    const struct cgram_generator *generator = snippet->generator;
    bool animated = false;

    for (unsigned slot = 0; slot < generator->slots; slot++)
        animated |= snippet->slots[slot] && cgram_glyph_frames(snippet->slots[slot]->glyph) > 1;
    if (animated)
        cgram_comment(generator, "To animate, load each next frame into the same slot.", NULL);
    if (!left_out)
        return;
    cgram_buffer_printf(generator->out,
                        "// The display holds %u cells at a time, so %zu %s not loaded.\n",
                        generator->slots, left_out, left_out == 1 ? "glyph is" : "glyphs are");
    cgram_warning(generator->report, cgram_generator_file(generator),
                  "the display holds %u custom cells at a time, so %zu %s no createChar() call; "
                  "choose fewer with --glyph",
                  generator->slots, left_out, left_out == 1 ? "glyph has" : "glyphs have");
}

static bool write_snippet(struct cgram_generator *generator)
{
    struct snippet snippet = {.generator = generator};

    if (!check_chosen_glyphs(generator))
        return false;
    for (const struct cgram_picture *at = NULL; (at = next_chosen(generator, at));)
        for (size_t i = 0; i < cgram_picture_count(at->glyph); i++)
            write_array(generator, at + i);
    if (generator->job->hex)
        cgram_buffer_putc(generator->out, '\n');

    size_t left_out = give_slots(&snippet);
    cgram_comment(generator, "In setup(), once lcd is started:", NULL);
    write_create_char_calls(&snippet);
    write_print_calls(&snippet);
    write_hints(&snippet, left_out);
    return true;
}

const struct cgram_format cgram_format_snippet = {
    .name = "snippet",
    .about = "Only the arrays and their createChar calls, to paste into a sketch",
    .extension = "ino",
    .rules = &(const struct cgram_format_rules){.write = write_snippet,
                                                .comment_start = "//",
                                                .naming = CGRAM_NAMES_BARE,
                                                .keywords = SKETCH_KEYWORDS},
    .snippet = true,
};
