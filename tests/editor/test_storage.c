#include "fixture.h"

#include "editor/session/clipboard-text.h"
#include "editor/session/command.h"
#include "editor/session/draft.h"
#include "editor/session/selected-dots.h"
#include "editor/session/session.h"
#include "editor/session/storage.h"

#include <glib/gstdio.h>

static char folder[256];

static const char *in_folder(const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);

    return g_intern_string(path);
}

static const char *put(const char *name, const char *text)
{
    assert_true(g_file_set_contents(in_folder(name), text, -1, NULL));
    return in_folder(name);
}

static void assert_file(const char *path, const char *part)
{
    g_autofree char *text = NULL;

    assert_true(g_file_get_contents(path, &text, NULL, NULL));
    assert_contains(text, part);
}

static int make_folder(void **state G_GNUC_UNUSED)
{
    g_snprintf(folder, sizeof folder, "%s/cgram-test-XXXXXX", g_get_tmp_dir());
    return g_mkdtemp(folder) && g_setenv("XDG_RUNTIME_DIR", folder, TRUE) ? 0 : -1;
}

static int remove_folder(void **state G_GNUC_UNUSED)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);

    for (const char *name; (name = g_dir_read_name(entries));)
        g_unlink(in_folder(name));
    return g_rmdir(folder);
}

#define SKETCH "byte bell[8] = {4, 14, 14, 14, 31, 0, 4, 0};\nint pins[] = {12, 11};\n"

TEST(saving_keeps_comments_and_undo)
{
    struct session *session = session_new();
    const char *path = put("kept.cgram", "cgram 1\n// Ding.\n" BELL);

    assert_true(session_open(session, path, NULL));
    assert_false(session_modified(session));
    stroke(session, 0, 0, 0, 0, true);
    assert_true(session_save(session, session_path(session), NULL));
    assert_file(path, "// Ding.\nglyph bell\n#.#..\n");
    assert_false(session_modified(session));
    assert_false(session_changed_on_disk(session));
    session_undo(session);
    assert_rows(session, BELL_ROWS);
    assert_true(session_modified(session));
    session_free(session);
}

TEST(an_imported_file_is_never_the_one_saved_to)
{
    struct session *session = session_new();

    assert_true(session_open(session, put("sketch.ino", SKETCH), NULL));
    assert_rows(session, BELL_ROWS);
    assert_null(session_path(session));
    session_free(session);
}

TEST(a_failed_save_keeps_the_document_and_says_why)
{
    struct session *session = session_of(BELL);
    struct messages messages;

    assert_false(session_save(session, in_folder("none/a.cgram"), messages_start(&messages)));
    assert_contains(messages.text, "none/a.cgram");
    assert_true(session_modified(session));
    assert_null(session_path(session));
    assert_rows(session, BELL_ROWS);
    session_free(session);
}

TEST(a_broken_file_is_refused_with_its_line)
{
    struct session *session = session_new();
    struct messages messages;

    assert_false(session_open(session, put("bad.cgram", "cgram 1\npanel 99x99\n"),
                              messages_start(&messages)));
    assert_contains(messages.text, "bad.cgram:2:");
    assert_true(session_untouched(session));
    session_free(session);
}

TEST(a_reload_can_be_undone)
{
    struct session *session = session_new();

    assert_true(session_open(session, put("shared.cgram", "cgram 1\n" BELL), NULL));
    session_clear(session);
    put("shared.cgram", "cgram 1\n" WIDE);
    assert_true(session_changed_on_disk(session));
    assert_true(session_reload(session, NULL));
    assert_string_equal(cgram_glyph_name(session_glyph(session)), "wide");
    assert_false(session_modified(session));
    session_undo(session);
    assert_rows(session, BLANK_ROWS);
    session_free(session);
}

TEST(pasted_glyphs_join_those_that_are_there)
{
    struct session *session = session_of(BELL);
    struct messages messages;

    assert_true(session_paste(session, SKETCH, NULL));
    assert_string_equal(cgram_glyph_name(session_glyph(session)), "bell_2");
    assert_rows(session, BELL_ROWS);
    assert_contains(session_message(session), "Added 1 glyph");
    assert_false(session_paste(session, "hello", messages_start(&messages)));
    assert_contains(messages.text, "error");
    assert_int_equal(cgram_document_count(session_document(session), CGRAM_GLYPH), 2);
    session_free(session);
}

TEST(a_draft_is_adopted_only_once_its_editor_has_gone)
{
    struct session *session = session_new(), *next = session_new();
    struct draft *draft = draft_new(folder);
    const char *path = put("odd\nnäme.cgram", "cgram 1\n" BELL);

    assert_true(session_open(session, path, NULL));
    session_flip_down(session);
    assert_true(draft_update(draft, session, NULL));
    assert_null(draft_adopt(folder));
    draft_free(draft);

    draft = draft_adopt(folder);
    assert_non_null(draft);
    assert_true(draft_restore(draft, next, NULL));
    assert_string_equal(session_path(next), path);
    assert_false(session_changed_on_disk(next));
    assert_rows(next, "00 04 00 1f 0e 0e 0e 04");
    session_undo(next);
    assert_true(draft_update(draft, next, NULL));
    draft_free(draft);
    assert_null(draft_adopt(folder));
    session_free(session);
    session_free(next);
}

static struct session *recovered_session(void)
{
    struct session *session = session_new();
    struct draft *draft = draft_adopt(folder);

    assert_true(draft_restore(draft, session, NULL));
    assert_true(draft_update(draft, session, NULL));
    draft_free(draft);
    return session;
}

static void remove_draft(void)
{
    struct draft *draft = draft_adopt(folder);

    draft_remove(draft);
    draft_free(draft);
}

TEST(a_file_that_changed_after_its_draft_counts_as_changed_through_any_number_of_crashes)
{
    struct session *session = session_new();
    struct draft *draft = draft_new(folder);

    assert_true(session_open(session, put("newer.cgram", "cgram 1\n" BELL), NULL));
    session_clear(session);
    assert_true(draft_update(draft, session, NULL));
    draft_free(draft);
    session_free(session);
    put("newer.cgram", "cgram 1\n" WIDE);
    for (int crash = 0; crash < 2; crash++) {
        session = recovered_session();
        assert_rows(session, BLANK_ROWS);
        assert_true(session_changed_on_disk(session));
        session_free(session);
    }
    remove_draft();
}

TEST(a_draft_of_the_first_release_is_recovered_and_asks_before_it_saves)
{
    g_autofree char *text =
        g_strconcat(put("old.cgram", "cgram 1\n" WIDE), "\ncgram 1\n" BELL, NULL);

    put("old.draft", text);

    struct session *session = recovered_session();
    assert_string_equal(session_path(session), in_folder("old.cgram"));
    assert_rows(session, BELL_ROWS);
    assert_true(session_changed_on_disk(session));
    session_free(session);
    remove_draft();
}

TEST(an_unreadable_draft_is_set_aside)
{
    struct session *session = session_new();
    struct messages messages;

    put("x.draft", "\ncgram 99\n");

    struct draft *draft = draft_adopt(folder);
    assert_false(draft_restore(draft, session, messages_start(&messages)));
    draft_free(draft);
    assert_contains(messages.text, "x.draft.txt");
    assert_file(in_folder("x.draft.txt"), "cgram 99");
    assert_null(draft_adopt(folder));
    session_free(session);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(saving_keeps_comments_and_undo),
        cmocka_unit_test(an_imported_file_is_never_the_one_saved_to),
        cmocka_unit_test(a_failed_save_keeps_the_document_and_says_why),
        cmocka_unit_test(a_broken_file_is_refused_with_its_line),
        cmocka_unit_test(a_reload_can_be_undone),
        cmocka_unit_test(pasted_glyphs_join_those_that_are_there),
        cmocka_unit_test(a_draft_is_adopted_only_once_its_editor_has_gone),
        cmocka_unit_test(
            a_file_that_changed_after_its_draft_counts_as_changed_through_any_number_of_crashes),
        cmocka_unit_test(a_draft_of_the_first_release_is_recovered_and_asks_before_it_saves),
        cmocka_unit_test(an_unreadable_draft_is_set_aside),
    };

    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
