/* The name, bytes and text of the file that is being imported. */
#ifndef CGRAM_IMPORT_FILE_CONTENT_H
#define CGRAM_IMPORT_FILE_CONTENT_H

#include "importers/importer.h"

/* Whether the file's name ends in one of the extensions, given with spaces between. */
bool import_has_extension(const char *name, const char *extensions);
/* Fills in `job->text`, unless that has been done. */
bool import_decode(struct import *job);
/* Turns the marks of pasted text into spaces: no-break spaces, Markdown's fences and Python's
 * prompts. */
void import_tidy_paste(struct import *job);
/* Whether any line of the text matches. `matches` gets each line without its indentation. */
bool import_has_line(const struct import *job, bool (*matches)(const char *line));
/* Whether the bytes start with that ASCII text, in any encoding. */
bool import_starts_with(const struct import *job, const char *text);
bool import_has_magic(const struct import *job, const char *magic, size_t size);

#endif
