#include "typed_rows.h"
#include "row.h"

#include <stdlib.h>
#include <string.h>

bool typed_row_set(struct typed_row *row, struct span text, struct cgram_place place,
                   struct cgram_report *report)
{
    if (!row_check(text, place, report))
        return false;

    char *copy = strndup(text.text, text.size);
    if (!copy)
        return cgram_out_of_memory(report);
    free(row->text);
    *row = (struct typed_row){copy, place.line, place.column};
    return true;
}

bool typed_rows_set(struct typed_rows *rows, size_t row, struct span text, struct cgram_place place,
                    struct cgram_report *report)
{
    for (size_t added = rows->count; added <= row; added++) {
        struct typed_row *list = cgram_array_grow(rows->list, added, &rows->capacity, sizeof *list);

        if (!list)
            return cgram_out_of_memory(report);
        rows->list = list;
        list[added] = (struct typed_row){0};
    }
    if (!typed_row_set(&rows->list[row], text, place, report))
        return false;
    if (row >= rows->count)
        rows->count = row + 1;
    return true;
}

const char *typed_rows_text(const struct typed_rows *rows, size_t row)
{
    return row < rows->count && rows->list[row].text ? rows->list[row].text : "";
}

void typed_rows_release(struct typed_rows *rows)
{
    for (size_t row = 0; row < rows->count; row++)
        free(rows->list[row].text);
    free(rows->list);
    *rows = (struct typed_rows){0};
}

struct rewritten_row {
    struct typed_row *row;
    char *text;
};

/* The new texts are all made before the first is put in place. */
struct renaming {
    const char *old, *new;
    struct rewritten_row *rewritten;
    size_t count, capacity;
    struct cgram_report *report;
};

static bool rewrite_row(struct renaming *renaming, struct typed_row *row)
{
    struct cgram_buffer text = {0};
    struct token token;

    if (!row->text || !strstr(row->text, renaming->old))
        return true;
    for (struct span rest = span_of(row->text); row_next(&rest, &token);) {
        if (token.kind == TOKEN_NAME && token.content.size == strlen(renaming->old) &&
            memcmp(token.content.text, renaming->old, token.content.size) == 0)
            cgram_buffer_printf(&text, "{%s}", renaming->new);
        else
            cgram_buffer_append(&text, token.typed.text, token.typed.size);
    }

    struct rewritten_row *rewritten =
        text.failed ? NULL
                    : cgram_array_grow(renaming->rewritten, renaming->count, &renaming->capacity,
                                       sizeof *rewritten);
    if (!rewritten) {
        cgram_buffer_release(&text);
        return cgram_out_of_memory(renaming->report);
    }
    renaming->rewritten = rewritten;
    rewritten[renaming->count++] = (struct rewritten_row){row, text.data};
    return row_check(span_of(text.data), CGRAM_NOWHERE, renaming->report);
}

static bool rewrite_rows(struct renaming *renaming, struct typed_rows *rows)
{
    for (size_t row = 0; row < rows->count; row++)
        if (!rewrite_row(renaming, &rows->list[row]))
            return false;
    return true;
}

bool typed_rows_rename(struct cgram_document *document, const char *old, const char *new,
                       struct cgram_report *report)
{
    struct renaming renaming = {.old = old, .new = new, .report = report};
    bool done = true;

    for (struct item *item = document->first; done && item; item = item->next) {
        if (item->kind == ITEM_FIELD)
            done = rewrite_rows(&renaming, &((struct field_item *)item)->choices);
        if (item->kind == ITEM_SCREEN)
            done = rewrite_rows(&renaming, &((struct cgram_screen *)item)->rows) &&
                   rewrite_row(&renaming, &((struct cgram_screen *)item)->marker);
    }
    for (size_t i = 0; i < renaming.count; i++) {
        struct rewritten_row rewritten = renaming.rewritten[i];

        free(done ? rewritten.row->text : rewritten.text);
        if (done)
            rewritten.row->text = rewritten.text;
    }
    free(renaming.rewritten);
    return done;
}
