/* Paints the bezel, the glass and the dots. Each cell keeps its render node until its dots change,
 * so GTK repaints only the cells that differ. */
#include "display-private.h"
#include "paint.h"

#define BEZEL_COLOR 0x141416

static void forget_node(GskRenderNode **node)
{
    if (*node)
        gsk_render_node_unref(g_steal_pointer(node));
}

void display_forget_cell_nodes(EditorDisplayArea *self)
{
    for (unsigned row = 0; row < CGRAM_MAX_ROWS; row++)
        for (unsigned column = 0; column < CGRAM_MAX_COLUMNS; column++)
            forget_node(&self->cell_nodes[row][column]);
}

/* From here on, the origin is the first dot and the unit is one of the monitor's pixels. */
static void move_to_first_dot(const EditorDisplayArea *self, GtkSnapshot *snapshot, int factor)
{
    gtk_snapshot_scale(snapshot, 1 / (float)factor, 1 / (float)factor);
    gtk_snapshot_translate(snapshot,
                           &GRAPHENE_POINT_INIT((float)(self->left + (int)self->metrics.margin),
                                                (float)(self->top + (int)self->metrics.margin)));
}

static GskRenderNode *new_cell_node(const EditorDisplayArea *self, unsigned column, unsigned row,
                                    int factor)
{
    GtkSnapshot *snapshot = gtk_snapshot_new();
    graphene_rect_t bounds =
        paint_cell_bounds(&self->metrics, self->levels.height, (int)column, (int)row);

    move_to_first_dot(self, snapshot, factor);

    cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);
    paint_cell(cr, &self->levels, column, row, &self->colors, &self->metrics);
    cairo_destroy(cr);
    return gtk_snapshot_free_to_node(snapshot);
}

static void paint_cells(EditorDisplayArea *self, GtkSnapshot *snapshot, int factor)
{
    for (unsigned row = 0; row < self->levels.rows; row++) {
        for (unsigned column = 0; column < self->levels.columns; column++) {
            GskRenderNode **node = &self->cell_nodes[row][column];

            if (self->levels.changed[row][column])
                forget_node(node);
            self->levels.changed[row][column] = false;
            if (!*node)
                *node = new_cell_node(self, column, row, factor);
            gtk_snapshot_append_node(snapshot, *node);
        }
    }
}

static void paint_bezel(const EditorDisplayArea *self, GtkSnapshot *snapshot, int factor)
{
    graphene_rect_t glass = display_glass_bounds(self), bezel;
    float width = (float)(DISPLAY_BEZEL * factor);

    graphene_rect_inset_r(&glass, -width, -width, &bezel);
    gtk_snapshot_save(snapshot);
    move_to_first_dot(self, snapshot, factor);
    paint_rounded_fill(snapshot, BEZEL_COLOR, 1, bezel, 1.5F * width);
    paint_rounded_fill(snapshot, self->colors.glass, 1, glass, width / 2);
    gtk_snapshot_restore(snapshot);
}

void display_paint(EditorDisplayArea *self, GtkSnapshot *snapshot)
{
    int factor = gtk_widget_get_scale_factor(GTK_WIDGET(self));

    paint_bezel(self, snapshot, factor);
    paint_cells(self, snapshot, factor);
    move_to_first_dot(self, snapshot, factor);
    display_paint_marks(self, snapshot, factor);
}
