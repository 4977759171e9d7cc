#include "testing.h"

#include "allocations.h"
#include "exporters/image/formats.h"

static const struct cgram_format *const formats[] = {
    &cgram_format_terminal, &cgram_format_dots, &cgram_format_png,
    &cgram_format_apng,     &cgram_format_svg,  &cgram_format_sheet,
};

static const char file[] = "cgram 1\npanel 8x2\nglyph a\n"
                           "frame 10ms\n#....\n.....\n.....\n.....\n.....\n.....\n.....\n"
                           "frame 10ms\n....#\n.....\n.....\n.....\n.....\n.....\n.....\n";

static void fail_each_allocation(const struct cgram_format *format, const struct cgram_export *job)
{
    struct cgram_buffer whole = {0};
    assert_true(cgram_export_run(format, job, &whole, NULL));

    bool refused = true;
    for (long turn = 1; refused; turn++) {
        struct messages messages;
        struct cgram_buffer out = {0};
        struct cgram_report *report = messages_start(&messages);
        countdown = turn;
        bool done = cgram_export_run(format, job, &out, report);
        refused = countdown <= 0;
        countdown = -1;

        assert_true(refused || turn > 1);
        if (done) {
            assert_int_equal(out.size, whole.size);
            assert_memory_equal(out.data, whole.data, whole.size);
        } else {
            assert_true(refused);
            assert_contains(messages.text, "memory");
        }
        cgram_buffer_release(&out);
    }
    cgram_buffer_release(&whole);
}

TEST(a_failed_allocation_gives_an_error_and_never_a_damaged_picture)
{
    struct cgram_document *document = parse_or_fail(file);
    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++)
        fail_each_allocation(formats[i], &(struct cgram_export){.plan = plan, .scale = 2});
    cgram_plan_free(plan);
    cgram_document_free(document);
}

TEST(a_scale_that_would_overflow_is_refused)
{
    struct cgram_document *document = parse_or_fail(file);
    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        struct messages messages;
        struct cgram_buffer out = {0};
        struct cgram_export job = {.plan = plan, .scale = 1U << 31};
        assert_false(cgram_export_run(formats[i], &job, &out, messages_start(&messages)));
        assert_contains(messages.text, "over the limit");
        assert_int_equal(out.size, 0);
    }
    cgram_plan_free(plan);
    cgram_document_free(document);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failed_allocation_gives_an_error_and_never_a_damaged_picture),
        cmocka_unit_test(a_scale_that_would_overflow_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
