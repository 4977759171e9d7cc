/* The syntax of a .po file, an entry at a time. */
#ifndef CGRAM_CATALOG_SYNTAX_H
#define CGRAM_CATALOG_SYNTAX_H

#include "base/span.h"
#include "catalog_encoding.h"

#include <cgram/buffer.h>
#include <cgram/report.h>

struct po_reader {
    struct span rest;
    struct cgram_place place; /* of the first byte of `rest` */
    struct cgram_report *report;
    const struct po_encoding *encoding; /* NULL takes any bytes as they are */
    bool fuzzy_ahead;

    /* The entry that was read last. */
    struct cgram_buffer context, id, text;
    struct cgram_buffer unused; /* plural forms */
    struct cgram_place text_place;
    bool has_context, fuzzy;
};

/* The text was converted to UTF-8 from `encoding`, which is still needed for escapes like \351. */
struct po_reader po_reader_start(struct span text, const char *name,
                                 const struct po_encoding *encoding, struct cgram_report *report);
void po_reader_release(struct po_reader *reader);

/* Skips comments and obsolete entries. False at the end of the text. */
bool po_reader_has_entry(struct po_reader *reader);
bool po_reader_read_entry(struct po_reader *reader);

bool po_reader_at_header(const struct po_reader *reader);
bool po_reader_out_of_memory(const struct po_reader *reader);

#endif
