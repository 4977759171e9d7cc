/* Expected values are the datasheets'. */
#include "testing.h"

#include <string.h>

static struct cgram_panel find(const char *name)
{
    struct cgram_panel panel;

    assert_true(cgram_panel_find(name, &panel, CGRAM_NOWHERE, NULL));
    return panel;
}

TEST(rows_start_where_the_datasheets_say)
{
    static const struct {
        const char *panel;
        uint8_t starts[4];
    } cases[] = {{"8x1", {0}},
                 {"16x1-linear", {0}},
                 {"8x2", {0, 0x40}},
                 {"1602A", {0, 0x40}},
                 {"20x2", {0, 0x40}},
                 {"24x2", {0, 0x40}},
                 {"40x2", {0, 0x40}},
                 {"10x4", {0, 0x40, 0x0a, 0x4a}},
                 {"16x4", {0, 0x40, 0x10, 0x50}},
                 {"20X4", {0, 0x40, 0x14, 0x54}},
                 {"12x4", {0, 0x40, 0x0c, 0x4c}},
                 {"40x4", {0, 0x40, 0, 0x40}}};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct cgram_geometry geometry = find(cases[i].panel).geometry;

        for (unsigned row = 0; row < geometry.rows; row++)
            assert_int_equal(cgram_geometry_address(geometry, 0, row), cases[i].starts[row]);
        assert_int_equal(cgram_geometry_controllers(geometry),
                         geometry.columns * geometry.rows > 80 ? 2 : 1);
    }
}

TEST(the_lh1610a_is_two_lines_of_eight)
{
    struct cgram_geometry geometry = find("lh1610a").geometry;

    assert_int_equal(cgram_geometry_address(geometry, 7, 0), 0x07);
    assert_int_equal(cgram_geometry_address(geometry, 8, 0), 0x40);
    assert_int_equal(cgram_geometry_function_set(geometry, CGRAM_CELL_5X11), 0x28);
    assert_int_equal(cgram_geometry_function_set(find("8x1").geometry, CGRAM_CELL_5X11), 0x24);
}

TEST(slots_have_their_addresses_and_codes)
{
    for (unsigned slot = 0; slot < 8; slot++) {
        assert_int_equal(cgram_slot_address(CGRAM_CELL_5X8, slot), 8 * slot);
        assert_int_equal(cgram_slot_code(CGRAM_CELL_5X8, slot), slot);
        assert_int_equal(cgram_code_slot(CGRAM_CELL_5X8, (uint8_t)(slot + 8)), slot);
    }
    for (unsigned slot = 0; slot < 4; slot++) {
        assert_int_equal(cgram_slot_address(CGRAM_CELL_5X11, slot), 16 * slot);
        assert_int_equal(cgram_slot_code(CGRAM_CELL_5X11, slot), 2 * slot);
        assert_int_equal(cgram_code_slot(CGRAM_CELL_5X11, (uint8_t)(2 * slot + 9)), slot);
    }
    assert_int_equal(cgram_code_slot(CGRAM_CELL_5X8, 0x10), -1);
}

TEST(execution_times_scale_with_the_oscillator)
{
    struct cgram_timing timing = find("adm1602p").timing;

    assert_int_equal(cgram_timing_execution(&timing, false, 0x03, 270), 1530000);
    assert_int_equal(cgram_timing_execution(&timing, false, 0x04, 270), 39000);
    assert_int_equal(cgram_timing_execution(&timing, true, 0x01, 270), 43000);
    assert_in_range(cgram_timing_execution(&timing, true, 0x01, 190), 61105, 61106);
}

TEST(every_profile_is_whole_and_its_picture_has_room_for_its_dots)
{
    struct cgram_panel panel;
    size_t count = 0;

    for (; cgram_panel_at(count, &panel); count++) {
        assert_true(panel.timing.enable_cycle && panel.timing.data && panel.optics.pitch_x);
        assert_int_not_equal(panel.colors.lit, panel.colors.glass);
        for (unsigned scale = 1; scale < 40; scale++) {
            struct cgram_metrics metrics = cgram_panel_metrics(&panel, CGRAM_CELL_5X8, scale);

            assert_in_range(metrics.dot_width, 1, metrics.pitch_x);
            assert_true(metrics.cell_pitch_x > 5 * metrics.pitch_x);
            assert_int_equal(metrics.width,
                             2 * metrics.margin + 4 * scale + metrics.dot_width +
                                 (panel.geometry.columns - 1u) * metrics.cell_pitch_x);
        }
    }
    assert_true(count >= 17);
}

TEST(sizes_that_no_controller_drives_are_refused)
{
    static const char *const names[] = {
        "16x3",  "41x2",    "0x2",         "16x",          "16x2x1",      "",
        "-16x2", "us2066-", "us2066-24x4", "so1602a-24x2", "hd44780-16x2"};
    struct cgram_panel panel;

    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        assert_false(cgram_panel_find(names[i], &panel, CGRAM_NOWHERE, NULL));
}

TEST(a_us2066_runs_four_lines_and_may_not_repeat_its_slots)
{
    static const struct {
        const char *name, *rom;
        uint8_t starts[4];
        bool repeats;
    } cases[] = {
        {"20x4", "a00", {0x00, 0x40, 0x14, 0x54}, true},
        {"ws0010-20x4", "ws0010-japanese", {0x00, 0x40, 0x14, 0x54}, true},
        {"US2066-16x4", "us2066-a", {0x00, 0x20, 0x40, 0x60}, false},
        {"us2066", "us2066-a", {0x00, 0x40}, false},
        {"so1602a-20x2", "us2066-a", {0x00, 0x20}, false},
        {"st7032-8x2", "any", {0x00, 0x40}, false},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        struct cgram_panel panel = find(cases[i].name);
        char rom[32];

        for (unsigned row = 0; row < panel.geometry.rows; row++)
            assert_int_equal(cgram_panel_address(&panel, 3, row), cases[i].starts[row] + 3);
        assert_int_equal(cgram_panel_repeats_slots(&panel), cases[i].repeats);
        cgram_panel_rom(&panel, rom);
        assert_string_equal(rom, cases[i].rom);
    }
}

TEST(the_menu_starts_with_16x2_and_has_every_panel_but_a_synonym)
{
    struct cgram_panel_entry entry;
    struct cgram_panel panel;

    assert_true(cgram_panel_entry_at(0, &entry));
    assert_string_equal(entry.name, "16x2");
    assert_string_equal(entry.group, "Common sizes");
    for (size_t i = 0; cgram_panel_at(i, &panel); i++) {
        unsigned found = 0;

        for (size_t at = 0; cgram_panel_entry_at(at, &entry); at++)
            found += strcmp(find(entry.name).name, panel.name) == 0;
        assert_int_equal(found, strcmp(panel.name, "16x1-split") != 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_start_where_the_datasheets_say),
        cmocka_unit_test(the_lh1610a_is_two_lines_of_eight),
        cmocka_unit_test(slots_have_their_addresses_and_codes),
        cmocka_unit_test(execution_times_scale_with_the_oscillator),
        cmocka_unit_test(every_profile_is_whole_and_its_picture_has_room_for_its_dots),
        cmocka_unit_test(a_us2066_runs_four_lines_and_may_not_repeat_its_slots),
        cmocka_unit_test(the_menu_starts_with_16x2_and_has_every_panel_but_a_synonym),
        cmocka_unit_test(sizes_that_no_controller_drives_are_refused),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
