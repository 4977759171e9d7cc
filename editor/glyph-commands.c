#include "glyph-commands.h"

#include "commands.h"
#include "session/command.h"
#include "session/frames.h"
#include "session/glyphs.h"
#include "session/new-glyphs.h"
#include "session/selected-dots.h"
#include "session/selected-glyphs.h"
#include "session/typing.h"

static bool has_glyph(const struct session *session)
{
    return session_glyph(session) != NULL;
}

static bool has_frames(const struct session *session)
{
    return has_glyph(session) && cgram_glyph_frames(session_glyph(session)) > 1;
}

static bool has_previous(const struct session *session)
{
    return session_selection(session).glyph > 0;
}

static bool has_next(const struct session *session)
{
    return session_selection(session).glyph + 1 <
           cgram_document_count(session_document(session), CGRAM_GLYPH);
}

static void move_frames(struct session *session, int step)
{
    session_move_frames(session,
                        (unsigned)MAX(0, (int)session_selected_frames(session).first + step));
}

static void shift_across(struct session *session, int step)
{
    session_shift(session, step, 0);
}

static void shift_down(struct session *session, int step)
{
    session_shift(session, 0, step);
}

static void move_glyph(struct session *session, int step)
{
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(session);

    session_move_glyphs(session, session_index_of(session, glyphs->pdata[0]) + (size_t)step);
}

static void turn_glyph(struct session *session, int step)
{
    session_select_glyph(session, session_selection(session).glyph + (size_t)step);
}

static void turn_frame(struct session *session, int step)
{
    unsigned frames = cgram_glyph_frames(session_glyph(session));

    session_select_frame(session,
                         (session_selection(session).frame + frames + (unsigned)step) % frames);
}

static const struct command glyph_commands[] = {
    {"undo", session_can_undo, .run = session_undo},
    {"redo", session_can_redo, .run = session_redo},
    {"shift-left", has_glyph, .run_by = shift_across, .step = -1},
    {"shift-right", has_glyph, .run_by = shift_across, .step = 1},
    {"shift-up", has_glyph, .run_by = shift_down, .step = -1},
    {"shift-down", has_glyph, .run_by = shift_down, .step = 1},
    {"flip-across", has_glyph, .run = session_flip_across},
    {"flip-down", has_glyph, .run = session_flip_down},
    {"invert", has_glyph, .run = session_invert},
    {"clear", has_glyph, .run = session_clear},
    {"add-frame", has_glyph, .run = session_repeat_frames},
    {"remove-frame", has_frames, .run = session_remove_frames},
    {"move-frames-earlier", has_frames, .run_by = move_frames, .step = -1},
    {"move-frames-later", has_frames, .run_by = move_frames, .step = 1},
    {"previous-frame", has_frames, .run_by = turn_frame, .step = -1},
    {"next-frame", has_frames, .run_by = turn_frame, .step = 1},
    {"add-glyph", NULL, .run = session_add_glyph},
    {"duplicate-glyph", has_glyph, .run = session_duplicate_glyphs},
    {"delete-glyph", has_glyph, .run = session_delete_glyphs},
    {"insert-glyph", has_glyph, .run = session_insert_glyph},
    {"move-glyph-up", has_glyph, .run_by = move_glyph, .step = -1},
    {"move-glyph-down", has_glyph, .run_by = move_glyph, .step = 1},
    {"previous-glyph", has_previous, .run_by = turn_glyph, .step = -1},
    {"next-glyph", has_next, .run_by = turn_glyph, .step = 1},
};

void glyph_commands_install(GtkWindow *window, struct session *session)
{
    commands_add(G_ACTION_MAP(window), session, glyph_commands, G_N_ELEMENTS(glyph_commands));
}
