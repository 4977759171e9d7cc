/* A set of Unicode characters, with a bit for each. */
#ifndef CGRAM_IMPORT_CHARACTER_SET_H
#define CGRAM_IMPORT_CHARACTER_SET_H

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

#define UNICODE_SIZE 0x110000

/* The caller frees it. NULL if memory runs out. */
static inline uint8_t *character_set_new(void)
{
    return calloc(UNICODE_SIZE / 8, 1);
}

/* False if it was there already. */
static inline bool character_set_add(uint8_t *set, uint32_t character)
{
    bool is_new = !(set[character / 8] >> character % 8 & 1);

    set[character / 8] |= (uint8_t)(1 << character % 8);
    return is_new;
}

#endif
