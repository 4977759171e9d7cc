/* Comments, with the statements that they belong to. */
#include "base/scanner.h"
#include "item_list.h"
#include "items.h"
#include "name_table.h"
#include "settings.h"

#include <cgram/comment.h>
#include <stdlib.h>
#include <string.h>

static struct cgram_comment comment_on(const struct item *item)
{
    if (!item)
        return (struct cgram_comment){0};
    if (item->kind == ITEM_SETTING)
        return (struct cgram_comment){.keyword = setting_keyword((enum setting)item->index)};
    return (struct cgram_comment){
        .keyword = item->kind == ITEM_LANGUAGE ? "language" : item_kind_name(item->kind),
        .name = item->name};
}

/* The number that the line would have if the glyph had been typed with its cursor rows. */
static unsigned line_among_all_rows(const struct item *item, unsigned line)
{
    const struct cgram_glyph *glyph = (const struct cgram_glyph *)item;

    if (item->kind != ITEM_GLYPH || !glyph->omits_cursor_row || line == 0)
        return line;

    unsigned height = cgram_cell_height(glyph->cell) - 1;
    unsigned heading = glyph->frames > 1 || glyph->durations[0] != CGRAM_DEFAULT_FRAME_MS;
    unsigned frame_lines = heading + glyph->rows * height, in_frame = (line - 1) % frame_lines;

    return line + (line - 1) / frame_lines * glyph->rows +
           (in_frame > heading ? (in_frame - heading) / height : 0);
}

void cgram_document_visit_comments(const struct cgram_document *document,
                                   void (*visit)(void *context,
                                                 const struct cgram_comment *comment),
                                   void *context)
{
    const struct item *statement = NULL;

    for (const struct item *item = document->first; item; item = item->next) {
        if (item->kind != ITEM_COMMENT || !item->previous || item->previous->kind != ITEM_COMMENT)
            for (statement = item; statement && statement->kind == ITEM_COMMENT;)
                statement = statement->next;
        for (const struct remark *remark = item->remarks; remark; remark = remark->next) {
            struct cgram_comment comment = comment_on(statement);

            comment.line = line_among_all_rows(item, remark->above);
            comment.apart = statement && item != statement;
            comment.text = remark->text;
            if (strchr(remark->text, '/'))
                visit(context, &comment);
        }
    }
}

static struct item *find_statement(const struct cgram_document *document, const char *keyword,
                                   const char *name)
{
    size_t language;

    for (enum cgram_kind kind = CGRAM_GLYPH; kind <= CGRAM_SCREEN; kind++)
        if (strcmp(keyword, item_kind_name((enum item_kind)kind)) == 0)
            return names_find(document, kind, span_of(name));
    for (enum setting setting = 0; setting < SETTINGS; setting++)
        if (strcmp(keyword, setting_keyword(setting)) == 0)
            return document->settings[setting];
    if (strcmp(keyword, "language") == 0 &&
        cgram_document_find_language(document, name, &language, NULL) && language > 0)
        return &document->languages[language - 1]->item;
    return NULL;
}

static bool is_only_comment(const char *text)
{
    struct scanner scanner = scanner_start(text, NULL, NULL);

    return !scanner_next_line(&scanner) && strchr(text, '/') && !strchr(text, '\r');
}

static bool add_remark(struct item *item, unsigned line, const char *text,
                       struct cgram_report *report)
{
    struct remark **at = &item->remarks;

    while (*at && (*at)->above < line)
        at = &(*at)->next;

    /* The comment replaces the blank line above a new item, since it has its own blank lines. */
    struct remark *next = *at, *replaced = next && next->above == line ? next : NULL;

    if (replaced && strchr(replaced->text, '/'))
        return cgram_error(report, CGRAM_NOWHERE, "that line has a comment already; join the two");
    if (!remark_add(at, line, span_of(text)))
        return cgram_out_of_memory(report);
    (*at)->next = replaced ? replaced->next : next;
    free(replaced);
    return true;
}

bool cgram_document_add_comment(struct cgram_document *document,
                                const struct cgram_comment *comment, struct cgram_report *report)
{
    const char *name = comment->name ? comment->name : "";
    struct item *item = comment->keyword ? find_statement(document, comment->keyword, name) : NULL;
    bool apart = comment->apart || !item;

    if (comment->keyword && !item)
        return cgram_error(report, CGRAM_NOWHERE, "there is no \"%.20s%s%.60s\" for this comment",
                           comment->keyword, *name ? " " : "", name);
    if (!is_only_comment(comment->text))
        return cgram_error(report, CGRAM_NOWHERE,
                           "each line of a comment must start with //, or be blank");
    if (apart)
        item = item_insert(document, item ? item->previous : document->last, ITEM_COMMENT,
                           span_of(""), report);
    return item && add_remark(item, apart ? 0 : comment->line, comment->text, report);
}
