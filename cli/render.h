/* Turns the flags into a job for an export format, for `cgram export` and `cgram preview`. */
#ifndef CGRAM_CLI_RENDER_H
#define CGRAM_CLI_RENDER_H

#include "exporters/export.h"
#include "input.h"

#define MAX_SCALE 64

struct rendering {
    struct input input;
    struct cgram_export job;
};

/* Reads, plans and fills in the job. `with_state` gives it a view of the chosen screen. Close it in
 * either case. */
enum exit_status rendering_open(struct rendering *rendering, const struct arguments *arguments,
                                bool with_state, struct cgram_report *report);
void rendering_close(struct rendering *rendering);

/* NULL, with a usage error, for an unknown name. */
const struct cgram_format *render_format(const struct arguments *arguments, const char *name);

/* Appends a line for each format, or for each that shows the panel. */
void render_list_formats(bool pictures_only, const char *indent, struct cgram_buffer *out);

#endif
