#include "exporters/image/terminal.h"

#include "exporters/image/formats.h"
#include "exporters/image/scene.h"

#include <inttypes.h>

#define CELL_PITCH (CGRAM_CELL_WIDTH + 1)
#define SIDES 2 /* characters that the border adds to a line */
#define BRAILLE_BLANK 0x2800
#define NO_COLOR UINT32_MAX

/* Some columns of the panel: all of them, unless the terminal is too narrow even for braille. */
struct band {
    const struct cgram_dots *dots;
    const struct cgram_colors *colors;
    unsigned first, columns;
    bool braille;
    uint32_t foreground, background; /* as the terminal has them now */
    struct cgram_buffer *out;
};

static unsigned characters_across(unsigned columns, bool braille)
{
    return braille ? columns * CELL_PITCH / 2 + 1 : columns * CELL_PITCH + 1;
}

/* A row of cells with the gap below it. Braille keeps each row on lines of its own. */
static unsigned row_pitch(const struct band *band)
{
    unsigned pitch = cgram_cell_height(band->dots->cell) + 1;
    return band->braille ? (pitch + 3) / 4 * 4 : pitch;
}

/* A line of glass runs above and to the left of each cell. */
static enum cgram_ink ink_at(const struct band *band, unsigned x, unsigned y)
{
    unsigned column = x / CELL_PITCH, dot_x = x % CELL_PITCH;
    unsigned row = y / row_pitch(band), dot_y = y % row_pitch(band);
    if (band->braille)
        dot_y++; /* braille has space between its lines, so it needs no line of glass */
    if (column >= band->columns || row >= band->dots->rows || dot_x == 0 || dot_y == 0 ||
        dot_y > cgram_cell_height(band->dots->cell))
        return CGRAM_INK_GLASS;
    unsigned dots = band->dots->cells[row][band->first + column].rows[dot_y - 1];
    return dots >> (CGRAM_CELL_WIDTH - dot_x) & 1 ? CGRAM_INK_LIT : CGRAM_INK_UNLIT;
}

static void set_color(struct band *band, uint32_t *current, int parameter, enum cgram_ink ink)
{
    uint32_t color = ink == CGRAM_INK_LIT     ? band->colors->lit
                     : ink == CGRAM_INK_UNLIT ? band->colors->unlit
                                              : band->colors->glass;
    if (color != *current)
        cgram_buffer_printf(band->out, "\033[%d;2;%" PRIu32 ";%" PRIu32 ";%" PRIu32 "m", parameter,
                            color >> 16 & 0xff, color >> 8 & 0xff, color & 0xff);
    *current = color;
}

static void put(struct band *band, const char *text, enum cgram_ink foreground,
                enum cgram_ink background)
{
    if (band->colors) {
        if (*text != ' ')
            set_color(band, &band->foreground, 38, foreground);
        set_color(band, &band->background, 48, background);
    }
    cgram_buffer_puts(band->out, text);
}

static void put_halves(struct band *band, unsigned x, unsigned line)
{
    enum cgram_ink upper = ink_at(band, x, 2 * line), lower = ink_at(band, x, 2 * line + 1);
    if (lower == CGRAM_INK_LIT)
        put(band, upper == CGRAM_INK_LIT ? "█" : "▄", lower, upper);
    else if (upper == CGRAM_INK_LIT || (band->colors && upper != lower))
        put(band, "▀", upper, lower);
    else
        put(band, " ", upper, lower);
}

static void put_braille(struct band *band, unsigned x, unsigned line)
{
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    uint32_t pattern = 0;
    for (unsigned down = 0; down < 4; down++)
        for (unsigned across = 0; across < 2; across++)
            if (ink_at(band, 2 * x + across, 4 * line + down) == CGRAM_INK_LIT)
                pattern |= bits[down][across];
    struct cgram_utf8 character = cgram_utf8_of(pattern ? BRAILLE_BLANK + pattern : ' ');
    put(band, character.text, CGRAM_INK_LIT, CGRAM_INK_GLASS);
}

/* In colour the glass itself shows where the panel ends; plain text needs a border. */
static void put_border(struct band *band, const char *piece)
{
    put(band, band->colors ? " " : piece, CGRAM_INK_LIT, CGRAM_INK_GLASS);
}

static void end_line(struct band *band)
{
    cgram_buffer_puts(band->out, band->colors ? "\033[0m\n" : "\n");
    band->foreground = band->background = NO_COLOR;
}

static void put_edge(struct band *band, const char *left, const char *right)
{
    put_border(band, left);
    for (unsigned x = characters_across(band->columns, band->braille); x; x--)
        put_border(band, "─");
    put_border(band, right);
    end_line(band);
}

static void draw_band(struct band *band)
{
    unsigned height = cgram_cell_height(band->dots->cell);
    unsigned down = (band->dots->rows - 1) * row_pitch(band) + height;
    unsigned lines = band->braille ? (down + 3) / 4 : (down + 3) / 2;

    put_edge(band, "┌", "┐");
    for (unsigned line = 0; line < lines; line++) {
        put_border(band, "│");
        for (unsigned x = 0; x < characters_across(band->columns, band->braille); x++)
            (band->braille ? put_braille : put_halves)(band, x, line);
        put_border(band, "│");
        end_line(band);
    }
    put_edge(band, "└", "┘");
}

static bool fits(unsigned columns, bool braille, unsigned width)
{
    return width == 0 || characters_across(columns, braille) + SIDES <= width;
}

void cgram_terminal_draw(const struct cgram_dots *dots, const struct cgram_colors *colors,
                         unsigned width, struct cgram_buffer *out)
{
    struct band band = {
        .dots = dots,
        .colors = colors,
        .braille = !fits(dots->columns, false, width),
        .foreground = NO_COLOR,
        .background = NO_COLOR,
        .out = out,
    };
    unsigned columns = dots->columns;
    while (columns > 1 && !fits(columns, band.braille, width))
        columns = (columns + 1) / 2;

    for (; band.first < dots->columns; band.first += columns) {
        unsigned left = dots->columns - band.first;
        band.columns = left < columns ? left : columns;
        draw_band(&band);
    }
}

static bool write_terminal(const struct cgram_export *job, struct cgram_buffer *out,
                           struct cgram_report *report)
{
    struct cgram_scene scene;
    if (!cgram_scene_init(&scene, job, report))
        return false;
    cgram_terminal_draw(&scene.dots, NULL, 0, out);
    return !out->failed || cgram_out_of_memory(report);
}

const struct cgram_format cgram_format_terminal = {
    .name = "terminal",
    .about = "The panel in block characters",
    .extension = "txt",
    .picture = true,
    .write = write_terminal,
};
