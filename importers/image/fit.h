/* Scales a picture of any size to the dots of a given number of cells, for --fit. */
#ifndef CGRAM_IMPORT_FIT_H
#define CGRAM_IMPORT_FIT_H

#include "importers/image/grid_finders.h"

/* `fitted` gets a pixel for each dot, dark on light. The caller frees its tones. */
bool picture_fit(const struct picture *picture, struct import *job, struct grid_options given,
                 struct picture *fitted, struct grid *grid);

#endif
