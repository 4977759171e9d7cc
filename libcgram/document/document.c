/* The public functions that add, get and rename the items of a document. */
#include "item_list.h"
#include "items.h"
#include "name_table.h"
#include "typed_rows.h"

#include <stdlib.h>
#include <string.h>

struct cgram_glyph *cgram_document_add_glyph(struct cgram_document *document, const char *name,
                                             struct cgram_report *report)
{
    return (struct cgram_glyph *)item_add(document, CGRAM_GLYPH, name, report);
}

struct cgram_screen *cgram_document_add_screen(struct cgram_document *document, const char *name,
                                               struct cgram_report *report)
{
    return (struct cgram_screen *)item_add(document, CGRAM_SCREEN, name, report);
}

size_t cgram_document_count(const struct cgram_document *document, enum cgram_kind kind)
{
    return document->kinds[kind].count;
}

const char *cgram_document_item_name(const struct cgram_document *document, enum cgram_kind kind,
                                     size_t index)
{
    const struct item *item = item_at(document, kind, index);

    return item ? item->name : NULL;
}

struct cgram_place cgram_document_item_place(const struct cgram_document *document,
                                             enum cgram_kind kind, size_t index)
{
    const struct item *item = item_at(document, kind, index);

    return (struct cgram_place){document->name, item ? item->line : 0, item ? item->column : 0};
}

struct cgram_glyph *cgram_document_glyph(const struct cgram_document *document, size_t index)
{
    return (struct cgram_glyph *)item_at(document, CGRAM_GLYPH, index);
}

struct cgram_screen *cgram_document_screen(const struct cgram_document *document, size_t index)
{
    return (struct cgram_screen *)item_at(document, CGRAM_SCREEN, index);
}

bool cgram_document_rename(struct cgram_document *document, enum cgram_kind kind, size_t index,
                           const char *name, struct cgram_report *report)
{
    struct item *item = item_at(document, kind, index);

    if (!item)
        return cgram_error(report, CGRAM_NOWHERE, "there is nothing to rename");
    if (strcmp(item->name, name) == 0)
        return true;
    if (!names_check(document, kind, span_of(name), CGRAM_NOWHERE, report))
        return false;

    char *copy = strdup(name);
    if (!copy)
        return cgram_out_of_memory(report);
    if (kind != CGRAM_SCREEN && !typed_rows_rename(document, item->name, copy, report)) {
        free(copy);
        return false;
    }
    names_remove(document, item);
    free(item->name);
    item->name = copy;
    names_add(document, item);
    return true;
}

const char *cgram_document_name(const struct cgram_document *document)
{
    return document->name;
}
