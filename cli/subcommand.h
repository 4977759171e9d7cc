/* What a subcommand is, and the list of them all. */
#ifndef CGRAM_CLI_SUBCOMMAND_H
#define CGRAM_CLI_SUBCOMMAND_H

#include "flag.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))
#define MAX_FLAG_TABLES 5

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
/* NULL if there is none of that name, or if `name` is NULL. */
const struct command *command_find(const char *name);
/* False past the end. */
bool command_flag_at(const struct command *command, size_t index, struct flag *flag);

#endif
