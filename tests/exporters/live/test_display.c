/* The display's interface as the editor uses it, on the simulator. */
#include "exporters/live/display.h"
#include "exporters/live/pattern.h"
#include "exporters/live/wiring.h"
#include "testing.h"

#include <string.h>

static struct cgram_panel panel_named(const char *name)
{
    struct cgram_panel panel;

    assert_true(cgram_panel_find(name, &panel, CGRAM_NOWHERE, NULL));
    return panel;
}

static void assert_shows(struct cgram_display *display, const struct cgram_frame *frame)
{
    struct cgram_rom *rom = cgram_rom_new("a00", CGRAM_NOWHERE, NULL);
    struct cgram_dots wanted, shown;

    cgram_frame_dots(frame, rom, false, &wanted);
    assert_true(cgram_display_dots(display, rom, &shown));
    assert_memory_equal(shown.cells, wanted.cells, sizeof shown.cells);
    cgram_rom_free(rom);
}

static void make_random(struct cgram_frame *frame, uint64_t *seed)
{
    for (unsigned bank = 0; bank < cgram_geometry_controllers(frame->geometry); bank++) {
        for (unsigned slot = 0; slot < cgram_cell_slots(frame->cell); slot++) {
            frame->banks[bank].loaded[slot] = true;
            frame->banks[bank].slots[slot].rows[random_below(seed, 8)] =
                (uint8_t)random_below(seed, 32);
        }
    }
    for (unsigned i = 0; i < 20; i++) {
        unsigned row = random_below(seed, frame->geometry.rows);
        unsigned column = random_below(seed, frame->geometry.columns);

        frame->codes[row][column] = (uint8_t)random_below(seed, i % 2 ? 256 : 16);
        frame->cursor = (struct cgram_cursor){(uint8_t)column, (uint8_t)row, *seed & 1, false};
    }
}

TEST(random_frames_reach_every_panel_between_refreshes_reads_and_held_wires)
{
    struct cgram_panel panel;
    uint64_t seed = 44780;

    for (size_t i = 0; cgram_panel_at(i, &panel); i++) {
        struct cgram_display *display =
            cgram_display_open(&(struct cgram_connection){0}, &panel, NULL);
        struct cgram_frame frame;

        cgram_frame_init(&frame, panel.geometry, CGRAM_CELL_5X8);
        for (unsigned step = 0; step < 30; step++) {
            if (step == 15 && cgram_geometry_lines(panel.geometry) == 1)
                cgram_frame_init(&frame, panel.geometry, CGRAM_CELL_5X11);
            make_random(&frame, &seed);
            if (step % 7 == 1)
                assert_true(cgram_display_hold(display, step % 2 ? "e" : "rw", NULL));
            assert_true(cgram_display_show(display, &frame, step % 2, NULL));
            if (step % 3 == 0)
                assert_true(cgram_display_refresh(display, NULL));
            if (step % 5 == 0)
                assert_true(cgram_display_verify(display, NULL));
            assert_shows(display, &frame);
        }
        assert_true(cgram_display_close(display, NULL));
    }
}

TEST(a_cancelled_frame_fails_and_the_next_one_is_whole)
{
    struct cgram_panel panel = panel_named("16x2");
    atomic_bool cancel = true;
    struct cgram_display *display =
        cgram_display_open(&(struct cgram_connection){.cancel = &cancel}, &panel, NULL);
    struct cgram_frame frame;

    cgram_pattern_frame(0, panel.geometry, CGRAM_CELL_5X8, &frame);
    assert_false(cgram_display_show(display, &frame, 0, NULL));
    cancel = false;
    assert_true(cgram_display_show(display, &frame, 0, NULL));
    assert_shows(display, &frame);
    cgram_display_close(display, NULL);
}

TEST(a_frame_is_whole_after_a_held_e_has_sent_a_stray_nibble)
{
    struct cgram_panel panel = panel_named("16x2");
    struct cgram_display *display = cgram_display_open(&(struct cgram_connection){0}, &panel, NULL);
    struct cgram_frame frame;

    cgram_pattern_frame(0, panel.geometry, CGRAM_CELL_5X8, &frame);
    assert_true(cgram_display_show(display, &frame, 0, NULL));
    assert_true(cgram_display_hold(display, "e", NULL));
    assert_true(cgram_display_hold(display, "rs", NULL));
    cgram_pattern_frame(1, panel.geometry, CGRAM_CELL_5X8, &frame);
    assert_true(cgram_display_show(display, &frame, 0, NULL));
    assert_shows(display, &frame);
    cgram_display_close(display, NULL);
}

static struct cgram_module module_on_i2c(const char *panel_name, const char *spec)
{
    struct cgram_panel panel = panel_named(panel_name);
    struct cgram_module module;

    assert_true(cgram_connection_module(&(struct cgram_connection){.bus = "i2c", .spec = spec},
                                        &panel, &module, NULL));
    return module;
}

TEST(another_controller_keeps_the_panels_layout)
{
    assert_true(module_on_i2c("16x1", "st7032").panel.geometry.split);
    assert_false(module_on_i2c("16x1-linear", "st7032").panel.geometry.split);
}

TEST(a_backpacks_address_overrules_a_panel_with_i2c_built_in)
{
    assert_false(module_on_i2c("st7032", "").has_pins);
    assert_false(module_on_i2c("st7032", "addr=0x3e").has_pins);
    assert_true(module_on_i2c("st7032", "addr=0x3f").has_pins);
    assert_true(module_on_i2c("st7032", "addr=0x27").has_pins);
}

TEST(a_frame_for_another_panel_is_refused)
{
    struct cgram_panel panel = panel_named("16x2");
    struct cgram_display *display = cgram_display_open(&(struct cgram_connection){0}, &panel, NULL);
    struct cgram_frame frame;
    struct messages messages;

    cgram_frame_init(&frame, panel_named("20x4").geometry, CGRAM_CELL_5X8);
    assert_false(cgram_display_show(display, &frame, 0, messages_start(&messages)));
    assert_contains(messages.text, "another panel");
    assert_false(cgram_display_hold(display, "vdd", NULL));
    cgram_display_close(display, NULL);
}

TEST(every_example_and_wiring_is_a_good_spec)
{
    struct cgram_bus_info bus;
    struct cgram_wiring wiring;
    size_t i = 0;

    for (i = 0; cgram_bus_at(i, &bus); i++)
        assert_true(cgram_connection_check(
            &(struct cgram_connection){.bus = bus.name, .spec = bus.example}, NULL));
    for (i = 0; cgram_wiring_at(i, &wiring); i++) {
        assert_true(cgram_connection_check(
            &(struct cgram_connection){.bus = wiring.bus, .spec = wiring.name}, NULL));
        assert_true(cgram_connection_check(
            &(struct cgram_connection){.bus = wiring.bus, .spec = wiring.spec}, NULL));
    }
    assert_true(i > 0);
}

TEST(a_bad_connection_opens_nothing)
{
    struct cgram_panel panel = panel_named("16x2");
    const struct cgram_connection bad[] = {{.bus = "spi"}, {.slow = 0.5}, {.spec = "d4=vdd"}};

    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        struct messages messages;

        assert_null(cgram_display_open(&bad[i], &panel, messages_start(&messages)));
        assert_int_equal(messages.report.errors, 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_frames_reach_every_panel_between_refreshes_reads_and_held_wires),
        cmocka_unit_test(a_cancelled_frame_fails_and_the_next_one_is_whole),
        cmocka_unit_test(a_frame_is_whole_after_a_held_e_has_sent_a_stray_nibble),
        cmocka_unit_test(another_controller_keeps_the_panels_layout),
        cmocka_unit_test(a_backpacks_address_overrules_a_panel_with_i2c_built_in),
        cmocka_unit_test(a_frame_for_another_panel_is_refused),
        cmocka_unit_test(every_example_and_wiring_is_a_good_spec),
        cmocka_unit_test(a_bad_connection_opens_nothing),
    };

    return cmocka_run_group_tests(tests, NULL, NULL);
}
