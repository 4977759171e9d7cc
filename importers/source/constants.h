/* Learns which names stand for one number throughout, and which arrays change as the program runs.
 */
#ifndef CGRAM_IMPORT_CONSTANTS_H
#define CGRAM_IMPORT_CONSTANTS_H

#include "importers/source/program.h"

void constants_learn(struct program *program);

#endif
