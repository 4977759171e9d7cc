/* A picture of a few colours, and writing it as a PNG file with libpng. */
#ifndef CGRAM_RASTER_H
#define CGRAM_RASTER_H

#include "exporters/image/scene.h"

struct cgram_raster {
    unsigned width, height;
    uint8_t *pixels; /* an ink each, row after row */
    uint32_t colors[CGRAM_INK_COUNT];
    const char *note; /* UTF-8 for the file to carry under the keyword "cgram", or NULL */
};

/* Refuses a picture too large for the importers to read. */
bool cgram_raster_init(struct cgram_raster *raster, uint64_t width, uint64_t height,
                       const uint32_t colors[CGRAM_INK_COUNT], struct cgram_report *report);
void cgram_raster_release(struct cgram_raster *raster);

struct cgram_rectangle cgram_raster_whole(const struct cgram_raster *raster);
/* The area lies within the raster, and the scene is of its size. */
void cgram_raster_fill(struct cgram_raster *raster, struct cgram_rectangle area,
                       enum cgram_ink ink);
void cgram_raster_paint(struct cgram_raster *raster, const struct cgram_scene *scene);

/* Appends a PNG file of that part of the raster. */
bool cgram_raster_encode(const struct cgram_raster *raster, struct cgram_rectangle part,
                         struct cgram_buffer *out, struct cgram_report *report);
/* Appends one PNG chunk, with its length and checksum. */
bool cgram_png_chunk(const char type[4], const void *data, size_t size, struct cgram_buffer *out,
                     struct cgram_report *report);

#endif
