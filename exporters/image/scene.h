/* One page on its module, as coloured rectangles: what every picture of the panel is made of. */
#ifndef CGRAM_SCENE_H
#define CGRAM_SCENE_H

#include "exporters/export.h"

/* In the order of painting. */
enum cgram_ink {
    CGRAM_INK_BEZEL,
    CGRAM_INK_RIM, /* the bezel's shadow on the glass */
    CGRAM_INK_GLASS,
    CGRAM_INK_UNLIT,
    CGRAM_INK_LIT,
    CGRAM_INK_COUNT,
};

struct cgram_rectangle {
    unsigned x, y, width, height;
};

struct cgram_scene {
    const struct cgram_document *document;
    const struct cgram_page *page;
    struct cgram_view *view;
    struct cgram_dots dots;
    struct cgram_metrics metrics;
    unsigned bezel, rim; /* how thick, in pixels */
    unsigned width, height;
    uint32_t colors[CGRAM_INK_COUNT];
};

/* Sets the dots from the job's state at the job's time. The job must have a state. */
bool cgram_scene_init(struct cgram_scene *scene, const struct cgram_export *job,
                      struct cgram_report *report);
/* Sets the dots as they are at a time. Returns the time of the next change, or CGRAM_NEVER. */
uint64_t cgram_scene_seek(struct cgram_scene *scene, uint64_t ms);
/* Calls `fill` for each rectangle of one ink. */
void cgram_scene_paint(const struct cgram_scene *scene, enum cgram_ink ink,
                       void (*fill)(void *context, struct cgram_rectangle area), void *context);

/* The job's scale, or `usual` if it has none: 0 after an error. */
unsigned cgram_picture_scale(const struct cgram_export *job, unsigned usual,
                             struct cgram_report *report);

#endif
