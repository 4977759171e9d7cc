#include "output.h"
#include "exporters/image/terminal.h"
#include "input.h"
#include "libcgram/base/path.h"
#include "system/system.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool is_input(const struct arguments *arguments, const struct cgram_document *document,
                     const char *path)
{
    const char *file = arguments->operand, *rom = arguments->import.overrides.rom, *named;

    if (file && cgram_file_same(strcmp(file, "-") == 0 ? "/dev/stdin" : file, path))
        return true;
    for (size_t i = 0; document && (named = input_named_file(document, i)) != NULL; i++)
        if (cgram_file_same(named, path))
            return true;
    return rom && cgram_file_same(rom, path);
}

bool output_check_not_input(const struct arguments *arguments,
                            const struct cgram_document *document, const char *path,
                            struct cgram_report *report)
{
    return !path || !is_input(arguments, document, path) ||
           cgram_error(report, (struct cgram_place){.file = path},
                       "this file is also an input, and would be overwritten; give the "
                       "output another name");
}

static bool find_real_folder(const char *path, char real[SYSTEM_PATH_BYTES])
{
    char folder[SYSTEM_PATH_BYTES];

    (void)snprintf(folder, sizeof folder, "%.*s.", (int)path_folder_size(path), path);
    return system_real_path(folder, real);
}

bool output_paths_clash(const char *path, const char *other)
{
    char folder[SYSTEM_PATH_BYTES], other_folder[SYSTEM_PATH_BYTES];

    if (!path || !other)
        return false;
    if (strcmp(path, other) == 0 || cgram_file_same(path, other))
        return true;
    return strcmp(path + path_folder_size(path), other + path_folder_size(other)) == 0 &&
           find_real_folder(path, folder) && find_real_folder(other, other_folder) &&
           strcmp(folder, other_folder) == 0;
}

bool output_write_to(const struct arguments *arguments, const struct cgram_document *document,
                     const char *path, const struct cgram_buffer *bytes,
                     struct cgram_report *report)
{
    return (!bytes->failed || cgram_out_of_memory(report)) &&
           output_check_not_input(arguments, document, path, report) &&
           cgram_file_write(path ? path : "-", bytes->data, bytes->size, report);
}

enum exit_status output_write(const struct arguments *arguments, const struct cgram_buffer *result,
                              struct cgram_report *report)
{
    const char *path = arguments->output;

    return output_write_to(arguments, NULL, path, result, report) ? EXIT_DONE : EXIT_FAILED;
}

bool output_print(struct cgram_buffer *text, struct cgram_report *report)
{
    bool printed = text->failed
                       ? cgram_out_of_memory(report)
                       : cgram_file_write("-", cgram_buffer_text(text), text->size, report);

    cgram_buffer_release(text);
    return printed;
}

void output_draw(const struct cgram_dots *dots, const struct cgram_colors *colors,
                 struct cgram_buffer *out)
{
    const char *no_color = getenv("NO_COLOR"), *terminal = getenv("TERM");
    unsigned columns = 0;
    bool plain = !system_takes_escapes(&columns) || (no_color && *no_color) ||
                 (terminal && strcmp(terminal, "dumb") == 0);

    cgram_terminal_draw(dots, plain ? NULL : colors, columns, out);
}
