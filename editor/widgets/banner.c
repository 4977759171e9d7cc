#include "banner.h"

struct _EditorBanner {
    AdwBin parent;
    GtkLabel *label;
    GtkButton *button, *other;
};

G_DEFINE_FINAL_TYPE(EditorBanner, editor_banner, ADW_TYPE_BIN)

void editor_banner_show(EditorBanner *self, const char *text, const char *button,
                        const char *action)
{
    gtk_label_set_text(self->label, text);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->label), text);
    gtk_button_set_label(self->button, button);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->button), action);
    gtk_widget_set_visible(GTK_WIDGET(self->other), FALSE);
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
}

void editor_banner_offer(EditorBanner *self, const char *button, const char *action)
{
    gtk_button_set_label(self->other, button);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(self->other), action);
    gtk_widget_set_visible(GTK_WIDGET(self->other), TRUE);
}

void editor_banner_hide(EditorBanner *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static void editor_banner_class_init(EditorBannerClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/banner.ui");
    gtk_widget_class_bind_template_child(widget, EditorBanner, label);
    gtk_widget_class_bind_template_child(widget, EditorBanner, button);
    gtk_widget_class_bind_template_child(widget, EditorBanner, other);
    gtk_widget_class_bind_template_callback(widget, editor_banner_hide);
}

static void editor_banner_init(EditorBanner *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
