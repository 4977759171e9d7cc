#include "protocol.h"

#include "spec.h"

#include <stdio.h>
#include <string.h>

#define KNOWN_FLAGS (CGRAM_CHANGE_IN_PLACE | CGRAM_CHANGE_EVERYTHING | CGRAM_CHANGE_GLYPHS_ONLY)

/* Bytes only, so that both ends lay it out alike. */
struct packed_frame {
    uint8_t flags, tall;
    uint8_t column, row, underline, blink;
    struct {
        uint8_t loaded;
        uint8_t rows[CGRAM_MAX_CELL_HEIGHT];
    } slots[CGRAM_MAX_CONTROLLERS][CGRAM_MAX_SLOTS];
    uint8_t codes[CGRAM_MAX_ROWS][CGRAM_MAX_COLUMNS];
};

_Static_assert(sizeof(struct packed_frame) == 358, "a change here needs a new greeting");

static const char digits[] = "0123456789abcdef";
static const char show_word[] = "show ";

const char *protocol_severity(enum cgram_severity severity)
{
    static const char *const words[] = {
        [CGRAM_NOTE] = "note ", [CGRAM_WARNING] = "warning ", [CGRAM_ERROR] = "error "};

    return words[severity];
}

void protocol_write_open(const struct cgram_connection *connection, const char *panel,
                         char line[PROTOCOL_LINE_BYTES])
{
    (void)snprintf(line, PROTOCOL_LINE_BYTES, "open %s %s %u %s", connection->bus, panel,
                   (unsigned)(connection->slow * 100 + 0.5), connection->spec);
}

bool protocol_read_open(char *line, struct cgram_connection *connection, const char **panel)
{
    char *words[4];
    unsigned percent = 0;

    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        words[i] = line;
        line = strchr(line, ' ');
        if (!line)
            return false;
        *line++ = '\0';
    }
    if (strcmp(words[0], "open") != 0 || !spec_parse_number(words[3], &percent))
        return false;
    *connection = (struct cgram_connection){.bus = words[1], .spec = line, .slow = percent / 100.0};
    *panel = words[2];
    return true;
}

void protocol_write_show(const struct cgram_frame *frame, unsigned flags,
                         char line[PROTOCOL_LINE_BYTES])
{
    struct packed_frame packed = {
        .flags = (uint8_t)flags,
        .tall = frame->cell == CGRAM_CELL_5X11,
        .column = frame->cursor.column,
        .row = frame->cursor.row,
        .underline = frame->cursor.underline,
        .blink = frame->cursor.blink,
    };
    const uint8_t *bytes = (const uint8_t *)&packed;

    memcpy(packed.codes, frame->codes, sizeof packed.codes);
    for (unsigned bank = 0; bank < CGRAM_MAX_CONTROLLERS; bank++) {
        for (unsigned slot = 0; slot < CGRAM_MAX_SLOTS; slot++) {
            packed.slots[bank][slot].loaded = frame->banks[bank].loaded[slot];
            memcpy(packed.slots[bank][slot].rows, frame->banks[bank].slots[slot].rows,
                   CGRAM_MAX_CELL_HEIGHT);
        }
    }
    line = stpcpy(line, show_word);
    for (size_t i = 0; i < sizeof packed; i++) {
        *line++ = digits[bytes[i] >> 4];
        *line++ = digits[bytes[i] & 0xf];
    }
    *line = '\0';
}

static bool unpack(const struct packed_frame *packed, struct cgram_frame *frame)
{
    struct cgram_geometry geometry = frame->geometry;
    enum cgram_cell cell = packed->tall ? CGRAM_CELL_5X11 : CGRAM_CELL_5X8;

    if (packed->column >= geometry.columns || packed->row >= geometry.rows ||
        (packed->tall && cgram_geometry_lines(geometry) > 1))
        return false;
    cgram_frame_init(frame, geometry, cell);
    frame->cursor =
        (struct cgram_cursor){packed->column, packed->row, packed->underline, packed->blink};
    memcpy(frame->codes, packed->codes, sizeof frame->codes);
    for (unsigned bank = 0; bank < cgram_geometry_controllers(geometry); bank++) {
        for (unsigned slot = 0; slot < cgram_cell_slots(cell); slot++) {
            frame->banks[bank].loaded[slot] = packed->slots[bank][slot].loaded;
            frame->banks[bank].slots[slot] =
                cgram_bitmap_from_rows(cell, packed->slots[bank][slot].rows, CGRAM_MAX_CELL_HEIGHT);
        }
    }
    return true;
}

bool protocol_read_show(const char *line, struct cgram_frame *frame, unsigned *flags)
{
    struct packed_frame packed = {0};
    uint8_t *bytes = (uint8_t *)&packed;

    if (strncmp(line, show_word, strlen(show_word)) != 0)
        return false;
    line += strlen(show_word);
    if (strspn(line, digits) != 2 * sizeof packed || line[2 * sizeof packed] != '\0')
        return false;
    for (size_t i = 0; i < 2 * sizeof packed; i++)
        bytes[i / 2] = (uint8_t)(bytes[i / 2] << 4 | (strchr(digits, line[i]) - digits));
    *flags = packed.flags & KNOWN_FLAGS;
    return unpack(&packed, frame);
}
