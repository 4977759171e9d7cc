#include "problem-list.h"

#include "editor/session/apply-remedy.h"
#include "editor/session/problems.h"

#include <glib/gi18n.h>

/* More rows would be slow to build, and nobody reads them before fixing the first. */
#define MAX_LISTED 100
#define MIN_HEIGHT 140
#define POPOVER_FRAME 40
#define MAX_HEIGHT 420
#define PAUSE_MS 250

struct _EditorProblemList {
    AdwBin parent;
    GtkMenuButton *button;
    GtkLabel *count;
    GtkScrolledWindow *scroller;
    GtkListBox *list;
    struct session *session;
    GPtrArray *problems; /* those in the list */
    unsigned timer;
};

G_DEFINE_FINAL_TYPE(EditorProblemList, editor_problem_list, ADW_TYPE_BIN)

static void show_place(EditorProblemList *self, const struct problem *problem)
{
    gtk_menu_button_popdown(self->button);
    session_go_to_problem(self->session, problem);
    if (problem->screen == PROBLEM_NOWHERE && problem->glyph != PROBLEM_NOWHERE)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.show-pane", "s", "glyph");
    else if (problem->screen == PROBLEM_NOWHERE && problem->field != PROBLEM_NOWHERE)
        gtk_widget_activate_action(
            GTK_WIDGET(self), "win.edit-field", "s",
            cgram_document_item_name(session_document(self->session), CGRAM_FIELD, problem->field));
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
}

static void on_row_activated(EditorProblemList *self, GtkListBoxRow *row)
{
    g_autoptr(GPtrArray) problems = g_ptr_array_ref(self->problems);
    unsigned index = (unsigned)gtk_list_box_row_get_index(row);

    if (index < problems->len)
        show_place(self, problems->pdata[index]);
}

static void on_remedy_clicked(EditorProblemList *self, GObject *button)
{
    g_autoptr(GPtrArray) problems = g_ptr_array_ref(self->problems);
    GtkWidget *row = gtk_widget_get_ancestor(GTK_WIDGET(button), GTK_TYPE_LIST_BOX_ROW);
    const struct problem *problem =
        problems->pdata[gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row))];
    const struct remedy *remedy = g_object_get_data(button, "remedy");
    const char *tag =
        cgram_document_language(session_document(self->session), problem->language).tag;

    show_place(self, problem);
    if (remedy->kind == REMEDY_OPEN_LANGUAGE)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.open-language", "s", tag);
    else if (remedy->kind == REMEDY_EXTEND_LANGUAGE)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.extend-language", "s", tag);
    else
        session_apply_remedy(self->session, problem, remedy);
}

static GtkWidget *new_label(const char *text, const char *css_class)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "max-width-chars", 44, "hexpand", TRUE, "css-classes",
                        (const char *[]){css_class, NULL}, NULL);
}

static GtkWidget *new_row(EditorProblemList *self, struct problem *problem)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 2);
    GtkWidget *place = new_label(problem->place, "heading");
    GtkWidget *buttons = g_object_new(GTK_TYPE_BOX, "spacing", 6, "margin-top", 4, "visible",
                                      problem->remedy_count > 0, NULL);

    gtk_widget_add_css_class(place, problem->is_error ? "error" : "warning");
    gtk_box_append(GTK_BOX(box), place);
    gtk_box_append(GTK_BOX(box), new_label(problem->text, NULL));
    gtk_box_append(GTK_BOX(box), buttons);
    for (unsigned i = 0; i < problem->remedy_count; i++) {
        GtkWidget *button = gtk_button_new_with_label(problem->remedies[i].label);
        gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                                PANGO_ELLIPSIZE_END);
        g_object_set_data(G_OBJECT(button), "remedy", &problem->remedies[i]);
        g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_remedy_clicked), self);
        gtk_box_append(GTK_BOX(buttons), button);
    }
    return box;
}

/* A taller list would open upwards, and cover the display. */
static int room_below(EditorProblemList *self)
{
    GtkWidget *window = GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self)));
    graphene_rect_t bounds;

    if (!gtk_widget_compute_bounds(GTK_WIDGET(self), window, &bounds))
        return 0;
    return gtk_widget_get_height(window) - (int)(bounds.origin.y + bounds.size.height) -
           POPOVER_FRAME;
}

static void fill_list(GtkMenuButton *button G_GNUC_UNUSED, void *data)
{
    EditorProblemList *self = data;
    unsigned count = session_count_problems(self->session).all;

    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    g_ptr_array_unref(self->problems);
    self->problems = session_problems(self->session, MAX_LISTED);
    for (unsigned i = 0; i < self->problems->len; i++)
        gtk_list_box_append(self->list, new_row(self, self->problems->pdata[i]));
    if (count > self->problems->len) {
        g_autofree char *rest = g_strdup_printf(_("And %u more"), count - self->problems->len);
        gtk_list_box_append(self->list, new_label(rest, "dim-label"));
    }
    gtk_scrolled_window_set_max_content_height(self->scroller,
                                               CLAMP(room_below(self), MIN_HEIGHT, MAX_HEIGHT));
}

static void show_count(EditorProblemList *self)
{
    struct problem_count count = session_count_problems(self->session);
    g_autofree char *number = g_strdup_printf("%u", count.all);
    g_autofree char *text =
        g_strdup_printf(ngettext("%u Problem", "%u Problems", count.all), count.all);
    const char *css_class = count.errors ? "error" : "warning";

    gtk_widget_set_visible(GTK_WIDGET(self), count.all > 0);
    if (!gtk_widget_has_css_class(gtk_widget_get_parent(GTK_WIDGET(self->count)), css_class))
        gtk_widget_set_css_classes(gtk_widget_get_parent(GTK_WIDGET(self->count)),
                                   (const char *[]){css_class, NULL});
    if (!g_str_equal(number, gtk_label_get_text(self->count))) {
        gtk_label_set_text(self->count, number);
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->button), text);
    }
}

static gboolean on_rested(void *data)
{
    EditorProblemList *self = data;

    self->timer = 0;
    show_count(self);
    return G_SOURCE_REMOVE;
}

/* Planning every language is too slow for each keystroke, so it waits for a pause. */
static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    EditorProblemList *self = observer;

    /* The list's places and remedies are those of the document as it was. */
    gtk_menu_button_popdown(self->button);
    g_clear_handle_id(&self->timer, g_source_remove);
    if (cgram_document_language_count(session_document(self->session)) > 1)
        self->timer = g_timeout_add(PAUSE_MS, on_rested, self);
    else
        show_count(self);
}

void editor_problem_list_bind(EditorProblemList *self, struct session *session)
{
    self->session = session;
    gtk_menu_button_set_create_popup_func(self->button, fill_list, self, NULL);
    session_observe(session, SESSION_CONTENT, on_changed, self);
}

void editor_problem_list_open(EditorProblemList *self)
{
    show_count(self);
    if (gtk_widget_get_visible(GTK_WIDGET(self)))
        gtk_menu_button_popup(self->button);
    else
        session_show_message(self->session, _("There are no problems"));
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&EDITOR_PROBLEM_LIST(object)->timer, g_source_remove);
    G_OBJECT_CLASS(editor_problem_list_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(EDITOR_PROBLEM_LIST(object)->problems);
    G_OBJECT_CLASS(editor_problem_list_parent_class)->finalize(object);
}

static void editor_problem_list_class_init(EditorProblemListClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/problem-list.ui");
    gtk_widget_class_bind_template_child(widget, EditorProblemList, button);
    gtk_widget_class_bind_template_child(widget, EditorProblemList, count);
    gtk_widget_class_bind_template_child(widget, EditorProblemList, scroller);
    gtk_widget_class_bind_template_child(widget, EditorProblemList, list);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
}

static void editor_problem_list_init(EditorProblemList *self)
{
    self->problems = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
