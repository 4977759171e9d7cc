/* Shows each screen for two seconds, in English and then in Polish. */
#include "lcd.h"
#include "thermostat.h"

#include <util/delay.h>

enum {
    SCREEN_MS = 2000,
    TICK_MS = 50,
    START_MINUTE = 18 * 60 + 45,
};

/* A field with a colon takes 18:45 as 1845. */
static int32_t time_of_day(uint32_t ms)
{
    uint16_t minute = (uint16_t)((START_MINUTE + ms / 60000) % (24 * 60));

    return minute / 60 * 100 + minute % 60;
}

int main(void)
{
    static struct thermostat_view view;

    lcd_start();
    thermostat_view_start(&view, lcd_write, 0);
    /* A real thermostat asks its radio, its sensors and its buttons for these. */
    thermostat_view_print(&view, thermostat_field_network, "Chałupa pod Świerkiem");
    thermostat_view_set(&view, thermostat_field_charge, 2);
    thermostat_view_set(&view, thermostat_field_room, 198);
    thermostat_view_set(&view, thermostat_field_target, 21);
    thermostat_view_set(&view, thermostat_field_valve, 80);
    for (uint32_t ms = 0;; ms += TICK_MS) {
        unsigned turn = (unsigned)(ms / SCREEN_MS);

        thermostat_view_show(&view, turn % thermostat_screen_count);
        thermostat_view_language(&view, turn / thermostat_screen_count % 2);
        thermostat_view_set(&view, thermostat_field_clock, time_of_day(ms));
        thermostat_view_update(&view, ms);
        _delay_ms(TICK_MS);
    }
}
