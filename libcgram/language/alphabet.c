#include "alphabet.h"
#include "base/scanner.h"
#include "base/unicode.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#define ALPHABETS "fonts/alphabets.txt"

/* Where the character is, or where it would go. */
static size_t position_of(const struct alphabet *alphabet, uint32_t character)
{
    size_t low = 0, high = alphabet->count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (alphabet->letters[middle].character < character)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const struct alphabet_letter *alphabet_find(const struct alphabet *alphabet, uint32_t character)
{
    size_t at = position_of(alphabet, character);

    return at < alphabet->count && alphabet->letters[at].character == character
               ? &alphabet->letters[at]
               : NULL;
}

bool alphabet_add(struct alphabet *alphabet, uint32_t character, bool quoted)
{
    size_t at = position_of(alphabet, character);

    if (!alphabet_find(alphabet, character)) {
        struct alphabet_letter *letters = cgram_array_grow(alphabet->letters, alphabet->count,
                                                           &alphabet->capacity, sizeof *letters);
        if (!letters)
            return false;
        alphabet->letters = letters;
        memmove(&letters[at + 1], &letters[at], (alphabet->count++ - at) * sizeof *letters);
        letters[at] = (struct alphabet_letter){character, false};
    }
    alphabet->letters[at].quoted = alphabet->letters[at].quoted || quoted;
    return true;
}

void alphabet_release(struct alphabet *alphabet)
{
    free(alphabet->letters);
    *alphabet = (struct alphabet){0};
}

bool alphabet_add_text(struct alphabet *alphabet, const char *text, size_t size, bool quoted)
{
    uint32_t characters[UNICODE_MAX_CLUSTER];

    for (size_t at = 0, length; at < size; at += length) {
        length = unicode_cluster_size(text + at, size - at);
        for (size_t i = unicode_compose(text + at, length, characters); i-- > 0;)
            if (!alphabet_add(alphabet, characters[i], quoted))
                return false;
    }
    return true;
}

/* A word of the table: a range, or letters that each bring their capital. */
static bool add_listed(struct alphabet *alphabet, struct span word)
{
    struct span from, to;
    uint32_t first, last;
    bool added = true;

    if (span_split(word, '-', &from, &to) && cgram_character_parse(from.text, from.size, &first) &&
        cgram_character_parse(to.text, to.size, &last)) {
        for (; added && first <= last; first++)
            added = alphabet_add(alphabet, first, false);
        return added;
    }
    for (size_t at = 0; added && at < word.size;) {
        at += cgram_utf8_next(word.text + at, word.size - at, &first);
        added = alphabet_add(alphabet, first, false) &&
                alphabet_add(alphabet, (uint32_t)utf8proc_toupper((utf8proc_int32_t)first), false);
    }
    return added;
}

/* Moves to the table's line for a tag. Only its language counts: pt_BR is pt. */
static bool find_tag(struct scanner *table, struct span tag)
{
    char language[16];

    if (!span_copy(tag, language, sizeof language))
        return false;
    language[strcspn(language, "_-@")] = '\0';
    *table = scanner_of_asset(ALPHABETS);
    return scanner_find(table, language);
}

static bool unknown_tag(struct span tag, struct cgram_place place, struct cgram_report *report)
{
    struct cgram_buffer known = {0};

    for (struct scanner table = scanner_of_asset(ALPHABETS); scanner_next_line(&table);) {
        struct span word = scanner_word(&table);

        cgram_buffer_printf(&known, " %.*s", SPAN_SHOWN(word));
    }
    cgram_error(report, place,
                "there is no alphabet \"%.*s\"; put single characters in straight quotes, or "
                "choose from:%s",
                SPAN_SHOWN(tag), cgram_buffer_text(&known));
    cgram_buffer_release(&known);
    return false;
}

bool alphabet_read(struct alphabet *alphabet, const char *text, struct cgram_place place,
                   struct cgram_report *report)
{
    static const char separators[] = " \t,";
    bool added = true;

    for (text += strspn(text, separators); added && *text; text += strspn(text, separators)) {
        struct span word = {text, strcspn(text, separators)};
        struct scanner table;

        if (*text == '"') {
            const char *end = strchr(text + 1, '"');

            if (!end)
                return cgram_error(report, place, "these characters need a closing quote");
            word.size = (size_t)(end + 1 - text);
            added = !alphabet || alphabet_add_text(alphabet, text + 1, word.size - 2, true);
        } else if (find_tag(&table, word)) {
            while (alphabet && added && !scanner_at_end(&table))
                added = add_listed(alphabet, scanner_word(&table));
        } else {
            return unknown_tag(word, place, report);
        }
        text += word.size;
    }
    return added || cgram_out_of_memory(report);
}
