/* Decoding text files in their usual encodings, and UTF-8. */
#ifndef CGRAM_TEXT_H
#define CGRAM_TEXT_H

#include <cgram/buffer.h>
#include <cgram/report.h>

CGRAM_BEGIN_API

/* Appends the bytes as valid UTF-8 with "\n" line ends and no zero byte. Takes UTF-8 and UTF-16
 * with or without a byte order mark, and CRLF or CR. A line that is not UTF-8 is read as
 * Windows-1252, with a warning unless a comment sign stands before the first such byte. Refuses
 * binary data, a merge conflict, and more than CGRAM_MAX_TEXT_BYTES. */
bool cgram_text_decode(const void *bytes, size_t size, const char *name, struct cgram_buffer *text,
                       struct cgram_report *report);

/* False, after an error, if the text has the markers of a merge conflict. cgram_text_decode()
 * calls it. */
bool cgram_text_check_conflict(const char *text, size_t size, const char *name,
                               struct cgram_report *report);

/* Reads one character and returns its length in bytes: 0 if the text is empty or not UTF-8. */
size_t cgram_utf8_next(const char *text, size_t size, uint32_t *character);

/* A character as a string. It is returned by value, so there is nothing to free. */
struct cgram_utf8 {
    char text[5];
};

struct cgram_utf8 cgram_utf8_of(uint32_t character);

/* Reads one character, typed composed or decomposed, or spelled "U+00B0". False if the text is
 * anything else. */
bool cgram_character_parse(const char *text, size_t size, uint32_t *character);

CGRAM_END_API
#endif
