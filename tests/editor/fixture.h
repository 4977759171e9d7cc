/* What the session's tests share. */
#ifndef EDITOR_TEST_FIXTURE_H
#define EDITOR_TEST_FIXTURE_H

#include "editor/session/command.h"
#include "editor/session/session.h"
#include "editor/session/storage.h"
#include "editor/session/strokes.h"
#include "testing.h"

/* A session that holds "cgram 1" and then this text. */
static inline struct session *session_of(const char *body)
{
    struct session *session = session_new();
    g_autofree char *text = g_strconcat("cgram 1\n", body, NULL);

    assert_true(session_recover(session, NULL, text, NULL));
    return session;
}

static inline void assert_rows(const struct session *session, const char *expected)
{
    struct cgram_bitmap bitmap =
        cgram_glyph_bitmap(session_glyph(session), session_selection(session).frame, 0, 0);
    char hex[3 * 8 + 1];

    for (size_t y = 0; y < 8; y++)
        g_snprintf(hex + 3 * y, 4, "%02x ", bitmap.rows[y]);
    assert_string_equal(g_strchomp(hex), expected);
}

static inline void stroke(struct session *session, int x, int y, int to_x, int to_y, bool lit)
{
    session_begin_stroke(session, x, y, lit ? 0 : STROKE_ERASE);
    session_extend_stroke(session, to_x, to_y);
    session_end_stroke(session);
}

#define BELL "glyph bell\n..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n"
#define BELL_ROWS "04 0e 0e 0e 1f 00 04 00"
#define BLANK_ROWS "00 00 00 00 00 00 00 00"
#define WIDE                                                                                       \
    "glyph wide size=2x1\n#.... ....#\n.#... ...#.\n..... .....\n..... .....\n..... .....\n..... " \
    ".....\n#.... .....\n"

#endif
