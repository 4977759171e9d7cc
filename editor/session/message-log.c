#include "message-log.h"

#include <glib/gi18n.h>

#define MAX_MESSAGES 4

/* The editor has no command-line flags, so this drops a last clause that suggests one. */
static GString *without_flags(const char *message)
{
    GString *text = g_string_new(message);

    g_string_replace(text, "--approximate shows", "you could write", 0);

    const char *flag = strstr(text->str, " --");
    const char *clause = flag ? g_strrstr_len(text->str, flag + 1 - text->str, ", or ") : NULL;
    if (flag && !clause)
        clause = g_strrstr_len(text->str, flag + 1 - text->str, "; ");
    if (clause && g_ascii_islower(flag[3]))
        g_string_truncate(text, (size_t)(clause - text->str));
    return text;
}

static void receive(void *context, const struct cgram_message *message)
{
    struct message_log *log = context;
    bool is_first_error = message->severity == CGRAM_ERROR && log->report.errors <= 1;

    /* The first error replaces any remarks that have filled the log. */
    if (is_first_error && log->count >= MAX_MESSAGES) {
        log->count = 0;
        log->text[0] = '\0';
    }
    if (++log->count > MAX_MESSAGES)
        return;

    g_autoptr(GString) text = without_flags(message->text);
    g_autofree char *line = log->with_lines && message->place.line
                                ? g_strdup_printf(_("Line %u: %s"), message->place.line, text->str)
                                : g_strdup(text->str);
    if (strlen(log->text) + strlen(line) + 2 > sizeof log->text)
        return;
    if (g_ascii_islower(line[0]) && g_ascii_isalpha(line[1]) && !g_str_has_prefix(line, "cgram"))
        line[0] = g_ascii_toupper(line[0]);
    if (log->text[0])
        g_strlcat(log->text, "\n", sizeof log->text);
    if (is_first_error)
        log->first_error = strlen(log->text);
    g_strlcat(log->text, line, sizeof log->text);
}

struct cgram_report *message_log_start(struct message_log *log, bool with_lines)
{
    log->report = (struct cgram_report){.receive = receive, .context = log};
    log->with_lines = with_lines;
    log->count = 0;
    log->first_error = 0;
    log->text[0] = '\0';
    return &log->report;
}

char *messages_as_paragraph(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

    return g_strjoinv(". ", lines);
}
