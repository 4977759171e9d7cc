/* What the editor draws over the glass: failed cells, fields' outlines, the selection, the caret.
 */
#include "display-private.h"
#include "glass.h"

#define ERROR_COLOR 0xe01b24

struct painter {
    EditorDisplay *display;
    struct session *session;
    cairo_t *cr;
    double pixel; /* the width of a thin line */
    uint32_t color;
    struct cells window; /* the screen's cells that the panel shows */
};

/* Adds a rectangle of cells as they show. One that the panel cuts off stays open at that edge. */
static void shown_path(const struct painter *painter, struct cells cells, double grow)
{
    const struct cgram_metrics *metrics = &painter->display->metrics;
    double width = (CGRAM_CELL_WIDTH - 1) * metrics->pitch_x + metrics->dot_width;
    double height = (painter->display->crystal.height - 1) * metrics->pitch_y + metrics->dot_height;

    cairo_rectangle(painter->cr, cells.column * (double)metrics->cell_pitch_x - grow,
                    (cells.row - painter->window.row) * (double)metrics->cell_pitch_y - grow,
                    (cells.columns - 1) * (double)metrics->cell_pitch_x + width + 2 * grow,
                    (cells.rows - 1) * (double)metrics->cell_pitch_y + height + 2 * grow);
}

static void typed_path(const struct painter *painter, struct cells cells, double grow)
{
    int first = session_shown_column(painter->session, cells.column, cells.row);
    int last = session_shown_column(painter->session, cells.column + cells.columns - 1, cells.row);

    cells.column = MIN(first, last);
    cells.columns = ABS(last - first) + 1;
    shown_path(painter, cells, grow);
}

static void stroke(const struct painter *painter, double width, double alpha)
{
    glass_set_color(painter->cr, painter->color, alpha);
    cairo_set_line_width(painter->cr, width * painter->pixel);
    cairo_stroke(painter->cr);
}

static void draw_failures(const struct painter *painter)
{
    const struct cgram_page *page = session_page(painter->session);
    const struct sheet *sheet = session_sheet(painter->session);
    const struct cgram_metrics *metrics = &painter->display->metrics;
    struct cells window = painter->window;

    for (int row = 0; row < window.rows; row++) {
        for (int column = 0; column < window.columns; column++)
            if (cgram_page_origin(page, (unsigned)column, (unsigned)(window.row + row)).failed)
                shown_path(painter, (struct cells){column, window.row + row, 1, 1}, 0);
        /* A bar in the margin stands for what is past the edge. */
        if (!sheet_is_blank(sheet, (struct cells){window.columns, window.row + row, SHEET_FAR, 1}))
            cairo_rectangle(painter->cr, window.columns * (double)metrics->cell_pitch_x,
                            row * (double)metrics->cell_pitch_y, metrics->pitch_x,
                            painter->display->crystal.height * metrics->pitch_y);
    }
    glass_set_color(painter->cr, ERROR_COLOR, 0.75);
    cairo_fill(painter->cr);
}

static void draw_outlines(const struct painter *painter)
{
    const struct sheet *sheet = session_sheet(painter->session);
    const struct piece *piece = NULL;

    for (unsigned i = 0; (piece = sheet_piece(sheet, i)); i++)
        if (piece->kind == PIECE_FIELD && cells_overlap(piece->cells, painter->window))
            typed_path(painter, piece->cells, 1.5 * painter->pixel);
    cairo_set_dash(painter->cr, (double[]){3 * painter->pixel, 2 * painter->pixel}, 2, 0);
    stroke(painter, 1, 0.7);
    cairo_set_dash(painter->cr, NULL, 0, 0);
}

static void draw_selection(const struct painter *painter)
{
    EditorDisplay *display = painter->display;
    bool active = display->dropping || gtk_widget_is_focus(GTK_WIDGET(display));
    struct cell caret = display_caret(display);

    if (session_selection(painter->session).has_cells || display->drag.kind == DRAG_MOVING) {
        typed_path(painter, session_cells(painter->session), painter->pixel);
        glass_set_color(painter->cr, painter->color, active ? 0.28 : 0.14);
        cairo_fill_preserve(painter->cr);
        stroke(painter, 2, active ? 0.9 : 0.25);
        return;
    }
    /* The caret stays faintly in view, because the other panes insert there. */
    shown_path(painter, (struct cells){caret.column, caret.row, 1, 1},
               active ? painter->pixel : painter->pixel / 2);
    stroke(painter, active ? 2 : 1, active ? 0.9 : 0.25);
}

/* On the bezel, where it hides no dot. */
static void draw_scroll_position(const struct painter *painter)
{
    const struct cgram_metrics *metrics = &painter->display->metrics;
    double row_height = (double)metrics->height / session_rows(painter->session);
    double length = MAX(painter->window.rows * row_height, 8 * painter->pixel);

    if (session_rows(painter->session) <= painter->window.rows)
        return;
    glass_rounded_path(painter->cr, metrics->width - metrics->margin + 1.5 * painter->pixel,
                       MIN(painter->window.row * row_height, metrics->height - length) -
                           metrics->margin,
                       3 * painter->pixel, length, 1.5 * painter->pixel);
    glass_set_color(painter->cr, 0xffffff, 0.75);
    cairo_fill(painter->cr);
}

void display_draw_marks(EditorDisplay *self, cairo_t *cr, int factor)
{
    const struct cgram_metrics *metrics = &self->metrics;
    struct painter painter = {
        .display = self,
        .session = self->session,
        .cr = cr,
        .pixel = factor,
        .color = cgram_document_panel(session_document(self->session))->colors.lit,
        .window = {0, session_top_row(self->session), (int)self->crystal.columns,
                   (int)self->crystal.rows},
    };

    draw_scroll_position(&painter);
    cairo_rectangle(cr, -(double)metrics->margin, -(double)metrics->margin, metrics->width,
                    metrics->height);
    cairo_clip(cr);
    draw_failures(&painter);
    draw_outlines(&painter);
    draw_selection(&painter);
}
