/* Commands on fields. */
#ifndef EDITOR_FIELDS_H
#define EDITOR_FIELDS_H

#include "state.h"

/* Also puts it on the display: in the selected cells, or the first blank ones from the caret on. */
bool session_add_field(struct session *session, enum cgram_field_kind kind);
/* A field that changes its size moves only what it must, on every screen. */
bool session_set_field(struct session *session, size_t index, const struct cgram_field *field);
bool session_set_field_details(struct session *session, size_t index,
                               const struct cgram_field *field,
                               const struct cgram_field_details *details);
/* `rows` ends with NULL. `shown` is the one to try. */
bool session_set_choices(struct session *session, size_t index, const char *const *rows,
                         size_t shown);
void session_delete_field(struct session *session, size_t index);
/* Which of the document's glyphs or fields session_piece() is. */
bool session_find_piece(const struct session *session, enum cgram_kind kind, size_t *index);

#endif
