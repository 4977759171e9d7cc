/* What two cgram programs say to each other through ssh: lines of text.
 *
 * The far end, which has the display, sends PROTOCOL_GREETING. The near end then sends "open", and
 * after that any of the other requests. The answer to each is any number of "note TEXT", "warning
 * TEXT" and "error TEXT", and then "ok" or "failed". If the wiring can read, the answer to "open"
 * also has the line "readable".
 *
 * When its input ends, the far end closes the display, and may send messages about that. */
#ifndef CGRAM_LIVE_PROTOCOL_H
#define CGRAM_LIVE_PROTOCOL_H

#include "connection.h"
#include "line_reader.h"

#define PROTOCOL_NAME "cgram-serve "
#define PROTOCOL_GREETING PROTOCOL_NAME "1"
#define PROTOCOL_LINE_BYTES LINE_READER_BYTES

#define REQUEST_REFRESH "refresh"
#define REQUEST_VERIFY "verify"
#define REQUEST_ALIVE "alive"
#define REQUEST_HOLD "hold " /* and the wire */

/* The word that starts a message of that severity, with its space. */
const char *protocol_severity(enum cgram_severity severity);

/* "open BUS PANEL SLOW-PERCENT SPEC". Reading splits the line, and points into it. */
void protocol_write_open(const struct cgram_connection *connection, const char *panel,
                         char line[PROTOCOL_LINE_BYTES]);
bool protocol_read_open(char *line, struct cgram_connection *connection, const char **panel);

/* "show HEX", where HEX holds the flags and the frame. Before reading, set `frame->geometry`. */
void protocol_write_show(const struct cgram_frame *frame, unsigned flags,
                         char line[PROTOCOL_LINE_BYTES]);
bool protocol_read_show(const char *line, struct cgram_frame *frame, unsigned *flags);

#endif
