/* Puts a screen's rows into its page. */
#ifndef CGRAM_LAYOUT_H
#define CGRAM_LAYOUT_H

#include <cgram/plan.h>

/* Adds a page for that screen of the document, with all its rows. NULL when memory runs out. */
struct cgram_page *layout_add_screen(struct cgram_plan *plan, size_t index);
/* Copies the text. */
void layout_add_row(struct cgram_page *page, size_t row, const char *text,
                    struct cgram_place place);

#endif
