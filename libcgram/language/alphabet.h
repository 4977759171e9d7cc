/* The characters that an "alphabet" line names. */
#ifndef CGRAM_ALPHABET_H
#define CGRAM_ALPHABET_H

#include <cgram/report.h>

struct alphabet_letter {
    uint32_t character;
    bool quoted; /* the user typed it, and so is warned if it cannot be drawn */
};

/* Start with {0}. The letters are in rising order, each once. */
struct alphabet {
    struct alphabet_letter *letters;
    size_t count, capacity;
};

/* Adds the letters of the text that follows the keyword. A NULL alphabet only checks the text. */
bool alphabet_read(struct alphabet *alphabet, const char *text, struct cgram_place place,
                   struct cgram_report *report);
/* These two are false when memory runs out. The text must be valid UTF-8, and is composed. */
bool alphabet_add(struct alphabet *alphabet, uint32_t character, bool quoted);
bool alphabet_add_text(struct alphabet *alphabet, const char *text, size_t size, bool quoted);
/* NULL if it is not there. */
const struct alphabet_letter *alphabet_find(const struct alphabet *alphabet, uint32_t character);
void alphabet_release(struct alphabet *alphabet);

#endif
