/* A rectangle of dots. */
#ifndef EDITOR_AREA_H
#define EDITOR_AREA_H

#include <stdbool.h>

struct area {
    int x, y, width, height;
};

bool area_is_empty(struct area area);
bool area_contains(struct area area, int x, int y);
/* The area that has these two dots as opposite corners. */
struct area area_between(int x, int y, int other_x, int other_y);
/* All zeros if they do not overlap. */
struct area area_overlap(struct area one, struct area other);

#endif
