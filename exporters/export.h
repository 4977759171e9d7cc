/* The table of export formats, which the command, the editor and the tests all use. */
#ifndef CGRAM_EXPORT_H
#define CGRAM_EXPORT_H

#include <cgram/cgram.h>

/* A C header can leave its tables and code to a source file. */
enum cgram_part {
    CGRAM_PART_WHOLE,
    CGRAM_PART_HEADER,
    CGRAM_PART_SOURCE,
};

/* One export: the "job". */
struct cgram_export {
    const struct cgram_plan *plan;
    const char *screen; /* the one asked for, or NULL */
    const char *prefix; /* for generated names, as the user typed it; NULL for the file's stem */
    const char *output; /* where the result will be saved, for the paths in it; or NULL */
    bool player;        /* adds the player to a header */
    unsigned scale;     /* pixels from dot to dot in a picture; 0 for the format's own */

    bool view; /* adds the view to a header */
    /* The languages that the view holds, the plan's own first. None means all, from language 0. */
    const size_t *languages;
    size_t language_count;
    const struct cgram_plan_options *options; /* the plan's, for the other languages; or NULL */
    enum cgram_part part;
    const char *header_name; /* what the source part includes */

    /* For an export of one screen: a view that shows its page, and the time. NULL for a screen
     * as the file has it. */
    struct cgram_view *state;
    uint64_t at_ms;

    /* For a snippet. */
    const char *const *glyphs; /* the names of those to write */
    size_t glyph_count;        /* 0 for all */
    bool hex;                  /* in place of binary */
};

struct cgram_format_rules;

struct cgram_format {
    const char *name;
    const char *about;
    const char *extension; /* without the dot */
    bool binary;
    bool picture; /* shows the panel, so that `cgram preview` offers it */
    bool (*write)(const struct cgram_export *job, struct cgram_buffer *out,
                  struct cgram_report *report);
    const struct cgram_format_rules *rules; /* in place of `write`: see source/generator.h */
    bool player;                            /* can hold the firmware runtime */
    bool snippet;                           /* takes the job's `glyphs` and `hex` */
};

/* A format as a menu offers it. The common ones come first, and a group's are together. */
struct cgram_format_entry {
    const struct cgram_format *format;
    const char *group, *title;
};

/* NULL past the end, or for an unknown name. */
const struct cgram_format_entry *cgram_format_entry_at(size_t index);
const struct cgram_format *cgram_format_at(size_t index);
const struct cgram_format *cgram_format_find(const char *name);

/* Reports the problems of the screens that the format holds, then appends the output. After a
 * failure `out` is as it was. */
bool cgram_export_run(const struct cgram_format *format, const struct cgram_export *job,
                      struct cgram_buffer *out, struct cgram_report *report);

#endif
