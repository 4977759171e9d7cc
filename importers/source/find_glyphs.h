/* Finds the glyphs in source code of any language, and adds them to the document. */
#ifndef CGRAM_IMPORT_FIND_GLYPHS_H
#define CGRAM_IMPORT_FIND_GLYPHS_H

#include "importers/source/token.h"

bool find_glyphs_in_code(struct import *job, enum syntax syntax);
/* For numbers or dots with no program around them. */
bool find_glyphs_in_bare_list(struct import *job);

#endif
