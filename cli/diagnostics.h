/* Errors, warnings and notes on standard error. */
#ifndef CGRAM_CLI_DIAGNOSTICS_H
#define CGRAM_CLI_DIAGNOSTICS_H

#include "subcommand.h"

/* A report's receiver that prints to standard error. */
void print_message(void *context, const struct cgram_message *message);
unsigned messages_printed(void);
/* Prints the error and where to find help. Returns EXIT_USAGE. */
enum exit_status usage_error(const struct arguments *arguments, const char *format, ...)
    CGRAM_PRINTF(2, 3);

#endif
