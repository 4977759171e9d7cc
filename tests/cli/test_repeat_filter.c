#include "cli/repeat_filter.h"
#include "testing.h"

TEST(an_error_is_reported_once_and_again_only_after_a_recovery)
{
    static struct messages messages;
    struct repeat_filter filter;

    repeat_filter_start(&filter, messages_start(&messages));
    cgram_error(&filter.report, CGRAM_NOWHERE, "the display is gone");
    cgram_error(&filter.report, CGRAM_NOWHERE, "the display is gone");
    assert_int_equal(messages.report.errors, 1);
    assert_true(repeat_filter_recover(&filter));
    assert_false(repeat_filter_recover(&filter));
    cgram_error(&filter.report, CGRAM_NOWHERE, "the display is gone");
    assert_int_equal(messages.report.errors, 2);
    repeat_filter_release(&filter);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_error_is_reported_once_and_again_only_after_a_recovery),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
