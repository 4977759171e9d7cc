/* Finds the markers that a merge leaves around the lines that it could not join. */
#include "span.h"

#include <cgram/text.h>
#include <string.h>

#define SHORTEST_MARKER 7

struct marker {
    char sign; /* '<', '=' or '>'; 0 for any other line */
    size_t length;
    unsigned line;
};

/* "<<<<<<< HEAD" is a marker. "<<<<<<< LCD >>>>>>>" is a comment's ornament. */
static struct marker read_marker(const char *at, const char *end)
{
    size_t length = 0;

    while (at < end && is_space_or_tab(*at))
        at++;
    while (at < end && is_space_or_tab(end[-1]))
        end--;
    while (at + length < end && at[length] == *at)
        length++;
    if (length < SHORTEST_MARKER || !*at || !strchr("<=>", *at) ||
        (at + length < end &&
         (*at == '=' || !is_space_or_tab(at[length]) || strchr("<>", end[-1]))))
        return (struct marker){0};
    return (struct marker){*at, length, 0};
}

bool cgram_text_check_conflict(const char *text, size_t size, const char *name,
                               struct cgram_report *report)
{
    struct marker first = {0};
    unsigned line = 1;

    for (size_t start = 0, end; start < size; start = end + 1, line++) {
        for (end = start; end < size && text[end] != '\n' && text[end] != '\r';)
            end++;

        struct marker marker = read_marker(text + start, text + end);

        /* A conflict has <, = and > in that order, as ASCII has. Two markers are enough, since
         * the third may have been removed by hand. */
        if (first.sign && marker.sign > first.sign && marker.length == first.length)
            return cgram_error(report, (struct cgram_place){name, first.line, 1},
                               "a merge conflict starts here; keep one side, and remove the lines "
                               "<<<<<<<, ======= and >>>>>>>");
        if (marker.sign == '<' || (marker.sign == '=' && first.sign != '<'))
            first = (struct marker){marker.sign, marker.length, line};
        end += end + 1 < size && text[end] == '\r' && text[end + 1] == '\n';
    }
    return true;
}
