/* Cuts the bytes of standard input into lines, however they are split between reads. */
#ifndef CGRAM_CLI_UPLOAD_LINES_H
#define CGRAM_CLI_UPLOAD_LINES_H

#include <cgram/cgram.h>

#define STDIN_NAME "<stdin>"

/* Start with {0}. */
struct stdin_lines {
    const char *bytes; /* those not yet taken; the caller sets both after each read */
    size_t byte_count;
    bool input_ended;      /* so that a last line needs no line end */
    bool takes_form_feeds; /* else a form feed is a character like any other */

    /* The line, without its end, zero bytes and a byte order mark. A longer one is cut. */
    char text[CGRAM_MAX_ROW_BYTES + 1];
    unsigned number;

    size_t size;
    bool after_return;
};

enum line_event {
    LINE_NONE, /* all the bytes have been taken */
    LINE_READ,
    LINE_FORM_FEED,
};

enum line_event stdin_lines_next(struct stdin_lines *lines);

#endif
