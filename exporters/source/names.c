#include "names.h"

#include <stdlib.h>
#include <string.h>

#include <cgram/text.h>

/* Who gets an identifier that several wish for. */
enum rank {
    RANK_GLYPH_AS_TYPED,
    RANK_AS_TYPED,
    RANK_RESPELLED,
    RANK_LAST,
};

struct cgram_name_entry {
    const char *name;
    struct cgram_place place;
    size_t offset; /* of the identifier, in the names' text */
    enum rank rank;
    bool granted;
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

static bool take(struct cgram_names *names, const char *word, size_t size)
{
    cgram_buffer_truncate(&names->key, 0);
    cgram_buffer_append(&names->key, word, size);
    if (names->letter_case != CGRAM_CASE_KEPT)
        make_upper(&names->key, 0);
    return names->key.failed ||
           cgram_set_add(&names->taken, cgram_buffer_text(&names->key), size, NULL);
}

void cgram_names_reserve(struct cgram_names *names, const char *word, size_t size)
{
    take(names, word, size);
}

size_t cgram_names_wish(struct cgram_names *names, struct cgram_wish wish)
{
    struct cgram_buffer *text = &names->text;
    struct cgram_name_entry *entries =
        cgram_array_grow(names->entries, names->count, &names->capacity, sizeof *entries);
    if (!entries) {
        names->failed = true;
        return 0;
    }
    names->entries = entries;

    size_t offset = text->size;
    if (*names->prefix)
        cgram_buffer_printf(text, "%s_", names->prefix);
    if (*wish.role)
        cgram_buffer_printf(text, "%s_", wish.role);
    bool as_typed = true;
    if (text->size == offset && is_word_character((uint8_t)*wish.name) &&
        !is_letter((uint8_t)*wish.name)) {
        cgram_buffer_puts(text, "glyph_");
        as_typed = false;
    }
    as_typed = cgram_identifier_append(text, wish.name) && as_typed;
    if (*wish.part)
        cgram_buffer_printf(text, "_%s", wish.part);
    if (names->letter_case == CGRAM_CASE_UPPER)
        make_upper(text, offset);
    cgram_buffer_putc(text, '\0');

    enum rank rank = *wish.role || *wish.part ? RANK_AS_TYPED : RANK_GLYPH_AS_TYPED;
    entries[names->count] = (struct cgram_name_entry){
        wish.name, wish.place, offset, as_typed ? rank : RANK_RESPELLED, false,
    };
    return names->count++;
}

size_t cgram_names_wish_last(struct cgram_names *names, struct cgram_wish wish)
{
    size_t number = cgram_names_wish(names, wish);

    if (!names->failed)
        names->entries[number].rank = RANK_LAST;
    return number;
}

const char *cgram_names_get(const struct cgram_names *names, size_t number)
{
    return names->text.data + names->entries[number].offset;
}

/* The suffix comes from the user's name alone, so it does not depend on what else the file holds.
 */
static void give_way(struct cgram_names *names, size_t number, struct cgram_report *report)
{
    struct cgram_name_entry *entry = &names->entries[number];
    struct cgram_buffer other = {0};
    uint32_t hash = cgram_hash(entry->name, strlen(entry->name));

    cgram_buffer_puts(&other, cgram_names_get(names, number));
    do {
        cgram_buffer_printf(&other, "_%04x", (unsigned)((hash ^ hash >> 16) & 0xffff));
        hash = hash * 31 + cgram_hash(entry->name, strlen(entry->name) / 2);
    } while (!other.failed && !take(names, other.data, other.size));
    if (names->letter_case == CGRAM_CASE_UPPER)
        make_upper(&other, 0);

    names->failed = names->failed || other.failed;
    if (!other.failed) {
        cgram_warning(report, entry->place,
                      "\"%s\" is called %s here, since %s is taken; rename it for a plainer name",
                      entry->name, other.data, cgram_names_get(names, number));
        size_t offset = names->text.size;
        cgram_buffer_append(&names->text, other.data, other.size + 1);
        if (!names->text.failed)
            entry->offset = offset;
    }
    cgram_buffer_release(&other);
}

static bool has_failed(const struct cgram_names *names)
{
    return names->failed || names->text.failed || names->key.failed || names->taken.failed;
}

static void settle_ranks(struct cgram_names *names, enum rank first, enum rank last,
                         struct cgram_report *report)
{
    for (enum rank rank = first; rank <= last && !has_failed(names); rank++)
        for (size_t i = 0; i < names->count; i++) {
            const char *wished = cgram_names_get(names, i);
            if (names->entries[i].rank == rank)
                names->entries[i].granted = take(names, wished, strlen(wished));
        }
    for (size_t i = 0; i < names->count && !has_failed(names); i++)
        if (!names->entries[i].granted && names->entries[i].rank >= first &&
            names->entries[i].rank <= last)
            give_way(names, i, report);
}

bool cgram_names_settle(struct cgram_names *names, struct cgram_report *report)
{
    settle_ranks(names, RANK_GLYPH_AS_TYPED, RANK_RESPELLED, report);
    settle_ranks(names, RANK_LAST, RANK_LAST, report);
    return !has_failed(names) || cgram_out_of_memory(report);
}

void cgram_names_release(struct cgram_names *names)
{
    free(names->entries);
    cgram_buffer_release(&names->text);
    cgram_buffer_release(&names->key);
    cgram_set_release(&names->taken);
}
