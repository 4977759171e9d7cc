/* What the writers of source text share: a language says what it needs, and gets the document's
 * pictures, the checked pages and the names for both. */
#ifndef CGRAM_SOURCE_SOURCE_H
#define CGRAM_SOURCE_SOURCE_H

#include "exporters/export.h"
#include "names.h"

struct cgram_source;

/* Which pages the output holds. Asking for a screen narrows each to that one. */
enum cgram_holding {
    CGRAM_HOLDS_SCREENS, /* none for a file without screens */
    CGRAM_HOLDS_PAGES,
    CGRAM_HOLDS_ONE_PAGE,
};

enum cgram_naming {
    CGRAM_NAMES_NONE,
    CGRAM_NAMES_BARE,     /* the file is a namespace, so a prefix comes only when asked for */
    CGRAM_NAMES_PREFIXED, /* by default with the file's stem */
};

struct cgram_language {
    bool (*write)(struct cgram_source *source);
    enum cgram_holding holds;
    const char *comment_start, *comment_end; /* of one line; the end may be NULL */
    enum cgram_naming naming;
    enum cgram_letter_case letter_case;
    bool names_screens;
    const char *keywords; /* with a space after each; may be NULL */
    /* Why the target cannot do that, or NULL if it can. */
    const char *no_5x11, *no_second_controller;
};

/* One cell of one frame of a glyph: what a slot can hold. */
struct cgram_picture {
    const struct cgram_glyph *glyph;
    unsigned frame, column, row;
    struct cgram_bitmap bitmap;
    size_t name;
    /* In the first picture of a sprite or animation: the name of the list of them all. */
    size_t list_name;
};

/* A screen's names, after its first. */
enum cgram_screen_name {
    CGRAM_SCREEN_ITSELF,
    CGRAM_SCREEN_ROWS,
    CGRAM_SCREEN_SLOTS,
    CGRAM_SCREEN_LOADED,
    CGRAM_SCREEN_NAME_COUNT,
};

struct cgram_source {
    const struct cgram_export *job;
    const struct cgram_language *language;
    struct cgram_buffer *out;
    struct cgram_report *report;

    const struct cgram_document *document;
    struct cgram_geometry geometry;
    enum cgram_cell cell;
    unsigned height, slots, controllers;
    /* The text as the controller sees it: a split row is two lines of half the length. */
    unsigned lines, line_length;

    struct cgram_picture *pictures; /* by glyph, then frame, then reading order */
    size_t picture_count;
    const struct cgram_page *only_page;
    size_t page_count;
    struct cgram_frame state_frame; /* of the job's state, if it has one */
    size_t language_count;          /* that the view holds; 0 without the view */

    struct cgram_buffer prefix;
    struct cgram_names names;
    size_t first_screen_name, first_field_name, first_language_name;
};

struct cgram_line_place {
    unsigned line, column;
};

bool cgram_source_write(const struct cgram_format *format, const struct cgram_export *job,
                        struct cgram_buffer *out, struct cgram_report *report);

/* For a message about the file as a whole. */
struct cgram_place cgram_source_place(const struct cgram_source *source);
const struct cgram_page *cgram_source_page(const struct cgram_source *source, size_t index);
/* The page's own frame, or that of the job's state. */
const struct cgram_frame *cgram_source_frame(const struct cgram_source *source,
                                             const struct cgram_page *page);
/* What holds a slot in that frame, or NULL. `slot` counts on through the second controller's. */
const struct cgram_slot_use *cgram_source_slot_use(const struct cgram_source *source,
                                                   const struct cgram_page *page, unsigned slot);
/* The document's number for one of the view's languages. */
size_t cgram_source_language(const struct cgram_source *source, size_t index);
/* The `line_length` codes of one of the controller's lines. */
const uint8_t *cgram_source_line(const struct cgram_source *source, const struct cgram_frame *frame,
                                 unsigned line);
/* Where the cursor is on those lines; the first cell if it does not show. */
struct cgram_line_place cgram_source_cursor(const struct cgram_source *source,
                                            const struct cgram_frame *frame);
/* NULL for a slot that is not loaded. `slot` counts on through the second controller's. */
const struct cgram_bitmap *cgram_source_slot(const struct cgram_source *source,
                                             const struct cgram_frame *frame, unsigned slot);
/* With zeros in the slots that are not loaded. */
void cgram_bank_image(const struct cgram_bank *bank, enum cgram_cell cell,
                      uint8_t image[CGRAM_IMAGE_BYTES]);

const char *cgram_source_name(const struct cgram_source *source, size_t name);
const char *cgram_source_screen_name(const struct cgram_source *source, size_t page,
                                     enum cgram_screen_name which);

/* How many pictures the glyph has, and whether this is its first. */
size_t cgram_glyph_pictures(const struct cgram_glyph *glyph);
bool cgram_picture_starts_list(const struct cgram_picture *picture);

#endif
