#include "scanner.h"
#include "asset.h"
#include "unicode.h"

#include <cgram/bitmap.h>
#include <string.h>

static void skip_blanks(struct scanner *scanner)
{
    while (scanner->at < scanner->end && is_space_or_tab(*scanner->at))
        scanner->at++;
}

struct scanner scanner_start(const char *text, const char *file, struct cgram_report *report)
{
    return (struct scanner){
        .file = file, .report = report, .line = text, .at = text, .end = text, .next = text};
}

struct scanner scanner_of_asset(const char *path)
{
    const struct cgram_asset *asset = cgram_asset_find(path);

    return scanner_start(asset ? asset->text : "", path, NULL);
}

bool scanner_next_line(struct scanner *scanner)
{
    const char *first = scanner->next;
    bool found = false;

    while (!found && *scanner->next) {
        scanner->line = scanner->at = scanner->end = scanner->next;
        while (*scanner->end && *scanner->end != '\n')
            scanner->end++;
        scanner->next = *scanner->end ? scanner->end + 1 : scanner->end;
        scanner->number++;
        while (scanner->end > scanner->line && is_space_or_tab(scanner->end[-1]))
            scanner->end--;
        skip_blanks(scanner);
        found = !scanner_at_end(scanner) && !(scanner->at[0] == '/' && scanner->at[1] == '/');
    }
    scanner->skipped =
        (struct span){first, (size_t)((found ? scanner->line : scanner->next) - first)};
    if (!found)
        scanner->at = scanner->end;
    return found;
}

bool scanner_find(struct scanner *scanner, const char *keyword)
{
    while (scanner_next_line(scanner))
        if (span_is(scanner_word(scanner), keyword))
            return true;
    return false;
}

bool scanner_find_nth(struct scanner *scanner, const char *keyword, size_t index)
{
    for (size_t i = 0; scanner_find(scanner, keyword); i++)
        if (i == index)
            return true;
    return false;
}

bool scanner_at_end(const struct scanner *scanner)
{
    return scanner->at == scanner->end;
}

struct span scanner_word(struct scanner *scanner)
{
    const char *start = scanner->at;

    while (scanner->at < scanner->end && !is_space_or_tab(*scanner->at))
        scanner->at++;
    struct span word = {start, (size_t)(scanner->at - start)};
    skip_blanks(scanner);
    return word;
}

struct span scanner_rest(struct scanner *scanner)
{
    struct span rest = {scanner->at, (size_t)(scanner->end - scanner->at)};

    scanner->at = scanner->end;
    return rest;
}

bool scanner_finish(struct scanner *scanner)
{
    struct span rest = scanner_rest(scanner);

    if (rest.size == 0)
        return true;
    return cgram_error(scanner->report, scanner_place(scanner, rest.text),
                       "unexpected \"%.*s\"; a comment needs a line of its own, starting with //",
                       SPAN_SHOWN(rest));
}

struct cgram_place scanner_place(const struct scanner *scanner, const char *at)
{
    struct cgram_place place = {scanner->file, scanner->number ? scanner->number : 1, 1};

    for (const char *byte = scanner->line; byte < at; byte++)
        place.column += (*byte & 0xc0) != 0x80;
    return place;
}

bool scanner_header(struct scanner *scanner, const char *keyword, long newest)
{
    long version;

    scanner_next_line(scanner);
    struct span word = scanner_word(scanner);
    struct span number = scanner_word(scanner);
    if (!span_is(word, keyword) || !span_number(number, 10, 1, INT32_MAX, &version))
        return cgram_error(scanner->report, scanner_place(scanner, word.text),
                           "the file must start with the line \"%s %ld\"", keyword, newest);
    if (version > newest)
        return cgram_error(scanner->report, scanner_place(scanner, number.text),
                           "this file is of version %ld, which is newer than version %ld that "
                           "cgram %s reads; update cgram",
                           version, newest, cgram_version());
    return scanner_finish(scanner);
}

bool scanner_at_dots(const struct scanner *scanner)
{
    return !scanner_at_end(scanner) && (*scanner->at == '.' || *scanner->at == '#');
}

bool scanner_dots(struct scanner *scanner, unsigned cells, uint8_t *rows)
{
    unsigned count = 0, wanted = cells * CGRAM_CELL_WIDTH;
    const char *start = scanner->at;

    memset(rows, 0, cells);
    for (; scanner_at_dots(scanner); count++) {
        if (count < wanted && *scanner->at == '#')
            rows[count / CGRAM_CELL_WIDTH] |= (uint8_t)(0x10 >> count % CGRAM_CELL_WIDTH);
        scanner->at++;
        skip_blanks(scanner);
    }
    if (!scanner_at_end(scanner) && *scanner->at != '/') {
        uint32_t character = 0;

        cgram_utf8_next(scanner->at, (size_t)(scanner->end - scanner->at), &character);
        return cgram_error(scanner->report, scanner_place(scanner, scanner->at),
                           "\"%s\" is not a dot: write # for a lit one and . for an unlit one "
                           "(a comment starts with //)",
                           unicode_printable(character).text);
    }
    if (count != wanted)
        return cgram_error(scanner->report, scanner_place(scanner, start),
                           "this row has %u dots, but needs %u", count, wanted);
    return scanner_finish(scanner);
}

void write_dot_row(uint8_t row, struct cgram_buffer *text)
{
    char dots[CGRAM_CELL_WIDTH];

    for (unsigned x = 0; x < CGRAM_CELL_WIDTH; x++)
        dots[x] = row & (0x10 >> x) ? '#' : '.';
    cgram_buffer_append(text, dots, sizeof dots);
}
