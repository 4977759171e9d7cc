/* Reading the tables. On AVR they stay in flash. For another chip, define rt_flash, which marks a
 * table, and rt_read_flash(address), which gives a byte of one, before you include this file. */
#ifndef RT_FLASH_H
#define RT_FLASH_H

#if defined(__AVR__) && !defined(rt_read_flash)
#include <avr/pgmspace.h>
#define rt_read_flash(address) pgm_read_byte(address)
#define rt_word(number, n) pgm_read_word((const uint8_t *)&(number) + (n))
#ifndef rt_flash
#define rt_flash PROGMEM
#endif
#endif

#ifndef rt_flash
#define rt_flash
#endif

/* rt_get() takes a number in a table. Where it goes through rt_read_flash(), the lowest byte comes
 * first, and a number that the compiler knows already is not read at all. */
#ifndef rt_read_flash
#define rt_get(number) (number)
#else
#define rt_byte(number, n) ((uint8_t)rt_read_flash((const uint8_t *)&(number) + (n)))
#ifndef rt_word
#define rt_word(number, n)                                                                         \
    ((uint16_t)(rt_byte(number, n) | (unsigned)rt_byte(number, (n) + 1) << 8))
#endif
#define rt_read(number)                                                                            \
    (sizeof(number) == 1   ? rt_byte(number, 0)                                                    \
     : sizeof(number) == 2 ? rt_word(number, 0)                                                    \
                           : rt_word(number, 0) | (uint32_t)rt_word(number, 2) << 16)
#if defined(__GNUC__)
#define rt_get(number)                                                                             \
    (__builtin_constant_p(number) ? (number) : (__typeof__(number))rt_read(number))
#else
#define rt_get(number) rt_read(number)
#endif
#endif

#if rt_has_languages
#if !defined(rt_read_flash)
#define rt_get_pointer(pointer) (pointer)
#elif defined(__AVR__)
#define rt_get_pointer(pointer) rt_word(pointer, 0)
#else
#define rt_get_pointer(pointer) rt_read_pointer((const uint8_t *)&(pointer))
static const void *rt_read_pointer(const uint8_t *bytes)
{
    const void *pointer;
    unsigned i;

    for (i = 0; i < sizeof pointer; i++)
        ((uint8_t *)&pointer)[i] = rt_get(bytes[i]);
    return pointer;
}
#endif

#endif
#if rt_has_constant_tables
/* If a table has one entry, the index is a constant 0. The compiler then knows every number in it,
 * and the table takes no flash. */
#define rt_entry(table, index) (&(table)[sizeof(table) > sizeof *(table) ? (index) : 0])
#else
#define rt_entry(table, index) (&(table)[index])
#endif

#endif
