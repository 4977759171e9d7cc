#include "fixture.h"

#include "editor/session/clipboard-text.h"
#include "editor/session/command.h"
#include "editor/session/dot-levels.h"
#include "editor/session/fields.h"
#include "editor/session/frames.h"
#include "editor/session/glyphs.h"
#include "editor/session/message-log.h"
#include "editor/session/new-glyphs.h"
#include "editor/session/pages.h"
#include "editor/session/playback.h"
#include "editor/session/screens.h"
#include "editor/session/selected-cells.h"
#include "editor/session/selected-dots.h"
#include "editor/session/selected-glyphs.h"
#include "editor/session/session.h"
#include "editor/session/storage.h"
#include "editor/session/strokes.h"
#include "editor/session/typing.h"

TEST(a_fast_stroke_has_no_gaps_and_is_one_step)
{
    struct session *session = session_new();

    session_begin_stroke(session, 0, 0, 0);
    session_extend_stroke(session, 4, 4);
    session_extend_stroke(session, 4, 7);
    session_end_stroke(session);
    assert_rows(session, "10 08 04 02 01 01 01 01");
    session_undo(session);
    assert_rows(session, BLANK_ROWS);
    assert_false(session_can_undo(session));
    assert_false(session_modified(session));
    session_redo(session);
    assert_rows(session, "10 08 04 02 01 01 01 01");
    session_free(session);
}

TEST(a_stroke_outside_the_glyph_draws_nothing_there)
{
    struct session *session = session_new();

    stroke(session, -3, 1, 9, 1, true);
    stroke(session, -1, -5, -1, 20, true);
    stroke(session, 2, 1, 2, 1, false);
    assert_rows(session, "00 1b 00 00 00 00 00 00");
    session_free(session);
}

TEST(the_frame_follows_a_stroke_before_it_ends)
{
    struct session *session = session_new();
    struct cgram_frame frame;

    session_begin_stroke(session, 1, 2, 0);
    session_display_frame(session, &frame);
    assert_int_equal(frame.banks[0].slots[0].rows[2], 0x08);
    session_free(session);
}

TEST(transforms_move_the_dots_as_named)
{
    struct session *session = session_new();

    stroke(session, 0, 0, 1, 0, true);
    session_shift(session, -1, 0);
    assert_rows(session, "11 00 00 00 00 00 00 00");
    session_shift(session, 1, 1);
    assert_rows(session, "00 18 00 00 00 00 00 00");
    session_flip_across(session);
    session_flip_down(session);
    assert_rows(session, "00 00 00 00 00 00 03 00");
    session_invert(session);
    assert_rows(session, "1f 1f 1f 1f 1f 1f 1c 1f");
    session_clear(session);
    assert_rows(session, BLANK_ROWS);
    session_free(session);
}

TEST(a_sprite_flips_across_its_cells)
{
    struct session *session = session_of(WIDE);

    session_flip_across(session);
    assert_true(cgram_glyph_dot(session_glyph(session), 0, 9, 6));
    assert_false(cgram_glyph_dot(session_glyph(session), 0, 0, 6));
    session_free(session);
}

TEST(a_refused_command_changes_nothing_and_says_why)
{
    struct session *session = session_of(BELL WIDE);
    g_autofree char *before = g_strdup(session_text(session));

    assert_false(session_rename(session, CGRAM_GLYPH, 0, "wide"));
    assert_contains(session_message(session), "wide");
    assert_false(session_set_character(session, "two"));
    assert_contains(session_message(session), "one character");
    session_apply_settings(session,
                           &(struct cgram_settings){.colors = "amber-on-black", .rom = "a99"});
    assert_contains(session_message(session), "a99");
    assert_string_equal(session_text(session), before);
    session_free(session);
}

TEST(glyphs_are_duplicated_moved_renamed_and_pinned)
{
    struct session *session = session_of(BELL WIDE "screen s\n\"{bell}\"\n");

    session_duplicate_glyphs(session);
    assert_int_equal(session_selection(session).glyph, 1);
    assert_rows(session, BELL_ROWS);
    session_move_glyphs(session, 2);
    assert_string_equal(cgram_document_item_name(session_document(session), CGRAM_GLYPH, 2),
                        "bell_2");
    session_pin_glyph(session, 5);
    assert_true(session_set_character(session, "U+0142"));
    assert_contains(session_text(session), "glyph bell_2 char=ł slot=5");
    assert_true(session_rename(session, CGRAM_GLYPH, 0, " door bell "));
    assert_contains(session_text(session), "\"{door_bell}\"");
    session_free(session);
}

TEST(a_deleted_glyph_leaves_blanks_of_its_width)
{
    struct session *session = session_of(WIDE "screen s\n\"a{wide}b{{wide}\"\n");

    session_delete_glyphs(session);
    assert_string_equal(cgram_screen_row(session_screen(session), 0), "a  b{{wide}");
    assert_null(session_glyph(session));
    session_free(session);
}

TEST(a_glyph_starts_from_a_rom_character)
{
    struct session *session = session_new();

    session_add_from_rom(session, 0xdf);
    assert_int_equal(cgram_document_count(session_document(session), CGRAM_GLYPH), 1);
    assert_rows(session, "1c 14 1c 00 00 00 00 00");
    session_free(session);
}

TEST(without_screens_the_page_follows_the_glyph)
{
    struct session *session = session_new();

    for (int i = 1; i <= 9; i++) {
        session_add_glyph(session);
        stroke(session, 0, 0, i % 5, i / 2, true);
    }
    session_select_glyph(session, 1);
    assert_int_equal(session_selection(session).page, 0);
    session_select_glyph(session, 9);
    assert_int_equal(session_selection(session).page, 1);
    session_free(session);
}

TEST(the_display_shows_the_selected_frame_or_the_clocks)
{
    struct session *session = session_new();
    struct cgram_frame frame;

    session_set_duration(session, 100);
    session_repeat_frames(session);
    stroke(session, 0, 0, 4, 0, true);
    session_display_frame(session, &frame);
    assert_int_equal(frame.banks[0].slots[0].rows[0], 0x1f);
    session_play(session, true);
    session_set_clock(session, 299);
    session_display_frame(session, &frame);
    assert_int_equal(frame.banks[0].slots[0].rows[0], 0);
    session_set_clock(session, 300);
    assert_int_equal(session_shown_frame(session), 1);
    session_remove_frames(session);
    assert_rows(session, BLANK_ROWS);
    session_free(session);
}

TEST(a_dot_goes_nine_tenths_of_its_way_in_the_response_time)
{
    static struct dot_levels levels;
    struct cgram_optics optics = {.rise_ms = 100, .fall_ms = 200};
    struct cgram_dots dots = {.columns = 1, .rows = 1};

    dots.cells[0][0].rows[0] = 0x10;
    dot_levels_update(&levels, &dots, NULL, 0);
    dots.cells[0][0].rows[0] = 0x08;
    dot_levels_update(&levels, &dots, &optics, 100);
    assert_float_equal(levels.of_dot[0][0][0][1], 0.9F, 0.001F);
    dot_levels_update(&levels, &dots, &optics, 200);
    assert_float_equal(levels.of_dot[0][0][0][0], 0.1F, 0.001F);
}

TEST(dragging_a_fields_slider_is_one_step)
{
    struct session *session = session_of("screen s\n");

    session_place_caret(session, 15, 1);
    session_add_field(session, CGRAM_FIELD_HBAR);
    assert_string_equal(cgram_screen_row(session_screen(session), 1), "        {hbar}");

    struct cgram_field field = *cgram_document_field(session_document(session), 0);
    for (field.value = 51; field.value < 60; field.value++)
        assert_true(session_set_field(session, 0, &field));
    session_undo(session);
    assert_int_equal(cgram_document_field(session_document(session), 0)->value, 50);
    session_delete_field(session, 0);
    assert_null(strstr(session_text(session), "hbar"));
    session_free(session);
}

TEST(messages_offer_no_flags_of_the_command)
{
    struct message_log log;
    struct cgram_report *report = message_log_start(&log, true);

    cgram_error(report, (struct cgram_place){"f", 3, 1}, "too many; --screen 2 shows the next");
    cgram_note(report, CGRAM_NOWHERE, "no ☃; draw it, or allow another with --approximate");
    assert_string_equal(log.text, "Line 3: too many\nNo ☃; draw it");
}

static void run_random_drawing(struct session *session, uint64_t *seed)
{
    static char *(*const copiers[])(const struct session *) = {
        session_copy_dots, session_copy_frames, session_copy_glyphs};
    unsigned choice = random_below(seed, 4);
    int x = (int)random_below(seed, 9) - 2, y = (int)random_below(seed, 12) - 2;
    g_autofree char *copied = copiers[random_below(seed, 3)](session);

    if (choice == 0)
        session_choose_tool(session, (enum tool)random_below(seed, TOOL_SELECT + 1));
    if (choice < 2)
        stroke(session, x, y, 2, 3, y % 3);
    else if (choice == 2)
        session_shift(session, x, y);
    else if (copied)
        assert_true(session_paste(session, copied, NULL));
}

static void run_random_command(struct session *session, uint64_t *seed)
{
    static void (*const plain[])(struct session *) = {
        session_add_glyph,     session_duplicate_glyphs, session_delete_glyphs,
        session_repeat_frames, session_remove_frames,    session_invert,
        session_insert_glyph,  session_add_screen,       session_delete_screen,
        session_backspace,     session_pull_row_left,    session_push_row_right,
    };
    static const char *const texts[] = {"a",  "{",  "}",  "ł",         "שלום",
                                        "が", "\"", "  ", "e\xcc\x81", "☃"};
    static const char *const panels[] = {"1602a", "20x4", "8x1", "40x4", "16x1-linear"};
    unsigned choice = random_below(seed, 24), a = random_below(seed, 20), b = random_below(seed, 8);

    if (choice < G_N_ELEMENTS(plain))
        plain[choice](session);
    else if (choice < 16)
        session_type(session, texts[a % G_N_ELEMENTS(texts)]);
    else if (choice == 16)
        stroke(session, (int)a % 5, (int)b, 0, 0, true);
    else if (choice == 17)
        session_apply_settings(session,
                               &(struct cgram_settings){.panel = panels[a % G_N_ELEMENTS(panels)],
                                                        .cell = b ? "5x8" : "5x11"});
    else if (choice == 18)
        session_resize_glyph(session, 1 + a % 3, 1 + b % 2);
    else if (choice == 19)
        session_add_field(session, (enum cgram_field_kind)(a % 4));
    else if (choice == 20)
        session_delete_field(session, a % 2);
    else if (choice == 21)
        session_move_glyphs(session, a % 3);
    else if (choice == 22)
        session_set_cursor(session, (struct cgram_cursor){(uint8_t)b, 0, a & 1, a & 2});
    else
        session_pin_glyph(session, (int)b - 1);
    session_select_glyph(session, random_below(seed, 4));
    session_place_caret(session, (int)random_below(seed, 20), (int)random_below(seed, 4));
}

static void assert_document_is(const struct session *session, const char *expected)
{
    struct cgram_buffer text = {0};

    cgram_document_write(session_document(session), &text);
    assert_string_equal(cgram_buffer_text(&text), expected);
    cgram_buffer_release(&text);
}

TEST(undo_and_redo_retrace_any_commands)
{
    for (uint64_t round = 1; round <= 5; round++) {
        uint64_t seed = round * 7919;
        struct session *session = session_of("// kept\n" BELL);
        g_autoptr(GPtrArray) states = g_ptr_array_new_with_free_func(g_free);

        g_ptr_array_add(states, g_strdup(session_text(session)));
        for (int i = 0; i < 80; i++) {
            (random_below(&seed, 3) ? run_random_command : run_random_drawing)(session, &seed);
            if (!g_str_equal(session_text(session), states->pdata[states->len - 1]))
                g_ptr_array_add(states, g_strdup(session_text(session)));
        }
        assert_true(states->len > 20);
        for (unsigned i = states->len - 1; i > 0; i--) {
            session_undo(session);
            assert_document_is(session, states->pdata[i - 1]);
        }
        for (unsigned i = 1; i < states->len; i++) {
            session_redo(session);
            assert_document_is(session, states->pdata[i]);
        }
        assert_false(session_can_redo(session));
        session_free(session);
    }
}

TEST(an_error_is_kept_however_many_remarks_came_first)
{
    struct message_log log;
    struct cgram_report *report = message_log_start(&log, false);

    for (int i = 0; i < 9; i++)
        cgram_warning(report, CGRAM_NOWHERE, "a remark");
    cgram_error(report, CGRAM_NOWHERE, "the cause");
    assert_contains(log.text, "The cause");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fast_stroke_has_no_gaps_and_is_one_step),
        cmocka_unit_test(a_stroke_outside_the_glyph_draws_nothing_there),
        cmocka_unit_test(the_frame_follows_a_stroke_before_it_ends),
        cmocka_unit_test(transforms_move_the_dots_as_named),
        cmocka_unit_test(a_sprite_flips_across_its_cells),
        cmocka_unit_test(a_refused_command_changes_nothing_and_says_why),
        cmocka_unit_test(glyphs_are_duplicated_moved_renamed_and_pinned),
        cmocka_unit_test(a_deleted_glyph_leaves_blanks_of_its_width),
        cmocka_unit_test(a_glyph_starts_from_a_rom_character),
        cmocka_unit_test(without_screens_the_page_follows_the_glyph),
        cmocka_unit_test(the_display_shows_the_selected_frame_or_the_clocks),
        cmocka_unit_test(a_dot_goes_nine_tenths_of_its_way_in_the_response_time),
        cmocka_unit_test(dragging_a_fields_slider_is_one_step),
        cmocka_unit_test(messages_offer_no_flags_of_the_command),
        cmocka_unit_test(undo_and_redo_retrace_any_commands),
        cmocka_unit_test(an_error_is_kept_however_many_remarks_came_first),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
