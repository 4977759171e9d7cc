/* The Live switch: shows a session on a real display. It adds the actions live, connect and
 * reconnect. */
#ifndef EDITOR_LIVE_H
#define EDITOR_LIVE_H

#include "session/state.h"
#include "widgets/banner.h"

struct live;

struct live *live_new(GtkWindow *window, struct session *session, EditorBanner *banner);
void live_free(struct live *live);

#endif
