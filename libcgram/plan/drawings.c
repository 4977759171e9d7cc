#include "drawings.h"
#include "base/unicode.h"
#include "glyph_roles.h"
#include "planner.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

void drawings_release(struct drawings *drawings)
{
    for (size_t i = 0; i < drawings->drawing_keys.count; i++)
        free((char *)drawings->list[i].use.label);
    cgram_set_release(&drawings->shape_keys);
    cgram_set_release(&drawings->glyph_cells);
    cgram_set_release(&drawings->drawing_keys);
    cgram_set_release(&drawings->characters);
    free(drawings->shapes);
    free(drawings->glyph_shapes);
    free(drawings->list);
    free(drawings->letters);
}

struct label label_of_name(const char *name)
{
    struct label label;
    size_t size = strnlen(name, CGRAM_MAX_NAME_BYTES);

    label.text[0] = '{';
    memcpy(label.text + 1, name, size);
    memcpy(label.text + 1 + size, "}", sizeof "}");
    return label;
}

const struct drawing *drawing_at(const struct cgram_plan *plan, cell_content content)
{
    return &plan->drawings.list[content - FIRST_DRAWING];
}

const struct shape *shape_of(const struct cgram_plan *plan, cell_content content)
{
    return &plan->drawings.shapes[drawing_at(plan, content)->shape];
}

struct span shape_key(const struct cgram_plan *plan, cell_content content)
{
    const struct cgram_set *keys = &plan->drawings.shape_keys;
    size_t shape = drawing_at(plan, content)->shape;

    return (struct span){cgram_set_at(keys, shape), keys->members[shape].size};
}

/* Whether the key is new, so that its item must be filled in. False once memory has run out. */
static bool add_key(struct cgram_plan *plan, struct cgram_set *keys, const void *key, size_t size,
                    size_t *number)
{
    *number = 0;
    if (plan_failed(plan))
        return false;

    bool is_new = cgram_set_add(keys, key, size, number);
    return plan_allocated(plan, keys->failed ? NULL : keys) && is_new;
}

static size_t add_shape(struct cgram_plan *plan, const void *key, size_t size, struct shape shape)
{
    struct drawings *drawings = &plan->drawings;
    size_t number = 0;

    if (PLAN_GROW(plan, drawings->shapes, drawings->shape_keys.count, drawings->shape_capacity) &&
        add_key(plan, &drawings->shape_keys, key, size, &number))
        drawings->shapes[number] = shape;
    return number;
}

static size_t add_still_shape(struct cgram_plan *plan, const struct cgram_bitmap *bitmap)
{
    return add_shape(plan, bitmap, sizeof *bitmap, (struct shape){.bitmap = *bitmap});
}

static size_t add_glyph_shape(struct cgram_plan *plan, struct glyph_cell cell)
{
    struct {
        struct cgram_bitmap bitmap;
        uint8_t ms[2];
    } key[CGRAM_MAX_FRAMES];
    struct cgram_bitmap first = cgram_glyph_bitmap(cell.glyph, 0, cell.column, cell.row);
    unsigned count = cgram_glyph_frames(cell.glyph);
    bool moves = false;

    for (unsigned i = 0; i < count; i++) {
        unsigned ms = cgram_glyph_duration(cell.glyph, i);

        key[i].bitmap = cgram_glyph_bitmap(cell.glyph, i, cell.column, cell.row);
        key[i].ms[0] = (uint8_t)ms;
        key[i].ms[1] = (uint8_t)(ms >> 8);
        moves = moves || !cgram_bitmap_equal(&key[i].bitmap, &first);
    }
    return moves ? add_shape(plan, key, count * sizeof *key,
                             (struct shape){.bitmap = first, .animation = cell})
                 : add_still_shape(plan, &first);
}

static size_t glyph_shape(struct cgram_plan *plan, struct glyph_cell cell)
{
    struct drawings *drawings = &plan->drawings;
    const uintptr_t key[] = {(uintptr_t)cell.glyph, cell.row * CGRAM_MAX_COLUMNS + cell.column};
    size_t number = 0;

    /* Only an animation's shape is slow enough to need the cache. */
    if (cgram_glyph_frames(cell.glyph) == 1)
        return add_glyph_shape(plan, cell);
    if (PLAN_GROW(plan, drawings->glyph_shapes, drawings->glyph_cells.count,
                  drawings->glyph_capacity) &&
        add_key(plan, &drawings->glyph_cells, key, sizeof key, &number))
        drawings->glyph_shapes[number] = add_glyph_shape(plan, cell);
    return plan_failed(plan) ? 0 : drawings->glyph_shapes[number];
}

struct drawing drawing_of_bitmap(struct cgram_plan *plan, const struct cgram_bitmap *bitmap,
                                 const char *label)
{
    return (struct drawing){.shape = add_still_shape(plan, bitmap),
                            .use.label = label,
                            .pin = CGRAM_NO_SLOT,
                            .nearest = -1};
}

struct drawing drawing_of_glyph(struct cgram_plan *plan, struct glyph_cell cell, const char *label)
{
    struct drawing drawing = {.shape = glyph_shape(plan, cell),
                              .use = {label, cell.glyph, cell.column, cell.row},
                              .pin = cgram_glyph_slot(cell.glyph),
                              .nearest = -1};

    if (drawing.pin != CGRAM_NO_SLOT)
        drawing.pin += (int)(cell.row * cgram_glyph_columns(cell.glyph) + cell.column);
    /* A pin beyond the last slot is the document's error. */
    if (drawing.pin >= (int)cgram_cell_slots(plan->cell))
        drawing.pin = CGRAM_NO_SLOT;
    return drawing;
}

cell_content content_in_slot(struct cgram_plan *plan, struct drawing drawing)
{
    struct drawings *drawings = &plan->drawings;
    struct {
        uintptr_t glyph;
        uint32_t numbers[6];
        struct label label;
    } key = {(uintptr_t)drawing.use.glyph,
             {(uint32_t)drawing.shape, drawing.use.row * CGRAM_MAX_COLUMNS + drawing.use.column,
              (uint32_t)drawing.pin, (uint32_t)drawing.owner, drawing.character, drawing.purpose},
             {""}};
    size_t number = 0;

    span_copy(span_of(drawing.use.label), key.label.text, sizeof key.label.text);
    if (PLAN_GROW(plan, drawings->list, drawings->drawing_keys.count, drawings->capacity) &&
        add_key(plan, &drawings->drawing_keys, &key,
                sizeof key.glyph + sizeof key.numbers + strlen(key.label.text), &number)) {
        drawing.use.label = plan_allocated(plan, strdup(key.label.text));
        drawing.use.animated = drawings->shapes[drawing.shape].animation.glyph != NULL;
        drawing.use.pinned = drawing.pin != CGRAM_NO_SLOT;
        if (drawing.character) {
            drawing.nearest = lookup_nearest_code(&plan->lookup, drawing.character);
            drawing.loss = lookup_loss(&plan->lookup, drawing.character);
        }
        drawings->list[number] = drawing;
    }
    return plan_failed(plan) ? CGRAM_BLANK_CODE : (cell_content)(FIRST_DRAWING + number);
}

static int rom_code_of(const struct cgram_plan *plan, struct shape *shape)
{
    if (!shape->rom_was_searched)
        shape->rom_code = shape->animation.glyph
                              ? -1
                              : cgram_rom_find_bitmap(plan->lookup.rom, plan->cell, &shape->bitmap);
    shape->rom_was_searched = true;
    return shape->rom_code;
}

cell_content content_of(struct cgram_plan *plan, struct drawing drawing)
{
    int code = plan_failed(plan) || drawing.pin != CGRAM_NO_SLOT
                   ? -1
                   : rom_code_of(plan, &plan->drawings.shapes[drawing.shape]);

    return code >= 0 ? (cell_content)code : content_in_slot(plan, drawing);
}

cell_content content_of_pin(struct cgram_plan *plan, unsigned slot)
{
    struct label label = label_of_name(cgram_glyph_name(plan->pins[slot].glyph));

    return content_in_slot(plan, drawing_of_glyph(plan, plan->pins[slot], label.text));
}

static struct letter find_letter(struct cgram_plan *plan, uint32_t character)
{
    struct letter letter = {.drawable = true, .glyph = glyph_for_character(plan, character)};
    struct letter_cell cells[MAX_LETTER_CELLS];

    if (letter.glyph || utf8proc_get_property((utf8proc_int32_t)character)->ignorable)
        return letter;
    letter.columns = (unsigned)lookup_cells(&plan->lookup, character, cells);
    letter.drawable = letter.columns > 0;
    for (unsigned i = 0; i < letter.columns; i++) {
        struct printable label = unicode_printable(cells[i].character);

        letter.cells[i] = (cell_content)cells[i].code;
        if (cells[i].code < 0) {
            struct drawing drawing = drawing_of_bitmap(plan, &cells[i].bitmap, label.text);

            drawing.character = cells[i].character;
            letter.cells[i] = content_of(plan, drawing);
        }
    }
    return letter;
}

struct letter letter_of(struct cgram_plan *plan, uint32_t character)
{
    struct drawings *drawings = &plan->drawings;
    size_t number = 0;

    if (PLAN_GROW(plan, drawings->letters, drawings->characters.count, drawings->letter_capacity) &&
        add_key(plan, &drawings->characters, &character, sizeof character, &number))
        drawings->letters[number] = find_letter(plan, character);
    return plan_failed(plan) ? (struct letter){.drawable = true} : drawings->letters[number];
}

struct letter run_time_letter_of(struct cgram_plan *plan, uint32_t character)
{
    struct letter letter = letter_of(plan, character);
    const struct cgram_glyph *glyph = letter.glyph;
    struct printable label = unicode_printable(character);

    if (!glyph)
        return letter;
    if (cgram_glyph_rows(glyph) > 1 || cgram_glyph_columns(glyph) > MAX_LETTER_CELLS)
        return (struct letter){.drawable = false};
    letter = (struct letter){.drawable = true, .columns = cgram_glyph_columns(glyph)};
    for (unsigned i = 0; i < letter.columns; i++) {
        struct drawing drawing =
            drawing_of_glyph(plan, (struct glyph_cell){glyph, i, 0}, label.text);

        drawing.character = character;
        letter.cells[i] = content_of(plan, drawing);
    }
    return letter;
}

uint8_t stand_in_for(const struct cgram_plan *plan, cell_content content)
{
    int nearest = drawing_at(plan, content)->nearest;

    return nearest >= 0 ? (uint8_t)nearest : '?';
}
