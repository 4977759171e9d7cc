/* Reads a "glyph" statement with its frames and dots. */
#include "read_statements.h"
#include "settings.h"

#include <cgram/text.h>

enum {
    MAX_LINES = CGRAM_MAX_ROWS * CGRAM_MAX_CELL_HEIGHT
};

static bool read_glyph_option(struct reader *reader, struct cgram_glyph *glyph)
{
    struct option option = reader_option(reader);
    long across, down, slot;

    if (span_is(option.key, "char"))
        return cgram_character_parse(option.value.text, option.value.size, &glyph->character) ||
               reader_bad_option(reader, option, "one character, as in char=ä or char=U+00E4");
    if (span_is(option.key, "slot")) {
        if (!span_number(option.value, 10, 0, CGRAM_MAX_SLOTS - 1, &slot))
            return reader_bad_option(reader, option, "a slot from 0 to 7");
        glyph->slot = (int)slot;
        return true;
    }
    if (!span_is(option.key, "size"))
        return reader_bad_option(reader, option, "char=, slot= or size= after a one-word name");
    if (!span_size(option.value, CGRAM_MAX_COLUMNS, CGRAM_MAX_ROWS, &across, &down))
        return reader_bad_option(reader, option, "cells across and down, from 1x1 to 40x4");
    return cgram_glyph_resize(glyph, (unsigned)across, (unsigned)down, reader->report);
}

static bool at_frame_line(const struct reader *reader)
{
    struct scanner ahead = reader->scanner;

    return reader->more && span_is(scanner_word(&ahead), "frame");
}

static bool read_frame_line(struct reader *reader, struct cgram_glyph *glyph, unsigned frame)
{
    struct scanner *scanner = &reader->scanner;
    long ms = CGRAM_DEFAULT_FRAME_MS;

    scanner_word(scanner);
    struct span duration = scanner_rest(scanner), number = duration, unit = span_of("s");
    span_split(duration, 'm', &number, &unit);
    while (number.size > 0 && is_space_or_tab(number.text[number.size - 1]))
        number.size--;
    if (duration.size > 0 &&
        !(span_is(unit, "s") && span_number(number, 10, 1, CGRAM_MAX_FRAME_MS, &ms)))
        return cgram_error(reader->report, scanner_place(scanner, duration.text),
                           "\"%.*s\" is no duration: give from 1ms to %dms", SPAN_SHOWN(duration),
                           CGRAM_MAX_FRAME_MS);
    if (frame == CGRAM_MAX_FRAMES)
        return cgram_error(reader->report, scanner_place(scanner, scanner->line),
                           "glyph \"%s\" has more than the limit of %d frames", glyph->item.name,
                           CGRAM_MAX_FRAMES);
    if (frame > 0 && !cgram_glyph_repeat_frame(glyph, frame - 1, reader->report))
        return false;
    cgram_glyph_set_duration(glyph, frame, (unsigned)ms);
    return reader_take_line(reader);
}

/* Whether that many lines make the glyph's cells, with or without their cursor row. */
static bool lines_fit(const struct cgram_glyph *glyph, enum cgram_cell cell, unsigned lines)
{
    unsigned height = cgram_cell_height(cell);

    return lines == glyph->rows * height || lines == glyph->rows * (height - 1);
}

static bool check_lines(struct reader *reader, struct cgram_glyph *glyph, unsigned lines,
                        struct cgram_place place)
{
    const char *override = setting_given(reader->overrides, SETTING_CELL);
    unsigned height = cgram_cell_height(glyph->cell);
    enum cgram_cell cell;

    if (lines_fit(glyph, glyph->cell, lines))
        return true;
    if (override && cgram_cell_parse(override, &cell) && lines_fit(glyph, cell, lines)) {
        /* The taller cell keeps every dot until the override is applied. */
        glyph->cell = CGRAM_CELL_5X11;
        return true;
    }
    return cgram_error(
        reader->report, place,
        "glyph \"%s\" has %u rows of dots, but needs %u, or %u without the cursor row%s",
        glyph->item.name, lines, glyph->rows * height, glyph->rows * (height - 1),
        lines_fit(glyph, CGRAM_CELL_5X11, lines)
            ? "; for tall glyphs, add \"cell 5x11\" and a one-line panel"
            : "");
}

/* A line of one word that starts no statement. */
static bool at_mistyped_dots(struct scanner ahead)
{
    struct span word = scanner_word(&ahead);

    return scanner_at_end(&ahead) && word.text[0] != '"' && !span_is(word, "frame") &&
           !span_is(word, "glyph") && !span_is(word, "screen");
}

/* `place` is that of the line above the dots. */
static bool read_picture(struct reader *reader, struct cgram_glyph *glyph, unsigned frame,
                         struct cgram_place place)
{
    uint8_t lines[MAX_LINES + 1][CGRAM_MAX_COLUMNS];
    unsigned count = 0;

    for (; reader->more && scanner_at_dots(&reader->scanner); count++) {
        if (!scanner_dots(&reader->scanner, glyph->columns,
                          lines[count < MAX_LINES ? count : MAX_LINES]) ||
            !reader_take_line(reader))
            return false;
        reader_advance(reader);
    }
    /* If the next row starts with a wrong sign, report that, and not that rows are missing. */
    if (!lines_fit(glyph, glyph->cell, count) && reader->more && at_mistyped_dots(reader->scanner))
        return scanner_dots(&reader->scanner, glyph->columns, lines[MAX_LINES]);
    if (!check_lines(reader, glyph, count, place))
        return false;

    unsigned height = count / glyph->rows;
    glyph->omits_cursor_row = height == 7 || height == 10;
    for (unsigned cell = 0; cell < glyph->columns * glyph->rows; cell++) {
        unsigned column = cell % glyph->columns, row = cell / glyph->columns;
        struct cgram_bitmap bitmap = {{0}};

        for (unsigned y = 0; y < height; y++)
            bitmap.rows[y] = lines[row * height + y][column];
        cgram_glyph_set_bitmap(glyph, frame, column, row, &bitmap);
    }
    return true;
}

bool read_glyph(struct reader *reader)
{
    struct cgram_glyph *glyph = (struct cgram_glyph *)reader_start_item(reader, CGRAM_GLYPH);

    if (!glyph)
        return false;
    while (!scanner_at_end(&reader->scanner))
        if (!read_glyph_option(reader, glyph))
            return false;
    reader_advance(reader);

    struct cgram_place place = {reader->scanner.file, glyph->item.line, glyph->item.column};
    for (unsigned frame = 0; frame == 0 || at_frame_line(reader); frame++) {
        if (at_frame_line(reader)) {
            place = scanner_place(&reader->scanner, reader->scanner.at);
            if (!read_frame_line(reader, glyph, frame))
                return false;
            reader_advance(reader);
        }
        if (!read_picture(reader, glyph, frame, place))
            return false;
    }
    return true;
}
