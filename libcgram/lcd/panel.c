/* Reads the profiles of data/panels.txt. */
#include "base/scanner.h"
#include "controller_type.h"
#include "ddram.h"

#include <cgram/panel.h>
#include <stdio.h>

static const char profiles[] = "data/panels.txt";

static uint32_t next_number(struct scanner *scanner, int base)
{
    long number = 0;

    span_number(scanner_word(scanner), base, 0, INT32_MAX, &number);
    return (uint32_t)number;
}

/* Leaves the scanner at the row's name. */
static bool find_row(struct scanner *scanner, const char *keyword, const char *name)
{
    *scanner = scanner_of_asset(profiles);
    while (scanner_find(scanner, keyword)) {
        struct scanner ahead = *scanner;

        if (span_is(scanner_word(&ahead), name))
            return true;
    }
    return false;
}

/* The row that the panel's next word names. */
static struct scanner referred_row(struct scanner *panel, const char *keyword)
{
    struct scanner row;
    char name[32];

    span_copy(scanner_word(panel), name, sizeof name);
    find_row(&row, keyword, name);
    return row;
}

static void read_numbers(struct scanner row, uint32_t *const *numbers)
{
    scanner_word(&row);
    for (; *numbers; numbers++)
        **numbers = next_number(&row, 10);
}

static void read_colors(struct scanner row, struct cgram_colors *colors)
{
    span_copy(scanner_word(&row), colors->name, sizeof colors->name);
    colors->glass = next_number(&row, 16);
    colors->unlit = next_number(&row, 16);
    colors->lit = next_number(&row, 16);
}

static void read_panel(struct scanner row, struct cgram_panel *panel)
{
    struct cgram_timing *timing = &panel->timing;
    struct cgram_optics *optics = &panel->optics;
    long columns = 0, rows = 0;

    *panel = (struct cgram_panel){0};
    span_copy(scanner_word(&row), panel->name, sizeof panel->name);
    span_size(scanner_word(&row), CGRAM_MAX_COLUMNS, CGRAM_MAX_ROWS, &columns, &rows);
    panel->geometry = (struct cgram_geometry){(uint8_t)columns, (uint8_t)rows,
                                              span_is(scanner_word(&row), "split")};
    read_numbers(referred_row(&row, "timing"),
                 (uint32_t *[]){&timing->enable_cycle, &timing->enable_high, &timing->address_setup,
                                &timing->address_hold, &timing->data_setup, &timing->data_hold,
                                &timing->read_delay, &timing->clear, &timing->instruction,
                                &timing->data, NULL});
    read_numbers(referred_row(&row, "optics"),
                 (uint32_t *[]){&optics->dot_width, &optics->dot_height, &optics->pitch_x,
                                &optics->pitch_y, &optics->gap_x, &optics->gap_y, &optics->rise_ms,
                                &optics->fall_ms, NULL});
    read_colors(referred_row(&row, "colors"), &panel->colors);
    span_copy(scanner_rest(&row), panel->about, sizeof panel->about);
}

bool cgram_panel_at(size_t index, struct cgram_panel *panel)
{
    struct scanner row = scanner_of_asset(profiles);

    if (!scanner_find_nth(&row, "panel", index))
        return false;
    read_panel(row, panel);
    return true;
}

bool cgram_panel_entry_at(size_t index, struct cgram_panel_entry *entry)
{
    struct scanner row = scanner_of_asset(profiles);

    while (scanner_next_line(&row)) {
        struct span keyword = scanner_word(&row);

        if (span_is(keyword, "group"))
            span_copy(scanner_rest(&row), entry->group, sizeof entry->group);
        if (span_is(keyword, "entry") && index-- == 0) {
            span_copy(scanner_word(&row), entry->name, sizeof entry->name);
            span_copy(scanner_rest(&row), entry->title, sizeof entry->title);
            return true;
        }
    }
    return false;
}

bool cgram_colors_at(size_t index, struct cgram_colors *colors)
{
    struct scanner row = scanner_of_asset(profiles);

    if (!scanner_find_nth(&row, "colors", index))
        return false;
    read_colors(row, colors);
    return true;
}

bool cgram_panel_find(const char *name, struct cgram_panel *panel, struct cgram_place place,
                      struct cgram_report *report)
{
    const struct controller_type *type = controller_type_of(name);
    bool plain = type == &hd44780_type;
    struct span size = span_of(name);
    struct scanner row;
    long columns, rows;

    if (find_row(&row, "panel", name)) {
        read_panel(row, panel);
        return true;
    }
    if (!plain && span_skip_prefix(&size, type->name))
        span_skip_prefix(&size, "-");
    if (!span_size(size, CGRAM_MAX_COLUMNS, CGRAM_MAX_ROWS, &columns, &rows) || rows == 3)
        return cgram_error(report, place,
                           "there is no panel \"%.60s\": give a name from `cgram list panels`, or "
                           "COLSxROWS with up to 40 columns and 1, 2 or 4 rows",
                           name);

    struct cgram_geometry geometry = {(uint8_t)columns, (uint8_t)rows, false};
    unsigned lines = controller_type_four_lines(type, geometry) ? 4 : geometry.rows;
    if (!plain && geometry.columns * lines > DDRAM_CELLS)
        return cgram_error(report, place, "the %s has room for %u columns on %u rows, not %u",
                           type->name, DDRAM_CELLS / lines, geometry.rows, geometry.columns);
    find_row(&row, "panel", plain ? "16x2" : type->name);
    read_panel(row, panel);
    panel->geometry = geometry;
    snprintf(panel->name, sizeof panel->name, "%s%s%ux%u", plain ? "" : type->name,
             plain ? "" : "-", geometry.columns, geometry.rows);
    return true;
}

bool cgram_colors_find(const char *name, struct cgram_colors *colors, struct cgram_place place,
                       struct cgram_report *report)
{
    struct scanner row;

    if (!find_row(&row, "colors", name))
        return cgram_error(report, place,
                           "there are no colours \"%.60s\": give a name from `cgram list colors`",
                           name);
    read_colors(row, colors);
    return true;
}
