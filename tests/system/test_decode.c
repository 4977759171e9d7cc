#include "system/system.h"
#include "testing.h"

#include <errno.h>
#include <string.h>

static char text[256];

static int decode(const char *charset, const char *bytes)
{
    size_t size = 99;
    int failure = system_decode(charset, bytes, strlen(bytes), text, &size) ? 0 : errno;

    assert_int_equal(size, strlen(text));
    return failure;
}

TEST(a_named_set_becomes_utf8)
{
    assert_int_equal(decode("KOI8-R", "\xf6uk"), 0);
    assert_string_equal(text, "Жuk");
    assert_int_equal(decode("ISO-8859-2", ""), 0);
}

TEST(a_letter_that_an_accent_could_follow_is_not_lost)
{
    assert_int_equal(decode("CP1255", "\xe0"), 0);
    assert_string_equal(text, "א");
}

TEST(a_byte_outside_the_set_is_marked_and_the_rest_is_kept)
{
    assert_int_equal(decode("CP1252", "\xe9\x81\xe9"), EILSEQ);
    assert_string_equal(text, "é\xffé");
    assert_int_equal(decode("EUC-JP", "a\xa4"), EILSEQ);
    assert_string_equal(text, "a\xff");
}

TEST(only_a_plain_name_is_a_set)
{
    assert_int_equal(decode("KLINGON", "a"), EINVAL);
    assert_int_equal(decode("", "a"), EINVAL);
    assert_int_equal(decode("CP1252//IGNORE", "a"), EINVAL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_named_set_becomes_utf8),
        cmocka_unit_test(a_letter_that_an_accent_could_follow_is_not_lost),
        cmocka_unit_test(a_byte_outside_the_set_is_marked_and_the_rest_is_kept),
        cmocka_unit_test(only_a_plain_name_is_a_set),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
