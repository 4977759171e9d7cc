#include "template.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "fixed_names.h"
#include "libcgram/asset.h"

extern const struct cgram_asset cgram_templates[];

const char *cgram_embedded_text(const char *path)
{
    const struct cgram_asset *asset = cgram_templates;

    while (asset->path && strcmp(asset->path, path) != 0)
        asset++;
    assert(asset->path);
    return asset->text;
}

/* Appends the value of the placeholder that starts the text, and returns the length of its name. */
static size_t write_placeholder(const struct cgram_generator *generator, const char *text)
{
    const struct {
        const char *name;
        unsigned value;
    } placeholders[] = {
        {"@columns@", generator->geometry.columns},
        {"@rows@", generator->geometry.rows},
        {"@lines@", generator->lines},
        {"@line_length@", generator->line_length},
        {"@height@", generator->height},
        {"@controllers@", generator->controllers},
        {"@function_set@", cgram_geometry_function_set(generator->geometry, generator->cell)},
        {"@screens@", (unsigned)generator->page_count},
    };

    for (size_t i = 0; i < sizeof placeholders / sizeof placeholders[0]; i++)
        if (strncmp(text, placeholders[i].name, strlen(placeholders[i].name)) == 0) {
            cgram_buffer_printf(generator->out, "%u", placeholders[i].value);
            return strlen(placeholders[i].name);
        }
    assert(false && "a template names an unknown placeholder");
    return 1;
}

void cgram_template_write(const struct cgram_generator *generator, const char *name)
{
    char path[80];

    snprintf(path, sizeof path, "exporters/source/templates/%s.in", name);
    for (const char *text = cgram_embedded_text(path); *text;) {
        size_t plain = strcspn(text, "$@");
        cgram_buffer_append(generator->out, text, plain);
        text += plain;
        if (*text == '$') {
            const char *fixed_name = text + strlen("$_");

            cgram_write_fixed_name(generator, fixed_name, cgram_word_size(fixed_name));
            text = fixed_name + cgram_word_size(fixed_name);
        } else if (*text == '@') {
            text += write_placeholder(generator, text);
        }
    }
}
