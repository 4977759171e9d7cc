/* The marks over the glass: failed cells, the outlines of fields, the selection and the caret. */
#include "display-private.h"
#include "editor/session/cell-area.h"
#include "editor/session/pages.h"
#include "editor/session/piece-map.h"
#include "editor/session/selected-cells.h"
#include "paint.h"

#include <math.h>

#define ERROR_COLOR 0xe01b24

struct painter {
    EditorDisplayArea *display;
    struct session *session;
    GtkSnapshot *snapshot;
    uint32_t color;
    struct cell_area window; /* the screen's cells that the panel shows */
};

/* Around the dots of cells whose columns count as they show, and `grow` pixels further out. */
static graphene_rect_t shown_bounds(const struct painter *painter, struct cell_area cells,
                                    float grow)
{
    int row = cells.row - painter->window.row;
    graphene_rect_t bounds = display_cell_bounds(painter->display, cells.column, row);
    graphene_rect_t last = display_cell_bounds(painter->display, cells.column + cells.columns - 1,
                                               row + cells.rows - 1);

    graphene_rect_union(&bounds, &last, &bounds);
    graphene_rect_inset(&bounds, -grow, -grow);
    return bounds;
}

/* The same for columns in the order typed. */
static graphene_rect_t typed_bounds(const struct painter *painter, struct cell_area cells,
                                    float grow)
{
    int first = session_shown_column(painter->session, cells.column, cells.row);
    int last = session_shown_column(painter->session, cells.column + cells.columns - 1, cells.row);

    cells.column = MIN(first, last);
    cells.columns = ABS(last - first) + 1;
    return shown_bounds(painter, cells, grow);
}

static void paint_failures(const struct painter *painter)
{
    const struct cgram_page *page = session_page(painter->session);
    const struct piece_map *map = session_piece_map(painter->session);
    struct cell_area window = painter->window;

    for (int row = window.row; row < window.row + window.rows; row++) {
        for (int column = 0; column < window.columns; column++)
            if (cgram_page_origin(page, (unsigned)column, (unsigned)row).failed)
                paint_fill(painter->snapshot, ERROR_COLOR, 0.75F,
                           shown_bounds(painter, (struct cell_area){column, row, 1, 1}, 0));

        /* A bar in the margin stands for what is past the edge. */
        struct cell_area outside = {window.columns, row, FAR_CELLS, 1};
        graphene_rect_t bar =
            shown_bounds(painter, (struct cell_area){window.columns, row, 1, 1}, 0);
        bar.size.width = ceilf(bar.size.width / CGRAM_CELL_WIDTH);
        if (!piece_map_is_blank(map, outside))
            paint_fill(painter->snapshot, ERROR_COLOR, 0.75F, bar);
    }
}

static void paint_outline(const struct painter *painter, struct cell_area cells)
{
    graphene_rect_t outer = typed_bounds(painter, cells, 2),
                    line = typed_bounds(painter, cells, 1.5F);
    cairo_t *cr = gtk_snapshot_append_cairo(painter->snapshot, &outer);

    cairo_rectangle(cr, line.origin.x, line.origin.y, line.size.width, line.size.height);
    cairo_set_dash(cr, (double[]){3, 2}, 2, 0);
    cairo_set_line_width(cr, 1);
    paint_set_color(cr, painter->color, 0.7);
    cairo_stroke(cr);
    cairo_destroy(cr);
}

static void paint_field_outlines(const struct painter *painter)
{
    const struct piece_map *map = session_piece_map(painter->session);
    const struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_map_get(map, i)); i++)
        if (piece->kind == PIECE_FIELD && cell_area_overlap(piece->cells, painter->window))
            paint_outline(painter, piece->cells);
}

static void paint_selection(const struct painter *painter)
{
    EditorDisplayArea *display = painter->display;
    bool active = display->dropping || gtk_widget_is_focus(GTK_WIDGET(display));
    struct cell caret = display_caret(display);
    /* The caret stays faintly in view, because the other panes insert there. */
    float width = active ? 2 : 1, alpha = active ? 0.9F : 0.25F;
    graphene_rect_t ring =
        shown_bounds(painter, (struct cell_area){caret.column, caret.row, 1, 1}, width);

    if (session_selection(painter->session).has_selected_cells ||
        display->drag.kind == DRAG_MOVING) {
        struct cell_area cells = session_cells(painter->session);

        paint_fill(painter->snapshot, painter->color, active ? 0.28F : 0.14F,
                   typed_bounds(painter, cells, 1));
        width = 2;
        ring = typed_bounds(painter, cells, width);
    }
    paint_ring(painter->snapshot, painter->color, alpha, width, &ring);
}

/* On the bezel, where it hides no dot. */
static void paint_scroll_position(const struct painter *painter)
{
    graphene_rect_t glass = display_glass_bounds(painter->display);
    float row_height = glass.size.height / (float)session_rows(painter->session);
    float length = MAX((float)painter->window.rows * row_height, 8);
    float top = MIN((float)painter->window.row * row_height, glass.size.height - length);

    if (session_rows(painter->session) > painter->window.rows)
        paint_rounded_fill(painter->snapshot, 0xffffff, 0.75F,
                           GRAPHENE_RECT_INIT(glass.origin.x + glass.size.width + 1.5F,
                                              glass.origin.y + top, 3, length),
                           1.5F);
}

void display_paint_marks(EditorDisplayArea *self, GtkSnapshot *snapshot)
{
    graphene_rect_t glass = display_glass_bounds(self);
    struct painter painter = {
        .display = self,
        .session = self->session,
        .snapshot = snapshot,
        .color = self->colors.lit,
        .window = {0, session_top_row(self->session), (int)self->levels.columns,
                   (int)self->levels.rows},
    };

    paint_scroll_position(&painter);
    gtk_snapshot_push_clip(snapshot, &glass);
    paint_failures(&painter);
    paint_field_outlines(&painter);
    paint_selection(&painter);
    gtk_snapshot_pop(snapshot);
}
