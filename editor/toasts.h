/* A session's messages as toasts. They are two lines high at most, so that they stay in the room
 * below the canvas. */
#ifndef EDITOR_TOASTS_H
#define EDITOR_TOASTS_H

#include "session/state.h"

#include <adwaita.h>

/* Adds the action win.show-message, which gives all of a long one. */
void toasts_install(GtkWindow *window, struct session *session, AdwToastOverlay *overlay);

#endif
