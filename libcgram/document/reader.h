/* What the readers of all statements share: lines, options, quoted rows and comments. */
#ifndef CGRAM_READER_H
#define CGRAM_READER_H

#include "base/scanner.h"
#include "items.h"

struct reader {
    struct scanner scanner; /* at a line that nothing has taken yet, while `more` holds */
    bool more;
    struct cgram_document *document;
    const struct cgram_settings *overrides;
    struct cgram_report *report;
    struct remark **remarks_end; /* of the item that is being read */
    unsigned lines_in_item;
};

/* Reads the name after a keyword, and adds an item with the comments above it. */
struct item *reader_start_item(struct reader *reader, enum cgram_kind kind);
/* Makes a new item the one that is being read, and gives it the comments above. False for NULL. */
bool reader_enter_item(struct reader *reader, struct item *item);
/* Takes the current line as one of the item's own, and keeps the comments above it. */
bool reader_take_line(struct reader *reader);
void reader_advance(struct reader *reader);

/* Keeps these lines as an item of their own, if they hold a comment. */
bool reader_keep_loose_comments(struct reader *reader, struct span lines);
/* A comment with a blank line between it and the next statement is not about that statement, and
 * must stay if it is removed. Keeps such comments, and leaves the rest as the skipped lines. */
bool reader_split_off_loose_comments(struct reader *reader);

struct option {
    struct span typed, key, value;
};

/* The line's next "key=value" or bare key. Spaces may stand around the sign. */
struct option reader_option(struct reader *reader);
/* If the value starts with a quote, makes it all between that quote and the line's last one. */
bool reader_unquote(struct reader *reader, struct span *value);
/* Whether the current line is a quoted row. */
bool reader_at_row(const struct reader *reader);
/* Takes that row: all between the line's first and last quote. */
bool reader_row(struct reader *reader, struct span *text);
/* Reports what was expected in place of the option. */
bool reader_bad_option(struct reader *reader, struct option option, const char *expected);

#endif
