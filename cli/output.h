/* Where a command's result goes. */
#ifndef CGRAM_CLI_OUTPUT_H
#define CGRAM_CLI_OUTPUT_H

#include "subcommand.h"

/* False, with an error, if writing to `path` would overwrite FILE or a file that `document` names.
 * `path` and `document` may be NULL. */
bool output_check_not_input(const struct arguments *arguments,
                            const struct cgram_document *document, const char *path,
                            struct cgram_report *report);

/* Whether both paths are given and lead to the same file, which need not exist yet. */
bool output_paths_clash(const char *path, const char *other);

/* Writes to `path`, or for NULL to standard output, if output_check_not_input() allows it. */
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
