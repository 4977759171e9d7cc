#include "exporters/image/raster.h"

#include <inttypes.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#define MAX_MEGAPIXELS 16
#define BITS_PER_PIXEL 4

bool cgram_raster_init(struct cgram_raster *raster, uint64_t width, uint64_t height,
                       const uint32_t colors[CGRAM_INK_COUNT], struct cgram_report *report)
{
    *raster = (struct cgram_raster){0};
    if (width * height > MAX_MEGAPIXELS * UINT64_C(1000000))
        return cgram_error(report, CGRAM_NOWHERE,
                           "a picture of %" PRIu64 "x%" PRIu64
                           " pixels is over the limit of %d megapixels; choose a smaller scale",
                           width, height, MAX_MEGAPIXELS);
    raster->width = (unsigned)width;
    raster->height = (unsigned)height;
    memcpy(raster->colors, colors, sizeof raster->colors);
    raster->pixels = calloc(raster->height, raster->width);
    return raster->pixels || cgram_out_of_memory(report);
}

void cgram_raster_release(struct cgram_raster *raster)
{
    free(raster->pixels);
    raster->pixels = NULL;
}

struct cgram_rectangle cgram_raster_whole(const struct cgram_raster *raster)
{
    return (struct cgram_rectangle){0, 0, raster->width, raster->height};
}

void cgram_raster_fill(struct cgram_raster *raster, struct cgram_rectangle area, enum cgram_ink ink)
{
    for (size_t y = area.y; y < area.y + area.height; y++)
        memset(raster->pixels + y * raster->width + area.x, (int)ink, area.width);
}

struct brush {
    struct cgram_raster *raster;
    enum cgram_ink ink;
};

static void fill_with_brush(void *context, struct cgram_rectangle area)
{
    const struct brush *brush = context;
    cgram_raster_fill(brush->raster, area, brush->ink);
}

void cgram_raster_paint(struct cgram_raster *raster, const struct cgram_scene *scene)
{
    for (struct brush brush = {raster, CGRAM_INK_BEZEL}; brush.ink < CGRAM_INK_COUNT; brush.ink++)
        cgram_scene_paint(scene, brush.ink, fill_with_brush, &brush);
}

static void append_bytes(png_structp png, png_bytep bytes, size_t size)
{
    cgram_buffer_append(png_get_io_ptr(png), bytes, size);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

/* libpng's own handlers would print. */
static void jump_back(png_structp png, png_const_charp text)
{
    (void)text;
    png_longjmp(png, 1);
}

static void keep_quiet(png_structp png, png_const_charp text)
{
    (void)png;
    (void)text;
}

/* libpng allocates through this, so that tests can make an allocation fail. */
static png_voidp allocate(png_structp png, png_alloc_size_t size)
{
    (void)png;
    return malloc(size);
}

static bool run_guarded(png_structp png, png_infop info,
                        void (*write)(png_structp png, png_infop info, const void *what),
                        const void *what)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    write(png, info, what);
    return true;
}

/* The sizes are checked and the output is memory, so libpng fails only if memory runs out. */
static bool with_libpng(void (*write)(png_structp png, png_infop info, const void *what),
                        const void *what, struct cgram_buffer *out, struct cgram_report *report)
{
    png_structp png = png_create_write_struct_2(PNG_LIBPNG_VER_STRING, NULL, jump_back, keep_quiet,
                                                NULL, allocate, NULL);
    png_infop info = png_create_info_struct(png);
    bool done = false;
    if (info) {
        png_set_write_fn(png, out, append_bytes, flush_nothing);
        done = run_guarded(png, info, write, what);
    }
    png_destroy_write_struct(&png, &info);
    return (done && !out->failed) || cgram_out_of_memory(report);
}

struct crop {
    const struct cgram_raster *raster;
    struct cgram_rectangle part;
};

static void write_file(png_structp png, png_infop info, const void *what)
{
    const struct crop *crop = what;
    const struct cgram_raster *raster = crop->raster;
    struct cgram_rectangle part = crop->part;
    png_color palette[CGRAM_INK_COUNT];
    for (size_t ink = 0; ink < CGRAM_INK_COUNT; ink++) {
        uint32_t color = raster->colors[ink];
        palette[ink] =
            (png_color){(png_byte)(color >> 16), (png_byte)(color >> 8), (png_byte)color};
    }

    png_set_IHDR(png, info, part.width, part.height, BITS_PER_PIXEL, PNG_COLOR_TYPE_PALETTE,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_PLTE(png, info, palette, CGRAM_INK_COUNT);
    if (raster->note) {
        png_text text = {.compression = PNG_ITXT_COMPRESSION_NONE,
                         .key = (png_charp) "cgram",
                         .text = (png_charp)raster->note};
        png_set_text(png, info, &text, 1);
    }
    png_write_info(png, info);
    png_set_packing(png);
    for (size_t y = part.y; y < part.y + part.height; y++)
        png_write_row(png, raster->pixels + y * raster->width + part.x);
    png_write_end(png, NULL);
}

bool cgram_raster_encode(const struct cgram_raster *raster, struct cgram_rectangle part,
                         struct cgram_buffer *out, struct cgram_report *report)
{
    return with_libpng(write_file, &(struct crop){raster, part}, out, report);
}

struct chunk {
    const char *type;
    const void *data;
    size_t size;
};

static void write_chunk(png_structp png, png_infop info, const void *what)
{
    const struct chunk *chunk = what;
    (void)info;
    png_write_chunk(png, (png_const_bytep)chunk->type, chunk->data, chunk->size);
}

bool cgram_png_chunk(const char type[4], const void *data, size_t size, struct cgram_buffer *out,
                     struct cgram_report *report)
{
    return with_libpng(write_chunk, &(struct chunk){type, data, size}, out, report);
}
