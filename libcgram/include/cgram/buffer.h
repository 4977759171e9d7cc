/* A growing byte buffer. All output is built in one, so that nothing half-made reaches a file. */
#ifndef CGRAM_BUFFER_H
#define CGRAM_BUFFER_H

#include <cgram/base.h>

CGRAM_BEGIN_API

/* Start with {0}, and end with cgram_buffer_release(). A zero byte follows the data. After a failed
 * allocation `failed` stays set and appending does nothing, so one check at the end is enough. */
struct cgram_buffer {
    char *data;
    size_t size;
    size_t capacity;
    bool failed;
};

void cgram_buffer_append(struct cgram_buffer *buffer, const void *bytes, size_t size);
void cgram_buffer_putc(struct cgram_buffer *buffer, char byte);
void cgram_buffer_puts(struct cgram_buffer *buffer, const char *text);
void cgram_buffer_printf(struct cgram_buffer *buffer, const char *format, ...) CGRAM_PRINTF(2, 3);
/* The data as a string: "" while the buffer is empty. It lives until the buffer changes. */
const char *cgram_buffer_text(const struct cgram_buffer *buffer);
/* Keeps at most the first `size` bytes, and the memory. */
void cgram_buffer_truncate(struct cgram_buffer *buffer, size_t size);
/* Frees the memory and leaves the buffer as new. */
void cgram_buffer_release(struct cgram_buffer *buffer);

/* Makes room for item number `count` in a malloc'ed array. Returns the array, which may have
 * moved, or NULL when memory runs out, and then `items` is as it was. */
void *cgram_array_grow(void *items, size_t count, size_t *capacity, size_t item_size);

CGRAM_END_API
#endif
