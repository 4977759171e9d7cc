/* A set of byte strings, numbered from 0 in the order in which they were first added. */
#ifndef CGRAM_SET_H
#define CGRAM_SET_H

#include <cgram/buffer.h>

struct cgram_set_member {
    size_t offset, size;
    uint32_t hash;
};

/* Start with {0}. As with a buffer, `failed` stays set once memory has run out. */
struct cgram_set {
    struct cgram_buffer bytes;
    struct cgram_set_member *members;
    size_t count, capacity;
    size_t *buckets;     /* a member's number plus one, or 0 */
    size_t bucket_count; /* a power of two */
    bool failed;
};

/* FNV-1a. Names in generated code depend on it, so it must never change. */
uint32_t cgram_hash(const void *bytes, size_t size);

/* False if the set had these bytes already; a failed set takes everything as new. `number`, unless
 * NULL, gets their number. */
bool cgram_set_add(struct cgram_set *set, const void *bytes, size_t size, size_t *number);
bool cgram_set_has(const struct cgram_set *set, const void *bytes, size_t size);
const void *cgram_set_at(const struct cgram_set *set, size_t number);
void cgram_set_release(struct cgram_set *set);

#endif
