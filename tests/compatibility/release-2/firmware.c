/* Firmware written against the headers of the second release. Its display is libcgram's model. */
#include "menu.h"
#include "split.h"

#include <cgram/cgram.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(condition) require(condition, __LINE__)

static void require(bool holds, int line)
{
    if (!holds) {
        fprintf(stderr, "line %d does not hold\n", line);
        exit(EXIT_FAILURE);
    }
}

static void write_byte(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    cgram_model_write(context, controller, rs, byte);
}

/* The release may choose any slot, so "B" stands for the bell in one, and "R" for the letter ř. */
static bool shows(const struct cgram_model *model, unsigned row, const char *text)
{
    const struct cgram_controller *controller = cgram_model_controller(model, 0);
    char seen[menu_panel_columns + 1] = "";

    for (unsigned column = 0; column < menu_panel_columns; column++) {
        uint8_t code = controller->ddram[0x40 * row + column];
        const uint8_t *rows = &controller->cgram[(size_t)code % 8 * 8];

        seen[column] = (char)code;
        if (code < 16 && memcmp(rows, menu_bell, sizeof menu_bell) == 0)
            seen[column] = 'B';
        if (code < 16 && memcmp(rows, menu_r_caron, sizeof menu_r_caron) == 0)
            seen[column] = 'R';
    }
    if (strcmp(seen, text) != 0)
        fprintf(stderr, "the row is \"%s\"\n", seen);
    return strcmp(seen, text) == 0;
}

static void use_fields(struct menu_view *view, struct cgram_model *lcd)
{
    menu_view_show(view, menu_screen_home);
    menu_view_print(view, menu_field_title, "Dvoř 21°");
    menu_view_set(view, menu_field_clock, 2359);
    menu_view_set(view, menu_field_temp, 15);
    menu_view_set(view, menu_field_mode, 2);
    menu_view_update(view, 0);
    REQUIRE(shows(lcd, 0, "DvoR 21\337   23:59") && shows(lcd, 1, "Mode B      1.5 "));

    menu_view_print(view, menu_field_title, "0123456789abc");
    menu_view_update(view, 600);
    REQUIRE(shows(lcd, 0, "23456789ab 23:59"));
}

static void use_list_and_languages(struct menu_view *view, struct cgram_model *lcd)
{
    menu_view_show(view, menu_screen_settings);
    REQUIRE(menu_view_rows(view) == 3);
    menu_view_select(view, 2);
    menu_view_language(view, menu_language_de);
    menu_view_update(view, 600);
    REQUIRE(shows(lcd, 0, " Art      B     ") && shows(lcd, 1, "BAnhalten       "));

    menu_view_language(view, menu_language_ru_RU);
    menu_view_set(view, menu_field_mode, 0);
    menu_view_forget(view);
    REQUIRE(menu_view_update_some(view, 600, 4) == 1);
    REQUIRE(menu_view_update_some(view, 600, 1000) == 0);
    REQUIRE(shows(lcd, 0, " TEMA     HET   "));
    REQUIRE(menu_language_source == 0 && menu_language_count == 3);
}

static void use_console(struct cgram_model *lcd)
{
    static struct menu_console console;

    menu_console_start(&console, write_byte, lcd);
    menu_console_put(&console, 'x');
    menu_console_clear(&console);
    menu_console_move(&console, 2, 0);
    for (const char *text = "ř\nTür"; *text; text++)
        menu_console_put(&console, (uint8_t)*text);
    menu_console_forget(&console);
    menu_console_update(&console);
    REQUIRE(shows(lcd, 0, "  R             ") && shows(lcd, 1, "T\365r             "));
}

static void use_split_header(struct cgram_model *lcd)
{
    static struct split_view view;

    REQUIRE(split_language_de == 0 && split_language_source == 1 && split_screen_count == 1);
    split_view_start(&view, write_byte, lcd);
    split_view_show(&view, split_screen_gauges);
    split_view_update(&view, 0);
    REQUIRE(shows(lcd, 1, "Offen   Anhalten"));
}

static struct cgram_model *players_lcd;

static void write_instruction(uint8_t byte)
{
    write_byte(players_lcd, 0, 0, byte);
}

static void write_data(uint8_t byte)
{
    write_byte(players_lcd, 0, 1, byte);
}

/* The player shows the new kinds of field at their own values. */
static void use_player(struct cgram_model *lcd)
{
    struct menu_player player;

    players_lcd = lcd;
    menu_player_start(&player, write_instruction, write_data);
    menu_player_show(&player, menu_screen_home);
    menu_player_set(&player, menu_field_temp, 215);
    REQUIRE(shows(lcd, 1, "Mode Heat   21.5"));
}

int main(void)
{
    static struct menu_view view;
    struct cgram_panel panel;

    REQUIRE(cgram_panel_find("16x2", &panel, CGRAM_NOWHERE, NULL));
    struct cgram_model *lcd = cgram_model_new(&panel, CGRAM_NOMINAL_KHZ);
    write_byte(lcd, 0, 0, 0x38);
    write_byte(lcd, 0, 0, 0x0c);

    menu_view_start(&view, write_byte, lcd);
    use_fields(&view, lcd);
    use_list_and_languages(&view, lcd);
    use_console(lcd);
    use_split_header(lcd);
    use_player(lcd);
    cgram_model_free(lcd);
    return EXIT_SUCCESS;
}
