#include "context-menu.h"

#include <glib/gi18n.h>

struct source {
    GtkWidget *widget;
    context_menu_func *make_menu;
    void *context;
};

static void detach(GtkWidget *popover)
{
    if (gtk_widget_get_parent(popover))
        gtk_widget_unparent(popover);
}

static gboolean detach_when_idle(void *popover)
{
    detach(popover);
    return G_SOURCE_REMOVE;
}

/* A menu closes before its item's action runs, which needs the menu still to have its parent. */
static void on_closed(GtkWidget *popover)
{
    g_idle_add_full(G_PRIORITY_DEFAULT, detach_when_idle, g_object_ref(popover), g_object_unref);
}

/* A NULL point is the widget's middle. */
static void open_menu(GtkWidget *widget, GMenuModel *menu, const graphene_point_t *point)
{
    GtkWidget *popover = gtk_popover_menu_new_from_model(menu);
    GdkRectangle place = {point ? (int)point->x : gtk_widget_get_width(widget) / 2,
                          point ? (int)point->y : gtk_widget_get_height(widget) / 2, 1, 1};

    gtk_widget_set_parent(popover, widget);
    gtk_widget_set_halign(popover, GTK_ALIGN_START);
    gtk_popover_set_has_arrow(GTK_POPOVER(popover), FALSE);
    gtk_popover_set_pointing_to(GTK_POPOVER(popover), &place);
    g_signal_connect(popover, "closed", G_CALLBACK(on_closed), NULL);
    g_signal_connect_object(widget, "unrealize", G_CALLBACK(detach), popover, G_CONNECT_SWAPPED);
    gtk_popover_popup(GTK_POPOVER(popover));
}

static gboolean open_at(const struct source *source, const graphene_point_t *point)
{
    g_autoptr(GMenuModel) menu = source->make_menu(source->context, point);

    if (menu)
        open_menu(source->widget, menu, point);
    return menu != NULL;
}

static void on_long_press(GtkGesture *gesture, double x, double y, const struct source *source)
{
    if (open_at(source, &GRAPHENE_POINT_INIT((float)x, (float)y)))
        gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void on_pressed(GtkGesture *gesture, int count G_GNUC_UNUSED, double x, double y,
                       const struct source *source)
{
    on_long_press(gesture, x, y, source);
}

static gboolean on_key(GtkWidget *widget G_GNUC_UNUSED, GVariant *arguments G_GNUC_UNUSED,
                       void *source)
{
    return open_at(source, NULL);
}

void context_menu_attach(GtkWidget *widget, context_menu_func *make_menu, void *context)
{
    struct source *source = g_new(struct source, 1);
    GtkGesture *click = gtk_gesture_click_new();
    GtkGesture *press = gtk_gesture_long_press_new();
    GtkEventController *keys = gtk_shortcut_controller_new();

    *source = (struct source){widget, make_menu, context};
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(click), GDK_BUTTON_SECONDARY);
    gtk_gesture_single_set_touch_only(GTK_GESTURE_SINGLE(press), TRUE);
    g_signal_connect(click, "pressed", G_CALLBACK(on_pressed), source);
    g_signal_connect(press, "pressed", G_CALLBACK(on_long_press), source);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string("Menu|<Shift>F10"),
                         gtk_callback_action_new(on_key, source, g_free)));
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(click));
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(press));
    gtk_widget_add_controller(widget, keys);
}

void context_menu_append_editing(GMenu *menu)
{
    g_autoptr(GMenu) section = g_menu_new();

    g_menu_append(section, _("Cu_t"), "clipboard.cut");
    g_menu_append(section, _("_Copy"), "clipboard.copy");
    g_menu_append(section, _("_Paste"), "clipboard.paste");
    g_menu_append(section, _("_Delete"), "selection.delete");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
}
