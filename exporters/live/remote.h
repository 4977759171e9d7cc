/* A display on another host, through the user's own ssh. */
#ifndef CGRAM_LIVE_REMOTE_H
#define CGRAM_LIVE_REMOTE_H

#include "protocol.h"

struct remote;

/* The connection must have a bus, a spec, and a `slow` of at least 1. */
struct remote *remote_open(const struct cgram_connection *connection,
                           const struct cgram_panel *panel, struct cgram_report *report);
void remote_close(struct remote *remote, struct cgram_report *report);

bool remote_show(struct remote *remote, const struct cgram_frame *frame, unsigned flags,
                 struct cgram_report *report);
/* Sends one request of protocol.h, and puts the answer's messages into the report. */
bool remote_ask(struct remote *remote, const char *request, struct cgram_report *report);
bool remote_hold(struct remote *remote, const char *wire, struct cgram_report *report);
/* Blank until a frame has been sent. */
const struct cgram_frame *remote_last_frame(const struct remote *remote);
bool remote_can_verify(const struct remote *remote);
int remote_descriptor(const struct remote *remote);

#endif
