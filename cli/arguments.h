/* The command line, parsed once. A flag that was not given leaves its member zero. */
#ifndef CGRAM_CLI_ARGUMENTS_H
#define CGRAM_CLI_ARGUMENTS_H

#include "exit_status.h"
#include "exporters/live/display.h"
#include "importers/import.h"

/* Every value of a flag that may be repeated. */
struct word_list {
    const char **words;
    size_t count, capacity;
};

/* For a flag whose 0 differs from its absence. */
struct optional_number {
    bool given;
    unsigned value;
};

struct command;

/* The strings point into main()'s argv. */
struct arguments {
    const struct command *command; /* NULL while it is not known */
    const char *operand;
    bool help;

    /* Reading and planning FILE. */
    struct cgram_import_options import;
    struct word_list text;
    bool approximate;

    /* What to show. */
    const char *screen;
    struct word_list languages, assignments;
    struct optional_number selected_row, at_ms;

    /* Where the result goes. */
    const char *output, *format;
    unsigned scale;

    /* export */
    const char *prefix, *depfile, *source;
    bool view, player, check, hex;
    struct word_list glyphs;

    /* upload and doctor */
    struct cgram_connection connection;
    bool watch, play, stream, values, glyphs_only, verify;
    double refresh_seconds;
    const char *pattern, *hold;
};

/* Parses the words after the command's name, up to a NULL. Release the result in either case. */
enum exit_status arguments_parse(const struct command *command, char **words,
                                 struct arguments *arguments, struct cgram_report *report);
void arguments_release(struct arguments *arguments);

#endif
