#include "set.h"

#include <stdlib.h>
#include <string.h>

uint32_t cgram_hash(const void *bytes, size_t size)
{
    uint32_t hash = 2166136261U;

    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 16777619U;
    return hash;
}

const void *cgram_set_at(const struct cgram_set *set, size_t number)
{
    return cgram_buffer_text(&set->bytes) + set->members[number].offset;
}

/* Quicker than cgram_hash(), and free to change: nothing that is written depends on it. */
static uint32_t bucket_hash(const uint8_t *bytes, size_t size)
{
    const uint64_t golden_ratio = 0x9e3779b97f4a7c15;
    uint64_t hash = size, word;

    for (; size >= sizeof word; bytes += sizeof word, size -= sizeof word) {
        memcpy(&word, bytes, sizeof word);
        hash = (hash ^ word) * golden_ratio;
        hash ^= hash >> 32;
    }
    for (word = 0; size > 0; size--)
        word = word << 8 | bytes[size - 1];
    return (uint32_t)((hash ^ word) * golden_ratio >> 32);
}

/* The bucket that holds these bytes, or else the empty one where they belong. */
static size_t *find_bucket(const struct cgram_set *set, const void *bytes, size_t size,
                           uint32_t hash)
{
    for (size_t at = hash;; at++) {
        size_t *bucket = &set->buckets[at & (set->bucket_count - 1)];
        const struct cgram_set_member *member = *bucket ? &set->members[*bucket - 1] : NULL;

        if (!member || (member->hash == hash && member->size == size &&
                        memcmp(cgram_set_at(set, *bucket - 1), bytes, size) == 0))
            return bucket;
    }
}

bool cgram_set_has(const struct cgram_set *set, const void *bytes, size_t size)
{
    return set->bucket_count > 0 && *find_bucket(set, bytes, size, bucket_hash(bytes, size));
}

static bool make_room(struct cgram_set *set)
{
    struct cgram_set_member *members =
        cgram_array_grow(set->members, set->count, &set->capacity, sizeof *members);
    if (!members)
        return false;
    set->members = members;
    if (2 * set->count < set->bucket_count)
        return true;

    size_t bucket_count = set->bucket_count ? 4 * set->bucket_count : 256;
    size_t *buckets = calloc(bucket_count, sizeof *buckets);
    if (!buckets)
        return false;
    free(set->buckets);
    set->buckets = buckets;
    set->bucket_count = bucket_count;
    for (size_t i = 0; i < set->count; i++)
        *find_bucket(set, cgram_set_at(set, i), members[i].size, members[i].hash) = i + 1;
    return true;
}

bool cgram_set_add(struct cgram_set *set, const void *bytes, size_t size, size_t *number)
{
    if (number)
        *number = 0;
    set->failed = set->failed || !make_room(set);
    if (set->failed)
        return true;

    uint32_t hash = bucket_hash(bytes, size);
    size_t *bucket = find_bucket(set, bytes, size, hash);
    bool is_new = !*bucket;
    if (is_new) {
        set->members[set->count] = (struct cgram_set_member){set->bytes.size, size, hash};
        cgram_buffer_append(&set->bytes, bytes, size);
        set->failed = set->bytes.failed;
        if (set->failed)
            return true;
        *bucket = ++set->count;
    }
    if (number)
        *number = *bucket - 1;
    return is_new;
}

void cgram_set_release(struct cgram_set *set)
{
    cgram_buffer_release(&set->bytes);
    free(set->members);
    free(set->buckets);
    *set = (struct cgram_set){0};
}
