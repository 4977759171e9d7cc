#include "window.h"

#include "dialogs.h"
#include "exporting.h"
#include "file-monitor.h"
#include "focus.h"
#include "glyph-commands.h"
#include "importing.h"
#include "live.h"
#include "preferences.h"
#include "recent.h"
#include "saving.h"
#include "screen-commands.h"
#include "session/message-log.h"
#include "session/session.h"
#include "session/storage.h"
#include "shortcuts.h"
#include "toasts.h"
#include "widgets/drawing-view.h"
#include "widgets/glyph-list.h"
#include "widgets/glyph-pane.h"
#include "widgets/pack-pane.h"
#include "widgets/rom-pane.h"
#include "widgets/screen-pane.h"
#include "widgets/title.h"

#include <glib/gi18n.h>

#define DEFAULT_WIDTH 1240
#define DEFAULT_HEIGHT 760
#define ROOMY_WIDTH 1000
#define BARS_HEIGHT 100
#define MIN_PANE_WIDTH 348
#define MAX_PANE_WIDTH 560

struct _EditorWindow {
    AdwApplicationWindow parent;
    EditorTitle *title;
    AdwSplitButton *open;
    AdwToastOverlay *toasts;
    AdwFlap *list_flap;
    EditorBanner *file_banner, *live_banner;
    EditorGlyphList *list;
    EditorDisplayView *display_view;
    EditorDrawingView *drawing_view;
    GtkWidget *side_pane;
    GtkStack *panes;
    EditorCodePane *code_pane;
    EditorGlyphPane *glyph_pane;
    EditorScreenPane *screen_pane;
    EditorRomPane *rom_pane;
    EditorPackPane *pack_pane;

    struct session *session;
    struct recovery *recovery;
    struct saving *saving;
    struct file_monitor *monitor;
    struct live *live;
};

G_DEFINE_FINAL_TYPE(EditorWindow, editor_window, ADW_TYPE_APPLICATION_WINDOW)

static void show_pane(EditorWindow *self, const char *name)
{
    gtk_stack_set_visible_child_name(self->panes, name);
    gtk_widget_set_visible(self->side_pane, TRUE);
}

static void on_show_pane(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *self)
{
    show_pane(self, g_variant_get_string(name, NULL));
}

static void on_rename(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                      void *self)
{
    show_pane(self, "glyph");
    editor_glyph_pane_focus_name(EDITOR_WINDOW(self)->glyph_pane);
}

static void on_search_glyphs(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                             void *self)
{
    adw_flap_set_reveal_flap(EDITOR_WINDOW(self)->list_flap, TRUE);
    editor_glyph_list_start_search(EDITOR_WINDOW(self)->list);
}

static void on_focus_canvas(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                            void *self)
{
    if (!editor_drawing_view_focus_canvas(EDITOR_WINDOW(self)->drawing_view))
        gtk_window_set_focus(self, NULL);
}

static void open_chosen(void *context G_GNUC_UNUSED, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    g_application_open(g_application_get_default(), &file, 1, "");
}

static void on_open(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    void *self)
{
    dialog_choose_file(self, &(struct file_question){
                                 .title = _("Open"),
                                 .accept = _("_Open"),
                                 .beside = session_path(EDITOR_WINDOW(self)->session),
                                 .chosen = open_chosen,
                             });
}

void editor_window_open(EditorWindow *self, const char *path)
{
    struct message_log remarks;

    if (importing_preview_file(GTK_WINDOW(self), self->session, path))
        return;
    if (!session_open(self->session, path, message_log_start(&remarks, true))) {
        g_autofree char *name = g_filename_display_basename(path);
        g_autofree char *heading = g_strdup_printf(_("Could Not Open “%s”"), name);
        dialog_fail(GTK_WINDOW(self), heading, remarks.text);
        return;
    }
    recent_add(path);
    if (remarks.count)
        session_show_message(self->session, remarks.text);
}

bool editor_window_recover(EditorWindow *self)
{
    return recovery_take_work(self->recovery);
}

const struct session *editor_window_session(EditorWindow *self)
{
    return self->session;
}

/* A small screen gets the whole of it, and starts without the side pane. */
static void choose_size(EditorWindow *self)
{
    GListModel *monitors = gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(self)));
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, 0);
    GdkRectangle screen = {0, 0, DEFAULT_WIDTH, DEFAULT_HEIGHT};

    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    gtk_window_set_default_size(GTK_WINDOW(self), MIN(screen.width, DEFAULT_WIDTH),
                                MIN(screen.height, DEFAULT_HEIGHT));
    if (screen.width < ROOMY_WIDTH)
        gtk_window_maximize(GTK_WINDOW(self));

    g_autofree char *shown =
        preferences_get("side-pane", screen.width >= ROOMY_WIDTH ? "true" : "false");
    gtk_widget_set_visible(self->side_pane, g_str_equal(shown, "true"));
}

static void remember_pane(GtkWidget *pane)
{
    preferences_set("side-pane", gtk_widget_get_visible(pane) ? "true" : "false");
}

EditorWindow *editor_window_new(GtkApplication *application)
{
    static const GActionEntry actions[] = {
        {"open", .activate = on_open},
        {"rename-glyph", .activate = on_rename},
        {"search-glyphs", .activate = on_search_glyphs},
        {"focus-canvas", .activate = on_focus_canvas},
        {"show-pane", on_show_pane, .parameter_type = "s"},
    };
    EditorWindow *self = g_object_new(EDITOR_TYPE_WINDOW, "application", application, NULL);
    GtkWindow *window = GTK_WINDOW(self);
    struct session *session = self->session = session_new();
    g_autoptr(GPropertyAction) side_pane =
        g_property_action_new("side-pane", self->side_pane, "visible");
    g_autoptr(GMenuModel) recent = recent_menu_new();

    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(side_pane));
    shortcuts_install(window);
    glyph_commands_install(window, session);
    screen_commands_install(window, session, self->display_view);
    importing_install(ADW_APPLICATION_WINDOW(self), session);
    exporting_install(window, session, self->code_pane);
    toasts_install(window, session, self->toasts);
    focus_keep_alive(window);
    self->recovery = recovery_new(window, session, self->file_banner);
    self->saving = saving_new(window, session, self->file_banner, self->recovery);
    self->monitor = file_monitor_new(session, self->file_banner);
    self->live = live_new(window, session, self->live_banner);

    editor_glyph_list_bind(self->list, session);
    editor_display_view_bind(self->display_view, session);
    editor_drawing_view_bind(self->drawing_view, session);
    editor_code_pane_bind(self->code_pane, session);
    editor_glyph_pane_bind(self->glyph_pane, session);
    editor_screen_pane_bind(self->screen_pane, session);
    editor_rom_pane_bind(self->rom_pane, session);
    editor_pack_pane_bind(self->pack_pane, session);
    editor_title_bind(self->title, session);

    adw_split_button_set_menu_model(self->open, recent);
    choose_size(self);
    g_signal_connect(self->side_pane, "notify::visible", G_CALLBACK(remember_pane), NULL);
    editor_drawing_view_focus_canvas(self->drawing_view);
    return self;
}

/* The canvas gets most of the height, and the side pane some of a wide window's width. */
static void on_size(EditorWindow *self, GParamSpec *property G_GNUC_UNUSED, GdkSurface *surface)
{
    int pane_width = gdk_surface_get_width(surface) / 3;

    editor_display_view_limit_height(
        self->display_view, MAX(0, gdk_surface_get_height(surface) - BARS_HEIGHT) * 3 / 10);
    gtk_widget_set_size_request(self->side_pane, CLAMP(pane_width, MIN_PANE_WIDTH, MAX_PANE_WIDTH),
                                -1);
}

static void realize(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(editor_window_parent_class)->realize(widget);

    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(widget));
    g_signal_connect_object(surface, "notify::width", G_CALLBACK(on_size), widget,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(surface, "notify::height", G_CALLBACK(on_size), widget,
                            G_CONNECT_SWAPPED);
    on_size(EDITOR_WINDOW(widget), NULL, surface);
}

static void dispose(GObject *object)
{
    EditorWindow *self = EDITOR_WINDOW(object);

    if (self->saving) {
        session_forget_observers(self->session);
        g_action_map_remove_action(G_ACTION_MAP(self), "side-pane");
        g_action_map_remove_action(G_ACTION_MAP(self), "glyph-grid");
        saving_free(g_steal_pointer(&self->saving));
        recovery_free(self->recovery);
        file_monitor_free(self->monitor);
        live_free(self->live);
    }
    G_OBJECT_CLASS(editor_window_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    session_free(EDITOR_WINDOW(object)->session);
    G_OBJECT_CLASS(editor_window_parent_class)->finalize(object);
}

/* Runs when the focused widget has no such action of its own. */
static void on_clipboard(GtkWidget *window, const char *action, GVariant *parameter G_GNUC_UNUSED)
{
    if (g_str_equal(action, "clipboard.paste"))
        gtk_widget_activate_action(window, "win.paste", NULL);
    else
        gtk_widget_activate_action(GTK_WIDGET(EDITOR_WINDOW(window)->list), action, NULL);
}

static void editor_window_class_init(EditorWindowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    widget->realize = realize;
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_install_action(widget, "clipboard.copy", NULL, on_clipboard);
    gtk_widget_class_install_action(widget, "clipboard.paste", NULL, on_clipboard);
    g_type_ensure(EDITOR_TYPE_TITLE);
    g_type_ensure(EDITOR_TYPE_BANNER);
    g_type_ensure(EDITOR_TYPE_GLYPH_LIST);
    g_type_ensure(EDITOR_TYPE_DISPLAY_VIEW);
    g_type_ensure(EDITOR_TYPE_DRAWING_VIEW);
    g_type_ensure(EDITOR_TYPE_CODE_PANE);
    g_type_ensure(EDITOR_TYPE_GLYPH_PANE);
    g_type_ensure(EDITOR_TYPE_SCREEN_PANE);
    g_type_ensure(EDITOR_TYPE_ROM_PANE);
    g_type_ensure(EDITOR_TYPE_PACK_PANE);
    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/window.ui");
    gtk_widget_class_bind_template_child(widget, EditorWindow, title);
    gtk_widget_class_bind_template_child(widget, EditorWindow, open);
    gtk_widget_class_bind_template_child(widget, EditorWindow, toasts);
    gtk_widget_class_bind_template_child(widget, EditorWindow, list_flap);
    gtk_widget_class_bind_template_child(widget, EditorWindow, file_banner);
    gtk_widget_class_bind_template_child(widget, EditorWindow, live_banner);
    gtk_widget_class_bind_template_child(widget, EditorWindow, list);
    gtk_widget_class_bind_template_child(widget, EditorWindow, display_view);
    gtk_widget_class_bind_template_child(widget, EditorWindow, drawing_view);
    gtk_widget_class_bind_template_child(widget, EditorWindow, side_pane);
    gtk_widget_class_bind_template_child(widget, EditorWindow, panes);
    gtk_widget_class_bind_template_child(widget, EditorWindow, code_pane);
    gtk_widget_class_bind_template_child(widget, EditorWindow, glyph_pane);
    gtk_widget_class_bind_template_child(widget, EditorWindow, screen_pane);
    gtk_widget_class_bind_template_child(widget, EditorWindow, rom_pane);
    gtk_widget_class_bind_template_child(widget, EditorWindow, pack_pane);
}

static void editor_window_init(EditorWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
