/* The panel as an animated PNG. Stock libpng writes stills only, so each frame is encoded as one
 * and its pixel chunks are moved into the animation. */
#include "exporters/image/formats.h"
#include "exporters/image/raster.h"

#include <inttypes.h>
#include <png.h>
#include <string.h>

#define MAX_FRAMES 512
#define SIGNATURE_BYTES 8
#define CHUNK_OVERHEAD 12 /* length, type and checksum */

struct apng {
    struct cgram_scene scene;
    struct cgram_raster shown, next;
    unsigned frame_count;
    uint32_t sequence; /* numbers the fcTL and fdAT chunks together */
    struct cgram_buffer still, chunk;
    struct cgram_buffer *out;
    struct cgram_report *report;
};

static bool starts_over(const struct cgram_glyph *glyph, uint64_t ms)
{
    uint64_t ends;
    return cgram_glyph_frame_at(glyph, ms, &ends) == 0 &&
           ends - ms == cgram_glyph_duration(glyph, 0);
}

static bool all_start_over(const struct cgram_view *view, uint64_t ms)
{
    for (unsigned bank = 0; bank < CGRAM_MAX_CONTROLLERS; bank++) {
        for (unsigned slot = 0; slot < CGRAM_MAX_SLOTS; slot++) {
            const struct cgram_slot_use *use = cgram_view_slot(view, bank, slot);
            if (use && use->animated && !use->idle && !starts_over(use->glyph, ms))
                return false;
        }
    }
    return true;
}

/* Counts until the animations start over, and scrolling text is back where it began. */
static unsigned count_frames(struct cgram_scene *scene, struct cgram_report *report)
{
    uint64_t first_lasts = cgram_scene_seek(scene, 0), ms = first_lasts;
    struct cgram_dots first = scene->dots;
    for (unsigned count = 1; count <= MAX_FRAMES; count++) {
        if (ms == CGRAM_NEVER)
            return count;
        uint64_t next = cgram_scene_seek(scene, ms);
        if (next - ms == first_lasts && all_start_over(scene->view, ms) &&
            memcmp(first.cells, scene->dots.cells, sizeof first.cells) == 0)
            return count;
        ms = count < MAX_FRAMES ? next : ms;
    }
    cgram_warning(report, (struct cgram_place){cgram_document_name(scene->document), 0, 0},
                  "the animations do not come round together within %d frames, so the picture "
                  "starts over after %" PRIu64 " ms; give their loops the same length",
                  MAX_FRAMES, ms);
    return MAX_FRAMES;
}

/* One pixel if nothing differs: a frame cannot be empty. */
static struct cgram_rectangle changed_part(const struct cgram_raster *old,
                                           const struct cgram_raster *new)
{
    unsigned left = new->width, right = 0, top = new->height, bottom = 0;
    for (unsigned y = 0; y < new->height; y++) {
        const uint8_t *before = old->pixels + (size_t)y * new->width;
        const uint8_t *after = new->pixels + (size_t)y *new->width;
        if (memcmp(before, after, new->width) == 0)
            continue;
        top = y < top ? y : top;
        bottom = y;
        for (unsigned x = 0; x < new->width; x++) {
            if (before[x] != after[x]) {
                left = x < left ? x : left;
                right = x > right ? x : right;
            }
        }
    }
    if (top > bottom)
        return (struct cgram_rectangle){0, 0, 1, 1};
    return (struct cgram_rectangle){left, top, right - left + 1, bottom - top + 1};
}

static void put_number(struct apng *apng, uint32_t number, unsigned bytes)
{
    while (bytes--)
        cgram_buffer_putc(&apng->chunk, (char)(number >> (8 * bytes)));
}

static bool end_chunk(struct apng *apng, const char *type)
{
    bool done = apng->chunk.failed ? cgram_out_of_memory(apng->report)
                                   : cgram_png_chunk(type, apng->chunk.data, apng->chunk.size,
                                                     apng->out, apng->report);
    cgram_buffer_truncate(&apng->chunk, 0);
    return done;
}

static bool write_animation_control(struct apng *apng)
{
    put_number(apng, apng->frame_count, 4);
    put_number(apng, 0, 4); /* plays for ever */
    return end_chunk(apng, "acTL");
}

static bool write_frame_control(struct apng *apng, struct cgram_rectangle part, uint32_t ms)
{
    const uint32_t numbers[] = {apng->sequence++, part.width, part.height, part.x, part.y};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        put_number(apng, numbers[i], 4);
    put_number(apng, ms, 2);
    put_number(apng, 1000, 2);
    put_number(apng, 0, 2); /* it replaces what lies under it, and stays */
    return end_chunk(apng, "fcTL");
}

/* The first still also gives the file its header, and is what a viewer of plain PNG shows. */
static bool append_still(struct apng *apng, bool first, struct cgram_rectangle part, uint32_t ms)
{
    const uint8_t *bytes = (const uint8_t *)apng->still.data;
    bool started = false;
    for (size_t at = SIGNATURE_BYTES; at < apng->still.size;) {
        const uint8_t *chunk = bytes + at;
        size_t size = png_get_uint_32(chunk);
        if (memcmp(chunk + 4, "IDAT", 4) == 0) {
            if (!started && first) {
                cgram_buffer_append(apng->out, bytes, at);
                if (!write_animation_control(apng))
                    return false;
            }
            if (!started && !write_frame_control(apng, part, ms))
                return false;
            started = true;
            if (!first)
                put_number(apng, apng->sequence++, 4);
            cgram_buffer_append(&apng->chunk, chunk + 8, size);
            if (!end_chunk(apng, first ? "IDAT" : "fdAT"))
                return false;
        }
        at += size + CHUNK_OVERHEAD;
    }
    return true;
}

static bool write_frames(struct apng *apng)
{
    uint64_t ms = 0;
    for (unsigned frame = 0; frame < apng->frame_count; frame++) {
        uint64_t ends = cgram_scene_seek(&apng->scene, ms);
        uint32_t lasts = ends == CGRAM_NEVER ? CGRAM_MAX_FRAME_MS : (uint32_t)(ends - ms);
        cgram_raster_paint(&apng->next, &apng->scene);
        struct cgram_rectangle part =
            frame ? changed_part(&apng->shown, &apng->next) : cgram_raster_whole(&apng->next);

        cgram_buffer_truncate(&apng->still, 0);
        if (!cgram_raster_encode(&apng->next, part, &apng->still, apng->report) ||
            !append_still(apng, frame == 0, part, lasts))
            return false;

        struct cgram_raster spare = apng->shown;
        apng->shown = apng->next;
        apng->next = spare;
        ms = ends;
    }
    return end_chunk(apng, "IEND");
}

static bool write_apng(const struct cgram_export *job, struct cgram_buffer *out,
                       struct cgram_report *report)
{
    struct apng apng = {.out = out, .report = report};
    const struct cgram_scene *scene = &apng.scene;
    if (job->at_ms > 0)
        return cgram_error(report, CGRAM_NOWHERE,
                           "an animated picture plays from the start; remove --at, or use -f png");
    if (!cgram_scene_init(&apng.scene, job, report))
        return false;

    apng.frame_count = count_frames(&apng.scene, report);
    bool done =
        cgram_raster_init(&apng.shown, scene->width, scene->height, scene->colors, report) &&
        cgram_raster_init(&apng.next, scene->width, scene->height, scene->colors, report) &&
        write_frames(&apng);
    cgram_raster_release(&apng.shown);
    cgram_raster_release(&apng.next);
    cgram_buffer_release(&apng.still);
    cgram_buffer_release(&apng.chunk);
    return done;
}

const struct cgram_format cgram_format_apng = {
    .name = "apng",
    .about = "A picture of the panel that plays its animations",
    .extension = "apng",
    .binary = true,
    .picture = true,
    .write = write_apng,
};
