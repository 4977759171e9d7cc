/* The document: glyphs, fields and screens for one panel and ROM, and its .cgram file.
 *
 * Whatever these functions can build is written and read back unchanged. Whether it can be shown
 * (rows that fit, names that exist, eight slots) is the planner's question. */
#ifndef CGRAM_DOCUMENT_H
#define CGRAM_DOCUMENT_H

#include <cgram/buffer.h>
#include <cgram/field.h>
#include <cgram/glyph.h>
#include <cgram/rom.h>
#include <cgram/screen.h>

CGRAM_BEGIN_API

struct cgram_document;

/* Settings by name, as a user gives them. NULL leaves one as it is. */
struct cgram_settings {
    const char *panel;
    const char *rom;
    const char *cell;
    const char *colors;
};

/* Each returns a document for the caller to free, or NULL after an error. `name` is the file's
 * path: messages carry it, and a ROM file is found beside it. `overrides`, unless NULL, win over
 * the file's settings. */
struct cgram_document *cgram_document_new(const char *name, struct cgram_report *report);
struct cgram_document *cgram_document_parse(const void *bytes, size_t size, const char *name,
                                            const struct cgram_settings *overrides,
                                            struct cgram_report *report);
void cgram_document_free(struct cgram_document *document);

/* Appends the .cgram text, with the comments and in the order that were read. */
void cgram_document_write(const struct cgram_document *document, struct cgram_buffer *text);

/* It lives until cgram_document_set_name() is called. */
const char *cgram_document_name(const struct cgram_document *document);
/* For a file that is saved elsewhere: relative paths are rewritten to lead to the same files. */
bool cgram_document_set_name(struct cgram_document *document, const char *name,
                             struct cgram_report *report);

/* A smaller cell cuts the glyphs' lower rows off, with a warning if any held a dot. A ROM's path
 * starts at the working folder. An unknown value is an error; earlier settings stay applied. */
bool cgram_document_apply(struct cgram_document *document, const struct cgram_settings *settings,
                          struct cgram_report *report);
/* The panel has the document's colours. Both live until the settings change. */
const struct cgram_panel *cgram_document_panel(const struct cgram_document *document);
const struct cgram_rom *cgram_document_rom(const struct cgram_document *document);
enum cgram_cell cgram_document_cell(const struct cgram_document *document);

/* Glyphs and fields share one set of names; screens have their own. A name is one word of any
 * characters but braces, and does not read as a code ("0xDF") or an option ("slot=1"). */
enum cgram_kind {
    CGRAM_GLYPH,
    CGRAM_FIELD,
    CGRAM_SCREEN,
};

size_t cgram_document_count(const struct cgram_document *document, enum cgram_kind kind);
/* False if no item of that kind has the name. `index` may be NULL. */
bool cgram_document_find(const struct cgram_document *document, enum cgram_kind kind,
                         const char *name, size_t *index);
/* NULL past the end. The name lives until the item is renamed or removed. */
const char *cgram_document_item_name(const struct cgram_document *document, enum cgram_kind kind,
                                     size_t index);
/* Where the item was read, for messages. Its `file` is the document's name. */
struct cgram_place cgram_document_item_place(const struct cgram_document *document,
                                             enum cgram_kind kind, size_t index);

struct cgram_name {
    char text[CGRAM_MAX_NAME_BYTES + 1];
};

/* Any text made into a valid name that is not taken: "my icon" gives "my_icon" or "my_icon_2". */
struct cgram_name cgram_document_unused_name(const struct cgram_document *document,
                                             enum cgram_kind kind, const char *wish);

/* A new item is the last of its kind; a glyph starts as one blank cell. The document owns its
 * items, and a pointer to one is valid until the item is removed. A name that is invalid or taken
 * is an error. */
struct cgram_glyph *cgram_document_add_glyph(struct cgram_document *document, const char *name,
                                             struct cgram_report *report);
struct cgram_screen *cgram_document_add_screen(struct cgram_document *document, const char *name,
                                               struct cgram_report *report);
bool cgram_document_add_field(struct cgram_document *document, const char *name,
                              const struct cgram_field *field, struct cgram_report *report);
/* Keeps those of the field's details that its new kind has. An option out of range is an error. */
bool cgram_document_set_field(struct cgram_document *document, size_t index,
                              const struct cgram_field *field, struct cgram_report *report);
/* Sets both at once, and copies the text. After an error the field is as it was. */
bool cgram_document_set_field_details(struct cgram_document *document, size_t index,
                                      const struct cgram_field *field,
                                      const struct cgram_field_details *details,
                                      struct cgram_report *report);
/* Replaces a choice's rows, which are typed as a screen's are. It takes at least one. */
bool cgram_document_set_choices(struct cgram_document *document, size_t index,
                                const char *const *rows, size_t count, struct cgram_report *report);

/* NULL past the end. The document owns what they return. As with strchr(), a glyph or screen is
 * not const, so that one function serves for reading and for editing. */
struct cgram_glyph *cgram_document_glyph(const struct cgram_document *document, size_t index);
struct cgram_screen *cgram_document_screen(const struct cgram_document *document, size_t index);
const struct cgram_field *cgram_document_field(const struct cgram_document *document, size_t index);
const struct cgram_field_details *
cgram_document_field_details(const struct cgram_document *document, size_t index);
/* 0 for a field that is no choice. */
size_t cgram_document_choice_count(const struct cgram_document *document, size_t index);
/* NULL past the last. The text lives until the field changes. */
const char *cgram_document_choice(const struct cgram_document *document, size_t index,
                                  size_t choice);

/* Renaming a glyph or a field also rewrites the rows that name it. A name that is invalid or
 * taken is an error, and nothing changes. */
bool cgram_document_rename(struct cgram_document *document, enum cgram_kind kind, size_t index,
                           const char *name, struct cgram_report *report);
/* An item's comments move with it, or are removed with it. An index past the end does nothing. */
void cgram_document_move(struct cgram_document *document, enum cgram_kind kind, size_t from,
                         size_t to);
void cgram_document_remove(struct cgram_document *document, enum cgram_kind kind, size_t index);

CGRAM_END_API
#endif
