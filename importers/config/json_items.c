#include "importers/config/json.h"

#include <stdlib.h>
#include <string.h>

static bool read_frame(const struct tree *tree, size_t map, struct cgram_glyph *glyph,
                       unsigned frame)
{
    size_t cells = tree_get(tree, map, "cells"), cell = tree_first(tree, cells);
    unsigned columns = cgram_glyph_columns(glyph), wanted = columns * cgram_glyph_rows(glyph), i;
    long ms = CGRAM_DEFAULT_FRAME_MS;

    if (!tree_number(tree, tree_get(tree, map, "ms"), 1, CGRAM_MAX_FRAME_MS, &ms) ||
        (frame && !cgram_glyph_repeat_frame(glyph, frame - 1, tree->job->report)))
        return false;
    cgram_glyph_set_duration(glyph, frame, (unsigned)ms);
    for (i = 0; cell && i < wanted; i++, cell = tree_next(tree, cells, cell)) {
        uint8_t rows[CGRAM_MAX_CELL_HEIGHT];
        size_t count;

        if (!tree_rows(tree, cell, rows, &count))
            return false;

        struct cgram_bitmap bitmap = cgram_bitmap_from_rows(cgram_glyph_cell(glyph), rows, count);

        cgram_glyph_set_bitmap(glyph, frame, i % columns, i / columns, &bitmap);
    }
    return (!cell && i == wanted) ||
           cgram_error(tree->job->report, tree_place(tree, map),
                       "expected \"cells\" with %u lists of rows", wanted);
}

bool json_read_glyph(const struct tree *tree, size_t map)
{
    uint8_t rows[CGRAM_MAX_CELL_HEIGHT];
    const char *text = tree_text(tree, tree_get(tree, map, "char"));
    size_t frames = tree_get(tree, map, "frames"), size = tree_get(tree, map, "size");
    size_t across = tree_first(tree, size), down = across ? tree_next(tree, size, across) : 0;
    struct found_glyph found = {
        tree_text(tree, tree_get(tree, map, "name")), tree_place(tree, map), rows, 0, 0, false};
    long slot = CGRAM_NO_SLOT, columns = 1, lines = 1;
    uint32_t character = 0;
    unsigned frame = 0;

    if (text && !cgram_character_parse(text, strlen(text), &character))
        return cgram_error(tree->job->report, found.place, "\"char\" must be one character");
    if (!tree_number(tree, tree_get(tree, map, "slot"), 0, CGRAM_MAX_SLOTS - 1, &slot) ||
        !tree_number(tree, across, 1, CGRAM_MAX_COLUMNS, &columns) ||
        !tree_number(tree, down, 1, CGRAM_MAX_ROWS, &lines))
        return false;
    if (!tree_first(tree, frames) &&
        !tree_rows(tree, tree_get(tree, map, "rows") ? tree_get(tree, map, "rows") : map, rows,
                   &found.row_count))
        return false;
    found.slot = (int)slot;

    struct cgram_glyph *glyph = import_add(tree->job, &found);

    if (!glyph || !cgram_glyph_resize(glyph, (unsigned)columns, (unsigned)lines, tree->job->report))
        return false;
    cgram_glyph_set_character(glyph, character);
    for (size_t at = tree_first(tree, frames); at; at = tree_next(tree, frames, at))
        if (!read_frame(tree, at, glyph, frame++))
            return false;
    return true;
}

static bool read_count(const struct tree *tree, size_t map, const char *key, unsigned *count)
{
    long number = (long)*count;
    bool ok = tree_number(tree, tree_get(tree, map, key), 0, UINT16_MAX, &number);

    *count = (unsigned)number;
    return ok;
}

static bool read_amount(const struct tree *tree, size_t map, const char *key, int32_t *amount)
{
    long number = *amount;
    bool ok = tree_number(tree, tree_get(tree, map, key), INT32_MIN, INT32_MAX, &number);

    *amount = (int32_t)number;
    return ok;
}

static bool read_kind(const struct tree *tree, size_t map, enum cgram_field_kind *kind)
{
    const char *name = "";

    if (!tree_get_text(tree, map, "kind", &name))
        return false;
    for (*kind = CGRAM_FIELD_NUMBER; cgram_field_kind_name(*kind); (*kind)++)
        if (strcmp(cgram_field_kind_name(*kind), name) == 0)
            return true;
    return cgram_error(tree->job->report, tree_place(tree, map), "\"%.40s\" is not a kind of field",
                       name);
}

static bool read_align(const struct tree *tree, size_t map, enum cgram_align *align)
{
    const char *name = NULL;

    if (!tree_get_text(tree, map, "align", &name))
        return false;
    if (!name)
        return true;
    for (*align = CGRAM_ALIGN_LEFT; cgram_align_name(*align); (*align)++)
        if (strcmp(cgram_align_name(*align), name) == 0)
            return true;
    return cgram_error(tree->job->report, tree_place(tree, map),
                       "\"align\" must be left, center or right");
}

static bool read_options(const struct tree *tree, size_t map, struct cgram_field *field,
                         struct cgram_field_details *details)
{
    return (field->kind == CGRAM_FIELD_TEXT ? tree_get_text(tree, map, "value", &details->text)
                                            : read_amount(tree, map, "value", &field->value)) &&
           read_amount(tree, map, "min", &details->min) &&
           read_amount(tree, map, "max", &field->max) &&
           read_count(tree, map, "digits", &field->digits) &&
           read_count(tree, map, "decimals", &field->decimals) &&
           read_count(tree, map, cgram_field_is_box(field) ? "rows" : "height", &field->height) &&
           read_count(tree, map, "length", &field->length) &&
           read_count(tree, map, "steps", &field->steps) &&
           read_count(tree, map, "scroll", &details->scroll_ms) &&
           read_count(tree, map, "keep", &details->keep) &&
           tree_get_truth(tree, map, "zeros", &field->zeros) &&
           tree_get_truth(tree, map, "colon", &details->colon) &&
           read_align(tree, map, &details->align);
}

static bool is_row(const struct tree *tree, size_t node)
{
    return tree_text(tree, node) ||
           cgram_error(tree->job->report, tree_place(tree, node), "a row must be a string");
}

static bool read_choices(const struct tree *tree, size_t list, size_t field)
{
    size_t count = 0;

    for (size_t at = tree_first(tree, list); at; at = tree_next(tree, list, at), count++)
        if (!is_row(tree, at))
            return false;

    const char **rows = calloc(count + 1, sizeof *rows);

    if (!rows)
        return cgram_out_of_memory(tree->job->report);
    for (size_t at = tree_first(tree, list), i = 0; at; at = tree_next(tree, list, at))
        rows[i++] = tree_text(tree, at);

    bool ok =
        cgram_document_set_choices(tree->job->document, field, rows, count, tree->job->report);

    free(rows);
    return ok;
}

bool json_read_field(const struct tree *tree, size_t map)
{
    struct import *job = tree->job;
    size_t index = cgram_document_count(job->document, CGRAM_FIELD);
    enum cgram_field_kind kind = CGRAM_FIELD_NUMBER;
    const char *name = "";

    if (!read_kind(tree, map, &kind))
        return false;

    struct cgram_field field = cgram_field_default(kind);
    struct cgram_field_details details = {0};

    /* The options are checked together, so they come after the field is there. */
    return tree_get_text(tree, map, "name", &name) &&
           cgram_document_add_field(job->document, name, &field, job->report) &&
           read_options(tree, map, &field, &details) &&
           cgram_document_set_field_details(job->document, index, &field, &details, job->report) &&
           (kind != CGRAM_FIELD_CHOICE ||
            read_choices(tree, tree_get(tree, map, "choices"), index));
}

static bool read_cursor(const struct tree *tree, size_t map, struct cgram_screen *screen)
{
    struct cgram_cursor cursor = {0};
    long column = 0, row = 0;

    if (!tree_number(tree, tree_get(tree, map, "column"), 0, CGRAM_MAX_COLUMNS - 1, &column) ||
        !tree_number(tree, tree_get(tree, map, "row"), 0, CGRAM_MAX_ROWS - 1, &row) ||
        !tree_get_truth(tree, map, "underline", &cursor.underline) ||
        !tree_get_truth(tree, map, "blink", &cursor.blink))
        return false;
    cursor.column = (uint8_t)column;
    cursor.row = (uint8_t)row;
    cgram_screen_set_cursor(screen, cursor);
    return true;
}

bool json_read_screen(const struct tree *tree, size_t map)
{
    struct import *job = tree->job;
    size_t rows = tree_get(tree, map, "rows");
    const char *name = "", *marker = NULL;
    unsigned count = 0;

    if (!tree_get_text(tree, map, "name", &name) || !tree_get_text(tree, map, "marker", &marker))
        return false;

    struct cgram_screen *screen = cgram_document_add_screen(job->document, name, job->report);

    if (!screen || !read_cursor(tree, tree_get(tree, map, "cursor"), screen) ||
        (marker && !cgram_screen_set_marker(screen, marker, job->report)))
        return false;
    for (size_t at = tree_first(tree, rows); at; at = tree_next(tree, rows, at))
        if (!is_row(tree, at) ||
            !cgram_screen_set_row(screen, count++, tree_text(tree, at), job->report))
            return false;
    return true;
}
