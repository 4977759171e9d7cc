/* The error for a window with too many glyphs: what competes for the slots, and what would help. */
#ifndef CGRAM_SLOT_ERROR_H
#define CGRAM_SLOT_ERROR_H

#include "needs.h"

/* `approximating_helps` means that the window would fit without the needs marked `replaced`. */
void slot_error_report(const struct window *window, const struct needs *needs, unsigned controller,
                       bool approximating_helps);

#endif
