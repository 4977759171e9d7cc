/* The keyboard on the display. */
#include "display-private.h"
#include "editor/session/cell-moves.h"
#include "editor/session/lists.h"
#include "editor/session/pages.h"
#include "editor/session/piece-map.h"
#include "editor/session/selected-cells.h"
#include "editor/session/typing.h"
#include "editor/shortcuts.h"

static int end_of_text(EditorDisplayArea *self, int row)
{
    const struct piece_map *map = session_piece_map(self->session);
    int end = session_columns(self->session);

    while (end > 0 && !piece_map_at(map, end - 1, row))
        end--;
    return end;
}

/* Where a key takes the caret. False if it is no such key. */
static bool key_target(EditorDisplayArea *self, unsigned key, bool selecting, struct cell *cell)
{
    int page = cgram_document_panel(session_document(self->session))->geometry.rows;

    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
        cell->column += key == GDK_KEY_Right ? 1 : -1;
        return true;
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        cell->row += key == GDK_KEY_Down ? 1 : -1;
        return true;
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
        cell->row += key == GDK_KEY_Page_Down ? page : -page;
        return true;
    case GDK_KEY_Home:
        cell->column = session_shown_column(self->session, 0, cell->row);
        return true;
    case GDK_KEY_End:
        cell->column = session_shown_column(self->session, end_of_text(self, cell->row) - selecting,
                                            cell->row);
        return true;
    default:
        return false;
    }
}

static bool nudge(EditorDisplayArea *self, unsigned key)
{
    int right = (key == GDK_KEY_Right) - (key == GDK_KEY_Left);
    int down = (key == GDK_KEY_Down) - (key == GDK_KEY_Up);

    if (!right && !down)
        return false;
    if (down && session_is_list(self->session) &&
        !session_selection(self->session).has_selected_cells) {
        session_move_row(self->session, down);
        return true;
    }
    /* With nothing selected, the whole phrase moves, not one letter. */
    if (!session_selection(self->session).has_selected_cells)
        session_select_phrase(self->session);
    session_nudge_cells(self->session, right * display_row_direction(self, display_caret(self).row),
                        down);
    return true;
}

static gboolean on_key(EditorDisplayArea *self, unsigned key, unsigned code G_GNUC_UNUSED,
                       GdkModifierType held)
{
    struct cell caret = display_caret(self);
    bool selecting = held & GDK_SHIFT_MASK;

    if (key == GDK_KEY_Escape && display_cancel_drag(self))
        return TRUE;
    if (held & PRIMARY_MASK)
        return FALSE;
    if (held & GDK_ALT_MASK)
        return !selecting && nudge(self, key);
    /* The caret of a full row shows on its last cell, so the first step back stays there. */
    if (key == GDK_KEY_Left && !selecting &&
        session_selection(self->session).column >= session_columns(self->session))
        caret.column++;
    if (key_target(self, key, selecting, &caret))
        (selecting ? session_extend_cells : session_place_caret)(self->session, caret.column,
                                                                 caret.row);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        session_next_row(self->session);
    else if (key == GDK_KEY_Escape && session_selection(self->session).has_selected_cells)
        session_place_caret(self->session, caret.column, caret.row);
    else if (key == GDK_KEY_BackSpace)
        session_backspace(self->session);
    else if (key == GDK_KEY_Delete)
        session_pull_row_left(self->session);
    else if (key == GDK_KEY_Insert)
        session_push_row_right(self->session);
    else
        return FALSE;
    return TRUE;
}

static void on_commit(EditorDisplayArea *self, const char *text)
{
    session_type(self->session, text);
}

static void on_focus(EditorDisplayArea *self)
{
    if (!self->input)
        return;
    if (gtk_widget_has_focus(GTK_WIDGET(self)))
        gtk_im_context_focus_in(self->input);
    else
        gtk_im_context_focus_out(self->input);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void display_keys_init(EditorDisplayArea *self)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    self->input = gtk_im_multicontext_new();
    gtk_im_context_set_client_widget(self->input, GTK_WIDGET(self));
    gtk_im_context_set_use_preedit(self->input, FALSE);
    gtk_event_controller_key_set_im_context(GTK_EVENT_CONTROLLER_KEY(keys), self->input);
    g_signal_connect_swapped(self->input, "commit", G_CALLBACK(on_commit), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
    g_signal_connect(self, "notify::has-focus", G_CALLBACK(on_focus), NULL);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
