#include <cgram/report.h>
#include <cgram/text.h>

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Messages quote users' files, whose bytes must not control a terminal or break a widget. */
static void make_printable(char *text)
{
    for (size_t left = strlen(text); left > 0;) {
        uint32_t character = 0;
        size_t size = cgram_utf8_next(text, left, &character);

        if (size == 0 || character < 0x20 || (character >= 0x7f && character < 0xa0)) {
            size = size ? size : 1;
            memset(text, character == '\t' || character == '\n' ? ' ' : '?', size);
        }
        text += size;
        left -= size;
    }
}

CGRAM_PRINTF(4, 0)
static void deliver(struct cgram_report *report, enum cgram_severity severity,
                    struct cgram_place place, const char *format, va_list values)
{
    char text[CGRAM_MESSAGE_BYTES * 3 / 4];

    if (!report)
        return;
    report->errors += severity == CGRAM_ERROR;
    if (!report->receive)
        return;
    vsnprintf(text, sizeof text, format, values);
    make_printable(text);
    report->receive(report->context, &(struct cgram_message){severity, place, text});
}

bool cgram_error(struct cgram_report *report, struct cgram_place place, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    deliver(report, CGRAM_ERROR, place, format, values);
    va_end(values);
    return false;
}

void cgram_warning(struct cgram_report *report, struct cgram_place place, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    deliver(report, CGRAM_WARNING, place, format, values);
    va_end(values);
}

void cgram_note(struct cgram_report *report, struct cgram_place place, const char *format, ...)
{
    va_list values;

    va_start(values, format);
    deliver(report, CGRAM_NOTE, place, format, values);
    va_end(values);
}

bool cgram_out_of_memory(struct cgram_report *report)
{
    return cgram_error(report, CGRAM_NOWHERE, "out of memory");
}

void cgram_message_format(const struct cgram_message *message, char *line, size_t size)
{
    static const char *const severities[] = {"note", "warning", "error"};
    struct cgram_place place = message->place;
    char position[32] = "";

    if (size == 0)
        return;
    if (place.line && place.column)
        snprintf(position, sizeof position, ":%u:%u", place.line, place.column);
    else if (place.line)
        snprintf(position, sizeof position, ":%u", place.line);
    snprintf(line, size, "%.450s%s: %s: %s", place.file ? place.file : "cgram", position,
             severities[message->severity], message->text);
    make_printable(line);
}
