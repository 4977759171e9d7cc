#include "language-group.h"

#include "editor/session/languages.h"
#include "entry-row.h"
#include "menu.h"

#include <glib/gi18n.h>

struct _EditorLanguageGroup {
    AdwPreferencesGroup parent;
    GtkListBox *languages;
    GtkEditable *tag, *alphabet;
    struct session *session;
};

G_DEFINE_FINAL_TYPE(EditorLanguageGroup, editor_language_group, ADW_TYPE_PREFERENCES_GROUP)

static void on_language_action(GtkWidget *widget, const char *action, GVariant *tag)
{
    EditorLanguageGroup *self = EDITOR_LANGUAGE_GROUP(widget);
    const struct cgram_document *document = session_document(self->session);
    size_t index = 0;

    if (!cgram_document_find_language(document, g_variant_get_string(tag, NULL), &index, NULL))
        return;
    if (g_str_equal(action, "language.capitals"))
        session_set_capitals(self->session, index,
                             !cgram_document_language(document, index).capitals);
    else
        session_remove_language(self->session, index);
}

static void fill_menu(GtkMenuButton *button, void *data)
{
    EditorLanguageGroup *self = data;
    GtkWidget *row = gtk_widget_get_ancestor(GTK_WIDGET(button), GTK_TYPE_LIST_BOX_ROW);
    size_t index = (size_t)gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row)) + 1;
    struct cgram_translation language =
        cgram_document_language(session_document(self->session), index);
    g_autoptr(GMenu) menu = g_menu_new();

    menu_append_choice(menu, _("Open the File"), "win.open-language", language.tag);
    menu_append_choice(menu, _("Add New Messages to the File"), "win.extend-language",
                       language.tag);
    menu_append_choice(menu, language.capitals ? _("Show as Written") : _("Show in Capitals"),
                       "language.capitals", language.tag);
    menu_append_choice(menu, _("Remove"), "language.remove", language.tag);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static GtkWidget *new_row(EditorLanguageGroup *self)
{
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                                  "subtitle-lines", 1, NULL);
    GtkWidget *more =
        g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic", "valign",
                     GTK_ALIGN_CENTER, "tooltip-text", _("Language Options"), NULL);

    gtk_widget_add_css_class(more, "flat");
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(more), fill_menu, self, NULL);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), more);
    return row;
}

static void on_row_activated(EditorLanguageGroup *self, GtkListBoxRow *row)
{
    if (ADW_IS_ACTION_ROW(row))
        session_show_language(self->session, (size_t)gtk_list_box_row_get_index(row) + 1);
}

static void on_tag(EditorLanguageGroup *self)
{
    g_autofree char *tag = g_strstrip(g_strdup(gtk_editable_get_text(self->tag)));

    if (!tag[0] || !session_add_language(self->session, tag))
        return;
    entry_row_show(self->tag, "");
    gtk_widget_activate_action(GTK_WIDGET(self), "win.extend-language", "s", tag);
}

static void on_alphabet(EditorLanguageGroup *self)
{
    if (entry_row_edited(self->alphabet))
        session_set_alphabet(self->session, gtk_editable_get_text(self->alphabet));
}

/* The languages' rows stand before the two entries. */
static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    EditorLanguageGroup *self = observer;
    const struct cgram_document *document = session_document(self->session);
    const char *alphabet = cgram_document_alphabet(document);
    int count = (int)cgram_document_language_count(document) - 1;
    GtkListBoxRow *row = NULL;

    for (int i = 0; i < count; i++) {
        struct cgram_translation language = cgram_document_language(document, (size_t)i + 1);
        g_autofree char *subtitle = language.capitals
                                        ? g_strdup_printf(_("%s, in capitals"), language.file)
                                        : g_strdup(language.file);

        if (!ADW_IS_ACTION_ROW(gtk_list_box_get_row_at_index(self->languages, i)))
            gtk_list_box_insert(self->languages, new_row(self), i);
        g_object_set(gtk_list_box_get_row_at_index(self->languages, i), "title", language.tag,
                     "subtitle", subtitle, NULL);
    }
    while (ADW_IS_ACTION_ROW(row = gtk_list_box_get_row_at_index(self->languages, count)))
        gtk_list_box_remove(self->languages, GTK_WIDGET(row));
    entry_row_show(self->alphabet, alphabet ? alphabet : "");
}

void editor_language_group_bind(EditorLanguageGroup *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_STRUCTURE, on_changed, self);
}

GtkWidget *editor_language_group_tag_entry(EditorLanguageGroup *self)
{
    return GTK_WIDGET(self->tag);
}

static void editor_language_group_class_init(EditorLanguageGroupClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_install_action(widget, "language.capitals", "s", on_language_action);
    gtk_widget_class_install_action(widget, "language.remove", "s", on_language_action);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/language-group.ui");
    gtk_widget_class_bind_template_child(widget, EditorLanguageGroup, languages);
    gtk_widget_class_bind_template_child(widget, EditorLanguageGroup, tag);
    gtk_widget_class_bind_template_child(widget, EditorLanguageGroup, alphabet);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
    gtk_widget_class_bind_template_callback(widget, on_tag);
    gtk_widget_class_bind_template_callback(widget, on_alphabet);
}

static void editor_language_group_init(EditorLanguageGroup *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
