#include "field-row.h"

#include "editor/session/fields.h"
#include "editor/session/typing.h"
#include "field-options.h"

#include <glib/gi18n.h>
#include <math.h>

struct _EditorFieldRow {
    GtkListBoxRow parent;
    GtkBox *content;
    GtkLabel *title, *shown;
    GtkToggleButton *more;
    GtkRange *value;
    GtkEditable *text;
    EditorFieldOptions *options; /* once they have been opened */
    struct session *session;
    size_t index;
    bool refreshing;
};

G_DEFINE_FINAL_TYPE(EditorFieldRow, editor_field_row, GTK_TYPE_LIST_BOX_ROW)

static const struct cgram_field *field_of(EditorFieldRow *self)
{
    return cgram_document_field(session_document(self->session), self->index);
}

static const struct cgram_field_details *details_of(EditorFieldRow *self)
{
    return cgram_document_field_details(session_document(self->session), self->index);
}

static const char *name_of(EditorFieldRow *self)
{
    return cgram_document_item_name(session_document(self->session), CGRAM_FIELD, self->index);
}

static void on_tried(EditorFieldRow *self)
{
    if (self->refreshing || !field_of(self))
        return;

    struct cgram_field field = *field_of(self);
    struct cgram_field_details details = *details_of(self);
    field.value = (int32_t)gtk_range_get_value(self->value);
    details.text = gtk_editable_get_text(self->text);
    session_set_field_details(self->session, self->index, &field, &details);
}

static void on_insert(EditorFieldRow *self)
{
    session_insert(self->session, name_of(self));
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
}

static GdkContentProvider *on_drag(EditorFieldRow *self)
{
    g_autoptr(GtkStringObject) name = gtk_string_object_new(name_of(self));

    return gdk_content_provider_new_typed(GTK_TYPE_STRING_OBJECT, name);
}

static void on_drag_begin(EditorFieldRow *self, GdkDrag *drag)
{
    gtk_drag_icon_set_child(GTK_DRAG_ICON(gtk_drag_icon_get_for_drag(drag)),
                            gtk_label_new(name_of(self)));
}

static void on_more_toggled(EditorFieldRow *self)
{
    bool open = gtk_toggle_button_get_active(self->more);

    if (open && !self->options) {
        self->options = editor_field_options_new(self->session, self->index);
        gtk_box_append(self->content, GTK_WIDGET(self->options));
    }
    gtk_widget_set_visible(GTK_WIDGET(self->options), open);
}

void editor_field_row_open(EditorFieldRow *self, bool open)
{
    gtk_toggle_button_set_active(self->more, open);
    if (open)
        editor_field_options_focus_name(self->options);
}

static char *shown_value(EditorFieldRow *self)
{
    const struct cgram_field *field = field_of(self);
    const char *choice =
        cgram_document_choice(session_document(self->session), self->index, (size_t)field->value);

    if (field->kind == CGRAM_FIELD_TEXT)
        return g_strdup("");
    if (field->kind == CGRAM_FIELD_CHOICE)
        return g_strdup_printf("%d: %s", field->value, choice ? choice : "");

    char *number =
        g_strdup_printf("%.*f", (int)field->decimals, field->value / pow(10, field->decimals));
    return details_of(self)->colon ? g_strdelimit(number, ".,", ':') : number;
}

static void show_range(EditorFieldRow *self)
{
    const struct cgram_field *field = field_of(self);
    size_t choices = cgram_document_choice_count(session_document(self->session), self->index);
    int32_t lowest = 0, highest = (int32_t)choices - 1;

    if (!cgram_field_is_box(field))
        cgram_field_range(field, &lowest, &highest);
    if (cgram_field_is_bar(field))
        lowest = details_of(self)->min;
    gtk_range_set_range(self->value, MIN(lowest, field->value), MAX(highest, field->value));
    gtk_range_set_value(self->value, field->value);
}

void editor_field_row_refresh(EditorFieldRow *self)
{
    bool is_text = field_of(self)->kind == CGRAM_FIELD_TEXT;
    const char *text = details_of(self)->text ? details_of(self)->text : "";
    g_autofree char *shown = shown_value(self);

    self->refreshing = true;
    gtk_label_set_text(self->title, name_of(self));
    gtk_label_set_text(self->shown, shown);
    gtk_widget_set_visible(GTK_WIDGET(self->value), !is_text);
    gtk_widget_set_visible(GTK_WIDGET(self->text), is_text);
    gtk_accessible_update_property(is_text ? GTK_ACCESSIBLE(self->text)
                                           : GTK_ACCESSIBLE(self->value),
                                   GTK_ACCESSIBLE_PROPERTY_LABEL, name_of(self), -1);
    show_range(self);
    if (!g_str_equal(text, gtk_editable_get_text(self->text)))
        gtk_editable_set_text(self->text, text);
    self->refreshing = false;
    if (self->options)
        editor_field_options_refresh(self->options);
}

GtkWidget *editor_field_row_new(struct session *session, size_t index)
{
    EditorFieldRow *self = g_object_new(EDITOR_TYPE_FIELD_ROW, NULL);

    self->session = session;
    self->index = index;
    return GTK_WIDGET(self);
}

static void editor_field_row_class_init(EditorFieldRowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/field-row.ui");
    gtk_widget_class_bind_template_child(widget, EditorFieldRow, content);
    gtk_widget_class_bind_template_child(widget, EditorFieldRow, title);
    gtk_widget_class_bind_template_child(widget, EditorFieldRow, shown);
    gtk_widget_class_bind_template_child(widget, EditorFieldRow, more);
    gtk_widget_class_bind_template_child(widget, EditorFieldRow, value);
    gtk_widget_class_bind_template_child(widget, EditorFieldRow, text);
    gtk_widget_class_bind_template_callback(widget, on_tried);
    gtk_widget_class_bind_template_callback(widget, on_insert);
    gtk_widget_class_bind_template_callback(widget, on_drag);
    gtk_widget_class_bind_template_callback(widget, on_drag_begin);
    gtk_widget_class_bind_template_callback(widget, on_more_toggled);
}

static void editor_field_row_init(EditorFieldRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
