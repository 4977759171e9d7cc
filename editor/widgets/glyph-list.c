#include "glyph-list.h"

#include "context-menu.h"
#include "editor/clipboard.h"
#include "editor/preferences.h"
#include "editor/session/clipboard-text.h"
#include "editor/session/glyphs.h"
#include "editor/session/new-glyphs.h"
#include "editor/session/selected-glyphs.h"
#include "glyph-row.h"

#include <glib/gi18n.h>

/* With fewer glyphs than this, the search shows only when it is asked for. */
#define MANY_GLYPHS 9
#define GRID_COLUMNS 4

struct _EditorGlyphList {
    GtkBox parent;
    GtkWidget *search_bar, *around_view, *nothing_found;
    GtkEditable *search;
    GtkToggleButton *grid;
    GtkGridView *view;
    GMenuModel *menu;
    GtkStringList *names;         /* of the glyphs that the search finds; the selection owns it */
    GtkSelectionModel *selection; /* the view owns it */
    GPtrArray *items;             /* the GtkListItems that show a glyph */
    struct session *session;
    struct cgram_name shown; /* the glyph that the list was last scrolled to */
    bool refreshing, search_wanted;
};

G_DEFINE_FINAL_TYPE(EditorGlyphList, editor_glyph_list, GTK_TYPE_BOX)

static unsigned listed_count(EditorGlyphList *self)
{
    return g_list_model_get_n_items(G_LIST_MODEL(self->names));
}

static size_t index_at(EditorGlyphList *self, unsigned position)
{
    size_t index = 0;

    cgram_document_find(session_document(self->session), CGRAM_GLYPH,
                        gtk_string_list_get_string(self->names, position), &index);
    return index;
}

static bool is_found(EditorGlyphList *self, const struct cgram_glyph *glyph)
{
    const char *typed = gtk_editable_get_text(self->search);

    if (!typed[0])
        return true;

    g_autofree char *wanted = g_strdelimit(g_strstrip(g_utf8_casefold(typed, -1)), " ", '_');
    g_autofree char *name = g_utf8_casefold(cgram_glyph_name(glyph), -1);
    uint32_t character = cgram_glyph_character(glyph);
    return strstr(name, wanted) || (character && g_str_equal(typed, cgram_utf8_of(character).text));
}

/* Replaces only the names that differ, so that the list keeps its place. */
static void update_names(EditorGlyphList *self)
{
    const struct cgram_document *document = session_document(self->session);
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    const struct cgram_glyph *glyph;

    for (size_t i = 0; (glyph = cgram_document_glyph(document, i)); i++)
        if (is_found(self, glyph))
            g_ptr_array_add(found, (char *)cgram_glyph_name(glyph));

    unsigned start = 0, old_end = listed_count(self), end = found->len;
    while (start < MIN(end, old_end) &&
           g_str_equal(gtk_string_list_get_string(self->names, start), found->pdata[start]))
        start++;
    while (
        start < MIN(end, old_end) &&
        g_str_equal(gtk_string_list_get_string(self->names, old_end - 1), found->pdata[end - 1])) {
        end--;
        old_end--;
    }
    g_ptr_array_insert(found, (int)end, NULL);
    gtk_string_list_splice(self->names, start, old_end - start,
                           (const char *const *)found->pdata + start);
    gtk_widget_set_visible(self->nothing_found,
                           !listed_count(self) && session_glyph(self->session));
    gtk_widget_set_visible(self->search_bar,
                           self->search_wanted || gtk_editable_get_text(self->search)[0] ||
                               gtk_toggle_button_get_active(self->grid) ||
                               cgram_document_count(document, CGRAM_GLYPH) >= MANY_GLYPHS);
}

static void show_item(EditorGlyphList *self, GtkListItem *item)
{
    editor_glyph_row_show(EDITOR_GLYPH_ROW(gtk_list_item_get_child(item)),
                          gtk_string_object_get_string(gtk_list_item_get_item(item)),
                          gtk_toggle_button_get_active(self->grid));
}

static void show_items(EditorGlyphList *self)
{
    for (unsigned i = 0; i < self->items->len; i++)
        show_item(self, self->items->pdata[i]);
}

/* `take_focus` also moves the focus there, so that the arrow keys continue from it. */
static void scroll_to(EditorGlyphList *self, unsigned position, bool take_focus)
{
    if (gtk_widget_get_height(GTK_WIDGET(self->view)))
        gtk_widget_activate_action(GTK_WIDGET(self->view), "list.scroll-to-item", "u", position);
    for (unsigned i = 0; take_focus && i < self->items->len; i++)
        if (gtk_list_item_get_position(self->items->pdata[i]) == position)
            gtk_widget_grab_focus(
                gtk_widget_get_parent(gtk_list_item_get_child(self->items->pdata[i])));
}

/* Returns the position of the glyph that the canvas shows, if it is listed. */
static unsigned update_selection(EditorGlyphList *self)
{
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(self->session);
    g_autoptr(GHashTable) by_name = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GtkBitset) selected = gtk_bitset_new_empty();
    g_autoptr(GtkBitset) all = gtk_bitset_new_range(0, listed_count(self));
    unsigned shown = GTK_INVALID_LIST_POSITION;

    for (unsigned i = 0; i < glyphs->len; i++)
        g_hash_table_insert(by_name, (char *)cgram_glyph_name(glyphs->pdata[i]), glyphs->pdata[i]);
    for (unsigned position = 0; position < listed_count(self); position++) {
        void *glyph =
            g_hash_table_lookup(by_name, gtk_string_list_get_string(self->names, position));
        if (glyph)
            gtk_bitset_add(selected, position);
        if (glyph && glyph == session_glyph(self->session))
            shown = position;
    }
    gtk_selection_model_set_selection(self->selection, selected, all);
    return shown;
}

static void refresh(EditorGlyphList *self, bool names_too)
{
    const struct cgram_glyph *glyph = session_glyph(self->session);
    bool other_glyph = glyph && !g_str_equal(self->shown.text, cgram_glyph_name(glyph));
    bool had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self->view)) != NULL;

    self->refreshing = true;
    if (other_glyph && !is_found(self, glyph)) {
        gtk_editable_set_text(self->search, "");
        names_too = true;
    }
    if (names_too) {
        update_names(self);
        show_items(self);
    }

    unsigned position = update_selection(self);
    self->refreshing = false;
    if (position != GTK_INVALID_LIST_POSITION && (other_glyph || (names_too && had_focus)))
        scroll_to(self, position, had_focus);
    g_strlcpy(self->shown.text, glyph ? cgram_glyph_name(glyph) : "", sizeof self->shown.text);
}

static void on_changed(void *observer, unsigned changes)
{
    EditorGlyphList *self = observer;
    const struct cgram_glyph *glyph = session_glyph(self->session);

    if (changes & (SESSION_STRUCTURE | SESSION_SELECTION))
        refresh(self, changes & SESSION_STRUCTURE);
    for (unsigned i = 0; glyph && changes & SESSION_DOTS && i < self->items->len; i++)
        editor_glyph_row_update_dots(
            EDITOR_GLYPH_ROW(gtk_list_item_get_child(self->items->pdata[i])), glyph);
}

/* The canvas stays on its glyph as long as that is among the selected ones. */
static void on_selected(EditorGlyphList *self)
{
    g_autoptr(GArray) indexes = g_array_new(FALSE, FALSE, sizeof(size_t));
    size_t shown = session_selection(self->session).glyph;
    bool keeps_shown = false;

    if (self->refreshing)
        return;
    for (unsigned position = 0; position < listed_count(self); position++) {
        if (!gtk_selection_model_is_selected(self->selection, position))
            continue;

        size_t index = index_at(self, position);
        g_array_append_val(indexes, index);
        keeps_shown |= index == shown;
    }
    if (indexes->len && !keeps_shown)
        shown = g_array_index(indexes, size_t, 0);
    session_select_glyphs(self->session, shown, (const size_t *)(void *)indexes->data,
                          indexes->len);
}

/* Nothing that the search hides stays selected, unless it finds nothing at all. */
static void on_search(EditorGlyphList *self)
{
    if (self->refreshing || !self->session)
        return;
    refresh(self, true);
    if (!listed_count(self))
        return;
    session_select_glyph(self->session, is_found(self, session_glyph(self->session))
                                            ? session_selection(self->session).glyph
                                            : index_at(self, 0));
}

static void on_search_activate(EditorGlyphList *self)
{
    if (listed_count(self))
        scroll_to(self, update_selection(self), true);
}

static void on_stop_search(EditorGlyphList *self)
{
    self->search_wanted = false;
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
    gtk_editable_set_text(self->search, "");
    refresh(self, true);
}

void editor_glyph_list_start_search(EditorGlyphList *self)
{
    self->search_wanted = true;
    refresh(self, true);
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}

static void on_grid_toggled(EditorGlyphList *self)
{
    bool grid = gtk_toggle_button_get_active(self->grid);

    gtk_widget_set_css_classes(GTK_WIDGET(self->view),
                               (const char *[]){"glyphs", grid ? "tiled" : "listed", NULL});
    /* GTK keeps 30 items for each column that it may use, and paints them all, seen or not. */
    gtk_grid_view_set_max_columns(self->view, grid ? GRID_COLUMNS : 1);
    preferences_set("glyph-grid", grid ? "true" : "false");
    self->shown.text[0] = '\0';
    if (self->names)
        refresh(self, true);
}

static void on_activate(EditorGlyphList *self, unsigned position)
{
    session_select_glyph(self->session, index_at(self, position));
    gtk_widget_activate_action(GTK_WIDGET(self), "win.rename-glyph", NULL);
}

static bool find_glyph_at(EditorGlyphList *self, double x, double y, size_t *index)
{
    GtkWidget *picked = gtk_widget_pick(self->around_view, x, y, GTK_PICK_DEFAULT);

    for (unsigned i = 0; picked && i < self->items->len; i++) {
        GtkWidget *row = gtk_list_item_get_child(self->items->pdata[i]);
        GtkWidget *tile = gtk_widget_get_parent(row);
        if (picked == tile || gtk_widget_is_ancestor(picked, tile))
            return editor_glyph_row_find(EDITOR_GLYPH_ROW(row), index);
    }
    return false;
}

static void move_selected_onto(EditorGlyphList *self, size_t target)
{
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(self->session);
    size_t first = glyphs->len ? session_index_of(self->session, glyphs->pdata[0]) : 0;

    /* When they move down, the last of them lands on the target. */
    if (target > first)
        target = MAX(first + glyphs->len - 1, target) - (glyphs->len - 1);
    session_move_glyphs(self->session, target);
}

/* It takes glyphs from this list, from another window's, and from a pack. */
static gboolean on_drop(EditorGlyphList *self, const GValue *value, double x, double y)
{
    GObject *name = g_value_get_object(value);
    const struct cgram_glyph *from_pack = g_object_get_data(name, "glyph");
    size_t target = cgram_document_count(session_document(self->session), CGRAM_GLYPH) - 1;

    find_glyph_at(self, x, y, &target);

    if (from_pack) {
        session_add_copy(self->session, from_pack);
    } else if (dragged_glyphs_session(name) == self->session) {
        move_selected_onto(self, target);
    } else if (dragged_glyphs_text(name)) {
        if (session_glyph(self->session))
            session_select_glyph(self->session, target);
        session_paste(self->session, dragged_glyphs_text(name), NULL);
    }
    return from_pack || dragged_glyphs_text(name);
}

static GMenuModel *glyph_menu(void *context, const graphene_point_t *point)
{
    EditorGlyphList *self = context;
    size_t index = 0;

    if (point && find_glyph_at(self, point->x, point->y, &index))
        session_ensure_glyph_selected(self->session, index);
    return g_object_ref(self->menu);
}

static void on_edit(GtkWidget *widget, const char *action, GVariant *parameter G_GNUC_UNUSED)
{
    EditorGlyphList *self = EDITOR_GLYPH_LIST(widget);
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(self->session);
    g_autofree char *copied =
        g_strdup_printf(ngettext("Copied %u glyph", "Copied %u glyphs", glyphs->len), glyphs->len);

    if (!glyphs->len)
        return;
    if (g_str_has_prefix(action, "clipboard."))
        clipboard_take_text(widget, session_copy_glyphs(self->session));
    if (g_str_equal(action, "clipboard.copy"))
        session_show_message(self->session, copied);
    else if (g_str_equal(action, "selection.select-all"))
        gtk_selection_model_select_all(self->selection);
    else
        session_delete_glyphs(self->session);
}

static void on_setup(EditorGlyphList *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, editor_glyph_row_new(self->session));
}

static void on_bind(EditorGlyphList *self, GtkListItem *item)
{
    g_ptr_array_add(self->items, item);
    show_item(self, item);
}

static void on_unbind(EditorGlyphList *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->items, item);
}

void editor_glyph_list_bind(EditorGlyphList *self, struct session *session)
{
    g_autofree char *grid = preferences_get("glyph-grid", "false");
    g_autoptr(GPropertyAction) action = g_property_action_new("glyph-grid", self->grid, "active");
    GtkDropTarget *target = gtk_drop_target_new(GTK_TYPE_STRING_OBJECT, GDK_ACTION_COPY);

    gtk_toggle_button_set_active(self->grid, g_str_equal(grid, "true"));
    g_action_map_add_action(G_ACTION_MAP(gtk_widget_get_root(GTK_WIDGET(self))), G_ACTION(action));
    self->session = session;
    self->names = gtk_string_list_new(NULL);
    self->selection = GTK_SELECTION_MODEL(gtk_multi_selection_new(G_LIST_MODEL(self->names)));
    gtk_grid_view_set_model(self->view, self->selection);
    g_object_unref(self->selection);
    g_signal_connect_data(self->selection, "selection-changed", G_CALLBACK(on_selected), self, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(on_drop), self);
    gtk_widget_add_controller(self->around_view, GTK_EVENT_CONTROLLER(target));
    context_menu_attach(self->around_view, glyph_menu, self);
    session_observe(session, SESSION_CONTENT | SESSION_SELECTION, on_changed, self);
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(EDITOR_GLYPH_LIST(object)->items);
    G_OBJECT_CLASS(editor_glyph_list_parent_class)->finalize(object);
}

static void editor_glyph_list_class_init(EditorGlyphListClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    clipboard_install_actions(widget, on_edit);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/glyph-list.ui");
    gtk_widget_class_bind_template_child(widget, EditorGlyphList, search_bar);
    gtk_widget_class_bind_template_child(widget, EditorGlyphList, around_view);
    gtk_widget_class_bind_template_child(widget, EditorGlyphList, nothing_found);
    gtk_widget_class_bind_template_child(widget, EditorGlyphList, search);
    gtk_widget_class_bind_template_child(widget, EditorGlyphList, grid);
    gtk_widget_class_bind_template_child(widget, EditorGlyphList, view);
    gtk_widget_class_bind_template_child(widget, EditorGlyphList, menu);
    gtk_widget_class_bind_template_callback(widget, on_activate);
    gtk_widget_class_bind_template_callback(widget, on_setup);
    gtk_widget_class_bind_template_callback(widget, on_bind);
    gtk_widget_class_bind_template_callback(widget, on_unbind);
    gtk_widget_class_bind_template_callback(widget, on_search);
    gtk_widget_class_bind_template_callback(widget, on_search_activate);
    gtk_widget_class_bind_template_callback(widget, on_stop_search);
    gtk_widget_class_bind_template_callback(widget, on_grid_toggled);
}

static void editor_glyph_list_init(EditorGlyphList *self)
{
    self->items = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
