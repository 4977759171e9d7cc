/* PNG of any colour type, depth or interlace, through libpng. */
#include "importers/file_content.h"
#include "importers/formats.h"
#include "importers/image/cut.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#define CHANNELS 4
#define ALPHA 3

struct reading {
    struct import *job;
    size_t at;
    png_structp png;
    png_infop info;
    uint8_t *pixels;
    struct picture picture;
    bool out_of_memory; /* libpng goes on without a text chunk that it had no memory for */
};

static png_voidp allocate(png_structp png, png_alloc_size_t size)
{
    struct reading *reading = png_get_mem_ptr(png);
    void *memory = malloc(size);

    reading->out_of_memory |= !memory;
    return memory;
}

static void release(png_structp png, png_voidp memory)
{
    (void)png;
    free(memory);
}

static void on_error(png_structp png, png_const_charp message)
{
    struct reading *reading = png_get_error_ptr(png);

    if (!reading->out_of_memory)
        cgram_error(reading->job->report, import_place(reading->job, 0, 0),
                    "not a readable PNG image: %s", message);
    png_longjmp(png, 1);
}

static void on_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void supply(png_structp png, png_bytep bytes, size_t size)
{
    struct reading *reading = png_get_io_ptr(png);

    if (size > reading->job->size - reading->at)
        png_error(png, "the file is cut short");
    memcpy(bytes, reading->job->bytes + reading->at, size);
    reading->at += size;
}

static bool read_pixels(struct reading *reading)
{
    png_structp png = reading->png;
    struct picture *picture = &reading->picture;

    png_set_read_fn(png, reading, supply);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    /* Small compressed chunks can swell, and none but the text is of use. */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_const_bytep) "iTXt", 1);
    png_set_chunk_cache_max(png, 8);
    png_read_info(png, reading->info);
    if (!picture_start(picture, reading->job, png_get_image_width(png, reading->info),
                       png_get_image_height(png, reading->info)))
        return false;
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT8_MAX, PNG_FILLER_AFTER);

    int passes = png_set_interlace_handling(png);

    png_read_update_info(png, reading->info);
    reading->pixels = calloc((size_t)picture->width * picture->height, CHANNELS);
    if (!reading->pixels)
        return cgram_out_of_memory(reading->job->report);
    while (passes-- > 0)
        for (size_t y = 0; y < picture->height; y++)
            png_read_row(png, reading->pixels + y * picture->width * CHANNELS, NULL);
    return true;
}

static bool decode(struct reading *reading)
{
    if (setjmp(png_jmpbuf(reading->png)))
        return false;
    return read_pixels(reading);
}

/* What a pixel's tone can be taken from. The first three are also its channels. */
enum {
    RED,
    GREEN,
    BLUE,
    BRIGHTNESS,
    MEASURES
};

static unsigned measure(const uint8_t *pixel, int which)
{
    return which == BRIGHTNESS ? (77U * pixel[RED] + 150U * pixel[GREEN] + 29U * pixel[BLUE]) >> 8
                               : pixel[which];
}

static int contrast_of(const bool used[WHITE + 1])
{
    struct tone_range range = tone_range_of(used);

    return range.lightest - range.darkest;
}

static void make_tones(struct picture *picture, const uint8_t *pixels)
{
    size_t count = (size_t)picture->width * picture->height;
    bool used[MEASURES][WHITE + 1] = {{false}}, has_transparent = false;
    uint8_t *tones = picture->tones;
    int contrast[MEASURES], best = BRIGHTNESS;

    for (const uint8_t *pixel = pixels; pixel < pixels + count * CHANNELS; pixel += CHANNELS) {
        if (pixel[ALPHA] < 128) {
            has_transparent = true;
            continue;
        }
        used[RED][pixel[RED]] = used[GREEN][pixel[GREEN]] = used[BLUE][pixel[BLUE]] = true;
        used[BRIGHTNESS][measure(pixel, BRIGHTNESS)] = true;
    }
    for (int which = 0; which < MEASURES; which++)
        contrast[which] = contrast_of(used[which]);
    /* Red on green may be equally bright. */
    for (int which = 0; which < BRIGHTNESS; which++)
        if (contrast[BRIGHTNESS] < 32 && contrast[which] > contrast[best] + 32)
            best = which;

    /* In a drawing of one colour on a transparent background, every opaque pixel is lit. */
    bool cut_out = has_transparent && contrast[best] < 64;

    for (size_t i = 0; i < count; i++) {
        unsigned alpha = pixels[i * CHANNELS + ALPHA];
        unsigned tone = cut_out ? 0 : measure(pixels + i * CHANNELS, best);

        tones[i] =
            (uint8_t)(alpha == WHITE ? tone : (tone * alpha + WHITE * (WHITE - alpha)) / WHITE);
    }
    picture->dark_ink = cut_out ? DARK_INK_CERTAIN : DARK_INK_UNKNOWN;
}

static const char *find_note(const struct reading *reading)
{
    png_textp texts = NULL;

    for (int i = png_get_text(reading->png, reading->info, &texts, NULL); i-- > 0;)
        if (strcmp(texts[i].key, "cgram") == 0)
            return texts[i].text;
    return NULL;
}

static bool read_png(struct import *job)
{
    struct reading reading = {.job = job};

    reading.png = png_create_read_struct_2(PNG_LIBPNG_VER_STRING, &reading, on_error, on_warning,
                                           &reading, allocate, release);
    reading.info = reading.png ? png_create_info_struct(reading.png) : NULL;

    bool ok = reading.info && decode(&reading);
    uint8_t *pixels = reading.pixels;

    if (reading.out_of_memory || !reading.info) {
        cgram_out_of_memory(job->report);
        ok = false;
    }
    if (ok)
        make_tones(&reading.picture, pixels);
    free(pixels);
    if (ok) {
        reading.picture.note = find_note(&reading);
        ok = picture_cut(&reading.picture, job);
    }
    free(reading.picture.tones);
    png_destroy_read_struct(&reading.png, &reading.info, NULL);
    return ok;
}

static bool recognise(const struct import *job)
{
    return import_has_magic(job, "\x89PNG", 4);
}

const struct importer png_importer = {
    .info = {"png", "A PNG image of a glyph, a sheet or a logo", "png"},
    .kind = CGRAM_IMPORT_PICTURE,
    .binary = true,
    .recognise = recognise,
    .read = read_png,
};
