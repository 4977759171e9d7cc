/* What an importer is, and how it adds glyphs to the document and reports what it left out. */
#ifndef CGRAM_IMPORTER_H
#define CGRAM_IMPORTER_H

#include "importers/import.h"

/* Messages of one kind past this many are only counted. */
#define MESSAGES_OF_A_KIND 40
/* A lower code in a user's file may belong to any code page, or to the display's ROM. */
#define FIRST_UNICODE 0x100

/* Messages that are given once for a file, however often their cause comes up. */
enum single_message {
    MESSAGE_SAME_CHARACTER,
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
    unsigned losses;         /* how often import_report_loss() was called */
    unsigned masked;         /* glyphs that lost bits 5 to 7 */
    unsigned unnamed;        /* glyphs that were given a number for a name */
    uint8_t *characters;     /* the set of those that have a glyph, or NULL while it is empty */
    bool may_be_empty;       /* the file is a whole document, which needs no glyph */
    unsigned messages_given; /* a bit for each single message that was given */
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
    bool high_bits_are_usual; /* the format sets bits 5-7 itself: drop them without a warning */
};

/* NULL after an error. */
struct cgram_glyph *import_add(struct import *job, const struct found_glyph *found);
/* Gives the glyph its char=, unless an earlier glyph stands for that character. Fails only when
 * memory runs out. */
bool import_set_character(struct import *job, struct cgram_glyph *glyph, uint32_t character);
/* Turns the document to 5x11, unless the user chose the cell. */
bool import_use_tall_cell(struct import *job);
/* Sets a panel that is large enough for a sprite of this size, unless the user chose the panel. */
bool import_make_room(struct import *job, unsigned columns, unsigned rows);
enum cgram_cell import_cell(const struct import *job);

/* Reports something that was left out, or may have been misread. After many such messages, the rest
 * are only counted. */
void import_report_loss(struct import *job, enum cgram_severity severity, struct cgram_place place,
                        const char *format, ...) CGRAM_PRINTF(4, 5);
/* True only the first time. */
bool import_first_time(struct import *job, enum single_message message);
/* Reports how many messages were only counted. Fails if no glyph was found. */
bool import_finish(struct import *job);

struct cgram_place import_place(const struct import *job, unsigned line, unsigned column);
/* For a pointer into the text. Quick when asked in the text's order. */
struct cgram_place import_place_at(struct import *job, const char *at);
/* Says that there are too many glyphs, and returns false. */
bool import_too_many(struct import *job, struct cgram_place place);

#endif
