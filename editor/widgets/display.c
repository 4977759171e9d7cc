#include "display-private.h"

#include "glass.h"

#include <glib/gi18n.h>
#include <math.h>

#define BEZEL 6
#define MOST_PITCH 8
/* The HD44780's block cursor turns on or off this often at the nominal oscillator. */
#define BLINK_MS 379

G_DEFINE_FINAL_TYPE(EditorDisplay, editor_display, GTK_TYPE_DRAWING_AREA)

static const struct cgram_panel *panel_of(EditorDisplay *self)
{
    return cgram_document_panel(session_document(self->session));
}

static struct cgram_metrics fit(EditorDisplay *self, int width, int height)
{
    int factor = gtk_widget_get_scale_factor(GTK_WIDGET(self));

    return glass_fit(panel_of(self), cgram_document_cell(session_document(self->session)),
                     (width - 2 * BEZEL) * factor, (height - 2 * BEZEL) * factor, 1,
                     MOST_PITCH * (unsigned)factor);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data G_GNUC_UNUSED)
{
    EditorDisplay *self = EDITOR_DISPLAY(area);
    int factor = gtk_widget_get_scale_factor(GTK_WIDGET(self)), bezel = BEZEL * factor;
    const struct cgram_metrics *metrics = &self->metrics;

    self->metrics = fit(self, width, height);
    self->left = (width * factor - (int)metrics->width) / 2;
    self->top = (height * factor - (int)metrics->height) / 2;
    cairo_scale(cr, 1.0 / factor, 1.0 / factor);
    cairo_translate(cr, self->left, self->top);
    glass_rounded_path(cr, -bezel, -bezel, metrics->width + 2.0 * bezel,
                       metrics->height + 2.0 * bezel, 1.5 * bezel);
    glass_set_color(cr, 0x141416, 1);
    cairo_fill(cr);
    glass_rounded_path(cr, 0, 0, metrics->width, metrics->height, bezel / 2.0);
    glass_set_color(cr, panel_of(self)->colors.glass, 1);
    cairo_fill(cr);
    cairo_translate(cr, metrics->margin, metrics->margin);
    glass_paint_dots(cr, &self->crystal, &panel_of(self)->colors, metrics);
    display_draw_marks(self, cr, factor);
}

static void show_frame(EditorDisplay *self, bool smear)
{
    struct cgram_frame frame;
    struct cgram_dots dots;

    session_frame(self->session, &frame);
    cgram_frame_dots(&frame, cgram_document_rom(session_document(self->session)), self->blink_lit,
                     &dots);
    crystal_follow(&self->crystal, &dots, smear ? &panel_of(self)->optics : NULL,
                   session_clock(self->session));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean on_blink(void *data)
{
    EditorDisplay *self = data;

    self->blink_lit = !self->blink_lit;
    show_frame(self, session_playing(self->session));
    return G_SOURCE_CONTINUE;
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, void *data G_GNUC_UNUSED)
{
    EditorDisplay *self = EDITOR_DISPLAY(widget);
    int64_t now = gdk_frame_clock_get_frame_time(clock);

    if (!self->play_start_us)
        self->play_start_us = now;
    session_set_clock(self->session, (uint64_t)(now - self->play_start_us) / 1000);
    return G_SOURCE_CONTINUE;
}

/* The timers run only while something moves. */
static void update_timers(EditorDisplay *self)
{
    bool blinks = cgram_page_frame(session_page(self->session))->cursor.blink;

    if (blinks && !self->blink_timer)
        self->blink_timer = g_timeout_add(BLINK_MS, on_blink, self);
    else if (!blinks)
        g_clear_handle_id(&self->blink_timer, g_source_remove);

    if (session_playing(self->session) && !self->tick) {
        self->play_start_us = 0;
        self->tick = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_tick, NULL, NULL);
    } else if (!session_playing(self->session) && self->tick) {
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
        self->tick = 0;
    }
}

static void describe(EditorDisplay *self)
{
    const struct cgram_screen *screen = session_screen(self->session);
    struct cell caret = display_caret(self);
    struct cells cells = session_cells(self->session);
    unsigned top = (unsigned)session_top_row(self->session);
    g_autoptr(GString) text = g_string_new("");

    g_string_printf(text, _("Column %d, row %d."), caret.column + 1, caret.row + 1);
    if (session_selection(self->session).has_cells)
        g_string_append_printf(text, _(" %d by %d cells are selected."), cells.columns, cells.rows);
    for (unsigned row = 0; row < self->crystal.rows; row++)
        g_string_append_printf(text, "\n%s",
                               screen ? cgram_screen_row(screen, top + row)
                                      : cgram_page_text(session_page(self->session), row));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text->str, -1);
}

static void on_changed(void *observer, unsigned changes)
{
    EditorDisplay *self = observer;

    show_frame(self, changes == SESSION_CLOCK);
    if (changes & (SESSION_STRUCTURE | SESSION_SELECTION)) {
        update_timers(self);
        describe(self);
    }
    if (changes & SESSION_STRUCTURE)
        gtk_widget_queue_resize(GTK_WIDGET(self));
}

static GtkSizeRequestMode request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* It is as large as its width allows, up to the content height. */
static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                    int *natural, int *least_baseline G_GNUC_UNUSED,
                    int *natural_baseline G_GNUC_UNUSED)
{
    EditorDisplay *self = EDITOR_DISPLAY(widget);
    int factor = gtk_widget_get_scale_factor(widget);
    struct cgram_metrics smallest = fit(self, 0, 0);

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *least = *natural = (int)smallest.width / factor + 1 + 2 * BEZEL;
        return;
    }

    int room = gtk_drawing_area_get_content_height(GTK_DRAWING_AREA(self));
    /* Four rows need more of the window than two, to stay legible. */
    if (panel_of(self)->geometry.rows > 2)
        room = room * 4 / 3;
    *least = (int)smallest.height / factor + 1 + 2 * BEZEL;
    *natural =
        (int)fit(self, for_size < 0 ? G_MAXSHORT : for_size, room).height / factor + 1 + 2 * BEZEL;
}

struct cell display_cell_at(EditorDisplay *self, double x, double y)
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

struct cell display_caret(EditorDisplay *self)
{
    struct selection selection = session_selection(self->session);

    return (struct cell){session_shown_column(self->session, selection.column, (int)selection.row),
                         (int)selection.row};
}

/* A drawing area has no layout manager to do this for its popovers. */
static void size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    GTK_WIDGET_CLASS(editor_display_parent_class)->size_allocate(widget, width, height, baseline);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_POPOVER(child))
            gtk_popover_present(GTK_POPOVER(child));
}

static void dispose(GObject *object)
{
    EditorDisplay *self = EDITOR_DISPLAY(object);

    g_clear_handle_id(&self->blink_timer, g_source_remove);
    if (self->inserter)
        gtk_widget_unparent(g_steal_pointer(&self->inserter));
    if (self->input) {
        gtk_im_context_set_client_widget(self->input, NULL);
        g_object_unref(g_steal_pointer(&self->input));
    }
    G_OBJECT_CLASS(editor_display_parent_class)->dispose(object);
}

static void editor_display_class_init(EditorDisplayClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->get_request_mode = request_mode;
    display_menu_class_init(GTK_WIDGET_CLASS(class));
}

static void editor_display_init(EditorDisplay *self)
{
    GtkWidget *widget = GTK_WIDGET(self);

    display_keys_init(self);
    display_pointer_init(self);
    display_menu_init(self);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_cursor_from_name(widget, "text");
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
}

void editor_display_bind(EditorDisplay *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_PICTURE, on_changed, self);
}
