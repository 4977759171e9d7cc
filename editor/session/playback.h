/* The clock of animations, and what the display shows at that time. */
#ifndef EDITOR_PLAYBACK_H
#define EDITOR_PLAYBACK_H

#include "state.h"

void session_play(struct session *session, bool playing);
/* Whether the screen or the selected glyph moves. */
bool session_can_play(const struct session *session);
bool session_playing(const struct session *session);
void session_set_clock(struct session *session, uint64_t ms);
uint64_t session_clock(const struct session *session);
/* The selected glyph's frame that shows: the selected one, or the clock's while playing. */
unsigned session_shown_frame(const struct session *session);
/* What the display holds just now. */
void session_display_frame(const struct session *session, struct cgram_frame *frame);
/* What holds a slot of the display, or NULL. */
const struct cgram_slot_use *session_slot(const struct session *session, unsigned controller,
                                          unsigned slot);

#endif
