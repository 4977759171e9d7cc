/* Copying cells, and pasting them into any document. */
#ifndef EDITOR_CELL_CLIP_H
#define EDITOR_CELL_CLIP_H

#include "state.h"

struct cell_clip;

/* NULL if the document's ROM file has gone. */
struct cell_clip *session_copy_cells(const struct session *session);
struct cell_clip *cell_clip_ref(struct cell_clip *clip);
void cell_clip_unref(struct cell_clip *clip);
/* The rows as a .cgram file has them, for the caller to free. */
char *cell_clip_text(const struct cell_clip *clip);
/* Also adds the glyphs and fields that the document lacks. */
void session_paste_cells(struct session *session, const struct cell_clip *clip);

#endif
