/* What the files that make the tables share. */
#ifndef CGRAM_BUILDER_H
#define CGRAM_BUILDER_H

#include "field_drawing.h"
#include "plan/planner.h"
#include "tables.h"

/* A fixed text's number is known only once all that are translated have theirs. */
typedef rt_index text_handle;

struct builder {
    const struct table_request *request;
    struct cgram_plan *plan; /* of the first language */
    struct tables *tables;
    struct cgram_report *report;
    bool failed; /* memory ran out */

    /* symbols.c */
    struct cgram_set plan_shapes, shapes;
    struct cgram_buffer shape_numbers, pictures;
    bool has_code[FIRST_DRAWING];
    rt_symbol symbol_of_code[FIRST_DRAWING];

    /* texts.c */
    struct cgram_buffer drafts[CGRAM_MAX_LANGUAGES];
    const char *draft_labels[CGRAM_MAX_LANGUAGES];
    struct text_table untranslated;
    struct cgram_set shared_texts;
    struct cgram_buffer shared_handles;

    /* field_tables.c */
    struct cgram_set palettes;
};

/* A page, counted from the first that was asked for. */
struct cgram_page *builder_page(const struct builder *builder, size_t language, size_t page);

/* symbols.c: first every content that the tables will hold is noted, then all are numbered. */
void symbols_note(struct builder *builder, const struct cgram_plan *plan, cell_content content);
void symbols_number(struct builder *builder);
rt_symbol symbol_of(struct builder *builder, const struct cgram_plan *plan, cell_content content);

/* texts.c: a text is drafted in each language, and then added. */
void text_draft(struct builder *builder, size_t language, const rt_symbol *cells, size_t count,
                const char *label);
bool text_is_translated(const struct builder *builder);
/* Texts that are added in a row, with the same `translated`, get numbers in a row. */
text_handle text_add(struct builder *builder, bool translated);
/* Unless there is an equal text already. */
text_handle text_share(struct builder *builder);
void texts_finish(struct builder *builder);
rt_index text_number(const struct builder *builder, text_handle handle);

/* field_tables.c */
void field_tables_note(struct builder *builder, const bool *is_placed);
void field_tables_add(struct builder *builder, const bool *is_placed);
/* Returns where they start in the palettes. */
rt_index palette_share(struct builder *builder, const rt_symbol *symbols, size_t count);

/* screen_tables.c */
void screen_tables_note(struct builder *builder, size_t index);
void screen_tables_add(struct builder *builder, size_t index);
/* Whether the placement is drawn at all. */
bool is_drawn(const struct cgram_page *page, const struct cgram_placement *placement);

/* player_pages.c */
void player_page_add(struct builder *builder, size_t index);

#endif
