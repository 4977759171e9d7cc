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

static GskRenderNode *new_cell_node(const EditorDisplayArea *self, unsigned column, unsigned row)
{
    double scale = 1.0 / gtk_widget_get_scale_factor(GTK_WIDGET(self));
    graphene_rect_t bounds = display_cell_bounds(self, (int)column, (int)row);
    GskRenderNode *node = gsk_cairo_node_new(&bounds);
    cairo_t *cr = gsk_cairo_node_get_draw_context(node);

    cairo_scale(cr, scale, scale);
    cairo_translate(cr, self->left, self->top);
    paint_cell(cr, &self->levels, column, row, &self->colors, &self->metrics);
    cairo_destroy(cr);
    return node;
}

static void paint_cells(EditorDisplayArea *self, GtkSnapshot *snapshot)
{
    for (unsigned row = 0; row < self->levels.rows; row++) {
        for (unsigned column = 0; column < self->levels.columns; column++) {
            GskRenderNode **node = &self->cell_nodes[row][column];

            if (self->levels.changed[row][column])
                forget_node(node);
            self->levels.changed[row][column] = false;
            if (!*node)
                *node = new_cell_node(self, column, row);
            gtk_snapshot_append_node(snapshot, *node);
        }
    }
}

void display_paint(EditorDisplayArea *self, GtkSnapshot *snapshot)
{
    graphene_rect_t glass = display_glass_bounds(self), bezel;

    graphene_rect_inset_r(&glass, -DISPLAY_BEZEL, -DISPLAY_BEZEL, &bezel);
    paint_rounded_fill(snapshot, BEZEL_COLOR, 1, bezel, 1.5F * DISPLAY_BEZEL);
    paint_rounded_fill(snapshot, self->colors.glass, 1, glass, 0.5F * DISPLAY_BEZEL);
    paint_cells(self, snapshot);
    display_paint_marks(self, snapshot);
}
