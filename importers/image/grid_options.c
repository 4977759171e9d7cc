#include "importers/image/grid_options.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define MAX_GAP 64

static bool is_either(const char *value, const char *one, const char *other)
{
    return !value || strcasecmp(value, one) == 0 || strcasecmp(value, other) == 0;
}

/* "4x2", or one number for both. */
static bool read_pair(const char *text, long *across, long *down)
{
    char *end = NULL;

    *across = strtol(text, &end, 10);
    *down = (*end == 'x' || *end == 'X') && end[1] ? strtol(end + 1, &end, 10) : *across;
    return !*end && end != text;
}

bool grid_options_read(struct import *job, struct grid_options *given)
{
    const struct cgram_import_options *options = job->options;
    long across = -1, down = -1, columns = 0, rows = 0;

    *given = (struct grid_options){.dot_size = options->dot_size};
    if (options->overrides.cell && import_cell(job) == CGRAM_CELL_5X11)
        given->cell_height = CGRAM_MAX_CELL_HEIGHT;
    if (!is_either(options->ink, "dark", "light"))
        return cgram_error(job->report, CGRAM_NOWHERE, "--ink takes dark or light");
    if (!is_either(options->cut, "glyphs", "sprite"))
        return cgram_error(job->report, CGRAM_NOWHERE, "--cut takes glyphs or sprite");
    if (options->threshold > PERCENT)
        return cgram_error(job->report, CGRAM_NOWHERE, "--threshold takes a percentage, 1 to 100");
    if (options->fit &&
        (!strpbrk(options->fit, "xX") || !read_pair(options->fit, &columns, &rows) || columns < 1 ||
         columns > CGRAM_MAX_COLUMNS || rows < 1 || rows > CGRAM_MAX_ROWS))
        return cgram_error(job->report, CGRAM_NOWHERE,
                           "--fit takes cells across and down, from 1x1 to 40x4");
    if (options->fit && options->dot_size)
        return cgram_error(job->report, CGRAM_NOWHERE,
                           "--fit and --dot-size both set the scale; give one");
    if (options->gap && (!read_pair(options->gap, &across, &down) || across < 0 ||
                         across > MAX_GAP || down < 0 || down > MAX_GAP))
        return cgram_error(job->report, CGRAM_NOWHERE,
                           "--gap takes a number of dots, such as 1, or two, such as 1x2");
    given->gap_x = (int)across;
    given->gap_y = (int)down;
    given->columns = (unsigned)columns;
    given->rows = (unsigned)rows;
    return true;
}
