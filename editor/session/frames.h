/* Commands on the selected frames of the selected glyph. */
#ifndef EDITOR_FRAMES_H
#define EDITOR_FRAMES_H

#include "state.h"

struct frame_range {
    unsigned first, count;
};

struct frame_range session_selected_frames(const struct session *session);
void session_select_frame(struct session *session, unsigned frame);
/* `frame` is the one that the canvas shows. */
void session_select_frames(struct session *session, unsigned frame, unsigned other_end);
void session_repeat_frames(struct session *session);
void session_remove_frames(struct session *session);
/* `to` is where the first of them ends up. */
void session_move_frames(struct session *session, unsigned to);
void session_set_duration(struct session *session, unsigned ms);
void session_paste_frames(struct session *session, const struct cgram_glyph *source);

#endif
