/* What every command that reads FILE shares: its flags, and the way from them to a plan. */
#ifndef CGRAM_CLI_INPUT_H
#define CGRAM_CLI_INPUT_H

#include "command.h"

extern const struct flag reading_flags[], planning_flags[];

/* Reads FILE, or makes an empty document if none is given. For the caller to free. */
struct cgram_document *input_read(const struct arguments *arguments, struct cgram_report *report);
/* An empty document with the settings given, for a command whose operand is no FILE. */
struct cgram_document *input_empty(const struct arguments *arguments, struct cgram_report *report);

/* The paths of the files that the document names, and that were read with it. NULL past the end. */
const char *input_named_file(const struct cgram_document *document, size_t index);

struct input {
    struct cgram_document *document;
    struct cgram_plan *plan;
};

/* Reads and plans. It is wrong usage to give neither FILE nor --text. Close it in either case. */
enum exit_status input_open(struct input *input, const struct arguments *arguments,
                            struct cgram_report *report);
void input_close(struct input *input);

#endif
