#include "importers/file_content.h"

#include <string.h>
#include <strings.h>

bool import_has_extension(const char *name, const char *extensions)
{
    const char *dot = strrchr(name, '.');

    while (dot && *extensions) {
        size_t size = strcspn(extensions, " ");

        if (strlen(dot + 1) == size && strncasecmp(dot + 1, extensions, size) == 0)
            return true;
        extensions += size + (extensions[size] == ' ');
    }
    return false;
}

static void pass_errors(void *report, const struct cgram_message *message)
{
    if (message->severity == CGRAM_ERROR)
        cgram_error(report, message->place, "%s", message->text);
}

/* Warnings are dropped. They concern letters in an older encoding, which cannot change any dots. */
bool import_decode(struct import *job)
{
    struct cgram_report errors_only = {.receive = pass_errors, .context = job->report};

    return job->text.size ||
           cgram_text_decode(job->bytes, job->size, job->name, &job->text, &errors_only);
}

static void blank_python_prompts(char *text)
{
    for (char *at = text; *at; at += strcspn(at, "\n")) {
        at += strspn(at, " \t\n");
        if (strncmp(at, ">>> ", 4) == 0 || strncmp(at, "... ", 4) == 0)
            memset(at, ' ', 3);
    }
}

void import_tidy_paste(struct import *job)
{
    char *text = job->text.data;

    for (char *at = text; at && (at = strchr(at, '\xc2')) != NULL; at++)
        if (at[1] == '\xa0')
            at[0] = at[1] = ' ';
    for (char *at = text; at && (at = strstr(at, "```")) != NULL; at++)
        if (at == text || at[-1] == '\n')
            memset(at, ' ', strcspn(at, "\n"));
    if (text && strstr(text, ">>> "))
        blank_python_prompts(text);
}

bool import_has_line(const struct import *job, bool (*matches)(const char *line))
{
    for (const char *at = cgram_buffer_text(&job->text); *at; at += strcspn(at, "\n")) {
        at += strspn(at, " \t\n");
        if (matches(at))
            return true;
    }
    return false;
}

bool import_starts_with(const struct import *job, const char *text)
{
    size_t at = 0;

    while (at < job->size && at < 64 && strchr(" \t\r\n\xef\xbb\xbf\xff\xfe", job->bytes[at]))
        at++;
    for (; at < job->size && *text; at++)
        if (job->bytes[at] && job->bytes[at] != (uint8_t)*text++)
            return false;
    return !*text;
}

bool import_has_magic(const struct import *job, const char *magic, size_t size)
{
    return job->size >= size && memcmp(job->bytes, magic, size) == 0;
}
