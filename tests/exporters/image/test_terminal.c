#include "testing.h"

#include "exporters/image/terminal.h"

#include <string.h>

static const struct cgram_colors colors = {.glass = 0x010203, .unlit = 0x040506, .lit = 0xfffefd};

/* Every cell holds a letter F. */
static struct cgram_dots panel_of(unsigned columns, unsigned rows, enum cgram_cell cell)
{
    struct cgram_dots dots = {.columns = columns, .rows = rows, .cell = cell};
    for (unsigned row = 0; row < rows; row++)
        for (unsigned column = 0; column < columns; column++)
            dots.cells[row][column] = (struct cgram_bitmap){{31, 16, 16, 30, 16, 16, 16}};
    return dots;
}

static unsigned count(const char *text, const char *part)
{
    unsigned found = 0;
    for (; (text = strstr(text, part)); text++)
        found++;
    return found;
}

static unsigned widest_line(const char *text)
{
    unsigned widest = 0;
    for (unsigned width = 0; *text; text++) {
        width = *text == '\n' ? 0 : width + ((*text & 0xc0) != 0x80);
        widest = width > widest ? width : widest;
    }
    return widest;
}

TEST(plain_text_is_half_blocks_in_a_border)
{
    struct cgram_dots dots = panel_of(2, 1, CGRAM_CELL_5X8);
    struct cgram_buffer out = {0};
    cgram_terminal_draw(&dots, NULL, 15, &out);
    assert_string_equal(out.data, "┌─────────────┐\n"
                                  "│ ▄▄▄▄▄ ▄▄▄▄▄ │\n"
                                  "│ █     █     │\n"
                                  "│ █▀▀▀  █▀▀▀  │\n"
                                  "│ █     █     │\n"
                                  "│             │\n"
                                  "└─────────────┘\n");
    cgram_buffer_release(&out);
}

TEST(one_character_too_narrow_gives_braille)
{
    struct cgram_dots dots = panel_of(2, 1, CGRAM_CELL_5X8);
    struct cgram_buffer out = {0};
    cgram_terminal_draw(&dots, NULL, 14, &out);
    assert_string_equal(out.data, "┌───────┐\n"
                                  "│⢸⣉⡉⢸⣉⡉ │\n"
                                  "│⠸  ⠸   │\n"
                                  "└───────┘\n");
    cgram_buffer_release(&out);
}

TEST(the_last_row_of_a_tall_cell_shows)
{
    struct cgram_dots dots = {.columns = 1, .rows = 1, .cell = CGRAM_CELL_5X11};
    struct cgram_buffer out = {0};
    dots.cells[0][0].rows[10] = 31;
    cgram_terminal_draw(&dots, NULL, 0, &out);
    assert_contains(out.data, "▄▄▄▄▄");
    cgram_terminal_draw(&dots, NULL, 6, &out);
    assert_contains(out.data, "⠠⠤⠤");
    cgram_buffer_release(&out);
}

TEST(no_line_is_wider_than_the_terminal_and_no_cell_is_lost)
{
    for (unsigned columns = 1; columns <= CGRAM_MAX_COLUMNS; columns += 13) {
        for (unsigned width = 6; width < 250; width++) {
            struct cgram_dots dots = panel_of(columns, 4, CGRAM_CELL_5X8);
            struct cgram_buffer out = {0};
            cgram_terminal_draw(&dots, NULL, width, &out);
            assert_in_range(widest_line(out.data), 6, width);
            if (width < columns * 6 + 3)
                assert_int_equal(count(out.data, "⢸⣉⡉"), columns * 4);
            cgram_buffer_release(&out);
        }
    }
}

TEST(colour_is_24_bit_and_ends_with_each_line)
{
    struct cgram_dots dots = panel_of(16, 2, CGRAM_CELL_5X8);
    for (unsigned width = 80; width <= 100; width += 20) {
        struct cgram_buffer out = {0};
        cgram_terminal_draw(&dots, &colors, width, &out);
        assert_contains(out.data, "\033[38;2;255;254;253m");
        assert_int_equal(count(out.data, "\033[48;2;4;5;6m") > 0, width == 100);
        assert_int_equal(count(out.data, "\033[0m\n"), count(out.data, "\n"));
        assert_int_equal(count(out.data, "\n\033[48;2;1;2;3m") + 1, count(out.data, "\n"));
        cgram_buffer_release(&out);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_text_is_half_blocks_in_a_border),
        cmocka_unit_test(one_character_too_narrow_gives_braille),
        cmocka_unit_test(the_last_row_of_a_tall_cell_shows),
        cmocka_unit_test(no_line_is_wider_than_the_terminal_and_no_cell_is_lost),
        cmocka_unit_test(colour_is_24_bit_and_ends_with_each_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
