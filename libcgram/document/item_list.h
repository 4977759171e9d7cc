/* A document's list of items, in file order and by kind. */
#ifndef CGRAM_ITEM_LIST_H
#define CGRAM_ITEM_LIST_H

#include "items.h"

/* A document with no item and no ROM yet. */
struct cgram_document *document_empty(const char *name, struct cgram_report *report);
/* A zeroed item, linked in after `previous`, or first for NULL. */
struct item *item_insert(struct cgram_document *document, struct item *previous,
                         enum item_kind kind, struct span name, struct cgram_report *report);
/* Unlinks and frees it. */
void item_delete(struct cgram_document *document, struct item *item);
struct item *item_at(const struct cgram_document *document, enum cgram_kind kind, size_t index);
/* For editing: adds a glyph, field or screen after the others of its kind, with a blank line above
 * it. */
struct item *item_add(struct cgram_document *document, enum cgram_kind kind, const char *name,
                      struct cgram_report *report);
/* For reading: adds a glyph, field or screen at the end of the file. A bad name is an error. */
struct item *item_append(struct cgram_document *document, enum cgram_kind kind, struct span name,
                         struct cgram_place place, struct cgram_report *report);
/* Adds to the list that ends at `*end`, and returns the new end: NULL when memory runs out. */
struct remark **remark_add(struct remark **end, unsigned above, struct span text);

#endif
