#include "setup.h"

#include "wires.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

static bool choose_panel(struct setup *setup, const struct spec *spec,
                         const struct cgram_panel *panel, struct cgram_report *report)
{
    const struct controller_type *planned = controller_type_of(panel->name);
    struct cgram_geometry geometry = panel->geometry;
    char name[64];

    setup->type = spec->controller ? spec->controller : planned;
    setup->panel = *panel;
    if (setup->type == planned)
        return true;
    if (planned != &hd44780_type && setup->type != &hd44780_type)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s names the controller %s, but panel %s has the %s; change one of "
                           "the two",
                           spec->bus, setup->type->name, panel->name, planned->name);
    bool plain = setup->type == &hd44780_type;
    (void)snprintf(name, sizeof name, "%s%s%ux%u", plain ? "" : setup->type->name, plain ? "" : "-",
                   geometry.columns, geometry.rows);
    if (!cgram_panel_find(name, &setup->panel, CGRAM_NOWHERE, report))
        return false;
    setup->panel.geometry = geometry;
    return true;
}

static bool has_word(const char *words, const char *word)
{
    for (size_t size = 0; *words; words += size + strspn(words + size, " ")) {
        size = strcspn(words, " ");
        if (size == strlen(word) && strncmp(words, word, size) == 0)
            return true;
    }
    return false;
}

static const struct rom_choice *find_rom(const struct controller_type *type, const char *name,
                                         bool nearest)
{
    for (size_t i = 0; i < MAX_ROM_CHOICES && type->roms[i].name; i++)
        if (strcasecmp(type->roms[i].name, name) == 0 ||
            (nearest && has_word(type->roms[i].nearest_to, name)))
            return &type->roms[i];
    return NULL;
}

static bool choose_rom(struct setup *setup, const struct spec *spec, const char *planned,
                       struct cgram_report *report)
{
    const struct controller_type *type = setup->type;
    const char *given = spec->values[KEY_ROM];

    setup->rom = find_rom(type, *given ? given : planned ? planned : type->rom, !*given);
    if (*given && !type->roms[0].name)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: the %s has only one ROM, so rom= has nothing to choose; name "
                           "the ROM in the file, or with --rom",
                           spec->bus, type->name);
    if (*given && !setup->rom)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: rom=%s is not a ROM of the %s, such as %s; see `cgram list roms`",
                           spec->bus, given, type->name, type->rom);
    if (!setup->rom)
        setup->rom = find_rom(type, type->rom, false);

    /* No warning for "any", which uses only what ROMs share, or for a user's own ROM file. */
    if (!planned || strcmp(planned, "any") == 0 || strpbrk(planned, "/."))
        return true;
    if (setup->rom && strcmp(setup->rom->name, planned) != 0)
        cgram_warning(report, CGRAM_NOWHERE,
                      "the text is planned for ROM %s, but the %s shows it with %s, so some "
                      "characters may differ; add --rom %s, or that line to the file",
                      planned, type->name, setup->rom->name, setup->rom->name);
    return true;
}

static bool choose_contrast(struct setup *setup, const struct spec *spec,
                            struct cgram_report *report)
{
    const struct controller_type *type = setup->type;
    const char *volts = spec->values[KEY_VOLTS];

    if (type->max_contrast == 0 && (*volts || spec->values[KEY_CONTRAST][0]))
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: software cannot set the contrast of the %s, so it takes no "
                           "contrast= or volts=",
                           spec->bus, type->name);
    if (*volts && strcmp(volts, "3.3") != 0 && strcmp(volts, "5") != 0)
        return cgram_error(report, CGRAM_NOWHERE, "--%s: volts= takes 3.3 or 5", spec->bus);
    setup->supply = *volts == '5' ? SUPPLY_5V : SUPPLY_3V3;
    setup->contrast = type->supplies[setup->supply].contrast;
    return spec_number(spec, KEY_CONTRAST, 0, type->max_contrast, &setup->contrast, report);
}

bool setup_read(struct setup *setup, const struct spec *spec, const struct cgram_panel *panel,
                const char *planned_rom, struct cgram_report *report)
{
    return choose_panel(setup, spec, panel, report) && choose_contrast(setup, spec, report) &&
           choose_rom(setup, spec, planned_rom, report);
}

bool setup_check_cell(const struct setup *setup, enum cgram_cell cell, struct cgram_report *report)
{
    return cell == CGRAM_CELL_5X8 || setup->type->tall_cells ||
           cgram_error(report, CGRAM_NOWHERE, "the %s has only 5x8 cells", setup->type->name);
}

static uint8_t step_byte(const struct setup *setup, const struct start_step *step,
                         enum interface interface, enum cgram_cell cell)
{
    const struct controller_type *type = setup->type;
    const uint8_t widths[] = {
        [INTERFACE_8_BIT] = CGRAM_FUNCTION_8_BIT, [INTERFACE_I2C] = type->i2c_width};
    const struct {
        enum step_value value;
        unsigned bits;
    } values[] = {
        {WITH_WIDTH, widths[interface]},
        {WITH_LINES, cgram_geometry_function_set(setup->panel.geometry, cell) ^ CGRAM_FUNCTION_SET},
        {WITH_FOUR_LINES, controller_type_four_lines(type, setup->panel.geometry)},
        {WITH_ROM, setup->rom ? setup->rom->bits : 0},
        {WITH_SUPPLY, type->supplies[setup->supply].bits},
        {WITH_CONTRAST, setup->contrast},
        {WITH_CONTRAST_LOW, setup->contrast & 0xf},
        {WITH_CONTRAST_HIGH, setup->contrast >> 4},
    };
    unsigned byte = step->byte;

    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        if (step->with & values[i].value)
            byte |= values[i].bits;
    return (uint8_t)byte;
}

static bool is_needed(const struct start_step *step, enum interface interface, enum start how)
{
    if (step->kind == STEP_PULSE_4_BIT)
        return interface == INTERFACE_4_BIT;
    return step->from <= how && (step->kind != STEP_PULSE || interface != INTERFACE_I2C);
}

size_t setup_writes(const struct setup *setup, enum interface interface, enum cgram_cell cell,
                    enum start how, struct start_write writes[MAX_START_WRITES])
{
    enum {
        INCREMENT = CGRAM_ENTRY_MODE | CGRAM_ENTRY_INCREMENT,
        DISPLAY_ON = CGRAM_DISPLAY_CONTROL | CGRAM_DISPLAY_ON,
    };
    static const uint8_t endings[][5] = {
        [START_GLYPHS] = {INCREMENT, CGRAM_SET_DDRAM_ADDRESS},
        [START_UNSEEN] = {CGRAM_HOME, INCREMENT},
        [START_CLEARED] = {CGRAM_DISPLAY_CONTROL, CGRAM_CLEAR, INCREMENT, DISPLAY_ON},
    };
    const struct start_step *const lists[] = {setup->type->wake, setup->type->setup};
    size_t count = 0;

    for (size_t i = 0; i < 2; i++)
        for (const struct start_step *step = lists[i]; step->kind != STEP_END; step++)
            if (is_needed(step, interface, how))
                writes[count++] = (struct start_write){
                    .is_pulse = step->kind == STEP_PULSE || step->kind == STEP_PULSE_4_BIT,
                    .is_data = step->kind == STEP_DATA,
                    .byte = step_byte(setup, step, interface, cell),
                    .wait_ns = step->wait_us * UINT64_C(1000),
                };
    for (const uint8_t *next = endings[how]; *next; next++)
        writes[count++] = (struct start_write){.byte = *next};
    for (struct start_write *write = writes; write < writes + count; write++)
        write->wait_ns =
            later(write->wait_ns, cgram_timing_execution(&setup->panel.timing, write->is_data,
                                                         write->byte, CGRAM_SLOWEST_KHZ));
    return count;
}
