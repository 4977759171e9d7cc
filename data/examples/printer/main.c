/* cgram draws the screens. This file moves between them, and edits the settings. */
#include "lcd.h"
#include "machine.h"
#include "printer.h"

#include <stddef.h>

/* The rows of the list that show no field. */
enum {
    ROW_BACK = 0,
    ROW_LANGUAGE = 10,
    ROW_RESET = 11,
    ROW_COUNT
};

static const struct setting {
    uint8_t field;
    int16_t usual, lowest, highest, step;
} settings[ROW_LANGUAGE] = {
    [1] = {printer_field_nozzle_target, 215, 0, 280, 5},
    [2] = {printer_field_bed_target, 60, 0, 110, 5},
    [3] = {printer_field_fan, 100, 0, 100, 10},
    [4] = {printer_field_speed, 100, 10, 300, 10},
    [5] = {printer_field_flow, 100, 50, 150, 1},
    [6] = {printer_field_offset, 0, -200, 200, 5},
    [7] = {printer_field_material, 0, 0, 2, 1},
    [8] = {printer_field_light, 1, 0, 1, 1},
    [9] = {printer_field_sound, 1, 0, 1, 1},
};

static struct printer_view view;
static int16_t values[ROW_LANGUAGE];
static uint8_t screen = printer_screen_status, row, language;

static void set_value(uint8_t of_row, int16_t value)
{
    if (value >= settings[of_row].lowest && value <= settings[of_row].highest) {
        values[of_row] = value;
        printer_view_set(&view, settings[of_row].field, value);
    }
}

static void reset_values(void)
{
    for (int each = ROW_BACK + 1; each < ROW_LANGUAGE; each++)
        set_value(each, settings[each].usual);
}

static void press_in_settings(enum button button)
{
    int move = (button == BUTTON_DOWN) - (button == BUTTON_UP);
    int change = (button == BUTTON_MORE) - (button == BUTTON_LESS);

    row = (row + ROW_COUNT + move) % ROW_COUNT;
    if (row == ROW_BACK && button == BUTTON_OK)
        screen = printer_screen_status;
    else if (row == ROW_RESET && button == BUTTON_OK)
        reset_values();
    else if (row == ROW_LANGUAGE)
        language = (language + printer_language_count + change) % printer_language_count;
    else if (row > ROW_BACK && row < ROW_LANGUAGE)
        set_value(row, values[row] + change * settings[row].step);
}

static void show(const struct machine *machine)
{
    printer_view_language(&view, language);
    printer_view_show(&view, machine->fault == NO_FAULT ? screen : printer_screen_alarm);
    printer_view_select(&view, row);
    printer_view_set(&view, printer_field_nozzle, machine->nozzle);
    printer_view_set(&view, printer_field_bed, machine->bed);
    printer_view_set(&view, printer_field_state, machine->state);
    printer_view_set(&view, printer_field_fault, machine->fault);
    printer_view_set(&view, printer_field_progress, machine->percent);
    printer_view_set(&view, printer_field_percent, machine->percent);
    printer_view_set(&view, printer_field_elapsed,
                     machine->minutes / 60 * 100 + machine->minutes % 60);
    printer_view_print(&view, printer_field_file, machine->file);
    /* Nothing here scrolls or is animated, so the view needs no clock. */
    printer_view_update(&view, 0);
}

int main(void)
{
    struct machine machine = {.fault = NO_FAULT, .file = ""};

    lcd_start();
    machine_start();
    printer_view_start(&view, lcd_write, NULL);
    reset_values();
    for (;;) {
        enum button button = machine_poll(&machine);

        if (machine.fault != NO_FAULT && button == BUTTON_OK)
            machine.fault = NO_FAULT;
        else if (machine.fault == NO_FAULT && screen == printer_screen_settings)
            press_in_settings(button);
        else if (button == BUTTON_OK)
            screen = printer_screen_settings;
        show(&machine);
    }
}
