#include "history.h"

#include <glib.h>

/* Index 0 is the state before the step, and 1 the state after it. */
struct step {
    size_t offset;
    char *middle[2];
    struct selection selection[2];
};

struct history {
    GString *text;
    GArray *steps;
    unsigned done;
    char *group;
};

static void clear_step(void *data)
{
    struct step *step = data;

    g_free(step->middle[0]);
    g_free(step->middle[1]);
}

struct history *history_new(const char *text)
{
    struct history *history = g_new0(struct history, 1);

    history->text = g_string_new(text);
    history->steps = g_array_new(FALSE, FALSE, sizeof(struct step));
    g_array_set_clear_func(history->steps, clear_step);
    return history;
}

void history_free(struct history *history)
{
    g_string_free(history->text, TRUE);
    g_array_unref(history->steps);
    g_free(history->group);
    g_free(history);
}

const char *history_text(const struct history *history)
{
    return history->text->str;
}

static struct step difference(const char *before, const char *after)
{
    size_t start = 0, before_end = strlen(before), after_end = strlen(after);

    while (before[start] && before[start] == after[start])
        start++;
    while (before_end > start && after_end > start &&
           before[before_end - 1] == after[after_end - 1]) {
        before_end--;
        after_end--;
    }
    return (struct step){
        .offset = start,
        .middle = {g_strndup(before + start, before_end - start),
                   g_strndup(after + start, after_end - start)},
    };
}

void history_record(struct history *history, const char *text, const char *group,
                    struct selection before, struct selection after)
{
    if (g_str_equal(text, history->text->str))
        return;
    if (group && g_strcmp0(group, history->group) == 0)
        before = history_step(history, false);
    history_end_group(history);
    g_array_set_size(history->steps, history->done);
    if (g_str_equal(text, history->text->str))
        return;

    struct step step = difference(history->text->str, text);
    step.selection[0] = before;
    step.selection[1] = after;
    g_array_append_val(history->steps, step);
    history->done++;
    history->group = g_strdup(group);
    g_string_assign(history->text, text);
}

void history_end_group(struct history *history)
{
    g_free(history->group);
    history->group = NULL;
}

bool history_can_step(const struct history *history, bool forward)
{
    return forward ? history->done < history->steps->len : history->done > 0;
}

struct selection history_step(struct history *history, bool forward)
{
    unsigned index = forward ? history->done++ : --history->done;
    const struct step *step = &g_array_index(history->steps, struct step, index);

    g_string_erase(history->text, (gssize)step->offset, (gssize)strlen(step->middle[!forward]));
    g_string_insert(history->text, (gssize)step->offset, step->middle[forward]);
    history_end_group(history);
    return step->selection[forward];
}
