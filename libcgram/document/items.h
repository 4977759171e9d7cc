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

/* Comments and blank lines, as they were typed. */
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
    bool omits_cursor_row;        /* as it was typed, and as it is written while that is blank */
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

/* document.c */
/* With no item and no ROM yet. */
struct cgram_document *document_empty(const char *name, struct cgram_report *report);
const char *item_kind_name(enum item_kind kind);
/* A zeroed item, linked in after `previous`, or first for NULL. */
struct item *item_insert(struct cgram_document *document, struct item *previous,
                         enum item_kind kind, struct span name, struct cgram_report *report);
/* Unlinks and frees it. */
void item_delete(struct cgram_document *document, struct item *item);
struct item *item_at(const struct cgram_document *document, enum cgram_kind kind, size_t index);
/* Appends a glyph, field or screen behind the others of its kind, with a blank line above it. */
struct item *item_add(struct cgram_document *document, enum cgram_kind kind, const char *name,
                      struct cgram_report *report);
/* A checked and indexed glyph, field or screen, at the end of the file. */
struct item *item_append(struct cgram_document *document, enum cgram_kind kind, struct span name,
                         struct cgram_place place, struct cgram_report *report);
/* Adds to the list that ends at `*end`, and returns the new end: NULL when memory runs out. */
struct remark **remark_add(struct remark **end, unsigned above, struct span text);

/* item_names.c */
struct item *names_find(const struct cgram_document *document, enum cgram_kind kind,
                        struct span name);
bool names_check(const struct cgram_document *document, enum cgram_kind kind, struct span name,
                 struct cgram_place place, struct cgram_report *report);
bool names_reserve(struct cgram_document *document);
void names_add(struct cgram_document *document, struct item *item);
void names_remove(struct cgram_document *document, struct item *item);

/* settings.c */
const char *setting_keyword(enum setting setting);
/* NULL if it is not given. */
const char *setting_given(const struct cgram_settings *settings, enum setting setting);
/* Puts a value into effect. A ROM's path starts at the folder of `place.file`. */
bool setting_use(struct cgram_document *document, enum setting setting, const char *value,
                 struct cgram_place place, struct cgram_report *report);
/* Makes the file say so. */
bool setting_state(struct cgram_document *document, enum setting setting, const char *value,
                   struct cgram_report *report);
/* The default panel and ROM, where none was set. */
bool settings_complete(struct cgram_document *document, struct cgram_report *report);

/* glyph.c */
bool glyph_init(struct cgram_glyph *glyph, enum cgram_cell cell);
/* Returns whether a dot was lost. */
bool glyph_change_cell(struct cgram_glyph *glyph, enum cgram_cell cell);

/* field_item.c */
/* Checks the options, drops those that the kind does not have, and stores the rest. */
bool field_store(struct field_item *item, struct cgram_field field,
                 struct cgram_field_details details, struct cgram_place place,
                 struct cgram_report *report);

/* typed_rows.c */
bool typed_row_set(struct typed_row *row, struct span text, struct cgram_place place,
                   struct cgram_report *report);
/* Adds empty rows above as needed. */
bool typed_rows_set(struct typed_rows *rows, size_t row, struct span text, struct cgram_place place,
                    struct cgram_report *report);
/* "" past the last. */
const char *typed_rows_text(const struct typed_rows *rows, size_t row);
void typed_rows_release(struct typed_rows *rows);
/* Rewrites {old} as {new} in every row of the document, or in none if it fails. */
bool typed_rows_rename(struct cgram_document *document, const char *old, const char *new,
                       struct cgram_report *report);

/* screen.c */
bool screen_set_row(struct cgram_screen *screen, unsigned row, struct span text,
                    struct cgram_place place, struct cgram_report *report);

/* language.c */
/* A new language, whose line goes behind `previous`. */
struct item *language_add(struct cgram_document *document, struct item *previous, struct span tag,
                          struct span file, bool capitals, struct cgram_place place,
                          struct cgram_report *report);
/* Once the document has a new name, makes each relative path lead to the file that it led to. */
bool languages_follow_name(struct cgram_document *document, struct cgram_report *report);

#endif
