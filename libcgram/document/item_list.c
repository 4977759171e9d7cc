#include "item_list.h"
#include "glyph_item.h"
#include "name_table.h"
#include "typed_rows.h"

#include <stdlib.h>
#include <string.h>

static void link_after(struct cgram_document *document, struct item *previous, struct item *item)
{
    item->previous = previous;
    item->next = previous ? previous->next : document->first;
    *(previous ? &previous->next : &document->first) = item;
    *(item->next ? &item->next->previous : &document->last) = item;
}

static void unlink_item(struct cgram_document *document, struct item *item)
{
    *(item->previous ? &item->previous->next : &document->first) = item->next;
    *(item->next ? &item->next->previous : &document->last) = item->previous;
}

static void item_free(struct item *item)
{
    if (item->kind == ITEM_GLYPH) {
        free(((struct cgram_glyph *)item)->bitmaps);
        free(((struct cgram_glyph *)item)->durations);
    } else if (item->kind == ITEM_FIELD) {
        free((char *)((struct field_item *)item)->details.text);
        typed_rows_release(&((struct field_item *)item)->choices);
    } else if (item->kind == ITEM_SCREEN) {
        free(((struct cgram_screen *)item)->marker.text);
        typed_rows_release(&((struct cgram_screen *)item)->rows);
    } else if (item->kind == ITEM_LANGUAGE) {
        free(((struct language_item *)item)->file);
        free(((struct language_item *)item)->path);
    }
    for (struct remark *remark = item->remarks, *next; remark; remark = next) {
        next = remark->next;
        free(remark);
    }
    free(item->name);
    free(item);
}

void item_delete(struct cgram_document *document, struct item *item)
{
    unlink_item(document, item);
    item_free(item);
}

struct item *item_insert(struct cgram_document *document, struct item *previous,
                         enum item_kind kind, struct span name, struct cgram_report *report)
{
    static const size_t sizes[] = {sizeof(struct cgram_glyph),   sizeof(struct field_item),
                                   sizeof(struct cgram_screen),  sizeof(struct item),
                                   sizeof(struct language_item), sizeof(struct item)};
    struct item *item = calloc(1, sizes[kind]);

    if (item) {
        item->kind = kind;
        item->name = strndup(name.text, name.size);
        if (item->name &&
            (kind != ITEM_GLYPH || glyph_init((struct cgram_glyph *)item, document->cell))) {
            link_after(document, previous, item);
            return item;
        }
        item_free(item);
    }
    cgram_out_of_memory(report);
    return NULL;
}

struct remark **remark_add(struct remark **end, unsigned above, struct span text)
{
    struct remark *remark = calloc(1, sizeof *remark + text.size + 2);

    if (!remark)
        return NULL;
    remark->above = above;
    memcpy(remark->text, text.text, text.size);
    if (text.size > 0 && text.text[text.size - 1] != '\n')
        remark->text[text.size] = '\n';
    *end = remark;
    return &remark->next;
}

struct item *item_append(struct cgram_document *document, enum cgram_kind kind, struct span name,
                         struct cgram_place place, struct cgram_report *report)
{
    static const struct {
        size_t count;
        const char *text;
    } limits[] = {
        {CGRAM_MAX_GLYPHS, "65,536"}, {CGRAM_MAX_FIELDS, "4,096"}, {CGRAM_MAX_SCREENS, "4,096"}};
    size_t count = document->kinds[kind].count;

    if (count == limits[kind].count) {
        cgram_error(report, place, "the file has more than the limit of %s %ss; split it",
                    limits[kind].text, item_kind_name((enum item_kind)kind));
        return NULL;
    }
    if (!names_check(document, kind, name, place, report))
        return NULL;

    struct item **items = cgram_array_grow(document->kinds[kind].items, count,
                                           &document->kinds[kind].capacity, sizeof(struct item *));
    if (items)
        document->kinds[kind].items = items;
    if (!items || !names_reserve(document)) {
        cgram_out_of_memory(report);
        return NULL;
    }

    struct item *item = item_insert(document, document->last, (enum item_kind)kind, name, report);
    if (!item)
        return NULL;
    item->line = place.line;
    item->column = place.column;
    item->index = document->kinds[kind].count++;
    items[item->index] = item;
    names_add(document, item);
    return item;
}

struct item *item_at(const struct cgram_document *document, enum cgram_kind kind, size_t index)
{
    return index < document->kinds[kind].count ? document->kinds[kind].items[index] : NULL;
}

/* The first glyph goes before the fields and screens, and the first field before the screens. */
struct item *item_add(struct cgram_document *document, enum cgram_kind kind, const char *name,
                      struct cgram_report *report)
{
    struct item *item = item_append(document, kind, span_of(name),
                                    (struct cgram_place){.file = document->name}, report);

    if (!item)
        return NULL;
    if (!remark_add(&item->remarks, 0, span_of("\n"))) {
        cgram_document_remove(document, kind, item->index);
        cgram_out_of_memory(report);
        return NULL;
    }

    struct item *previous = item->index ? item_at(document, kind, item->index - 1) : item->previous;
    for (struct item *other = item->previous; item->index == 0 && other; other = other->previous) {
        /* The cell must be set before the first glyph. */
        if (other == document->settings[SETTING_CELL])
            break;
        if (other->kind > item->kind && other->kind <= ITEM_SCREEN)
            previous = other->previous;
    }
    unlink_item(document, item);
    link_after(document, previous, item);
    return item;
}

/* Moves an item within the array of its kind. The order in the file stays. */
static void renumber(struct item **items, size_t from, size_t to)
{
    struct item *moved = items[from];

    while (from != to) {
        size_t next = from < to ? from + 1 : from - 1;

        items[from] = items[next];
        items[from]->index = from;
        from = next;
    }
    items[to] = moved;
    moved->index = to;
}

void cgram_document_move(struct cgram_document *document, enum cgram_kind kind, size_t from,
                         size_t to)
{
    struct item *item = item_at(document, kind, from), *target = item_at(document, kind, to);

    if (!item || !target || item == target)
        return;
    unlink_item(document, item);
    link_after(document, from < to ? target : target->previous, item);
    renumber(document->kinds[kind].items, from, to);
}

void cgram_document_remove(struct cgram_document *document, enum cgram_kind kind, size_t index)
{
    struct item *item = item_at(document, kind, index);

    if (!item)
        return;
    renumber(document->kinds[kind].items, index, --document->kinds[kind].count);
    names_remove(document, item);
    item_delete(document, item);
}

struct cgram_document *document_empty(const char *name, struct cgram_report *report)
{
    struct cgram_document *document = calloc(1, sizeof *document);

    if (document && (document->name = strdup(name ? name : "untitled.cgram")) != NULL)
        return document;
    free(document);
    cgram_out_of_memory(report);
    return NULL;
}

void cgram_document_free(struct cgram_document *document)
{
    if (!document)
        return;
    for (struct item *item = document->first, *next; item; item = next) {
        next = item->next;
        item_free(item);
    }
    for (size_t kind = 0; kind < KIND_COUNT; kind++)
        free(document->kinds[kind].items);
    cgram_rom_free(document->rom);
    free(document->buckets);
    free(document->name);
    free(document);
}
