/* From UTF-8 to symbols. */
#include "runtime.h"

/* Takes one character off the text. What is not UTF-8 reads as "?", and so does a character that is
 * too large for rt_character. It never passes a zero byte. */
static rt_character rt_decode(const char **utf8)
{
    uint8_t first = (uint8_t) * *utf8, more;
    rt_character character = first & 0x1fU;

    ++*utf8;
    if (first < 0x80)
        return first;
    /* The first byte has a leading 1 for each byte of the character. */
    for (more = first; more & 0x40; more = (uint8_t)(more << 1)) {
        uint8_t bits = (uint8_t)((uint8_t) * *utf8 - 0x80);

        if (bits >= 0x40)
            return '?';
        character = (rt_character)(character << 6 | bits);
        ++*utf8;
    }
    /* A character has only one valid form, its shortest. */
#if rt_has_wide_characters
    if (first >= 0xf0 && first <= 0xf4 && (character & 0x1f0000UL) != 0)
        return character & 0x1fffffUL;
#endif
    if (first < 0xc2 || first >= 0xf0 || (first == 0xe0 && character < 0x800))
        return '?';
    return character;
}

static rt_symbol rt_symbol_of(rt_character character)
{
    /* Of ASCII the table has only what the ROM lacks, and those stand together. */
    rt_index letter = character < 0x80 ? rt_first_ascii_letter : 0;
    rt_index end = character < 0x80 ? rt_end_of_ascii_letters : rt_letter_count;

    for (; letter < end; letter++)
        if (rt_get(rt_characters[letter]) == character)
            return (rt_symbol)(rt_first_letter + letter);
#if rt_has_wrapping
    if (character == '\n')
        return rt_line_break;
#endif
    if (character < ' ')
        return rt_blank;
    if (character < 0x7f)
        return (rt_symbol)character;
    /* An accent that stands after its letter takes no cell. */
    return character >= 0x300 && character < 0x370 ? 0 : '?';
}

/* Takes one character off the text, and gives the symbol for each of its cells and 0 for the rest.
 */
rt_private void rt_read_letter(const char **utf8, rt_symbol symbols[rt_letter_cells])
{
    rt_character character = rt_decode(utf8);
#if rt_has_spellings
    const struct rt_spelling *spelling;

    for (spelling = rt_spellings; spelling < rt_spellings + rt_spelling_count; spelling++) {
        if (rt_get(spelling->character) == character) {
            symbols[0] = rt_get(spelling->first);
            symbols[1] = rt_get(spelling->second);
            return;
        }
    }
    symbols[1] = 0;
#endif
    symbols[0] = rt_symbol_of(character);
}
