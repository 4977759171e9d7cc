/* The keyboard's cursor on the canvas, and the text that goes with it. */
#include "canvas-private.h"
#include "editor/session/area.h"
#include "editor/session/command.h"
#include "editor/session/playback.h"

#include <glib/gi18n.h>

void canvas_append_row_hex(const EditorCanvas *self, unsigned y, int columns, GString *text)
{
    int first = columns < (int)self->levels.columns ? self->x / CGRAM_CELL_WIDTH : 0;

    for (int i = 0; i < columns; i++) {
        struct cgram_bitmap bitmap =
            cgram_glyph_bitmap(session_glyph(self->session), session_shown_frame(self->session),
                               (unsigned)(first + i), y / self->levels.height);
        g_string_append_printf(text, i ? " %02x" : "%02x", bitmap.rows[y % self->levels.height]);
    }
}

void canvas_describe(EditorCanvas *self)
{
    if (session_playing(self->session) ||
        (session_stroking(self->session) && !self->keyboard_in_use))
        return;

    g_autoptr(GString) text = g_string_new("");
    struct area selected = session_selection(self->session).dots;
    int columns = self->levels.columns <= MAX_HEX_COLUMNS ? (int)self->levels.columns : 1;
    bool lit = cgram_glyph_dot(session_glyph(self->session), session_shown_frame(self->session),
                               (unsigned)self->x, (unsigned)self->y);

    g_string_printf(text, _("Column %d, row %d, %s. "), self->x + 1, self->y + 1,
                    lit ? _("lit") : _("unlit"));
    if (!area_is_empty(selected))
        g_string_append_printf(text, _("Selected: %d by %d from column %d, row %d. "),
                               selected.width, selected.height, selected.x + 1, selected.y + 1);
    g_string_append(text, _("Rows:"));
    for (unsigned y = 0; y < self->levels.rows * self->levels.height; y++)
        canvas_append_row_hex(self, y, columns, g_string_append_c(text, ' '));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->grid), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text->str, -1);
}

void canvas_move_cursor(EditorCanvas *self, int x, int y)
{
    self->x = CLAMP(x, 0, (int)self->levels.columns * CGRAM_CELL_WIDTH - 1);
    self->y = CLAMP(y, 0, (int)(self->levels.rows * self->levels.height) - 1);
    canvas_describe(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}
