#include "importers/source/bare_list.h"
#include "importers/source/array.h"

#include <ctype.h>
#include <string.h>

#define SEPARATORS " \t,;\""

struct line {
    struct span label;
    const char *items, *end;
};

static bool is_dots(const char *at)
{
    struct number row;

    return literal_dots((struct span){at, strcspn(at, SEPARATORS "\n")}, &row);
}

/* Returns the next line's start. */
static const char *split_line(const char *at, struct line *line)
{
    const char *next = at + strcspn(at, "\n");

    at += strspn(at, " \t");

    size_t word = strcspn(at, " \t\n");
    const char *after = at + word + strspn(at + word, " \t");
    bool comment = (*at == ';' || *at == '#' || *at == '/') && (word == 1 || at[word - 1] != ':');

    *line = (struct line){.items = at};
    if (word > 1 && at[word - 1] == ':' && !(comment || (*at == '/' && after == next)))
        *line = (struct line){.label = {at, word - 1}, .items = after};
    else if (!comment && word && (*after == '=' || *after == ':'))
        *line = (struct line){.label = {at, word}, .items = after + 1};
    /* No comment starts before the item that holds the first of these signs. */
    at = line->items + strcspn(line->items, "/#;\n");
    while (at > line->items && !strchr(SEPARATORS, at[-1]))
        at--;
    for (; at < next; at += strcspn(at, SEPARATORS "\n")) {
        at += strspn(at, " \t,\"");
        if ((*at == '/' && at[1] == '/') || (*at == '#' && !is_dots(at)) ||
            (*at == ';' && (at == line->items || isblank((uint8_t)at[-1]))))
            break;
        at += *at == ';';
    }
    line->end = at < next ? at : next;
    return next + (*next != '\0');
}

static bool next_item(const char **at, const char *end, struct span *item)
{
    *at += strspn(*at, SEPARATORS);
    *item = (struct span){*at, strcspn(*at, SEPARATORS "\n")};
    *at += item->size;
    return item->text < end;
}

static bool is_hex_pair(struct span item)
{
    return item.size == 2 && isxdigit((uint8_t)item.text[0]) && isxdigit((uint8_t)item.text[1]);
}

/* Sixteen digits in one word are a whole glyph. */
static bool is_hex_run(struct span item)
{
    return item.size && (item.size % 16 == 0 || item.size == 22) &&
           strspn(item.text, "0123456789abcdefABCDEF") == item.size;
}

static bool read_item(struct span item, bool bare_hex, struct number *row)
{
    /* A spreadsheet may write 10 as 10.0. */
    if (item.size > 2 && item.size < CGRAM_CELL_WIDTH &&
        memcmp(item.text + item.size - 2, ".0", 2) == 0)
        return literal_digits((struct span){item.text, item.size - 2}, 10, row);
    if (bare_hex && item.size <= 2)
        return literal_digits(item, 16, row);
    if (item.size == 8 && strspn(item.text, "01") == 8)
        return literal_digits(item, 2, row);
    return literal_dots(item, row) || literal_number(item, SYNTAX_BASIC, row);
}

static bool is_row(struct span item)
{
    struct number row;

    return is_hex_pair(item) || is_hex_run(item) || read_item(item, false, &row);
}

/* How many items there are, or 0 unless all are rows and few enough for one glyph. */
static unsigned count_rows(const char *at, const char *end)
{
    struct span item;
    unsigned count = 0;

    for (; next_item(&at, end, &item); count++)
        if (!is_row(item) || count > CGRAM_MAX_CELL_HEIGHT)
            return 0;
    return count;
}

static bool is_one_glyph(const char *at, const char *end)
{
    unsigned count = count_rows(at, end);

    return count == 8 || count == CGRAM_MAX_CELL_HEIGHT;
}

/* A spreadsheet's first cell, which may have spaces, and between quotes anything. Returns where it
 * ends, or NULL if it is code, a comment or a row. */
static const char *read_name_cell(const char *at, struct span *name)
{
    bool quoted = *at == '"';
    const char *end = at + quoted;

    if (quoted)
        while (end += strcspn(end, "\"\n"), end[0] == '"' && end[1] == '"')
            end += 2;
    else
        end += strcspn(end, ",;\t\n=[{:");
    *name = (struct span){at + quoted, (size_t)(end - at) - quoted};

    bool is_code = !quoted && (strchr("#/", *at) ||
                               !memchr(at, '(', name->size) != !memchr(at, ')', name->size));

    end += quoted && *end == '"';
    end += strspn(end, " ");
    return name->size && *end && strchr(",;\t", *end) && !is_code &&
                   !count_rows(name->text, name->text + name->size)
               ? end
               : NULL;
}

/* A glyph's name may stand before its rows with no sign between: in a cell, or as a word. */
static const char *read_line(const char *text, struct line *line)
{
    struct span name;
    const char *rest = read_name_cell(text + strspn(text, " "), &name);

    if (rest) {
        const char *next = split_line(rest + strspn(rest, SEPARATORS), line);

        if (!line->label.size && is_one_glyph(line->items, line->end)) {
            line->label = name;
            return next;
        }
    }

    const char *next = split_line(text, line);

    rest = line->items;
    if (!line->label.size && next_item(&rest, line->end, &name) && !is_row(name) &&
        !isdigit((uint8_t)*name.text) &&
        strcspn(name.text, "=([{#/" SEPARATORS "\n") >= name.size && is_one_glyph(rest, line->end))
        *line = (struct line){name, rest + strspn(rest, SEPARATORS), line->end};
    return next;
}

/* A title, or the heads of the columns. */
static bool is_heading(struct line line)
{
    size_t words = 0, rows = 0;
    struct span item;

    for (const char *at = line.items; next_item(&at, line.end, &item);)
        *(is_row(item) ? &rows : &words) += 1;
    return !line.label.size && words > rows;
}

bool bare_list_recognise(const char *text)
{
    struct line line;
    struct span item;
    size_t count = 0;

    while (*text && count < 4096) {
        text = read_line(text, &line);
        for (const char *at = line.items; next_item(&at, line.end, &item); count++)
            if (!is_row(item))
                return false;
    }
    return count > 0;
}

/* "10" is sixteen in a hex dump and ten in a list, so the file's other numbers decide. */
static bool is_bare_hex(const struct program *program)
{
    const char *text = cgram_buffer_text(&program->job->text), *doubtful = NULL;
    bool letters = false, padded = false, single = false, large = false, labelled = false;
    struct line line;
    struct span item;

    while (*text) {
        text = read_line(text, &line);
        if (is_heading(line))
            continue;
        labelled |= line.label.size && !memchr(line.items, ',', (size_t)(line.end - line.items));
        for (const char *at = line.items; next_item(&at, line.end, &item);) {
            single |= item.size == 1;
            if (item.size > 2 || !isxdigit((uint8_t)item.text[item.size - 1]) ||
                !isxdigit((uint8_t)*item.text))
                continue;
            letters |= isalpha((uint8_t)item.text[0]) || isalpha((uint8_t)item.text[item.size - 1]);
            padded |= item.size == 2 && *item.text == '0';
            large |= item.size == 2 && *item.text >= '2';
            doubtful = doubtful || item.size == 1 || *item.text == '0' ? doubtful : item.text;
        }
    }
    if (letters || single || large || labelled || !doubtful)
        return letters || !(single || large);
    cgram_warning(program->job->report, import_place_at(program->job, doubtful),
                  "%.2s is read as %s; write the numbers as %s if that is wrong", doubtful,
                  padded ? "hexadecimal" : "decimal", padded ? "4, 14" : "0x04, 0x0e");
    return padded;
}

static void add_line(struct program *program, struct array *array, struct line line, bool bare_hex)
{
    uint32_t before = array->count;
    struct number row;
    struct span item;

    for (const char *at = line.items, *last = at; next_item(&at, line.end, &item); last = at) {
        const char *comma = memchr(last, ',', (size_t)(item.text - last));

        /* A spreadsheet's empty cell would move the rows after it up. */
        if (comma && (!array->count || memchr(comma + 1, ',', (size_t)(item.text - comma - 1))))
            array_add_unknown(program, array, comma);
        if (is_hex_run(item)) {
            for (size_t i = 0;
                 i < item.size && literal_digits((struct span){item.text + i, 2}, 16, &row); i += 2)
                array_add(program, array, row);
        } else if (read_item(item, bare_hex, &row)) {
            array_add(program, array, row);
        } else {
            array_add_unknown(program, array, item.text);
        }
    }
    if (array->count > before)
        array->per_line =
            !before || array->per_line == array->count - before ? array->count - before : 0;
}

bool bare_list_gather(struct program *program)
{
    const char *text = cgram_buffer_text(&program->job->text);
    struct array array = {0};
    bool bare_hex = is_bare_hex(program), spaced = false;
    struct line line;

    while (*text) {
        const char *start = text + strspn(text, " \t");

        text = read_line(text, &line);
        /* A blank line ends a glyph, unless blank lines also stand inside them. */
        spaced |= *start == '\n' && array.count && array.count < 7;
        if (array.count && (line.label.size || (*start == '\n' && !spaced) ||
                            (array.count == array.per_line && array.count >= 7))) {
            if (!array_keep(program, &array))
                return false;
            array = (struct array){0};
        }
        if (!array.count && is_heading(line)) {
            import_report_loss(program->job, CGRAM_NOTE, import_place_at(program->job, start),
                               "left out this line, which is mostly words");
            continue;
        }
        if (line.label.size || (!array.count && !array.name.size)) {
            array = array_begin(program, 0);
            array.start = start;
            array.name = line.label;
            array.loaded = true;
        }
        add_line(program, &array, line, bare_hex);
    }
    return !array.count || array_keep(program, &array);
}
