/* The comments of a .cgram file, so that another format can keep them. */
#ifndef CGRAM_COMMENT_H
#define CGRAM_COMMENT_H

#include <cgram/document.h>

CGRAM_BEGIN_API

struct cgram_comment {
    /* The statement that it belongs to: "glyph", "panel" and so on, or NULL at the file's end. */
    const char *keyword;
    const char *name; /* of a glyph, field or screen, or a language's tag; otherwise NULL */
    /* The statement's line that it stands above, from 0. A glyph counts with all its rows. */
    unsigned line;
    bool apart; /* a blank line follows it, so it stays if the statement is removed */
    /* Whole lines, each blank or starting with //. They keep the file's bytes, so they may not be
     * UTF-8. */
    const char *text;
};

/* Calls `visit` with each comment, in the file's order. The comment lives only for that call. */
void cgram_document_visit_comments(const struct cgram_document *document,
                                   void (*visit)(void *context,
                                                 const struct cgram_comment *comment),
                                   void *context);

/* Copies the comment into the document. A line can have one comment, besides any number that stand
 * apart. A second one is an error, and so is a statement that does not exist. */
bool cgram_document_add_comment(struct cgram_document *document,
                                const struct cgram_comment *comment, struct cgram_report *report);

CGRAM_END_API
#endif
