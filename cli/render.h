/* What export and preview share: from the flags to a format's bytes. */
#ifndef CGRAM_CLI_RENDER_H
#define CGRAM_CLI_RENDER_H

#include "exporters/export.h"
#include "input.h"

#define MAX_SCALE 64

/* Reads and plans into `input`, for the caller to close, and appends the format's bytes. */
enum exit_status render(const struct arguments *arguments, const struct cgram_format *format,
                        struct input *input, struct cgram_buffer *out, struct cgram_report *report);

/* NULL, with a usage error, for an unknown name. */
const struct cgram_format *render_format(const struct arguments *arguments, const char *name);

/* Appends a line for each format, or for each that shows the panel. */
void render_list_formats(bool pictures_only, const char *indent, struct cgram_buffer *out);

#endif
