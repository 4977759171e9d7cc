/* Characters as the library compares them. */
#ifndef CGRAM_UNICODE_H
#define CGRAM_UNICODE_H

#include <cgram/text.h>

enum {
    UNICODE_MAX_CLUSTER = 32
};

/* Composes the text (NFC). Returns the number of characters: 0 if they are too many or invalid. */
size_t unicode_compose(const char *text, size_t size, uint32_t characters[UNICODE_MAX_CLUSTER]);

/* The bytes of the first letter with its accents. The text must be valid UTF-8. */
size_t unicode_cluster_size(const char *text, size_t size);

/* Whether the character can be seen when it stands alone between spaces. */
bool unicode_visible(uint32_t character);

struct printable {
    char text[12];
};

/* The character itself, or "U+00A0" where that could not be seen: cgram_character_parse() reads
 * either. */
struct printable unicode_printable(uint32_t character);

#endif
