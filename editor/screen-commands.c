#include "screen-commands.h"

#include "commands.h"
#include "session/languages.h"
#include "session/lists.h"
#include "session/pages.h"
#include "session/playback.h"
#include "session/screens.h"
#include "translations.h"

#include <glib/gi18n.h>

struct context {
    GtkWindow *window;
    struct session *session;
    EditorDisplayView *view;
};

static struct session *session_of(void *context)
{
    return ((struct context *)context)->session;
}

static bool has_screen(const struct session *session)
{
    return session_screen(session) != NULL;
}

static bool has_previous(const struct session *session)
{
    return session_selection(session).page > 0;
}

static bool has_next(const struct session *session)
{
    return session_selection(session).page + 1 < cgram_plan_page_count(session_plan(session));
}

static void turn_screen(struct session *session, int step)
{
    session_select_page(session, session_selection(session).page + (size_t)step);
}

static void move_screen(struct session *session, int step)
{
    session_move_screen(session, session_selection(session).page + (size_t)step);
}

static bool has_languages(const struct session *session)
{
    return cgram_document_language_count(session_document(session)) > 1;
}

static void next_language(struct session *session)
{
    session_show_language(session, (session_language(session) + 1) %
                                       cgram_document_language_count(session_document(session)));
}

static const struct command commands[] = {
    {"duplicate-screen", has_screen, .run = session_duplicate_screen},
    {"delete-screen", has_screen, .run = session_delete_screen},
    {"insert-row-above", session_is_list, .run_by = session_insert_row, .step = -1},
    {"insert-row-below", session_is_list, .run_by = session_insert_row, .step = 1},
    {"move-row-up", session_is_list, .run_by = session_move_row, .step = -1},
    {"move-row-down", session_is_list, .run_by = session_move_row, .step = 1},
    {"delete-rows", session_is_list, .run = session_delete_rows},
    {"next-language", has_languages, .run = next_language},
    {"previous-screen", has_previous, .run_by = turn_screen, .step = -1},
    {"next-screen", has_next, .run_by = turn_screen, .step = 1},
    {"move-screen-up", has_previous, .run_by = move_screen, .step = -1},
    {"move-screen-down", has_next, .run_by = move_screen, .step = 1},
};

static void on_crop_answer(struct context *context, const char *answer)
{
    if (g_str_equal(answer, "crop"))
        session_crop_screens(context->session);
}

static void offer_to_crop(struct context *context, unsigned screens)
{
    struct cgram_geometry geometry =
        cgram_document_panel(session_document(context->session))->geometry;
    g_autofree char *body = g_strdup_printf(
        ngettext("%u screen does not fit in %u × %u cells. Cropping removes what lies outside.",
                 "%u screens do not fit in %u × %u cells. Cropping removes what lies outside.",
                 screens),
        screens, geometry.columns, geometry.rows);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(context->window, _("Crop to Fit?"), body));

    adw_message_dialog_add_responses(dialog, "keep", _("_Keep All"), "crop", _("_Crop"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "crop", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_default_response(dialog, "keep");
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_crop_answer), context);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_panel(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *data)
{
    struct context *context = data;
    struct cgram_geometry old = cgram_document_panel(session_document(context->session))->geometry;

    session_apply_settings(context->session,
                           &(struct cgram_settings){.panel = g_variant_get_string(name, NULL)});

    struct cgram_geometry new = cgram_document_panel(session_document(context->session))->geometry;
    unsigned screens = session_screens_to_crop(context->session);
    if (screens && (new.columns < old.columns || new.rows < old.rows))
        offer_to_crop(context, screens);
}

static void on_setting(GSimpleAction *action, GVariant *value, void *context)
{
    const char *setting = g_action_get_name(G_ACTION(action));
    const char *name = g_variant_get_string(value, NULL);

    session_apply_settings(session_of(context),
                           &(struct cgram_settings){
                               .colors = g_str_equal(setting, "colors") ? name : NULL,
                               .rom = g_str_equal(setting, "rom") ? name : NULL,
                               .cell = g_str_equal(setting, "cell") ? name : NULL,
                           });
}

static void on_screen(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, void *context)
{
    const struct cgram_plan *plan = session_plan(session_of(context));

    for (size_t i = 0; i < cgram_plan_page_count(plan); i++)
        if (g_str_equal(cgram_page_name(cgram_plan_page(plan, i)),
                        g_variant_get_string(name, NULL)))
            session_select_page(session_of(context), i);
}

static void on_language(GSimpleAction *action G_GNUC_UNUSED, GVariant *tag, void *context)
{
    size_t language = 0;

    if (cgram_document_find_language(session_document(session_of(context)),
                                     g_variant_get_string(tag, NULL), &language, NULL))
        session_show_language(session_of(context), language);
}

static void on_play(GSimpleAction *action G_GNUC_UNUSED, GVariant *playing, void *context)
{
    session_play(session_of(context), g_variant_get_boolean(playing));
}

static void on_view_action(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, void *data)
{
    struct context *context = data;
    const char *name = g_action_get_name(G_ACTION(action));

    if (g_str_equal(name, "add-screen"))
        session_add_screen(context->session);
    if (g_str_equal(name, "add-list"))
        session_add_list(context->session);
    if (g_str_equal(name, "overview"))
        editor_display_view_toggle_overview(context->view);
    else if (g_str_equal(name, "insert"))
        editor_display_view_open_inserter(context->view);
    else if (g_str_equal(name, "problems"))
        editor_display_view_show_problems(context->view);
    else
        editor_display_view_focus_display(context->view);
}

static const GActionEntry actions[] = {
    {"panel", NULL, "s", "''", .change_state = on_panel},
    {"colors", NULL, "s", "''", .change_state = on_setting},
    {"rom", NULL, "s", "''", .change_state = on_setting},
    {"cell", NULL, "s", "''", .change_state = on_setting},
    {"screen", NULL, "s", "''", .change_state = on_screen},
    {"language", NULL, "s", "''", .change_state = on_language},
    {"play", .state = "false", .change_state = on_play},
    {"add-screen", .activate = on_view_action},
    {"add-list", .activate = on_view_action},
    {"focus-display", .activate = on_view_action},
    {"insert", .activate = on_view_action},
    {"overview", .activate = on_view_action},
    {"problems", .activate = on_view_action},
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

static void on_changed(void *context, unsigned changes G_GNUC_UNUSED)
{
    GActionMap *window = G_ACTION_MAP(((struct context *)context)->window);
    const struct session *session = session_of(context);
    const struct cgram_document *document = session_document(session);

    check(window, "panel", cgram_document_panel(document)->name);
    check(window, "colors", cgram_document_panel(document)->colors.name);
    check(window, "rom", cgram_rom_name(cgram_document_rom(document)));
    check(window, "cell", cgram_cell_name(cgram_document_cell(document)));
    check(window, "language", cgram_document_language(document, session_language(session)).tag);
    check(window, "screen", cgram_page_name(session_page(session)));
    g_simple_action_set_state(action_named(window, "play"),
                              g_variant_new_boolean(session_playing(session)));
}

void screen_commands_install(GtkWindow *window, struct session *session, EditorDisplayView *view)
{
    struct context *context = g_new(struct context, 1);

    *context = (struct context){window, session, view};
    g_object_set_data_full(G_OBJECT(window), "screen-commands", context, g_free);
    translations_install(window, session);
    commands_add(G_ACTION_MAP(window), session, commands, G_N_ELEMENTS(commands));
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), context);
    session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION | SESSION_HISTORY, on_changed,
                    context);
}
