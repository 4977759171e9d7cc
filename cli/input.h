/* Reads and plans FILE, for every command that takes one. The flags for that are here too. */
#ifndef CGRAM_CLI_INPUT_H
#define CGRAM_CLI_INPUT_H

#include "subcommand.h"

extern const struct flag reading_flags[], planning_flags[];

/* An empty document with the settings given, for a command whose operand is no FILE. */
struct cgram_document *input_empty(const struct arguments *arguments, struct cgram_report *report);

/* The paths of the files that the document names: its ROM file and its .po files. NULL past the
 * end. */
const char *input_named_file(const struct cgram_document *document, size_t index);

struct input {
    struct cgram_document *document;
    struct cgram_plan_options options;
    size_t languages[CGRAM_MAX_LANGUAGES + 1]; /* those of --language, each once */
    size_t language_count;
    struct cgram_plan *plan; /* in the first of them, or else in the file's own */
};

/* Reads and plans. It is wrong usage to give neither FILE nor --text. Close it in either case. */
enum exit_status input_open(struct input *input, const struct arguments *arguments,
                            struct cgram_report *report);
/* The same with no plan, and with no need for FILE. */
enum exit_status input_read(struct input *input, const struct arguments *arguments,
                            struct cgram_report *report);
void input_close(struct input *input);

#endif
