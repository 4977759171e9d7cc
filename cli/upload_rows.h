/* The rows of --stream: each line of input sets the next row, and after the last row comes the
 * first again. */
#ifndef CGRAM_CLI_UPLOAD_ROWS_H
#define CGRAM_CLI_UPLOAD_ROWS_H

#include "upload_lines.h"

/* Start with {0}. */
struct rows {
    struct cgram_buffer text[CGRAM_MAX_ROWS]; /* UTF-8, with no control characters */
    unsigned line_numbers[CGRAM_MAX_ROWS];
    unsigned new_count; /* the rows below these are left from the screen before */
    bool input_is_utf8;
};

/* Sets the next row of a panel with `panel_rows` rows. True if that completes a screen. */
bool rows_add(struct rows *rows, unsigned panel_rows, const struct stdin_lines *line,
              struct cgram_report *report);
void rows_blank(struct rows *rows);
/* False if memory runs out. */
bool rows_copy(struct rows *to, const struct rows *from);
void rows_release(struct rows *rows);

#endif
