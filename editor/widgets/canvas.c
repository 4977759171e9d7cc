#include "canvas-private.h"
#include "editor/session/area.h"
#include "editor/session/command.h"
#include "editor/session/dot-grid.h"
#include "editor/session/dot-levels.h"
#include "editor/session/playback.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(EditorCanvas, editor_canvas, GTK_TYPE_WIDGET)

static void on_changed(void *observer, unsigned changes)
{
    EditorCanvas *self = observer;
    const struct cgram_glyph *glyph = session_glyph(self->session);
    struct cgram_dots dots;

    if (!glyph)
        return;
    /* A stroke has ended. Its dots show already. */
    if (changes == SESSION_HISTORY) {
        canvas_describe(self);
        return;
    }
    glyph_frame_dots(glyph, session_shown_frame(self->session), &dots);

    bool resized = dots.columns != self->levels.columns || dots.rows != self->levels.rows;
    if (resized)
        self->zoom = 0;
    if (resized || changes & SESSION_STRUCTURE)
        gtk_widget_queue_resize(GTK_WIDGET(self));
    dot_levels_update(&self->levels, &dots,
                      changes == SESSION_CLOCK ? &canvas_panel(self)->optics : NULL,
                      session_clock(self->session));
    canvas_move_cursor(self, self->x, self->y);
}

void editor_canvas_show_onion_skin(EditorCanvas *self, bool shown)
{
    self->onion_skin = shown;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

bool editor_canvas_focus(EditorCanvas *self)
{
    return gtk_widget_grab_focus(self->grid);
}

static void dispose(GObject *object)
{
    EditorCanvas *self = EDITOR_CANVAS(object);

    if (self->grid)
        gtk_widget_unparent(g_steal_pointer(&self->grid));
    G_OBJECT_CLASS(editor_canvas_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    g_hash_table_unref(EDITOR_CANVAS(object)->labels);
    G_OBJECT_CLASS(editor_canvas_parent_class)->finalize(object);
}

static void editor_canvas_class_init(EditorCanvasClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    widget->measure = canvas_measure;
    widget->size_allocate = canvas_allocate;
    widget->snapshot = canvas_paint;
}

static void editor_canvas_init(EditorCanvas *self)
{
    self->labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
    self->grid = g_object_new(ADW_TYPE_BIN, "focusable", TRUE, "accessible-role",
                              GTK_ACCESSIBLE_ROLE_IMG, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->grid), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Canvas"), -1);
    gtk_widget_set_parent(self->grid, GTK_WIDGET(self));
}

void editor_canvas_bind(EditorCanvas *self, struct session *session)
{
    self->session = session;
    canvas_take_input(self);
    session_observe(session, SESSION_EVERYTHING, on_changed, self);
}
