#include "editor/session/apply-remedy.h"
#include "editor/session/command.h"
#include "editor/session/languages.h"
#include "editor/session/pages.h"
#include "editor/session/playback.h"
#include "editor/session/problems.h"
#include "editor/session/session.h"
#include "editor/session/storage.h"
#include "editor/session/typing.h"
#include "fixture.h"

#include <glib/gstdio.h>

/* The document has one problem, at that place. The way out with that label mends it, in one step
 * of undo, and leaves `result` in the text. */
static void assert_mended(const char *body, const char *place, const char *label,
                          const char *result)
{
    struct session *session = session_of(body);
    g_autoptr(GPtrArray) problems = session_problems(session, 10);
    g_autofree char *before = g_strdup(session_text(session));

    assert_int_equal(problems->len, 1);

    const struct problem *problem = problems->pdata[0];
    assert_string_equal(problem->place, place);
    assert_null(strstr(problem->text, "--"));
    assert_null(strchr(problem->text, '='));
    for (unsigned i = 0; i < problem->remedy_count; i++)
        if (g_str_has_prefix(problem->remedies[i].label, label))
            session_apply_remedy(session, problem, &problem->remedies[i]);
    assert_contains(session_text(session), result);
    assert_int_equal(session_count_problems(session).all, 0);
    session_undo(session);
    assert_string_equal(session_text(session), before);
    session_free(session);
}

#define DOT(name, options, row)                                                                    \
    "glyph " name " " options "\n" row "\n.....\n.....\n.....\n.....\n.....\n#....\n"

TEST(what_does_not_fit_is_cropped_or_made_a_list)
{
    assert_mended("screen a\nscreen b\n\"\"\n\"0123456789abcdefg\"\n", "Screen “b”, row 2", "Crop",
                  "\"0123456789abcdef\"");
    assert_mended("screen a\n\"1\"\n\"2\"\n\"3\"\n", "Screen “a”, row 3", "Crop", "\"2\"\n");
    assert_mended("screen a\n\"1\"\n\"2\"\n\"3\"\n", "Screen “a”, row 3", "Make It a List",
                  "\" 3\"");
    assert_mended("field n big digits=1\nscreen a\n\"\"\n\"x{n}\"\n", "Screen “a”, row 2, column 2",
                  "Crop", "\"x\"");
    assert_mended("screen a blink=20,1\n\"x\"\n", "Screen “a”", "Crop", "screen a\n");
    assert_mended("field n big digits=1\nscreen a\n\"{n}\"\n\" x y\"\n",
                  "Screen “a”, row 2, column 2", "Erase It", "\"{n}\"\n\"   y\"");
}

TEST(a_missing_name_or_letter_is_replaced_or_drawn)
{
    assert_mended(WIDE "screen a\n\"{wide}°{umbrella}\"\n", "Screen “a”, row 1, column 4", "Use ",
                  ".umbrella}");
    assert_mended("screen a\n\"{nothing}\"\n", "Screen “a”, row 1, column 1", "Draw It",
                  "glyph nothing");
    assert_mended("field f choice\n\"a\"\n\"{nothing}\"\nscreen a\n\"{f}\"\n",
                  "Field “f”, choice 1", "Draw It", "glyph nothing");
    assert_mended("screen a\n\"a☃\"\n", "Screen “a”, row 1, column 2", "Draw It", "char=☃");
    assert_mended("screen a\n\"aḃ\"\n", "Screen “a”, row 1, column 2", "Write", "\"ab\"");
}

TEST(a_screen_over_its_slots_is_brought_within_them)
{
    assert_mended("screen a\n\"ąćęłńśźżčřä\"\n", "Screen “a”", "Drop the Accents: č ř",
                  "\"ąćęłńśźżcrä\"");
    assert_mended("field b hbar length=4\nscreen a\n\"{b}ąćęłńś\"\n", "Screen “a”", "Coarser",
                  "steps=3");
    assert_mended("screen a\n\"БГДЖЗИЙЛПЦЧ\"\n", "Screen “a”", "Use ROM", "rom ");
}

TEST(clashing_glyphs_and_settings_are_mended)
{
    assert_mended(DOT("a", "slot=1", "#.#.#") DOT("b", "slot=1", "##..#") "screen s\n\"{a}{b}\"\n",
                  "Screen “s”", "Unpin “b”", "glyph b\n");
    assert_mended(DOT("a", "char=x", "#.#.#") DOT("b", "char=x", "##..#"), "Glyph “b”", "Clear",
                  "glyph b\n");
    assert_mended("cell 5x11\n", "The document", "Use 5×8", "cgram 1");
}

TEST(errors_come_first_and_lead_to_their_cell)
{
    struct session *session =
        session_of("screen a\n\"{0x01}\"\nscreen b list\n\" 1\"\n\" 2\"\n\" 3\"\n\" 4 {x}\"\n");
    g_autoptr(GPtrArray) problems = session_problems(session, 1);

    assert_int_equal(session_count_problems(session).all, 2);
    assert_int_equal(problems->len, 1);
    session_go_to_problem(session, problems->pdata[0]);
    assert_int_equal(session_selection(session).page, 1);
    assert_int_equal(session_selection(session).column, 3);
    assert_int_equal(session_selection(session).row, 3);
    assert_int_equal(session_top_row(session), 2);
    session_free(session);
}

static void assert_shows(const struct session *session, const char *text)
{
    struct cgram_frame frame;

    session_display_frame(session, &frame);
    assert_memory_equal(frame.codes[0], text, strlen(text));
}

TEST(each_language_adds_its_own_problems_and_follows_its_file)
{
    g_autofree char *folder = g_dir_make_tmp("cgram-XXXXXX", NULL);
    g_autofree char *path = g_build_filename(folder, "de.po", NULL);
    g_autofree char *body =
        g_strdup_printf("language de %s\nscreen a\n\"Fan     {x}\"\n\"Heat\"\n", path);

    assert_true(g_file_set_contents(path, "msgid \"Fan\"\nmsgstr \"Ventilatoren\"\n", -1, NULL));

    struct session *session = session_of(body);
    g_autoptr(GPtrArray) problems = session_problems(session, 10);
    assert_int_equal(problems->len, 3);

    const struct problem *too_long = problems->pdata[1], *untranslated = problems->pdata[2];
    assert_contains(too_long->place, "row 1");
    assert_contains(too_long->place, "in de");
    assert_contains(too_long->text, "line 2");
    assert_string_equal(untranslated->text, "“Heat” has no translation.");

    session_go_to_problem(session, too_long);
    assert_true(g_file_set_contents(path, "msgid \"Fan\"\nmsgstr \"Wind\"\n", -1, NULL));
    session_reread_languages(session);
    assert_shows(session, "Wind");
    session_type(session, "x");
    assert_contains(session_message(session), "de.po");
    session_show_language(session, 0);
    assert_shows(session, "Fan ");
    session_free(session);
    assert_int_equal(g_remove(path), 0);
    assert_int_equal(g_rmdir(folder), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_does_not_fit_is_cropped_or_made_a_list),
        cmocka_unit_test(a_missing_name_or_letter_is_replaced_or_drawn),
        cmocka_unit_test(a_screen_over_its_slots_is_brought_within_them),
        cmocka_unit_test(clashing_glyphs_and_settings_are_mended),
        cmocka_unit_test(errors_come_first_and_lead_to_their_cell),
        cmocka_unit_test(each_language_adds_its_own_problems_and_follows_its_file),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
