/* Joins the arrays that cgram exports for a sprite or an animation: NAME_c2r1, NAME_f3 or
 * NAME_f3_c2r1, by frame and then in reading order. */
#ifndef CGRAM_IMPORT_JOIN_H
#define CGRAM_IMPORT_JOIN_H

#include "importers/importer.h"

bool join_pieces(struct import *job);

#endif
