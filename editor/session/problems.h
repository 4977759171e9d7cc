/* The document's problems in every language, in the editor's words, with their ways out. */
#ifndef EDITOR_PROBLEMS_H
#define EDITOR_PROBLEMS_H

#include "session.h"

#define PROBLEM_NOWHERE SIZE_MAX
#define MOST_REMEDIES 3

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
    /* These two are not changes to the document, so session_remedy() leaves them to its caller. */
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
    struct remedy remedies[MOST_REMEDIES];
    unsigned remedy_count;
};

struct problem_count {
    unsigned all, errors;
};

/* These two read every language's file. */
struct problem_count session_count_problems(const struct session *session);
/* At most so many, the errors first, for the caller to free. They hold until the next command. */
GPtrArray *session_problems(const struct session *session, unsigned most);

/* Shows the problem's language, and selects its screen and cell, or its glyph. */
void session_go_to_problem(struct session *session, const struct problem *problem);
void session_remedy(struct session *session, const struct problem *problem,
                    const struct remedy *remedy);

#endif
