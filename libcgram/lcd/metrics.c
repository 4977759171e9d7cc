#include <cgram/panel.h>

/* At a smaller scale, the gap between two dots would be as wide as a dot. */
enum {
    SMALLEST_SCALE_WITH_GAPS = 3,
    MARGIN_DOTS = 3
};

static unsigned pixels(const struct cgram_optics *optics, unsigned scale, uint32_t micrometres,
                       unsigned least)
{
    unsigned rounded = (micrometres * scale + optics->pitch_x / 2) / optics->pitch_x;

    return rounded > least ? rounded : least;
}

struct cgram_metrics cgram_panel_metrics(const struct cgram_panel *panel, enum cgram_cell cell,
                                         unsigned scale)
{
    const struct cgram_optics *optics = &panel->optics;
    struct cgram_metrics metrics;

    scale = scale > 0 ? scale : 1;
    unsigned least = scale >= SMALLEST_SCALE_WITH_GAPS;
    unsigned between_x = pixels(optics, scale, optics->pitch_x - optics->dot_width, least);
    unsigned between_y = pixels(optics, scale, optics->pitch_y - optics->dot_height, least);
    unsigned gap_x = pixels(optics, scale, optics->gap_x, between_x + 1);
    unsigned gap_y = pixels(optics, scale, optics->gap_y, between_y + 1);

    metrics.pitch_x = scale;
    metrics.pitch_y = pixels(optics, scale, optics->pitch_y, 1);
    metrics.dot_width = metrics.pitch_x - between_x;
    metrics.dot_height = metrics.pitch_y - between_y;
    metrics.cell_pitch_x = CGRAM_CELL_WIDTH * metrics.pitch_x - between_x + gap_x;
    metrics.cell_pitch_y = cgram_cell_height(cell) * metrics.pitch_y - between_y + gap_y;
    metrics.margin = MARGIN_DOTS * scale;
    metrics.width = 2 * metrics.margin + panel->geometry.columns * metrics.cell_pitch_x - gap_x;
    metrics.height = 2 * metrics.margin + panel->geometry.rows * metrics.cell_pitch_y - gap_y;
    return metrics;
}
