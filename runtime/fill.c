#include "runtime.h"

rt_private void rt_fill(rt_symbol *cell, uint8_t count, rt_symbol symbol)
{
    while (count-- > 0)
        *cell++ = symbol;
}
