/* Panels: how a module's cells are wired, how fast it is, and how it looks. */
#ifndef CGRAM_PANEL_H
#define CGRAM_PANEL_H

#include <cgram/bitmap.h>
#include <cgram/report.h>

CGRAM_BEGIN_API

#define CGRAM_MAX_COLUMNS 40
#define CGRAM_MAX_ROWS 4
#define CGRAM_MAX_CONTROLLERS 2

struct cgram_geometry {
    uint8_t columns;
    uint8_t rows;
    bool split; /* one row of cells, wired as two lines side by side */
};

/* 2 where the cells are more than one controller's 80: each then drives two rows. */
unsigned cgram_geometry_controllers(struct cgram_geometry geometry);
unsigned cgram_geometry_controller(struct cgram_geometry geometry, unsigned row);
/* The controller's lines, 1 or 2: the N of "function set". */
unsigned cgram_geometry_lines(struct cgram_geometry geometry);
/* On an HD44780. cgram_panel_address() holds for every controller. */
uint8_t cgram_geometry_address(struct cgram_geometry geometry, unsigned column, unsigned row);
/* The "function set" instruction for a 4-bit bus. */
uint8_t cgram_geometry_function_set(struct cgram_geometry geometry, enum cgram_cell cell);

#define CGRAM_NOMINAL_KHZ 270
#define CGRAM_SLOWEST_KHZ 190
#define CGRAM_POWER_ON_NS 40000000

/* In nanoseconds. The last three hold at the nominal oscillator: see cgram_timing_execution(). */
struct cgram_timing {
    uint32_t enable_cycle;
    uint32_t enable_high;
    uint32_t address_setup; /* RS and R/W, before E rises */
    uint32_t address_hold;
    uint32_t data_setup; /* before E falls */
    uint32_t data_hold;
    uint32_t read_delay;
    uint32_t clear; /* and home */
    uint32_t instruction;
    uint32_t data;
};

/* How long the controller is busy with a byte, in nanoseconds, at an oscillator of `khz`. */
uint32_t cgram_timing_execution(const struct cgram_timing *timing, bool is_data, uint8_t byte,
                                unsigned khz);
/* How long the address counter lags behind the fall of the busy flag, in nanoseconds. */
uint32_t cgram_timing_address_lag(unsigned khz);

/* Each colour is 0xRRGGBB. */
struct cgram_colors {
    char name[32];
    uint32_t glass;
    uint32_t unlit;
    uint32_t lit;
};

/* Sizes are in micrometres. A gap is what lies between two cells' outer dots. */
struct cgram_optics {
    uint32_t dot_width, dot_height;
    uint32_t pitch_x, pitch_y;
    uint32_t gap_x, gap_y;
    uint32_t rise_ms, fall_ms;
};

struct cgram_panel {
    char name[32];
    char about[96];
    struct cgram_geometry geometry;
    struct cgram_timing timing;
    struct cgram_optics optics;
    struct cgram_colors colors;
};

/* The built-in lists: false past the end. */
bool cgram_panel_at(size_t index, struct cgram_panel *panel);
bool cgram_colors_at(size_t index, struct cgram_colors *colors);
/* By name in any letter case; a panel also as COLSxROWS, or as CONTROLLER-COLSxROWS. An unknown
 * name is an error, which is reported at `place`. */
bool cgram_panel_find(const char *name, struct cgram_panel *panel, struct cgram_place place,
                      struct cgram_report *report);
bool cgram_colors_find(const char *name, struct cgram_colors *colors, struct cgram_place place,
                       struct cgram_report *report);

/* A cell's DDRAM address on the panel's controller. The panel's name tells which controller that
 * is: "us2066", "us2066-20x4". Any other name means an HD44780. */
uint8_t cgram_panel_address(const struct cgram_panel *panel, unsigned column, unsigned row);
/* Whether codes 8 to 15 are sure to show the slots again. */
bool cgram_panel_repeats_slots(const struct cgram_panel *panel);
/* The ROM to assume where none is named. */
void cgram_panel_rom(const struct cgram_panel *panel, char name[32]);

/* A line of a menu of panels. */
struct cgram_panel_entry {
    char name[32];
    char group[32];
    char title[64];
};

/* The common ones first, and each group's together. False past the end. */
bool cgram_panel_entry_at(size_t index, struct cgram_panel_entry *entry);

/* The glass in whole pixels, so that every dot is sharp and all are one size. Dot (x, y) of the
 * cell (column, row) has its corner at margin + column * cell_pitch_x + x * pitch_x, and so on. */
struct cgram_metrics {
    unsigned dot_width, dot_height;
    unsigned pitch_x, pitch_y;
    unsigned cell_pitch_x, cell_pitch_y;
    unsigned margin;
    unsigned width, height;
};

/* `scale` is the pixels from one dot to the next across, at least 1. */
struct cgram_metrics cgram_panel_metrics(const struct cgram_panel *panel, enum cgram_cell cell,
                                         unsigned scale);

CGRAM_END_API
#endif
