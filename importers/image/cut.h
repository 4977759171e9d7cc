/* Cuts a picture into cells, and adds them to the document as glyphs or as one sprite. */
#ifndef CGRAM_IMPORT_CUT_H
#define CGRAM_IMPORT_CUT_H

#include "importers/image/picture.h"

bool picture_cut(const struct picture *picture, struct import *job);

#endif
