#include "allocations.h"
#include "testing.h"

#include <stdio.h>
#include <string.h>

#define STRIPES "#.#.#\n#.#.#\n#.#.#\n#.#.#\n#.#.#\n#.#.#\n#.#.#\n"
#define OTHER_STRIPES ".#.#.\n.#.#.\n.#.#.\n.#.#.\n.#.#.\n.#.#.\n.#.#.\n"

struct viewed {
    struct cgram_document *document;
    struct cgram_plan *plan;
    struct cgram_view *view;
    struct cgram_frame frame;
};

static void show_file(struct viewed *viewed, const char *lines)
{
    char text[1024];

    snprintf(text, sizeof text, "cgram 1\n%s", lines);
    cgram_plan_free(viewed->plan);
    cgram_document_free(viewed->document);
    viewed->document = parse_or_fail(text);
    viewed->plan = cgram_plan_new(viewed->document, NULL, NULL);
    if (!viewed->view)
        viewed->view = cgram_view_new(0, NULL);
    assert_true(cgram_view_show(viewed->view, cgram_plan_page(viewed->plan, 0), NULL));
}

static void close_all(struct viewed *viewed)
{
    cgram_view_free(viewed->view);
    cgram_plan_free(viewed->plan);
    cgram_document_free(viewed->document);
}

static void assign(struct viewed *viewed, const char *assignment)
{
    assert_true(cgram_view_assign(viewed->view, assignment, CGRAM_NOWHERE, NULL));
}

/* The codes of the top row, without the blanks at its end. */
static const char *top_row(struct viewed *viewed, uint64_t ms)
{
    static char row[CGRAM_MAX_COLUMNS + 1];
    size_t length;

    cgram_view_frame(viewed->view, ms, &viewed->frame);
    for (length = viewed->frame.geometry.columns; length > 0; length--)
        if (viewed->frame.codes[0][length - 1] != ' ')
            break;
    memcpy(row, viewed->frame.codes[0], length);
    row[length] = '\0';
    return row;
}

TEST(numbers_are_read_as_people_type_them)
{
    static const char *const cases[][2] = {
        {"n=215", "21.5  0:00"},  {" n = 21.5 ", "21.5  0:00"}, {"n=21.55", "21.6  0:00"},
        {"n=-.5", "-0.5  0:00"},  {"n=+7.04", " 7.0  0:00"},    {"n=99999999999", "--.-  0:00"},
        {"c=9:05", "--.-  9:05"}, {"c=1234", "--.- 12:34"},
    };
    static const char *const wrong[] = {"n=",    "n=2,5", "n=1e3", "n=1.",
                                        "c=9:5", "c=1.5", "x=1",   "n"};
    struct viewed viewed = {0};
    struct messages messages;

    show_file(&viewed, "field n number decimals=1\nfield c number digits=4 colon\n"
                       "screen s\n\"{n} {c}\"\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assign(&viewed, cases[i][0]);
        assert_string_equal(top_row(&viewed, 0), cases[i][1]);
    }
    for (size_t i = 0; i < sizeof wrong / sizeof *wrong; i++) {
        assert_false(cgram_view_assign(viewed.view, wrong[i], (struct cgram_place){"in", 7, 0},
                                       messages_start(&messages)));
        assert_contains(messages.text, "in:7: error: ");
        assert_string_equal(top_row(&viewed, 0), "--.- 12:34");
    }
    close_all(&viewed);
}

TEST(values_outlast_the_document_by_their_names)
{
    struct viewed viewed = {0};

    show_file(&viewed, "field a number\nfield t text\nscreen s\n\"{a}{t}\"\n");
    assign(&viewed, "a=12");
    assign(&viewed, "t=x={y}");
    show_file(&viewed, "field t text length=5\nfield b number value=3\nfield a number\n"
                       "screen s\n\"{t}{a}{b}\"\n");
    assert_string_equal(top_row(&viewed, 0), "x={y} 12  3");
    assert_true(cgram_view_reset(viewed.view, NULL));
    assert_string_equal(top_row(&viewed, 0), "       0  3");
    close_all(&viewed);
}

TEST(only_a_changed_text_starts_to_scroll_again)
{
    static const char file[] = "field t text length=3 scroll=100ms\nscreen s\n\"{t}\"\n";
    struct viewed viewed = {0};

    show_file(&viewed, file);
    assign(&viewed, "t=abcdef");
    assert_string_equal(top_row(&viewed, 250), "cde");
    assert_int_equal(cgram_view_frame(viewed.view, 250, &viewed.frame), 300);
    assign(&viewed, "t=abcdef");
    show_file(&viewed, file);
    assert_string_equal(top_row(&viewed, 300), "def");
    assign(&viewed, "t=uvwxyz");
    assert_string_equal(top_row(&viewed, 400), "vwx");
    assign(&viewed, "t=opqrsř");
    assert_string_equal(top_row(&viewed, 499), "opq");
    assign(&viewed, "t=ok");
    assert_int_equal(cgram_view_frame(viewed.view, 600, &viewed.frame), CGRAM_NEVER);
    close_all(&viewed);
}

TEST(scrolling_starts_again_when_time_goes_back)
{
    struct viewed viewed = {0};

    show_file(&viewed, "field t text length=3 scroll=100ms\nscreen s\n\"{t}\"\n");
    top_row(&viewed, 1000);
    assign(&viewed, "t=abcdef");
    assert_string_equal(top_row(&viewed, 1200), "cde");
    assert_string_equal(top_row(&viewed, 100), "bcd");
    close_all(&viewed);
}

TEST(scrolling_starts_again_in_another_language)
{
    struct viewed viewed = {0};

    show_file(&viewed, "language cs none.po\nfield t text length=3 scroll=100ms\n"
                       "screen s\n\"{t}\"\n");
    assign(&viewed, "t=abcdef");
    assert_string_equal(top_row(&viewed, 200), "cde");

    struct cgram_plan *czech = cgram_plan_in_language(viewed.document, NULL, 1, 0, NULL);
    assert_true(cgram_view_show(viewed.view, cgram_plan_page(czech, 0), NULL));
    assert_string_equal(top_row(&viewed, 300), "bcd");
    close_all(&viewed);
    cgram_plan_free(czech);
}

TEST(an_animation_keeps_its_pace_beyond_32_bits_of_time)
{
    /* 300 * 2^24 is a whole number of loops, and more than 2^32. */
    const uint64_t loops = (uint64_t)300 << 24;
    struct viewed viewed = {0};

    show_file(&viewed,
              "glyph a\nframe 100ms\n" STRIPES "frame 200ms\n" OTHER_STRIPES "screen s\n\"{a}\"\n");
    assert_int_equal(cgram_view_frame(viewed.view, loops + 50, &viewed.frame), loops + 100);
    assert_int_equal(cgram_view_frame(viewed.view, loops + 100, &viewed.frame), loops + 300);
    close_all(&viewed);
}

TEST(six_big_digits_with_a_colon_have_two_colons)
{
    struct viewed viewed = {0};

    show_file(&viewed, "panel 40x2\nfield c big digits=6 colon\nscreen s\n\"{c}\"\n");
    assign(&viewed, "c=12:34:56");
    top_row(&viewed, 0);
    /* Each digit has three columns, and then a gap. 0xA5 is the middle dot of ROM A00. */
    for (unsigned gap = 0; gap < 5; gap++)
        assert_int_equal(viewed.frame.codes[0][4 * gap + 3], gap % 2 ? 0xa5 : ' ');
    close_all(&viewed);
}

TEST(a_view_that_keeps_slots_still_obeys_a_pin)
{
    struct viewed viewed = {.view = cgram_view_new(CGRAM_VIEW_KEEP_SLOTS, NULL)};

    show_file(&viewed, "screen s\n\"řž\"\n");
    top_row(&viewed, 0);
    show_file(&viewed, "glyph p slot=5\n" STRIPES "screen s\n\"ž{p}\"\n");
    top_row(&viewed, 0);
    assert_int_equal(viewed.frame.codes[0][0], 1);
    assert_int_equal(viewed.frame.codes[0][1], 5);
    close_all(&viewed);
}

TEST(a_letter_keeps_its_slot_when_new_letters_come)
{
    struct viewed viewed = {0};

    show_file(&viewed, "field t text\nscreen s\n\"{t}\"\n");
    assign(&viewed, "t=řž");
    top_row(&viewed, 0);

    uint8_t code = viewed.frame.codes[0][1];
    assign(&viewed, "t=čšž");
    top_row(&viewed, 0);
    assert_int_equal(viewed.frame.codes[0][2], code);
    assert_string_equal(cgram_view_slot(viewed.view, 0, code)->label, "ž");
    close_all(&viewed);
}

TEST(a_preview_has_only_the_letters_that_the_firmware_has)
{
    struct viewed viewed = {0};

    show_file(&viewed, "field t text\nscreen s\n\"{t}\"\n");
    assign(&viewed, "t=ä°");
    assert_string_equal(top_row(&viewed, 0), "\xe1\xdf");
    show_file(&viewed, "alphabet de\nfield t text\nscreen s\n\"{t}\"\n");
    assert_string_equal(top_row(&viewed, 0), "\xe1?");
    close_all(&viewed);
}

TEST(a_list_keeps_its_window_through_a_new_plan_but_not_to_another_screen)
{
    static const char list[] = "screen s list\n\" a\"\n\" b\"\n\" c\"\n\" d\"\n";
    struct viewed viewed = {0};

    show_file(&viewed, list);
    cgram_view_select(viewed.view, 99);
    cgram_view_select(viewed.view, 2);
    show_file(&viewed, list);
    assert_string_equal(top_row(&viewed, 0), ">c");
    assert_int_equal(cgram_view_top_row(viewed.view), 2);
    show_file(&viewed, "screen other list\n\" a\"\n\" b\"\n\" c\"\n");
    assert_string_equal(top_row(&viewed, 0), ">a");
    assert_int_equal(cgram_view_rows(viewed.view), 3);
    close_all(&viewed);
}

TEST(a_page_has_the_panels_rows_and_a_long_list_has_its_own)
{
    static const struct {
        const char *file;
        unsigned rows;
    } cases[] = {
        {"panel 20x4\nscreen s\n\"a\"\n", 4},
        {"panel 20x4\nscreen s list\n\" a\"\n\" b\"\n", 4},
        {"panel 16x2\nscreen s list\n\" a\"\n\" b\"\n\" c\"\n", 3},
        {"panel 16x2\nscreen too_long\n\"a\"\n\"b\"\n\"c\"\n", 2},
        {"panel 16x1-split\n", 1},
    };
    struct viewed viewed = {0};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        show_file(&viewed, cases[i].file);
        assert_int_equal(cgram_page_rows(cgram_view_page(viewed.view)), cases[i].rows);
    }
    close_all(&viewed);
}

TEST(a_plan_without_screens_follows_new_dots_as_a_new_plan_would)
{
    struct cgram_document *document = parse_or_fail("cgram 1\n");
    uint64_t seed = 5;

    for (unsigned i = 0; i < 20; i++)
        cgram_document_add_glyph(document,
                                 cgram_document_unused_name(document, CGRAM_GLYPH, "g").text, NULL);
    cgram_glyph_set_slot(cgram_document_glyph(document, 9), 5);
    assert_true(cgram_glyph_resize(cgram_document_glyph(document, 3), 2, 1, NULL));

    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    assert_false(cgram_plan_follow_dots(plan, 3));
    for (unsigned round = 0; round < 200; round++) {
        size_t glyph = 4 + random_below(&seed, 16);

        cgram_glyph_set_dot(cgram_document_glyph(document, glyph), 0, random_below(&seed, 2), 0,
                            random_below(&seed, 2));
        assert_true(cgram_plan_follow_dots(plan, glyph));

        struct cgram_plan *fresh = cgram_plan_new(document, NULL, NULL);
        for (size_t i = 0; i < cgram_plan_page_count(fresh); i++) {
            const struct cgram_frame *expected = cgram_page_frame(cgram_plan_page(fresh, i));
            const struct cgram_frame *followed = cgram_page_frame(cgram_plan_page(plan, i));

            assert_memory_equal(followed->banks, expected->banks, sizeof expected->banks);
            assert_memory_equal(followed->codes, expected->codes, sizeof expected->codes);
        }
        cgram_plan_free(fresh);
    }
    cgram_plan_free(plan);
    cgram_document_free(document);
}

/* Returns whether all of it worked. */
static bool run_everything(const struct cgram_document *document, struct cgram_frame *frame,
                           struct cgram_report *report)
{
    struct cgram_plan *plan =
        cgram_plan_new(document, &(struct cgram_plan_options){.approximate = true}, report);
    struct cgram_view *view = plan ? cgram_view_new(0, report) : NULL;
    bool done = view && cgram_view_show(view, cgram_plan_page(plan, 0), report) &&
                cgram_view_assign(view, "t=ガřž", CGRAM_NOWHERE, report) &&
                cgram_view_assign(view, "c=1", CGRAM_NOWHERE, report);

    if (done)
        cgram_view_frame(view, 500, frame);
    cgram_view_free(view);
    cgram_plan_free(plan);
    return done;
}

TEST(a_failed_allocation_gives_an_error_and_never_a_wrong_frame)
{
    struct cgram_document *document = parse_or_fail(
        "cgram 1\nalphabet \"ガřž\"\nfield t text value=é\nfield b hbar length=2 steps=2\n"
        "field c choice\n\"Off\"\n\"Łódź\"\nscreen s list\n\" {t}{b}{spinners.line}\"\n\" {c}\"\n"
        "\" ąęńśżčě\"\nscreen over\n\"{big2.1}{games.ghost}ЖЩЮЯЫЧЦШД\"\n");
    struct cgram_frame whole, frame;
    struct messages messages;

    assert_true(run_everything(document, &whole, NULL));
    for (long failing = 1;; failing++) {
        countdown = failing;
        bool done = run_everything(document, &frame, messages_start(&messages));
        bool reached = countdown <= 0;

        countdown = -1;
        if (!reached)
            break;
        if (done)
            assert_memory_equal(frame.codes, whole.codes, sizeof frame.codes);
        else
            assert_contains(messages.text, "memory");
    }
    cgram_document_free(document);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_read_as_people_type_them),
        cmocka_unit_test(values_outlast_the_document_by_their_names),
        cmocka_unit_test(only_a_changed_text_starts_to_scroll_again),
        cmocka_unit_test(scrolling_starts_again_when_time_goes_back),
        cmocka_unit_test(scrolling_starts_again_in_another_language),
        cmocka_unit_test(an_animation_keeps_its_pace_beyond_32_bits_of_time),
        cmocka_unit_test(six_big_digits_with_a_colon_have_two_colons),
        cmocka_unit_test(a_view_that_keeps_slots_still_obeys_a_pin),
        cmocka_unit_test(a_letter_keeps_its_slot_when_new_letters_come),
        cmocka_unit_test(a_preview_has_only_the_letters_that_the_firmware_has),
        cmocka_unit_test(a_list_keeps_its_window_through_a_new_plan_but_not_to_another_screen),
        cmocka_unit_test(a_page_has_the_panels_rows_and_a_long_list_has_its_own),
        cmocka_unit_test(a_plan_without_screens_follows_new_dots_as_a_new_plan_would),
        cmocka_unit_test(a_failed_allocation_gives_an_error_and_never_a_wrong_frame),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
