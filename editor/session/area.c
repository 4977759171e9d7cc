#include "area.h"

#include <glib.h>

bool area_is_empty(struct area area)
{
    return area.width <= 0 || area.height <= 0;
}

bool area_contains(struct area area, int x, int y)
{
    return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

struct area area_between(int x, int y, int other_x, int other_y)
{
    return (struct area){MIN(x, other_x), MIN(y, other_y), ABS(other_x - x) + 1,
                         ABS(other_y - y) + 1};
}

struct area area_overlap(struct area one, struct area other)
{
    struct area both = {.x = MAX(one.x, other.x), .y = MAX(one.y, other.y)};

    both.width = MIN(one.x + one.width, other.x + other.width) - both.x;
    both.height = MIN(one.y + one.height, other.y + other.height) - both.y;
    return area_is_empty(both) ? (struct area){0} : both;
}
