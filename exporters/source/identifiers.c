#include "identifiers.h"

#include <stdlib.h>
#include <string.h>

#include <cgram/text.h>

/* If several names lead to one identifier, the earliest rank gets it. */
enum rank {
    RANK_GLYPH_AS_TYPED,
    RANK_AS_TYPED,
    RANK_RESPELLED,
    RANK_LAST,
};

struct cgram_identifier {
    const char *name;
    struct cgram_place place;
    size_t offset; /* of the identifier, in the `text` of them all */
    enum rank rank;
    bool is_assigned;
};

/* Not <ctype.h>: the output must not follow the locale. */
static bool is_letter(uint32_t character)
{
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

static bool is_word_character(uint32_t character)
{
    return is_letter(character) || (character >= '0' && character <= '9') || character == '_';
}

size_t cgram_word_size(const char *text)
{
    size_t size = 0;

    while (is_word_character((uint8_t)text[size]))
        size++;
    return size;
}

static void make_upper(struct cgram_buffer *text, size_t from)
{
    for (size_t i = from; i < text->size; i++)
        if (text->data[i] >= 'a' && text->data[i] <= 'z')
            text->data[i] = (char)(text->data[i] - 'a' + 'A');
}

bool cgram_identifier_append(struct cgram_buffer *out, const char *name)
{
    size_t size = strlen(name);
    bool unchanged = true;

    for (size_t at = 0, length; at < size; at += length) {
        uint32_t character;
        length = cgram_utf8_next(name + at, size - at, &character);
        if (!length) { /* a file's name need not be UTF-8 */
            character = (uint8_t)name[at];
            length = 1;
        }
        if (is_word_character(character)) {
            cgram_buffer_putc(out, (char)character);
            continue;
        }
        unchanged = false;
        if (character < 0x80 && at > 0 && is_word_character((uint8_t)name[at + 1]))
            cgram_buffer_putc(out, '_');
        else
            cgram_buffer_printf(out, "u%04X", (unsigned)character);
    }
    return unchanged;
}

/* False if the identifier was taken already. */
static bool claim(struct cgram_identifiers *identifiers, const char *word, size_t size)
{
    cgram_buffer_truncate(&identifiers->key, 0);
    cgram_buffer_append(&identifiers->key, word, size);
    if (identifiers->letter_case != CGRAM_CASE_KEPT)
        make_upper(&identifiers->key, 0);
    return identifiers->key.failed ||
           cgram_set_add(&identifiers->taken, cgram_buffer_text(&identifiers->key), size, NULL);
}

void cgram_identifiers_reserve(struct cgram_identifiers *identifiers, const char *word, size_t size)
{
    claim(identifiers, word, size);
}

size_t cgram_identifiers_request(struct cgram_identifiers *identifiers,
                                 struct cgram_name_request request)
{
    struct cgram_buffer *text = &identifiers->text;
    struct cgram_identifier *entries = cgram_array_grow(identifiers->entries, identifiers->count,
                                                        &identifiers->capacity, sizeof *entries);
    if (!entries) {
        identifiers->failed = true;
        return 0;
    }
    identifiers->entries = entries;

    size_t offset = text->size;
    if (*identifiers->prefix)
        cgram_buffer_printf(text, "%s_", identifiers->prefix);
    if (*request.role)
        cgram_buffer_printf(text, "%s_", request.role);
    bool as_typed = true;
    if (text->size == offset && is_word_character((uint8_t)*request.name) &&
        !is_letter((uint8_t)*request.name)) {
        cgram_buffer_puts(text, "glyph_");
        as_typed = false;
    }
    as_typed = cgram_identifier_append(text, request.name) && as_typed;
    if (*request.part)
        cgram_buffer_printf(text, "_%s", request.part);
    if (identifiers->letter_case == CGRAM_CASE_UPPER)
        make_upper(text, offset);
    cgram_buffer_putc(text, '\0');

    enum rank rank = *request.role || *request.part ? RANK_AS_TYPED : RANK_GLYPH_AS_TYPED;
    entries[identifiers->count] = (struct cgram_identifier){
        request.name, request.place, offset, as_typed ? rank : RANK_RESPELLED, false,
    };
    return identifiers->count++;
}

size_t cgram_identifiers_request_last(struct cgram_identifiers *identifiers,
                                      struct cgram_name_request request)
{
    size_t number = cgram_identifiers_request(identifiers, request);

    if (!identifiers->failed)
        identifiers->entries[number].rank = RANK_LAST;
    return number;
}

const char *cgram_identifiers_get(const struct cgram_identifiers *identifiers, size_t number)
{
    return identifiers->text.data + identifiers->entries[number].offset;
}

/* The suffix depends only on the user's name, so other changes to the file do not alter it. */
static void add_suffix(struct cgram_identifiers *identifiers, size_t number,
                       struct cgram_report *report)
{
    struct cgram_identifier *entry = &identifiers->entries[number];
    struct cgram_buffer suffixed = {0};
    uint32_t hash = cgram_hash(entry->name, strlen(entry->name));

    cgram_buffer_puts(&suffixed, cgram_identifiers_get(identifiers, number));
    do {
        cgram_buffer_printf(&suffixed, "_%04x", (unsigned)((hash ^ hash >> 16) & 0xffff));
        hash = hash * 31 + cgram_hash(entry->name, strlen(entry->name) / 2);
    } while (!suffixed.failed && !claim(identifiers, suffixed.data, suffixed.size));
    if (identifiers->letter_case == CGRAM_CASE_UPPER)
        make_upper(&suffixed, 0);

    identifiers->failed = identifiers->failed || suffixed.failed;
    if (!suffixed.failed) {
        cgram_warning(report, entry->place,
                      "\"%s\" is called %s here, since %s is taken; rename it for a plainer name",
                      entry->name, suffixed.data, cgram_identifiers_get(identifiers, number));
        size_t offset = identifiers->text.size;
        cgram_buffer_append(&identifiers->text, suffixed.data, suffixed.size + 1);
        if (!identifiers->text.failed)
            entry->offset = offset;
    }
    cgram_buffer_release(&suffixed);
}

static bool has_failed(const struct cgram_identifiers *identifiers)
{
    return identifiers->failed || identifiers->text.failed || identifiers->key.failed ||
           identifiers->taken.failed;
}

static void assign_ranks(struct cgram_identifiers *identifiers, enum rank first, enum rank last,
                         struct cgram_report *report)
{
    for (enum rank rank = first; rank <= last && !has_failed(identifiers); rank++)
        for (size_t i = 0; i < identifiers->count; i++) {
            const char *requested = cgram_identifiers_get(identifiers, i);
            if (identifiers->entries[i].rank == rank)
                identifiers->entries[i].is_assigned =
                    claim(identifiers, requested, strlen(requested));
        }
    for (size_t i = 0; i < identifiers->count && !has_failed(identifiers); i++)
        if (!identifiers->entries[i].is_assigned && identifiers->entries[i].rank >= first &&
            identifiers->entries[i].rank <= last)
            add_suffix(identifiers, i, report);
}

bool cgram_identifiers_assign(struct cgram_identifiers *identifiers, struct cgram_report *report)
{
    assign_ranks(identifiers, RANK_GLYPH_AS_TYPED, RANK_RESPELLED, report);
    assign_ranks(identifiers, RANK_LAST, RANK_LAST, report);
    return !has_failed(identifiers) || cgram_out_of_memory(report);
}

void cgram_identifiers_release(struct cgram_identifiers *identifiers)
{
    free(identifiers->entries);
    cgram_buffer_release(&identifiers->text);
    cgram_buffer_release(&identifiers->key);
    cgram_set_release(&identifiers->taken);
}
