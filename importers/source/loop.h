/* How often a loop runs, where its first line says so. */
#ifndef CGRAM_IMPORT_LOOP_H
#define CGRAM_IMPORT_LOOP_H

#include "importers/source/program.h"

struct loop {
    struct span counter; /* or empty */
    int64_t first;
    int64_t count; /* 0 if it is not known */
    size_t body;
};

bool is_loop(const struct tokens *tokens, size_t word);
struct loop loop_read(const struct program *program, size_t word);

#endif
