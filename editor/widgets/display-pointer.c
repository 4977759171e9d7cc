/* The pointer on the display: selecting, dragging, scrolling, and what is dropped on it. */
#include "display-private.h"
#include "editor/session/cell-area.h"
#include "editor/session/cell-moves.h"
#include "editor/session/fields.h"
#include "editor/session/pages.h"
#include "editor/session/piece-map.h"
#include "editor/session/selected-cells.h"
#include "editor/session/tokens.h"
#include "editor/session/typing.h"
#include "editor/shortcuts.h"

static struct cell_area typed_cell(EditorDisplayArea *self, struct cell cell)
{
    int row = CLAMP(cell.row, 0, session_rows(self->session) - 1);

    return (struct cell_area){session_typed_column(self->session, cell.column, row), row, 1, 1};
}

/* A point on the bezel counts as the nearest cell that shows. */
static struct cell nearest_cell(EditorDisplayArea *self, double x, double y)
{
    struct cell cell = display_cell_at(self, x, y);
    int top = session_top_row(self->session);

    return (struct cell){CLAMP(cell.column, 0, session_columns(self->session) - 1),
                         CLAMP(cell.row, top, top + (int)self->levels.rows - 1)};
}

static const struct piece *piece_at(EditorDisplayArea *self, struct cell cell)
{
    struct cell_area typed = typed_cell(self, cell);

    return piece_map_at(session_piece_map(self->session), typed.column, typed.row);
}

bool display_cell_is_selected(EditorDisplayArea *self, struct cell cell)
{
    return session_selection(self->session).has_selected_cells &&
           cell_area_contains(session_cells(self->session), typed_cell(self, cell));
}

static bool can_be_dragged(EditorDisplayArea *self, struct cell cell)
{
    const struct piece *piece = piece_at(self, cell);

    return display_cell_is_selected(self, cell) || (piece && piece->kind != PIECE_TEXT);
}

static GdkModifierType held_keys(GtkGesture *gesture)
{
    return gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture));
}

static void on_drag_begin(EditorDisplayArea *self, double x, double y, GtkGesture *gesture)
{
    struct cell cell = nearest_cell(self, x, y);
    bool extending = held_keys(gesture) & GDK_SHIFT_MASK;

    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->drag = (struct drag){
        .kind = !extending && can_be_dragged(self, cell) ? DRAG_HOLDING : DRAG_SELECTING,
        .start = cell,
        .last = cell,
        .direction = display_row_direction(self, cell.row),
    };
    if (extending)
        session_extend_cells(self->session, cell.column, cell.row);
    else if (!display_cell_is_selected(self, cell))
        session_place_caret(self->session, cell.column, cell.row);
}

static void move_cells(EditorDisplayArea *self, struct drag drag,
                       void (*move)(struct session *session, int right, int down, bool copy))
{
    move(self->session, (drag.last.column - drag.start.column) * drag.direction,
         drag.last.row - drag.start.row, drag.copying);
}

static void on_drag_update(EditorDisplayArea *self, double right, double down, GtkGesture *gesture)
{
    struct drag *drag = &self->drag;
    double x = 0, y = 0;

    gtk_gesture_drag_get_start_point(GTK_GESTURE_DRAG(gesture), &x, &y);

    struct cell cell = display_cell_at(self, x + right, y + down);
    bool copying = held_keys(gesture) & PRIMARY_MASK;
    bool barely_moved = drag->kind != DRAG_MOVING && ABS(right) < 4 && ABS(down) < 4;
    if (drag->kind == DRAG_NOTHING ||
        (barely_moved && !session_selection(self->session).has_selected_cells))
        return;
    if (cell.column == drag->last.column && cell.row == drag->last.row &&
        (drag->kind != DRAG_MOVING || copying == drag->copying))
        return;
    drag->last = cell;
    drag->copying = copying;
    if (drag->kind == DRAG_SELECTING) {
        session_extend_cells(self->session, cell.column, cell.row);
    } else {
        drag->kind = DRAG_MOVING;
        move_cells(self, *drag, session_drag_cells);
    }
}

static void on_drag_end(EditorDisplayArea *self)
{
    struct drag drag = self->drag;

    self->drag.kind = DRAG_NOTHING;
    if (drag.kind == DRAG_MOVING)
        move_cells(self, drag, session_drop_cells);
    else if (drag.kind == DRAG_HOLDING)
        session_place_caret(self->session, drag.start.column, drag.start.row);
}

bool display_cancel_drag(EditorDisplayArea *self)
{
    if (self->drag.kind != DRAG_MOVING)
        return false;
    self->drag.last = self->drag.start;
    on_drag_end(self);
    return true;
}

/* It runs after on_drag_begin(), for the same press. */
static void on_pressed(EditorDisplayArea *self, int count)
{
    size_t index = 0;

    if (count != 2)
        return;
    self->drag.kind = DRAG_NOTHING;
    if (session_find_piece(self->session, CGRAM_FIELD, &index) ||
        session_find_piece(self->session, CGRAM_GLYPH, &index))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.edit-piece", NULL);
    else
        session_select_phrase(self->session);
}

static void on_motion(EditorDisplayArea *self, double x, double y)
{
    if (self->drag.kind == DRAG_NOTHING)
        gtk_widget_set_cursor_from_name(
            GTK_WIDGET(self), can_be_dragged(self, nearest_cell(self, x, y)) ? "grab" : "text");
}

static gboolean on_tooltip(EditorDisplayArea *self, int x, int y, gboolean by_keyboard,
                           GtkTooltip *tooltip)
{
    const struct piece *piece =
        piece_at(self, by_keyboard ? display_caret(self) : nearest_cell(self, x, y));
    g_autofree char *name = piece ? token_name(piece->token) : NULL;

    gtk_tooltip_set_text(tooltip, name);
    return name && self->drag.kind == DRAG_NOTHING;
}

static gboolean on_scroll(EditorDisplayArea *self, double right G_GNUC_UNUSED, double down)
{
    struct cell caret = display_caret(self);

    if (session_rows(self->session) <= (int)self->levels.rows || self->drag.kind != DRAG_NOTHING)
        return FALSE;
    session_place_caret(self->session, caret.column, caret.row + (int)down);
    return TRUE;
}

static GdkDragAction on_drop_motion(EditorDisplayArea *self, double x, double y)
{
    struct cell cell = nearest_cell(self, x, y);

    self->dropping = true;
    session_place_caret(self->session, cell.column, cell.row);
    return GDK_ACTION_COPY;
}

static void on_drop_leave(EditorDisplayArea *self)
{
    self->dropping = false;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* What is dragged from the glyph list, a pack or the fields is the name, as a GtkStringObject. */
static gboolean on_drop(EditorDisplayArea *self, const GValue *value, double x, double y)
{
    on_drop_motion(self, x, y);
    on_drop_leave(self);
    session_insert(self->session, gtk_string_object_get_string(g_value_get_object(value)));
    return TRUE;
}

void display_pointer_init(EditorDisplayArea *self)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkGesture *click = gtk_gesture_click_new();
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll = gtk_event_controller_scroll_new(
        GTK_EVENT_CONTROLLER_SCROLL_VERTICAL | GTK_EVENT_CONTROLLER_SCROLL_DISCRETE);
    GtkDropTarget *drop = gtk_drop_target_new(GTK_TYPE_STRING_OBJECT, GDK_ACTION_COPY);

    g_signal_connect_swapped(click, "pressed", G_CALLBACK(on_pressed), self);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_drag_begin), self);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag_update), self);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), self);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), self);
    g_signal_connect_swapped(scroll, "scroll", G_CALLBACK(on_scroll), self);
    g_signal_connect_swapped(drop, "motion", G_CALLBACK(on_drop_motion), self);
    g_signal_connect_swapped(drop, "leave", G_CALLBACK(on_drop_leave), self);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(on_drop), self);
    g_signal_connect(self, "query-tooltip", G_CALLBACK(on_tooltip), NULL);
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(drag), GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(widget, motion);
    gtk_widget_add_controller(widget, scroll);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drop));
    gtk_widget_set_has_tooltip(widget, TRUE);
}
