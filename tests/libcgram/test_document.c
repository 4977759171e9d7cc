#include "testing.h"

#include <stdio.h>
#include <string.h>

#define SEVEN_ROWS "#....\n.#...\n..#..\n...#.\n....#\n.....\n#####\n"
#define BLANK_ROWS ".....\n.....\n.....\n.....\n.....\n.....\n.....\n.....\n"

static void assert_text(const struct cgram_document *document, const char *expected)
{
    struct cgram_buffer text = {0};

    cgram_document_write(document, &text);
    assert_string_equal(text.data, expected);
    cgram_buffer_release(&text);
}

TEST(saving_keeps_comments_order_and_a_left_out_cursor_row)
{
    static const char text[] =
        "// Licence\n\ncgram 1\nrom A02\n\nscreen first cursor=2,1 blink=2,1\n"
        "// above a row\n\"a \"quote\" {b}\"\n\n\n// loose\n\n// about b\n"
        "glyph b char=U+00A0 slot=2\n#....\n// between\n.#...\n..#..\n...#.\n"
        "....#\n.....\n#####\nfield f big digits=2 height=4 value=-3 zeros\n"
        "panel 20x4\n\n// the end\n";
    struct cgram_document *document = parse_or_fail(text);

    assert_text(document, text);
    assert_string_equal(cgram_screen_row(cgram_document_screen(document, 0), 0), "a \"quote\" {b}");
    cgram_document_free(document);
}

TEST(saving_keeps_boxes_lists_languages_and_their_comments)
{
    static const char text[] =
        "cgram 1\nalphabet cs, latin \"€ \"\n// Czech\nlanguage cs lang/cs.po\n"
        "language pt_BR \"my files/pt.po\" capitals\n"
        "field t text length=9 rows=2 scroll=300ms keep=30 align=center value=\"a \"b\" {c\"\n"
        "field n big digits=4 align=left colon zeros\nfield b vbar length=2 min=-90 max=-30\n"
        "field c choice rows=2 value=1\n\"Off\"\n// second\n\"{t}\"\n"
        "screen s list marker=\"{a}\" cursor=1,1\n\"1\"\n\"2\"\n\"3\"\n\"4\"\n// fifth\n\"5\"\n";
    struct cgram_document *document = parse_or_fail(text);

    assert_text(document, text);
    assert_string_equal(cgram_document_field_details(document, 0)->text, "a \"b\" {c");
    assert_string_equal(cgram_document_language(document, 2).file, "my files/pt.po");
    assert_false(cgram_screen_set_marker(cgram_document_screen(document, 0), NULL, NULL));
    assert_true(cgram_document_rename(document, CGRAM_FIELD, 0, "u", NULL));
    assert_string_equal(cgram_document_choice(document, 3, 1), "{u}");
    cgram_document_free(document);
}

TEST(each_wrong_run_time_line_is_named_with_a_way_out)
{
    static const char *const cases[][2] = {
        {"field t text scroll=300", "as in scroll=300ms"},
        {"field t text keep=9", "add scroll=300ms"},
        {"field t text value=\"a", "closing quote"},
        {"field t text value=two words", "value=\"text in quotes\""},
        {"field t text length=0", "length= must be from 1 to 40"},
        {"field t text align=middle", "left, center or right"},
        {"field c choice", "has no rows"},
        {"field c choice rows=2 scroll=9ms\n\"a\"", "either scrolls or wraps"},
        {"field n number digits=2 colon", "digits=3 or more"},
        {"field n number digits=6 colon", "a field of their own"},
        {"field n big digits=4 decimals=1 colon", "remove colon or decimals="},
        {"field b hbar min=100", "max= must be from 101"},
        {"screen s marker=*", "only a list has a marker"},
        {"alphabet klingon", "there is no alphabet \"klingon\""},
        {"alphabet \"ab", "closing quote"},
        {"language cs", "language cs lang/cs.po"},
        {"language cs capitals", "language cs lang/cs.po"},
        {"language lang/cs.po", "needs a tag"},
        {"language source a.po", "the file's own text"},
        {"language cs a.po // Czech", "a line of its own"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct messages messages;
        char text[200];

        snprintf(text, sizeof text, "cgram 1\n%s\n", cases[i][0]);
        assert_null(cgram_document_parse(text, strlen(text), "f", NULL, messages_start(&messages)));
        assert_contains(messages.text, "f:2:");
        assert_contains(messages.text, cases[i][1]);
    }
}

TEST(a_removed_glyph_takes_its_own_comment_and_leaves_the_files)
{
    struct cgram_document *document =
        parse_or_fail("cgram 1\n\n// of the file\n\n// of a\nglyph a\n" SEVEN_ROWS);

    cgram_document_remove(document, CGRAM_GLYPH, 0);
    assert_text(document, "cgram 1\n\n// of the file\n");
    cgram_document_free(document);
}

TEST(a_dot_in_the_cursor_row_brings_that_row_back)
{
    struct cgram_document *document = parse_or_fail("cgram 1\nglyph a\n" SEVEN_ROWS);

    cgram_glyph_set_dot(cgram_document_glyph(document, 0), 0, 4, 7, true);
    assert_text(document, "cgram 1\nglyph a\n" SEVEN_ROWS "....#\n");
    cgram_document_free(document);
}

TEST(new_glyphs_go_ahead_of_screens_and_settings_ahead_of_both)
{
    struct cgram_document *document = parse_or_fail("cgram 1\n\nscreen s\n");

    assert_non_null(cgram_document_add_glyph(document, "a", NULL));
    assert_true(cgram_document_apply(document, &(struct cgram_settings){.cell = "5x8"}, NULL));
    assert_true(cgram_document_apply(document, &(struct cgram_settings){.panel = "8x2"}, NULL));
    assert_text(document, "cgram 1\npanel 8x2\ncell 5x8\n\nglyph a\n" BLANK_ROWS "\nscreen s\n");
    cgram_document_free(document);
}

TEST(renaming_rewrites_the_name_in_rows_and_nothing_else)
{
    struct cgram_document *document =
        parse_or_fail("cgram 1\nglyph a\n" SEVEN_ROWS "screen a\n\"{a} {{a} a {aa}{a}\"\n");

    assert_true(cgram_document_rename(document, CGRAM_GLYPH, 0, "new", NULL));
    assert_false(cgram_document_rename(document, CGRAM_GLYPH, 0, "two words", NULL));
    assert_text(document,
                "cgram 1\nglyph new\n" SEVEN_ROWS "screen a\n\"{new} {{a} a {aa}{new}\"\n");
    assert_false(cgram_document_find(document, CGRAM_GLYPH, "a", NULL));
    cgram_document_free(document);
}

TEST(any_wish_becomes_a_name_that_can_be_added)
{
    static const char *const wishes[][2] = {
        {"my icon", "my_icon"}, {"my icon", "my_icon_2"}, {"my_icon", "my_icon_3"},
        {"0xDF", "_0xDF"},      {"{ä}\xff", "_ä__"},      {"slot=1", "_slot=1"},
        {"", "glyph"},          {"*/\"\\", "*/\"\\"}};
    struct cgram_document *document = cgram_document_new("test", NULL);

    for (size_t i = 0; i < sizeof wishes / sizeof *wishes; i++) {
        struct cgram_name name = cgram_document_unused_name(document, CGRAM_GLYPH, wishes[i][0]);

        assert_string_equal(name.text, wishes[i][1]);
        assert_non_null(cgram_document_add_glyph(document, name.text, NULL));
    }
    cgram_document_free(document);
}

TEST(frames_loop_by_their_durations)
{
    struct cgram_document *document =
        parse_or_fail("cgram 1\nglyph a\nframe 100ms\n" SEVEN_ROWS "FRAME 30 ms\n" SEVEN_ROWS);
    static const unsigned cases[][3] = {{0, 0, 100}, {99, 0, 100}, {100, 1, 130}, {1300, 0, 1400}};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        uint64_t ends;

        assert_int_equal(
            cgram_glyph_frame_at(cgram_document_glyph(document, 0), cases[i][0], &ends),
            cases[i][1]);
        assert_int_equal(ends, cases[i][2]);
    }
    cgram_document_free(document);
}

static void edit_glyph(struct cgram_glyph *glyph, const struct cgram_glyph *other, uint64_t *seed)
{
    static const uint32_t characters[] = {0, ' ', '=', 0x2126, 0x301, 0x1f514, '\n', 0xd800};
    unsigned frame = random_below(seed, 3);

    switch (random_below(seed, 8)) {
    case 0:
        cgram_glyph_resize(glyph, random_below(seed, 4), random_below(seed, 6), NULL);
        break;
    case 1:
        cgram_glyph_repeat_frame(glyph, frame, NULL);
        break;
    case 2:
        cgram_glyph_remove_frame(glyph, frame);
        break;
    case 3:
        cgram_glyph_set_duration(glyph, frame, random_below(seed, 70000));
        break;
    case 4:
        cgram_glyph_set_character(glyph, characters[random_below(seed, 8)]);
        cgram_glyph_set_slot(glyph, (int)random_below(seed, 10) - 1);
        break;
    case 5:
        cgram_glyph_copy_picture(glyph, other, NULL);
        break;
    default:
        cgram_glyph_set_dot(glyph, frame, random_below(seed, 12), random_below(seed, 24), true);
    }
}

static void edit(struct cgram_document *document, uint64_t *seed)
{
    enum cgram_kind kind = random_below(seed, 3);
    struct cgram_name name = cgram_document_unused_name(document, kind, "x\"");
    struct cgram_field field = cgram_field_default(random_below(seed, 4));
    unsigned index = random_below(seed, 4), other = random_below(seed, 4);
    struct cgram_screen *screen = cgram_document_screen(document, index);

    field.value = (int32_t)random_below(seed, 200) - 100;
    field.decimals = field.steps = other;
    switch (random_below(seed, 10)) {
    case 0:
        cgram_document_add_glyph(document, name.text, NULL);
        break;
    case 1:
        cgram_document_add_screen(document, name.text, NULL);
        break;
    case 2:
        cgram_document_add_field(document, name.text, &field, NULL);
        cgram_document_set_field(document, index, &field, NULL);
        break;
    case 3:
        cgram_document_move(document, kind, index, other);
        cgram_document_rename(document, kind, index, name.text, NULL);
        break;
    case 4:
        cgram_document_remove(document, kind, index + other);
        break;
    case 5:
        cgram_document_apply(
            document,
            &(struct cgram_settings){.cell = other % 2 ? "5x8" : "5x11", .colors = "blue-on-white"},
            NULL);
        break;
    case 6:
        if (screen) {
            cgram_screen_set_row(screen, other, "\" {x\"} // ł\t", NULL);
            cgram_screen_set_cursor(screen, (struct cgram_cursor){3, 1, other & 1, other & 2});
        }
        break;
    default:
        if (cgram_document_glyph(document, index) && cgram_document_glyph(document, other))
            edit_glyph(cgram_document_glyph(document, index), cgram_document_glyph(document, other),
                       seed);
    }
}

TEST(whatever_is_built_reads_back_the_same)
{
    for (uint64_t round = 1; round <= 20; round++) {
        struct cgram_document *document = cgram_document_new("test", NULL);
        uint64_t seed = round * 0x9e3779b97f4a7c15u;

        for (unsigned step = 0; step < 150; step++) {
            struct cgram_buffer text = {0};

            edit(document, &seed);
            cgram_document_write(document, &text);
            struct cgram_document *again = parse_or_fail(text.data);
            assert_text(again, text.data);
            for (size_t i = 0; i < cgram_document_count(document, CGRAM_GLYPH); i++) {
                struct cgram_bitmap built =
                    cgram_glyph_bitmap(cgram_document_glyph(document, i), 0, 0, 0);
                struct cgram_bitmap read =
                    cgram_glyph_bitmap(cgram_document_glyph(again, i), 0, 0, 0);

                assert_true(cgram_bitmap_equal(&built, &read));
            }
            cgram_document_free(again);
            cgram_buffer_release(&text);
        }
        cgram_document_free(document);
    }
}

TEST(each_mistake_is_named_with_its_line_and_column)
{
    static const char *const cases[][2] = {
        {"", "1:1: error: the file must start with the line \"cgram 1\""},
        {"cgram 2\nsomething new", "1:7: error: this file is of version 2, which is newer"},
        {"cgram 1\npanel 16x3", "2:7: error: there is no panel \"16x3\""},
        {"cgram 1\nrom a99", "2:5: error: there is no ROM \"a99\""},
        {"cgram 1\nrom ./none.rom", "2:5: error: there is no ROM file"},
        {"cgram 1\ncell 6x8", "2:6: error: there is no cell"},
        {"cgram 1\ncolors pink", "2:8: error: there are no colours"},
        {"cgram 1\npanel", "2:6: error: \"panel\" needs a value"},
        {"cgram 1\npanel 8x2 // small", "2:11: error: unexpected \"// small\""},
        {"cgram 1\nrom a00\nrom a02", "3:5: error: \"rom\" is already given in line 2"},
        {"cgram 1\nglyph a\n" SEVEN_ROWS "cell 5x11", "10:6: error: move \"cell\" above"},
        {"cgram 1\nglyph", "2:6: error: a glyph needs a name"},
        {"cgram 1\nglyph char=a", "2:7: error: a glyph needs a name"},
        {"cgram 1\nglyph {a}", "2:7: error: \"{a}\" is no name"},
        {"cgram 1\nglyph 0x41", "2:7: error: in a row, {0x41} is a raw code"},
        {"cgram 1\nglyph ä char=ab", "2:9: error: unexpected \"char=ab\""},
        {"cgram 1\nglyph a slot=8", "2:9: error: unexpected \"slot=8\": use a slot from 0 to 7"},
        {"cgram 1\nglyph a size=1x5", "2:9: error: unexpected \"size=1x5\""},
        {"cgram 1\nglyph my icon", "2:10: error: unexpected \"icon\""},
        {"cgram 1\nglyph a // x", "2:9: error: unexpected \"//\": use a line of its own"},
        {"cgram 1\nglyph a\n#####\n####", "4:1: error: this row has 4 dots, but needs 5"},
        {"cgram 1\nglyph a\n##x##", "3:3: error: \"x\" is not a dot"},
        {"cgram 1\nglyph a\n#####\nx####", "4:1: error: \"x\" is not a dot"},
        {"cgram 1\nglyph a\n#####", "2:7: error: glyph \"a\" has 1 rows of dots, but needs 8"},
        {"cgram 1\nglyph a\n" SEVEN_ROWS "#####\n#####\n#####", "add \"cell 5x11\""},
        {"cgram 1\nglyph a\nframe 1s", "3:7: error: \"1s\" is no duration"},
        {"cgram 1\nglyph a\n" SEVEN_ROWS "field a number", "10:7: error: the glyph in line 2"},
        {"cgram 1\n#####", "2:1: error: these dots belong to no glyph"},
        {"cgram 1\n\"row\"", "2:1: error: this row belongs to no screen"},
        {"cgram 1\ngylph a", "2:1: error: unexpected \"gylph\""},
        {"cgram 1\nscreen s\n\"row", "3:5: error: this row needs a closing quote"},
        {"cgram 1\nscreen s\n\"row\" x", "3:7: error: unexpected \"x\""},
        {"cgram 1\nscreen s\n\"\"\n\"\"\n\"\"\n\"\"\n\"\"", "7:2: error: screen \"s\" has a row 5"},
        {"cgram 1\nscreen s cursor=0,1", "2:10: error: unexpected \"cursor=0,1\""},
        {"cgram 1\nscreen s cursor=1,1 blink=2,1", "2:21: error: unexpected \"blink=2,1\""},
        {"cgram 1\nscreen s \"row\"", "2:10: error: unexpected \"\"row\"\""},
        {"cgram 1\nfield f dial", "2:9: error: field \"f\" needs a kind"},
        {"cgram 1\nfield f hbar digits=2", "2:14: error: unexpected \"digits=2\""},
        {"cgram 1\nfield f number value=21.5", "215 shows as 21.5"},
        {"cgram 1\nfield f big height=3", "height= must be 2 or 4"},
        {"cgram 1\nfield f number digits=2 decimals=2", "decimals= must be from 0 to 1"},
        {"cgram 1\n\x1b[2J", "unexpected \"?[2J\""},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct messages messages;

        assert_null(cgram_document_parse(cases[i][0], strlen(cases[i][0]), "test.cgram", NULL,
                                         messages_start(&messages)));
        assert_contains(messages.text, cases[i][1]);
        assert_int_equal(messages.report.errors, 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(saving_keeps_comments_order_and_a_left_out_cursor_row),
        cmocka_unit_test(saving_keeps_boxes_lists_languages_and_their_comments),
        cmocka_unit_test(each_wrong_run_time_line_is_named_with_a_way_out),
        cmocka_unit_test(a_removed_glyph_takes_its_own_comment_and_leaves_the_files),
        cmocka_unit_test(a_dot_in_the_cursor_row_brings_that_row_back),
        cmocka_unit_test(new_glyphs_go_ahead_of_screens_and_settings_ahead_of_both),
        cmocka_unit_test(renaming_rewrites_the_name_in_rows_and_nothing_else),
        cmocka_unit_test(any_wish_becomes_a_name_that_can_be_added),
        cmocka_unit_test(frames_loop_by_their_durations),
        cmocka_unit_test(whatever_is_built_reads_back_the_same),
        cmocka_unit_test(each_mistake_is_named_with_its_line_and_column),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
