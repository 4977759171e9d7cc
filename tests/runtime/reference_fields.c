#include "reference_fields.h"

static unsigned bar_steps_lit(const struct cgram_field *field, enum cgram_cell cell, int32_t value,
                              unsigned position)
{
    unsigned steps = cgram_field_steps(field, cell), max = (unsigned)field->max;
    unsigned shown = value < 0 ? 0 : value > field->max ? max : (unsigned)value;
    unsigned lit = (shown * field->length * steps + max / 2) / max;

    if (lit < position * steps)
        return 0;
    return lit - position * steps < steps ? lit - position * steps : steps;
}

static unsigned symbol_at(const struct cgram_field *field, int32_t value, unsigned from_last_digit)
{
    int32_t lowest, highest;

    cgram_field_range(field, &lowest, &highest);
    if (value < lowest || value > highest)
        return CGRAM_SYMBOL_MINUS;

    uint32_t magnitude = (uint32_t)(value < 0 ? -value : value), rest = magnitude;
    unsigned length = field->zeros ? field->digits - (value < 0) : field->decimals + 1;
    for (unsigned needed = 1; rest > 0; rest /= 10, needed++)
        length = needed > length ? needed : length;
    if (from_last_digit >= length)
        return from_last_digit == length && value < 0 ? CGRAM_SYMBOL_MINUS : CGRAM_SYMBOL_BLANK;
    while (from_last_digit-- > 0)
        magnitude /= 10;
    return magnitude % 10;
}

static uint8_t placement_code(const struct cgram_placement *placement, enum cgram_cell cell,
                              int32_t value, unsigned column, unsigned row)
{
    const struct cgram_field *field = &placement->field;
    const struct cgram_palette *palette = &placement->palette;

    if (cgram_field_is_bar(field)) {
        unsigned position = field->kind == CGRAM_FIELD_HBAR ? column : field->length - 1 - row;

        return palette->codes[bar_steps_lit(field, cell, value, position)][row][0];
    }

    bool big = field->kind == CGRAM_FIELD_BIG;
    unsigned pitch = big ? CGRAM_BIG_DIGIT_COLUMNS + 1 : 1;
    unsigned point = (field->digits - field->decimals) * pitch - big;
    if (field->decimals > 0 && column == point)
        return palette->codes[CGRAM_SYMBOL_POINT][row][0];
    if (!big && column > point)
        column--;
    if (column % pitch == CGRAM_BIG_DIGIT_COLUMNS)
        return CGRAM_BLANK_CODE;
    return palette
        ->codes[symbol_at(field, value, field->digits - 1 - column / pitch)][row][column % pitch];
}

void reference_draw(const struct cgram_placement *placement, int32_t value,
                    struct cgram_frame *frame)
{
    for (unsigned row = 0; row < cgram_field_rows(&placement->field); row++)
        for (unsigned column = 0; column < cgram_field_columns(&placement->field); column++)
            frame->codes[placement->row + row][placement->column + column] =
                placement_code(placement, frame->cell, value, column, row);
}
