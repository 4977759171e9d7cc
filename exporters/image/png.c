/* The panel as a PNG that looks like the module. */
#include "exporters/image/formats.h"
#include "exporters/image/raster.h"

static bool write_png(const struct cgram_export *job, struct cgram_buffer *out,
                      struct cgram_report *report)
{
    struct cgram_scene scene;
    struct cgram_raster raster;
    if (!cgram_scene_init(&scene, job, report) ||
        !cgram_raster_init(&raster, scene.width, scene.height, scene.colors, report))
        return false;

    cgram_raster_paint(&raster, &scene);
    bool done = cgram_raster_encode(&raster, cgram_raster_whole(&raster), out, report);
    cgram_raster_release(&raster);
    return done;
}

const struct cgram_format cgram_format_png = {
    .name = "png",
    .about = "A picture of the panel",
    .extension = "png",
    .binary = true,
    .picture = true,
    .write = write_png,
};
