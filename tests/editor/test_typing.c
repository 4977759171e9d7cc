#include "editor/session/command.h"
#include "editor/session/pages.h"
#include "editor/session/selected-cells.h"
#include "editor/session/session.h"
#include "editor/session/typing.h"
#include "fixture.h"

static const char *row(const struct session *session, unsigned index)
{
    return cgram_screen_row(session_screen(session), index);
}

TEST(the_first_keystroke_makes_a_screen_of_what_shows)
{
    struct session *session = session_new();

    session_place_caret(session, 3, 0);
    session_type(session, "h");
    session_type(session, "i");
    assert_string_equal(row(session, 0), "{glyph}  hi");
    session_undo(session);
    assert_null(session_screen(session));
    session_free(session);
}

TEST(typing_replaces_cells_and_moves_nothing)
{
    struct session *session = session_of(WIDE "screen s\n\"a{wide}°{0xDF}z\"\n");

    session_place_caret(session, 2, 0);
    session_type(session, "{");
    assert_string_equal(row(session, 0), "a {{°{0xDF}z");
    session_insert_glyph(session);
    assert_string_equal(row(session, 0), "a {{{wide}z");
    assert_int_equal(session_selection(session).column, 5);
    session_free(session);
}

TEST(a_voiced_kana_takes_two_cells_and_an_accent_none)
{
    struct session *session = session_of("screen s\n\"12345\"\n");

    session_type(session, "ガe\xcc\x81");
    assert_string_equal(row(session, 0), "ガé45");
    session_free(session);
}

TEST(a_full_row_goes_on_in_the_next_and_the_last_one_stops)
{
    struct session *session = session_of("panel 8x2\nscreen s\n");

    session_type(session, "0123456789abcdef");
    session_type(session, "g");
    assert_string_equal(row(session, 0), "01234567");
    assert_string_equal(row(session, 1), "89abcdef");
    assert_contains(session_message(session), "no room");
    session_backspace(session);
    assert_string_equal(row(session, 1), "89abcde");
    session_free(session);
}

TEST(delete_and_insert_move_the_rest_of_the_row)
{
    struct session *session = session_of("panel 8x2\n" WIDE "screen s\n\"a{wide}bcdef\"\n");

    session_place_caret(session, 2, 0);
    session_push_row_right(session);
    assert_string_equal(row(session, 0), "a{wide}bcdef");
    session_pull_row_left(session);
    assert_string_equal(row(session, 0), "abcdef");
    session_push_row_right(session);
    assert_string_equal(row(session, 0), "a bcdef");
    session_free(session);
}

TEST(hebrew_is_typed_from_the_right)
{
    struct session *session = session_of("screen s\n");

    session_type(session, "אב גד");
    assert_string_equal(row(session, 0), "אב גד");
    assert_int_equal(session_shown_column(session, session_selection(session).column, 0), 10);
    session_place_caret(session, 14, 0);
    session_type(session, "ה");
    assert_string_equal(row(session, 0), "אה גד");
    session_free(session);
}

TEST(every_rom_code_is_inserted_as_just_that_code)
{
    struct session *session = session_of("screen s\n");

    for (unsigned code = 0x20; code <= 0xff; code++) {
        session_place_caret(session, 0, 0);
        session_insert_code(session, (uint8_t)code);
        assert_int_equal(cgram_page_frame(session_page(session))->codes[0][0], code);
    }
    session_insert_code(session, 0xdf);
    assert_contains(row(session, 0), "°");
    session_free(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_keystroke_makes_a_screen_of_what_shows),
        cmocka_unit_test(typing_replaces_cells_and_moves_nothing),
        cmocka_unit_test(a_voiced_kana_takes_two_cells_and_an_accent_none),
        cmocka_unit_test(a_full_row_goes_on_in_the_next_and_the_last_one_stops),
        cmocka_unit_test(delete_and_insert_move_the_rest_of_the_row),
        cmocka_unit_test(hebrew_is_typed_from_the_right),
        cmocka_unit_test(every_rom_code_is_inserted_as_just_that_code),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
