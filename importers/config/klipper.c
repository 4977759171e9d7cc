/* Klipper's [display_glyph NAME] sections, with their hd44780_data and hd44780_slot. */
#include "importers/file_content.h"
#include "importers/formats.h"
#include "importers/source/literal.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define SECTION "[display_glyph"

struct section {
    char name[CGRAM_MAX_NAME_BYTES + 1];
    struct cgram_place place; /* its line is 0 outside a glyph's section */
    uint8_t rows[8];
    size_t row_count;
    int slot;
    bool has_data, in_data;
};

static struct span trimmed(const char *at, const char *end)
{
    while (at < end && isblank((uint8_t)*at))
        at++;
    while (end > at && isblank((uint8_t)end[-1]))
        end--;
    return (struct span){at, (size_t)(end - at)};
}

static bool is_glyph_section(const char *line)
{
    return strncasecmp(line, SECTION, strlen(SECTION)) == 0 &&
           isblank((uint8_t)line[strlen(SECTION)]);
}

static bool end_section(struct import *job, const struct section *section)
{
    if (!section->place.line)
        return true;
    if (!section->has_data) {
        import_report_loss(job, CGRAM_NOTE, section->place,
                           "left out \"%s\": it has no hd44780_data", section->name);
        return true;
    }
    if (section->row_count < 7)
        return cgram_error(job->report, section->place,
                           "\"%s\" has %zu rows of hd44780_data, not 8", section->name,
                           section->row_count);
    return import_add(job, &(struct found_glyph){section->name, section->place, section->rows,
                                                 section->row_count, section->slot, false}) != NULL;
}

static void start_section(struct import *job, struct section *section, struct span line)
{
    *section = (struct section){.slot = CGRAM_NO_SLOT};
    if (!is_glyph_section(line.text))
        return;

    struct span name = trimmed(line.text + strlen(SECTION), line.text + strcspn(line.text, "]\n"));

    snprintf(section->name, sizeof section->name, "%.*s", (int)name.size, name.text);
    section->place = import_place_at(job, line.text);
}

static bool read_line(struct import *job, struct section *section, struct span line)
{
    size_t key_size = strcspn(line.text, ":=\n");
    struct number number;

    if (key_size < line.size) {
        struct span key = trimmed(line.text, line.text + key_size);

        line = trimmed(line.text + key_size + 1, line.text + line.size);
        section->in_data = span_among(key, "hd44780_data");
        section->has_data |= section->in_data;
        if (span_among(key, "hd44780_slot")) {
            if (!literal_digits(line, 10, &number) || number.value >= CGRAM_MAX_SLOTS)
                return cgram_error(job->report, import_place_at(job, line.text),
                                   "hd44780_slot must be a number from 0 to 7");
            section->slot = (int)number.value;
        }
    }
    if (!section->in_data || !line.size)
        return true;
    if (section->row_count == sizeof section->rows || !literal_dots(line, &number))
        return cgram_error(job->report, import_place_at(job, line.text),
                           "hd44780_data is 8 rows, each of 5 dots such as \".***.\"");
    section->rows[section->row_count++] = (uint8_t)number.value;
    return true;
}

static bool read_klipper(struct import *job)
{
    struct section section = {0};

    import_tidy_paste(job);

    for (const char *at = cgram_buffer_text(&job->text); *at; at += *at == '\n') {
        struct span line = trimmed(at, at + strcspn(at, "#;\n"));

        at += strcspn(at, "\n");
        if (line.size && *line.text == '[') {
            if (!end_section(job, &section))
                return false;
            start_section(job, &section, line);
        } else if (section.place.line && !read_line(job, &section, line)) {
            return false;
        }
    }
    return end_section(job, &section);
}

static bool recognise(const struct import *job)
{
    return import_has_line(job, is_glyph_section);
}

const struct importer klipper_importer = {
    .info = {"klipper", "Klipper's display_glyph sections", "cfg"},
    .recognise = recognise,
    .read = read_klipper,
};
