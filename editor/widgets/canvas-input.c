#include "canvas-private.h"

#include "editor/session/area.h"
#include "editor/session/command.h"
#include "editor/session/selected-dots.h"
#include "editor/session/strokes.h"
#include "editor/shortcuts.h"

#include <math.h>

#define PIXELS_PER_ZOOM_STEP 25

/* The dot at a distance along one axis. The gap after a cell belongs to its last dot. */
static int dot_at(double distance, unsigned cell_pitch, unsigned pitch, unsigned dots, int cells)
{
    int cell = CLAMP((int)floor(distance / cell_pitch), 0, cells - 1);
    int dot = (int)floor((distance - (double)cell * cell_pitch) / pitch);

    return cell * (int)dots + (cell < cells - 1 ? MIN(dot, (int)dots - 1) : dot);
}

static void dot_under(EditorCanvas *self, double across, double down, int *x, int *y)
{
    const struct cgram_metrics *metrics = &self->layout.metrics;

    *x = dot_at(across, metrics->cell_pitch_x, metrics->pitch_x, CGRAM_CELL_WIDTH,
                (int)self->levels.columns);
    *y = dot_at(down, metrics->cell_pitch_y, metrics->pitch_y, self->levels.height,
                (int)self->levels.rows);
}

static void on_drag_begin(EditorCanvas *self, double across, double down, GtkGesture *drag)
{
    GdkModifierType held = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(drag));
    bool primary =
        gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(drag)) == GDK_BUTTON_PRIMARY;
    int x = 0, y = 0;

    gtk_widget_grab_focus(self->grid);
    /* There is nothing to erase while selecting, so the right button opens the menu. */
    if (!primary && session_tool(self->session) == TOOL_SELECT) {
        gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_DENIED);
        return;
    }
    gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
    self->keyboard_in_use = false;
    dot_under(self, across, down, &x, &y);
    canvas_move_cursor(self, x, y);
    session_begin_stroke(self->session, x, y,
                         (primary ? STROKE_TOGGLE : STROKE_ERASE) |
                             (held & GDK_SHIFT_MASK ? STROKE_SOLID | STROKE_SELECT_ANEW : 0) |
                             (held & PRIMARY_MASK ? STROKE_COPY : 0));
}

static void extend_to(EditorCanvas *self, double across, double down)
{
    int x = 0, y = 0;

    dot_under(self, across, down, &x, &y);
    session_extend_stroke(self->session, x, y);
}

/* GTK merges all the motion of one frame into one event, which would cut a fast stroke's corners.
 */
static void retrace(EditorCanvas *self, GdkEvent *motion, double across, double down)
{
    unsigned count = 0;
    double last_x = 0, last_y = 0;
    g_autofree GdkTimeCoord *history = gdk_event_get_history(motion, &count);

    gdk_event_get_position(motion, &last_x, &last_y);
    for (unsigned i = 0; i < count; i++)
        if (history[i].flags & GDK_AXIS_FLAG_X && history[i].flags & GDK_AXIS_FLAG_Y)
            extend_to(self, across + history[i].axes[GDK_AXIS_X] - last_x,
                      down + history[i].axes[GDK_AXIS_Y] - last_y);
}

static void on_drag_update(EditorCanvas *self, double moved_x, double moved_y, GtkGestureDrag *drag)
{
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(drag));
    double start_x = 0, start_y = 0;

    gtk_gesture_drag_get_start_point(drag, &start_x, &start_y);
    if (event && gdk_event_get_event_type(event) == GDK_MOTION_NOTIFY)
        retrace(self, event, start_x + moved_x, start_y + moved_y);
    extend_to(self, start_x + moved_x, start_y + moved_y);
}

static void on_drag_end(EditorCanvas *self)
{
    session_end_stroke(self->session);
}

static void on_motion(EditorCanvas *self, double across, double down)
{
    GdkCursor *shown = gtk_widget_get_cursor(self->grid);
    int x = 0, y = 0;

    self->pointer = GRAPHENE_POINT_INIT((float)across, (float)down);
    if (session_stroking(self->session))
        return;
    dot_under(self, across, down, &x, &y);

    const char *name =
        area_contains(session_selection(self->session).dots, x, y) ? "move" : "crosshair";
    if (!shown || !g_str_equal(gdk_cursor_get_name(shown), name))
        gtk_widget_set_cursor_from_name(self->grid, name);
}

static gboolean on_scroll(EditorCanvas *self, double across G_GNUC_UNUSED, double down,
                          GtkEventController *wheel)
{
    if (!(gtk_event_controller_get_current_event_state(wheel) & PRIMARY_MASK))
        return FALSE;

    /* A touchpad counts in pixels, and a wheel in clicks. */
    bool pixels = gtk_event_controller_scroll_get_unit(GTK_EVENT_CONTROLLER_SCROLL(wheel)) ==
                  GDK_SCROLL_UNIT_SURFACE;
    self->wheel_turn -= pixels ? down / PIXELS_PER_ZOOM_STEP : down;

    int steps = (int)self->wheel_turn;
    self->wheel_turn -= steps;
    if (steps && !session_stroking(self->session))
        canvas_zoom_by(self, steps, self->pointer);
    return TRUE;
}

/* The first finger has already started to draw. */
static void on_pinch_begin(EditorCanvas *self)
{
    session_cancel_stroke(self->session);
    self->pitch_before_pinch = self->layout.metrics.pitch_x;
}

static void on_pinch(EditorCanvas *self, double scale, GtkGesture *pinch)
{
    double across = 0, down = 0;

    gtk_gesture_get_bounding_box_center(pinch, &across, &down);
    canvas_zoom_to(self, self->pitch_before_pinch * scale,
                   GRAPHENE_POINT_INIT((float)across, (float)down));
}

static void touch_cursor(EditorCanvas *self, unsigned flags)
{
    session_begin_stroke(self->session, self->x, self->y, flags);
    session_end_stroke(self->session);
}

void editor_canvas_delete(EditorCanvas *self)
{
    if (!session_has_selected_dots(self->session))
        session_select_dots(self->session, (struct area){self->x, self->y, 1, 1});
    session_clear(self->session);
}

/* With Shift the arrows drag the tool, and with Ctrl they erase, until that key is let go. */
static void step(EditorCanvas *self, int right, int down, GdkModifierType held)
{
    if (held & (GDK_SHIFT_MASK | PRIMARY_MASK) && !session_stroking(self->session))
        session_begin_stroke(self->session, self->x, self->y,
                             STROKE_SELECT_ANEW | (held & GDK_SHIFT_MASK ? 0 : STROKE_ERASE));
    canvas_move_cursor(self, self->x + right, self->y + down);
    session_extend_stroke(self->session, self->x, self->y);
    canvas_scroll_to_cursor(self);
}

static bool back_out(EditorCanvas *self)
{
    if (session_stroking(self->session))
        session_cancel_stroke(self->session);
    else if (session_has_selected_dots(self->session))
        session_select_dots(self->session, (struct area){0});
    else
        return false;
    return true;
}

static gboolean on_key(EditorCanvas *self, unsigned key, unsigned code G_GNUC_UNUSED,
                       GdkModifierType held)
{
    int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);
    bool toggles = key == GDK_KEY_space || key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

    if (key == GDK_KEY_Escape)
        return back_out(self);
    if (held & GDK_ALT_MASK ||
        !(right || down || toggles || key == GDK_KEY_BackSpace || key == GDK_KEY_Home))
        return FALSE;
    self->keyboard_in_use = true;
    if (right || down)
        step(self, right, down, held);
    else if (toggles)
        touch_cursor(self, STROKE_TOGGLE | STROKE_SELECT_ANEW);
    else if (key == GDK_KEY_BackSpace)
        editor_canvas_delete(self);
    else
        step(self, -self->x, -self->y, 0);
    return TRUE;
}

static void on_key_released(EditorCanvas *self, unsigned key)
{
    bool ends_drag = key == GDK_KEY_Shift_L || key == GDK_KEY_Shift_R || key == GDK_KEY_Control_L ||
                     key == GDK_KEY_Control_R || key == GDK_KEY_Meta_L || key == GDK_KEY_Meta_R;

    if (ends_drag && self->keyboard_in_use)
        session_end_stroke(self->session);
    /* Tab has just brought the focus here. */
    if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab) {
        self->keyboard_in_use = true;
        gtk_widget_queue_draw(GTK_WIDGET(self));
    }
}

static void on_focus(EditorCanvas *self)
{
    if (!gtk_widget_has_focus(self->grid))
        session_end_stroke(self->session);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void canvas_take_input(EditorCanvas *self)
{
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkGesture *pinch = gtk_gesture_zoom_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkEventController *keys = gtk_event_controller_key_new();

    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_pinch_begin), self);
    g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_key_released), self);
    g_signal_connect_swapped(self->grid, "notify::has-focus", G_CALLBACK(on_focus), self);
    gtk_widget_add_controller(self->grid, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(self->grid, GTK_EVENT_CONTROLLER(pinch));
    gtk_gesture_group(pinch, drag);
    gtk_widget_add_controller(self->grid, motion);
    gtk_widget_add_controller(self->grid, keys);
    gtk_widget_add_controller(GTK_WIDGET(self), wheel);
}
