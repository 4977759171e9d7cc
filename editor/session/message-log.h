/* A report that keeps its messages as text for a person. */
#ifndef EDITOR_MESSAGE_LOG_H
#define EDITOR_MESSAGE_LOG_H

#include <cgram/cgram.h>
#include <glib.h>

struct message_log {
    struct cgram_report report;
    bool with_lines; /* says which line of the file each message is about */
    unsigned count;
    size_t first_error; /* where it starts in `text`, if there is one */
    char text[4096];    /* a line for each of the first few messages */
};

/* Empties the log and returns its report. */
struct cgram_report *message_log_start(struct message_log *log, bool with_lines);

/* Joins a log's lines into sentences, for the caller to free. */
char *messages_as_paragraph(const char *text);

#endif
