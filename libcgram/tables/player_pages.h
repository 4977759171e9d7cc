/* The player's tables: each screen as the planner has drawn it. */
#ifndef CGRAM_PLAYER_PAGES_H
#define CGRAM_PLAYER_PAGES_H

#include "builder.h"

void player_page_add(struct builder *builder, size_t index);

#endif
