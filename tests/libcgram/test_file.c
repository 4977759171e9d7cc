#include "testing.h"

#include <stdio.h>

TEST(a_limit_that_is_no_whole_mib_is_named_in_bytes)
{
    static const char path[] = "ten-bytes.txt";
    struct cgram_buffer bytes = {0};
    struct messages messages;

    assert_true(cgram_file_write(path, "0123456789", 10, NULL));
    assert_true(cgram_file_read(path, 10, &bytes, NULL));
    assert_false(cgram_file_read(path, 9, &bytes, messages_start(&messages)));
    assert_int_equal(remove(path), 0);
    assert_contains(messages.text, "the file is larger than the limit of 9 bytes");
    cgram_buffer_release(&bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_limit_that_is_no_whole_mib_is_named_in_bytes),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
