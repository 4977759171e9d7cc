/* A report that passes each message on only once, so that trying again does not flood the user. */
#ifndef CGRAM_CLI_REPEAT_FILTER_H
#define CGRAM_CLI_REPEAT_FILTER_H

#include <cgram/cgram.h>

#include <stdatomic.h>

#define MESSAGES_REMEMBERED 64

struct repeat_filter {
    struct cgram_report report;
    struct cgram_report *next;
    /* For input that never ends. The same text on another line or with other numbers is a repeat,
     * and messages stop once no more can be remembered: a full pipe would stop the program. */
    bool endless;
    const atomic_bool *mute; /* drops everything while this is set; may be NULL */
    bool has_error;          /* since repeat_filter_recover() */
    struct cgram_buffer passed[MESSAGES_REMEMBERED];
    size_t count;
};

void repeat_filter_start(struct repeat_filter *filter, struct cgram_report *next);
/* Call it after a success. If there was an error before, it returns true and forgets the messages,
 * so that the same error is reported if it comes back. */
bool repeat_filter_recover(struct repeat_filter *filter);
void repeat_filter_release(struct repeat_filter *filter);

#endif
