#include "frames.h"

#include "command.h"
#include "dot-grid.h"
#include "new-glyphs.h"
#include "playback.h"
#include "private.h"

struct frame_range session_selected_frames(const struct session *session)
{
    int last_frame =
        session_glyph(session) ? (int)cgram_glyph_frames(session_glyph(session)) - 1 : 0;
    int one = (int)session->selection.frame,
        other = CLAMP(one + session->other_frame_offset, 0, last_frame);

    return (struct frame_range){(unsigned)MIN(one, other), (unsigned)ABS(other - one) + 1};
}

void session_select_frames(struct session *session, unsigned frame, unsigned other_end)
{
    session_end_stroke(session);
    session_play(session, false);

    struct selection selection = session->selection;
    selection.frame = frame;
    session->other_frame_offset = (int)other_end - (int)frame;
    session_select(session, selection);
}

void session_select_frame(struct session *session, unsigned frame)
{
    session_select_frames(session, frame, frame);
}

static struct cgram_report *begin_on_frames(struct session *session)
{
    session_play(session, false);
    return session_begin(session);
}

static void commit_with_selected(struct session *session, struct frame_range frames,
                                 const char *group)
{
    session->selection.frame = frames.first;
    session->other_frame_offset = (int)frames.count - 1;
    session_commit(session, SESSION_CONTENT, group);
}

static void copy_frame(struct cgram_glyph *glyph, unsigned to, const struct cgram_glyph *source,
                       unsigned from)
{
    struct dot_grid dots;

    dot_grid_read(&dots, source, from, glyph_area(glyph));
    dot_grid_write(&dots, glyph, to);
    cgram_glyph_set_duration(glyph, to, cgram_glyph_duration(source, from));
}

static void swap_with_next(struct cgram_glyph *glyph, unsigned frame)
{
    unsigned ms = cgram_glyph_duration(glyph, frame);
    struct dot_grid dots;

    dot_grid_read(&dots, glyph, frame, glyph_area(glyph));
    copy_frame(glyph, frame, glyph, frame + 1);
    dot_grid_write(&dots, glyph, frame + 1);
    cgram_glyph_set_duration(glyph, frame + 1, ms);
}

/* Puts copies of the source's frames after the selected ones, and selects them. */
static void insert_frames(struct session *session, const struct cgram_glyph *source,
                          struct frame_range copied, struct cgram_report *report)
{
    struct cgram_glyph *glyph = session_edited_glyph(session);
    struct frame_range selected = session_selected_frames(session);
    struct frame_range added = {selected.first + selected.count, copied.count};

    for (unsigned i = 0;
         i < added.count && cgram_glyph_repeat_frame(glyph, added.first + i - 1, report); i++)
        copy_frame(glyph, added.first + i, source, copied.first + i);
    commit_with_selected(session, added, NULL);
}

void session_repeat_frames(struct session *session)
{
    if (!session_glyph(session))
        return;

    struct cgram_report *report = begin_on_frames(session);
    insert_frames(session, session_glyph(session), session_selected_frames(session), report);
}

void session_paste_frames(struct session *session, const struct cgram_glyph *source)
{
    if (!session_glyph(session)) {
        session_add_copy(session, source);
        return;
    }

    struct cgram_report *report = begin_on_frames(session);
    if (glyph_has_dots_outside(source, glyph_area(session_glyph(session))))
        cgram_warning(report, CGRAM_NOWHERE, _("This glyph is smaller, so the frames are cut off"));
    insert_frames(session, source, (struct frame_range){0, cgram_glyph_frames(source)}, report);
}

void session_remove_frames(struct session *session)
{
    struct cgram_glyph *glyph = session_edited_glyph(session);

    if (!glyph || cgram_glyph_frames(glyph) == 1)
        return;
    begin_on_frames(session);

    /* If all are selected, the first stays. */
    struct frame_range frames = session_selected_frames(session);
    unsigned count = MIN(frames.count, cgram_glyph_frames(glyph) - 1);
    for (unsigned i = 0; i < count; i++)
        cgram_glyph_remove_frame(glyph, frames.first + frames.count - count);
    session_note_removal(session, ngettext("Removed %u frame", "Removed %u frames", count), count);
    commit_with_selected(session, (struct frame_range){frames.first, 1}, NULL);
}

void session_move_frames(struct session *session, unsigned to)
{
    struct cgram_glyph *glyph = session_edited_glyph(session);

    if (!glyph)
        return;
    begin_on_frames(session);

    struct frame_range frames = session_selected_frames(session);
    for (; frames.first > to; frames.first--)
        for (unsigned i = 0; i < frames.count; i++)
            swap_with_next(glyph, frames.first - 1 + i);
    for (; frames.first < MIN(to, cgram_glyph_frames(glyph) - frames.count); frames.first++)
        for (unsigned i = frames.count; i-- > 0;)
            swap_with_next(glyph, frames.first + i);
    commit_with_selected(session, frames, "moving frames");
}

void session_set_duration(struct session *session, unsigned ms)
{
    struct frame_range frames = session_selected_frames(session);

    if (!session_glyph(session))
        return;
    session_begin(session);
    for (unsigned i = 0; i < frames.count; i++)
        cgram_glyph_set_duration(session_edited_glyph(session), frames.first + i, ms);
    session_commit(session, SESSION_STRUCTURE, "duration");
}
