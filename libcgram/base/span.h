/* A part of a text, which it does not own. Letter case is ASCII's, whatever the locale. */
#ifndef CGRAM_SPAN_H
#define CGRAM_SPAN_H

#include <cgram/base.h>

struct span {
    const char *text;
    size_t size;
};

/* The arguments for "%.*s", kept short enough for a message. */
#define SPAN_SHOWN(span) (int)((span).size < 60 ? (span).size : 60), (span).text

static inline bool is_space_or_tab(char byte)
{
    return byte == ' ' || byte == '\t';
}

struct span span_of(const char *text);
/* These two ignore letter case. */
bool span_is(struct span span, const char *word);
bool span_skip_prefix(struct span *span, const char *prefix);
/* At the first separator, in either letter case. False if there is none. */
bool span_split(struct span span, char separator, struct span *before, struct span *after);
/* The whole span as a number within the bounds. */
bool span_number(struct span span, int base, long lowest, long highest, long *number);
/* "16x2", with each number from 1 to its bound. */
bool span_size(struct span span, long max_across, long max_down, long *across, long *down);
/* As a string. False if it was cut to fit. */
bool span_copy(struct span span, char *text, size_t size);

#endif
