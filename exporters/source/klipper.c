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

/* The slot of Klipper's own glyph of that name, or CGRAM_NO_SLOT. A glyph that replaces it takes
 * that slot, so it disturbs none of the others. */
static int stock_slot(const char *name)
{
    for (size_t i = 0; i < STOCK_COUNT; i++)
        if (strcmp(stock[i].name, name) == 0)
            return stock[i].slot;
    return CGRAM_NO_SLOT;
}

static int fixed_slot(const struct cgram_generator *generator, const struct cgram_picture *picture)
{
    int slot = cgram_picture_pinned_slot(picture);

    return slot != CGRAM_NO_SLOT && slot < CGRAM_MAX_SLOTS
               ? slot
               : stock_slot(cgram_generator_name(generator, picture->name));
}

/* Lists the slots that no glyph is fixed to, or all of them if that leaves none. */
static unsigned list_open_slots(const struct cgram_generator *generator, int slots[CGRAM_MAX_SLOTS])
{
    /* Slot 7 is free. Slot 2 holds "fan", which no stock screen draws. The heaters' come last. */
    static const int preferred[CGRAM_MAX_SLOTS] = {7, 2, 6, 4, 3, 5, 1, 0};
    bool fixed[CGRAM_MAX_SLOTS] = {false};
    unsigned count = 0;

    for (size_t i = 0; i < generator->picture_count; i++)
        if (fixed_slot(generator, &generator->pictures[i]) != CGRAM_NO_SLOT)
            fixed[fixed_slot(generator, &generator->pictures[i])] = true;
    memcpy(slots, preferred, sizeof preferred);
    for (size_t i = 0; i < CGRAM_MAX_SLOTS; i++)
        if (!fixed[preferred[i]])
            slots[count++] = preferred[i];
    return count ? count : CGRAM_MAX_SLOTS;
}

/* What the output does to each of Klipper's own glyphs. */
struct effects {
    bool replaced[STOCK_COUNT];
    bool shares_slot[STOCK_COUNT]; /* a glyph that is new to Klipper has its slot */
};

static void record_effects(struct effects *effects, const char *name, int slot)
{
    for (size_t i = 0; i < STOCK_COUNT; i++) {
        effects->replaced[i] |= strcmp(stock[i].name, name) == 0;
        effects->shares_slot[i] |= stock[i].slot == slot && stock_slot(name) != slot;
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

static void warn_of_effects(const struct cgram_generator *generator, const struct effects *effects)
{
    char names[NAMES_BYTES];

    if (list_stock(effects->replaced, names))
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "these glyphs replace Klipper's own of the same name: %s; --prefix keeps "
                      "both",
                      names);
    if (list_stock(effects->shares_slot, names))
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "Klipper has only slot 7 free, so some glyphs share a slot with its own %s; "
                      "two of one slot cannot show together, and slot= chooses another",
                      names);
}

static void write_glyph(const struct cgram_generator *generator,
                        const struct cgram_picture *picture, int slot)
{
    struct cgram_buffer *out = generator->out;

    cgram_buffer_putc(out, '\n');
    cgram_comment_picture(generator, picture);
    cgram_buffer_printf(out, "[display_glyph %s]\nhd44780_slot: %d\nhd44780_data:\n",
                        cgram_generator_name(generator, picture->name), slot);
    for (unsigned y = 0; y < generator->height; y++) {
        cgram_buffer_puts(out, "  ");
        cgram_literal_dots(out, picture->bitmap.rows[y], '.', '*');
        cgram_buffer_putc(out, '\n');
    }
}

/* Klipper loads a glyph's slot as it draws it, so glyphs that never show together may share one. */
static bool write_klipper(struct cgram_generator *generator)
{
    int open_slots[CGRAM_MAX_SLOTS];
    unsigned open_count = list_open_slots(generator, open_slots);
    size_t unpinned = 0, first_of_glyph = 0;
    struct effects effects = {0};

    cgram_comment_banner(generator);
    for (size_t i = 0; i < generator->picture_count; i++) {
        const struct cgram_picture *picture = &generator->pictures[i];
        int slot = fixed_slot(generator, picture);

        /* Every frame of an animation goes to the slots of the first. */
        if (picture->column == 0 && picture->row == 0) {
            first_of_glyph = picture->frame ? first_of_glyph : unpinned;
            unpinned = first_of_glyph;
        }
        if (slot == CGRAM_NO_SLOT)
            slot = open_slots[unpinned++ % open_count];
        record_effects(&effects, cgram_generator_name(generator, picture->name), slot);
        write_glyph(generator, picture, slot);
    }
    warn_of_effects(generator, &effects);
    if (unpinned > open_count)
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "%zu glyphs share %u slots; give those that show together different ones "
                      "with slot=",
                      unpinned, open_count);
    return true;
}

static const struct cgram_format_rules klipper = {
    .write = write_klipper,
    .comment_start = "#",
    .naming = CGRAM_NAMES_BARE,
    .no_5x11 = "a Klipper glyph has 8 rows",
};

const struct cgram_format cgram_format_klipper = {
    .name = "klipper",
    .about = "Klipper display_glyph sections",
    .extension = "cfg",
    .rules = &klipper,
};
