/* The tools, selected dots, frames, several glyphs, and the clipboard's texts. */
#include "editor/session/clipboard-text.h"
#include "editor/session/command.h"
#include "editor/session/frames.h"
#include "editor/session/glyphs.h"
#include "editor/session/new-glyphs.h"
#include "editor/session/selected-dots.h"
#include "editor/session/selected-glyphs.h"
#include "editor/session/session.h"
#include "editor/session/storage.h"
#include "editor/session/strokes.h"
#include "fixture.h"

#define FRAME(ms, row) "frame " #ms "ms\n" row "\n.....\n.....\n.....\n.....\n.....\n.....\n"
#define WAVE "glyph wave\n" FRAME(1, "#....") FRAME(2, ".#...") FRAME(3, "..#..") FRAME(4, "...#.")
#define NAMED(heading) "glyph " heading "\n#....\n.....\n.....\n.....\n.....\n.....\n.....\n"
#define FIVE NAMED("a") NAMED("b") NAMED("c") NAMED("d") NAMED("e")

/* Each frame's duration, which must still go with its dot. */
static void assert_frames(const struct session *session, const char *expected)
{
    const struct cgram_glyph *glyph = session_glyph(session);
    g_autoptr(GString) durations = g_string_new("");

    for (unsigned frame = 0; frame < cgram_glyph_frames(glyph); frame++) {
        unsigned ms = cgram_glyph_duration(glyph, frame);
        g_string_append_printf(durations, "%u", ms);
        assert_int_equal(cgram_glyph_bitmap(glyph, frame, 0, 0).rows[0], ms < 5 ? 0x20U >> ms : 0);
    }
    assert_string_equal(durations->str, expected);
}

static void assert_glyphs(const struct session *session, const char *expected)
{
    g_autoptr(GString) names = g_string_new("");
    const char *name;

    for (size_t i = 0; (name = cgram_document_item_name(session_document(session), CGRAM_GLYPH, i));
         i++)
        g_string_append_printf(names, "%s%s", i ? " " : "", name);
    assert_string_equal(names->str, expected);
}

static void paste(struct session *session, char *text)
{
    assert_true(session_paste(session, text, NULL));
    g_free(text);
}

TEST(a_shape_leaves_no_trail_and_can_be_cancelled)
{
    struct session *session = session_of(BELL);

    session_choose_tool(session, TOOL_RECTANGLE);
    session_begin_stroke(session, 4, 7, STROKE_TOGGLE);
    session_extend_stroke(session, 0, 0);
    assert_rows(session, "1f 1f 1f 1f 1f 11 15 1f");
    session_extend_stroke(session, 3, 6);
    assert_rows(session, "04 0e 0e 0e 1f 00 07 03");
    session_cancel_stroke(session);
    assert_rows(session, BELL_ROWS);
    assert_contains(session_text(session), BELL);
    session_free(session);
}

TEST(a_fill_crosses_cells_but_no_diagonal)
{
    struct session *session = session_of(WIDE);

    session_choose_tool(session, TOOL_LINE);
    stroke(session, 0, 2, 2, 0, true);
    session_choose_tool(session, TOOL_FILL);
    stroke(session, 7, 5, 7, 5, true);
    assert_rows(session, "17 0f 1f 1f 1f 1f 1f 1f");
    session_free(session);
}

TEST(moved_dots_give_back_what_they_covered_even_from_beyond_the_edge)
{
    struct session *session = session_of(BELL);

    session_select_dots(session, (struct area){1, 0, 3, 2});
    for (int i = 0; i < 3; i++)
        session_shift(session, 0, 1);
    assert_rows(session, "00 00 0e 04 1f 00 04 00");
    for (int i = 0; i < 20; i++)
        session_shift(session, 1, 0);
    session_shift(session, -3, -3);
    assert_rows(session, BELL_ROWS);
    session_undo(session);
    assert_int_equal(session_selection(session).dots.x, 4);
    assert_int_equal(session_selection(session).dots.width, 1);
    session_free(session);
}

TEST(a_transform_keeps_to_the_selected_dots)
{
    struct session *session = session_of(BELL);

    session_select_dots(session, (struct area){0, 0, 3, 2});
    session_flip_across(session);
    assert_rows(session, "10 1a 0e 0e 1f 00 04 00");
    session_clear(session);
    assert_rows(session, "00 02 0e 0e 1f 00 04 00");
    assert_int_equal(session_tool(session), TOOL_PENCIL);
    session_free(session);
}

TEST(copied_dots_paste_into_the_frame_and_add_no_glyph)
{
    struct session *session = session_of(WIDE BELL);
    char *wide = session_copy_dots(session);

    session_select_glyph(session, 1);
    paste(session, wide);
    assert_contains(session_message(session), "Not all the dots fit");
    session_shift(session, -5, 0);
    assert_rows(session, "01 02 00 00 00 00 00 00");
    session_clear(session);
    assert_rows(session, BELL_ROWS);
    assert_glyphs(session, "wide bell");
    session_free(session);
}

TEST(a_clipping_that_was_edited_is_read_or_refused_whole)
{
    static const char *const bad[] = {
        "// cgram dots at ",
        "// cgram dots at 1,1\n#x#\n",
        "// cgram frames, the first of ",
        "// cgram frames, the first of 5 ms\ncgram 1\n",
        "// cgram frames, the first of 5 ms\ncgram 1\nglyph a\n#\n",
    };
    struct session *session = session_of(BELL);
    g_autofree char *long_row = g_strnfill(201, '#');
    g_autofree char *too_wide = g_strconcat("// cgram dots at 1,1\n", long_row, NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++)
        assert_false(session_paste(session, bad[i], NULL));
    assert_false(session_paste(session, too_wide, NULL));
    assert_rows(session, BELL_ROWS);
    assert_true(session_paste(session, "// cgram dots at 99999999999,-4\r\n  ## \r\n\r\n.#", NULL));
    assert_rows(session, "1c 0e 0e 0e 1f 00 04 00");
    session_free(session);
}

TEST(frames_move_repeat_and_paste_with_their_durations)
{
    struct session *session = session_of(WAVE), *other = session_new();

    session_select_frames(session, 1, 0);
    session_move_frames(session, 9);
    assert_frames(session, "3412");
    session_move_frames(session, 1);
    assert_frames(session, "3124");
    session_repeat_frames(session);
    assert_frames(session, "312124");
    paste(other, session_copy_frames(session));
    session_select_frame(session, 5);
    paste(other, session_copy_frames(session));
    assert_frames(other, "250124");
    session_select_frames(session, 0, 5);
    session_remove_frames(session);
    assert_int_equal(cgram_glyph_frames(session_glyph(session)), 1);
    assert_string_equal(session_message(session), "Removed 5 frames");
    session_free(session);
    session_free(other);
}

TEST(scattered_glyphs_move_together_and_stay_selected)
{
    static const char *const results[] = {"a c e b d", "b a c e d", "b d a c e", "b d a c e"};

    for (size_t to = 0; to < G_N_ELEMENTS(results); to++) {
        struct session *session = session_of(FIVE);
        session_select_glyphs(session, 2, (size_t[]){0, 4}, 2);
        session_move_glyphs(session, to);
        assert_glyphs(session, results[to]);
        assert_string_equal(cgram_glyph_name(session_glyph(session)), "c");
        session_delete_glyphs(session);
        assert_glyphs(session, "b d");
        session_free(session);
    }
}

TEST(pasted_glyphs_are_whole_and_yield_their_slots_and_characters)
{
    struct session *session = session_of(NAMED("a char=ł slot=1") NAMED("b slot=2") WIDE WAVE);
    struct session *other = session_of(NAMED("x slot=2") NAMED("y"));

    session_select_glyphs(session, 0, (size_t[]){1, 2, 3}, 3);
    paste(other, session_copy_glyphs(session));
    assert_glyphs(other, "x a b wide wave y");
    assert_contains(session_text(other), "glyph a char=ł slot=1\n");
    assert_contains(session_text(other), "glyph b\n");
    assert_contains(session_text(other), WIDE);
    paste(other, session_copy_glyphs(session));
    assert_contains(session_text(other), "glyph a_2\n");
    session_select_glyph(other, 4);
    assert_frames(other, "1234");
    session_free(session);
    session_free(other);
}

TEST(tall_glyphs_are_copied_with_all_their_rows)
{
    struct session *session = session_of("panel 16x1-linear\ncell 5x11\n");

    session_add_glyph(session);
    stroke(session, 0, 10, 0, 10, true);
    paste(session, session_copy_glyphs(session));
    paste(session, session_copy_frames(session));
    assert_glyphs(session, "glyph glyph_2");
    assert_true(cgram_glyph_dot(session_glyph(session), 1, 0, 10));
    session_free(session);
}

TEST(only_a_removal_offers_undo_and_only_until_the_next_change)
{
    struct session *session = session_of(WIDE "screen s\n\"{wide}\"\nscreen t\n\"{wide}\"\n");

    session_resize_glyph(session, 3, 1);
    session_resize_glyph(session, 2, 1);
    assert_false(session_message_offers_undo(session));
    session_resize_glyph(session, 1, 1);
    assert_true(session_message_offers_undo(session));
    session_invert(session);
    assert_false(session_message_offers_undo(session));
    session_delete_glyphs(session);
    assert_string_equal(session_message(session), "Removed “wide”, also from 2 screens");
    session_free(session);
}

TEST(a_new_edit_ends_what_could_be_redone)
{
    struct session *session = session_of(BELL);

    session_invert(session);
    session_flip_down(session);
    session_undo(session);
    session_undo(session);
    session_clear(session);
    assert_false(session_can_redo(session));
    session_undo(session);
    assert_rows(session, BELL_ROWS);
    session_redo(session);
    assert_rows(session, BLANK_ROWS);
    session_free(session);
}

TEST(a_stroke_ends_the_offer_to_undo_a_removal)
{
    struct session *session = session_of(BELL WIDE);

    session_delete_glyphs(session);
    assert_true(session_message_offers_undo(session));
    stroke(session, 2, 2, 3, 3, true);
    assert_false(session_message_offers_undo(session));
    session_free(session);
}

TEST(a_pasted_glyph_yields_any_slot_that_a_sprite_covers)
{
    struct session *session = session_of(NAMED("a slot=3"));
    struct session *other = session_of(WIDE);

    session_pin_glyph(other, 2);
    paste(other, session_copy_glyphs(session));
    assert_contains(session_text(other), "glyph a\n");
    session_free(session);
    session_free(other);
}

TEST(another_glyph_shows_from_its_first_frame)
{
    struct session *session = session_of(WAVE);

    session_duplicate_glyphs(session);
    session_select_frame(session, 2);
    session_select_glyph(session, 0);
    assert_int_equal(session_selection(session).frame, 0);
    session_free(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shape_leaves_no_trail_and_can_be_cancelled),
        cmocka_unit_test(a_fill_crosses_cells_but_no_diagonal),
        cmocka_unit_test(moved_dots_give_back_what_they_covered_even_from_beyond_the_edge),
        cmocka_unit_test(a_transform_keeps_to_the_selected_dots),
        cmocka_unit_test(copied_dots_paste_into_the_frame_and_add_no_glyph),
        cmocka_unit_test(a_clipping_that_was_edited_is_read_or_refused_whole),
        cmocka_unit_test(frames_move_repeat_and_paste_with_their_durations),
        cmocka_unit_test(scattered_glyphs_move_together_and_stay_selected),
        cmocka_unit_test(pasted_glyphs_are_whole_and_yield_their_slots_and_characters),
        cmocka_unit_test(tall_glyphs_are_copied_with_all_their_rows),
        cmocka_unit_test(only_a_removal_offers_undo_and_only_until_the_next_change),
        cmocka_unit_test(a_new_edit_ends_what_could_be_redone),
        cmocka_unit_test(a_stroke_ends_the_offer_to_undo_a_removal),
        cmocka_unit_test(a_pasted_glyph_yields_any_slot_that_a_sprite_covers),
        cmocka_unit_test(another_glyph_shows_from_its_first_frame),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
