#include "connection.h"
#include "diagnostics.h"

#include <stdio.h>

const struct flag connection_flags[] = {
    {"ssh", 0, "HOST", "The bus is on this host, where ssh runs cgram", INTO(connection.ssh_host)},
    {"ssh-program", 0, "PATH", "Where cgram is on that host", INTO(connection.ssh_program)},
    {"slow", 0, "FACTOR", "Stretch every wait, for long wires and slow clones",
     INTO(connection.slow), RANGE(1, CGRAM_MAX_SLOW)},
    {"trace", 0, "OUT.vcd", "Record the pins, for PulseView or GTKWave", INTO(connection.trace)},
    {0},
};

static void keep_text(void *context, const struct cgram_message *message)
{
    (void)snprintf(context, CGRAM_MESSAGE_BYTES, "%s", message->text);
}

enum exit_status connection_read(const struct arguments *arguments,
                                 struct cgram_connection *connection)
{
    char problem[CGRAM_MESSAGE_BYTES] = "";
    struct cgram_report report = {.receive = keep_text, .context = problem};

    *connection = arguments->connection;
    if (connection->ssh_host && !connection->bus)
        return usage_error(arguments, "--ssh needs the bus on that host, such as --gpio or --i2c");
    if (connection->ssh_program && !connection->ssh_host)
        return usage_error(arguments, "--ssh-program needs --ssh");
    if (!cgram_connection_check(connection, &report))
        return usage_error(arguments, "%s", problem);
    return EXIT_DONE;
}
