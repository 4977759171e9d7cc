/* A document's languages, and the letters that its run-time text may need. */
#ifndef CGRAM_LANGUAGE_H
#define CGRAM_LANGUAGE_H

#include <cgram/document.h>

CGRAM_BEGIN_API

#define CGRAM_MAX_LANGUAGES 255
/* The tag of language 0, the file's own text. */
#define CGRAM_SOURCE_LANGUAGE "source"

/* The strings belong to the document, and live until its languages or its name change. */
struct cgram_translation {
    const char *tag;
    const char *file; /* the .po file as the document names it; NULL for language 0 */
    const char *path; /* the same from the working folder */
    bool capitals;
    struct cgram_place place;
};

/* At least 1. The .po files are not read until a plan needs them. */
size_t cgram_document_language_count(const struct cgram_document *document);
/* All zero past the last. */
struct cgram_translation cgram_document_language(const struct cgram_document *document,
                                                 size_t language);
/* By tag, in any letter case and with "-" for "_". The error lists the tags that there are. */
bool cgram_document_find_language(const struct cgram_document *document, const char *tag,
                                  size_t *language, struct cgram_report *report);
/* Adds a language as the last, or changes the one with that tag. `file` starts at the document's
 * folder. An invalid tag is an error; a missing file is not, until a plan needs it. */
bool cgram_document_set_language(struct cgram_document *document, const char *tag, const char *file,
                                 bool capitals, struct cgram_report *report);
/* Language 0 cannot be removed. */
void cgram_document_remove_language(struct cgram_document *document, size_t language);

/* What follows the keyword, as in: cs pl "€♥". NULL if the file has no alphabet. The text lives
 * until it is set again. */
const char *cgram_document_alphabet(const struct cgram_document *document);
/* NULL removes the line. An unknown alphabet is an error, and nothing changes. */
bool cgram_document_set_alphabet(struct cgram_document *document, const char *alphabet,
                                 struct cgram_report *report);

CGRAM_END_API
#endif
