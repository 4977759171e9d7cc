/* A document's fields: which options each kind takes, and a choice's rows. */
#ifndef CGRAM_FIELD_ITEM_H
#define CGRAM_FIELD_ITEM_H

#include "items.h"

/* Checks the options, drops those that the kind does not have, and stores the rest. */
bool field_store(struct field_item *item, struct cgram_field field,
                 struct cgram_field_details details, struct cgram_place place,
                 struct cgram_report *report);

#endif
