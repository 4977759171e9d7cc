/* Users' names as identifiers that collide with nothing, and stay as they are when others come. */
#ifndef CGRAM_SOURCE_NAMES_H
#define CGRAM_SOURCE_NAMES_H

#include <cgram/report.h>

#include "libcgram/base/set.h"

enum cgram_letter_case {
    CGRAM_CASE_KEPT,
    CGRAM_CASE_IGNORED, /* kept, but the language takes "Up" and "up" for one name */
    CGRAM_CASE_UPPER,
};

/* The identifier is PREFIX_ROLE_NAME_PART, without those that are "". */
struct cgram_wish {
    const char *role; /* "screen", or "" for a glyph */
    const char *name; /* the user's; it must outlive the names */
    const char *part; /* "f2", "rows" */
    struct cgram_place place;
};

struct cgram_name_entry;

/* Start with the first two members set and the rest zero. Reserve and wish, settle, then read. */
struct cgram_names {
    const char *prefix;
    enum cgram_letter_case letter_case;
    struct cgram_name_entry *entries;
    size_t count, capacity;
    struct cgram_buffer text, key;
    struct cgram_set taken;
    bool failed;
};

/* Appends the name in letters, digits and "_". True if it needed no change. */
bool cgram_identifier_append(struct cgram_buffer *out, const char *name);

/* The bytes of the identifier or the number that the text starts with. */
size_t cgram_word_size(const char *text);

void cgram_names_reserve(struct cgram_names *names, const char *word, size_t size);
/* Returns the wish's number. They count from 0. */
size_t cgram_names_wish(struct cgram_names *names, struct cgram_wish wish);
/* The same for a kind of name that the first release did not have: it gives way to all others. */
size_t cgram_names_wish_last(struct cgram_names *names, struct cgram_wish wish);
/* Warns of each name that had to give way. Fails only when memory runs out. */
bool cgram_names_settle(struct cgram_names *names, struct cgram_report *report);
const char *cgram_names_get(const struct cgram_names *names, size_t number);
void cgram_names_release(struct cgram_names *names);

#endif
