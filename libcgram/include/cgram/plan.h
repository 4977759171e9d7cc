/* The planner: a document's screens, in one language, become pages, each with its frame. */
#ifndef CGRAM_PLAN_H
#define CGRAM_PLAN_H

#include <cgram/frame.h>
#include <cgram/language.h>

CGRAM_BEGIN_API

/* A plan points into its document, which must outlive it. Make a new plan after any change to the
 * document. A plan owns its pages, and all that it or they return lives as long as the plan.
 *
 * There is a page for each screen. A document without screens has pages named "1", "2"... that
 * show its glyphs side by side, as many to a page as fit. There is always at least one page. */
struct cgram_plan;
struct cgram_page;

struct cgram_plan_options {
    bool approximate;        /* allows the nearest ROM character where nothing else will do */
    const char *const *text; /* rows for one screen, "text", that replaces the document's */
    size_t text_rows;
};

/* Returns a plan for the caller to free. It fails only when memory runs out: a page with problems
 * is still planned as far as it goes, and cgram_plan_check() reports them. `options` may be
 * NULL. */
struct cgram_plan *cgram_plan_new(const struct cgram_document *document,
                                  const struct cgram_plan_options *options,
                                  struct cgram_report *report);

enum cgram_plan_flags {
    /* For rows that a program sends: shows as much of a faulty row as can be shown, and makes each
     * of its errors a warning. */
    CGRAM_PLAN_LENIENT = 1 << 0,
};

/* As cgram_plan_new(), in one of the document's languages, whose .po file it reads. If that cannot
 * be read, the plan has an error and the file's own text. `flags` are cgram_plan_flags. */
struct cgram_plan *cgram_plan_in_language(const struct cgram_document *document,
                                          const struct cgram_plan_options *options, size_t language,
                                          unsigned flags, struct cgram_report *report);
/* For an editor, after only the dots of a glyph have changed: brings the plan up to date, where
 * that is quicker than making a new one. False, with no error, if a new one is needed. */
bool cgram_plan_follow_dots(struct cgram_plan *plan, size_t glyph);
void cgram_plan_free(struct cgram_plan *plan);

/* Reports the problems of the document and all its screens. False if any is an error. */
bool cgram_plan_check(const struct cgram_plan *plan, struct cgram_report *report);
/* Warns of each message that the plan's .po file leaves untranslated. */
void cgram_plan_warn_untranslated(const struct cgram_plan *plan, struct cgram_report *report);
/* Checks a plan of each language, reports each problem once, and warns of what is untranslated. */
bool cgram_document_check(const struct cgram_document *document,
                          const struct cgram_plan_options *options, struct cgram_report *report);
/* The problems of the document and one page. */
bool cgram_page_check(const struct cgram_page *page, struct cgram_report *report);
/* The page with that name, or the first for NULL. It is an error if there is no such page, or if
 * the page fails cgram_page_check(). */
const struct cgram_page *cgram_plan_choose(const struct cgram_plan *plan, const char *name,
                                           struct cgram_report *report);

const struct cgram_document *cgram_plan_document(const struct cgram_plan *plan);
size_t cgram_plan_language(const struct cgram_plan *plan);
/* The document's field, with the size of a choice worked out. NULL past the end. */
const struct cgram_field *cgram_plan_field(const struct cgram_plan *plan, size_t index);
/* False where the pages only show the glyphs side by side. */
bool cgram_plan_has_screens(const struct cgram_plan *plan);
size_t cgram_plan_page_count(const struct cgram_plan *plan);
/* NULL past the end. */
const struct cgram_page *cgram_plan_page(const struct cgram_plan *plan, size_t index);

const struct cgram_plan *cgram_page_plan(const struct cgram_page *page);
const char *cgram_page_name(const struct cgram_page *page);
/* The panel's rows, or more for a list. Below, a row is always one of these. */
unsigned cgram_page_rows(const struct cgram_page *page);
/* A row as it was typed, or "". */
const char *cgram_page_text(const struct cgram_page *page, unsigned row);
/* With animations at their first frame, fields at their own value, and a list at its first row.
 * For any other state, use a cgram_view. */
const struct cgram_frame *cgram_page_frame(const struct cgram_page *page);

#define CGRAM_NEVER UINT64_MAX

/* Sets the animated slots in a copy of the page's frame as they are at a time. Returns the time of
 * the next change, or CGRAM_NEVER. */
uint64_t cgram_page_animate(const struct cgram_page *page, uint64_t ms, struct cgram_frame *frame);

/* What holds a slot. */
struct cgram_slot_use {
    const char *label;               /* as a row would name it: "ł", "{bell}" */
    const struct cgram_glyph *glyph; /* NULL for a built-in character and for a bar or big digits */
    unsigned column, row;            /* which of the glyph's cells */
    bool animated;                   /* the slot is rewritten with that cell of each frame */
    bool pinned;
    bool idle; /* loaded only because it is pinned: the page does not show it */
};

/* NULL for a free slot. */
const struct cgram_slot_use *cgram_page_slot(const struct cgram_page *page, unsigned controller,
                                             unsigned slot);
/* Whether the slot was left over, and holds a letter of a text field's own value. */
bool cgram_page_slot_is_spare(const struct cgram_page *page, unsigned controller, unsigned slot);
/* How many slots the page's cells need at most, with any choice and in any window of a list.
 * Run-time text does not count. It is more than there are if the page is over budget. */
unsigned cgram_page_slots_needed(const struct cgram_page *page, unsigned controller);

/* Where a cell's content was typed, so that an editor can go from a cell to the row's text. */
struct cgram_origin {
    uint16_t offset, size; /* bytes of the row's text; size is 0 for padding */
    uint8_t row; /* an upper one, for the lower cells of something tall; in a list, modulo 256 */
    bool failed; /* the cell cannot show what was asked for, and is blank */
};

struct cgram_origin cgram_page_origin(const struct cgram_page *page, unsigned column, unsigned row);
/* Whether the row runs right to left, and so ends at the right edge. */
bool cgram_page_row_reversed(const struct cgram_page *page, unsigned row);
/* The cells that the row's own text takes, padding aside. */
unsigned cgram_page_row_width(const struct cgram_page *page, unsigned row);

/* A field where it stands on a page. */
struct cgram_placement {
    const char *name;
    size_t index; /* among the document's fields */
    struct cgram_field field;
    unsigned column, row; /* of the top left cell */
    struct cgram_palette palette;
};

size_t cgram_page_placement_count(const struct cgram_page *page);
/* NULL past the end. */
const struct cgram_placement *cgram_page_placement(const struct cgram_page *page, size_t index);
/* Draws a number or a bar into a copy of the page's frame. A placement does not hold a field's
 * details, and a list's rows move: for those, and for boxes, use a cgram_view. */
void cgram_placement_draw(const struct cgram_placement *placement, int32_t value,
                          struct cgram_frame *frame);

/* A message for translators, where it stands in one row. */
struct cgram_translatable {
    const char *text;        /* the file's own: gettext's msgid */
    const char *translation; /* NULL if the plan's language has none */
    enum cgram_kind kind;    /* CGRAM_SCREEN, or CGRAM_FIELD in a choice */
    size_t item;
    const char *name;   /* the item's. As a msgctxt, it gives the item a translation of its own */
    unsigned row;       /* of the screen or the choice */
    unsigned room;      /* in cells */
    unsigned room_rows; /* more than 1 in a box that wraps */
    struct cgram_place place;
};

/* In the order of the screens, then of the choices. NULL past the end. */
const struct cgram_translatable *cgram_plan_translatable(const struct cgram_plan *plan,
                                                         size_t index);

/* Plans one row of up to 1,024 cells, whatever the panel. Appends its codes from left to right, and
 * sets the slots that must be loaded for them. A problem that a screen would have, such as a
 * ninth glyph, is an error. */
bool cgram_encode(const struct cgram_document *document, const char *text, bool approximate,
                  struct cgram_buffer *codes, struct cgram_bank *bank, struct cgram_report *report);

CGRAM_END_API
#endif
