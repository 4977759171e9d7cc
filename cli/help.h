/* The text of --help. */
#ifndef CGRAM_CLI_HELP_H
#define CGRAM_CLI_HELP_H

#include "subcommand.h"

/* Appends the help for one command, or for NULL the overview. */
void help_write(const struct command *command, struct cgram_buffer *out);

#endif
