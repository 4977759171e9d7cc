/* The document's problems in every language, in the editor's words, with their remedies. */
#ifndef EDITOR_PROBLEMS_H
#define EDITOR_PROBLEMS_H

#include "problem.h"
#include "state.h"

struct problem_count {
    unsigned all, errors;
};

/* These two read every language's file. */
struct problem_count session_count_problems(const struct session *session);
/* At most `most` problems, the errors first, for the caller to free. They are valid until the next
 * command. */
GPtrArray *session_problems(const struct session *session, unsigned most);

/* Shows the problem's language, and selects its screen and cell, or its glyph. */
void session_go_to_problem(struct session *session, const struct problem *problem);

#endif
