#include "depfile.h"

#include "libcgram/base/path.h"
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

/* Standard input and a pack are no files, and neither is a missing .po that was not needed. */
static void append_file(struct cgram_buffer *out, const char *before, const char *path,
                        const char *after)
{
    if (!path || !path_is_file(path))
        return;
    cgram_buffer_puts(out, before);
    append_path(out, path);
    cgram_buffer_puts(out, after);
}

static void append_named_files(struct cgram_buffer *out, const char *before,
                               const struct input *input, const char *after)
{
    const struct cgram_document *document = input->document;
    bool narrowed = input->language_count > 0;
    size_t count = narrowed ? input->language_count : cgram_document_language_count(document);

    append_file(out, before, cgram_rom_path(cgram_document_rom(document)), after);
    for (size_t i = 0; i < count; i++)
        append_file(out, before,
                    cgram_document_language(document, narrowed ? input->languages[i] : i).path,
                    after);
}

void depfile_write(const struct arguments *arguments, const struct input *input,
                   struct cgram_buffer *out)
{
    append_path(out, arguments->output);
    if (arguments->source) {
        cgram_buffer_putc(out, ' ');
        append_path(out, arguments->source);
    }
    cgram_buffer_putc(out, ':');
    append_file(out, " ", arguments->operand, "");
    append_named_files(out, " ", input, "");
    cgram_buffer_putc(out, '\n');
    /* Without a rule of its own, a file that has been removed would stop Make. */
    append_named_files(out, "", input, ":\n");
}
