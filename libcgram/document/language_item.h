/* A document's "language" lines. */
#ifndef CGRAM_LANGUAGE_ITEM_H
#define CGRAM_LANGUAGE_ITEM_H

#include "items.h"

/* A new language, whose line goes behind `previous`. */
struct item *language_add(struct cgram_document *document, struct item *previous, struct span tag,
                          struct span file, bool capitals, struct cgram_place place,
                          struct cgram_report *report);
/* Once the document has a new name, makes each relative path lead to the file that it led to. */
bool languages_rebase_paths(struct cgram_document *document, struct cgram_report *report);

#endif
