/* Where the display's cells are. */
#include "display-private.h"
#include "editor/session/pages.h"
#include "editor/session/selected-cells.h"
#include "paint.h"

#include <math.h>

struct cell display_cell_at(EditorDisplayArea *self, double x, double y)
{
    int factor = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    const struct cgram_metrics *metrics = &self->metrics;

    if (!metrics->cell_pitch_x)
        return (struct cell){0};
    return (struct cell){
        (int)floor((x * factor - self->left - metrics->margin) / metrics->cell_pitch_x),
        (int)floor((y * factor - self->top - metrics->margin) / metrics->cell_pitch_y) +
            session_top_row(self->session),
    };
}

struct cell display_caret(EditorDisplayArea *self)
{
    struct selection selection = session_selection(self->session);

    return (struct cell){session_shown_column(self->session, selection.column, (int)selection.row),
                         (int)selection.row};
}

int display_row_direction(EditorDisplayArea *self, int row)
{
    int last = session_columns(self->session) - 1;

    return session_shown_column(self->session, 0, row) >
                   session_shown_column(self->session, last, row)
               ? -1
               : 1;
}

/* From the monitor's pixels, counted from the corner of the glass. */
static graphene_rect_t to_widget(const EditorDisplayArea *self, graphene_rect_t bounds)
{
    float scale = 1 / (float)gtk_widget_get_scale_factor(GTK_WIDGET(self));

    graphene_rect_offset(&bounds, (float)self->left, (float)self->top);
    graphene_rect_scale(&bounds, scale, scale, &bounds);
    return bounds;
}

graphene_rect_t display_glass_bounds(const EditorDisplayArea *self)
{
    return to_widget(
        self, GRAPHENE_RECT_INIT(0, 0, (float)self->metrics.width, (float)self->metrics.height));
}

graphene_rect_t display_cell_bounds(const EditorDisplayArea *self, int column, int row)
{
    return to_widget(self, paint_cell_bounds(&self->metrics, self->levels.height, column, row));
}
