/* Fixed text as the bytes that runtime/fixed_text.c reads. */
#ifndef CGRAM_TEXTS_H
#define CGRAM_TEXTS_H

#include "builder.h"

/* Draft a text in each language, and then add the drafts with text_add() or text_share(). */
void text_draft(struct builder *builder, size_t language, const rt_symbol *cells, size_t count,
                const char *label);
/* Whether the drafts differ between the languages. */
bool text_is_translated(const struct builder *builder);
/* Texts that are added one after another, with the same `translated`, get consecutive numbers. */
text_handle text_add(struct builder *builder, bool translated);
/* Adds the text, unless there is an equal one already. */
text_handle text_share(struct builder *builder);

/* Call after the last text is added, and before text_number(). */
void texts_finish(struct builder *builder);
rt_index text_number(const struct builder *builder, text_handle handle);

#endif
