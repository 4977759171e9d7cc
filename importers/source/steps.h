/* The steps of the search for glyphs, in their order. Each has a file of its name. */
#ifndef CGRAM_IMPORT_STEPS_H
#define CGRAM_IMPORT_STEPS_H

#include "importers/source/program.h"

/* Finds what a number with no mark means to this assembler. */
void radix_learn(struct program *program);
void constants_learn(struct program *program);
/* Finds the program's own functions that define a glyph. */
void loaders_learn(struct program *program);

/* Each gathers the arrays of one kind of syntax. */
bool brackets_gather(struct program *program);
bool statements_gather(struct program *program);
bool writes_gather(struct program *program);
bool bare_list_gather(struct program *program);
bool bare_list_recognise(const char *text);

void loads_follow(struct program *program);
void characters_find(struct program *program);

/* In take.c. Adds the glyphs to the document, and tells of the rest. */
bool arrays_take(const struct program *program);
bool pieces_join(struct import *job);

#endif
