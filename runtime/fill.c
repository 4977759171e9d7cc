/* In place of memset(). */
#include "runtime.h"

#if rt_has_view
rt_private void rt_zero(void *start, const void *end)
{
    uint8_t *byte;

    for (byte = (uint8_t *)start; byte != end; byte++)
        *byte = 0;
}

#endif
rt_private void rt_fill(rt_symbol *cell, uint8_t count, rt_symbol symbol)
{
    while (count-- > 0)
        *cell++ = symbol;
}
