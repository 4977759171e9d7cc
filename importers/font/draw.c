/* Sets a font's letters into cells. No dot is ever cut off: what is too large becomes a sprite. */
#include "importers/font/font.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* As in the ROMs, capitals fill the rows above the cursor row of a 5x8 cell. */
#define BASELINE 7
#define LARGEST_SIZE 64
#define SMALLEST_SIZE 3

/* The lit dots of the loaded letter, from its origin: x to the right, y down. Ends are exclusive.
 */
struct box {
    int left, right, top, bottom;
};

static unsigned bits_to_a_pixel(const FT_Bitmap *bitmap)
{
    return bitmap->pixel_mode == FT_PIXEL_MODE_MONO    ? 1
           : bitmap->pixel_mode == FT_PIXEL_MODE_GRAY2 ? 2
           : bitmap->pixel_mode == FT_PIXEL_MODE_GRAY4 ? 4
                                                       : 8;
}

/* FreeType passes on the size that a damaged font declares, though it may have no pixels for it. */
static bool holds_its_pixels(const FT_Bitmap *bitmap)
{
    return !bitmap->width || !bitmap->rows ||
           (bitmap->buffer &&
            8LL * bitmap->pitch >= (long long)bitmap->width * bits_to_a_pixel(bitmap));
}

static bool is_lit(const FT_Bitmap *bitmap, unsigned x, unsigned y)
{
    const uint8_t *row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;
    unsigned bits = bits_to_a_pixel(bitmap);

    return row[x * bits / 8] & 0x80 >> x * bits % 8;
}

static struct box joined(struct box one, struct box other)
{
    if (one.left == one.right || other.left == other.right)
        return one.left == one.right ? other : one;
    return (struct box){one.left < other.left ? one.left : other.left,
                        one.right > other.right ? one.right : other.right,
                        one.top < other.top ? one.top : other.top,
                        one.bottom > other.bottom ? one.bottom : other.bottom};
}

static bool load(const struct font *font, FT_UInt index, struct box *box)
{
    FT_GlyphSlot slot = font->face->glyph;
    FT_Error error = FT_Load_Glyph(font->face, index, FT_LOAD_TARGET_MONO);

    *box = (struct box){0};
    if (!error && (slot->bitmap.width > CGRAM_MAX_COLUMNS * CGRAM_CELL_WIDTH ||
                   slot->bitmap.rows > 4 * LARGEST_SIZE || abs(slot->bitmap_left) > INT16_MAX ||
                   abs(slot->bitmap_top) > INT16_MAX))
        return cgram_error(font->job->report, import_place(font->job, 0, 0),
                           "the font's letters are larger than any panel");
    error = error ? error : FT_Render_Glyph(slot, FT_RENDER_MODE_MONO);
    if (error == FT_Err_Out_Of_Memory)
        return cgram_out_of_memory(font->job->report);
    if (error)
        return cgram_error(font->job->report, import_place(font->job, 0, 0),
                           "glyph %u of the font cannot be drawn (FreeType error %d)", index,
                           error);
    if (!holds_its_pixels(&slot->bitmap))
        return cgram_error(font->job->report, import_place(font->job, 0, 0),
                           "glyph %u of the font has a size but no bitmap; the file is damaged",
                           index);
    for (unsigned y = 0; y < slot->bitmap.rows; y++)
        for (unsigned x = 0; x < slot->bitmap.width; x++) {
            int left = slot->bitmap_left + (int)x, top = (int)y - slot->bitmap_top;

            if (is_lit(&slot->bitmap, x, y))
                *box = joined(*box, (struct box){left, left + 1, top, top + 1});
        }
    return true;
}

/* The offset nearest to `wanted` that puts the range from `low` to `high` between 0 and `size`. */
static int shift_into(int wanted, int low, int high, int size)
{
    wanted = high + wanted > size ? size - high : wanted;
    return low + wanted < 0 ? -low : wanted;
}

static void name_letter(struct letter letter, char *name, size_t size)
{
    uint32_t character = letter.character;
    bool legible = (character < 0x80 && isalpha((int)character)) ||
                   (character >= 0xc0 && character < 0x2b0) ||
                   (character >= 0x386 && character < 0x483);

    if (letter.name)
        snprintf(name, size, "%.*s", (int)strcspn(letter.name, "\n"), letter.name);
    else if (legible)
        snprintf(name, size, "%s", cgram_utf8_of(character).text);
    else
        snprintf(name, size, character ? "u%04x" : "glyph_%u",
                 character ? character : letter.index - 1);
}

/* Adds the loaded letter, with the origin `down` dots below the top. */
static bool add(const struct font *font, struct letter letter, struct box box, int across, int down)
{
    struct import *job = font->job;
    FT_GlyphSlot slot = font->face->glyph;
    int height = (int)cgram_cell_height(import_cell(job));
    int columns = box.right - box.left > CGRAM_CELL_WIDTH
                      ? (box.right - box.left - 1) / CGRAM_CELL_WIDTH + 1
                      : 1;
    int rows = box.right > box.left ? (box.bottom + down - 1) / height + 1 : 1;
    const uint8_t none[1] = {0};
    char name[CGRAM_MAX_NAME_BYTES + 1];

    name_letter(letter, name, sizeof name);
    if (rows > CGRAM_MAX_ROWS)
        return cgram_error(job->report, import_place(job, 0, 0), "%s is taller than any panel",
                           name);

    struct cgram_glyph *glyph = import_add(
        job, &(struct found_glyph){name, import_place(job, 0, 0), none, 0, CGRAM_NO_SLOT, false});

    if (!glyph || !cgram_glyph_resize(glyph, (unsigned)columns, (unsigned)rows, job->report) ||
        !import_make_room(job, (unsigned)columns, (unsigned)rows))
        return false;
    across =
        shift_into(across, box.left, box.right, columns * CGRAM_CELL_WIDTH) + slot->bitmap_left;
    down -= slot->bitmap_top;
    for (unsigned y = 0; y < slot->bitmap.rows; y++)
        for (unsigned x = 0; x < slot->bitmap.width; x++)
            if (is_lit(&slot->bitmap, x, y))
                cgram_glyph_set_dot(glyph, 0, (unsigned)((int)x + across),
                                    (unsigned)((int)y + down), true);
    if (columns * rows > 1 && import_first_time(job, MESSAGE_SPRITE))
        cgram_warning(job->report, import_place(job, 0, 0),
                      "%s does not fit one cell, so it is a sprite of %dx%d, with no char=; the "
                      "same goes for other such letters",
                      name, columns, rows);
    if (columns * rows == 1 && !letter.by_name_only && letter.character >= ' ' &&
        (letter.character < 0x7f || letter.character >= 0xa0) &&
        (letter.character < 0xd800 || letter.character > 0xdfff))
        cgram_glyph_set_character(glyph, letter.character);
    return true;
}

/* Keeps the font's own dots, and one baseline for all its letters. */
static bool draw_as_designed(const struct font *font)
{
    const FT_Size_Metrics *metrics = &font->face->size->metrics;
    int ascent = (int)(metrics->ascender / 64), line = ascent - (int)(metrics->descender / 64);
    struct box all = {0}, box;

    for (size_t i = 0; i < font->count; i++) {
        if (!load(font, font->letters[i].index, &box))
            return false;
        all = joined(all, box);
    }

    int span = all.bottom - all.top;
    bool made_for_tall = line == CGRAM_MAX_CELL_HEIGHT && all.right <= CGRAM_CELL_WIDTH;

    if ((span > 8 || made_for_tall) && span <= CGRAM_MAX_CELL_HEIGHT &&
        all.right - all.left <= CGRAM_CELL_WIDTH + 1 && !import_use_tall_cell(font->job))
        return false;

    int height = (int)cgram_cell_height(import_cell(font->job));
    int room = span > height ? (span + height - 1) / height * height : height;
    int down =
        shift_into(line <= room ? ascent : room - (height - BASELINE), all.top, all.bottom, room);

    for (size_t i = 0; i < font->count; i++) {
        if (!load(font, font->letters[i].index, &box))
            return false;

        /* Accents and tails may make the font a little taller than a cell. A letter that fits one
         * cell by itself then leaves the common baseline. */
        bool alone = room > height && span <= height + 3 && box.bottom - box.top <= height;

        if (!add(font, font->letters[i], box, 0,
                 alone ? shift_into(BASELINE, box.top, box.bottom, height) : down))
            return false;
    }
    return true;
}

static bool set_size(const struct font *font, unsigned across, unsigned down)
{
    return FT_Set_Pixel_Sizes(font->face, across, down) == 0 ||
           cgram_error(font->job->report, import_place(font->job, 0, 0),
                       "the font cannot be set at %u pixels", down);
}

/* Narrows, or lowers, an outline until it fits one cell. */
static bool draw_fitted(const struct font *font, struct letter letter, unsigned across,
                        unsigned down)
{
    int height = (int)cgram_cell_height(import_cell(font->job));
    struct box box;

    for (;;) {
        if (!set_size(font, across, down) || !load(font, letter.index, &box))
            return false;

        bool wide = box.right - box.left > CGRAM_CELL_WIDTH && across > SMALLEST_SIZE;
        bool tall = box.bottom - box.top > height && down > SMALLEST_SIZE;

        if (!wide && !tall)
            break;
        across -= wide;
        down -= tall;
    }
    return add(font, letter, box, (CGRAM_CELL_WIDTH - box.left - box.right) / 2,
               shift_into(BASELINE, box.top, box.bottom, height));
}

/* Starts from the size at which an H fills the cell above the baseline. */
static bool draw_outlines(const struct font *font)
{
    FT_UInt capital = FT_Get_Char_Index(font->face, 'H');
    unsigned down = capital ? SMALLEST_SIZE : 8, across = down;
    struct box box;

    while (capital && down < 16 && across < 16) {
        if (!set_size(font, across, down) || !load(font, capital, &box))
            return false;
        if (-box.top < BASELINE)
            across = ++down;
        else if (box.right - box.left < CGRAM_CELL_WIDTH)
            across++;
        else
            break;
    }
    for (size_t i = 0; i < font->count; i++)
        if (!draw_fitted(font, font->letters[i], across, down))
            return false;
    return true;
}

/* Of the font's bitmap sizes ("strikes" in FreeType), the one nearest to `size`. */
static int nearest_strike(FT_Face face, int size)
{
    int best = 0;

    for (int i = 1; i < face->num_fixed_sizes; i++)
        if (abs(face->available_sizes[i].height - size) <
            abs(face->available_sizes[best].height - size))
            best = i;
    return best;
}

bool font_draw_letters(const struct font *font)
{
    unsigned size = font->job->options->font_size;

    if (size > LARGEST_SIZE)
        return cgram_error(font->job->report, CGRAM_NOWHERE, "--font-size is at most %d",
                           LARGEST_SIZE);
    if (FT_IS_SCALABLE(font->face))
        return size ? set_size(font, size, size) && draw_as_designed(font) : draw_outlines(font);
    if (FT_Select_Size(font->face, nearest_strike(font->face, size ? (int)size : 8)))
        return cgram_error(font->job->report, import_place(font->job, 0, 0),
                           "the font has no bitmaps");
    return draw_as_designed(font);
}
