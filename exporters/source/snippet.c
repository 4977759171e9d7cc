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
    const struct cgram_source *source;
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

static bool check_choice(const struct cgram_source *source)
{
    const struct cgram_export *job = source->job;
    size_t index;

    for (size_t i = 0; i < job->glyph_count; i++)
        if (!cgram_document_find(source->document, CGRAM_GLYPH, job->glyphs[i], &index))
            return cgram_error(source->report, cgram_source_place(source),
                               "there is no glyph \"%s\"; -f hex lists them all", job->glyphs[i]);
    return source->picture_count > 0 ||
           cgram_error(source->report, cgram_source_place(source),
                       "there are no glyphs to put in a snippet; for screens, use -f arduino");
}

static unsigned calls_per_slot(const struct cgram_source *source)
{
    return (source->height + ROWS_PER_CALL - 1) / ROWS_PER_CALL;
}

static unsigned cells_of(const struct cgram_glyph *glyph)
{
    return cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph);
}

static void write_array(const struct cgram_source *source, const struct cgram_picture *picture)
{
    struct cgram_buffer *out = source->out;

    cgram_buffer_printf(out, "byte %s[%u] = {", cgram_source_name(source, picture->name),
                        calls_per_slot(source) * ROWS_PER_CALL);
    if (source->job->hex) {
        cgram_literal_list(out, picture->bitmap.rows, source->height);
        cgram_buffer_puts(out, "};\n");
        return;
    }
    for (unsigned y = 0; y < source->height; y++) {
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
        if (slot >= snippet->source->slots || snippet->slots[slot])
            return false;
    for (unsigned i = 0; i < count; i++)
        snippet->slots[first + i] = &cells[i];
    return true;
}

static bool take_free_slots(struct snippet *snippet, const struct cgram_picture *cells)
{
    unsigned free_slots = 0, count = cells_of(cells->glyph);

    for (unsigned slot = 0; slot < snippet->source->slots; slot++)
        free_slots += !snippet->slots[slot];
    for (unsigned slot = 0, i = 0; free_slots >= count && i < count; slot++)
        if (!snippet->slots[slot])
            snippet->slots[slot] = &cells[i++];
    return free_slots >= count;
}

/* The character code of a loaded cell, or -1. */
static int code_of(const struct snippet *snippet, const struct cgram_picture *cell)
{
    for (unsigned slot = 0; slot < snippet->source->slots; slot++)
        if (snippet->slots[slot] == cell)
            return cgram_slot_code(snippet->source->cell, slot);
    return -1;
}

/* The first picture of the chosen glyph that comes after `previous`'s, or NULL. */
static const struct cgram_picture *next_chosen(const struct cgram_source *source,
                                               const struct cgram_picture *previous)
{
    const struct cgram_picture *at =
        previous ? previous + cgram_glyph_pictures(previous->glyph) : source->pictures;

    for (; at < source->pictures + source->picture_count; at += cgram_glyph_pictures(at->glyph))
        if (is_chosen(source->job, at->glyph))
            return at;
    return NULL;
}

/* Pinned glyphs choose first. Returns how many glyphs got no slots. */
static size_t give_slots(struct snippet *snippet)
{
    const struct cgram_picture *at = NULL;
    size_t left_out = 0;

    while ((at = next_chosen(snippet->source, at)))
        if (cgram_glyph_slot(at->glyph) != CGRAM_NO_SLOT)
            take_slots(snippet, at, (unsigned)cgram_glyph_slot(at->glyph));
    while ((at = next_chosen(snippet->source, at)))
        left_out += code_of(snippet, at) < 0 && !take_free_slots(snippet, at);
    return left_out;
}

static void write_loads(const struct snippet *snippet)
{
    const struct cgram_source *source = snippet->source;

    for (unsigned slot = 0; slot < source->slots; slot++)
        for (unsigned call = 0; snippet->slots[slot] && call < calls_per_slot(source); call++)
            cgram_buffer_printf(source->out, "lcd.createChar(%u, %s%s);\n",
                                cgram_slot_code(source->cell, slot) + call,
                                cgram_source_name(source, snippet->slots[slot]->name),
                                call ? " + 8" : "");
}

/* createChar() leaves the controller writing to CGRAM, so even the first cell needs setCursor(). */
static void write_shows(const struct snippet *snippet)
{
    const struct cgram_source *source = snippet->source;
    unsigned left = 0, next_column = UINT32_MAX, next_row = 0;

    for (const struct cgram_picture *at = NULL; (at = next_chosen(source, at));) {
        if (code_of(snippet, at) < 0)
            continue;
        for (const struct cgram_picture *cell = at; cell < at + cells_of(at->glyph); cell++) {
            if (left + cell->column != next_column || cell->row != next_row)
                cgram_buffer_printf(source->out, "lcd.setCursor(%u, %u);\n", left + cell->column,
                                    cell->row);
            cgram_buffer_printf(source->out, "lcd.write(byte(%d));\n", code_of(snippet, cell));
            next_column = left + cell->column + 1;
            next_row = cell->row;
        }
        left += cgram_glyph_columns(at->glyph);
    }
}

static void write_hints(const struct snippet *snippet, size_t left_out)
{
    const struct cgram_source *source = snippet->source;
    bool animated = false;

    for (unsigned slot = 0; slot < source->slots; slot++)
        animated |= snippet->slots[slot] && cgram_glyph_frames(snippet->slots[slot]->glyph) > 1;
    if (animated)
        cgram_comment(source, "To animate, load each next frame into the same slot.", NULL);
    if (!left_out)
        return;
    cgram_buffer_printf(source->out,
                        "// The display holds %u cells at a time, so %zu %s not loaded.\n",
                        source->slots, left_out, left_out == 1 ? "glyph is" : "glyphs are");
    cgram_warning(source->report, cgram_source_place(source),
                  "the display holds %u custom cells at a time, so %zu %s no createChar() call; "
                  "choose fewer with --glyph",
                  source->slots, left_out, left_out == 1 ? "glyph has" : "glyphs have");
}

static bool write_snippet(struct cgram_source *source)
{
    struct snippet snippet = {.source = source};

    if (!check_choice(source))
        return false;
    for (const struct cgram_picture *at = NULL; (at = next_chosen(source, at));)
        for (size_t i = 0; i < cgram_glyph_pictures(at->glyph); i++)
            write_array(source, at + i);
    if (source->job->hex)
        cgram_buffer_putc(source->out, '\n');

    size_t left_out = give_slots(&snippet);
    cgram_comment(source, "In setup(), once lcd is started:", NULL);
    write_loads(&snippet);
    write_shows(&snippet);
    write_hints(&snippet, left_out);
    return true;
}

const struct cgram_format cgram_format_snippet = {
    .name = "snippet",
    .about = "Only the arrays and their createChar calls, to paste into a sketch",
    .extension = "ino",
    .language = &(const struct cgram_language){.write = write_snippet,
                                               .comment_start = "//",
                                               .naming = CGRAM_NAMES_BARE,
                                               .keywords = SKETCH_KEYWORDS},
    .snippet = true,
};
