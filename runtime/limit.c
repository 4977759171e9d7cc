/* An update with a limit on its bytes. A whole update runs, but the bytes past the limit are not
 * sent. The view's copy of the glass is then set back to how it was after the last byte sent. */
#include "runtime.h"

struct rt_limit {
    struct rt_glass *glass;
    rt_write *write;
    void *context;
    unsigned bytes_left;
    uint8_t exceeded;
    struct rt_glass at_last_byte;
};

/* In place of memcpy(), which an assignment of structs could call. */
static void rt_copy_glass(struct rt_glass *to, const struct rt_glass *from)
{
    unsigned i;

    for (i = 0; i < sizeof *to; i++)
        ((uint8_t *)to)[i] = ((const uint8_t *)from)[i];
}

static void rt_write_within_limit(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    struct rt_limit *limit = (struct rt_limit *)context;

    if (limit->bytes_left == 0) {
        limit->exceeded = 1;
        return;
    }
    limit->write(limit->context, controller, rs, byte);
    if (--limit->bytes_left == 0)
        rt_copy_glass(&limit->at_last_byte, limit->glass);
}

rt_public uint8_t fw_view_update_some(struct fw_view *view, uint32_t ms, unsigned most_bytes)
{
    struct rt_glass *glass = &view->glass;
#if defined(__SDCC_mcs51)
    static __xdata struct rt_limit limit; /* an 8051's stack is too small for it */
#else
    struct rt_limit limit;
#endif

    limit.glass = glass;
    limit.write = glass->write;
    limit.context = glass->context;
    limit.bytes_left = most_bytes;
    limit.exceeded = 0;
    if (most_bytes == 0)
        rt_copy_glass(&limit.at_last_byte, glass);

    glass->write = rt_write_within_limit;
    glass->context = &limit;
    fw_view_update(view, ms);
    if (limit.exceeded) {
        rt_copy_glass(glass, &limit.at_last_byte);
        view->stale = 1;
    }
    glass->write = limit.write;
    glass->context = limit.context;
    return limit.exceeded;
}
