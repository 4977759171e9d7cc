#include "rom-chart.h"

#include "paint.h"

/* As in the datasheets, a column is a code's upper four bits and a row its lower four. */
#define SIDE 16
#define HEADING 14
#define MIN_TILE_WIDTH 18

struct _EditorRomChart {
    GtkDrawingArea parent;
    struct session *session;
    bool matches[256];
    int code; /* pointed at */
};

G_DEFINE_FINAL_TYPE(EditorRomChart, editor_rom_chart, GTK_TYPE_DRAWING_AREA)

static unsigned pointed_signal, picked_signal;

struct tile {
    int width, height, pitch;
};

static struct tile tile_for(EditorRomChart *self, int chart_width)
{
    enum cgram_cell cell = cgram_document_cell(session_document(self->session));
    int width = MAX(MIN_TILE_WIDTH, (chart_width - HEADING) / SIDE);
    int pitch = (width - 8) / CGRAM_CELL_WIDTH;

    return (struct tile){width, (int)cgram_cell_height(cell) * pitch + 7, pitch};
}

static struct tile tile_of(EditorRomChart *self)
{
    return tile_for(self, gtk_widget_get_width(GTK_WIDGET(self)));
}

static GtkSizeRequestMode request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                    int *natural, int *least_baseline G_GNUC_UNUSED,
                    int *natural_baseline G_GNUC_UNUSED)
{
    int tile = orientation == GTK_ORIENTATION_HORIZONTAL
                   ? MIN_TILE_WIDTH
                   : tile_for(EDITOR_ROM_CHART(widget), for_size).height;

    *least = *natural = HEADING + SIDE * tile;
}

static void draw_heading(EditorRomChart *self, cairo_t *cr, int digit, int middle_x, int middle_y)
{
    g_autofree char *markup = g_strdup_printf("<span size='x-small'>%X</span>", digit);
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
    int width = 0, height = 0;

    pango_layout_set_markup(layout, markup, -1);
    pango_layout_get_pixel_size(layout, &width, &height);
    cairo_move_to(cr, middle_x - width / 2.0, middle_y - height / 2.0);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width G_GNUC_UNUSED,
                 int height G_GNUC_UNUSED, void *data G_GNUC_UNUSED)
{
    EditorRomChart *self = EDITOR_ROM_CHART(area);
    const struct cgram_document *document = session_document(self->session);
    struct tile tile = tile_of(self);

    paint_set_foreground(cr, GTK_WIDGET(self), 0.6);
    for (int i = 0; i < SIDE; i++) {
        draw_heading(self, cr, i, HEADING + i * tile.width + tile.width / 2, HEADING / 2);
        draw_heading(self, cr, i, HEADING / 2 - 2, HEADING + i * tile.height + tile.height / 2);
    }
    for (int code = 0; code < SIDE * SIDE; code++) {
        int x = HEADING + code / SIDE * tile.width, y = HEADING + code % SIDE * tile.height;
        struct cgram_bitmap bitmap = cgram_rom_bitmap(cgram_document_rom(document),
                                                      cgram_document_cell(document), (uint8_t)code);
        if (code == self->code)
            paint_set_color(cr, PAINT_ACCENT, 0.4);
        else
            paint_set_foreground(cr, GTK_WIDGET(self), code < CGRAM_FIRST_ROM_CODE ? 0.02 : 0.06);
        paint_rounded_path(cr, x, y, tile.width - 1, tile.height - 1, 2);
        cairo_fill(cr);
        paint_bitmap_path(cr, &bitmap, x + (tile.width - CGRAM_CELL_WIDTH * tile.pitch) / 2, y + 4,
                          tile.pitch);
        paint_set_foreground(cr, GTK_WIDGET(self), self->matches[code] ? 1 : 0.15);
        cairo_fill(cr);
    }
}

static void point_at(EditorRomChart *self, int code)
{
    if (code == self->code)
        return;
    self->code = code;
    g_signal_emit(self, pointed_signal, 0, code);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void scroll_to_code(EditorRomChart *self)
{
    GtkWidget *window = gtk_widget_get_ancestor(GTK_WIDGET(self), GTK_TYPE_SCROLLED_WINDOW);
    int top = HEADING + self->code % SIDE * tile_of(self).height;

    gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(window)),
                              top - HEADING, top + tile_of(self).height);
}

static bool point_with_pointer(EditorRomChart *self, double x, double y)
{
    int column = ((int)x - HEADING) / tile_of(self).width,
        row = ((int)y - HEADING) / tile_of(self).height;
    bool inside = x >= HEADING && y >= HEADING && column < SIDE && row < SIDE;

    if (inside)
        point_at(self, column * SIDE + row);
    return inside;
}

static void on_released(EditorRomChart *self, int count G_GNUC_UNUSED, double x, double y)
{
    if (point_with_pointer(self, x, y))
        g_signal_emit(self, picked_signal, 0, self->code);
}

static gboolean on_key(EditorRomChart *self, unsigned key)
{
    int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

    if (key == GDK_KEY_space || key == GDK_KEY_Return) {
        g_signal_emit(self, picked_signal, 0, self->code);
        return TRUE;
    }
    if (!right && !down)
        return FALSE;
    point_at(self, CLAMP(self->code / SIDE + right, 0, SIDE - 1) * SIDE +
                       CLAMP(self->code % SIDE + down, 0, SIDE - 1));
    scroll_to_code(self);
    return TRUE;
}

void editor_rom_chart_highlight(EditorRomChart *self, const bool matches[256])
{
    const bool *first = memchr(matches, true, sizeof self->matches);

    memcpy(self->matches, matches, sizeof self->matches);
    if (first && memchr(matches, false, sizeof self->matches)) {
        point_at(self, (int)(first - matches));
        scroll_to_code(self);
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

uint8_t editor_rom_chart_code(EditorRomChart *self)
{
    return (uint8_t)self->code;
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    gtk_widget_queue_resize(observer);
    gtk_widget_queue_draw(observer);
}

void editor_rom_chart_bind(EditorRomChart *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_STRUCTURE, on_changed, self);
}

static void editor_rom_chart_class_init(EditorRomChartClass *class)
{
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->get_request_mode = request_mode;
    pointed_signal = g_signal_new("pointed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
    picked_signal = g_signal_new("picked", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

static void editor_rom_chart_init(EditorRomChart *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkGesture *click = gtk_gesture_click_new();

    self->code = 'A';
    memset(self->matches, true, sizeof self->matches);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(point_with_pointer), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(click, "released", G_CALLBACK(on_released), self);
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, keys);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    gtk_widget_set_focusable(widget, TRUE);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
}
