#include "comment.h"
#include "formats.h"
#include "literal.h"

#include <stdio.h>
#include <string.h>

/* The glyphs of Klipper's own klippy/extras/display/display.cfg. */
static const struct {
    const char *name;
    int slot;
} stock[] = {
    {"extruder", 0}, {"bed", 1},   {"bed_heat1", 1}, {"bed_heat2", 1}, {"fan", 2},
    {"feedrate", 3}, {"clock", 4}, {"degrees", 5},   {"usb", 6},       {"sd", 6},
};

#define STOCK_COUNT (sizeof stock / sizeof *stock)
#define NAMES_BYTES 128

/* -1 unless the picture's glyph is pinned to slots that exist. */
static int pinned_slot(const struct cgram_picture *picture)
{
    int first = cgram_glyph_slot(picture->glyph);
    int slot = first + (int)(picture->row * cgram_glyph_columns(picture->glyph) + picture->column);

    return first == CGRAM_NO_SLOT || slot >= CGRAM_MAX_SLOTS ? CGRAM_NO_SLOT : slot;
}

/* The slot of Klipper's own glyph of that name, or -1. Taking its place disturbs no other. */
static int stock_slot(const char *name)
{
    for (size_t i = 0; i < STOCK_COUNT; i++)
        if (strcmp(stock[i].name, name) == 0)
            return stock[i].slot;
    return CGRAM_NO_SLOT;
}

static int fixed_slot(const struct cgram_source *source, const struct cgram_picture *picture)
{
    int slot = pinned_slot(picture);

    return slot != CGRAM_NO_SLOT ? slot : stock_slot(cgram_source_name(source, picture->name));
}

/* Lists the slots that no glyph is fixed to, or all of them if that leaves none. */
static unsigned list_open_slots(const struct cgram_source *source, int slots[CGRAM_MAX_SLOTS])
{
    /* First the free one, then that of "fan", which no stock screen draws, and last the heaters'.
     */
    static const int least_missed[CGRAM_MAX_SLOTS] = {7, 2, 6, 4, 3, 5, 1, 0};
    bool fixed[CGRAM_MAX_SLOTS] = {false};
    unsigned count = 0;

    for (size_t i = 0; i < source->picture_count; i++)
        if (fixed_slot(source, &source->pictures[i]) != CGRAM_NO_SLOT)
            fixed[fixed_slot(source, &source->pictures[i])] = true;
    memcpy(slots, least_missed, sizeof least_missed);
    for (size_t i = 0; i < CGRAM_MAX_SLOTS; i++)
        if (!fixed[least_missed[i]])
            slots[count++] = least_missed[i];
    return count ? count : CGRAM_MAX_SLOTS;
}

/* What the output does to each of Klipper's own glyphs. */
struct effects {
    bool replaced[STOCK_COUNT];
    bool crowded[STOCK_COUNT]; /* a glyph that is new to Klipper has its slot */
};

static void note_effects(struct effects *effects, const char *name, int slot)
{
    for (size_t i = 0; i < STOCK_COUNT; i++) {
        effects->replaced[i] |= strcmp(stock[i].name, name) == 0;
        effects->crowded[i] |= stock[i].slot == slot && stock_slot(name) != slot;
    }
}

/* False if none is marked. */
static bool list_stock(const bool marked[STOCK_COUNT], char names[NAMES_BYTES])
{
    size_t used = 0;

    for (size_t i = 0; i < STOCK_COUNT; i++)
        if (marked[i])
            used += (size_t)snprintf(names + used, NAMES_BYTES - used, "%s%s", used ? ", " : "",
                                     stock[i].name);
    return used > 0;
}

static void warn_of_effects(const struct cgram_source *source, const struct effects *effects)
{
    char names[NAMES_BYTES];

    if (list_stock(effects->replaced, names))
        cgram_warning(source->report, cgram_source_place(source),
                      "these glyphs replace Klipper's own of the same name: %s; --prefix keeps "
                      "both",
                      names);
    if (list_stock(effects->crowded, names))
        cgram_warning(source->report, cgram_source_place(source),
                      "Klipper has only slot 7 free, so some glyphs share a slot with its own %s; "
                      "two of one slot cannot show together, and slot= chooses another",
                      names);
}

static void write_glyph(const struct cgram_source *source, const struct cgram_picture *picture,
                        int slot)
{
    struct cgram_buffer *out = source->out;

    cgram_buffer_putc(out, '\n');
    cgram_comment_picture(source, picture);
    cgram_buffer_printf(out, "[display_glyph %s]\nhd44780_slot: %d\nhd44780_data:\n",
                        cgram_source_name(source, picture->name), slot);
    for (unsigned y = 0; y < source->height; y++) {
        cgram_buffer_puts(out, "  ");
        cgram_literal_dots(out, picture->bitmap.rows[y], '.', '*');
        cgram_buffer_putc(out, '\n');
    }
}

/* Klipper loads a glyph's slot as it draws it, so glyphs that never show together may share one. */
static bool write_klipper(struct cgram_source *source)
{
    int open_slots[CGRAM_MAX_SLOTS];
    unsigned open_count = list_open_slots(source, open_slots);
    size_t unpinned = 0, first_of_glyph = 0;
    struct effects effects = {0};

    cgram_comment_banner(source);
    for (size_t i = 0; i < source->picture_count; i++) {
        const struct cgram_picture *picture = &source->pictures[i];
        int slot = fixed_slot(source, picture);

        /* Every frame of an animation goes to the slots of the first. */
        if (picture->column == 0 && picture->row == 0) {
            first_of_glyph = picture->frame ? first_of_glyph : unpinned;
            unpinned = first_of_glyph;
        }
        if (slot == CGRAM_NO_SLOT)
            slot = open_slots[unpinned++ % open_count];
        note_effects(&effects, cgram_source_name(source, picture->name), slot);
        write_glyph(source, picture, slot);
    }
    warn_of_effects(source, &effects);
    if (unpinned > open_count)
        cgram_warning(source->report, cgram_source_place(source),
                      "%zu glyphs share %u slots; give those that show together different ones "
                      "with slot=",
                      unpinned, open_count);
    return true;
}

static const struct cgram_language klipper = {
    .write = write_klipper,
    .comment_start = "#",
    .naming = CGRAM_NAMES_BARE,
    .no_5x11 = "a Klipper glyph has 8 rows",
};

const struct cgram_format cgram_format_klipper = {
    .name = "klipper",
    .about = "Klipper display_glyph sections",
    .extension = "cfg",
    .language = &klipper,
};
