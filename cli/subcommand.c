#include "subcommand.h"

#include <string.h>

extern const struct command export_command, preview_command, upload_command, import_command,
    encode_command, check_command, rom_command, list_command, doctor_command, serve_command;

const struct command *command_at(size_t index)
{
    static const struct command *const commands[] = {
        &export_command, &preview_command, &upload_command, &import_command, &encode_command,
        &check_command,  &rom_command,     &list_command,   &doctor_command, &serve_command,
    };

    return index < sizeof commands / sizeof commands[0] ? commands[index] : NULL;
}

const struct command *command_find(const char *name)
{
    const struct command *command = NULL;

    for (size_t i = 0; name && (command = command_at(i)) && strcmp(command->name, name) != 0;)
        i++;
    return command;
}

bool command_flag_at(const struct command *command, size_t index, struct flag *flag)
{
    struct cgram_bus_info bus;

    for (size_t i = 0; command->takes_bus && cgram_bus_at(i, &bus); i++) {
        if (index-- == 0) {
            *flag = (struct flag){bus.name, 0, bus.example ? "SPEC" : NULL, bus.about,
                                  .kind = FLAG_BUS};
            return true;
        }
    }
    for (size_t table = 0; table < MAX_FLAG_TABLES && command->flags[table]; table++) {
        for (const struct flag *row = command->flags[table]; row->name; row++) {
            if (index-- == 0) {
                *flag = *row;
                return true;
            }
        }
    }
    return false;
}
