/* What an upload shows: the last good version of FILE, with the rows or values that have come. */
#ifndef CGRAM_CLI_UPLOAD_CONTENT_H
#define CGRAM_CLI_UPLOAD_CONTENT_H

#include "input.h"
#include "upload_rows.h"

/* Start with only `arguments` set. */
struct content {
    const struct arguments *arguments;
    struct input input;
    struct cgram_view *view;  /* it keeps the fields' values from one version to the next */
    bool view_failed;         /* memory ran out; only content_release() may follow */
    struct rows rows;         /* of --stream */
    struct cgram_frame frame; /* the last one drawn */
    bool animated[CGRAM_MAX_CONTROLLERS][CGRAM_MAX_SLOTS]; /* its slots that hold an animation */
    bool changed;                                          /* since `frame` was drawn */
};

/* Reads FILE, or reads it again. After a failure the content is as it was. */
enum exit_status content_load(struct content *content, struct cgram_report *report);
void content_release(struct content *content);

/* Warns of whatever cannot be shown in the rows that are new. */
void content_check_rows(const struct content *content, const struct rows *rows,
                        struct cgram_report *report);
/* Shows the rows, without whatever cannot be shown. */
bool content_set_rows(struct content *content, const struct rows *rows,
                      struct cgram_report *report);

/* Takes a line NAME=VALUE. One that is wrong gets a warning, and changes nothing. */
void content_assign(struct content *content, const struct stdin_lines *line,
                    struct cgram_report *report);

/* Text that comes after this call starts to scroll at this time. */
void content_set_clock(struct content *content, uint64_t ms);
/* Sets `frame` as it is at a time. Returns the time of its next change, or CGRAM_NEVER. */
uint64_t content_draw(struct content *content, uint64_t ms);

#endif
