#include "exporters/export.h"

#include <string.h>
#include <strings.h>

#include "exporters/image/formats.h"
#include "exporters/source/formats.h"
#include "exporters/source/generate.h"

static const struct cgram_format_entry entries[] = {
    {&cgram_format_snippet, "Arduino and C", "Arduino Snippet"},
    {&cgram_format_c, "Arduino and C", "C and C++ Header"},
    {&cgram_format_arduino, "Arduino and C", "Arduino Header"},
    {&cgram_format_sketch, "Arduino and C", "Whole Sketch"},
    {&cgram_format_sketch_i2c, "Arduino and C", "Whole Sketch for I²C"},
    {&cgram_format_micropython, "Python", "MicroPython"},
    {&cgram_format_circuitpython, "Python", "CircuitPython"},
    {&cgram_format_rplcd, "Python", "RPLCD"},
    {&cgram_format_rust, "Other Languages", "Rust"},
    {&cgram_format_asm, "Other Languages", "AVR and 8051 Assembler"},
    {&cgram_format_gas, "Other Languages", "GNU Assembler"},
    {&cgram_format_bascom, "Other Languages", "BASCOM"},
    {&cgram_format_esphome, "Ready-Made Firmware", "ESPHome"},
    {&cgram_format_klipper, "Ready-Made Firmware", "Klipper"},
    {&cgram_format_devlcd, "Ready-Made Firmware", "Linux /dev/lcd"},
    {&cgram_format_png, "Pictures", "PNG Picture"},
    {&cgram_format_svg, "Pictures", "SVG Drawing"},
    {&cgram_format_apng, "Pictures", "Animated PNG"},
    {&cgram_format_sheet, "Pictures", "Sheet of Glyphs"},
    {&cgram_format_terminal, "Pictures", "Block Characters"},
    {&cgram_format_dots, "Pictures", "Dots as Text"},
    {&cgram_format_hex, "Data", "Hex Rows"},
    {&cgram_format_bin, "Data", "Binary CGRAM Image"},
    {&cgram_format_json, "Data", "JSON"},
    {&cgram_format_bdf, "Data", "BDF Font"},
    {&cgram_format_pot, "Data", "Template for Translators"},
};

const struct cgram_format_entry *cgram_format_entry_at(size_t index)
{
    return index < sizeof entries / sizeof entries[0] ? &entries[index] : NULL;
}

const struct cgram_format *cgram_format_at(size_t index)
{
    return cgram_format_entry_at(index) ? entries[index].format : NULL;
}

const struct cgram_format *cgram_format_find(const char *name)
{
    const struct cgram_format *format;

    for (size_t i = 0; (format = cgram_format_at(i)); i++)
        if (strcasecmp(format->name, name) == 0)
            return format;
    return NULL;
}

/* A picture of the panel is drawn from a view. For a job without one, this makes a new view. */
static bool write_picture(const struct cgram_format *format, const struct cgram_export *job,
                          struct cgram_buffer *out, struct cgram_report *report)
{
    const struct cgram_page *page = cgram_plan_choose(job->plan, job->screen, report);
    struct cgram_view *new_view = page && !job->state ? cgram_view_new(0, report) : NULL;
    struct cgram_export job_with_view = *job;

    if (new_view && cgram_view_show(new_view, page, report))
        job_with_view.state = new_view;

    bool done = page && job_with_view.state && format->write(&job_with_view, out, report);
    cgram_view_free(new_view);
    return done;
}

static bool write_format(const struct cgram_format *format, const struct cgram_export *job,
                         struct cgram_buffer *out, struct cgram_report *report)
{
    if (format->rules)
        return cgram_generate(format, job, out, report);
    if (format->picture)
        return write_picture(format, job, out, report);
    return format->write(job, out, report);
}

static bool can_show_state(const struct cgram_format *format)
{
    const struct cgram_format_rules *rules = format->rules;

    return rules ? rules->holds == CGRAM_HOLDS_ONE_PAGE || rules->names_screens : format->picture;
}

static bool check_job(const struct cgram_format *format, const struct cgram_export *job,
                      struct cgram_report *report)
{
    bool is_sketch = strcmp(format->extension, "ino") == 0;

    if ((job->player || job->view) && !format->player)
        return cgram_error(report, CGRAM_NOWHERE,
                           "the %s is C code, which the format \"%s\" cannot hold; use -f c",
                           job->view ? "view" : "player", format->name);
    if (job->part != CGRAM_PART_WHOLE && (is_sketch || !(job->player || job->view)))
        return cgram_error(report, CGRAM_NOWHERE,
                           "only a header with --view or --player has code for a source file");
    if ((job->glyph_count || job->hex) && !format->snippet)
        return cgram_error(
            report, CGRAM_NOWHERE,
            "only a snippet has a choice of %s, not the format \"%s\"; use -f snippet",
            job->hex ? "binary or hex" : "glyphs", format->name);
    if (job->state && !can_show_state(format))
        return cgram_error(report, CGRAM_NOWHERE,
                           "values, a row and a time are for a format that shows one screen, and "
                           "\"%s\" does not; use one such as png or devlcd",
                           format->name);
    return true;
}

bool cgram_export_run(const struct cgram_format *format, const struct cgram_export *job,
                      struct cgram_buffer *out, struct cgram_report *report)
{
    size_t start = out->size;
    bool done = check_job(format, job, report) && write_format(format, job, out, report);

    if (done && out->failed)
        done = cgram_out_of_memory(report);
    if (!done)
        cgram_buffer_truncate(out, start);
    return done;
}
