#include "diagnostics.h"

#include "system/system.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static unsigned message_count;

void print_message(void *context, const struct cgram_message *message)
{
    char line[CGRAM_MESSAGE_BYTES];

    (void)context;
    cgram_message_format(message, line, sizeof line);

    size_t size = strlen(line);
    line[size] = '\n';
    system_write_all(SYSTEM_STDERR, line, size + 1);
    message_count++;
}

unsigned messages_printed(void)
{
    return message_count;
}

enum exit_status usage_error(const struct arguments *arguments, const char *format, ...)
{
    struct cgram_report report = {.receive = print_message};
    const struct command *command = arguments->command;
    char text[CGRAM_MESSAGE_BYTES];
    va_list values;

    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    cgram_error(&report, CGRAM_NOWHERE, "%s", text);
    cgram_note(&report, CGRAM_NOWHERE, "see `cgram %s%s--help`", command ? command->name : "",
               command ? " " : "");
    return EXIT_USAGE;
}
