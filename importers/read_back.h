/* The check before a document is saved. If cgram could not open the file again, or `cgram check`
 * would refuse it, the user is told at once. */
#ifndef CGRAM_READ_BACK_H
#define CGRAM_READ_BACK_H

#include <cgram/cgram.h>

/* Reads the .cgram text that is about to be saved as `path`, and plans it as `cgram check` does.
 * False, after an error, if the file could never be opened again: do not write it.
 * What the user can fix later, such as a screen with nine glyphs or a missing ROM file, only gets a
 * warning. */
bool cgram_read_back(const char *text, size_t size, const char *path, struct cgram_report *report);

#endif
