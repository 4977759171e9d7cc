#include "grid.h"
#include "planner.h"

#include <stdlib.h>

bool grid_init(struct cgram_plan *plan, struct grid *grid, unsigned columns, unsigned rows)
{
    *grid = (struct grid){columns, rows, NULL};
    grid->cells = plan_allocated(plan, calloc((size_t)columns * rows, sizeof *grid->cells));
    for (size_t i = 0; grid->cells && i < (size_t)columns * rows; i++)
        grid->cells[i].content = CGRAM_BLANK_CODE;
    return grid->cells != NULL;
}

struct cell *grid_cell(const struct grid *grid, unsigned column, unsigned row)
{
    return &grid->cells[(size_t)row * grid->columns + column];
}

void grid_clear_cell(const struct grid *grid, unsigned column, unsigned row)
{
    *grid_cell(grid, column, row) = (struct cell){.content = CGRAM_BLANK_CODE};
}

unsigned grid_free_cells(const struct grid *grid, unsigned column, unsigned row, int direction)
{
    unsigned count = 0;

    /* Past the left edge, the column wraps round to a large number. */
    while ((column += (unsigned)direction) < grid->columns && !grid_cell(grid, column, row)->taken)
        count++;
    return count;
}

static cell_content content_of_code(struct cgram_plan *plan, const struct piece *piece)
{
    int slot = cgram_code_slot(plan->cell, piece->code);
    struct label label = piece_label(piece);

    if (slot < 0) {
        if (!cgram_rom_knows(plan->lookup.rom, piece->code))
            cgram_warning(piece_report(piece, CGRAM_PROBLEM_OTHER), piece_place(piece),
                          "ROM %s does not say what code 0x%02X looks like, so a preview leaves it "
                          "blank",
                          cgram_rom_name(plan->lookup.rom), piece->code);
        return piece->code;
    }
    if (plan->pins[slot].glyph)
        return content_of_pin(plan, (unsigned)slot);
    cgram_warning(
        piece_report(piece, CGRAM_PROBLEM_OTHER), piece_place(piece),
        "code 0x%02X shows slot %d, which is loaded blank; give a glyph slot=%d to show it there",
        piece->code, slot, slot);

    struct drawing blank = drawing_of_bitmap(plan, &(struct cgram_bitmap){{0}}, label.text);
    blank.pin = slot;
    return content_in_slot(plan, blank);
}

static cell_content content_of_piece(struct cgram_plan *plan, const struct piece *piece,
                                     const char *label, unsigned column, unsigned row)
{
    switch (piece->kind) {
    case PIECE_LETTER:
        return piece->letter[column];
    case PIECE_CODE:
        return content_of_code(plan, piece);
    case PIECE_GLYPH:
        return content_of(
            plan, drawing_of_glyph(plan, (struct glyph_cell){piece->glyph, column, row}, label));
    default:
        return CGRAM_BLANK_CODE;
    }
}

void grid_put(struct cgram_plan *plan, const struct grid *grid, unsigned column, unsigned row,
              const struct piece *piece)
{
    unsigned columns = smaller(piece->columns, grid->columns - column);
    unsigned rows = smaller(piece->rows, grid->rows - row);
    struct cell cell = {.message = piece->message,
                        .origin = piece_origin(piece),
                        .columns = (uint8_t)columns,
                        .rows = (uint8_t)rows,
                        .taken = piece->character != ' ' || piece->kind != PIECE_LETTER};
    struct label label;

    label.text[0] = '\0';
    if (piece->kind == PIECE_GLYPH)
        label = piece_label(piece);
    for (unsigned y = 0; y < rows; y++) {
        for (unsigned x = 0; x < columns; x++) {
            cell.content = content_of_piece(plan, piece, label.text, x, y);
            *grid_cell(grid, column + x, row + y) = cell;
            cell.columns = cell.rows = 0;
        }
    }
}

void grid_put_line(const struct grid *grid, unsigned column, unsigned row, struct pieces *pieces,
                   size_t first, size_t end)
{
    if (first < end)
        bidi_reorder(pieces->order + first, end - first);
    for (size_t i = first; i < end && column < grid->columns; i++) {
        const struct piece *piece = &pieces->list[pieces->order[i].index];

        grid_put(pieces->plan, grid, column, row, piece);
        column += piece->columns;
    }
}
