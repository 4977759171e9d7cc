#include "controller_type.h"

#include "base/span.h"
#include "ddram.h"

#include <stdio.h>

static const struct controller_type *const types[] = {
    &hd44780_type, &aip31068_type, &st7032_type, &us2066_type, &so1602a_type, &ws0010_type,
};

const struct controller_type *controller_type_at(size_t index)
{
    return index < sizeof types / sizeof(const struct controller_type *) ? types[index] : NULL;
}

const struct controller_type *controller_type_of(const char *panel_name)
{
    struct span name = span_of(panel_name), before, size;
    const struct controller_type *type;

    if (span_split(name, '-', &before, &size))
        name = before;
    for (size_t i = 0; (type = controller_type_at(i)) != NULL; i++)
        if (span_is(name, type->name))
            return type;
    return &hd44780_type;
}

bool controller_type_four_lines(const struct controller_type *type, struct cgram_geometry geometry)
{
    return type->four_lines_from != 0 && geometry.rows >= type->four_lines_from;
}

uint8_t cgram_panel_address(const struct cgram_panel *panel, unsigned column, unsigned row)
{
    if (controller_type_four_lines(controller_type_of(panel->name), panel->geometry))
        return ddram_four_line_address(column, row);
    return cgram_geometry_address(panel->geometry, column, row);
}

bool cgram_panel_repeats_slots(const struct cgram_panel *panel)
{
    return controller_type_of(panel->name)->repeats_slots;
}

void cgram_panel_rom(const struct cgram_panel *panel, char name[32])
{
    (void)snprintf(name, 32, "%s", controller_type_of(panel->name)->rom);
}
