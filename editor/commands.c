#include "commands.h"

struct binding {
    const struct command *command;
    struct session *session;
    GSimpleAction *action;
};

static void on_activate(const struct binding *binding)
{
    if (binding->command->run)
        binding->command->run(binding->session);
    else
        binding->command->run_by(binding->session, binding->command->step);
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    const struct binding *binding = observer;

    g_simple_action_set_enabled(binding->action, binding->command->enabled(binding->session));
}

void commands_add(GActionMap *window, struct session *session, const struct command *commands,
                  size_t count)
{
    for (const struct command *command = commands; command < commands + count; command++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(command->name, NULL);
        struct binding *binding = g_new(struct binding, 1);

        *binding = (struct binding){command, session, action};
        g_object_set_data_full(G_OBJECT(action), "binding", binding, g_free);
        g_signal_connect_swapped(action, "activate", G_CALLBACK(on_activate), binding);
        g_action_map_add_action(window, G_ACTION(action));
        if (command->enabled)
            session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION | SESSION_HISTORY,
                            on_changed, binding);
    }
}
