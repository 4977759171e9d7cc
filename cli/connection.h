/* What the commands that reach a display share: the flags that choose a bus. */
#ifndef CGRAM_CLI_CONNECTION_H
#define CGRAM_CLI_CONNECTION_H

#include "subcommand.h"

/* For a command with `takes_bus`. */
extern const struct flag connection_flags[];

/* `bus` is left NULL if no flag names one, which means the simulator. */
enum exit_status connection_read(const struct arguments *arguments,
                                 struct cgram_connection *connection);

#endif
