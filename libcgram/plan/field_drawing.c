#include "field_drawing.h"

uint8_t runtime_align(enum cgram_align align, enum cgram_align usual)
{
    return (uint8_t)((align == CGRAM_ALIGN_DEFAULT ? usual : align) - CGRAM_ALIGN_LEFT);
}

struct rt_number number_entry(const struct cgram_field *field,
                              const struct cgram_field_details *details)
{
    unsigned points = field->decimals > 0 ? 1u << field->decimals : 0;

    /* Between big digits a colon takes no cell, so hours, minutes and seconds each get one. */
    for (unsigned last = 4; details->colon && last + 2 <= field->digits; last += 2)
        points |= 1u << last;
    return (struct rt_number){.digits = (uint8_t)field->digits,
                              .zeros = field->zeros,
                              .align = runtime_align(details->align, CGRAM_ALIGN_RIGHT),
                              .points = (uint16_t)points,
                              .point = details->colon ? ':' : '.',
                              .height = (uint8_t)field->height};
}

struct rt_bar bar_entry(const struct cgram_field *field, const struct cgram_field_details *details,
                        enum cgram_cell cell)
{
    return (struct rt_bar){.min = details->min,
                           .range = (uint16_t)(field->max - details->min),
                           .length = (uint8_t)field->length,
                           .steps = (uint8_t)cgram_field_steps(field, cell),
                           .upright = field->kind == CGRAM_FIELD_VBAR};
}

struct rt_box box_entry(const struct planned_field *field)
{
    bool is_text = field->field.kind == CGRAM_FIELD_TEXT;

    /* A choice's rows are aligned already. */
    return (struct rt_box){.count = is_text ? field->text_capacity : (rt_index)field->choice_count,
                           .columns = (uint8_t)field->field.length,
                           .align =
                               is_text ? runtime_align(field->details->align, CGRAM_ALIGN_LEFT) : 0,
                           .rows = (uint8_t)field->field.height,
                           .scroll_ms = (uint16_t)field->details->scroll_ms};
}

size_t palette_entries(const struct cgram_field *field, enum cgram_cell cell,
                       const struct palette *palette, cell_content entries[MAX_PALETTE_SIZE])
{
    size_t count = 0;

    if (cgram_field_is_bar(field)) {
        for (unsigned lit = 0; lit <= cgram_field_steps(field, cell); lit++)
            entries[count++] = palette->contents[lit][0][0];
        return count;
    }
    for (unsigned symbol = 0; symbol < CGRAM_SYMBOL_COUNT; symbol++) {
        unsigned columns = symbol == CGRAM_SYMBOL_POINT ? 1 : CGRAM_BIG_DIGIT_COLUMNS;

        for (unsigned row = 0; row < field->height && symbol != CGRAM_SYMBOL_BLANK; row++)
            for (unsigned column = 0; column < columns; column++)
                entries[count++] = palette->contents[symbol][row][column];
    }
    return count;
}

static void draw_choice(const struct planned_field *field, struct field_canvas *canvas)
{
    if (!field->choices || (size_t)field->field.value >= field->choice_count)
        return;

    const struct grid *grid = &field->choices[field->field.value];
    if (field->details->scroll_ms == 0)
        canvas->columns = grid->columns;
    for (unsigned row = 0; row < grid->rows; row++)
        for (unsigned column = 0; column < canvas->columns; column++)
            canvas->cells[row * CGRAM_MAX_COLUMNS + column] = grid_cell(grid, column, row)->content;
}

/* The runtime only copies what a palette or a text holds, so contents serve as its symbols. */
void field_draw(const struct planned_field *planned, enum cgram_cell cell,
                struct field_canvas *canvas)
{
    const struct cgram_field *field = &planned->field;
    const struct rt_tables *outer = rt_loaded;
    cell_content palette[MAX_PALETTE_SIZE];
    struct rt_tables tables = {.columns = CGRAM_MAX_COLUMNS, .palettes = palette};

    canvas->columns = cgram_field_columns(field);
    rt_fill(canvas->cells, CGRAM_MAX_ROWS * CGRAM_MAX_COLUMNS, rt_blank);
    if (planned->palette)
        palette_entries(field, cell, planned->palette, palette);
    rt_loaded = &tables;
    if (field->kind == CGRAM_FIELD_CHOICE) {
        draw_choice(planned, canvas);
    } else if (field->kind == CGRAM_FIELD_TEXT) {
        struct rt_box box = box_entry(planned);

        rt_draw_box(canvas->cells, &box, planned->text, (uint8_t)planned->text_count, NULL);
    } else if (cgram_field_is_bar(field)) {
        struct rt_bar bar = bar_entry(field, planned->details, cell);

        rt_draw_bar(canvas->cells, &bar, field->value);
    } else {
        struct rt_number number = number_entry(field, planned->details);

        (field->kind == CGRAM_FIELD_BIG ? rt_draw_big_number
                                        : rt_draw_number)(canvas->cells, &number, field->value);
    }
    rt_loaded = outer;
}

/* Fills the palette with each cell's own index, above the ROM's codes. What is drawn with it then
 * tells which entry of the placement's palette to take. */
static void number_the_cells(struct palette *palette)
{
    for (unsigned symbol = 0; symbol < CGRAM_SYMBOL_COUNT; symbol++)
        for (unsigned row = 0; row < CGRAM_MAX_ROWS; row++)
            for (unsigned column = 0; column < CGRAM_BIG_DIGIT_COLUMNS; column++)
                palette->contents[symbol][row][column] =
                    FIRST_DRAWING + symbol * CGRAM_BIG_DIGIT_COLUMNS + column;
}

void cgram_placement_draw(const struct cgram_placement *placement, int32_t value,
                          struct cgram_frame *frame)
{
    const struct cgram_palette *codes = &placement->palette;
    struct cgram_field_details details = {.colon = codes->codes[CGRAM_SYMBOL_POINT][0][0] == ':'};
    struct palette palette;
    struct planned_field field = {.field = placement->field, .details = &details};
    struct field_canvas canvas;

    if (cgram_field_is_box(&field.field) || placement->row >= frame->geometry.rows ||
        (cgram_field_is_bar(&field.field) && (uint16_t)field.field.max == 0))
        return;
    field.field.value = value;
    if (field.field.kind != CGRAM_FIELD_NUMBER) {
        number_the_cells(&palette);
        field.palette = &palette;
    }
    field_draw(&field, frame->cell, &canvas);
    for (unsigned row = 0; row < cgram_field_rows(&field.field); row++) {
        for (unsigned column = 0; column < canvas.columns; column++) {
            cell_content content = canvas.cells[row * CGRAM_MAX_COLUMNS + column];
            unsigned at = content - FIRST_DRAWING;

            frame->codes[placement->row + row][placement->column + column] =
                content < FIRST_DRAWING
                    ? (uint8_t)content
                    : codes->codes[at / CGRAM_BIG_DIGIT_COLUMNS][row][at % CGRAM_BIG_DIGIT_COLUMNS];
        }
    }
}
