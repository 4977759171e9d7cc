/* Reads any file that holds glyphs into a document. This is the way in for the command and the
 * editor. */
#ifndef CGRAM_IMPORT_H
#define CGRAM_IMPORT_H

#include <cgram/cgram.h>

#define CGRAM_MAX_FONT_BYTES ((size_t)64 << 20)
#define CGRAM_MAX_PIXELS ((size_t)16 << 20)

/* Start with {0}: everything is then worked out from the file. */
struct cgram_import_options {
    struct cgram_settings overrides;
    const char *format;     /* an importer's name */
    const char *characters; /* which to take from a font: "äöü", "A-Z", "U+0410-U+044F" */
    unsigned font_size;     /* pixels to the em, for an outline font */
    const char *take;       /* the only arrays to take from source code: "heart,bell" */
    const char *ink;        /* which pixels of an image are lit dots: "dark" or "light" */
    const char *cut;        /* what an image becomes: "glyphs" or "sprite" */
    const char *gap;        /* dots between an image's cells: "1", or across and down, "1x2" */
    unsigned dot_size;      /* an image's pixels from one dot to the next */
    const char *fit;        /* scales an image to so many cells across and down: "4x2" */
    unsigned threshold;     /* the ink that lights a dot, in percent from 1 to 100; 0 is 50 */
    bool invert;            /* swaps an image's lit and unlit dots */
    bool join_pieces;   /* arrays such as walk_f1 and walk_f2, or logo_c1r1..., become one glyph */
    bool replace_ascii; /* a whole font's ASCII letters get char= too, and so replace the ROM's */
};

/* Which of the options concern a file. */
enum cgram_import_kind {
    CGRAM_IMPORT_OTHER,
    CGRAM_IMPORT_PICTURE,
    CGRAM_IMPORT_FONT,
};

/* Decides from the first bytes and the name, as an import does. `name` may be NULL. */
enum cgram_import_kind cgram_import_kind_of(const void *bytes, size_t size, const char *name);

/* Each returns a document for the caller to free. Notes report what was left out.
 * cgram_import_file() also takes "-" for standard input and "pack:NAME" for a built-in pack. */
struct cgram_document *cgram_import_file(const char *path,
                                         const struct cgram_import_options *options,
                                         struct cgram_report *report);
struct cgram_document *cgram_import_bytes(const void *bytes, size_t size, const char *name,
                                          const struct cgram_import_options *options,
                                          struct cgram_report *report);

struct cgram_importer_info {
    const char *name;
    const char *about;
    const char *extensions; /* without dots, with spaces between */
};

/* NULL past the end. */
const struct cgram_importer_info *cgram_importer_at(size_t index);

#endif
