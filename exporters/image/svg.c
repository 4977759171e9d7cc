/* The panel as an SVG drawing: a path for each colour. */
#include "exporters/image/formats.h"
#include "exporters/image/scene.h"

#include <inttypes.h>
#include <string.h>

#define REPLACEMENT_CHARACTER 0xfffd

/* XML has no way to write these, not even as a reference. */
static bool banned_in_xml(uint32_t character)
{
    return (character < 0x20 && character != '\t') || character == 0xfffe || character == 0xffff;
}

static void put_text(struct cgram_buffer *out, const char *text)
{
    for (size_t left = strlen(text); left;) {
        uint32_t character = 0;
        size_t size = cgram_utf8_next(text, left, &character);
        if (!size || banned_in_xml(character))
            character = REPLACEMENT_CHARACTER;
        if (character == '<' || character == '>' || character == '&')
            cgram_buffer_printf(out, "&#%" PRIu32 ";", character);
        else
            cgram_buffer_puts(out, cgram_utf8_of(character).text);
        size += !size;
        text += size;
        left -= size;
    }
}

/* What a screen reader says in place of the picture. */
static void put_description(struct cgram_buffer *out, const struct cgram_scene *scene)
{
    cgram_buffer_puts(out, "<title>");
    put_text(out, cgram_page_name(scene->page));
    cgram_buffer_puts(out, "</title>\n<desc>");
    for (unsigned row = 0; row < scene->dots.rows; row++) {
        cgram_buffer_puts(out, row ? "\n" : "");
        put_text(out, cgram_page_text(scene->page, cgram_view_top_row(scene->view) + row));
    }
    cgram_buffer_puts(out, "</desc>\n");
}

static void put_rectangle(void *context, struct cgram_rectangle area)
{
    cgram_buffer_printf(context, "M%u %uh%uv%uh-%uz", area.x, area.y, area.width, area.height,
                        area.width);
}

static bool write_svg(const struct cgram_export *job, struct cgram_buffer *out,
                      struct cgram_report *report)
{
    static const char *const classes[CGRAM_INK_COUNT] = {"bezel", "rim", "glass", "unlit", "lit"};
    struct cgram_scene scene;
    if (!cgram_scene_init(&scene, job, report))
        return false;

    cgram_buffer_printf(out,
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%u\" "
                        "height=\"%u\" viewBox=\"0 0 %u %u\">\n",
                        scene.width, scene.height, scene.width, scene.height);
    put_description(out, &scene);
    for (enum cgram_ink ink = CGRAM_INK_BEZEL; ink < CGRAM_INK_COUNT; ink++) {
        cgram_buffer_printf(out, "<path class=\"%s\" fill=\"#%06" PRIx32 "\" d=\"", classes[ink],
                            scene.colors[ink]);
        cgram_scene_paint(&scene, ink, put_rectangle, out);
        cgram_buffer_puts(out, "\"/>\n");
    }
    cgram_buffer_puts(out, "</svg>\n");
    return !out->failed || cgram_out_of_memory(report);
}

const struct cgram_format cgram_format_svg = {
    .name = "svg",
    .about = "A drawing of the panel that scales to any size",
    .extension = "svg",
    .picture = true,
    .write = write_svg,
};
