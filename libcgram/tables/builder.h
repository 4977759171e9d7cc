/* What the files that make the tables share. */
#ifndef CGRAM_BUILDER_H
#define CGRAM_BUILDER_H

#include "plan/field_drawing.h"
#include "plan/planner.h"
#include "tables.h"

/* Stands for a fixed text until its number is known. Translated texts get the first numbers, so
 * that is only after the last text is added. */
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
static inline struct cgram_page *builder_page(const struct builder *builder, size_t language,
                                              size_t page)
{
    const struct cgram_page *first = builder->request->first_pages[language];

    return first->plan->pages[first->index + page];
}

#endif
