/* What an importer is, and how it puts what it finds into the document. */
#ifndef CGRAM_IMPORTER_H
#define CGRAM_IMPORTER_H

#include "importers/import.h"

/* Messages of one kind past this many are only counted. */
#define MESSAGES_OF_A_KIND 40
#define UNICODE_SIZE 0x110000

/* Messages that are given once for a file, however often their cause comes up. */
enum single_message {
    MESSAGE_TWINS,
    MESSAGE_SLOT_ITEM,
    MESSAGE_SPRITE,
};

/* One file being read. */
struct import {
    const char *name;
    const uint8_t *bytes;
    size_t size;
    struct cgram_buffer text; /* the bytes decoded, for an importer of text */
    const struct cgram_import_options *options;
    struct cgram_report *report;
    struct cgram_document *document;
    unsigned left_out;   /* how often import_leave() was called */
    unsigned masked;     /* glyphs that lost bits 5 to 7 */
    unsigned unnamed;    /* glyphs that were given a number for a name */
    uint8_t *characters; /* a bit for each that has a glyph, or NULL before the first */
    bool may_be_empty;   /* the file is a whole document, which needs no glyph */
    unsigned said;       /* a bit for each single message that was given */
    struct {
        size_t offset;
        unsigned lines, columns;
    } counted; /* how far import_place_at() has come */
};

struct importer {
    struct cgram_importer_info info;
    enum cgram_import_kind kind;
    bool binary; /* works on the bytes, not the text */
    /* Whether the content is surely of this format. May be NULL. */
    bool (*recognise)(const struct import *job);
    bool (*read)(struct import *job);
};

/* One cell's glyph as a file gives it. */
struct found_glyph {
    const char *name; /* any text, or NULL */
    struct cgram_place place;
    const uint8_t *rows;
    size_t row_count; /* more than 8 turn the document to 5x11 */
    int slot;
    bool high_bits_are_usual; /* so that dropping them needs no warning */
};

/* NULL after an error. */
struct cgram_glyph *import_add(struct import *job, const struct found_glyph *found);
/* Gives the glyph its char=, unless an earlier glyph stands for that character. Fails only when
 * memory runs out. */
bool import_set_character(struct import *job, struct cgram_glyph *glyph, uint32_t character);
/* Turns the document to 5x11, unless the user chose the cell. */
bool import_use_tall_cell(struct import *job);
/* Takes a larger panel if a sprite of that many cells needs one, unless the user chose the panel.
 */
bool import_make_room(struct import *job, unsigned columns, unsigned rows);
enum cgram_cell import_cell(const struct import *job);

/* Tells what was not taken. After many such messages the rest are only counted. */
void import_leave(struct import *job, enum cgram_severity severity, struct cgram_place place,
                  const char *format, ...) CGRAM_PRINTF(4, 5);
/* True only the first time. */
bool import_is_first(struct import *job, enum single_message message);
/* Sums up what was only counted, and fails if there is no glyph. */
bool import_finish(struct import *job);

struct cgram_place import_place(const struct import *job, unsigned line, unsigned column);
/* For a pointer into the text. Quick when asked in the text's order. */
struct cgram_place import_place_at(struct import *job, const char *at);
/* Says that there are too many glyphs, and returns false. */
bool import_too_many(struct import *job, struct cgram_place place);
/* Whether the file's name ends in one of the extensions, given with spaces between. */
bool import_has_extension(const char *name, const char *extensions);
/* Fills in the text, unless that is done. */
bool import_decode(struct import *job);
/* Blanks what comes along from a web page: no-break spaces, Markdown's fences and Python's prompts.
 */
void import_tidy_paste(struct import *job);
/* Offers each line of the text, without its indentation. */
bool import_has_line(const struct import *job, bool (*matches)(const char *line));
/* Whether the bytes start with that ASCII text, in any encoding. */
bool import_starts_with(const struct import *job, const char *text);
bool import_has_magic(const struct import *job, const char *magic, size_t size);

#endif
