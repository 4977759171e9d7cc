#include "help.h"

#include <stdio.h>

static void write_overview(struct cgram_buffer *out)
{
    const struct command *command;

    cgram_buffer_puts(out, "Usage: cgram COMMAND [ARGUMENT] [FLAGS]\n"
                           "Custom characters for HD44780-family character LCDs.\n\n");
    for (size_t i = 0; (command = command_at(i)) != NULL; i++)
        cgram_buffer_printf(out, "  %-9s%s\n", command->name, command->about);
    cgram_buffer_puts(out, "\nTry:\n"
                           "  cgram preview --text '21.5°C {weather.sun}' --text 'Grüße, Łódź'\n"
                           "  cgram export icons.cgram -o icons.h\n"
                           "  cgram upload icons.cgram --i2c dev=/dev/i2c-1,addr=0x27\n\n"
                           "`cgram COMMAND --help` lists a command's flags. "
                           "`cgram-editor` draws glyphs.\n");
}

static void write_flag(const struct flag *flag, struct cgram_buffer *out)
{
    char letter[] = {'-', flag->letter, ',', '\0'}, form[80];

    snprintf(form, sizeof form, "--%s %s", flag->name, flag->value ? flag->value : "");
    cgram_buffer_printf(out, "  %-3s %-21s %s\n", flag->letter ? letter : "", form, flag->about);
}

void help_write(const struct command *command, struct cgram_buffer *out)
{
    struct flag flag;

    if (!command) {
        write_overview(out);
        return;
    }
    cgram_buffer_printf(out, "Usage: cgram %s %s%s[FLAGS]\n%s.\n\n", command->name,
                        command->operand ? command->operand : "", command->operand ? " " : "",
                        command->about);
    for (size_t i = 0; command_flag_at(command, i, &flag); i++)
        write_flag(&flag, out);
    write_flag(&(struct flag){"help", 'h', NULL, "Show this help", INTO(help)}, out);
    if (command->more_help)
        command->more_help(out);
}
