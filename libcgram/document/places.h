/* Where a row's text or a setting's value starts in the file, for the planner's errors. */
#ifndef CGRAM_PLACES_H
#define CGRAM_PLACES_H

#include <cgram/document.h>

struct cgram_place document_row_place(const struct cgram_document *document,
                                      const struct cgram_screen *screen, unsigned row);
struct cgram_place document_marker_place(const struct cgram_document *document,
                                         const struct cgram_screen *screen);
struct cgram_place document_choice_place(const struct cgram_document *document, size_t index,
                                         size_t choice);
struct cgram_place document_cell_place(const struct cgram_document *document);
struct cgram_place document_alphabet_place(const struct cgram_document *document);

#endif
