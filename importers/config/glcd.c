/* The XML that MikroElektronika's GLCD Font Creator saves. A CHAR's PIXELS are colours, column by
 * column from the top left, and black is lit. */
#include "importers/file_content.h"
#include "importers/formats.h"
#include "importers/source/literal.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define SPACE " \t\n"
#define MAX_WIDTH (CGRAM_MAX_COLUMNS * CGRAM_CELL_WIDTH)
#define MAX_HEIGHT (CGRAM_MAX_ROWS * 8)

struct glcd_font {
    struct import *job;
    struct span name;
    unsigned width, height;
    unsigned used_width; /* without the blank columns between the letters */
    size_t count;
};

/* Returns what follows the element's name, or NULL. */
static const char *next_element(const char *at, const char *name)
{
    size_t size = strlen(name);

    while ((at = strchr(at, '<')) != NULL) {
        if (strncmp(at, "<!--", 4) == 0) {
            while (*at && strncmp(at, "-->", 3) != 0)
                at++;
        } else if (strncasecmp(++at, name, size) == 0 && at[size] && strchr(SPACE "/>", at[size])) {
            return at + size;
        }
    }
    return NULL;
}

/* The span's text is NULL if the element has no such attribute. */
static struct span attribute(const char *at, const char *name)
{
    for (;;) {
        at += strspn(at, SPACE);

        struct span key = {at, strcspn(at, SPACE "=<>")};

        at += key.size + strspn(at + key.size, SPACE "=");
        if (*at != '"' && *at != '\'')
            return (struct span){0};

        struct span value = {at + 1, strcspn(at + 1, *at == '"' ? "\"<" : "'<")};

        if (value.text[value.size] != *at)
            return (struct span){0};
        if (span_among(key, name))
            return value;
        at = value.text + value.size + 1;
    }
}

static bool read_size(struct glcd_font *font, const char *text)
{
    const char *element = next_element(text, "FONTSIZE");
    struct number width, height;

    if (!element || !literal_digits(attribute(element, "width"), 10, &width) ||
        !literal_digits(attribute(element, "height"), 10, &height) || width.value < 1 ||
        width.value > (int64_t)MAX_WIDTH || height.value < 1 || height.value > (int64_t)MAX_HEIGHT)
        return cgram_error(font->job->report, import_place_at(font->job, element ? element : text),
                           "expected a FONTSIZE with a WIDTH of 1 to %d and a HEIGHT of 1 to %d",
                           MAX_WIDTH, MAX_HEIGHT);
    font->width = (unsigned)width.value;
    font->height = (unsigned)height.value;
    return true;
}

/* Checks and measures a character. With a glyph, it also draws it. */
static bool read_pixels(struct glcd_font *font, const char *element, struct cgram_glyph *glyph)
{
    struct span pixels = attribute(element, "pixels");
    unsigned count = 0, x = 0, y = 0, wanted = font->width * font->height;
    struct number colour;

    for (size_t at = 0; at < pixels.size; count++) {
        at += strspn(pixels.text + at, SPACE);

        struct span digits = {pixels.text + at, strspn(pixels.text + at, "0123456789")};

        if (at == pixels.size)
            break;
        if (!literal_digits(digits, 10, &colour))
            return cgram_error(font->job->report, import_place_at(font->job, digits.text),
                               "expected a colour here, such as 0 or 16777215");
        if (colour.value == 0 && x >= font->used_width)
            font->used_width = x + 1;
        if (colour.value == 0 && glyph)
            cgram_glyph_set_dot(glyph, 0, x, y, true);
        y = y + 1 < font->height ? y + 1 : 0;
        x += y == 0;
        at += digits.size + strspn(digits.text + digits.size, SPACE);
        at += pixels.text[at] == ',';
    }
    return count == wanted || cgram_error(font->job->report, import_place_at(font->job, element),
                                          "this CHAR has %u PIXELS, but a size of %ux%u needs %u",
                                          count, font->width, font->height, wanted);
}

static bool add_character(struct glcd_font *font, const char *element)
{
    struct import *job = font->job;
    unsigned height = cgram_cell_height(import_cell(job));
    unsigned columns = (font->used_width + CGRAM_CELL_WIDTH - 1) / CGRAM_CELL_WIDTH;
    unsigned rows = (font->height + height - 1) / height;
    struct number code = {0};
    char name[CGRAM_MAX_NAME_BYTES + 32];
    const uint8_t none[1] = {0};
    int size = snprintf(name, CGRAM_MAX_NAME_BYTES, "%.*s",
                        (int)(font->name.size < 200 ? font->name.size : 200), font->name.text);

    if (literal_digits(attribute(element, "code"), 10, &code) && font->count > 1)
        snprintf(name + size, 24, "_%u", (unsigned)code.value);

    struct cgram_glyph *glyph =
        import_add(job, &(struct found_glyph){name, import_place_at(job, element), none, 0,
                                              CGRAM_NO_SLOT, false});

    if (!glyph || !cgram_glyph_resize(glyph, columns, rows, job->report) ||
        !import_make_room(job, columns, rows) || !read_pixels(font, element, glyph))
        return false;
    return code.value < FIRST_UNICODE || columns * rows > 1 ||
           import_set_character(job, glyph, (uint32_t)code.value);
}

static struct span read_name(const char *text)
{
    const char *element = next_element(text, "FONTNAME");

    if (element && *element == '>') {
        struct span name = {element + 1 + strspn(element + 1, SPACE), 0};

        name.size = strcspn(name.text, "<\n");
        if (name.size)
            return name;
    }
    return (struct span){"char", 4};
}

static bool read_glcd(struct import *job)
{
    struct glcd_font font = {.job = job, .used_width = 1};

    if (!import_decode(job))
        return false;

    const char *text = cgram_buffer_text(&job->text);

    font.name = read_name(text);
    if (!read_size(&font, text))
        return false;
    for (const char *at = text; (at = next_element(at, "CHAR")) != NULL; font.count++)
        if (!read_pixels(&font, at, NULL))
            return false;
    if (font.height > cgram_cell_height(CGRAM_CELL_5X8) && font.height <= CGRAM_MAX_CELL_HEIGHT &&
        font.used_width <= CGRAM_CELL_WIDTH && !import_use_tall_cell(job))
        return false;
    if (font.used_width > CGRAM_CELL_WIDTH || font.height > cgram_cell_height(import_cell(job)))
        cgram_warning(job->report, import_place(job, 0, 0),
                      "characters of %ux%u dots do not fit one cell, so each is a sprite",
                      font.used_width, font.height);
    for (const char *at = text; (at = next_element(at, "CHAR")) != NULL;)
        if (!add_character(&font, at))
            return false;
    return true;
}

/* Recognised by its bytes, because a file of escapes for /dev/lcd also ends in ".lcd". */
static bool recognise(const struct import *job)
{
    struct import rest = *job;

    if (!import_starts_with(job, "<"))
        return false;
    for (; rest.size && job->size - rest.size < 4096; rest.bytes++, rest.size--)
        if (*rest.bytes == '<' && import_starts_with(&rest, "<FONTSIZE"))
            return true;
    return false;
}

const struct importer glcd_importer = {
    .info = {"glcd", "The .lcd file of GLCD Font Creator", ""},
    .binary = true,
    .recognise = recognise,
    .read = read_glcd,
};
