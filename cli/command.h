/* A subcommand, and the way from the words of the command line to its arguments. */
#ifndef CGRAM_CLI_COMMAND_H
#define CGRAM_CLI_COMMAND_H

#include "flag.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define MAX_FLAG_TABLES 5

enum exit_status {
    EXIT_DONE = 0,
    EXIT_FAILED = 1,
    EXIT_USAGE = 2,
};

struct command {
    const char *name;
    const char *operand; /* as --help shows it, in brackets if optional; NULL for none */
    const char *about;
    bool takes_bus;                            /* has a flag for each bus, ahead of the others */
    const struct flag *flags[MAX_FLAG_TABLES]; /* in the order of --help */
    enum exit_status (*run)(const struct arguments *arguments, struct cgram_report *report);
    void (*more_help)(struct cgram_buffer *out); /* or NULL */
};

/* NULL past the end. */
const struct command *command_at(size_t index);
/* False past the end. */
bool command_flag_at(const struct command *command, size_t index, struct flag *flag);

/* Parses the words after the command's name, up to a NULL. Release the result in either case. */
enum exit_status arguments_parse(const struct command *command, char **words,
                                 struct arguments *arguments, struct cgram_report *report);
void arguments_release(struct arguments *arguments);

/* Appends the help for one command, or for NULL the overview. */
void help_write(const struct command *command, struct cgram_buffer *out);

/* A report's receiver that prints to standard error. */
void print_message(void *context, const struct cgram_message *message);
unsigned messages_printed(void);
/* Prints the error and where to find help. Returns EXIT_USAGE. */
enum exit_status usage_error(const struct arguments *arguments, const char *format, ...)
    CGRAM_PRINTF(2, 3);

#endif
