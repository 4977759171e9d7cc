/* Saving and watching a file. */
#include "system/system.h"
#include "testing.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* Only a test that fails waits this long. */
#define TIME_LIMIT (30 * SYSTEM_SECOND)
/* Longer than a watch waits between two checks. */
#define PAUSE (200 * SYSTEM_MS)

static char folder[] = "/tmp/cgram-test-XXXXXX";
static char path[sizeof folder + sizeof "/file"];

static void save(const char *text)
{
    assert_true(system_file_write(path, text, strlen(text)));
}

static uint64_t saved_size(void)
{
    struct system_file file;

    assert_true(system_file_find(path, &file));
    return file.size;
}

static struct system_watch *start_watch(void)
{
    struct system_watch *watch = system_watch_new();

    assert_non_null(watch);
    assert_true(system_watch_add(watch, path));
    return watch;
}

static bool changes_within(struct system_watch *watch, uint64_t ns)
{
    struct system_source source = {.event = SYSTEM_CHANGE, .watch = watch};

    return system_wait(&source, 1, system_now() + ns);
}

TEST(a_file_is_replaced_by_a_longer_or_shorter_one_that_starts_the_same)
{
    save("abc");
    save("abcdef");
    assert_int_equal(saved_size(), 6);
    save("ab");
    assert_int_equal(saved_size(), 2);
}

/* A file that could not be read must be tried again after a chmod. */
TEST(a_watch_reports_a_change_of_permissions_once)
{
    save("abc");
    assert_int_equal(chmod(path, 0200), 0);
    struct system_watch *watch = start_watch();

    assert_int_equal(chmod(path, 0600), 0);
    assert_true(changes_within(watch, TIME_LIMIT));
    assert_false(changes_within(watch, PAUSE));
    system_watch_free(watch);
}

TEST(a_watch_does_not_report_a_file_that_is_still_growing)
{
    unlink(path);
    struct system_watch *watch = start_watch();
    int descriptor = open(path, O_WRONLY | O_CREAT, 0600);

    for (int i = 0; i < 3; i++) {
        assert_true(system_write_all(descriptor, "a", 1));
        assert_false(changes_within(watch, 0));
        system_sleep_until(system_now() + PAUSE);
    }
    system_close(descriptor);
    assert_true(changes_within(watch, TIME_LIMIT));
    system_watch_free(watch);
}

static int make_folder(void **state)
{
    (void)state;
    return !mkdtemp(folder) || snprintf(path, sizeof path, "%s/file", folder) < 0;
}

static int remove_folder(void **state)
{
    (void)state;
    unlink(path);
    return rmdir(folder);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_is_replaced_by_a_longer_or_shorter_one_that_starts_the_same),
        cmocka_unit_test(a_watch_reports_a_change_of_permissions_once),
        cmocka_unit_test(a_watch_does_not_report_a_file_that_is_still_growing),
    };

    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
