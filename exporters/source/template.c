#include "template.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "libcgram/asset.h"
#include "own_names.h"

extern const struct cgram_asset cgram_templates[];

const char *cgram_embedded_text(const char *path)
{
    const struct cgram_asset *asset = cgram_templates;

    while (asset->path && strcmp(asset->path, path) != 0)
        asset++;
    assert(asset->path);
    return asset->text;
}

/* Appends the figure whose name starts the text, and returns the length of that name. */
static size_t write_figure(const struct cgram_source *source, const char *text)
{
    const struct {
        const char *name;
        unsigned value;
    } figures[] = {
        {"@columns@", source->geometry.columns},
        {"@rows@", source->geometry.rows},
        {"@lines@", source->lines},
        {"@line_length@", source->line_length},
        {"@height@", source->height},
        {"@slots@", source->slots},
        {"@function_set@", cgram_geometry_function_set(source->geometry, source->cell)},
        {"@screens@", (unsigned)source->page_count},
    };

    for (size_t i = 0; i < sizeof figures / sizeof figures[0]; i++)
        if (strncmp(text, figures[i].name, strlen(figures[i].name)) == 0) {
            cgram_buffer_printf(source->out, "%u", figures[i].value);
            return strlen(figures[i].name);
        }
    assert(false && "a template names an unknown figure");
    return 1;
}

void cgram_template_write(const struct cgram_source *source, const char *name)
{
    char path[80];

    snprintf(path, sizeof path, "exporters/source/templates/%s.in", name);
    for (const char *text = cgram_embedded_text(path); *text;) {
        size_t plain = strcspn(text, "$@");
        cgram_buffer_append(source->out, text, plain);
        text += plain;
        if (*text == '$') {
            const char *own_name = text + strlen("$_");

            cgram_write_own_name(source, own_name, cgram_word_size(own_name));
            text = own_name + cgram_word_size(own_name);
        } else if (*text == '@') {
            text += write_figure(source, text);
        }
    }
}
