/* What a document is made of, for the files of this folder. */
#ifndef CGRAM_ITEMS_H
#define CGRAM_ITEMS_H

#include "base/span.h"

#include <cgram/language.h>

#define DEFAULT_MARKER ">"

enum {
    KIND_COUNT = CGRAM_SCREEN + 1
};

/* The first three are those of enum cgram_kind. */
enum item_kind {
    ITEM_GLYPH,
    ITEM_FIELD,
    ITEM_SCREEN,
    ITEM_SETTING,
    ITEM_LANGUAGE,
    ITEM_COMMENT
};

enum setting {
    SETTING_VERSION,
    SETTING_PANEL,
    SETTING_ROM,
    SETTING_CELL,
    SETTING_COLORS,
    SETTING_ALPHABET,
    SETTINGS
};

/* A run of comment lines and blank lines, as they were typed. */
struct remark {
    struct remark *next;
    unsigned above; /* the item's line that they stand above, from 0 */
    char text[];
};

/* One statement of the file, with the lines that belong to it. */
struct item {
    enum item_kind kind;
    struct item *previous, *next; /* in file order */
    struct item *same_hash;
    size_t index; /* among its kind */
    char *name;   /* a setting's value, or a language's tag */
    unsigned line, column;
    struct remark *remarks;
};

struct cgram_glyph {
    struct item item;
    enum cgram_cell cell;
    uint32_t character;
    int slot;
    unsigned columns, rows, frames;
    bool omits_cursor_row;        /* it was typed without that row, so a blank one is not saved */
    struct cgram_bitmap *bitmaps; /* by frame, row and column */
    uint16_t *durations;
};

struct typed_row {
    char *text; /* NULL is an empty row */
    unsigned line, column;
};

/* The quoted lines of a screen or a choice. */
struct typed_rows {
    struct typed_row *list;
    size_t count, capacity;
};

struct field_item {
    struct item item;
    struct cgram_field field;
    struct cgram_field_details details; /* owns its text */
    struct typed_rows choices;
};

struct cgram_screen {
    struct item item;
    struct typed_rows rows;
    struct typed_row marker; /* has a text if the screen is a list */
    struct cgram_cursor cursor;
};

struct language_item {
    struct item item;
    char *file, *path;
    bool capitals;
};

struct cgram_document {
    char *name;
    struct item *first, *last;
    struct {
        struct item **items;
        size_t count, capacity;
    } kinds[KIND_COUNT];
    struct item **buckets; /* all named items, by the hash of the name */
    size_t bucket_count;
    struct item *settings[SETTINGS];                          /* those that the file states */
    struct language_item *languages[CGRAM_MAX_LANGUAGES - 1]; /* from language 1 on */
    size_t translation_count;
    struct cgram_panel panel;
    struct cgram_rom *rom;
    enum cgram_cell cell;
};

static inline const char *item_kind_name(enum item_kind kind)
{
    static const char *const names[] = {"glyph",   "field",    "screen",
                                        "setting", "language", "comment"};

    return names[kind];
}

#endif
