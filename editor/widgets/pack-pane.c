#include "pack-pane.h"

#include "editor/session/new-glyphs.h"
#include "editor/session/typing.h"
#include "thumbnail.h"

struct _EditorPackPane {
    GtkBox parent;
    GtkEditable *search;
    GtkDropDown *pack;
    GtkStringList *pack_names;
    GtkStack *stack;
    GtkWidget *results, *nothing, *buttons;
    GtkGridView *view;
    /* Each item is "pack.glyph", with the glyph as its data. The view owns both. */
    GtkSingleSelection *selection;
    GtkFilter *filter;
    GPtrArray *documents;
    struct session *session;
};

G_DEFINE_FINAL_TYPE(EditorPackPane, editor_pack_pane, GTK_TYPE_BOX)

static const struct cgram_glyph *glyph_of(void *item)
{
    return g_object_get_data(item, "glyph");
}

static gboolean item_matches(void *item, void *data)
{
    EditorPackPane *self = data;
    const char *name = gtk_string_object_get_string(item);
    const char *query = gtk_editable_get_text(self->search);
    const char *pack = gtk_string_object_get_string(gtk_drop_down_get_selected_item(self->pack));
    uint32_t character = cgram_glyph_character(glyph_of(item));

    if (gtk_drop_down_get_selected(self->pack) > 0 &&
        !(g_str_has_prefix(name, pack) && name[strlen(pack)] == '.'))
        return FALSE;
    if (character && g_str_equal(query, cgram_utf8_of(character).text))
        return TRUE;
    return g_str_is_ascii(query) && g_str_match_string(query, name, FALSE);
}

static void on_filter(EditorPackPane *self)
{
    if (!self->filter)
        return;
    gtk_filter_changed(self->filter, GTK_FILTER_CHANGE_DIFFERENT);
    gtk_single_selection_set_selected(self->selection, 0);

    bool any = g_list_model_get_n_items(G_LIST_MODEL(self->selection)) > 0;
    gtk_stack_set_visible_child(self->stack, any ? self->results : self->nothing);
    gtk_widget_set_sensitive(self->buttons, any);
}

static void free_document(void *document)
{
    cgram_document_free(document);
}

/* The packs are read when they first show, so that they do not slow the start. */
static void load_packs(EditorPackPane *self)
{
    if (self->documents)
        return;

    GListStore *items = g_list_store_new(GTK_TYPE_STRING_OBJECT);
    struct cgram_pack_info info;

    self->documents = g_ptr_array_new_with_free_func(free_document);
    for (size_t i = 0; cgram_pack_at(i, &info); i++) {
        struct cgram_document *pack = cgram_pack_open(info.name, NULL);
        if (!pack)
            continue;
        g_ptr_array_add(self->documents, pack);
        gtk_string_list_append(self->pack_names, info.name);
        for (size_t j = 0; j < cgram_document_count(pack, CGRAM_GLYPH); j++) {
            struct cgram_glyph *glyph = cgram_document_glyph(pack, j);
            g_autofree char *name = g_strconcat(info.name, ".", cgram_glyph_name(glyph), NULL);
            g_autoptr(GtkStringObject) item = gtk_string_object_new(name);
            g_object_set_data(G_OBJECT(item), "glyph", glyph);
            g_list_store_append(items, item);
        }
    }
    self->filter = GTK_FILTER(gtk_custom_filter_new(item_matches, self, NULL));
    self->selection = gtk_single_selection_new(
        G_LIST_MODEL(gtk_filter_list_model_new(G_LIST_MODEL(items), self->filter)));
    gtk_grid_view_set_model(self->view, GTK_SELECTION_MODEL(self->selection));
    g_object_unref(self->selection);
    on_filter(self);
}

static GdkContentProvider *on_drag_prepare(GtkListItem *item)
{
    return gdk_content_provider_new_typed(GTK_TYPE_STRING_OBJECT, gtk_list_item_get_item(item));
}

static void on_setup(EditorPackPane *self G_GNUC_UNUSED, GtkListItem *item)
{
    GtkWidget *tile = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    GtkDragSource *source = gtk_drag_source_new();

    gtk_box_append(GTK_BOX(tile), editor_thumbnail_new(68, 34));
    gtk_box_append(GTK_BOX(tile), g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                                               "justify", GTK_JUSTIFY_CENTER, "css-classes",
                                               (const char *[]){"caption", NULL}, NULL));
    g_signal_connect_swapped(source, "prepare", G_CALLBACK(on_drag_prepare), item);
    gtk_widget_add_controller(tile, GTK_EVENT_CONTROLLER(source));
    gtk_list_item_set_child(item, tile);
}

static void on_bind(EditorPackPane *self G_GNUC_UNUSED, GtkListItem *item)
{
    GtkWidget *tile = gtk_list_item_get_child(item);
    const struct cgram_glyph *glyph = glyph_of(gtk_list_item_get_item(item));
    const char *name = gtk_string_object_get_string(gtk_list_item_get_item(item));
    g_autofree char *pack = g_strndup(name, strcspn(name, "."));
    g_autofree char *caption =
        g_markup_printf_escaped("%s\n<span alpha='55%%'>%s</span>", cgram_glyph_name(glyph), pack);

    editor_thumbnail_show_glyph(EDITOR_THUMBNAIL(gtk_widget_get_first_child(tile)), glyph, 0);
    gtk_label_set_markup(GTK_LABEL(gtk_widget_get_last_child(tile)), caption);
    gtk_widget_set_tooltip_text(tile, name);
}

static void on_add(EditorPackPane *self)
{
    void *item = gtk_single_selection_get_selected_item(self->selection);

    if (item)
        session_add_copy(self->session, glyph_of(item));
}

/* Enter may come before the search entry's own delay has passed. */
static void on_search_activate(EditorPackPane *self)
{
    on_filter(self);
    on_add(self);
}

static void on_insert(EditorPackPane *self)
{
    void *item = gtk_single_selection_get_selected_item(self->selection);

    if (item)
        session_insert(self->session, gtk_string_object_get_string(item));
}

void editor_pack_pane_bind(EditorPackPane *self, struct session *session)
{
    self->session = session;
}

static void finalize(GObject *object)
{
    EditorPackPane *self = EDITOR_PACK_PANE(object);

    if (self->documents)
        g_ptr_array_unref(self->documents);
    G_OBJECT_CLASS(editor_pack_pane_parent_class)->finalize(object);
}

static void editor_pack_pane_class_init(EditorPackPaneClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/pack-pane.ui");
    gtk_widget_class_bind_template_child(widget, EditorPackPane, search);
    gtk_widget_class_bind_template_child(widget, EditorPackPane, pack);
    gtk_widget_class_bind_template_child(widget, EditorPackPane, pack_names);
    gtk_widget_class_bind_template_child(widget, EditorPackPane, stack);
    gtk_widget_class_bind_template_child(widget, EditorPackPane, results);
    gtk_widget_class_bind_template_child(widget, EditorPackPane, nothing);
    gtk_widget_class_bind_template_child(widget, EditorPackPane, buttons);
    gtk_widget_class_bind_template_child(widget, EditorPackPane, view);
    gtk_widget_class_bind_template_callback(widget, load_packs);
    gtk_widget_class_bind_template_callback(widget, on_filter);
    gtk_widget_class_bind_template_callback(widget, on_setup);
    gtk_widget_class_bind_template_callback(widget, on_bind);
    gtk_widget_class_bind_template_callback(widget, on_add);
    gtk_widget_class_bind_template_callback(widget, on_search_activate);
    gtk_widget_class_bind_template_callback(widget, on_insert);
}

static void editor_pack_pane_init(EditorPackPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
