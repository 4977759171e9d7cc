/* What an upload shows: the last good version of FILE, with the rows or values that have come. */
#ifndef CGRAM_CLI_UPLOAD_CONTENT_H
#define CGRAM_CLI_UPLOAD_CONTENT_H

#include "input.h"
#include "upload_rows.h"

/* Start with only `arguments` set. */
struct content {
    const struct arguments *arguments;
    struct input input;
    const struct cgram_page *page;
    struct rows rows;         /* of --stream */
    struct cgram_frame frame; /* the last one drawn */
    bool changed;             /* since then */
};

/* Reads FILE, or reads it again. After a failure the content is as it was. */
enum exit_status content_load(struct content *content, struct cgram_report *report);
void content_release(struct content *content);

/* Warns of whatever cannot be shown in the new ones among these rows. */
void content_check_rows(const struct content *content, const struct rows *rows,
                        struct cgram_report *report);
/* Shows as much of them as can be shown. */
bool content_set_rows(struct content *content, const struct rows *rows,
                      struct cgram_report *report);

/* Sets `frame` as it is at a time. Returns the time of its next change, or CGRAM_NEVER. */
uint64_t content_draw(struct content *content, uint64_t ms);

#endif
