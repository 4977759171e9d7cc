#include "runtime.h"

/* How far to the right something starts that leaves some of its cells spare. */
rt_private uint8_t rt_indent(uint8_t spare_cells, uint8_t align)
{
    return (uint8_t)((uint8_t)(spare_cells * align) / 2);
}
