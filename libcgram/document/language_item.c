#include "language_item.h"
#include "base/path.h"
#include "item_list.h"
#include "row.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_TAG_BYTES = 35
};

static int fold_case(char letter)
{
    return letter == '-' ? '_' : letter >= 'A' && letter <= 'Z' ? letter | ' ' : letter;
}

static bool same_tag(struct span tag, const char *other)
{
    size_t at = 0;

    while (at < tag.size && fold_case(tag.text[at]) == fold_case(other[at]))
        at++;
    return at == tag.size && other[at] == '\0';
}

static bool is_tag(struct span tag)
{
    for (size_t at = 0; at < tag.size; at++) {
        int letter = fold_case(tag.text[at]);

        if ((letter < 'a' || letter > 'z') && (at == 0 || !strchr("0123456789_@", letter)))
            return false;
    }
    return tag.size > 0 && tag.size <= MAX_TAG_BYTES;
}

static struct language_item *find(const struct cgram_document *document, struct span tag)
{
    for (size_t i = 0; i < document->translation_count; i++)
        if (same_tag(tag, document->languages[i]->item.name))
            return document->languages[i];
    return NULL;
}

static bool set_file(const struct cgram_document *document, struct language_item *language,
                     struct span file, struct cgram_place place, struct cgram_report *report)
{
    struct cgram_buffer path = {0};

    if (file.size == 0)
        return cgram_error(report, place,
                           "a language needs its .po file, as in \"language %s lang/%s.po\"",
                           language->item.name, language->item.name);
    if (!row_check(file, place, report))
        return false;

    char *copy = strndup(file.text, file.size);
    if (copy)
        path_beside(document->name, copy, &path);
    if (!copy || path.failed) {
        cgram_buffer_release(&path);
        free(copy);
        return cgram_out_of_memory(report);
    }
    free(language->file);
    free(language->path);
    language->file = copy;
    language->path = path.data;
    return true;
}

static bool check_tag(const struct cgram_document *document, struct span tag,
                      struct cgram_place place, struct cgram_report *report)
{
    const struct language_item *other = find(document, tag);

    if (!is_tag(tag))
        return cgram_error(report, place,
                           "a language needs a tag such as cs or pt_BR and then its .po file, as "
                           "in \"language cs lang/cs.po\"");
    if (same_tag(tag, CGRAM_SOURCE_LANGUAGE))
        return cgram_error(report, place,
                           "the tag \"" CGRAM_SOURCE_LANGUAGE "\" means the file's own text; "
                           "choose another");
    if (other)
        return cgram_error(report, place, "language %s is already given in line %u; remove one",
                           other->item.name, other->item.line);
    if (cgram_document_language_count(document) == CGRAM_MAX_LANGUAGES)
        return cgram_error(report, place, "the file has more than the limit of %d languages",
                           CGRAM_MAX_LANGUAGES);
    return true;
}

struct item *language_add(struct cgram_document *document, struct item *previous, struct span tag,
                          struct span file, bool capitals, struct cgram_place place,
                          struct cgram_report *report)
{
    struct item *item = check_tag(document, tag, place, report)
                            ? item_insert(document, previous, ITEM_LANGUAGE, tag, report)
                            : NULL;
    struct language_item *language = (struct language_item *)item;

    if (!item)
        return NULL;
    if (!set_file(document, language, file, place, report)) {
        item_delete(document, item);
        return NULL;
    }
    item->line = place.line;
    item->column = place.column;
    language->capitals = capitals;
    document->languages[document->translation_count++] = language;
    return item;
}

bool languages_rebase_paths(struct cgram_document *document, struct cgram_report *report)
{
    bool done = true;

    for (size_t i = 0; done && i < document->translation_count; i++) {
        struct language_item *language = document->languages[i];
        struct cgram_buffer file = {0}, unchanged = {0};

        path_beside(document->name, language->file, &unchanged);
        path_from(document->name, language->path, &file);
        if (file.failed || unchanged.failed)
            done = cgram_out_of_memory(report);
        else if (strcmp(unchanged.data, language->path) != 0)
            done = set_file(document, language, span_of(file.data), CGRAM_NOWHERE, report);
        cgram_buffer_release(&unchanged);
        cgram_buffer_release(&file);
    }
    return done;
}

size_t cgram_document_language_count(const struct cgram_document *document)
{
    return document->translation_count + 1;
}

struct cgram_translation cgram_document_language(const struct cgram_document *document,
                                                 size_t language)
{
    if (language == 0)
        return (struct cgram_translation){.tag = CGRAM_SOURCE_LANGUAGE,
                                          .place.file = document->name};
    if (language > document->translation_count)
        return (struct cgram_translation){0};

    const struct language_item *found = document->languages[language - 1];
    return (struct cgram_translation){found->item.name,
                                      found->file,
                                      found->path,
                                      found->capitals,
                                      {document->name, found->item.line, found->item.column}};
}

bool cgram_document_find_language(const struct cgram_document *document, const char *tag,
                                  size_t *language, struct cgram_report *report)
{
    struct cgram_buffer others = {0};

    for (size_t i = 0; i < cgram_document_language_count(document); i++) {
        if (same_tag(span_of(tag), cgram_document_language(document, i).tag)) {
            if (language)
                *language = i;
            return true;
        }
    }
    for (size_t i = 0; i < document->translation_count; i++)
        cgram_buffer_printf(&others, ", %s", document->languages[i]->item.name);
    cgram_error(report, (struct cgram_place){.file = document->name},
                "there is no language \"%.60s\"; the file has " CGRAM_SOURCE_LANGUAGE
                " (its own text)%s",
                tag, cgram_buffer_text(&others));
    cgram_buffer_release(&others);
    return false;
}

/* The last language's line, or else the last of the settings at the top of the file. */
static struct item *line_before_new_language(const struct cgram_document *document)
{
    struct item *previous = NULL;

    if (document->translation_count > 0)
        return &document->languages[document->translation_count - 1]->item;
    for (struct item *item = document->first; item && item->kind >= ITEM_SETTING; item = item->next)
        if (item->kind == ITEM_SETTING)
            previous = item;
    return previous;
}

bool cgram_document_set_language(struct cgram_document *document, const char *tag, const char *file,
                                 bool capitals, struct cgram_report *report)
{
    struct language_item *language = find(document, span_of(tag));

    if (!language)
        return language_add(document, line_before_new_language(document), span_of(tag),
                            span_of(file), capitals, CGRAM_NOWHERE, report);
    if (!set_file(document, language, span_of(file), CGRAM_NOWHERE, report))
        return false;
    language->capitals = capitals;
    return true;
}

void cgram_document_remove_language(struct cgram_document *document, size_t language)
{
    if (language == 0 || language > document->translation_count)
        return;
    item_delete(document, &document->languages[language - 1]->item);
    for (; language < document->translation_count; language++)
        document->languages[language - 1] = document->languages[language];
    document->translation_count--;
}
