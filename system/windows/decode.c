#include "win32.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define NAME_BYTES 32
#define LONGEST_CHARACTER 4
#define ISO_8859_PAGES 28590

/* In capitals, with no hyphen or underscore. */
static const struct {
    const char *name;
    UINT page;
} named_pages[] = {
    {"KOI8R", 20866},   {"KOI8U", 21866},     {"LATIN1", 28591},  {"LATIN2", 28592},
    {"LATIN9", 28605},  {"TIS620", 874},      {"ISO885911", 874}, {"SHIFTJIS", 932},
    {"SJIS", 932},      {"EUCJP", 20932},     {"GB2312", 936},    {"GBK", 936},
    {"GB18030", 54936}, {"EUCKR", 949},       {"JOHAB", 1361},    {"BIG5", 950},
    {"UTF8", CP_UTF8},  {"MACINTOSH", 10000},
};

static const struct {
    const char *start;
    UINT first_page;
} numbered_pages[] = {{"ISO8859", ISO_8859_PAGES}, {"CP", 0}, {"WINDOWS", 0}, {"IBM", 0}};

/* 0 for an unknown set. */
static UINT find_page(const char *charset)
{
    char name[NAME_BYTES] = "", *end = NULL;

    for (size_t size = 0; *charset && size < sizeof name - 1; charset++)
        if (*charset != '-' && *charset != '_')
            name[size++] = (char)toupper((unsigned char)*charset);
    for (size_t i = 0; i < ARRAYSIZE(named_pages); i++)
        if (strcmp(name, named_pages[i].name) == 0)
            return named_pages[i].page;
    for (size_t i = 0; i < ARRAYSIZE(numbered_pages); i++) {
        size_t size = strlen(numbered_pages[i].start);

        if (strncmp(name, numbered_pages[i].start, size) != 0 ||
            !isdigit((unsigned char)name[size]))
            continue;
        UINT page = numbered_pages[i].first_page + strtoul(name + size, &end, 10);
        return *end ? 0 : page;
    }
    return 0;
}

/* Windows converts a byte that is not in the set to a control code or a private-use character. */
static bool is_filler(UINT page, wchar_t unit)
{
    return page < ISO_8859_PAGES
               ? (unit >= 0x80 && unit < 0xa0) || (unit >= 0xf780 && unit < 0xf900)
               : page != CP_UTF8 && unit >= 0xf780 && unit < 0xf900;
}

/* Converts one character. Returns its bytes, or 0 if there is none. */
static size_t decode_next(UINT page, const char *bytes, size_t size, char **out)
{
    wchar_t wide[LONGEST_CHARACTER];

    for (size_t taken = 1; taken <= size && taken <= LONGEST_CHARACTER; taken++) {
        int count = MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes, (int)taken, wide,
                                        ARRAYSIZE(wide));

        if (count == 0)
            continue;
        if (is_filler(page, wide[0]))
            break;
        *out += WideCharToMultiByte(CP_UTF8, 0, wide, count, *out, 4 * (int)taken, NULL, NULL);
        return taken;
    }
    return 0;
}

bool system_decode(const char *charset, const void *bytes, size_t size, char *text,
                   size_t *text_size)
{
    UINT page = find_page(charset);
    char *out = text;
    int failure = page && IsValidCodePage(page) ? 0 : EINVAL;

    for (size_t at = 0; failure != EINVAL && at < size;) {
        size_t taken = decode_next(page, (const char *)bytes + at, size - at, &out);

        if (taken == 0) {
            *out++ = '\xff';
            failure = EILSEQ;
        }
        at += taken ? taken : 1;
    }
    *out = '\0';
    *text_size = (size_t)(out - text);
    return !failure || fail_with(failure);
}
