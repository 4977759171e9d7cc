#include "live-dialog.h"

#include "editor/session/message-log.h"
#include "exporters/live/discovery.h"
#include "exporters/live/pattern.h"
#include "exporters/live/wiring.h"

#include <glib/gi18n.h>

struct _EditorLiveDialog {
    AdwWindow parent;
    AdwComboRow *bus, *wiring;
    GtkEditable *spec, *host;
    GtkListBox *devices;
    GtkLabel *status;
    GtkDropDown *pattern;
    GtkWidget *connect, *test;
    bool ready, takes_first_device;
};

G_DEFINE_FINAL_TYPE(EditorLiveDialog, editor_live_dialog, ADW_TYPE_WINDOW)

static unsigned chosen_signal, test_signal;

static struct cgram_bus_info chosen_bus(EditorLiveDialog *self)
{
    struct cgram_bus_info bus = {0};

    cgram_bus_at(adw_combo_row_get_selected(self->bus), &bus);
    return bus;
}

struct cgram_connection editor_live_dialog_connection(EditorLiveDialog *self)
{
    struct cgram_bus_info bus = chosen_bus(self);
    const char *host = gtk_editable_get_text(self->host);

    return (struct cgram_connection){
        .bus = bus.name,
        .spec = bus.example ? gtk_editable_get_text(self->spec) : NULL,
        .ssh_host = bus.example && host[0] ? host : NULL,
    };
}

void editor_live_dialog_tell(EditorLiveDialog *self, const char *status, bool failed)
{
    gtk_label_set_text(self->status, status);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->status), status);
    gtk_widget_set_css_classes(GTK_WIDGET(self->status),
                               (const char *[]){"caption", failed ? "error" : "dim-label", NULL});
}

static void check_connection(EditorLiveDialog *self)
{
    if (!self->ready)
        return;

    struct cgram_connection connection = editor_live_dialog_connection(self);
    struct message_log why;
    bool fine = cgram_connection_check(&connection, message_log_start(&why, false));

    self->takes_first_device = false;
    editor_live_dialog_tell(self, fine ? chosen_bus(self).about : why.text, !fine);
    gtk_widget_set_sensitive(self->connect, fine);
    gtk_widget_set_sensitive(self->test, fine);
}

/* A wiring says nothing of the device, so the one that was chosen stays. */
static void set_wiring(EditorLiveDialog *self, const struct cgram_wiring *wiring)
{
    g_auto(GStrv) items = g_strsplit(gtk_editable_get_text(self->spec), ",", -1);
    g_autoptr(GString) spec = g_string_new(NULL);

    for (char **item = items; *item; item++)
        if (g_str_has_prefix(g_strstrip(*item), "dev=") || g_str_has_prefix(*item, "chip="))
            g_string_append_printf(spec, "%s,", *item);
    g_string_append(spec, wiring->spec);
    gtk_editable_set_text(self->spec, spec->str);
}

static void on_wiring(EditorLiveDialog *self)
{
    GtkStringObject *item = adw_combo_row_get_selected_item(self->wiring);
    bool custom = adw_combo_row_get_selected(self->wiring) == 0;
    struct cgram_wiring wiring;

    adw_action_row_set_subtitle(ADW_ACTION_ROW(self->wiring), "");
    for (size_t i = 0; item && !custom && cgram_wiring_at(i, &wiring); i++) {
        if (g_str_equal(wiring.name, gtk_string_object_get_string(item))) {
            adw_action_row_set_subtitle(ADW_ACTION_ROW(self->wiring), wiring.about);
            set_wiring(self, &wiring);
        }
    }
}

static void on_bus(EditorLiveDialog *self)
{
    struct cgram_bus_info bus = chosen_bus(self);
    g_autoptr(GtkStringList) names =
        gtk_string_list_new((const char *[]){_("As Typed Below"), NULL});
    struct cgram_wiring wiring;

    if (!bus.name)
        return;
    for (size_t i = 0; cgram_wiring_at(i, &wiring); i++)
        if (cgram_wiring_fits(&wiring, bus.name))
            gtk_string_list_append(names, wiring.name);
    adw_combo_row_set_model(self->wiring, G_LIST_MODEL(names));
    gtk_widget_set_visible(GTK_WIDGET(self->wiring), gtk_string_list_get_string(names, 1) != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->spec), bus.example != NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->host), bus.example != NULL);
    gtk_editable_set_text(self->spec, bus.example ? bus.example : "");
    check_connection(self);
}

static void show_connection(EditorLiveDialog *self, const struct cgram_connection *connection)
{
    struct cgram_bus_info bus;

    for (unsigned i = 0; cgram_bus_at(i, &bus); i++)
        if (g_strcmp0(bus.name, connection->bus) == 0)
            adw_combo_row_set_selected(self->bus, i);
    adw_combo_row_set_selected(self->wiring, 0);
    gtk_editable_set_text(self->spec, connection->spec ? connection->spec : "");
    gtk_editable_set_text(self->host, connection->ssh_host ? connection->ssh_host : "");
}

static void on_device(EditorLiveDialog *self, GObject *row)
{
    const struct cgram_device *device = g_object_get_data(row, "device");

    show_connection(self, &(struct cgram_connection){.bus = device->bus, .spec = device->spec});
}

static void list_device(EditorLiveDialog *self, const struct cgram_device *device)
{
    GtkWidget *row = adw_action_row_new();
    g_autofree char *path = g_markup_escape_text(device->path, -1);
    g_autofree char *about =
        g_utf8_make_valid(device->problem[0] ? device->problem : device->about, -1);
    g_autofree char *subtitle = g_markup_escape_text(about, -1);

    g_object_set(row, "title", path, "subtitle", subtitle, "activatable", TRUE, NULL);
    g_object_set_data_full(G_OBJECT(row), "device", g_memdup2(device, sizeof *device), g_free);
    if (device->problem[0])
        adw_action_row_add_suffix(ADW_ACTION_ROW(row),
                                  gtk_image_new_from_icon_name("dialog-warning-symbolic"));
    gtk_list_box_append(self->devices, row);
    if (self->takes_first_device && !device->problem[0])
        on_device(self, G_OBJECT(row));
}

static void collect(void *devices, const struct cgram_device *device)
{
    g_array_append_vals(devices, device, 1);
}

static void free_devices(void *devices)
{
    g_array_unref(devices);
}

static void look_for_devices(GTask *task, void *source G_GNUC_UNUSED, void *data G_GNUC_UNUSED,
                             GCancellable *cancellable G_GNUC_UNUSED)
{
    GArray *devices = g_array_new(FALSE, FALSE, sizeof(struct cgram_device));

    cgram_discover(collect, devices);
    g_task_return_pointer(task, devices, free_devices);
}

static void on_discovered(GObject *source G_GNUC_UNUSED, GAsyncResult *result, void *data)
{
    g_autoptr(EditorLiveDialog) self = data;
    g_autoptr(GArray) devices = g_task_propagate_pointer(G_TASK(result), NULL);

    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    for (GtkListBoxRow *old; (old = gtk_list_box_get_row_at_index(self->devices, 0));)
        gtk_list_box_remove(self->devices, GTK_WIDGET(old));
    for (unsigned i = 0; i < devices->len; i++)
        list_device(self, &g_array_index(devices, struct cgram_device, i));
}

static void discover(EditorLiveDialog *self)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_discovered, g_object_ref(self));

    g_task_run_in_thread(task, look_for_devices);
}

static void on_connect(EditorLiveDialog *self)
{
    g_signal_emit(self, chosen_signal, 0);
}

static void on_test(EditorLiveDialog *self)
{
    g_signal_emit(self, test_signal, 0, gtk_drop_down_get_selected(self->pattern));
}

EditorLiveDialog *editor_live_dialog_new(GtkWindow *parent, const struct cgram_connection *start)
{
    EditorLiveDialog *self =
        g_object_new(EDITOR_TYPE_LIVE_DIALOG, "transient-for", parent, "default-height",
                     MIN(600, gtk_widget_get_height(GTK_WIDGET(parent))), NULL);
    g_autoptr(GtkStringList) buses = gtk_string_list_new(NULL);
    g_autoptr(GtkStringList) patterns = gtk_string_list_new(NULL);
    struct cgram_bus_info bus;
    struct cgram_pattern pattern;

    for (size_t i = 0; cgram_bus_at(i, &bus); i++)
        gtk_string_list_append(buses, bus.title);
    for (size_t i = 0; cgram_pattern_at(i, &pattern); i++)
        gtk_string_list_append(patterns, pattern.name);
    adw_combo_row_set_model(self->bus, G_LIST_MODEL(buses));
    gtk_drop_down_set_model(self->pattern, G_LIST_MODEL(patterns));
    on_bus(self);
    show_connection(self, start);
    self->ready = true;
    check_connection(self);
    self->takes_first_device = !start->bus;
    discover(self);
    return self;
}

static void editor_live_dialog_class_init(EditorLiveDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    chosen_signal = g_signal_new("chosen", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
    test_signal = g_signal_new("test", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/live-dialog.ui");
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, bus);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, wiring);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, spec);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, host);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, devices);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, status);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, pattern);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, connect);
    gtk_widget_class_bind_template_child(widget, EditorLiveDialog, test);
    gtk_widget_class_bind_template_callback(widget, on_bus);
    gtk_widget_class_bind_template_callback(widget, on_wiring);
    gtk_widget_class_bind_template_callback(widget, on_device);
    gtk_widget_class_bind_template_callback(widget, on_connect);
    gtk_widget_class_bind_template_callback(widget, on_test);
    gtk_widget_class_bind_template_callback(widget, check_connection);
    gtk_widget_class_bind_template_callback(widget, discover);
}

static void editor_live_dialog_init(EditorLiveDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
