#include "title.h"

#include "editor/paths.h"
#include "editor/session/storage.h"

#include <glib/gi18n.h>

struct _EditorTitle {
    GtkBox parent;
    GtkLabel *name, *folder;
    GtkWidget *unsaved_mark;
    struct session *session;
};

G_DEFINE_FINAL_TYPE(EditorTitle, editor_title, GTK_TYPE_BOX)

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    EditorTitle *self = observer;
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self)));
    const char *path = session_path(self->session);
    bool modified = session_modified(self->session);
    g_autofree char *name = session_title(self->session);
    g_autofree char *title = g_strconcat(modified ? "• " : "", name, NULL);
    g_autofree char *folder = path ? path_folder_label(path) : g_strdup(_("Not Saved"));

    gtk_label_set_label(self->name, name);
    gtk_label_set_label(self->folder, folder);
    /* The mark keeps its room, because a change of size would lay the whole window out again. */
    gtk_widget_set_opacity(self->unsaved_mark, modified);
    if (g_strcmp0(title, gtk_window_get_title(window)) != 0)
        gtk_window_set_title(window, title);
}

void editor_title_bind(EditorTitle *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_HISTORY, on_changed, self);
}

static void editor_title_class_init(EditorTitleClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/title.ui");
    gtk_widget_class_bind_template_child(widget, EditorTitle, name);
    gtk_widget_class_bind_template_child(widget, EditorTitle, folder);
    gtk_widget_class_bind_template_child(widget, EditorTitle, unsaved_mark);
}

static void editor_title_init(EditorTitle *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
