#include "shortcuts.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* A row with no keys starts a group, and one with no title ends the table. */
struct shortcut {
    const char *title;
    const char *keys;     /* separated by spaces; "<Control>" stands for the primary modifier */
    const char *action;   /* NULL for a key that a widget handles itself */
    gboolean after_focus; /* the focused widget gets the key first, and may have the action */
};

static const struct shortcut canvas_shortcuts[] = {
    {.title = N_("On the Canvas")},
    {N_("Move"), .keys = "Left Right Up Down"},
    {N_("Toggle the dot"), .keys = "space"},
    {N_("Draw while moving"), .keys = "<Shift>Right"},
    {N_("Erase while moving"), .keys = "<Control>Right"},
    {N_("Pencil"), .keys = "p"},
    {N_("Line"), .keys = "l"},
    {N_("Rectangle"), .keys = "r"},
    {N_("Fill"), .keys = "f"},
    {N_("Select"), .keys = "s"},
    {N_("Cancel, or clear the selection"), .keys = "Escape"},
    {N_("Zoom in"), "<Control>plus <Control>equal", .action = "win.zoom-in"},
    {N_("Zoom out"), "<Control>minus", .action = "win.zoom-out"},
    {N_("Zoom to fit"), "<Control>0", .action = "win.zoom-to-fit"},
    {0},
};

static const struct shortcut screen_shortcuts[] = {
    {.title = N_("On the Display")},
    {N_("Blank the cell before"), .keys = "BackSpace"},
    {N_("Pull the row left"), .keys = "Delete"},
    {N_("Push the row right"), .keys = "Insert"},
    {N_("Insert by name"), "<Control>period", .action = "win.insert"},
    {N_("Select cells"), .keys = "<Shift>Right"},
    {N_("Move the selected cells"), .keys = "<Alt>Right"},

    {.title = N_("Screens")},
    {N_("Go to the display"), "F6", .action = "win.focus-display"},
    {N_("All screens"), "F7", .action = "win.overview"},
    {N_("Problems"), "F8", .action = "win.problems"},
    {N_("New screen"), "<Control><Shift>n", .action = "win.add-screen"},
    {N_("Duplicate the screen"), "<Control><Shift>d", .action = "win.duplicate-screen"},
    {N_("Rename the screen"), "<Shift>F2", .action = "win.rename-screen"},
    {N_("Previous screen"), "<Control>Page_Up", .action = "win.previous-screen"},
    {N_("Next screen"), "<Control>Page_Down", .action = "win.next-screen"},
    {N_("Next language"), "<Control><Shift>l", .action = "win.next-language"},
    {0},
};

static const struct shortcut window_shortcuts[] = {
    {.title = N_("Editing")},
    {N_("Undo"), "<Control>z", "win.undo", TRUE},
    {N_("Redo"), "<Control><Shift>z <Control>y", "win.redo", TRUE},
    {N_("Cut"), "<Control>x", "clipboard.cut", TRUE},
    {N_("Copy"), "<Control>c", "clipboard.copy", TRUE},
    {N_("Paste"), "<Control>v", "clipboard.paste", TRUE},
    {N_("Delete"), "Delete", "selection.delete", TRUE},
    {N_("Select all"), "<Control>a", "selection.select-all", TRUE},
    {N_("Shift left"), "<Alt>Left", "win.shift-left", TRUE},
    {N_("Shift right"), "<Alt>Right", "win.shift-right", TRUE},
    {N_("Shift up"), "<Alt>Up", "win.shift-up", TRUE},
    {N_("Shift down"), "<Alt>Down", "win.shift-down", TRUE},
    {N_("Flip horizontally"), "<Control>h", .action = "win.flip-across"},
    {N_("Flip vertically"), "<Control>j", .action = "win.flip-down"},
    {N_("Invert"), "<Control>i", .action = "win.invert"},
    {N_("Clear"), "<Control>k", .action = "win.clear"},

    {.title = N_("Glyphs")},
    {N_("New glyph"), "<Control>g", .action = "win.add-glyph"},
    {N_("Duplicate"), "<Control>d", "win.duplicate-glyph", TRUE},
    {N_("Rename"), "F2", .action = "win.rename-glyph"},
    {N_("Delete"), "<Control>Delete", "win.delete-glyph", TRUE},
    {N_("Search"), "<Control>f", .action = "win.search-glyphs"},
    {N_("Previous glyph"), "<Alt>Page_Up", .action = "win.previous-glyph"},
    {N_("Next glyph"), "<Alt>Page_Down", .action = "win.next-glyph"},
    {N_("Place on the display"), "<Control>Return", .action = "win.insert-glyph"},

    {.title = N_("Animation")},
    {N_("Add a frame"), "<Control>t", .action = "win.add-frame"},
    {N_("Previous frame"), "<Control>bracketleft", .action = "win.previous-frame"},
    {N_("Next frame"), "<Control>bracketright", .action = "win.next-frame"},
    {N_("Play or stop"), "F5", .action = "win.play"},

    {.title = N_("Files and Code")},
    {N_("Open"), "<Control>o", .action = "win.open"},
    {N_("Save"), "<Control>s", .action = "win.save"},
    {N_("Save as"), "<Control><Shift>s", .action = "win.save-as"},
    {N_("Export"), "<Control>e", .action = "win.export"},
    {N_("Copy code"), "<Control><Shift>c", .action = "win.copy-code"},

    {.title = N_("Window")},
    {N_("Context menu"), .keys = "Menu <Shift>F10"},
    {N_("Side pane"), "F9", .action = "win.side-pane"},
    {N_("Go live"), "<Control>l", .action = "win.live"},
    {N_("Keyboard shortcuts"), "<Control>question", .action = "app.shortcuts"},
    {N_("New window"), "<Control>n", .action = "app.new-window"},
    {N_("Close"), "<Control>w", .action = "window.close"},
    {N_("Quit"), "<Control>q", .action = "app.quit"},
    {0},
};

static const struct shortcut *const tables[] = {canvas_shortcuts, screen_shortcuts,
                                                window_shortcuts};

static char *shortcuts_for_platform(const char *keys)
{
    GString *text = g_string_new(keys);

    if (PRIMARY_MASK == GDK_META_MASK)
        g_string_replace(text, "<Control>", "<Meta>", 0);
    return g_string_free(text, FALSE);
}

static bool is_number_box(GtkWidget *widget)
{
    return GTK_IS_TEXT(widget) && GTK_IS_SPIN_BUTTON(gtk_widget_get_parent(widget));
}

/* A number changes the document at once, so Undo in its box is for the document, not the text. */
static gboolean activate_in_number_box(GtkWidget *window, GVariant *arguments G_GNUC_UNUSED,
                                       void *action)
{
    return is_number_box(gtk_window_get_focus(GTK_WINDOW(window))) &&
           gtk_widget_activate_action(window, action, NULL);
}

/* The action is looked for from the focused widget upwards, so the nearest widget answers. */
static gboolean activate_at_focus(GtkWidget *window, GVariant *arguments G_GNUC_UNUSED,
                                  void *action)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));

    /* A text box passes on the keys that it has no use for just now, such as Ctrl+Z with nothing
     * to undo. They must not change the document. */
    if (GTK_IS_TEXT(focus) && !is_number_box(focus))
        return FALSE;
    return gtk_widget_activate_action(focus ? focus : window, action, NULL);
}

static void add(GtkEventController *controller, const char *key, GtkShortcutFunc activate,
                const char *action)
{
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(controller),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(key),
                         gtk_callback_action_new(activate, g_strdup(action), g_free)));
}

static void install(GtkWindow *window, GtkEventController *early, GtkEventController *late,
                    const struct shortcut *shortcut)
{
    g_autofree char *text = shortcuts_for_platform(shortcut->keys);
    g_auto(GStrv) keys = g_strsplit(text, " ", -1);
    bool steps_history =
        g_str_equal(shortcut->action, "win.undo") || g_str_equal(shortcut->action, "win.redo");

    if (!shortcut->after_focus) {
        gtk_application_set_accels_for_action(gtk_window_get_application(window), shortcut->action,
                                              (const char *const *)keys);
        return;
    }
    for (char **key = keys; *key; key++) {
        add(late, *key, activate_at_focus, shortcut->action);
        if (steps_history)
            add(early, *key, activate_in_number_box, shortcut->action);
    }
}

void shortcuts_install(GtkWindow *window)
{
    GtkEventController *early = gtk_shortcut_controller_new(),
                       *late = gtk_shortcut_controller_new();

    gtk_event_controller_set_propagation_phase(early, GTK_PHASE_CAPTURE);
    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++)
        for (const struct shortcut *at = tables[i]; at->title; at++)
            if (at->action)
                install(window, early, late, at);
    gtk_widget_add_controller(GTK_WIDGET(window), early);
    gtk_widget_add_controller(GTK_WIDGET(window), late);
}

static void add_rows(AdwPreferencesPage *page, const struct shortcut *table)
{
    AdwPreferencesGroup *group = NULL;

    for (const struct shortcut *at = table; at->title; at++) {
        if (!at->keys) {
            group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(at->title), NULL);
            adw_preferences_page_add(page, group);
            continue;
        }

        g_autofree char *keys = shortcuts_for_platform(at->keys);
        AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", _(at->title), NULL);
        adw_action_row_add_suffix(row, g_object_new(GTK_TYPE_SHORTCUT_LABEL, "accelerator", keys,
                                                    "valign", GTK_ALIGN_CENTER, NULL));
        adw_preferences_group_add(group, GTK_WIDGET(row));
    }
}

/* GtkShortcutsWindow cannot scroll, and is too large for a small screen. */
void shortcuts_present(GtkWindow *parent)
{
    AdwPreferencesWindow *window =
        g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"), "transient-for",
                     parent, "destroy-with-parent", TRUE, "default-width", 520, "default-height",
                     MIN(640, gtk_widget_get_height(GTK_WIDGET(parent))), NULL);
    AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());

    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++)
        add_rows(page, tables[i]);
    adw_preferences_window_add(window, page);
    gtk_window_present(GTK_WINDOW(window));
}
