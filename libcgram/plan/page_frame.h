/* A page's frame: its first window, with each field at its own value. */
#ifndef CGRAM_PAGE_FRAME_H
#define CGRAM_PAGE_FRAME_H

#include <cgram/plan.h>

/* Call once the slots are assigned. */
void page_fill_frame(struct cgram_page *page);

#endif
