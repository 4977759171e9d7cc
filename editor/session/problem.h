/* One problem of the document, and the remedies that the editor offers for it. */
#ifndef EDITOR_PROBLEM_H
#define EDITOR_PROBLEM_H

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#define PROBLEM_NOWHERE SIZE_MAX
#define MAX_REMEDIES 3

enum remedy_kind {
    REMEDY_CROP,
    REMEDY_MAKE_LIST,
    REMEDY_ERASE,
    REMEDY_REPLACE,     /* `words` are pairs: a token, and the one to write in its place */
    REMEDY_DRAW_NAME,   /* of words[0] */
    REMEDY_DRAW_LETTER, /* words[0] */
    REMEDY_ROM,         /* words[0] */
    REMEDY_SMALL_CELLS,
    REMEDY_STEPS, /* the field `item` gets `number` */
    REMEDY_UNPIN, /* the glyph `item` */
    REMEDY_FORGET_CHARACTER,
    /* These two are not changes to the document, so session_apply_remedy() leaves them to its
     * caller. */
    REMEDY_OPEN_LANGUAGE,
    REMEDY_EXTEND_LANGUAGE,
};

struct remedy {
    enum remedy_kind kind;
    char *label;
    GStrv words;
    size_t item;
    unsigned number;
};

struct problem {
    bool is_error;
    char *place, *text;
    size_t language;
    size_t screen, field, glyph; /* at most one is other than PROBLEM_NOWHERE */
    int column, row;             /* the row is also a choice's */
    struct remedy remedies[MAX_REMEDIES];
    unsigned remedy_count;
};

#endif
