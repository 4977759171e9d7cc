/* Carries out the remedy that the user has chosen. */
#ifndef EDITOR_APPLY_REMEDY_H
#define EDITOR_APPLY_REMEDY_H

#include "problem.h"
#include "state.h"

void session_apply_remedy(struct session *session, const struct problem *problem,
                          const struct remedy *remedy);

#endif
