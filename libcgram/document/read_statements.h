/* The statements that have several lines. Each is read by the file of its own name. */
#ifndef CGRAM_READ_STATEMENTS_H
#define CGRAM_READ_STATEMENTS_H

#include "reader.h"

/* Each starts after the keyword, and leaves the reader at the next statement. */
bool read_glyph(struct reader *reader);
bool read_field(struct reader *reader);
bool read_screen(struct reader *reader);

#endif
