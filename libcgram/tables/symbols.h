/* Numbers the ROM codes, letters and pictures, as runtime/tables.h describes. */
#ifndef CGRAM_SYMBOLS_H
#define CGRAM_SYMBOLS_H

#include "builder.h"

/* First collect every content that the tables will hold, then assign the numbers. Only after that
 * does a content have a symbol. */
void symbols_collect(struct builder *builder, const struct cgram_plan *plan, cell_content content);
void symbols_assign_numbers(struct builder *builder);
rt_symbol symbol_of(struct builder *builder, const struct cgram_plan *plan, cell_content content);

#endif
