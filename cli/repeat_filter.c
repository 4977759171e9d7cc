#include "repeat_filter.h"

#include <string.h>

/* False if it is remembered already. */
static bool remember(struct repeat_filter *filter, const char *text)
{
    for (size_t i = 0; i < filter->count && i < MESSAGES_REMEMBERED; i++)
        if (strcmp(cgram_buffer_text(&filter->passed[i]), text) == 0)
            return false;

    struct cgram_buffer *oldest = &filter->passed[filter->count++ % MESSAGES_REMEMBERED];
    cgram_buffer_release(oldest);
    cgram_buffer_puts(oldest, text);
    return true;
}

static bool is_full(const struct repeat_filter *filter)
{
    return filter->endless && filter->count == MESSAGES_REMEMBERED;
}

static void receive(void *context, const struct cgram_message *message)
{
    struct repeat_filter *filter = context;
    char line[CGRAM_MESSAGE_BYTES];

    if (filter->mute && atomic_load(filter->mute))
        return;
    filter->has_error |= message->severity == CGRAM_ERROR;
    cgram_message_format(message, line, sizeof line);
    if (is_full(filter) || !remember(filter, filter->endless ? message->text : line))
        return;
    filter->next->errors += message->severity == CGRAM_ERROR;
    filter->next->receive(filter->next->context, message);
    if (is_full(filter))
        cgram_note(filter->next, (struct cgram_place){.file = message->place.file},
                   "further problems with this input are not reported");
}

void repeat_filter_start(struct repeat_filter *filter, struct cgram_report *next)
{
    *filter =
        (struct repeat_filter){.report = {.receive = receive, .context = filter}, .next = next};
}

bool repeat_filter_recover(struct repeat_filter *filter)
{
    if (!filter->has_error)
        return false;
    filter->has_error = false;
    filter->count = 0;
    return true;
}

void repeat_filter_release(struct repeat_filter *filter)
{
    for (size_t i = 0; i < MESSAGES_REMEMBERED; i++)
        cgram_buffer_release(&filter->passed[i]);
}
