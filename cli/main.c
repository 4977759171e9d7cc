#include "diagnostics.h"
#include "help.h"
#include "output.h"
#include "system/system.h"

#include <string.h>

static enum exit_status print_help(const struct command *command, struct cgram_report *report)
{
    struct cgram_buffer text = {0};

    help_write(command, &text);
    return output_print(&text, report) ? EXIT_DONE : EXIT_FAILED;
}

static enum exit_status print_version(struct cgram_report *report)
{
    struct cgram_buffer text = {0};

    cgram_buffer_printf(&text, "cgram %s\n", cgram_version());
    return output_print(&text, report) ? EXIT_DONE : EXIT_FAILED;
}

/* `words` are those after the program's name, up to a NULL. */
static enum exit_status run(char **words, struct cgram_report *report)
{
    const char *first = words[0];
    const struct command *command = command_find(first);
    struct arguments arguments = {0};

    if (!first)
        return usage_error(&arguments, "a command is missing");
    if (strcmp(first, "--version") == 0)
        return print_version(report);
    if (strcmp(first, "--help") == 0 || strcmp(first, "-h") == 0 || strcmp(first, "help") == 0)
        return print_help(command_find(words[1]), report);
    if (!command)
        return usage_error(&arguments, "there is no command \"%s\"", first);

    enum exit_status status = arguments_parse(command, words + 1, &arguments, report);
    if (status == EXIT_DONE)
        status = arguments.help ? print_help(command, report) : command->run(&arguments, report);
    arguments_release(&arguments);
    return status;
}

int main(int argc, char **argv)
{
    struct cgram_report report = {.receive = print_message};

    system_start(&argc, &argv);
    return (int)run(argc > 0 ? argv + 1 : argv, &report);
}
