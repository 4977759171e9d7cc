#include "places.h"
#include "item_list.h"

struct cgram_place document_row_place(const struct cgram_document *document,
                                      const struct cgram_screen *screen, unsigned row)
{
    const struct typed_row *typed = &screen->rows.list[row];

    return (struct cgram_place){document->name, typed->line, typed->column};
}

struct cgram_place document_marker_place(const struct cgram_document *document,
                                         const struct cgram_screen *screen)
{
    return (struct cgram_place){document->name, screen->marker.line, screen->marker.column};
}

struct cgram_place document_choice_place(const struct cgram_document *document, size_t index,
                                         size_t choice)
{
    const struct field_item *field = (struct field_item *)item_at(document, CGRAM_FIELD, index);
    const struct typed_row *row = &field->choices.list[choice];

    return (struct cgram_place){document->name, row->line, row->column};
}

static struct cgram_place setting_place(const struct cgram_document *document, enum setting setting)
{
    const struct item *item = document->settings[setting];

    return item && item->line ? (struct cgram_place){document->name, item->line, item->column}
                              : CGRAM_NOWHERE;
}

struct cgram_place document_cell_place(const struct cgram_document *document)
{
    return setting_place(document, SETTING_CELL);
}

struct cgram_place document_alphabet_place(const struct cgram_document *document)
{
    return setting_place(document, SETTING_ALPHABET);
}
