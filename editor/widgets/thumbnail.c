#include "thumbnail.h"

#include "editor/session/dot-grid.h"
#include "paint.h"

struct _EditorThumbnail {
    GtkDrawingArea parent;
    struct cgram_dots dots;
};

G_DEFINE_FINAL_TYPE(EditorThumbnail, editor_thumbnail, GTK_TYPE_DRAWING_AREA)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data G_GNUC_UNUSED)
{
    const struct cgram_dots *dots = &EDITOR_THUMBNAIL(area)->dots;
    int step_x = CGRAM_CELL_WIDTH + 1, step_y = (int)cgram_cell_height(dots->cell) + 1;
    int across = (int)dots->columns * step_x - 1, down = (int)dots->rows * step_y - 1;

    if (!dots->columns)
        return;

    int pitch = MAX(1, MIN(width / across, height / down));
    double shrink = MIN(1, MIN((double)width / across, (double)height / down));
    int left = MAX(0, (width - across * pitch) / 2), top = MAX(0, (height - down * pitch) / 2);
    struct cgram_bitmap full = {0};

    memset(full.rows, CGRAM_ROW_MASK, cgram_cell_height(dots->cell));
    cairo_translate(cr, left, top);
    cairo_scale(cr, shrink, shrink);
    for (int lit = 0; lit < 2; lit++) {
        for (int row = 0; row < (int)dots->rows; row++)
            for (int column = 0; column < (int)dots->columns; column++)
                paint_bitmap_path(cr, lit ? &dots->cells[row][column] : &full,
                                  column * step_x * pitch, row * step_y * pitch, pitch);
        paint_set_foreground(cr, GTK_WIDGET(area), lit ? 1 : 0.09);
        cairo_fill(cr);
    }
}

static void editor_thumbnail_class_init(EditorThumbnailClass *class)
{
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void editor_thumbnail_init(EditorThumbnail *self)
{
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
}

GtkWidget *editor_thumbnail_new(int width, int height)
{
    return g_object_new(EDITOR_TYPE_THUMBNAIL, "content-width", width, "content-height", height,
                        NULL);
}

static void show_dots(EditorThumbnail *self, const struct cgram_dots *dots)
{
    if (memcmp(&self->dots, dots, sizeof *dots) == 0)
        return;
    self->dots = *dots;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void editor_thumbnail_show_glyph(EditorThumbnail *self, const struct cgram_glyph *glyph,
                                 unsigned frame)
{
    struct cgram_dots dots = {0};

    if (glyph)
        glyph_frame_dots(glyph, frame, &dots);
    show_dots(self, &dots);
}

void editor_thumbnail_show_bitmap(EditorThumbnail *self, const struct cgram_bitmap *bitmap,
                                  enum cgram_cell cell)
{
    struct cgram_dots dots = {.columns = 1, .rows = 1, .cell = cell};

    dots.cells[0][0] = *bitmap;
    show_dots(self, &dots);
}
