#include "embedding.h"

#include "exporters/source/fixed_names.h"
#include "exporters/source/template.h"

#include <assert.h>
#include <stdio.h>
#include <string.h>

enum {
    MAX_NESTING = 8
};

/* An #if that has not ended yet. */
struct conditional {
    bool is_decided; /* by cgram, so its #if, #else and #endif are left out */
    bool is_taken;
};

struct filter {
    const struct configuration *configuration;
    struct conditional open[MAX_NESTING];
    size_t depth;
};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* Decides a condition that has only switches and "||". Any other is left to the compiler. */
static struct conditional read_condition(const struct filter *filter, const char *condition)
{
    struct conditional conditional = {.is_decided = true};

    for (; *condition != '\n'; condition += strspn(condition, " |")) {
        size_t size = cgram_word_size(condition);
        bool is_on;

        if (!configuration_switch(filter->configuration, condition, size, &is_on))
            return (struct conditional){.is_taken = true};
        conditional.is_taken = conditional.is_taken || is_on;
        condition += size;
    }
    return conditional;
}

static bool is_switched_on(const struct filter *filter)
{
    for (size_t i = 0; i < filter->depth; i++)
        if (!filter->open[i].is_taken)
            return false;
    return true;
}

/* Returns whether the line goes into the header. */
static bool filter_line(struct filter *filter, const char *line)
{
    bool is_left_out = starts_with(line, "#include \"") || starts_with(line, "#define RT_");

    if (starts_with(line, "#if")) {
        struct conditional conditional = {.is_decided = starts_with(line, "#ifndef RT_"),
                                          .is_taken = true};

        if (starts_with(line, "#if "))
            conditional = read_condition(filter, line + strlen("#if "));
        assert(filter->depth < MAX_NESTING);
        filter->open[filter->depth++] = conditional;
        is_left_out = conditional.is_decided;
    } else if (filter->depth > 0 && starts_with(line, "#else")) {
        struct conditional *last = &filter->open[filter->depth - 1];

        is_left_out = last->is_decided;
        last->is_taken = !last->is_decided || !last->is_taken;
    } else if (filter->depth > 0 && starts_with(line, "#endif")) {
        is_left_out = filter->open[--filter->depth].is_decided;
    }
    return !is_left_out && is_switched_on(filter);
}

static bool ends_with(const struct cgram_buffer *text, const char *end)
{
    return text->size >= strlen(end) && strcmp(text->data + text->size - strlen(end), end) == 0;
}

void embed_runtime_file(const struct configuration *configuration, const char *name,
                        struct cgram_buffer *out)
{
    struct filter filter = {.configuration = configuration};
    char path[64];

    snprintf(path, sizeof path, "runtime/%s", name);
    if (!ends_with(out, "\n\n"))
        cgram_buffer_putc(out, '\n');
    for (const char *line = cgram_embedded_text(path); *line;) {
        size_t size = strcspn(line, "\n") + 1;
        bool is_extra_blank = size == 1 && (ends_with(out, "\n\n") || ends_with(out, "{\n"));

        if (filter_line(&filter, line) && !is_extra_blank)
            cgram_buffer_append(out, line, size);
        line += size;
    }
}

/* Returns how much of the text it took. */
static size_t write_word(const struct cgram_generator *generator, const char *text, size_t size)
{
    if (starts_with(text, "rt_private ")) {
        cgram_buffer_puts(generator->out, "static");
    } else if (starts_with(text, "rt_public ") && generator->job->part != CGRAM_PART_WHOLE) {
        return size + 1;
    } else if (starts_with(text, "rt_")) {
        cgram_write_fixed_name(generator, text, size);
    } else if (starts_with(text, "fw_")) {
        cgram_write_fixed_name(generator, text + strlen("fw_"), size - strlen("fw_"));
    } else {
        cgram_buffer_append(generator->out, text, size);
    }
    return size;
}

void embed_with_prefix(const struct cgram_generator *generator, const char *text)
{
    while (*text) {
        size_t size = cgram_word_size(text);

        if (size > 0) {
            text += write_word(generator, text, size);
        } else if (*text == EMBED_VERBATIM) {
            size = strcspn(++text, (char[]){EMBED_VERBATIM, '\0'});
            cgram_buffer_append(generator->out, text, size);
            text += size + (text[size] != '\0');
        } else {
            cgram_buffer_putc(generator->out, *text++);
        }
    }
}
