/* The panel as an animated PNG. Stock libpng writes stills only, so each frame is encoded as one
 * and its pixel chunks are moved into the animation. */
#include "exporters/image/formats.h"
#include "exporters/image/raster.h"

#include <inttypes.h>
#include <png.h>
#include <string.h>

#define MAX_PICTURES 512
#define SIGNATURE_BYTES 8
#define CHUNK_OVERHEAD 12 /* length, type and checksum */

struct film {
    struct cgram_scene scene;
    struct cgram_raster shown, next;
    unsigned pictures;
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

/* Until the animations start over, and scrolling text is back where it began. */
static unsigned count_pictures(struct cgram_scene *scene, struct cgram_report *report)
{
    uint64_t first_lasts = cgram_scene_seek(scene, 0), ms = first_lasts;
    struct cgram_dots first = scene->dots;
    for (unsigned count = 1; count <= MAX_PICTURES; count++) {
        if (ms == CGRAM_NEVER)
            return count;
        uint64_t next = cgram_scene_seek(scene, ms);
        if (next - ms == first_lasts && all_start_over(scene->view, ms) &&
            memcmp(first.cells, scene->dots.cells, sizeof first.cells) == 0)
            return count;
        ms = count < MAX_PICTURES ? next : ms;
    }
    cgram_warning(report, (struct cgram_place){cgram_document_name(scene->document), 0, 0},
                  "the animations do not come round together within %d frames, so the picture "
                  "starts over after %" PRIu64 " ms; give their loops the same length",
                  MAX_PICTURES, ms);
    return MAX_PICTURES;
}

/* One pixel if nothing differs: a frame cannot be empty. */
static struct cgram_box changed_part(const struct cgram_raster *old, const struct cgram_raster *new)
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
        return (struct cgram_box){0, 0, 1, 1};
    return (struct cgram_box){left, top, right - left + 1, bottom - top + 1};
}

static void put_number(struct film *film, uint32_t number, unsigned bytes)
{
    while (bytes--)
        cgram_buffer_putc(&film->chunk, (char)(number >> (8 * bytes)));
}

static bool end_chunk(struct film *film, const char *type)
{
    bool done = film->chunk.failed ? cgram_out_of_memory(film->report)
                                   : cgram_png_chunk(type, film->chunk.data, film->chunk.size,
                                                     film->out, film->report);
    cgram_buffer_truncate(&film->chunk, 0);
    return done;
}

static bool write_animation_control(struct film *film)
{
    put_number(film, film->pictures, 4);
    put_number(film, 0, 4); /* plays for ever */
    return end_chunk(film, "acTL");
}

static bool write_frame_control(struct film *film, struct cgram_box part, uint32_t ms)
{
    const uint32_t numbers[] = {film->sequence++, part.width, part.height, part.x, part.y};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        put_number(film, numbers[i], 4);
    put_number(film, ms, 2);
    put_number(film, 1000, 2);
    put_number(film, 0, 2); /* it replaces what lies under it, and stays */
    return end_chunk(film, "fcTL");
}

/* The first still also gives the file its header, and is what a viewer of plain PNG shows. */
static bool splice_still(struct film *film, bool first, struct cgram_box part, uint32_t ms)
{
    const uint8_t *bytes = (const uint8_t *)film->still.data;
    bool started = false;
    for (size_t at = SIGNATURE_BYTES; at < film->still.size;) {
        const uint8_t *chunk = bytes + at;
        size_t size = png_get_uint_32(chunk);
        if (memcmp(chunk + 4, "IDAT", 4) == 0) {
            if (!started && first) {
                cgram_buffer_append(film->out, bytes, at);
                if (!write_animation_control(film))
                    return false;
            }
            if (!started && !write_frame_control(film, part, ms))
                return false;
            started = true;
            if (!first)
                put_number(film, film->sequence++, 4);
            cgram_buffer_append(&film->chunk, chunk + 8, size);
            if (!end_chunk(film, first ? "IDAT" : "fdAT"))
                return false;
        }
        at += size + CHUNK_OVERHEAD;
    }
    return true;
}

static bool write_frames(struct film *film)
{
    uint64_t ms = 0;
    for (unsigned picture = 0; picture < film->pictures; picture++) {
        uint64_t ends = cgram_scene_seek(&film->scene, ms);
        uint32_t lasts = ends == CGRAM_NEVER ? CGRAM_MAX_FRAME_MS : (uint32_t)(ends - ms);
        cgram_raster_paint(&film->next, &film->scene);
        struct cgram_box part =
            picture ? changed_part(&film->shown, &film->next) : cgram_raster_whole(&film->next);

        cgram_buffer_truncate(&film->still, 0);
        if (!cgram_raster_encode(&film->next, part, &film->still, film->report) ||
            !splice_still(film, picture == 0, part, lasts))
            return false;

        struct cgram_raster spare = film->shown;
        film->shown = film->next;
        film->next = spare;
        ms = ends;
    }
    return end_chunk(film, "IEND");
}

static bool write_apng(const struct cgram_export *job, struct cgram_buffer *out,
                       struct cgram_report *report)
{
    struct film film = {.out = out, .report = report};
    const struct cgram_scene *scene = &film.scene;
    if (job->at_ms > 0)
        return cgram_error(report, CGRAM_NOWHERE,
                           "an animated picture plays from the start; remove --at, or use -f png");
    if (!cgram_scene_init(&film.scene, job, report))
        return false;

    film.pictures = count_pictures(&film.scene, report);
    bool done =
        cgram_raster_init(&film.shown, scene->width, scene->height, scene->colors, report) &&
        cgram_raster_init(&film.next, scene->width, scene->height, scene->colors, report) &&
        write_frames(&film);
    cgram_raster_release(&film.shown);
    cgram_raster_release(&film.next);
    cgram_buffer_release(&film.still);
    cgram_buffer_release(&film.chunk);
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
