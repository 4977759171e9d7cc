/* The view's tables of screens and of what stands on them. */
#ifndef CGRAM_SCREEN_TABLES_H
#define CGRAM_SCREEN_TABLES_H

#include "builder.h"

void screen_tables_collect(struct builder *builder, size_t index);
void screen_tables_add(struct builder *builder, size_t index);

#endif
