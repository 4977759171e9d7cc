#include "frame-strip.h"

#include "context-menu.h"
#include "editor/clipboard.h"
#include "editor/session/clipboard-text.h"
#include "editor/session/frames.h"
#include "thumbnail.h"

#include <glib/gi18n.h>

struct _EditorFrameStrip {
    GtkBox parent;
    GtkWidget *frames; /* a button for each, all of the same width */
    GtkViewport *viewport;
    GtkSpinButton *duration;
    GMenuModel *menu;
    struct session *session;
    unsigned held; /* among the selected frames, the one that the pointer went down on */
    bool refreshing, extending, dragging;
};

G_DEFINE_FINAL_TYPE(EditorFrameStrip, editor_frame_strip, GTK_TYPE_BOX)

static int frame_count(EditorFrameStrip *self)
{
    return session_glyph(self->session) ? (int)cgram_glyph_frames(session_glyph(self->session)) : 0;
}

static unsigned frame_at(EditorFrameStrip *self, double x)
{
    int frame = (int)(x * frame_count(self) / MAX(1, gtk_widget_get_width(self->frames)));

    frame = CLAMP(frame, 0, frame_count(self) - 1);
    return (unsigned)(gtk_widget_get_direction(self->frames) == GTK_TEXT_DIR_RTL
                          ? frame_count(self) - 1 - frame
                          : frame);
}

static bool is_selected(EditorFrameStrip *self, unsigned frame)
{
    struct frame_range selected = session_selected_frames(self->session);

    return frame >= selected.first && frame < selected.first + selected.count;
}

static void go_to(EditorFrameStrip *self, unsigned frame, bool extend)
{
    struct frame_range selected = session_selected_frames(self->session);
    bool shows_first = session_selection(self->session).frame == selected.first;
    unsigned other_end = shows_first ? selected.first + selected.count - 1 : selected.first;

    session_select_frames(self->session, frame, extend ? other_end : frame);
}

static void on_frame_clicked(EditorFrameStrip *self, GObject *button)
{
    go_to(self, GPOINTER_TO_UINT(g_object_get_data(button, "frame")), self->extending);
    self->extending = false;
}

static void on_drag_begin(EditorFrameStrip *self, double x G_GNUC_UNUSED, double y G_GNUC_UNUSED,
                          GtkEventController *drag)
{
    self->extending = gtk_event_controller_get_current_event_state(drag) & GDK_SHIFT_MASK;
    self->dragging = false;
}

static void on_drag_update(EditorFrameStrip *self, double moved_x, double moved_y G_GNUC_UNUSED,
                           GtkGestureDrag *drag)
{
    double start = 0;

    gtk_gesture_drag_get_start_point(drag, &start, NULL);
    if (!self->dragging) {
        unsigned frame = frame_at(self, start);
        if (!gtk_drag_check_threshold(self->frames, 0, 0, (int)moved_x, 0))
            return;
        gtk_gesture_set_state(GTK_GESTURE(drag), GTK_EVENT_SEQUENCE_CLAIMED);
        if (!is_selected(self, frame))
            session_select_frame(self->session, frame);
        self->held = frame - session_selected_frames(self->session).first;
        self->dragging = true;
        self->extending = false;
    }

    unsigned under = frame_at(self, start + moved_x), to = under - MIN(under, self->held);
    if (to != session_selected_frames(self->session).first)
        session_move_frames(self->session, to);
}

static gboolean on_key(EditorFrameStrip *self, unsigned key, unsigned code G_GNUC_UNUSED,
                       GdkModifierType held)
{
    int step = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int frame = (int)session_selection(self->session).frame + step;

    if (!step)
        return FALSE;
    if (held & GDK_ALT_MASK)
        gtk_widget_activate_action(
            self->frames, step < 0 ? "win.move-frames-earlier" : "win.move-frames-later", NULL);
    else if (frame >= 0 && frame < frame_count(self))
        go_to(self, (unsigned)frame, held & GDK_SHIFT_MASK);
    return TRUE;
}

static void on_edit(GtkWidget *widget, const char *action, GVariant *parameter G_GNUC_UNUSED)
{
    EditorFrameStrip *self = EDITOR_FRAME_STRIP(widget);
    unsigned count = session_selected_frames(self->session).count;
    g_autofree char *copied =
        g_strdup_printf(ngettext("Copied %u frame", "Copied %u frames", count), count);

    if (g_str_has_prefix(action, "clipboard."))
        clipboard_take_text(widget, session_copy_frames(self->session));
    if (g_str_equal(action, "clipboard.copy"))
        session_show_message(self->session, copied);
    else if (g_str_equal(action, "selection.select-all"))
        session_select_frames(self->session, 0, (unsigned)frame_count(self) - 1);
    else
        session_remove_frames(self->session);
}

static GMenuModel *frame_menu(void *context, const graphene_point_t *point)
{
    EditorFrameStrip *self = context;

    if (point && !is_selected(self, frame_at(self, point->x)))
        session_select_frame(self->session, frame_at(self, point->x));
    return g_object_ref(self->menu);
}

static void on_duration(EditorFrameStrip *self)
{
    if (!self->refreshing)
        session_set_duration(self->session,
                             (unsigned)gtk_spin_button_get_value_as_int(self->duration));
}

/* An open menu is a child of the box too. */
static GtkWidget *button_from(GtkWidget *child)
{
    while (child && !GTK_IS_BUTTON(child))
        child = gtk_widget_get_next_sibling(child);
    return child;
}

static GtkWidget *append_button(EditorFrameStrip *self, unsigned frame)
{
    GtkWidget *button = gtk_toggle_button_new();
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *label = gtk_label_new(NULL);
    g_autofree char *name = g_strdup_printf(_("Frame %u"), frame + 1);

    gtk_widget_add_css_class(label, "caption");
    gtk_box_append(GTK_BOX(box), editor_thumbnail_new(34, 24));
    gtk_box_append(GTK_BOX(box), label);
    gtk_button_set_child(GTK_BUTTON(button), box);
    gtk_widget_add_css_class(button, "flat");
    gtk_widget_add_css_class(button, "frame-button");
    gtk_widget_set_tooltip_text(button, name);
    g_object_set_data(G_OBJECT(button), "frame", GUINT_TO_POINTER(frame));
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_frame_clicked), self);
    gtk_box_append(GTK_BOX(self->frames), button);
    return button;
}

/* A new button is not laid out yet, so this relies on all buttons having the same width. */
static void scroll_to(EditorFrameStrip *self, unsigned frame, unsigned frames)
{
    GtkAdjustment *across = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(self->viewport));
    int width = 0;

    gtk_widget_measure(self->frames, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    gtk_adjustment_set_upper(across, MAX(width, gtk_adjustment_get_page_size(across)));
    if (gtk_adjustment_get_page_size(across) > 0)
        gtk_adjustment_clamp_page(across, (double)width * frame / frames,
                                  (double)width * (frame + 1) / frames);
}

static void show_frame(EditorFrameStrip *self, GtkWidget *button, unsigned frame, bool dots_only)
{
    const struct cgram_glyph *glyph = session_glyph(self->session);
    GtkWidget *box = gtk_button_get_child(GTK_BUTTON(button));

    editor_thumbnail_show_glyph(EDITOR_THUMBNAIL(gtk_widget_get_first_child(box)), glyph, frame);
    if (dots_only)
        return;

    g_autofree char *text = g_strdup_printf(_("%u ms"), cgram_glyph_duration(glyph, frame));
    gtk_label_set_label(GTK_LABEL(gtk_widget_get_last_child(box)), text);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), is_selected(self, frame));
    if (frame == session_selection(self->session).frame &&
        GTK_IS_BUTTON(gtk_widget_get_focus_child(self->frames)))
        gtk_widget_grab_focus(button);
}

static void on_changed(void *observer, unsigned changes)
{
    EditorFrameStrip *self = observer;
    unsigned frames = (unsigned)frame_count(self), shown = session_selection(self->session).frame;
    GtkWidget *button = button_from(gtk_widget_get_first_child(self->frames));

    for (unsigned frame = 0; frame < frames; frame++) {
        if (!button)
            button = append_button(self, frame);
        show_frame(self, button, frame, changes == SESSION_DOTS);
        button = button_from(gtk_widget_get_next_sibling(button));
    }
    while (button) {
        GtkWidget *spare = button;
        button = button_from(gtk_widget_get_next_sibling(button));
        gtk_box_remove(GTK_BOX(self->frames), spare);
    }
    if (!frames || changes == SESSION_DOTS)
        return;
    self->refreshing = true;
    gtk_spin_button_set_value(self->duration,
                              cgram_glyph_duration(session_glyph(self->session), shown));
    self->refreshing = false;
    scroll_to(self, shown, frames);
}

void editor_frame_strip_bind(EditorFrameStrip *self, struct session *session)
{
    self->session = session;
    context_menu_attach(self->frames, frame_menu, self);
    session_observe(session, SESSION_CONTENT | SESSION_SELECTION, on_changed, self);
}

static void editor_frame_strip_class_init(EditorFrameStripClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    clipboard_install_actions(widget, on_edit);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/frame-strip.ui");
    gtk_widget_class_bind_template_child(widget, EditorFrameStrip, frames);
    gtk_widget_class_bind_template_child(widget, EditorFrameStrip, viewport);
    gtk_widget_class_bind_template_child(widget, EditorFrameStrip, duration);
    gtk_widget_class_bind_template_child(widget, EditorFrameStrip, menu);
    gtk_widget_class_bind_template_callback(widget, on_duration);
    gtk_widget_class_bind_template_callback(widget, on_drag_begin);
    gtk_widget_class_bind_template_callback(widget, on_drag_update);
    gtk_widget_class_bind_template_callback(widget, on_key);
}

static void editor_frame_strip_init(EditorFrameStrip *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
