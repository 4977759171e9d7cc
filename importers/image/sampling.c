#include "importers/image/sampling.h"

#include <stdlib.h>
#include <strings.h>

/* NO_TONE where a logo's last cells reach past the picture. */
static int tone_at(const struct sampling *sampling, size_t cell, unsigned dot)
{
    const struct axis *across = &sampling->grid.x, *down = &sampling->grid.y;
    size_t column = cell % across->cells, row = cell / across->cells;
    unsigned dot_x = dot % CGRAM_CELL_WIDTH, dot_y = dot / CGRAM_CELL_WIDTH;
    double x = across->first + (double)column * across->cell_pitch + dot_x * across->pitch;
    double y = down->first + (double)row * down->cell_pitch + dot_y * down->pitch;

    if (x >= sampling->picture->width || y >= sampling->picture->height)
        return NO_TONE;
    return sampling->picture->tones[(size_t)y * sampling->picture->width + (size_t)x];
}

static unsigned dots_in_cell(const struct sampling *sampling)
{
    return CGRAM_CELL_WIDTH * sampling->grid.y.dots;
}

bool sampling_is_unused(const struct sampling *sampling, size_t cell)
{
    for (unsigned dot = 0; dot < dots_in_cell(sampling); dot++)
        if (tone_at(sampling, cell, dot) != sampling->grid.gap_tone)
            return false;
    return true;
}

static void find_range(const struct sampling *sampling, int *darkest, int *lightest)
{
    *darkest = WHITE;
    *lightest = 0;
    for (size_t cell = 0; cell < sampling->cells; cell++)
        for (unsigned dot = 0; dot < dots_in_cell(sampling); dot++) {
            int tone = tone_at(sampling, cell, dot);

            *darkest = tone != NO_TONE && tone < *darkest ? tone : *darkest;
            *lightest = tone > *lightest ? tone : *lightest;
        }
}

/* A score: above 0 means dark dots on a light background, and 8 or -8 means no doubt. The
 * background usually fills the gaps, the cursor row and most of the other dots. */
static double weigh_ink(const struct sampling *sampling, int darkest, int lightest)
{
    size_t all[2] = {0, 0}, cursor[2] = {0, 0};
    int gap_tone = sampling->grid.gap_tone, near = (lightest - darkest) / 4;
    double weight = sampling->picture->dark_ink == DARK_INK_LIKELY ? 3.5 : 0.5;

    for (size_t cell = 0; cell < sampling->cells; cell++)
        for (unsigned dot = 0; dot < dots_in_cell(sampling); dot++) {
            int tone = tone_at(sampling, cell, dot);
            bool light = tone > sampling->threshold;

            all[light] += tone != NO_TONE;
            cursor[light] += tone != NO_TONE && dot + CGRAM_CELL_WIDTH >= dots_in_cell(sampling);
        }
    if (gap_tone != NO_TONE)
        weight += gap_tone >= lightest - near ? 4 : gap_tone <= darkest + near ? -4 : 0;
    if ((sampling->grid.y.dots == 8 || sampling->grid.y.dots == 11) && cursor[0] + cursor[1])
        weight += 6 * ((double)cursor[1] / (double)(cursor[0] + cursor[1]) - 0.5);
    return weight + 8 * ((double)all[1] / (double)(all[0] + all[1]) - 0.5);
}

void sampling_apply_threshold(struct sampling *sampling, int darkest, int lightest)
{
    int percent = (int)sampling->job->options->threshold;
    int ink_needed = ((lightest - darkest) * percent + PERCENT - 1) / PERCENT;

    if (percent && lightest - darkest >= LEAST_CONTRAST)
        sampling->threshold =
            sampling->light_ink ? darkest + ink_needed - 1 : lightest - ink_needed;
}

void sampling_choose_ink(struct sampling *sampling)
{
    const char *ink = sampling->job->options->ink;
    int darkest, lightest, gap_tone = sampling->grid.gap_tone;
    double weight = 8;
    bool guessed = false;

    find_range(sampling, &darkest, &lightest);
    sampling->threshold = (darkest + lightest) / 2;
    if (lightest - darkest < LEAST_CONTRAST && gap_tone != NO_TONE && !ink && !sampling->names) {
        /* All dots have one tone. They are lit if it differs clearly from that of the gaps. */
        sampling->threshold = WHITE;
        weight = abs(gap_tone - darkest) > 3 * LEAST_CONTRAST ? 8 : -8;
    } else if (lightest - darkest < LEAST_CONTRAST || sampling->names) {
        sampling->threshold = WHITE / 2;
    } else if (sampling->picture->dark_ink != DARK_INK_CERTAIN) {
        weight = weigh_ink(sampling, darkest, lightest);
        guessed = gap_tone == NO_TONE;
    }
    sampling->light_ink = ink ? strcasecmp(ink, "light") == 0 : weight < 0;
    sampling_apply_threshold(sampling, darkest, lightest);

    bool doubtful = weight > -1 && weight < 1;

    /* With no gap to show the background, a full battery is as likely as its negative. */
    if (!ink && (doubtful || guessed))
        (doubtful ? cgram_warning : cgram_note)(
            sampling->job->report, import_place(sampling->job, 0, 0),
            "took the %s pixels for the lit dots; if that is wrong, give --ink %s",
            sampling->light_ink ? "light" : "dark", sampling->light_ink ? "dark" : "light");
}

struct cgram_bitmap sampling_bitmap(const struct sampling *sampling, size_t cell)
{
    struct cgram_bitmap bitmap = {0};

    for (unsigned dot = 0; dot < dots_in_cell(sampling); dot++) {
        int tone = tone_at(sampling, cell, dot);
        bool is_ink = tone != NO_TONE && (tone > sampling->threshold) == sampling->light_ink;

        if (is_ink != sampling->job->options->invert)
            bitmap.rows[dot / CGRAM_CELL_WIDTH] |= (uint8_t)(0x10 >> dot % CGRAM_CELL_WIDTH);
    }
    return bitmap;
}
