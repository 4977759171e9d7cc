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

static void copy_without_digits(const char *text, char copy[CGRAM_MESSAGE_BYTES])
{
    size_t size = 0;

    for (; *text && size + 1 < CGRAM_MESSAGE_BYTES; text++)
        if (*text < '0' || *text > '9')
            copy[size++] = *text;
    copy[size] = '\0';
}

static bool is_full(const struct repeat_filter *filter)
{
    return filter->endless && filter->count == MESSAGES_REMEMBERED;
}

static void receive(void *context, const struct cgram_message *message)
{
    struct repeat_filter *filter = context;
    char key[CGRAM_MESSAGE_BYTES];

    if (filter->mute && atomic_load(filter->mute))
        return;
    filter->has_error |= message->severity == CGRAM_ERROR;
    if (filter->endless)
        copy_without_digits(message->text, key);
    else
        cgram_message_format(message, key, sizeof key);
    if (is_full(filter) || !remember(filter, key))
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
