/* Adds the glyphs to the document. Each array that is left out, or taken in doubt, gets a message.
 */
#ifndef CGRAM_IMPORT_ADD_GLYPHS_H
#define CGRAM_IMPORT_ADD_GLYPHS_H

#include "importers/source/program.h"

bool add_glyphs(const struct program *program);

#endif
