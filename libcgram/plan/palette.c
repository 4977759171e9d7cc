#include "palette.h"
#include "planner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MIDDLE_DOT = 0xb7
};

static cell_content content_of_tile(struct cgram_plan *plan, const struct planned_field *field,
                                    struct cgram_bitmap bitmap)
{
    struct label label =
        label_of_name(cgram_document_item_name(plan->document, CGRAM_FIELD, field->index));
    struct drawing drawing = drawing_of_bitmap(plan, &bitmap, label.text);

    drawing.purpose = cgram_field_is_bar(&field->field) ? OF_A_BAR : OF_BIG_DIGITS;
    return content_of(plan, drawing);
}

static struct cgram_bitmap bar_cell(const struct cgram_field *field, enum cgram_cell cell,
                                    unsigned lit_steps)
{
    /* The most steps that a vertical bar can have is its height in dots. */
    unsigned height = cgram_field_steps(
        &(struct cgram_field){.kind = CGRAM_FIELD_VBAR, .steps = UINT8_MAX}, cell);
    unsigned steps = cgram_field_steps(field, cell);
    bool across = field->kind == CGRAM_FIELD_HBAR;
    unsigned lit = (lit_steps * (across ? CGRAM_CELL_WIDTH : height) + steps / 2) / steps;
    struct cgram_bitmap bitmap = {{0}};

    if (across)
        memset(bitmap.rows, CGRAM_ROW_MASK & ~(CGRAM_ROW_MASK >> lit), height);
    else
        memset(bitmap.rows + height - lit, CGRAM_ROW_MASK, lit);
    return bitmap;
}

static void add_bar(struct cgram_plan *plan, struct planned_field *field)
{
    for (unsigned lit = 1; lit <= cgram_field_steps(&field->field, plan->cell); lit++) {
        cell_content content =
            content_of_tile(plan, field, bar_cell(&field->field, plan->cell, lit));

        for (unsigned row = 0; row < cgram_field_rows(&field->field); row++)
            field->palette->contents[lit][row][0] = content;
    }
}

static void add_big_symbol(struct cgram_plan *plan, struct planned_field *field, unsigned symbol,
                           const char *glyph_name)
{
    unsigned height = field->field.height;
    char name[32];

    snprintf(name, sizeof name, "big%u.%s", height, glyph_name);
    const struct cgram_glyph *glyph = builtin_fonts_pack_glyph(plan->fonts, name);
    for (unsigned row = 0; glyph && row < height; row++)
        for (unsigned column = 0; column < CGRAM_BIG_DIGIT_COLUMNS; column++)
            field->palette->contents[symbol][row][column] =
                content_of_tile(plan, field, cgram_glyph_bitmap(glyph, 0, column, row));
}

/* The ROM's own dot, if it has one, takes no slot. */
static cell_content half_of_a_colon(struct cgram_plan *plan, const struct planned_field *field)
{
    struct letter_cell dot[MAX_LETTER_CELLS];

    if (lookup_cells(&plan->lookup, MIDDLE_DOT, dot) == 1 && dot[0].code >= 0)
        return (cell_content)dot[0].code;
    return content_of_tile(plan, field, (struct cgram_bitmap){{0, 0, 0, 0x0c, 0x0c}});
}

static void add_big_digits(struct cgram_plan *plan, struct planned_field *field)
{
    cell_content(*point)[CGRAM_BIG_DIGIT_COLUMNS] = field->palette->contents[CGRAM_SYMBOL_POINT];
    unsigned height = field->field.height;

    for (unsigned digit = 0; digit <= 9; digit++)
        add_big_symbol(plan, field, digit, (char[]){(char)('0' + digit), 0});
    add_big_symbol(plan, field, CGRAM_SYMBOL_MINUS, "minus");
    if (field->details->colon)
        point[height / 2 - 1][0] = point[height / 2][0] = half_of_a_colon(plan, field);
    else
        point[height - 1][0] = '.';
}

void palette_make(struct cgram_plan *plan, struct planned_field *field)
{
    field->palette = plan_allocated(plan, malloc(sizeof *field->palette));
    if (!field->palette)
        return;
    for (unsigned symbol = 0; symbol < CGRAM_SYMBOL_COUNT; symbol++)
        for (unsigned row = 0; row < CGRAM_MAX_ROWS; row++)
            for (unsigned column = 0; column < CGRAM_BIG_DIGIT_COLUMNS; column++)
                field->palette->contents[symbol][row][column] = CGRAM_BLANK_CODE;
    if (cgram_field_is_bar(&field->field))
        add_bar(plan, field);
    else
        add_big_digits(plan, field);
}
