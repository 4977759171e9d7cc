/* What the command returns to the shell. */
#ifndef CGRAM_CLI_EXIT_STATUS_H
#define CGRAM_CLI_EXIT_STATUS_H

enum exit_status {
    EXIT_DONE = 0,
    EXIT_FAILED = 1,
    EXIT_USAGE = 2,
};

#endif
