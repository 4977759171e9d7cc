/* The display's context menu, and its part in Cut, Copy and Paste. */
#include "context-menu.h"
#include "display-private.h"
#include "editor/clipboard.h"
#include "editor/session/cell-clip.h"
#include "editor/session/cell-moves.h"
#include "editor/session/clipboard-text.h"
#include "editor/session/fields.h"
#include "editor/session/pages.h"
#include "editor/session/selected-cells.h"
#include "editor/session/typing.h"
#include "inserter.h"
#include "screen-menu.h"

#include <glib/gi18n.h>

typedef struct cell_clip EditorCellClip;
GType editor_cell_clip_get_type(void);
G_DEFINE_BOXED_TYPE(EditorCellClip, editor_cell_clip, cell_clip_ref, cell_clip_unref)

/* The editor's windows share one process, so the clip itself need not be turned into bytes. */
static bool copy_cells(EditorDisplayArea *self)
{
    struct cell_clip *clip = session_copy_cells(self->session);

    if (!clip)
        return false;

    g_autofree char *text = cell_clip_text(clip);
    GdkContentProvider *forms[] = {
        gdk_content_provider_new_typed(editor_cell_clip_get_type(), clip),
        gdk_content_provider_new_typed(G_TYPE_STRING, text),
    };
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));

    cell_clip_unref(clip);
    return gdk_clipboard_set_content(gtk_widget_get_clipboard(GTK_WIDGET(self)), content);
}

/* "12 30" is text to show, though it would also do as a glyph's rows. An array has commas, and is
 * longer than a row or has braces. Copied glyphs, frames and dots say what they are. */
static bool looks_like_source(EditorDisplayArea *self, const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    bool too_wide = false;

    for (char **line = lines; *line; line++)
        too_wide =
            too_wide || g_utf8_strlen(g_strchomp(*line), -1) > session_columns(self->session);
    return (strchr(text, ',') && (too_wide || strpbrk(text, "{[("))) ||
           g_str_has_prefix(text, "cgram 1") || g_str_has_prefix(text, CLIPBOARD_HEADING_START);
}

static void on_text_read(GObject *clipboard, GAsyncResult *result, void *data)
{
    g_autoptr(EditorDisplayArea) self = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);

    if (!gtk_widget_get_root(GTK_WIDGET(self)))
        return;
    if (text && !looks_like_source(self, text))
        session_type(self->session, g_strchomp(text));
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "win.paste", NULL);
}

static void paste(EditorDisplayArea *self)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self));
    GdkContentFormats *formats = gdk_clipboard_get_formats(clipboard);
    GdkContentProvider *own = gdk_clipboard_get_content(clipboard);
    g_auto(GValue) clip = G_VALUE_INIT;

    g_value_init(&clip, editor_cell_clip_get_type());
    if (own && gdk_content_provider_get_value(own, &clip, NULL))
        session_paste_cells(self->session, g_value_get_boxed(&clip));
    else if (gdk_content_formats_contain_gtype(formats, GDK_TYPE_FILE_LIST))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.paste", NULL);
    else
        gdk_clipboard_read_text_async(clipboard, NULL, on_text_read, g_object_ref(self));
}

static void on_action(GtkWidget *widget, const char *action, GVariant *parameter G_GNUC_UNUSED)
{
    EditorDisplayArea *self = EDITOR_DISPLAY_AREA(widget);

    if (g_str_equal(action, "clipboard.copy"))
        copy_cells(self);
    else if (g_str_equal(action, "clipboard.paste"))
        paste(self);
    else if (g_str_equal(action, "selection.select-all"))
        session_select_all_cells(self->session);
    else if (g_str_equal(action, "selection.delete") || copy_cells(self))
        session_erase_cells(self->session);
}

void editor_display_area_open_inserter(EditorDisplayArea *self)
{
    if (!self->inserter) {
        self->inserter = g_object_new(EDITOR_TYPE_INSERTER, NULL);
        gtk_widget_set_parent(self->inserter, GTK_WIDGET(self));
    }
    editor_inserter_open(EDITOR_INSERTER(self->inserter), self->session);
}

void display_menu_class_init(GtkWidgetClass *class)
{
    clipboard_install_actions(class, on_action);
    gtk_widget_class_install_action(class, "clipboard.paste", NULL, on_action);
}

static GMenuModel *make_menu(void *context, const graphene_point_t *point)
{
    EditorDisplayArea *self = context;
    g_autoptr(GMenu) piece = g_menu_new();
    g_autoptr(GMenuModel) fields = screen_menu_new_field();
    g_autoptr(GMenuModel) rows = screen_menu_rows();
    GMenu *menu = g_menu_new();
    size_t index = 0;

    gtk_widget_grab_focus(GTK_WIDGET(self));
    if (point) {
        struct cell cell = display_cell_at(self, point->x, point->y);
        if (!display_cell_is_selected(self, cell))
            session_place_caret(self->session, cell.column, cell.row);
    }
    if (session_find_piece(self->session, CGRAM_FIELD, &index))
        g_menu_append(piece, _("_Edit Field…"), "win.edit-piece");
    else if (session_find_piece(self->session, CGRAM_GLYPH, &index))
        g_menu_append(piece, _("_Edit Glyph"), "win.edit-piece");
    g_menu_append(piece, _("_Insert…"), "win.insert");
    g_menu_append_submenu(piece, _("New _Field"), fields);
    if (session_is_list(self->session))
        g_menu_append_submenu(piece, _("_Row"), rows);
    g_menu_append_section(menu, NULL, G_MENU_MODEL(piece));
    context_menu_append_editing(menu);
    return G_MENU_MODEL(menu);
}

void display_menu_init(EditorDisplayArea *self)
{
    context_menu_attach(GTK_WIDGET(self), make_menu, self);
}
