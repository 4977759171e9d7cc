/* The tables of the fields. */
#ifndef CGRAM_FIELD_TABLES_H
#define CGRAM_FIELD_TABLES_H

#include "builder.h"

/* `has_placement` tells, for each field, whether a page shows it. */
void field_tables_collect(struct builder *builder, const bool *has_placement);
void field_tables_add(struct builder *builder, const bool *has_placement);
/* Adds the symbols to the palettes, unless they are there already. Returns where they start. */
rt_index palette_share(struct builder *builder, const rt_symbol *symbols, size_t count);

#endif
