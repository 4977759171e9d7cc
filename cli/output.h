/* Where a command's result goes. */
#ifndef CGRAM_CLI_OUTPUT_H
#define CGRAM_CLI_OUTPUT_H

#include "command.h"

/* Reports an error if writing to `path` would overwrite FILE, or a file that `document` names. That
 * may be NULL. */
bool output_spares_inputs(const struct arguments *arguments, const struct cgram_document *document,
                          const char *path, struct cgram_report *report);

/* Whether both are given, and lead to one file. That need not exist yet. */
bool output_paths_clash(const char *path, const char *other);

/* Makes that check, then writes to `path`, or for NULL to standard output. */
bool output_write_to(const struct arguments *arguments, const struct cgram_document *document,
                     const char *path, const struct cgram_buffer *bytes,
                     struct cgram_report *report);

/* Writes the result to --output, or else to standard output. Refuses to overwrite FILE. */
enum exit_status output_write(const struct arguments *arguments, const struct cgram_buffer *result,
                              struct cgram_report *report);

/* Writes the text to standard output, and releases it. */
bool output_print(struct cgram_buffer *text, struct cgram_report *report);

/* Appends the dots as standard output can show them: in colour on a terminal, and to its width. */
void output_draw(const struct cgram_dots *dots, const struct cgram_colors *colors,
                 struct cgram_buffer *out);

#endif
