/* Rows of text as the user typed them: a screen's, a choice's, and a list's marker. */
#ifndef CGRAM_TYPED_ROWS_H
#define CGRAM_TYPED_ROWS_H

#include "items.h"

bool typed_row_set(struct typed_row *row, struct span text, struct cgram_place place,
                   struct cgram_report *report);
/* Adds empty rows above as needed. */
bool typed_rows_set(struct typed_rows *rows, size_t row, struct span text, struct cgram_place place,
                    struct cgram_report *report);
/* "" past the last. */
const char *typed_rows_text(const struct typed_rows *rows, size_t row);
void typed_rows_release(struct typed_rows *rows);
/* Rewrites {old} as {new} in every row of the document, or in none if it fails. */
bool typed_rows_rename(struct cgram_document *document, const char *old, const char *new,
                       struct cgram_report *report);

#endif
