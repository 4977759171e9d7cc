#include "subcommand.h"
#include "system/system.h"

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    (void)arguments;
    return cgram_display_serve(SYSTEM_STDIN, SYSTEM_STDOUT, system_catch_interrupts(), report)
               ? EXIT_DONE
               : EXIT_FAILED;
}

const struct command serve_command = {
    .name = "serve",
    .about = "Drive a display for another machine's --ssh, through standard input and output",
    .run = run,
};
