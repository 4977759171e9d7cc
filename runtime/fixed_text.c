/* Text that was laid out ahead. A byte n below rt_first_printed skips n + 1 cells. Any other byte
 * is a symbol. If the symbols are too many for one byte, a byte from rt_first_long on holds only a
 * symbol's highest four bits, and its other bytes follow. */
#include "runtime.h"

/* Returns the cell after the last. */
static rt_symbol *rt_draw_bytes(rt_symbol *cell, const uint8_t *at, const uint8_t *end)
{
    for (; at < end; at++) {
        rt_symbol symbol = rt_get(*at);

#if rt_has_long_symbols
        if (symbol >= rt_first_long) {
            uint8_t i;

            symbol = (rt_symbol)(symbol - rt_first_long);
            for (i = 1; i < rt_symbol_bytes; i++)
                symbol = (rt_symbol)(symbol << 8 | rt_get(at[i]));
            at += rt_symbol_bytes - 1;
        }
#endif
        if (symbol < rt_first_printed)
            cell += symbol;
        else
            *cell = symbol;
        cell++;
    }
    return cell;
}

rt_private rt_symbol *rt_draw_fixed_text(rt_symbol *cell, rt_index text, uint8_t language)
{
#if rt_has_languages
    if (text >= rt_message_count)
        language = 0;
    for (;; language = 0) {
        const rt_offset *starts = (const rt_offset *)rt_get_pointer(rt_languages[language].starts);
        const uint8_t *bytes = (const uint8_t *)rt_get_pointer(rt_languages[language].bytes);
        rt_offset start = rt_get(starts[text]), end = rt_get(starts[text + 1]);

        if (start != end)
            return rt_draw_bytes(cell, bytes + start, bytes + end);
    }
#else
    (void)language;
    return rt_draw_bytes(cell, rt_text_bytes + rt_get(rt_text_starts[text]),
                         rt_text_bytes + rt_get(rt_text_starts[text + 1]));
#endif
}
