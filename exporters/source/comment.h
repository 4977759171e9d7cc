/* Comments in generated code. A user's text in one cannot end the comment or its line. */
#ifndef CGRAM_SOURCE_COMMENT_H
#define CGRAM_SOURCE_COMMENT_H

#include "generator.h"

/* Each writes from where the output stands to the end of the line. `quoted` is the user's, and
 * follows `text` in quotes unless it is NULL. */
void cgram_comment(const struct cgram_generator *generator, const char *text, const char *quoted);
void cgram_comment_dots(const struct cgram_generator *generator, uint8_t row);
/* A line for each row: its value, in hex or binary, and its dots in a comment. */
void cgram_comment_rows(const struct cgram_generator *generator, const struct cgram_bitmap *bitmap,
                        bool binary);
/* The glyph's name, with the frame, the cell and the slot where it has them. */
void cgram_comment_picture(const struct cgram_generator *generator,
                           const struct cgram_picture *picture);
/* What holds a slot, numbered as for cgram_generator_slot(). */
void cgram_comment_slot(const struct cgram_generator *generator, const struct cgram_page *page,
                        unsigned slot);

/* Whole lines: where the file came from; a screen as it was typed; and the mark after the last
 * glyph, at which the importers stop. */
void cgram_comment_banner(const struct cgram_generator *generator);
void cgram_comment_page(const struct cgram_generator *generator, const struct cgram_page *page);
void cgram_comment_end_of_glyphs(const struct cgram_generator *generator);

#endif
