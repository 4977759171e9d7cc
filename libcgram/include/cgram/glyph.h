/* A glyph: one cell or several (a sprite), with one picture or several (an animation).
 * In this header a frame is one picture of an animation, and not a cgram_frame. */
#ifndef CGRAM_GLYPH_H
#define CGRAM_GLYPH_H

#include <cgram/bitmap.h>
#include <cgram/report.h>

CGRAM_BEGIN_API

#define CGRAM_NO_SLOT (-1)
#define CGRAM_DEFAULT_FRAME_MS 250
#define CGRAM_MAX_FRAME_MS 60000

/* Owned by its document. Frames, cells and dots count from 0. Reading one that is out of range
 * gives a blank, and setting it does nothing. */
struct cgram_glyph;

/* It lives until the glyph is renamed or removed. */
const char *cgram_glyph_name(const struct cgram_glyph *glyph);
enum cgram_cell cgram_glyph_cell(const struct cgram_glyph *glyph);

/* The character that the glyph stands for in text, or 0. */
uint32_t cgram_glyph_character(const struct cgram_glyph *glyph);
void cgram_glyph_set_character(struct cgram_glyph *glyph, uint32_t character);

/* The slot that the glyph is pinned to, or CGRAM_NO_SLOT. A sprite's cells take that slot and the
 * next ones, in reading order. */
int cgram_glyph_slot(const struct cgram_glyph *glyph);
void cgram_glyph_set_slot(struct cgram_glyph *glyph, int slot);

/* The size in cells. Resizing keeps the top left. More than 40 by 4 is an error. */
unsigned cgram_glyph_columns(const struct cgram_glyph *glyph);
unsigned cgram_glyph_rows(const struct cgram_glyph *glyph);
bool cgram_glyph_resize(struct cgram_glyph *glyph, unsigned columns, unsigned rows,
                        struct cgram_report *report);

unsigned cgram_glyph_frames(const struct cgram_glyph *glyph);
/* Puts a copy of the frame after it. More than CGRAM_MAX_FRAMES is an error. */
bool cgram_glyph_repeat_frame(struct cgram_glyph *glyph, unsigned frame,
                              struct cgram_report *report);
/* Does nothing if the glyph has only one frame. */
void cgram_glyph_remove_frame(struct cgram_glyph *glyph, unsigned frame);
/* In milliseconds, kept within 1 and CGRAM_MAX_FRAME_MS. */
unsigned cgram_glyph_duration(const struct cgram_glyph *glyph, unsigned frame);
void cgram_glyph_set_duration(struct cgram_glyph *glyph, unsigned frame, unsigned ms);
/* The frame that shows at a time, looping from 0. `ends_ms`, unless NULL, gets when it ends. */
unsigned cgram_glyph_frame_at(const struct cgram_glyph *glyph, uint64_t ms, uint64_t *ends_ms);

struct cgram_bitmap cgram_glyph_bitmap(const struct cgram_glyph *glyph, unsigned frame,
                                       unsigned column, unsigned row);
void cgram_glyph_set_bitmap(struct cgram_glyph *glyph, unsigned frame, unsigned column,
                            unsigned row, const struct cgram_bitmap *bitmap);

/* Dots count across all the cells, without the gaps between them. */
bool cgram_glyph_dot(const struct cgram_glyph *glyph, unsigned frame, unsigned x, unsigned y);
void cgram_glyph_set_dot(struct cgram_glyph *glyph, unsigned frame, unsigned x, unsigned y,
                         bool lit);

/* Copies the size, frames and dots of `source`, which may be of another document. */
bool cgram_glyph_copy_picture(struct cgram_glyph *glyph, const struct cgram_glyph *source,
                              struct cgram_report *report);

CGRAM_END_API
#endif
