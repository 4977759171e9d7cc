/* What the formats of this folder write from. A format states its rules, and its writer gets a
 * generator: the document's pictures, the checked pages, and the identifiers of both. */
#ifndef CGRAM_SOURCE_GENERATOR_H
#define CGRAM_SOURCE_GENERATOR_H

#include "exporters/export.h"
#include "identifiers.h"
#include "libcgram/lcd/panel_lines.h"

struct cgram_generator;

/* Which pages the output holds. If the job names a screen, it holds only that one. */
enum cgram_holding {
    CGRAM_HOLDS_SCREENS, /* none for a file without screens */
    CGRAM_HOLDS_PAGES,   /* also those that show the glyphs of a file without screens */
    CGRAM_HOLDS_ONE_PAGE,
};

enum cgram_naming {
    CGRAM_NAMES_NONE,
    CGRAM_NAMES_BARE,     /* the file is a namespace, so a prefix comes only when asked for */
    CGRAM_NAMES_PREFIXED, /* by default with the file's stem */
};

struct cgram_format_rules {
    bool (*write)(struct cgram_generator *generator);
    enum cgram_holding holds;
    const char *comment_start, *comment_end; /* of one line; the end may be NULL */
    enum cgram_naming naming;
    enum cgram_letter_case letter_case;
    bool names_screens;   /* screens and fields get identifiers too */
    const char *keywords; /* with a space after each; may be NULL */
    /* Why the format cannot hold such a panel, or NULL if it can. */
    const char *no_5x11, *no_second_controller;
};

/* One cell of one frame of a glyph: what a slot can hold. */
struct cgram_picture {
    const struct cgram_glyph *glyph;
    unsigned frame, column, row;
    struct cgram_bitmap bitmap;
    size_t name; /* each name is a number for cgram_generator_name() */
    /* Only in a glyph's first picture: the list of all its pictures, and of its frames' times. */
    size_t list_name, durations_name;
};

/* Each screen has these identifiers, in this order. */
enum cgram_screen_name {
    CGRAM_SCREEN_ITSELF,
    CGRAM_SCREEN_ROWS,
    CGRAM_SCREEN_SLOTS,
    CGRAM_SCREEN_LOADED,
    CGRAM_SCREEN_NAME_COUNT,
};

struct cgram_generator {
    const struct cgram_export *job;
    const struct cgram_format_rules *rules;
    struct cgram_buffer *out;
    struct cgram_report *report;

    const struct cgram_document *document;
    struct cgram_geometry geometry;
    enum cgram_cell cell;
    unsigned height, slots, controllers; /* rows of dots in a cell; slots in one controller */
    unsigned lines, line_length;         /* see panel_lines.h */

    struct cgram_picture *pictures; /* by glyph, then frame, then reading order */
    size_t picture_count;
    const struct cgram_page *only_page; /* NULL unless the output holds one chosen page */
    size_t page_count;
    struct cgram_frame state_frame; /* of the job's state, if it has one */
    size_t language_count;          /* that the view holds; 0 without the view */

    struct cgram_buffer prefix;
    struct cgram_identifiers identifiers;
    size_t first_screen_name, first_field_name, first_language_name;
};

/* The place of a message about the user's file as a whole. */
struct cgram_place cgram_generator_file(const struct cgram_generator *generator);
const struct cgram_page *cgram_generator_page(const struct cgram_generator *generator,
                                              size_t index);
/* The page's own frame, or that of the job's state. */
const struct cgram_frame *cgram_generator_frame(const struct cgram_generator *generator,
                                                const struct cgram_page *page);
/* What holds a slot in that frame, or NULL. Here and below, the slots of a second controller
 * are numbered after those of the first. */
const struct cgram_slot_use *cgram_generator_slot_use(const struct cgram_generator *generator,
                                                      const struct cgram_page *page, unsigned slot);
/* The document's number for one of the view's languages. */
size_t cgram_generator_language(const struct cgram_generator *generator, size_t index);
/* The `line_length` codes of one of the controller's lines. */
const uint8_t *cgram_generator_line(const struct cgram_generator *generator,
                                    const struct cgram_frame *frame, unsigned line);
/* Where the cursor is on those lines; the first cell if it does not show. */
struct line_position cgram_generator_cursor(const struct cgram_generator *generator,
                                            const struct cgram_frame *frame);
/* NULL for a slot that is not loaded. */
const struct cgram_bitmap *cgram_generator_slot(const struct cgram_generator *generator,
                                                const struct cgram_frame *frame, unsigned slot);
/* The controller's CGRAM, with zeros in the slots that are not loaded. */
void cgram_bank_image(const struct cgram_bank *bank, enum cgram_cell cell,
                      uint8_t image[CGRAM_IMAGE_BYTES]);

const char *cgram_generator_name(const struct cgram_generator *generator, size_t name);
const char *cgram_generator_screen_name(const struct cgram_generator *generator, size_t page,
                                        enum cgram_screen_name which);

size_t cgram_picture_count(const struct cgram_glyph *glyph);
bool cgram_picture_is_first(const struct cgram_picture *picture);
/* Whether it is the first of a sprite or an animation. */
bool cgram_picture_starts_list(const struct cgram_picture *picture);
/* CGRAM_NO_SLOT unless its glyph is pinned. A sprite's last cells may lie past the last slot. */
int cgram_picture_pinned_slot(const struct cgram_picture *picture);

#endif
