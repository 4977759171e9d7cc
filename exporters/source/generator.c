#include "generator.h"

#include <string.h>

struct cgram_place cgram_generator_file(const struct cgram_generator *generator)
{
    return (struct cgram_place){cgram_document_name(generator->document), 0, 0};
}

const struct cgram_page *cgram_generator_page(const struct cgram_generator *generator, size_t index)
{
    return generator->only_page ? generator->only_page
                                : cgram_plan_page(generator->job->plan, index);
}

const struct cgram_frame *cgram_generator_frame(const struct cgram_generator *generator,
                                                const struct cgram_page *page)
{
    return generator->job->state ? &generator->state_frame : cgram_page_frame(page);
}

const struct cgram_slot_use *cgram_generator_slot_use(const struct cgram_generator *generator,
                                                      const struct cgram_page *page, unsigned slot)
{
    unsigned controller = slot / generator->slots;

    return generator->job->state
               ? cgram_view_slot(generator->job->state, controller, slot % generator->slots)
               : cgram_page_slot(page, controller, slot % generator->slots);
}

size_t cgram_generator_language(const struct cgram_generator *generator, size_t index)
{
    return generator->job->language_count > 0 ? generator->job->languages[index] : index;
}

const uint8_t *cgram_generator_line(const struct cgram_generator *generator,
                                    const struct cgram_frame *frame, unsigned line)
{
    unsigned cell = line * generator->line_length, columns = generator->geometry.columns;

    return &frame->codes[cell / columns][cell % columns];
}

struct line_position cgram_generator_cursor(const struct cgram_generator *generator,
                                            const struct cgram_frame *frame)
{
    struct cgram_cursor cursor = frame->cursor;

    if (!cursor.underline && !cursor.blink)
        return (struct line_position){0, 0};
    return panel_line_position(generator->geometry, cursor.column, cursor.row);
}

const struct cgram_bitmap *cgram_generator_slot(const struct cgram_generator *generator,
                                                const struct cgram_frame *frame, unsigned slot)
{
    const struct cgram_bank *bank = &frame->banks[slot / generator->slots];

    return bank->loaded[slot % generator->slots] ? &bank->slots[slot % generator->slots] : NULL;
}

void cgram_bank_image(const struct cgram_bank *bank, enum cgram_cell cell,
                      uint8_t image[CGRAM_IMAGE_BYTES])
{
    memset(image, 0, CGRAM_IMAGE_BYTES);
    for (unsigned slot = 0; slot < cgram_cell_slots(cell); slot++)
        if (bank->loaded[slot])
            cgram_image_store(image, cell, slot, &bank->slots[slot]);
}

const char *cgram_generator_name(const struct cgram_generator *generator, size_t name)
{
    return cgram_identifiers_get(&generator->identifiers, name);
}

const char *cgram_generator_screen_name(const struct cgram_generator *generator, size_t page,
                                        enum cgram_screen_name which)
{
    return cgram_generator_name(generator, generator->first_screen_name +
                                               page * CGRAM_SCREEN_NAME_COUNT + which);
}

size_t cgram_picture_count(const struct cgram_glyph *glyph)
{
    return (size_t)cgram_glyph_frames(glyph) * cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph);
}

bool cgram_picture_is_first(const struct cgram_picture *picture)
{
    return !picture->frame && !picture->column && !picture->row;
}

bool cgram_picture_starts_list(const struct cgram_picture *picture)
{
    return cgram_picture_is_first(picture) && cgram_picture_count(picture->glyph) > 1;
}

int cgram_picture_pinned_slot(const struct cgram_picture *picture)
{
    int first = cgram_glyph_slot(picture->glyph);
    unsigned cell = picture->row * cgram_glyph_columns(picture->glyph) + picture->column;

    return first == CGRAM_NO_SLOT ? CGRAM_NO_SLOT : first + (int)cell;
}
