/* Turns users' names into distinct identifiers. Adding an unrelated name changes none of them. */
#ifndef CGRAM_SOURCE_IDENTIFIERS_H
#define CGRAM_SOURCE_IDENTIFIERS_H

#include <cgram/report.h>

#include "libcgram/base/set.h"

enum cgram_letter_case {
    CGRAM_CASE_KEPT,
    CGRAM_CASE_IGNORED, /* kept, but the language takes "Up" and "up" for one name */
    CGRAM_CASE_UPPER,
};

/* The identifier is PREFIX_ROLE_NAME_PART, without those that are "". */
struct cgram_name_request {
    const char *role; /* "screen", or "" for a glyph */
    const char *name; /* the user's; it must outlive the identifiers */
    const char *part; /* "f2", "rows" */
    struct cgram_place place;
};

struct cgram_identifier;

/* Start with the first two members set and the rest zero. Then reserve and request, assign, and
 * get, in that order. */
struct cgram_identifiers {
    const char *prefix;
    enum cgram_letter_case letter_case;
    struct cgram_identifier *entries;
    size_t count, capacity;
    struct cgram_buffer text, key;
    struct cgram_set taken;
    bool failed;
};

/* Appends the name in letters, digits and "_". True if it needed no change. */
bool cgram_identifier_append(struct cgram_buffer *out, const char *name);

/* The length of the identifier or the number that the text starts with. */
size_t cgram_word_size(const char *text);

void cgram_identifiers_reserve(struct cgram_identifiers *identifiers, const char *word,
                               size_t size);
/* Returns the request's number, counted from 0. */
size_t cgram_identifiers_request(struct cgram_identifiers *identifiers,
                                 struct cgram_name_request request);
/* The same for a kind of name that the first release did not have. In a clash it gets the suffix,
 * so that no older identifier changes. */
size_t cgram_identifiers_request_last(struct cgram_identifiers *identifiers,
                                      struct cgram_name_request request);
/* Warns of each name that gets a suffix. Fails only when memory runs out. */
bool cgram_identifiers_assign(struct cgram_identifiers *identifiers, struct cgram_report *report);
const char *cgram_identifiers_get(const struct cgram_identifiers *identifiers, size_t number);
void cgram_identifiers_release(struct cgram_identifiers *identifiers);

#endif
