/* The runtime's numbers and bars, against the first release's. */
#include "reference_fields.h"
#include "testing.h"

#include <stdio.h>

static void compare_at(const struct cgram_page *page, int64_t value)
{
    struct cgram_frame drawn = *cgram_page_frame(page), expected = drawn;

    if (value < INT32_MIN || value > INT32_MAX)
        return;
    cgram_placement_draw(cgram_page_placement(page, 0), (int32_t)value, &drawn);
    reference_draw(cgram_page_placement(page, 0), (int32_t)value, &expected);
    assert_memory_equal(drawn.codes, expected.codes, sizeof drawn.codes);
}

static void compare(const char *settings, const char *options)
{
    char text[256];
    uint64_t seed = 1;

    snprintf(text, sizeof text, "cgram 1\n%s\nfield f %s\nscreen s\n\"{f}\"\n", settings, options);
    struct cgram_document *document = parse_or_fail(text);
    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    const struct cgram_page *page = cgram_plan_choose(plan, NULL, NULL);

    assert_non_null(page);
    for (int value = -110; value <= 110; value++)
        compare_at(page, value);
    for (int64_t base = 2; base <= 10; base += 8)
        for (int64_t power = base; power <= INT32_MAX + 1LL; power *= base)
            for (int step = -1; step <= 1; step++) {
                compare_at(page, power + step);
                compare_at(page, -power + step);
            }
    for (int i = 0; i < 100; i++)
        compare_at(page, random_below(&seed, 66000));
    cgram_plan_free(plan);
    cgram_document_free(document);
}

TEST(numbers_of_every_size_match)
{
    static const char *const kinds[] = {"number", "number zeros", "big", "big height=4 zeros"};
    char options[64];

    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++)
        for (unsigned digits = 1; digits <= CGRAM_MAX_DIGITS; digits++)
            for (unsigned decimals = 0; decimals < digits; decimals++) {
                snprintf(options, sizeof options, "%s digits=%u decimals=%u", kinds[kind], digits,
                         decimals);
                compare("panel 40x4", options);
            }
}

TEST(bars_of_every_resolution_match)
{
    static const unsigned maxima[] = {1, 7, 100, 255, 256, 1023, 65535};
    static const struct {
        const char *settings, *options;
        unsigned steps;
    } bars[] = {
        {"panel 40x2", "hbar length=40", 5},
        {"panel 16x2\nrom any", "hbar length=3", 5},
        {"panel 20x4", "vbar length=4", 8},
        {"panel 16x1-linear\ncell 5x11", "vbar", 4},
    };
    char options[64];

    for (size_t bar = 0; bar < sizeof bars / sizeof *bars; bar++)
        for (unsigned steps = 1; steps <= bars[bar].steps; steps++)
            for (size_t max = 0; max < sizeof maxima / sizeof *maxima; max++) {
                snprintf(options, sizeof options, "%s steps=%u max=%u", bars[bar].options, steps,
                         maxima[max]);
                compare(bars[bar].settings, options);
            }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_of_every_size_match),
        cmocka_unit_test(bars_of_every_resolution_match),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
