#include "playback.h"

#include "private.h"

void session_play(struct session *session, bool playing)
{
    if (playing == session->playing)
        return;
    session->playing = playing;
    session->clock_ms = 0;
    session_notify(session, SESSION_CLOCK | SESSION_SELECTION);
}

bool session_playing(const struct session *session)
{
    return session->playing;
}

void session_set_clock(struct session *session, uint64_t ms)
{
    session->clock_ms = ms;
    session_notify(session, SESSION_CLOCK);
}

/* While stopped, the clock stands at the start of the selected frame. */
uint64_t session_clock(const struct session *session)
{
    uint64_t ms = 0;

    if (session->playing)
        return session->clock_ms;
    for (unsigned frame = 0; frame < session->selection.frame; frame++)
        ms += cgram_glyph_duration(session_glyph(session), frame);
    return ms;
}

unsigned session_shown_frame(const struct session *session)
{
    if (!session->playing || !session_glyph(session))
        return session->selection.frame;
    return cgram_glyph_frame_at(session_glyph(session), session->clock_ms, NULL);
}

void session_display_frame(const struct session *session, struct cgram_frame *frame)
{
    cgram_view_frame(session->screens.view, session_clock(session), frame);
}

const struct cgram_slot_use *session_slot(const struct session *session, unsigned controller,
                                          unsigned slot)
{
    return cgram_view_slot(session->screens.view, controller, slot);
}

bool session_can_play(const struct session *session)
{
    struct cgram_frame frame;

    return (session_glyph(session) && cgram_glyph_frames(session_glyph(session)) > 1) ||
           cgram_view_frame(session->screens.view, session_clock(session), &frame) != CGRAM_NEVER;
}
