#include "choice-editor.h"

#include "editor/session/fields.h"

struct _EditorChoiceEditor {
    GtkBox parent;
    GtkTextBuffer *buffer;
    struct session *session;
    size_t field;
    bool busy; /* the buffer and the document are being made equal */
};

G_DEFINE_FINAL_TYPE(EditorChoiceEditor, editor_choice_editor, GTK_TYPE_BOX)

/* A line break at the very end starts no choice. */
static GStrv typed_rows(EditorChoiceEditor *self)
{
    g_autoptr(GStrvBuilder) rows = g_strv_builder_new();
    int count = gtk_text_buffer_get_line_count(self->buffer);

    for (int line = 0; line < count; line++) {
        GtkTextIter start, end;

        gtk_text_buffer_get_iter_at_line(self->buffer, &start, line);
        end = start;
        if (!gtk_text_iter_ends_line(&end))
            gtk_text_iter_forward_to_line_end(&end);

        g_autofree char *text = gtk_text_iter_get_text(&start, &end);
        if (text[0] || line == 0 || line < count - 1)
            g_strv_builder_add(rows, text);
    }
    return g_strv_builder_end(rows);
}

static void on_edited(EditorChoiceEditor *self)
{
    g_auto(GStrv) rows = typed_rows(self);
    GtkTextIter caret;

    if (self->busy || !self->session)
        return;
    gtk_text_buffer_get_iter_at_mark(self->buffer, &caret,
                                     gtk_text_buffer_get_insert(self->buffer));
    self->busy = true;
    session_set_choices(self->session, self->field, (const char *const *)rows,
                        (size_t)gtk_text_iter_get_line(&caret));
    self->busy = false;
}

void editor_choice_editor_show(EditorChoiceEditor *self, struct session *session, size_t field)
{
    g_auto(GStrv) typed = typed_rows(self);
    g_autoptr(GString) text = g_string_new("");
    const char *choice = NULL;

    self->session = session;
    self->field = field;
    for (size_t i = 0; (choice = cgram_document_choice(session_document(session), field, i)); i++)
        g_string_append_printf(text, "%s%s", i ? "\n" : "", choice);

    g_autofree char *shown = g_strjoinv("\n", typed);
    if (self->busy || g_str_equal(shown, text->str))
        return;
    /* An empty last choice needs a line break of its own. */
    if (g_str_has_suffix(text->str, "\n"))
        g_string_append_c(text, '\n');
    self->busy = true;
    gtk_text_buffer_set_text(self->buffer, text->str, -1);
    self->busy = false;
}

static void editor_choice_editor_class_init(EditorChoiceEditorClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/choice-editor.ui");
    gtk_widget_class_bind_template_child(widget, EditorChoiceEditor, buffer);
    gtk_widget_class_bind_template_callback(widget, on_edited);
}

static void editor_choice_editor_init(EditorChoiceEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
