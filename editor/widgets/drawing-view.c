#include "drawing-view.h"

#include "canvas.h"
#include "context-menu.h"
#include "editor/clipboard.h"
#include "editor/session/clipboard-text.h"
#include "editor/session/pages.h"
#include "editor/session/selected-dots.h"
#include "editor/session/strokes.h"
#include "frame-strip.h"

#include <glib/gi18n.h>

/* In a wide window these keep the tools close to the dots. */
#define TOOLS_WIDTH 240
#define CELL_WIDTH 380

struct _EditorDrawingView {
    AdwBin parent;
    GtkStack *stack;
    AdwClamp *clamp;
    GtkWidget *drawing, *empty, *around_canvas, *animate, *onion;
    GtkLabel *hint;
    GMenuModel *menu;
    EditorCanvas *canvas;
    EditorFrameStrip *strip;
    GSimpleAction *tool; /* the window owns it */
    struct session *session;
};

G_DEFINE_FINAL_TYPE(EditorDrawingView, editor_drawing_view, ADW_TYPE_BIN)

static const struct {
    const char *name, *hint;
} tools[] = {
    [TOOL_PENCIL] = {"pencil", N_("Click a dot to light or clear it. Click the display to type.")},
    [TOOL_LINE] = {"line", N_("Drag to draw a line. The right button erases.")},
    [TOOL_RECTANGLE] = {"rectangle", N_("Drag to draw a rectangle. Hold Shift to fill it.")},
    [TOOL_FILL] = {"fill", N_("Click an area to light or clear all of it.")},
    [TOOL_SELECT] = {"select", N_("Drag to select dots, then drag them to move them.")},
};

static bool is_on_screen(const struct cgram_glyph *glyph, const struct cgram_screen *screen)
{
    g_autofree char *token = g_strdup_printf("{%s}", cgram_glyph_name(glyph));
    uint32_t character = cgram_glyph_character(glyph);

    for (unsigned row = 0; row < cgram_screen_row_count(screen); row++) {
        const char *text = cgram_screen_row(screen, row);
        if (strstr(text, token) || (character && g_utf8_strchr(text, -1, character)))
            return true;
    }
    return false;
}

static const char *hint(const struct session *session)
{
    const struct cgram_glyph *glyph = session_glyph(session);
    const struct cgram_screen *screen = session_screen(session);

    if (session_tool(session) == TOOL_PENCIL && glyph && screen && !is_on_screen(glyph, screen))
        return _("To show it on this screen, drag it from the list onto the display.");
    return _(tools[session_tool(session)].hint);
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    EditorDrawingView *self = observer;
    const struct cgram_glyph *glyph = session_glyph(self->session);
    bool animated = glyph && cgram_glyph_frames(glyph) > 1;

    gtk_stack_set_visible_child(self->stack, glyph ? self->drawing : self->empty);
    adw_clamp_set_maximum_size(
        self->clamp, TOOLS_WIDTH + CELL_WIDTH * (glyph ? (int)cgram_glyph_columns(glyph) : 1));
    gtk_widget_set_visible(GTK_WIDGET(self->strip), animated);
    gtk_widget_set_visible(self->onion, animated);
    gtk_widget_set_visible(self->animate, !animated);
    gtk_label_set_label(self->hint, hint(self->session));
    g_simple_action_set_state(self->tool,
                              g_variant_new_string(tools[session_tool(self->session)].name));
}

static void on_onion_toggled(EditorDrawingView *self, GtkToggleButton *button)
{
    editor_canvas_show_onion_skin(self->canvas, gtk_toggle_button_get_active(button));
}

/* This is not the widget's grab_focus(), which GTK also calls as Shift+Tab leaves the canvas. */
bool editor_drawing_view_focus_canvas(EditorDrawingView *self)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        return false;
    return session_glyph(self->session) ? editor_canvas_focus(self->canvas)
                                        : gtk_widget_child_focus(self->empty, GTK_DIR_TAB_FORWARD);
}

static void on_tool(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *data)
{
    EditorDrawingView *self = data;

    for (enum tool tool = 0; tool < G_N_ELEMENTS(tools); tool++)
        if (g_str_equal(tools[tool].name, g_variant_get_string(name, NULL)))
            session_choose_tool(self->session, tool);
    editor_drawing_view_focus_canvas(self);
}

static void on_zoom(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, void *self)
{
    const char *name = g_action_get_name(G_ACTION(action));

    editor_canvas_zoom(EDITOR_DRAWING_VIEW(self)->canvas,
                       g_str_equal(name, "zoom-in") - g_str_equal(name, "zoom-out"));
}

static void on_edit(GtkWidget *widget, const char *action, GVariant *parameter G_GNUC_UNUSED)
{
    EditorDrawingView *self = EDITOR_DRAWING_VIEW(widget);

    if (!session_glyph(self->session))
        return;
    if (g_str_equal(action, "clipboard.copy")) {
        clipboard_take_text(widget, session_copy_dots(self->session));
        session_show_message(self->session, _("Copied the dots"));
    } else if (g_str_equal(action, "clipboard.cut")) {
        clipboard_take_text(widget, session_copy_dots(self->session));
        session_clear(self->session);
    } else if (g_str_equal(action, "selection.delete")) {
        editor_canvas_delete(self->canvas);
    } else {
        session_select_all_dots(self->session);
    }
}

/* With any other tool, the right button erases and a long press draws. */
static GMenuModel *canvas_menu(void *context, const graphene_point_t *point)
{
    EditorDrawingView *self = context;

    return !point || session_tool(self->session) == TOOL_SELECT ? g_object_ref(self->menu) : NULL;
}

void editor_drawing_view_bind(EditorDrawingView *self, struct session *session)
{
    static const GActionEntry actions[] = {
        {"tool", on_tool, .parameter_type = "s", .state = "'pencil'"},
        {"zoom-in", .activate = on_zoom},
        {"zoom-out", .activate = on_zoom},
        {"zoom-to-fit", .activate = on_zoom},
    };
    GActionMap *window = G_ACTION_MAP(gtk_widget_get_root(GTK_WIDGET(self)));

    self->session = session;
    g_action_map_add_action_entries(window, actions, G_N_ELEMENTS(actions), self);
    self->tool = G_SIMPLE_ACTION(g_action_map_lookup_action(window, "tool"));
    editor_canvas_bind(self->canvas, session);
    editor_frame_strip_bind(self->strip, session);
    context_menu_attach(self->around_canvas, canvas_menu, self);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(self->onion), TRUE);
    session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION, on_changed, self);
}

static void editor_drawing_view_class_init(EditorDrawingViewClass *class)
{
    static const unsigned tool_keys[] = {
        [TOOL_PENCIL] = GDK_KEY_p, [TOOL_LINE] = GDK_KEY_l,   [TOOL_RECTANGLE] = GDK_KEY_r,
        [TOOL_FILL] = GDK_KEY_f,   [TOOL_SELECT] = GDK_KEY_s,
    };
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    clipboard_install_actions(widget, on_edit);
    for (size_t i = 0; i < G_N_ELEMENTS(tools); i++)
        gtk_widget_class_add_binding_action(widget, tool_keys[i], 0, "win.tool", "s",
                                            tools[i].name);
    g_type_ensure(EDITOR_TYPE_CANVAS);
    g_type_ensure(EDITOR_TYPE_FRAME_STRIP);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/drawing-view.ui");
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, stack);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, clamp);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, drawing);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, empty);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, around_canvas);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, hint);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, animate);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, onion);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, menu);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, canvas);
    gtk_widget_class_bind_template_child(widget, EditorDrawingView, strip);
    gtk_widget_class_bind_template_callback(widget, on_onion_toggled);
}

static void editor_drawing_view_init(EditorDrawingView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
