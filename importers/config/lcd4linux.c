/* LCD4Linux's icon widgets: Row1 to Row8 hold the dots, with "|" between an animation's frames. */
#include "importers/file_content.h"
#include "importers/formats.h"
#include "importers/source/literal.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define ICON_ROWS 8
#define USUAL_FRAME_MS 100 /* LCD4Linux's own default */

struct icon {
    struct span name, speed;
    const char *start;
    struct span rows[ICON_ROWS];
    bool has_rows;
};

/* A line is a key and a value. */
struct setting {
    struct span key, value;
};

static struct setting read_setting(const char *line)
{
    struct span key = {line, strcspn(line, " \t\n#{")};
    const char *value = line + key.size + strspn(line + key.size, " \t");

    if (*value == '\'' || *value == '"')
        return (struct setting){key, {value + 1, strcspn(value + 1, "'\"\n")}};

    size_t size = strcspn(value, "\n#{");

    while (size && isblank((uint8_t)value[size - 1]))
        size--;
    return (struct setting){key, {value, size}};
}

/* From 1 to 8, or 0. A layout has sections named Row1 too, but those have no value. */
static unsigned row_number(struct setting setting)
{
    struct span key = setting.key;

    if (key.size > 7 && strncasecmp(key.text, "bitmap.", 7) == 0)
        key = (struct span){key.text + 7, key.size - 7};
    return setting.value.size && span_among(key, "row1 row2 row3 row4 row5 row6 row7 row8")
               ? (unsigned)(key.text[3] - '0')
               : 0;
}

/* Takes one frame's dots off the front of a row. Only "*" is lit, and a short row is aligned to the
 * right. */
static uint8_t take_frame(struct span *row)
{
    unsigned dots = 0;

    while (row->size) {
        row->size--;
        if (*row->text++ == '|')
            break;
        dots = dots << 1 | (row->text[-1] == '*');
    }
    return (uint8_t)dots;
}

static bool take_rows(struct icon *icon, uint8_t rows[ICON_ROWS])
{
    bool any = false;

    for (size_t i = 0; i < ICON_ROWS; i++) {
        any |= icon->rows[i].size > 0;
        rows[i] = take_frame(&icon->rows[i]);
    }
    return any;
}

static unsigned frame_duration(struct import *job, const struct icon *icon, const char *name)
{
    struct number ms = {USUAL_FRAME_MS, 10};

    if (!icon->speed.text ||
        (literal_digits(icon->speed, 10, &ms) && ms.value >= 1 && ms.value <= CGRAM_MAX_FRAME_MS))
        return (unsigned)ms.value;
    import_report_loss(
        job, CGRAM_WARNING, import_place_at(job, icon->speed.text),
        "the speed of \"%s\" is not a number from 1 to %d, so each frame lasts %d ms", name,
        CGRAM_MAX_FRAME_MS, USUAL_FRAME_MS);
    return USUAL_FRAME_MS;
}

static bool add_icon(struct import *job, struct icon icon)
{
    char name[CGRAM_MAX_NAME_BYTES + 1];
    uint8_t rows[ICON_ROWS];
    unsigned frames = 1;

    if (!icon.has_rows)
        return true;
    snprintf(name, sizeof name, "%.*s", (int)icon.name.size, icon.name.size ? icon.name.text : "");
    take_rows(&icon, rows);

    struct cgram_place place = import_place_at(job, icon.start);
    struct cgram_glyph *glyph =
        import_add(job, &(struct found_glyph){name, place, rows, ICON_ROWS, CGRAM_NO_SLOT, false});

    if (!glyph)
        return false;
    for (; take_rows(&icon, rows); frames++) {
        struct cgram_bitmap bitmap = cgram_bitmap_from_rows(import_cell(job), rows, ICON_ROWS);

        if (frames == CGRAM_MAX_FRAMES)
            return cgram_error(job->report, place, "\"%s\" has more than the limit of %d frames",
                               cgram_glyph_name(glyph), CGRAM_MAX_FRAMES);
        if (!cgram_glyph_repeat_frame(glyph, frames - 1, job->report))
            return false;
        cgram_glyph_set_bitmap(glyph, frames, 0, 0, &bitmap);
    }

    unsigned ms =
        frames > 1 ? frame_duration(job, &icon, cgram_glyph_name(glyph)) : CGRAM_DEFAULT_FRAME_MS;

    for (unsigned frame = 0; frame < frames; frame++)
        cgram_glyph_set_duration(glyph, frame, ms);
    return true;
}

static bool read_icons(struct import *job)
{
    struct icon icon = {0};

    import_tidy_paste(job);
    for (const char *at = cgram_buffer_text(&job->text); *at; at += strcspn(at, "\n")) {
        at += strspn(at, " \t\n");

        struct setting setting = read_setting(at);
        unsigned row = row_number(setting);

        /* A pasted piece may have several bitmaps and no widget. */
        if (span_among(setting.key, "widget") || (row && icon.rows[row - 1].text)) {
            if (!add_icon(job, icon))
                return false;
            icon = (struct icon){.name = row ? (struct span){0} : setting.value, .start = at};
        }
        if (span_among(setting.key, "speed"))
            icon.speed = setting.value;
        if (row) {
            icon.start = icon.start ? icon.start : at;
            icon.rows[row - 1] = setting.value;
            icon.has_rows = true;
        }
    }
    return add_icon(job, icon);
}

static bool is_row_of_dots(const char *line)
{
    struct setting setting = read_setting(line);

    return row_number(setting) && setting.value.size >= CGRAM_CELL_WIDTH &&
           strspn(setting.value.text, ".*|") >= setting.value.size;
}

static bool recognise(const struct import *job)
{
    return import_has_line(job, is_row_of_dots);
}

/* Many other files end in ".conf", so only the content chooses this importer. */
const struct importer lcd4linux_importer = {
    .info = {"lcd4linux", "LCD4Linux's icon widgets, with their frames", ""},
    .recognise = recognise,
    .read = read_icons,
};
