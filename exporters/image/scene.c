#include "exporters/image/scene.h"

#define USUAL_SCALE 8
#define MAX_SCALE 256
#define BEZEL_COLOR 0x1d1f23

unsigned cgram_picture_scale(const struct cgram_export *job, unsigned usual,
                             struct cgram_report *report)
{
    if (job->scale > MAX_SCALE) {
        cgram_error(report, CGRAM_NOWHERE, "a scale of %u is over the limit of %d", job->scale,
                    MAX_SCALE);
        return 0;
    }
    return job->scale ? job->scale : usual;
}

static uint32_t half_as_bright(uint32_t color)
{
    return (color >> 1) & 0x7f7f7f;
}

bool cgram_scene_init(struct cgram_scene *scene, const struct cgram_export *job,
                      struct cgram_report *report)
{
    unsigned scale = cgram_picture_scale(job, USUAL_SCALE, report);
    if (!scale)
        return false;

    const struct cgram_page *page = cgram_view_page(job->state);
    const struct cgram_document *document = cgram_plan_document(job->plan);
    const struct cgram_panel *panel = cgram_document_panel(document);
    *scene = (struct cgram_scene){
        .document = document,
        .page = page,
        .view = job->state,
        .metrics = cgram_panel_metrics(panel, cgram_page_frame(page)->cell, scale),
        .bezel = 2 * scale,
        .rim = scale / 4,
        .colors = {[CGRAM_INK_BEZEL] = BEZEL_COLOR,
                   [CGRAM_INK_RIM] = half_as_bright(panel->colors.glass),
                   [CGRAM_INK_GLASS] = panel->colors.glass,
                   [CGRAM_INK_UNLIT] = panel->colors.unlit,
                   [CGRAM_INK_LIT] = panel->colors.lit},
    };
    scene->width = scene->metrics.width + 2 * scene->bezel;
    scene->height = scene->metrics.height + 2 * scene->bezel;
    cgram_scene_seek(scene, job->at_ms);
    return true;
}

uint64_t cgram_scene_seek(struct cgram_scene *scene, uint64_t ms)
{
    struct cgram_frame frame;
    uint64_t next = cgram_view_frame(scene->view, ms, &frame);
    cgram_frame_dots(&frame, cgram_document_rom(scene->document), false, &scene->dots);
    return next;
}

static struct cgram_rectangle inset(const struct cgram_scene *scene, unsigned by)
{
    return (struct cgram_rectangle){by, by, scene->width - 2 * by, scene->height - 2 * by};
}

static void paint_cell(const struct cgram_scene *scene, unsigned column, unsigned row, bool lit,
                       void (*fill)(void *context, struct cgram_rectangle area), void *context)
{
    const struct cgram_metrics *metrics = &scene->metrics;
    unsigned left = scene->bezel + metrics->margin + column * metrics->cell_pitch_x;
    unsigned top = scene->bezel + metrics->margin + row * metrics->cell_pitch_y;

    for (unsigned y = 0; y < cgram_cell_height(scene->dots.cell); y++) {
        unsigned dots = scene->dots.cells[row][column].rows[y];
        for (unsigned x = 0; x < CGRAM_CELL_WIDTH; x++) {
            if (((dots >> (CGRAM_CELL_WIDTH - 1 - x) & 1) != 0) == lit)
                fill(context, (struct cgram_rectangle){left + x * metrics->pitch_x,
                                                       top + y * metrics->pitch_y,
                                                       metrics->dot_width, metrics->dot_height});
        }
    }
}

void cgram_scene_paint(const struct cgram_scene *scene, enum cgram_ink ink,
                       void (*fill)(void *context, struct cgram_rectangle area), void *context)
{
    if (ink == CGRAM_INK_BEZEL) {
        fill(context, inset(scene, 0));
    } else if (ink == CGRAM_INK_RIM) {
        fill(context, inset(scene, scene->bezel - scene->rim));
    } else if (ink == CGRAM_INK_GLASS) {
        fill(context, inset(scene, scene->bezel));
    } else {
        for (unsigned row = 0; row < scene->dots.rows; row++)
            for (unsigned column = 0; column < scene->dots.columns; column++)
                paint_cell(scene, column, row, ink == CGRAM_INK_LIT, fill, context);
    }
}
