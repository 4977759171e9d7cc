/* Where the canvas's dots are: fitting them to the room, zooming and scrolling. */
#include "canvas-private.h"

#include <math.h>

#define MIN_FITTED_PITCH 6
#define MAX_FITTED_PITCH 72
#define MIN_ZOOM 3
#define MAX_ZOOM 128
#define ZOOM_STEP 1.3
#define LABEL_SIZE 13
#define HEX_WIDTH 24
#define CURSOR_LABEL_WIDTH 48

const struct cgram_panel *canvas_panel(const EditorCanvas *self)
{
    return cgram_document_panel(session_document(self->session));
}

static struct canvas_layout layout_with(const EditorCanvas *self, unsigned pitch, int hex_columns)
{
    struct cgram_panel panel = *canvas_panel(self);

    panel.geometry = (struct cgram_geometry){(uint8_t)MAX(1, self->levels.columns),
                                             (uint8_t)MAX(1, self->levels.rows), false};

    struct cgram_metrics metrics =
        cgram_panel_metrics(&panel, cgram_document_cell(session_document(self->session)), pitch);
    metrics.width -= 2 * metrics.margin;
    metrics.height -= 2 * metrics.margin;
    return (struct canvas_layout){.metrics = metrics,
                                  .hex_columns = hex_columns,
                                  .label_size = MIN(LABEL_SIZE, (int)metrics.pitch_y)};
}

/* The room that a label of this width, at full size, needs beside the dots. */
static int label_room(const struct canvas_layout *layout, int width)
{
    return CANVAS_BORDER + CANVAS_LABEL_GAP + width * layout->label_size / LABEL_SIZE;
}

static int least_width(const struct canvas_layout *layout)
{
    return CANVAS_BORDER + (int)layout->metrics.width +
           label_room(layout, layout->hex_columns * HEX_WIDTH);
}

static int least_height(const struct canvas_layout *layout)
{
    return (int)layout->metrics.height + 2 * CANVAS_BORDER;
}

static unsigned fitting_pitch(const EditorCanvas *self, int width, int height)
{
    unsigned pitch = MAX_FITTED_PITCH;

    for (; pitch > MIN_FITTED_PITCH; pitch--) {
        struct canvas_layout layout = layout_with(self, pitch, 1);
        if (least_width(&layout) <= width && least_height(&layout) <= height)
            break;
    }
    return pitch;
}

/* The dots come first: they are as large as can be, and labels get what is left. */
static struct canvas_layout lay_out(const EditorCanvas *self, int width, int height)
{
    unsigned pitch = self->zoom ? self->zoom : fitting_pitch(self, width, height);
    struct canvas_layout layout = layout_with(self, pitch, (int)self->levels.columns);

    if (layout.hex_columns > MAX_HEX_COLUMNS || least_width(&layout) > width)
        layout.hex_columns = 1;

    int centered = (width - (int)layout.metrics.width) / 2;
    layout.left = MAX(CANVAS_BORDER, MIN(centered, width - least_width(&layout) + CANVAS_BORDER));
    layout.top = MAX(CANVAS_BORDER, (height - (int)layout.metrics.height) / 2);
    layout.labels_cursor_row = layout.left >= label_room(&layout, CURSOR_LABEL_WIDTH);
    return layout;
}

void canvas_measure(GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
                    int *least, int *natural, int *least_baseline G_GNUC_UNUSED,
                    int *natural_baseline G_GNUC_UNUSED)
{
    EditorCanvas *self = EDITOR_CANVAS(widget);
    struct canvas_layout layout = layout_with(self, self->zoom ? self->zoom : MIN_FITTED_PITCH, 1);

    *least = *natural =
        orientation == GTK_ORIENTATION_HORIZONTAL ? least_width(&layout) : least_height(&layout);
}

void canvas_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    EditorCanvas *self = EDITOR_CANVAS(widget);
    const struct canvas_layout *layout = &self->layout;

    self->layout = lay_out(self, width, height);
    gtk_widget_measure(self->grid, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
    gtk_widget_size_allocate(self->grid,
                             &(GtkAllocation){layout->left, layout->top, (int)layout->metrics.width,
                                              (int)layout->metrics.height},
                             baseline);
}

graphene_rect_t canvas_dot_bounds(const EditorCanvas *self, int x, int y)
{
    const struct cgram_metrics *metrics = &self->layout.metrics;
    unsigned across = (unsigned)x, down = (unsigned)y, height = self->levels.height;
    unsigned left = across / CGRAM_CELL_WIDTH * metrics->cell_pitch_x +
                    across % CGRAM_CELL_WIDTH * metrics->pitch_x;
    unsigned top = down / height * metrics->cell_pitch_y + down % height * metrics->pitch_y;

    return GRAPHENE_RECT_INIT((float)left, (float)top, (float)metrics->dot_width,
                              (float)metrics->dot_height);
}

static GtkAdjustment *adjustment(EditorCanvas *self, GtkOrientation orientation)
{
    GtkScrollable *viewport = GTK_SCROLLABLE(gtk_widget_get_parent(GTK_WIDGET(self)));

    return orientation == GTK_ORIENTATION_HORIZONTAL ? gtk_scrollable_get_hadjustment(viewport)
                                                     : gtk_scrollable_get_vadjustment(viewport);
}

void canvas_scroll_to_cursor(EditorCanvas *self)
{
    graphene_rect_t dot = canvas_dot_bounds(self, self->x, self->y);

    graphene_rect_offset(&dot, (float)self->layout.left, (float)self->layout.top);
    graphene_rect_inset(&dot, -CANVAS_BORDER, -CANVAS_BORDER);
    gtk_adjustment_clamp_page(adjustment(self, GTK_ORIENTATION_HORIZONTAL), dot.origin.x,
                              dot.origin.x + dot.size.width);
    gtk_adjustment_clamp_page(adjustment(self, GTK_ORIENTATION_VERTICAL), dot.origin.y,
                              dot.origin.y + dot.size.height);
}

/* The new size is not allocated yet, so the adjustment is told of it here. */
static void scroll_by(GtkAdjustment *adjustment, int new_size, double distance)
{
    double value = gtk_adjustment_get_value(adjustment) + distance;

    gtk_adjustment_set_upper(adjustment, MAX(new_size, gtk_adjustment_get_page_size(adjustment)));
    gtk_adjustment_set_value(adjustment, round(value));
}

void canvas_zoom_to(EditorCanvas *self, double pitch, graphene_point_t point)
{
    GtkAdjustment *across = adjustment(self, GTK_ORIENTATION_HORIZONTAL);
    GtkAdjustment *down = adjustment(self, GTK_ORIENTATION_VERTICAL);
    struct canvas_layout old = self->layout;

    if (!old.metrics.width)
        return;
    self->zoom = (unsigned)CLAMP(lround(pitch), MIN_ZOOM, MAX_ZOOM);
    self->layout = lay_out(self, (int)gtk_adjustment_get_page_size(across),
                           (int)gtk_adjustment_get_page_size(down));

    const struct canvas_layout *new = &self->layout;
    self->pointer.x = point.x * (float)new->metrics.width / (float)old.metrics.width;
    self->pointer.y = point.y * (float)new->metrics.height / (float)old.metrics.height;
    scroll_by(across, least_width(new), new->left - old.left + (double)(self->pointer.x - point.x));
    scroll_by(down, least_height(new), new->top - old.top + (double)(self->pointer.y - point.y));
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void canvas_zoom_by(EditorCanvas *self, int steps, graphene_point_t point)
{
    canvas_zoom_to(self,
                   (self->zoom ? self->zoom : self->layout.metrics.pitch_x) * pow(ZOOM_STEP, steps),
                   point);
}

void editor_canvas_zoom(EditorCanvas *self, int steps)
{
    graphene_rect_t cursor = canvas_dot_bounds(self, self->x, self->y);
    graphene_point_t middle;

    graphene_rect_get_center(&cursor, &middle);
    if (steps)
        canvas_zoom_by(self, steps, middle);
    else
        self->zoom = 0;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}
