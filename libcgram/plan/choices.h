/* Lays out each row of a choice in the choice's box. */
#ifndef CGRAM_CHOICES_H
#define CGRAM_CHOICES_H

#include "fields.h"

/* Works out the length and the height, where the file gives none. */
void choice_measure(struct cgram_plan *plan, struct planned_field *field);
void choice_lay_out(struct cgram_plan *plan, struct planned_field *field);

#endif
