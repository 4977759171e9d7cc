#include "screen-commands.h"

#include "commands.h"

#include <glib/gi18n.h>

const struct shortcut screen_shortcuts[] = {
    {.title = N_("On the Display")},
    {N_("Blank the cell before"), .keys = "BackSpace"},
    {N_("Pull the row left"), .keys = "Delete"},
    {N_("Push the row right"), .keys = "Insert"},
    {0},
};

static bool has_screen(const struct session *session)
{
    return session_screen(session) != NULL;
}

static const struct command commands[] = {
    {"add-screen", NULL, .run = session_add_screen},
    {"delete-screen", has_screen, .run = session_delete_screen},
};

static void on_setting(GSimpleAction *action, GVariant *value, void *session)
{
    const char *setting = g_action_get_name(G_ACTION(action));
    const char *name = g_variant_get_string(value, NULL);

    session_apply(session, &(struct cgram_settings){
                               .panel = g_str_equal(setting, "panel") ? name : NULL,
                               .colors = g_str_equal(setting, "colors") ? name : NULL,
                               .rom = g_str_equal(setting, "rom") ? name : NULL,
                               .cell = g_str_equal(setting, "cell") ? name : NULL,
                           });
}

static void on_screen(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *session)
{
    for (size_t i = 0; i < cgram_plan_page_count(session_plan(session)); i++)
        if (g_str_equal(cgram_page_name(cgram_plan_page(session_plan(session), i)),
                        g_variant_get_string(name, NULL)))
            session_select_page(session, i);
}

static void on_add_field(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *session)
{
    for (enum cgram_field_kind kind = 0; cgram_field_kind_name(kind); kind++)
        if (g_str_equal(cgram_field_kind_name(kind), g_variant_get_string(name, NULL)))
            session_add_field(session, kind);
}

static void on_play(GSimpleAction *action G_GNUC_UNUSED, GVariant *playing, void *session)
{
    session_play(session, g_variant_get_boolean(playing));
}

static const GActionEntry choices[] = {
    {"panel", NULL, "s", "''", .change_state = on_setting},
    {"colors", NULL, "s", "''", .change_state = on_setting},
    {"rom", NULL, "s", "''", .change_state = on_setting},
    {"cell", NULL, "s", "''", .change_state = on_setting},
    {"screen", NULL, "s", "''", .change_state = on_screen},
    {"play", .state = "false", .change_state = on_play},
    {"add-field", on_add_field, .parameter_type = "s"},
};

static GSimpleAction *action_named(GActionMap *window, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(window, name));
}

static void check(GActionMap *window, const char *name, const char *choice)
{
    g_simple_action_set_state(action_named(window, name),
                              g_variant_new_take_string(g_utf8_make_valid(choice, -1)));
}

static void on_changed(void *window, unsigned changes G_GNUC_UNUSED)
{
    const struct session *session = g_object_get_data(window, "session");
    const struct cgram_document *document = session_document(session);

    check(window, "panel", cgram_document_panel(document)->name);
    check(window, "colors", cgram_document_panel(document)->colors.name);
    check(window, "rom", cgram_rom_name(cgram_document_rom(document)));
    check(window, "cell", cgram_cell_name(cgram_document_cell(document)));
    check(window, "screen", cgram_page_name(session_page(session)));
    g_simple_action_set_state(action_named(window, "play"),
                              g_variant_new_boolean(session_playing(session)));
}

void screen_commands_install(GtkWindow *window, struct session *session,
                             EditorDisplayView *view G_GNUC_UNUSED)
{
    commands_add(G_ACTION_MAP(window), session, commands, G_N_ELEMENTS(commands));
    g_action_map_add_action_entries(G_ACTION_MAP(window), choices, G_N_ELEMENTS(choices), session);
    g_object_set_data(G_OBJECT(window), "session", session);
    session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION | SESSION_HISTORY, on_changed,
                    window);
}
