/* What makes a valid name, and finding items by name. */
#ifndef CGRAM_NAME_TABLE_H
#define CGRAM_NAME_TABLE_H

#include "items.h"

struct item *names_find(const struct cgram_document *document, enum cgram_kind kind,
                        struct span name);
/* An error unless the name is valid and not taken. */
bool names_check(const struct cgram_document *document, enum cgram_kind kind, struct span name,
                 struct cgram_place place, struct cgram_report *report);
/* Makes room for one more name, before names_add(). False when memory runs out. */
bool names_reserve(struct cgram_document *document);
void names_add(struct cgram_document *document, struct item *item);
void names_remove(struct cgram_document *document, struct item *item);

#endif
