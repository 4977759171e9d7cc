/* Fails each allocation of an export in turn. */
#include <stdlib.h>

#include "allocations.h"
#include "exporters/export.h"
#include "testing.h"

static const char text[] = "cgram 1\n"
                           "glyph a-b\n#...#\n.....\n.....\n.....\n.....\n.....\n.....\n"
                           "glyph a_b\n#..##\n.....\n.....\n.....\n.....\n.....\n.....\n"
                           "glyph pulse\n"
                           "frame 1ms\n#.#..\n.....\n.....\n.....\n.....\n.....\n.....\n"
                           "frame 2ms\n##...\n.....\n.....\n.....\n.....\n.....\n.....\n"
                           "field level hbar steps=2\n"
                           "alphabet \"řガ\"\nfield name text length=4 value=é\n"
                           "field mode choice\n\"On\"\n\"Off\"\n"
                           "screen home\n\"{a-b}{pulse}{level}\"\n\"{name} {mode}\"\n";

/* False once the export needs fewer allocations than that. */
static bool fails_at(long allocation, const struct cgram_format *format,
                     const struct cgram_plan *plan)
{
    static struct messages messages;
    struct cgram_export job = {.plan = plan, .player = format->player, .view = format->player};
    struct cgram_buffer out = {0};

    countdown = allocation;
    bool done = cgram_export_run(format, &job, &out, messages_start(&messages));
    bool reached = countdown <= 0;
    countdown = -1;

    assert_int_equal(done, !reached);
    assert_int_equal(out.size == 0, reached);
    if (reached)
        assert_contains(messages.text, "memory");
    cgram_buffer_release(&out);
    return reached;
}

TEST(each_failed_allocation_gives_an_error_and_no_output)
{
    struct cgram_document *document = parse_or_fail(text);
    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    const struct cgram_format *format;

    for (size_t i = 0; (format = cgram_format_at(i)); i++) {
        long allocation = 1;
        if (!format->rules)
            continue;
        while (fails_at(allocation, format, plan))
            allocation++;
        assert_true(allocation > 2);
    }
    cgram_plan_free(plan);
    cgram_document_free(document);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_failed_allocation_gives_an_error_and_no_output),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
