#include "display-view.h"

#include "display-area.h"
#include "editor/session/pages.h"
#include "editor/session/playback.h"
#include "overview.h"
#include "problem-list.h"
#include "screen-card.h"
#include "screen-menu.h"
#include "slot-meter.h"

#include <glib/gi18n.h>

struct _EditorDisplayView {
    GtkBox parent;
    GtkMenuButton *screens, *languages, *module;
    GtkLabel *screen_name, *language_name, *module_name;
    GtkToggleButton *all_screens;
    GtkWidget *one_screen, *play;
    EditorDisplayArea *display;
    EditorOverview *overview;
    EditorSlotMeter *meter;
    EditorProblemList *problems;
    struct session *session;
    size_t glyph; /* that was selected at the last change */
};

G_DEFINE_FINAL_TYPE(EditorDisplayView, editor_display_view, GTK_TYPE_BOX)

/* Left alone, every page of a menu is as wide as the widest. */
static void fit_pages(GtkWidget *popover)
{
    GtkWidget *inner = gtk_popover_get_child(GTK_POPOVER(popover));

    while (inner && !GTK_IS_STACK(inner))
        inner = gtk_widget_get_first_child(inner);
    if (inner)
        gtk_stack_set_hhomogeneous(GTK_STACK(inner), FALSE);
}

static void fill_module_menu(GtkMenuButton *button, void *data G_GNUC_UNUSED)
{
    if (gtk_menu_button_get_menu_model(button))
        return;

    g_autoptr(GMenuModel) menu = screen_menu_module();
    gtk_menu_button_set_menu_model(button, menu);
    fit_pages(GTK_WIDGET(gtk_menu_button_get_popover(button)));
}

static void fill_screen_menu(GtkMenuButton *button, void *session)
{
    g_autoptr(GMenuModel) menu = screen_menu_screens(session);

    gtk_menu_button_set_menu_model(button, menu);
}

static void fill_language_menu(GtkMenuButton *button, void *session)
{
    g_autoptr(GMenuModel) menu = screen_menu_languages(session);

    gtk_menu_button_set_menu_model(button, menu);
}

static void on_overview_toggled(EditorDisplayView *self)
{
    bool all = gtk_toggle_button_get_active(self->all_screens);

    gtk_widget_set_visible(all ? GTK_WIDGET(self->overview) : self->one_screen, TRUE);
    gtk_widget_grab_focus(all ? GTK_WIDGET(self->overview) : GTK_WIDGET(self->display));
    gtk_widget_set_visible(all ? self->one_screen : GTK_WIDGET(self->overview), FALSE);
    gtk_widget_set_vexpand(GTK_WIDGET(self), all);
}

static void on_changed(void *observer, unsigned changes)
{
    EditorDisplayView *self = observer;
    const struct cgram_document *document = session_document(self->session);
    struct selection selection = session_selection(self->session);
    size_t language = session_language(self->session);
    bool playing = session_playing(self->session);
    g_autofree char *title = screen_title(self->session, selection.page);
    g_autofree char *rom =
        g_filename_display_basename(cgram_rom_name(cgram_document_rom(document)));
    g_autofree char *module = g_strdup_printf("%s · %s", cgram_document_panel(document)->name, rom);

    gtk_label_set_text(self->screen_name, title);
    gtk_label_set_text(self->module_name, module);
    gtk_label_set_text(self->language_name,
                       language ? cgram_document_language(document, language).tag : _("Original"));
    gtk_widget_set_visible(GTK_WIDGET(self->languages),
                           cgram_document_language_count(document) > 1);
    /* The overview hides the canvas, so choosing a glyph closes it. */
    if (selection.glyph != self->glyph && changes != SESSION_EVERYTHING)
        gtk_toggle_button_set_active(self->all_screens, FALSE);
    self->glyph = selection.glyph;
    gtk_widget_set_visible(GTK_WIDGET(self->all_screens),
                           cgram_plan_page_count(session_plan(self->session)) > 1 ||
                               gtk_toggle_button_get_active(self->all_screens));
    gtk_widget_set_visible(self->play, playing || session_can_play(self->session));

    /* Setting an icon lays the window out again, even if it is the same one. */
    const char *icon = playing ? "media-playback-stop-symbolic" : "media-playback-start-symbolic";
    if (!g_str_equal(icon, gtk_button_get_icon_name(GTK_BUTTON(self->play))))
        gtk_button_set_icon_name(GTK_BUTTON(self->play), icon);
}

void editor_display_view_bind(EditorDisplayView *self, struct session *session)
{
    self->session = session;
    editor_display_area_bind(self->display, session);
    editor_overview_bind(self->overview, session);
    editor_slot_meter_bind(self->meter, session);
    editor_problem_list_bind(self->problems, session);
    gtk_menu_button_set_create_popup_func(self->screens, fill_screen_menu, session, NULL);
    gtk_menu_button_set_create_popup_func(self->languages, fill_language_menu, session, NULL);
    gtk_menu_button_set_create_popup_func(self->module, fill_module_menu, NULL, NULL);
    session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION, on_changed, self);
}

void editor_display_view_limit_height(EditorDisplayView *self, int height)
{
    editor_display_area_limit_height(self->display, height);
}

void editor_display_view_focus_display(EditorDisplayView *self)
{
    gtk_toggle_button_set_active(self->all_screens, FALSE);
    gtk_widget_grab_focus(GTK_WIDGET(self->display));
}

void editor_display_view_toggle_overview(EditorDisplayView *self)
{
    gtk_widget_set_visible(GTK_WIDGET(self->all_screens), TRUE);
    gtk_toggle_button_set_active(self->all_screens,
                                 !gtk_toggle_button_get_active(self->all_screens));
}

void editor_display_view_show_problems(EditorDisplayView *self)
{
    editor_display_view_focus_display(self);
    editor_problem_list_open(self->problems);
}

void editor_display_view_open_inserter(EditorDisplayView *self)
{
    editor_display_view_focus_display(self);
    editor_display_area_open_inserter(self->display);
}

static void editor_display_view_class_init(EditorDisplayViewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(EDITOR_TYPE_DISPLAY_AREA);
    g_type_ensure(EDITOR_TYPE_OVERVIEW);
    g_type_ensure(EDITOR_TYPE_SLOT_METER);
    g_type_ensure(EDITOR_TYPE_PROBLEM_LIST);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/display-view.ui");
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, screens);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, languages);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, language_name);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, module);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, screen_name);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, module_name);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, all_screens);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, one_screen);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, play);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, display);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, overview);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, meter);
    gtk_widget_class_bind_template_child(widget, EditorDisplayView, problems);
    gtk_widget_class_bind_template_callback(widget, on_overview_toggled);
}

static void editor_display_view_init(EditorDisplayView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
