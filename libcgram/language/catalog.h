/* The translations of one gettext .po file. */
#ifndef CGRAM_CATALOG_H
#define CGRAM_CATALOG_H

#include <cgram/buffer.h>
#include <cgram/report.h>

/* All strings are valid UTF-8, and live as long as the catalog. */
struct catalog_entry {
    const char *context; /* NULL if there is no msgctxt */
    const char *id;
    const char *text;         /* msgstr, or msgstr[0]; never empty */
    struct cgram_place place; /* of the msgstr */
};

struct catalog;

/* Keeps only the entries in use: not the header, and none that is empty, fuzzy or obsolete. The
 * name is copied. */
struct catalog *catalog_parse(const void *bytes, size_t size, const char *name,
                              struct cgram_report *report);
void catalog_free(struct catalog *catalog);

/* NULL if there is none. The context must match exactly: NULL and "" are different contexts. */
const struct catalog_entry *catalog_find(const struct catalog *catalog, const char *context,
                                         const char *id);

/* Whether the file has an entry without a context for this message, even an empty or fuzzy one. */
bool catalog_mentions(const struct catalog *catalog, const char *id);
/* The place of that entry's msgstr, or else the file with line 0. */
struct cgram_place catalog_place_of(const struct catalog *catalog, const char *id);

/* In the order of the file. NULL past the end. */
size_t catalog_count(const struct catalog *catalog);
const struct catalog_entry *catalog_at(const struct catalog *catalog, size_t index);

/* Appends the .po file, and then each entry of the template that it does not mention. An obsolete
 * entry that is needed again is revived where it stands; nothing else in the file changes. `added`
 * counts both kinds. The template has a blank line between its entries. After a failure `out` is
 * as it was. */
bool catalog_extend(const void *bytes, size_t size, const char *name, const char *template,
                    struct cgram_buffer *out, size_t *added, struct cgram_report *report);

#endif
