/* The rule for whatever saves a document: cgram reads the file back and `cgram check` accepts it,
 * or else the user is told why at once. */
#ifndef CGRAM_READ_BACK_H
#define CGRAM_READ_BACK_H

#include <cgram/cgram.h>

/* Reads the .cgram text that is about to be saved as `path`, and plans it as `cgram check` does.
 * False, after an error, if the file could never be opened again: do not write it.
 * What the user can mend later, such as a screen with nine glyphs or a ROM file that has gone, is
 * told in warnings. */
bool cgram_read_back(const char *text, size_t size, const char *path, struct cgram_report *report);

#endif
