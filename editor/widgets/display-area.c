#include "display-private.h"

#include "editor/session/dot-levels.h"
#include "editor/session/pages.h"
#include "editor/session/playback.h"
#include "editor/session/selected-cells.h"
#include "paint.h"

#include <glib/gi18n.h>

#define DEFAULT_HEIGHT 140
#define MAX_PITCH 8
/* The HD44780's block cursor turns on or off this often at the nominal oscillator. */
#define BLINK_MS 379

G_DEFINE_FINAL_TYPE(EditorDisplayArea, editor_display_area, GTK_TYPE_WIDGET)

static const struct cgram_panel *panel_of(EditorDisplayArea *self)
{
    return cgram_document_panel(session_document(self->session));
}

static struct cgram_metrics fit(EditorDisplayArea *self, int width, int height)
{
    int factor = gtk_widget_get_scale_factor(GTK_WIDGET(self));

    return paint_metrics_that_fit(
        panel_of(self), cgram_document_cell(session_document(self->session)),
        (width - 2 * DISPLAY_BEZEL) * factor, (height - 2 * DISPLAY_BEZEL) * factor, 1,
        MAX_PITCH * (unsigned)factor);
}

static void update_dots(EditorDisplayArea *self, bool fade)
{
    struct cgram_frame frame;
    struct cgram_dots dots;

    session_display_frame(self->session, &frame);
    cgram_frame_dots(&frame, cgram_document_rom(session_document(self->session)), self->blink_lit,
                     &dots);
    dot_levels_update(&self->levels, &dots, fade ? &panel_of(self)->optics : NULL,
                      session_clock(self->session));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static gboolean on_blink(void *data)
{
    EditorDisplayArea *self = data;

    self->blink_lit = !self->blink_lit;
    update_dots(self, session_playing(self->session));
    return G_SOURCE_CONTINUE;
}

static gboolean on_tick(GtkWidget *widget, GdkFrameClock *clock, void *data G_GNUC_UNUSED)
{
    EditorDisplayArea *self = EDITOR_DISPLAY_AREA(widget);
    int64_t now = gdk_frame_clock_get_frame_time(clock);

    if (!self->play_start_us)
        self->play_start_us = now;
    session_set_clock(self->session, (uint64_t)(now - self->play_start_us) / 1000);
    return G_SOURCE_CONTINUE;
}

/* The timers run only while something moves. */
static void update_timers(EditorDisplayArea *self)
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

static void describe(EditorDisplayArea *self)
{
    const struct cgram_screen *screen = session_screen(self->session);
    struct cell caret = display_caret(self);
    struct cell_area cells = session_cells(self->session);
    unsigned top = (unsigned)session_top_row(self->session);
    g_autoptr(GString) text = g_string_new("");

    g_string_printf(text, _("Column %d, row %d."), caret.column + 1, caret.row + 1);
    if (session_selection(self->session).has_selected_cells)
        g_string_append_printf(text, _(" %d by %d cells are selected."), cells.columns, cells.rows);
    for (unsigned row = 0; row < self->levels.rows; row++)
        g_string_append_printf(text, "\n%s",
                               screen ? cgram_screen_row(screen, top + row)
                                      : cgram_page_text(session_page(self->session), row));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text->str, -1);
}

static void on_changed(void *observer, unsigned changes)
{
    EditorDisplayArea *self = observer;

    update_dots(self, changes == SESSION_CLOCK);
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

/* It is as large as its width allows, up to its limit of height. */
static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                    int *natural, int *least_baseline G_GNUC_UNUSED,
                    int *natural_baseline G_GNUC_UNUSED)
{
    EditorDisplayArea *self = EDITOR_DISPLAY_AREA(widget);
    int factor = gtk_widget_get_scale_factor(widget);
    struct cgram_metrics smallest = fit(self, 0, 0);

    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *least = *natural = (int)smallest.width / factor + 1 + 2 * DISPLAY_BEZEL;
        return;
    }

    int room = self->max_height;
    /* Four rows need more of the window than two, to stay legible. */
    if (panel_of(self)->geometry.rows > 2)
        room = room * 4 / 3;
    *least = (int)smallest.height / factor + 1 + 2 * DISPLAY_BEZEL;
    *natural = (int)fit(self, for_size < 0 ? G_MAXSHORT : for_size, room).height / factor + 1 +
               2 * DISPLAY_BEZEL;
}

static bool same_colors(const struct cgram_colors *one, const struct cgram_colors *other)
{
    return one->glass == other->glass && one->lit == other->lit && one->unlit == other->unlit;
}

/* Centres the glass. The cells must be painted again if that changes how they look. */
static void lay_out(EditorDisplayArea *self, int width, int height)
{
    int factor = gtk_widget_get_scale_factor(GTK_WIDGET(self));
    struct cgram_metrics metrics = fit(self, width, height);
    int left = (width * factor - (int)metrics.width) / 2;
    int top = (height * factor - (int)metrics.height) / 2;

    if (memcmp(&metrics, &self->metrics, sizeof metrics) == 0 && left == self->left &&
        top == self->top && same_colors(&self->colors, &panel_of(self)->colors))
        return;
    self->metrics = metrics;
    self->left = left;
    self->top = top;
    self->colors = panel_of(self)->colors;
    display_forget_cell_nodes(self);
}

static void snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    lay_out(EDITOR_DISPLAY_AREA(widget), gtk_widget_get_width(widget),
            gtk_widget_get_height(widget));
    display_paint(EDITOR_DISPLAY_AREA(widget), snapshot);
}

/* With no layout manager, it must place its popovers itself. */
static void size_allocate(GtkWidget *widget, int width G_GNUC_UNUSED, int height G_GNUC_UNUSED,
                          int baseline G_GNUC_UNUSED)
{
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_POPOVER(child))
            gtk_popover_present(GTK_POPOVER(child));
}

static void dispose(GObject *object)
{
    EditorDisplayArea *self = EDITOR_DISPLAY_AREA(object);

    g_clear_handle_id(&self->blink_timer, g_source_remove);
    display_forget_cell_nodes(self);
    if (self->inserter)
        gtk_widget_unparent(g_steal_pointer(&self->inserter));
    if (self->input) {
        gtk_im_context_set_client_widget(self->input, NULL);
        g_object_unref(g_steal_pointer(&self->input));
    }
    G_OBJECT_CLASS(editor_display_area_parent_class)->dispose(object);
}

static void editor_display_area_class_init(EditorDisplayAreaClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
    GTK_WIDGET_CLASS(class)->snapshot = snapshot;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->get_request_mode = request_mode;
    display_menu_class_init(GTK_WIDGET_CLASS(class));
}

static void editor_display_area_init(EditorDisplayArea *self)
{
    GtkWidget *widget = GTK_WIDGET(self);

    self->max_height = DEFAULT_HEIGHT;
    display_keys_init(self);
    display_pointer_init(self);
    display_menu_init(self);
    gtk_widget_set_focusable(widget, TRUE);
    gtk_widget_set_cursor_from_name(widget, "text");
}

void editor_display_area_bind(EditorDisplayArea *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_PICTURE, on_changed, self);
}

void editor_display_area_limit_height(EditorDisplayArea *self, int height)
{
    self->max_height = height;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}
