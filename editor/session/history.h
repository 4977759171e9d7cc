/* Undo and redo, as the differences between one text of the document and the next. */
#ifndef EDITOR_HISTORY_H
#define EDITOR_HISTORY_H

#include "selection.h"

struct history;

struct history *history_new(const char *text);
void history_free(struct history *history);
const char *history_text(const struct history *history);

/* Makes a step, unless the text is the same. Steps in a row with one `group` other than NULL
 * become one, until history_end_group(). */
void history_record(struct history *history, const char *text, const char *group,
                    struct selection before, struct selection after);
void history_end_group(struct history *history);

bool history_can_step(const struct history *history, bool forward);
/* Changes the text, and returns what was selected with it. */
struct selection history_step(struct history *history, bool forward);

#endif
