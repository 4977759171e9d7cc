/* What the tokens ahead of a value say of it. */
#ifndef CGRAM_IMPORT_DECLARATION_H
#define CGRAM_IMPORT_DECLARATION_H

#include "importers/source/program.h"

struct declaration {
    struct span name;
    uint32_t length;
    bool wide_type;
};

struct declaration declaration_read(const struct program *program, size_t at, size_t end);
/* Whether one of the parts of a name such as "relayPins2" is among the words. */
bool name_has_part(struct span name, const char *words);

#endif
