#include "name_table.h"
#include "base/set.h"
#include "row.h"

#include <cgram/text.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

static struct item **bucket_of(const struct cgram_document *document, struct span name)
{
    return &document->buckets[cgram_hash(name.text, name.size) % document->bucket_count];
}

/* Finds a field for a glyph's name too, and the other way round. */
struct item *names_find(const struct cgram_document *document, enum cgram_kind kind,
                        struct span name)
{
    if (document->bucket_count == 0)
        return NULL;
    for (struct item *item = *bucket_of(document, name); item; item = item->same_hash)
        if ((item->kind == ITEM_SCREEN) == (kind == CGRAM_SCREEN) &&
            strncmp(item->name, name.text, name.size) == 0 && item->name[name.size] == '\0')
            return item;
    return NULL;
}

void names_add(struct cgram_document *document, struct item *item)
{
    struct item **bucket = bucket_of(document, span_of(item->name));

    item->same_hash = *bucket;
    *bucket = item;
}

void names_remove(struct cgram_document *document, struct item *item)
{
    struct item **link = bucket_of(document, span_of(item->name));

    while (*link != item)
        link = &(*link)->same_hash;
    *link = item->same_hash;
}

bool names_reserve(struct cgram_document *document)
{
    size_t count = 0;

    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        count += document->kinds[kind].count;
    if (count < document->bucket_count)
        return true;

    size_t bucket_count = 4 * count + 31;
    struct item **buckets = calloc(bucket_count, sizeof(struct item *));
    if (!buckets)
        return false;
    free(document->buckets);
    document->buckets = buckets;
    document->bucket_count = bucket_count;
    for (struct item *item = document->first; item; item = item->next)
        if (item->kind <= ITEM_SCREEN)
            names_add(document, item);
    return true;
}

bool cgram_document_find(const struct cgram_document *document, enum cgram_kind kind,
                         const char *name, size_t *index)
{
    const struct item *item = names_find(document, kind, span_of(name));

    if (!item || item->kind != (enum item_kind)kind)
        return false;
    if (index)
        *index = item->index;
    return true;
}

/* The bytes of the first character, or 0 if a name may not hold it. */
static size_t name_character_size(struct span text)
{
    uint32_t character = 0;
    size_t size = cgram_utf8_next(text.text, text.size, &character);
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);

    if (character == '{' || character == '}' ||
        (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_CC))
        return 0;
    return size;
}

/* In "glyph slot=1" the name was forgotten, so an option must not pass as a name. */
static bool reads_as_option(struct span name)
{
    static const char *const options[] = {"char=", "slot=", "size=", "cursor=", "blink="};

    for (size_t i = 0; i < sizeof options / sizeof *options; i++)
        if (span_skip_prefix(&name, options[i]))
            return true;
    return false;
}

bool names_check(const struct cgram_document *document, enum cgram_kind kind, struct span name,
                 struct cgram_place place, struct cgram_report *report)
{
    const char *what = item_kind_name((enum item_kind)kind);
    uint8_t code;

    if (name.size == 0 || reads_as_option(name))
        return cgram_error(report, place, "a %s needs a name, as in \"%s heart\"", what, what);
    if (name.size > CGRAM_MAX_NAME_BYTES)
        return cgram_error(report, place, "this name is longer than the limit of %d bytes",
                           CGRAM_MAX_NAME_BYTES);
    for (size_t at = 0, size; at < name.size; at += size)
        if ((size = name_character_size((struct span){name.text + at, name.size - at})) == 0)
            return cgram_error(report, place, "\"%.*s\" is no name: a name has no space or brace",
                               SPAN_SHOWN(name));
    if (row_reads_as_code(name, &code))
        return cgram_error(report, place, "in a row, {%.*s} is a raw code; choose another name",
                           SPAN_SHOWN(name));

    const struct item *other = names_find(document, kind, name);
    if (other && other->line)
        return cgram_error(report, place,
                           "the %s in line %u is already named \"%.*s\"; choose another name",
                           item_kind_name(other->kind), other->line, SPAN_SHOWN(name));
    if (other)
        return cgram_error(report, place, "a %s is already named \"%.*s\"; choose another name",
                           item_kind_name(other->kind), SPAN_SHOWN(name));
    return true;
}

static bool numbered_is_taken(const struct cgram_document *document, enum cgram_kind kind,
                              struct cgram_name *name, size_t stem, unsigned number)
{
    snprintf(name->text + stem, sizeof name->text - stem, "_%u", number);
    return names_find(document, kind, span_of(name->text)) != NULL;
}

struct cgram_name cgram_document_unused_name(const struct cgram_document *document,
                                             enum cgram_kind kind, const char *wish)
{
    enum {
        ROOM_FOR_NUMBER = 16
    };
    struct span rest = span_of(wish && *wish ? wish : item_kind_name((enum item_kind)kind));
    struct cgram_name name = {{0}};
    size_t stem = 0;
    uint8_t code;

    if (names_check(document, kind, rest, CGRAM_NOWHERE, NULL)) {
        span_copy(rest, name.text, sizeof name.text);
        return name;
    }
    if (reads_as_option(rest) || row_reads_as_code(rest, &code))
        name.text[stem++] = '_';
    while (rest.size > 0 && stem < CGRAM_MAX_NAME_BYTES - ROOM_FOR_NUMBER) {
        size_t size = name_character_size(rest);

        memcpy(name.text + stem, size ? rest.text : "_", size ? size : 1);
        stem += size ? size : 1;
        if (size == 0)
            size = cgram_utf8_next(rest.text, rest.size, &(uint32_t){0});
        size = size ? size : 1;
        rest = (struct span){rest.text + size, rest.size - size};
    }
    if (!names_find(document, kind, span_of(name.text)))
        return name;

    /* A binary search, so that thousands of items with one wish do not try every number. */
    unsigned taken = 1, unused = 2;
    while (numbered_is_taken(document, kind, &name, stem, unused)) {
        taken = unused;
        unused += unused < 1u << 20 ? unused : 1;
    }
    while (unused - taken > 1) {
        unsigned middle = taken + (unused - taken) / 2;

        *(numbered_is_taken(document, kind, &name, stem, middle) ? &taken : &unused) = middle;
    }
    numbered_is_taken(document, kind, &name, stem, unused);
    return name;
}
