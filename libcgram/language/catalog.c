#include "catalog.h"

#include "base/set.h"
#include "catalog_syntax.h"

#include <cgram/text.h>
#include <stdlib.h>
#include <string.h>

/* An entry that is not in use has an empty text, and is only in the buckets. */
struct record {
    struct catalog_entry entry;
    struct record *same_hash;
    char strings[];
};

struct catalog {
    struct record **records;
    size_t count, capacity;
    struct record **buckets;
    size_t bucket_count;
    char name[];
};

static struct record **bucket_of(const struct catalog *catalog, const char *context, const char *id)
{
    uint32_t hash =
        cgram_hash(id, strlen(id)) + (context ? cgram_hash(context, strlen(context)) : 0);

    return &catalog->buckets[hash % catalog->bucket_count];
}

static const struct catalog_entry *find_entry(const struct catalog *catalog, const char *context,
                                              const char *id, bool only_in_use)
{
    for (const struct record *record = *bucket_of(catalog, context, id); record;
         record = record->same_hash) {
        const struct catalog_entry *entry = &record->entry;

        if (strcmp(entry->id, id) == 0 && (entry->text[0] || !only_in_use) &&
            (context && entry->context ? strcmp(entry->context, context) == 0
                                       : context == entry->context))
            return entry;
    }
    return NULL;
}

const struct catalog_entry *catalog_find(const struct catalog *catalog, const char *context,
                                         const char *id)
{
    return find_entry(catalog, context, id, true);
}

bool catalog_mentions(const struct catalog *catalog, const char *id)
{
    return find_entry(catalog, NULL, id, false) != NULL;
}

struct cgram_place catalog_place_of(const struct catalog *catalog, const char *id)
{
    const struct catalog_entry *entry = find_entry(catalog, NULL, id, false);

    return entry ? entry->place
                 : (struct cgram_place){.file = catalog->name[0] ? catalog->name : NULL};
}

size_t catalog_count(const struct catalog *catalog)
{
    return catalog->count;
}

const struct catalog_entry *catalog_at(const struct catalog *catalog, size_t index)
{
    return index < catalog->count ? &catalog->records[index]->entry : NULL;
}

void catalog_free(struct catalog *catalog)
{
    if (!catalog)
        return;
    for (size_t i = 0; i < catalog->bucket_count; i++) {
        for (struct record *record = catalog->buckets[i], *next; record; record = next) {
            next = record->same_hash;
            free(record);
        }
    }
    free(catalog->records);
    free(catalog->buckets);
    free(catalog);
}

static struct catalog *catalog_new(const char *name, size_t file_size)
{
    enum {
        BYTES_OF_A_SHORT_ENTRY = 64
    };
    struct catalog *catalog = calloc(1, sizeof *catalog + strlen(name) + 1);

    if (!catalog)
        return NULL;
    memcpy(catalog->name, name, strlen(name) + 1);
    catalog->bucket_count = file_size / BYTES_OF_A_SHORT_ENTRY | 1;
    catalog->buckets = calloc(catalog->bucket_count, sizeof(struct record *));
    if (catalog->buckets)
        return catalog;
    free(catalog);
    return NULL;
}

static const char *store_string(char **free_space, const char *text)
{
    const char *copy = memcpy(*free_space, text, strlen(text) + 1);

    *free_space += strlen(text) + 1;
    return copy;
}

static bool store_entry(struct catalog *catalog, struct catalog_entry entry)
{
    size_t size = (entry.context ? strlen(entry.context) + 1 : 0) + strlen(entry.id) + 1 +
                  strlen(entry.text) + 1;
    struct record **records = cgram_array_grow(catalog->records, catalog->count, &catalog->capacity,
                                               sizeof(struct record *));
    if (!records)
        return false;
    catalog->records = records;

    struct record *record = malloc(sizeof *record + size);
    if (!record)
        return false;

    struct record **bucket = bucket_of(catalog, entry.context, entry.id);
    char *free_space = record->strings;
    record->entry.context = entry.context ? store_string(&free_space, entry.context) : NULL;
    record->entry.id = store_string(&free_space, entry.id);
    record->entry.text = store_string(&free_space, entry.text);
    record->entry.place = entry.place;
    record->same_hash = *bucket;
    *bucket = record;
    if (entry.text[0])
        records[catalog->count++] = record;
    return true;
}

static bool add_entry(struct catalog *catalog, const struct po_reader *reader)
{
    struct catalog_entry entry = {
        .context = reader->has_context ? cgram_buffer_text(&reader->context) : NULL,
        .id = cgram_buffer_text(&reader->id),
        .text = reader->fuzzy ? "" : cgram_buffer_text(&reader->text),
        .place = reader->text_place,
    };

    if (po_reader_at_header(reader))
        return true;
    if (strstr(entry.text, "#-#-#-#-#"))
        return cgram_error(reader->report, entry.place,
                           "this translation holds a merge conflict from msgcat; keep one version "
                           "of the text, and delete the #-#-#-#-# lines");

    const struct catalog_entry *earlier =
        find_entry(catalog, entry.context, entry.id, entry.text[0] != '\0');
    if (earlier && entry.text[0] && strcmp(earlier->text, entry.text) != 0)
        return cgram_error(reader->report, entry.place,
                           "\"%.*s\" has another translation in line %u; delete one of the two",
                           SPAN_SHOWN(span_of(entry.id)), earlier->place.line);
    return earlier || store_entry(catalog, entry) || cgram_out_of_memory(reader->report);
}

/* The header is ASCII where it matters, so it can be read before the encoding is known. Errors on
 * the way to it are left for the real reading to report. */
static bool find_encoding(struct span file, const char *name, struct po_encoding *encoding,
                          struct cgram_report *report)
{
    struct po_reader reader = po_reader_start(file, name, NULL, NULL);
    bool found = false, ok = true;

    while (!found && po_reader_has_entry(&reader)) {
        bool whole = po_reader_read_entry(&reader);

        found = po_reader_at_header(&reader);
        if (!whole)
            break;
    }
    if (po_reader_out_of_memory(&reader))
        ok = cgram_out_of_memory(report);
    else if (found)
        ok = po_encoding_choose(encoding, cgram_buffer_text(&reader.text), file, reader.text_place,
                                report);
    po_reader_release(&reader);
    return ok;
}

static bool is_compiled(struct span file)
{
    return file.size >= 4 && (memcmp(file.text, "\xde\x12\x04\x95", 4) == 0 ||
                              memcmp(file.text, "\x95\x04\x12\xde", 4) == 0);
}

static bool decode(struct span file, const char *name, struct po_encoding *encoding,
                   struct cgram_buffer *text, struct cgram_report *report)
{
    if (is_compiled(file))
        return cgram_error(report, (struct cgram_place){.file = name},
                           "this is a compiled .mo file; give the .po file that it was made from");
    /* This is UTF-16, binary or too large. cgram_text_decode() converts it or gives the error. */
    if (file.size > CGRAM_MAX_TEXT_BYTES || memchr(file.text, 0, file.size))
        return cgram_text_decode(file.text, file.size, name, text, report);
    if (!find_encoding(file, name, encoding, report))
        return false;
    po_encoding_convert(encoding, file, text);
    return !text->failed || cgram_out_of_memory(report);
}

static struct catalog *read_catalog(struct span text, const char *name,
                                    const struct po_encoding *encoding, struct cgram_report *report)
{
    struct catalog *catalog = catalog_new(name ? name : "", text.size);

    if (!catalog) {
        cgram_out_of_memory(report);
        return NULL;
    }

    struct po_reader reader = po_reader_start(text, name ? catalog->name : NULL, encoding, report);
    bool ok = true;
    while (ok && po_reader_has_entry(&reader))
        ok = po_reader_read_entry(&reader) && add_entry(catalog, &reader);
    po_reader_release(&reader);
    if (ok)
        return catalog;
    catalog_free(catalog);
    return NULL;
}

struct catalog *catalog_parse(const void *bytes, size_t size, const char *name,
                              struct cgram_report *report)
{
    struct po_encoding encoding = {0};
    struct cgram_buffer text = {0};
    struct catalog *catalog = NULL;

    if (decode((struct span){size ? bytes : "", size}, name, &encoding, &text, report))
        catalog = read_catalog((struct span){cgram_buffer_text(&text), text.size}, name, &encoding,
                               report);
    cgram_buffer_release(&text);
    return catalog;
}
