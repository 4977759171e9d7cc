#include "importers/image/fit.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* In pixels. Ends are exclusive. */
struct area {
    double left, top, right, bottom;
};

/* The tones of the background and of the drawing at its strongest. */
struct contrast {
    int paper, ink;
};

static uint8_t tone_at(const struct picture *picture, unsigned x, unsigned y)
{
    return picture->tones[(size_t)y * picture->width + x];
}

/* The background is the tone of most of the picture's edge. */
static bool has_light_edge(const struct picture *picture, int middle)
{
    size_t light = 0;

    for (unsigned x = 0; x < picture->width; x++)
        light += (size_t)(tone_at(picture, x, 0) > middle) +
                 (tone_at(picture, x, picture->height - 1) > middle);
    for (unsigned y = 0; y < picture->height; y++)
        light += (size_t)(tone_at(picture, 0, y) > middle) +
                 (tone_at(picture, picture->width - 1, y) > middle);
    return light >= (size_t)picture->width + picture->height;
}

static struct contrast find_contrast(const struct picture *picture, const char *ink)
{
    struct tone_range range = picture_tone_range(picture);
    int darkest = range.darkest, lightest = range.lightest;
    bool one_tone = lightest - darkest < LEAST_CONTRAST;
    bool dark_ink = ink ? strcasecmp(ink, "dark") == 0
                        : one_tone || picture->dark_ink != DARK_INK_UNKNOWN ||
                              has_light_edge(picture, (darkest + lightest) / 2);

    darkest = one_tone ? 0 : darkest;
    lightest = one_tone ? WHITE : lightest;
    return dark_ink ? (struct contrast){lightest, darkest} : (struct contrast){darkest, lightest};
}

/* From 0 for the background to 1. */
static double ink_at(const struct picture *picture, struct contrast contrast, unsigned x,
                     unsigned y)
{
    return (double)(tone_at(picture, x, y) - contrast.paper) / (contrast.ink - contrast.paper);
}

static struct area without_margins(const struct picture *picture, struct contrast contrast)
{
    struct area drawn = {picture->width, picture->height, 0, 0};

    for (unsigned y = 0; y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++) {
            if (ink_at(picture, contrast, x, y) < 0.25)
                continue;
            drawn.left = x < drawn.left ? x : drawn.left;
            drawn.top = y < drawn.top ? y : drawn.top;
            drawn.right = x + 1 > drawn.right ? x + 1 : drawn.right;
            drawn.bottom = y + 1;
        }
    return drawn.right > 0 ? drawn : (struct area){0, 0, picture->width, picture->height};
}

static double overlap(unsigned pixel, double from, double to)
{
    return (pixel + 1 < to ? pixel + 1 : to) - (pixel > from ? pixel : from);
}

/* Beyond the picture there is only background. */
static double mean_ink(const struct picture *picture, struct contrast contrast, struct area dot)
{
    double sum = 0;

    for (unsigned y = dot.top > 0 ? (unsigned)dot.top : 0; y < dot.bottom && y < picture->height;
         y++)
        for (unsigned x = dot.left > 0 ? (unsigned)dot.left : 0;
             x < dot.right && x < picture->width; x++)
            sum += ink_at(picture, contrast, x, y) * overlap(x, dot.left, dot.right) *
                   overlap(y, dot.top, dot.bottom);
    return sum / ((dot.right - dot.left) * (dot.bottom - dot.top));
}

/* A small picture grows only by a whole number, which keeps its lines even. */
static double pixels_to_a_dot(struct area drawn, const struct picture *fitted)
{
    double across = (drawn.right - drawn.left) / fitted->width;
    double down = (drawn.bottom - drawn.top) / fitted->height;
    double scale = across > down ? across : down;

    return scale >= 1 ? scale : 1.0 / (unsigned)(1 / scale + 1e-9);
}

/* Where the first dot starts, for the drawing to be in the middle. Pixels that become whole dots
 * stay whole. */
static double centred(double from, double to, unsigned dots, double scale)
{
    double spare = (dots - (to - from) / scale) / 2;

    return from - (scale > 1 ? spare : (int)(spare + 1e-9)) * scale;
}

static void scale_into(const struct picture *picture, struct contrast contrast,
                       struct picture *fitted)
{
    /* A picture with just the shape of the cells was drawn for them, margins and all. */
    bool same_shape =
        (uint64_t)picture->width * fitted->height == (uint64_t)picture->height * fitted->width;
    struct area drawn = same_shape ? (struct area){0, 0, picture->width, picture->height}
                                   : without_margins(picture, contrast);
    double scale = pixels_to_a_dot(drawn, fitted);
    double left = centred(drawn.left, drawn.right, fitted->width, scale);
    double top = centred(drawn.top, drawn.bottom, fitted->height, scale);

    for (unsigned y = 0; y < fitted->height; y++)
        for (unsigned x = 0; x < fitted->width; x++) {
            struct area dot = {left + x * scale, top + y * scale, left + (x + 1) * scale,
                               top + (y + 1) * scale};

            fitted->tones[y * fitted->width + x] =
                (uint8_t)(WHITE * (1 - mean_ink(picture, contrast, dot)) + 0.25);
        }
}

static struct axis axis_of_dots(unsigned cells, unsigned dots, int gap)
{
    return (struct axis){0.5, 1, dots + (unsigned)(gap > 0 ? gap : 0), cells, dots};
}

static unsigned length_of(struct axis axis)
{
    return (axis.cells - 1) * (unsigned)axis.cell_pitch + axis.dots;
}

bool picture_fit(const struct picture *picture, struct import *job, struct grid_options given,
                 struct picture *fitted, struct grid *grid)
{
    *grid = (struct grid){
        .x = axis_of_dots(given.columns, CGRAM_CELL_WIDTH, given.gap_x),
        .y = axis_of_dots(given.rows, cgram_cell_height(import_cell(job)), given.gap_y),
        .gap_tone = NO_TONE,
    };
    if (!picture_start(fitted, job, length_of(grid->x), length_of(grid->y)))
        return false;
    scale_into(picture, find_contrast(picture, job->options->ink), fitted);
    return true;
}
