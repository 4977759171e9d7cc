/* Finds the remedies for a problem: changes that the editor can make itself. */
#ifndef EDITOR_REMEDIES_H
#define EDITOR_REMEDIES_H

#include "problem.h"

#include <cgram/cgram.h>

/* `token` is what was typed at the problem's place, or "". */
void remedies_find(struct problem *problem, const struct cgram_problem *source,
                   const struct cgram_plan *plan, const char *token);
void remedies_offer_file(struct problem *problem, enum remedy_kind kind,
                         const struct cgram_document *document);
/* The letter that a CGRAM_PROBLEM_NO_LETTER is about. */
struct cgram_utf8 problem_letter(const struct cgram_problem *source);

#endif
