#include "editor/session/cell-clip.h"
#include "editor/session/cell-moves.h"
#include "editor/session/command.h"
#include "editor/session/fields.h"
#include "editor/session/lists.h"
#include "editor/session/pages.h"
#include "editor/session/piece-map.h"
#include "editor/session/playback.h"
#include "editor/session/screens.h"
#include "editor/session/selected-cells.h"
#include "editor/session/session.h"
#include "editor/session/storage.h"
#include "editor/session/typing.h"
#include "fixture.h"

#define TALL                                                                                       \
    "glyph tall size=1x2\n#....\n.....\n.....\n.....\n.....\n.....\n.....\n.....\n\n"              \
    "....#\n.....\n.....\n.....\n.....\n.....\n.....\n.....\n"
#define TEMP "field temp number digits=3 value=7\n"

/* The selected screen's rows, with "|" between them. */
static void assert_screen(const struct session *session, const char *expected)
{
    g_autoptr(GString) text = g_string_new("");

    for (unsigned row = 0; row < cgram_screen_row_count(session_screen(session)); row++)
        g_string_append_printf(text, "%s%s", row ? "|" : "",
                               cgram_screen_row(session_screen(session), row));
    assert_string_equal(text->str, expected);
}

static void select_cells(struct session *session, int column, int row, int to_column, int to_row)
{
    session_place_caret(session, column, row);
    session_extend_cells(session, to_column, to_row);
}

TEST(typing_on_a_fields_blank_cell_says_so_and_undo_brings_back_only_the_field)
{
    struct session *session = session_of(TEMP "screen s\n\"  {temp}C\"\n");

    session_type(session, "a");
    session_type(session, "b");
    assert_false(session_message_offers_undo(session));
    session_type(session, "c");
    assert_screen(session, "abc  C");
    assert_contains(session_message(session), "“temp”");
    assert_true(session_message_offers_undo(session));
    session_undo(session);
    assert_screen(session, "ab{temp}C");
    session_free(session);
}

TEST(typing_on_the_lower_cell_of_a_sprite_removes_it_whole)
{
    struct session *session = session_of(TALL "screen s\n\"a{tall}b\"\n\"c{tall}d\"\n");

    session_place_caret(session, 1, 1);
    session_type(session, "x");
    assert_screen(session, "a b|cxd");
    assert_contains(session_message(session), "“tall”");
    session_free(session);
}

TEST(a_selection_takes_in_the_whole_of_what_it_touches)
{
    struct session *session = session_of(TALL TEMP "screen s\n\"{temp}a{tall}\"\n");

    select_cells(session, 2, 0, 4, 0);
    assert_memory_equal(&(struct cell_area[]){session_cells(session)},
                        (&(struct cell_area){0, 0, 5, 2}), sizeof(struct cell_area));
    session_type(session, "x");
    assert_screen(session, "x");
    session_free(session);
}

TEST(a_phrase_ends_at_a_field_or_a_gap)
{
    struct session *session = session_of(TEMP "screen s\n\"z  ab cd {temp}e\"\n");

    session_place_caret(session, 6, 0);
    session_select_phrase(session);
    session_erase_cells(session);
    assert_screen(session, "z        {temp}e");
    session_free(session);
}

TEST(a_drag_harms_nothing_that_it_passes_and_is_one_step)
{
    struct session *session = session_of(TEMP "screen s\n\"{temp}abcdef\"\n");

    session_drag_cells(session, 3, 0, false);
    assert_screen(session, "   {temp}def");
    session_drag_cells(session, 3, 1, false);
    assert_screen(session, "   abcdef|   {temp}");
    session_drop_cells(session, 99, 0, false);
    assert_screen(session, "   abcdef    {temp}");
    assert_int_equal(session_selection(session).column, 13);
    session_undo(session);
    assert_screen(session, "{temp}abcdef");
    session_free(session);
}

TEST(a_drag_that_ends_where_it_began_changes_nothing)
{
    struct session *session = session_of(TALL "screen s\n\"a{tall}  \"\n\" {tall}b\"\n");

    session_place_caret(session, 1, 1);
    session_drag_cells(session, 4, 0, false);
    assert_screen(session, "a    {tall}|  b");
    session_drop_cells(session, 0, 0, false);
    assert_screen(session, "a{tall}  | {tall}b");
    session_undo(session);
    assert_null(session_screen(session));
    session_free(session);
}

TEST(a_copy_dropped_on_a_field_says_so)
{
    struct session *session = session_of(TEMP "screen s\n\"ab {temp}\"\n");

    select_cells(session, 0, 0, 1, 0);
    session_drop_cells(session, 2, 0, true);
    assert_screen(session, "abab");
    assert_contains(session_message(session), "“temp”");
    assert_true(session_message_offers_undo(session));
    session_free(session);
}

TEST(nudges_add_up_and_uncover_what_they_leave)
{
    struct session *session = session_of("screen s\n\"abXY\"\n");

    select_cells(session, 0, 0, 1, 0);
    for (int i = 0; i < 4; i++)
        session_nudge_cells(session, 1, 0);
    assert_screen(session, "  XYab");
    session_free(session);
}

TEST(pasted_cells_bring_their_glyphs_and_fields_to_another_document)
{
    struct session *source = session_of(BELL "field mode choice align=right\n\"{bell}\"\n\"Off\"\n"
                                             "screen s\n\"a{mode}\"\n\" b\"\n");
    struct session *target = session_of("screen t\n\"0123456789abcdef\"\n");

    select_cells(source, 0, 0, 1, 1);

    struct cell_clip *clip = session_copy_cells(source);
    g_autofree char *text = cell_clip_text(clip);
    session_free(source);
    assert_string_equal(text, "a{mode}\n b");
    session_place_caret(target, 14, 1);
    session_paste_cells(target, clip);
    assert_screen(target, "0123456789aba{mode}|             b");
    assert_contains(session_text(target), "align=right\n\"{bell}\"\n\"Off\"\n");
    assert_contains(session_text(target), BELL);
    assert_true(cgram_plan_check(session_plan(target), NULL));
    cell_clip_unref(clip);
    session_free(target);
}

TEST(a_new_field_takes_the_selected_cells_or_the_next_blank_ones)
{
    struct session *session = session_of("screen s\n\"Title\"\n");

    session_add_field(session, CGRAM_FIELD_NUMBER);
    assert_screen(session, "Title{number}");
    session_add_field(session, CGRAM_FIELD_TEXT);
    assert_contains(session_text(session), "field text text length=8");
    select_cells(session, 0, 0, 3, 1);
    session_add_field(session, CGRAM_FIELD_CHOICE);
    assert_screen(session, "{choice}e{number}{text}");
    assert_contains(session_text(session), "length=4 rows=2");
    session_free(session);
}

static void set_digits(struct session *session, unsigned digits)
{
    struct cgram_field field = *cgram_document_field(session_document(session), 0);

    field.digits = digits;
    assert_true(session_set_field(session, 0, &field));
}

TEST(a_field_that_changes_size_takes_its_unit_along_and_leaves_the_rest)
{
    struct session *session =
        session_of(TEMP "screen s\n\"{temp}°C    Fan\"\n\"Set          {temp}\"\n");

    session_place_caret(session, 3, 0);
    set_digits(session, 5);
    assert_screen(session, "{temp}°C  Fan|Set        {temp}");
    assert_int_equal(session_selection(session).column, 5);
    set_digits(session, 2);
    assert_screen(session, "{temp}°C     Fan|Set        {temp}");
    session_free(session);
}

TEST(deleting_a_field_tells_how_many_screens_had_it)
{
    struct session *session =
        session_of(TEMP "screen a\n\"{temp}x\"\nscreen b\n\"{{temp}\"\nscreen c\n\"{temp}\"\n");

    session_delete_field(session, 0);
    assert_screen(session, "   x");
    assert_contains(session_message(session), "2 screens");
    assert_contains(session_text(session), "\"{{temp}\"");
    session_free(session);
}

TEST(screens_are_duplicated_and_reordered)
{
    struct session *session = session_of("screen a list marker=\"*\"\n\" 1\"\n\" 2\"\nscreen b\n");

    session_duplicate_screen(session);
    assert_screen(session, " 1| 2");
    assert_string_equal(cgram_screen_marker(session_screen(session)), "*");
    assert_string_equal(cgram_page_name(cgram_plan_page(session_plan(session), 1)), "a_2");
    session_move_screen(session, 2);
    assert_string_equal(cgram_page_name(cgram_plan_page(session_plan(session), 1)), "b");
    assert_string_equal(cgram_page_name(session_page(session)), "a_2");
    session_free(session);
}

TEST(cropping_leaves_screens_that_fit_and_every_row_of_a_list)
{
    struct session *session =
        session_of("panel 20x4\n" TALL TEMP
                   "screen a blink=20,4\n\"123456{temp}\"\n\"{tall}b          \"\n\"\"\n\"z\"\n"
                   "screen fits\n\"ok  \"\n"
                   "screen items list\n\" 1\"\n\" 2\"\n\" 3456789ab\"\n");

    assert_int_equal(session_screens_to_crop(session), 0);
    session_apply_settings(session, &(struct cgram_settings){.panel = "8x2"});
    assert_int_equal(session_screens_to_crop(session), 2);
    session_crop_screens(session);
    assert_true(session_message_offers_undo(session));
    assert_screen(session, "123456| b");
    assert_true(cgram_plan_check(session_plan(session), NULL));
    assert_contains(session_text(session), "\"ok  \"");
    session_select_page(session, 2);
    assert_screen(session, " 1| 2| 3456789");
    session_free(session);
}

TEST(a_smaller_cell_that_cuts_dots_off_offers_undo)
{
    struct session *session = session_of("panel 8x1\ncell 5x11\n" BELL ".....\n.....\n#####\n");

    session_apply_settings(session, &(struct cgram_settings){.cell = "5x8"});
    assert_contains(session_message(session), "bell");
    assert_true(session_message_offers_undo(session));
    session_free(session);
}

TEST(a_list_grows_with_enter_and_scrolls_to_the_caret)
{
    struct session *session = session_of("");

    session_add_list(session);
    session_type(session, "a\nb\nc");
    session_next_row(session);
    assert_screen(session, " a| b| c|");
    assert_int_equal(session_top_row(session), 2);
    session_backspace(session);
    assert_screen(session, " a| b| c");
    session_move_row(session, -1);
    session_insert_row(session, -1);
    session_type(session, "d");
    assert_screen(session, " a| d| c| b");
    session_place_caret(session, 1, 3);
    session_place_caret(session, 1, 2);
    session_type(session, "e");

    struct cgram_frame frame;
    session_display_frame(session, &frame);
    assert_memory_equal(frame.codes[0], ">e", 2);
    assert_memory_equal(frame.codes[1], " b", 2);
    session_free(session);
}

TEST(a_screen_that_becomes_a_list_makes_way_for_the_marker)
{
    struct session *session = session_of("screen s\n\"Big fan       On\"\n\" Light\"\n");

    assert_true(session_set_marker(session, ">"));
    assert_screen(session, " Big fan      On| Light");
    session_free(session);
}

TEST(scrolling_text_plays_without_any_glyph)
{
    struct session *session =
        session_of("field t text length=4 scroll=100ms value=\"abcdefgh\"\nscreen s\n\"{t}\"\n"
                   "screen still\n\"x\"\n");
    struct cgram_frame frame = {0};

    assert_true(session_can_play(session));
    session_play(session, true);
    for (uint64_t ms = 0; ms < 5000 && frame.codes[0][0] != 'c'; ms += 50) {
        session_set_clock(session, ms);
        session_display_frame(session, &frame);
    }
    assert_memory_equal(frame.codes[0], "cdef", 4);
    session_play(session, false);
    session_display_frame(session, &frame);
    assert_memory_equal(frame.codes[0], "abcd", 4);
    session_select_page(session, 1);
    assert_false(session_can_play(session));
    session_free(session);
}

static void run_random_edit(struct session *session, uint64_t *seed)
{
    static const char *const names[] = {"tall", "wide", "temp", "battery.full"};
    int column = (int)random_below(seed, 16), row = (int)random_below(seed, 4);
    unsigned choice = random_below(seed, 9);

    if (random_below(seed, 3))
        session_place_caret(session, (int)random_below(seed, 16), (int)random_below(seed, 4));
    else
        session_extend_cells(session, (int)random_below(seed, 16), (int)random_below(seed, 4));
    if (choice < 2) {
        session_insert(session, names[row]);
    } else if (choice < 4) {
        session_drop_cells(session, column - 8, row - 2, choice == 3);
    } else if (choice == 4) {
        struct cell_clip *clip = session_copy_cells(session);
        session_place_caret(session, column, row);
        session_paste_cells(session, clip);
        cell_clip_unref(clip);
    } else if (choice == 5) {
        session_type(session, row ? "a{ ガ" : "}b");
    } else {
        (choice == 6   ? session_backspace
         : choice == 7 ? session_pull_row_left
                       : session_push_row_right)(session);
    }
}

/* The planner checks the result: nothing may overlap or overflow, and each field is where the map
 * has it. */
TEST(no_edit_of_cells_breaks_a_screen)
{
    struct session *session = session_of("panel 16x4\n" TALL WIDE TEMP "screen s\n");
    uint64_t seed = 4211;
    unsigned fields_seen = 0;

    for (int i = 0; i < 600; i++) {
        const struct cgram_placement *placement = NULL;
        struct messages messages;

        run_random_edit(session, &seed);
        cgram_plan_check(session_plan(session), messages_start(&messages));
        assert_string_equal(messages.text, "");
        for (size_t k = 0; (placement = cgram_page_placement(session_page(session), k)); k++) {
            const struct piece *piece = piece_map_at(session_piece_map(session),
                                                     (int)placement->column, (int)placement->row);
            assert_non_null(piece);
            assert_int_equal(piece->cells.column, placement->column);
            assert_string_equal(piece->token, "{temp}");
            fields_seen++;
        }
    }
    assert_true(fields_seen > 20);
    session_free(session);
}

TEST(deleting_a_tall_sprite_moves_neither_of_its_rows)
{
    struct session *session = session_of(TALL "screen s\n\"{tall}ab\"\n\" cd\"\n");

    session_pull_row_left(session);
    assert_screen(session, " ab| cd");
    session_free(session);
}

TEST(all_the_selected_rows_of_a_list_are_deleted)
{
    struct session *session = session_of("screen s list\n\" a\"\n\" b\"\n\" c\"\n\" d\"\n");

    select_cells(session, 1, 1, 1, 2);
    session_delete_rows(session);
    assert_screen(session, " a| d");
    session_free(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(typing_on_a_fields_blank_cell_says_so_and_undo_brings_back_only_the_field),
        cmocka_unit_test(typing_on_the_lower_cell_of_a_sprite_removes_it_whole),
        cmocka_unit_test(a_selection_takes_in_the_whole_of_what_it_touches),
        cmocka_unit_test(a_phrase_ends_at_a_field_or_a_gap),
        cmocka_unit_test(a_drag_harms_nothing_that_it_passes_and_is_one_step),
        cmocka_unit_test(a_drag_that_ends_where_it_began_changes_nothing),
        cmocka_unit_test(a_copy_dropped_on_a_field_says_so),
        cmocka_unit_test(nudges_add_up_and_uncover_what_they_leave),
        cmocka_unit_test(pasted_cells_bring_their_glyphs_and_fields_to_another_document),
        cmocka_unit_test(a_new_field_takes_the_selected_cells_or_the_next_blank_ones),
        cmocka_unit_test(a_field_that_changes_size_takes_its_unit_along_and_leaves_the_rest),
        cmocka_unit_test(deleting_a_field_tells_how_many_screens_had_it),
        cmocka_unit_test(screens_are_duplicated_and_reordered),
        cmocka_unit_test(cropping_leaves_screens_that_fit_and_every_row_of_a_list),
        cmocka_unit_test(a_smaller_cell_that_cuts_dots_off_offers_undo),
        cmocka_unit_test(a_list_grows_with_enter_and_scrolls_to_the_caret),
        cmocka_unit_test(a_screen_that_becomes_a_list_makes_way_for_the_marker),
        cmocka_unit_test(scrolling_text_plays_without_any_glyph),
        cmocka_unit_test(no_edit_of_cells_breaks_a_screen),
        cmocka_unit_test(deleting_a_tall_sprite_moves_neither_of_its_rows),
        cmocka_unit_test(all_the_selected_rows_of_a_list_are_deleted),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
