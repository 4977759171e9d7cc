#include "screen-pane.h"

#include "editor/session/fields.h"
#include "editor/session/glyphs.h"
#include "editor/session/lists.h"
#include "editor/session/pages.h"
#include "editor/session/screens.h"
#include "editor/session/selected-cells.h"
#include "editor/session/selected-glyphs.h"
#include "entry-row.h"
#include "field-row.h"
#include "language-group.h"
#include "screen-menu.h"

#include <glib/gi18n.h>

#define PANE_PADDING 12
#define FRAMES_TO_SETTLE 5

struct _EditorScreenPane {
    AdwBin parent;
    GtkScrolledWindow *scroller;
    GtkMenuButton *add_field;
    GtkListBox *fields;
    EditorLanguageGroup *languages;
    GtkEditable *name, *marker;
    GtkSwitch *list, *underline, *blink;
    AdwActionRow *position;
    struct session *session;
    bool refreshing;
    int frames_to_follow;
};

G_DEFINE_FINAL_TYPE(EditorScreenPane, editor_screen_pane, ADW_TYPE_BIN)

static struct cgram_cursor shown_cursor(EditorScreenPane *self)
{
    const struct cgram_screen *screen = session_screen(self->session);

    return screen ? cgram_screen_cursor(screen) : (struct cgram_cursor){0};
}

static bool on_name(EditorScreenPane *self)
{
    return !entry_row_edited(self->name) ||
           session_rename(self->session, CGRAM_SCREEN, session_selection(self->session).page,
                          gtk_editable_get_text(self->name));
}

static void on_name_entered(EditorScreenPane *self)
{
    if (on_name(self))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
}

static void on_list(EditorScreenPane *self)
{
    if (!self->refreshing)
        session_set_marker(self->session, gtk_switch_get_active(self->list) ? ">" : NULL);
}

static void on_marker(EditorScreenPane *self)
{
    if (entry_row_edited(self->marker) && session_is_list(self->session))
        session_set_marker(self->session, gtk_editable_get_text(self->marker));
}

static void set_cursor(EditorScreenPane *self, bool at_caret)
{
    struct cgram_cursor cursor = shown_cursor(self);
    struct selection caret = session_selection(self->session);

    if (at_caret) {
        cursor.column = (uint8_t)session_shown_column(self->session, caret.column, (int)caret.row);
        cursor.row = (uint8_t)((int)caret.row - session_top_row(self->session));
    }
    cursor.underline = gtk_switch_get_active(self->underline);
    cursor.blink = gtk_switch_get_active(self->blink);
    session_set_cursor(self->session, cursor);
}

static void on_cursor(EditorScreenPane *self)
{
    if (!self->refreshing)
        set_cursor(self, !shown_cursor(self).underline && !shown_cursor(self).blink);
}

static void on_move_cursor(EditorScreenPane *self)
{
    set_cursor(self, true);
}

/* Rows are kept where they can be, because one of them may hold the slider being dragged. */
static void update_fields(EditorScreenPane *self)
{
    int count = (int)cgram_document_count(session_document(self->session), CGRAM_FIELD);
    bool fewer = gtk_list_box_get_row_at_index(self->fields, count) != NULL;

    for (GtkListBoxRow *spare; (spare = gtk_list_box_get_row_at_index(self->fields, count));)
        gtk_list_box_remove(self->fields, GTK_WIDGET(spare));
    for (int i = 0; i < count; i++) {
        if (!gtk_list_box_get_row_at_index(self->fields, i))
            gtk_list_box_append(self->fields, editor_field_row_new(self->session, (size_t)i));

        EditorFieldRow *row = EDITOR_FIELD_ROW(gtk_list_box_get_row_at_index(self->fields, i));
        editor_field_row_refresh(row);
        /* Its options may now be those of another field. */
        if (fewer)
            editor_field_row_open(row, false);
    }
    gtk_widget_set_visible(GTK_WIDGET(self->fields), count > 0);
}

static void on_changed(void *observer, unsigned changes)
{
    EditorScreenPane *self = observer;
    const struct cgram_screen *screen = session_screen(self->session);
    const char *marker = screen ? cgram_screen_marker(screen) : NULL;
    struct cgram_cursor cursor = shown_cursor(self);
    g_autofree char *position =
        g_strdup_printf(_("Column %d, row %d"), cursor.column + 1, cursor.row + 1);

    if (changes & SESSION_STRUCTURE)
        update_fields(self);
    self->refreshing = true;
    gtk_switch_set_active(self->list, marker != NULL);
    entry_row_show(self->marker, marker ? marker : "");
    gtk_widget_set_visible(GTK_WIDGET(self->marker), marker != NULL);
    entry_row_show(self->name, screen ? cgram_screen_name(screen) : "");
    gtk_widget_set_visible(GTK_WIDGET(self->name), screen != NULL);
    gtk_switch_set_active(self->underline, cursor.underline);
    gtk_switch_set_active(self->blink, cursor.blink);
    gtk_widget_set_visible(GTK_WIDGET(self->position), cursor.underline || cursor.blink);
    adw_action_row_set_subtitle(self->position, position);
    self->refreshing = false;
}

/* A row that has just been opened moves for a few frames, so this follows it. */
static gboolean scroll_to(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED, void *data)
{
    EditorScreenPane *self = data;
    GtkAdjustment *position = gtk_scrolled_window_get_vadjustment(self->scroller);
    GtkWidget *content = gtk_widget_get_first_child(gtk_scrolled_window_get_child(self->scroller));
    graphene_rect_t bounds;

    if (gtk_widget_get_height(widget) > 0 && gtk_widget_compute_bounds(widget, content, &bounds))
        gtk_adjustment_clamp_page(position, bounds.origin.y,
                                  bounds.origin.y + bounds.size.height + 2 * PANE_PADDING);
    return self->frames_to_follow-- > 0;
}

static void bring_into_view(EditorScreenPane *self, GtkWidget *widget)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.show-pane", "s", "screen");
    self->frames_to_follow = FRAMES_TO_SETTLE;
    gtk_widget_add_tick_callback(widget, scroll_to, self, NULL);
}

static void open_field(EditorScreenPane *self, size_t index)
{
    GtkListBoxRow *wanted = gtk_list_box_get_row_at_index(self->fields, (int)index), *row = NULL;

    bring_into_view(self, GTK_WIDGET(wanted));
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->fields, i)); i++)
        editor_field_row_open(EDITOR_FIELD_ROW(row), row == wanted);
}

static void on_add_field(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *data)
{
    EditorScreenPane *self = data;
    size_t index = cgram_document_count(session_document(self->session), CGRAM_FIELD);

    for (enum cgram_field_kind kind = 0; cgram_field_kind_name(kind); kind++)
        if (g_str_equal(cgram_field_kind_name(kind), g_variant_get_string(name, NULL)) &&
            session_add_field(self->session, kind))
            open_field(self, index);
}

static void on_edit_field(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *data)
{
    EditorScreenPane *self = data;
    size_t index = 0;

    if (cgram_document_find(session_document(self->session), CGRAM_FIELD,
                            g_variant_get_string(name, NULL), &index))
        open_field(self, index);
}

static void on_edit_piece(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                          void *data)
{
    EditorScreenPane *self = data;
    size_t index = 0;

    if (session_find_piece(self->session, CGRAM_FIELD, &index))
        open_field(self, index);
    else if (session_find_piece(self->session, CGRAM_GLYPH, &index))
        session_select_glyph(self->session, index);
}

static void on_rename_screen(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                             void *data)
{
    EditorScreenPane *self = data;

    if (!session_screen(self->session))
        return;
    bring_into_view(self, GTK_WIDGET(self->name));
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
    gtk_editable_select_region(self->name, 0, -1);
}

static void on_add_language(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                            void *data)
{
    EditorScreenPane *self = data;

    bring_into_view(self, GTK_WIDGET(self->languages));
    gtk_widget_grab_focus(editor_language_group_tag_entry(self->languages));
}

void editor_screen_pane_bind(EditorScreenPane *self, struct session *session)
{
    static const GActionEntry actions[] = {
        {"add-field", on_add_field, .parameter_type = "s"},
        {"edit-field", on_edit_field, .parameter_type = "s"},
        {"add-language", .activate = on_add_language},
        {"edit-piece", .activate = on_edit_piece},
        {"rename-screen", .activate = on_rename_screen},
    };

    self->session = session;
    g_action_map_add_action_entries(G_ACTION_MAP(gtk_widget_get_root(GTK_WIDGET(self))), actions,
                                    G_N_ELEMENTS(actions), self);
    editor_language_group_bind(self->languages, session);
    session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION, on_changed, self);
}

static void editor_screen_pane_class_init(EditorScreenPaneClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(EDITOR_TYPE_LANGUAGE_GROUP);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/screen-pane.ui");
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, scroller);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, add_field);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, fields);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, languages);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, marker);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, list);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, name);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, underline);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, blink);
    gtk_widget_class_bind_template_child(widget, EditorScreenPane, position);
    gtk_widget_class_bind_template_callback(widget, on_name);
    gtk_widget_class_bind_template_callback(widget, on_name_entered);
    gtk_widget_class_bind_template_callback(widget, on_list);
    gtk_widget_class_bind_template_callback(widget, on_marker);
    gtk_widget_class_bind_template_callback(widget, on_cursor);
    gtk_widget_class_bind_template_callback(widget, on_move_cursor);
}

static void editor_screen_pane_init(EditorScreenPane *self)
{
    g_autoptr(GMenuModel) kinds = screen_menu_new_field();

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_menu_model(self->add_field, kinds);
}
