/* Standard input, from which a script feeds an upload with rows or values. */
#ifndef CGRAM_CLI_UPLOAD_FEED_H
#define CGRAM_CLI_UPLOAD_FEED_H

#include "repeat_filter.h"
#include "upload_content.h"

struct feed {
    struct content *content;
    struct repeat_filter messages;
    struct stdin_lines lines;

    struct rows arriving;  /* with every line so far */
    struct rows complete;  /* as they were at the end of the last whole screen */
    unsigned screen_count; /* completed during this feed_take() */
    uint64_t show_by;      /* when to stop waiting for the rest of a screen, or SYSTEM_NEVER */
};

void feed_start(struct feed *feed, struct content *content, struct cgram_report *report);
/* Waits for input. False at the deadline, and once the input has ended. */
bool feed_await(const struct feed *feed, uint64_t deadline);
/* Takes all that has come, and gives the content the newest of it. Does not wait. Call it when
 * there is input, and at `show_by`. */
void feed_take(struct feed *feed);
void feed_release(struct feed *feed);

#endif
