#include "depfile.h"

#include "input.h"
#include "system/system.h"

#include <string.h>

static void append_path(struct cgram_buffer *out, const char *path)
{
    size_t root_size = system_root_size(path);

    for (size_t i = 0; path[i]; i++) {
        /* The colon of a drive, as in C:/, is understood as it is. */
        if (strchr(i < root_size ? " #" : " #:", path[i]))
            cgram_buffer_putc(out, '\\');
        if (path[i] == '$')
            cgram_buffer_putc(out, '$');
        cgram_buffer_append(out, strchr(system_separators, path[i]) ? "/" : &path[i], 1);
    }
}

/* Neither standard input nor a pack is a file. */
static bool is_file(const char *path)
{
    return cgram_file_same(path, path);
}

void depfile_write(const struct arguments *arguments, const struct cgram_document *document,
                   struct cgram_buffer *out)
{
    const char *path;

    append_path(out, arguments->output);
    cgram_buffer_putc(out, ':');
    if (arguments->operand && is_file(arguments->operand)) {
        cgram_buffer_putc(out, ' ');
        append_path(out, arguments->operand);
    }
    for (size_t i = 0; (path = input_named_file(document, i)) != NULL; i++) {
        cgram_buffer_putc(out, ' ');
        append_path(out, path);
    }
    cgram_buffer_putc(out, '\n');

    /* Without a rule of its own, a file that has been removed would stop Make. */
    for (size_t i = 0; (path = input_named_file(document, i)) != NULL; i++) {
        append_path(out, path);
        cgram_buffer_puts(out, ":\n");
    }
}
