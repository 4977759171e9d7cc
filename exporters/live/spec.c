#include "spec.h"

#include "wiring.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define NEEDED_SIGNALS (BIT(SIGNAL_RS) | BIT(SIGNAL_E) | HIGH_DATA)

static const char *const key_names[KEY_COUNT] = {
    [KEY_BACKLIGHT_LOW] = "backlight-low",
    [KEY_CHIP] = "chip",
    [KEY_DEV] = "dev",
    [KEY_ADDR] = "addr",
    [KEY_BOARD] = "board",
    [KEY_EXPANDER] = "expander",
    [KEY_HZ] = "hz",
    [KEY_BAUD] = "baud",
    [KEY_BURST] = "burst",
    [KEY_INPUT] = "input",
    [KEY_SCROLL] = "scroll",
    [KEY_CONTROLLER] = "controller",
    [KEY_ROM] = "rom",
    [KEY_CONTRAST] = "contrast",
    [KEY_VOLTS] = "volts",
    [KEY_RGB] = "rgb",
    [KEY_COLOR] = "color",
};

static const char *key_name(unsigned key)
{
    return key < SIGNAL_COUNT ? signal_name(key) : key_names[key];
}

static char *trim(char *text)
{
    text += strspn(text, " \t");
    for (size_t size = strlen(text); size > 0 && strchr(" \t", text[size - 1]); size--)
        text[size - 1] = '\0';
    return text;
}

static bool refuse_key(const struct spec *spec, unsigned keys, const char *name,
                       struct cgram_report *report)
{
    char known[512] = "";
    size_t used = 0;

    for (unsigned key = 0; key < KEY_COUNT; key++)
        if (keys & BIT(key))
            used += (size_t)snprintf(known + used, sizeof known - used, " %s", key_name(key));
    return cgram_error(report, CGRAM_NOWHERE, "--%s has no key \"%s\"; its keys are%s", spec->bus,
                       name, known);
}

static bool store(struct spec *spec, unsigned key, const char *value, struct cgram_report *report)
{
    const char *name = key == KEY_BOARD ? "a wiring" : key_name(key);

    if (spec->values[key][0])
        return cgram_error(report, CGRAM_NOWHERE, "--%s: %s is given twice", spec->bus, name);
    if (!*value || strlen(value) >= SPEC_VALUE_BYTES)
        return cgram_error(report, CGRAM_NOWHERE, "--%s: %s needs a value of 1 to %d bytes",
                           spec->bus, name, SPEC_VALUE_BYTES - 1);
    memcpy(spec->values[key], value, strlen(value) + 1);
    return true;
}

/* Windows names its serial ports COM1, COM2 and so on. */
static bool is_device(const char *word)
{
    return *word == '/' || (strncasecmp(word, "com", 3) == 0 && word[3] != '\0' &&
                            word[3 + strspn(word + 3, "0123456789")] == '\0');
}

static bool read_item(struct spec *spec, unsigned keys, char *item, struct cgram_report *report)
{
    char *equals = strchr(item, '=');

    if (!equals && is_device(item))
        return store(spec, keys & BIT(KEY_DEV) ? KEY_DEV : KEY_CHIP, item, report);
    if (!equals)
        return store(spec, KEY_BOARD, item, report);
    *equals = '\0';
    const char *name = trim(item);
    for (unsigned key = 0; key < KEY_COUNT; key++)
        if (keys & BIT(key) && strcasecmp(name, key_name(key)) == 0)
            return store(spec, key, trim(equals + 1), report);
    return refuse_key(spec, keys, name, report);
}

static bool read_items(struct spec *spec, unsigned keys, const char *text,
                       struct cgram_report *report)
{
    char copy[SPEC_MAX_BYTES + 1];
    char *rest = NULL;

    if (strlen(text) > SPEC_MAX_BYTES)
        return cgram_error(report, CGRAM_NOWHERE, "--%s takes at most %d bytes", spec->bus,
                           SPEC_MAX_BYTES);
    for (const char *at = text; *at; at++)
        if (iscntrl((unsigned char)*at) && *at != '\t')
            return cgram_error(report, CGRAM_NOWHERE, "--%s takes one line of text", spec->bus);
    memcpy(copy, text, strlen(text) + 1);
    for (char *item = strtok_r(copy, ",", &rest); item; item = strtok_r(NULL, ",", &rest)) {
        item = trim(item);
        if (*item && !read_item(spec, keys, item, report))
            return false;
    }
    return true;
}

static unsigned given_keys(const struct spec *spec)
{
    unsigned given = 0;

    for (unsigned key = 0; key < KEY_COUNT; key++)
        if (spec->values[key][0])
            given |= BIT(key);
    return given;
}

static bool find_wiring(const char *bus, const char *name, struct cgram_wiring *wiring)
{
    for (size_t i = 0; cgram_wiring_at(i, wiring); i++)
        if (cgram_wiring_fits(wiring, bus) && strcasecmp(wiring->name, name) == 0)
            return true;
    return false;
}

/* Fills in the keys that the user did not give. If the user gave all the pins that a display needs,
 * no pin comes from the wiring. */
static bool add_wiring(struct spec *spec, unsigned keys, const char *name,
                       struct cgram_report *report)
{
    struct cgram_wiring wiring;
    struct spec preset = {.bus = spec->bus};
    unsigned kept = given_keys(spec);

    if (!find_wiring(spec->bus, name, &wiring))
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: \"%s\" is neither KEY=VALUE nor a wiring for this bus; see "
                           "`cgram list wirings`",
                           spec->bus, name);
    if (!read_items(&preset, keys, wiring.spec, report))
        return false;
    if ((kept & NEEDED_SIGNALS) == NEEDED_SIGNALS)
        kept |= KEYS_OF_PINS;
    if (kept & (BIT(SIGNAL_BACKLIGHT) | BIT(KEY_BACKLIGHT_LOW)))
        kept |= BIT(SIGNAL_BACKLIGHT) | BIT(KEY_BACKLIGHT_LOW);
    for (unsigned key = 0; key < KEY_COUNT; key++)
        if (!(kept & BIT(key)))
            memcpy(spec->values[key], preset.values[key], SPEC_VALUE_BYTES);
    return true;
}

static bool find_controller(struct spec *spec, struct cgram_report *report)
{
    const char *name = spec->values[KEY_CONTROLLER];
    char known[256] = "";
    size_t used = 0;

    if (!*name)
        return true;
    for (size_t i = 0; (spec->controller = controller_type_at(i)) != NULL; i++) {
        if (strcasecmp(spec->controller->name, name) == 0)
            return true;
        used += (size_t)snprintf(known + used, sizeof known - used, " %s", spec->controller->name);
    }
    return cgram_error(report, CGRAM_NOWHERE, "--%s: controller=%s is not one of%s", spec->bus,
                       name, known);
}

bool is_builtin_i2c_address(unsigned address)
{
    return address >= 0x3c && address <= 0x3e;
}

/* The wiring for a controller with I2C built in, if controller= or the panel names one. The panel
 * does not count if addr= is an address that only a backpack can have. */
static const char *builtin_i2c_wiring(const struct spec *spec, const struct cgram_panel *panel)
{
    const struct controller_type *type = spec->controller;
    unsigned address = 0;

    if (given_keys(spec) & KEYS_OF_PINS)
        return NULL;
    if (!type && panel &&
        (!spec_parse_number(spec->values[KEY_ADDR], &address) || is_builtin_i2c_address(address)))
        type = controller_type_of(panel->name);
    return type && type->has_i2c ? type->name : NULL;
}

bool spec_has_builtin_i2c(const struct spec *spec)
{
    return spec->values[KEY_ADDR][0] && !spec->values[KEY_EXPANDER][0];
}

bool spec_parse(struct spec *spec, const char *bus, unsigned keys, const char *wiring,
                const char *text, const struct cgram_panel *panel, struct cgram_report *report)
{
    *spec = (struct spec){.bus = bus};
    if (!read_items(spec, keys, text, report) || !find_controller(spec, report))
        return false;

    const char *builtin = keys & BIT(KEY_ADDR) ? builtin_i2c_wiring(spec, panel) : NULL;
    if (spec->values[KEY_BOARD][0]) {
        wiring = spec->values[KEY_BOARD];
    } else if (spec->values[KEY_EXPANDER][0]) {
        wiring = spec->values[KEY_EXPANDER];
    } else if (builtin) {
        wiring = builtin;
    } else if (spec->values[KEY_ADDR][0]) {
        wiring = COMMON_BACKPACK;
        spec->assumed_wiring = !(given_keys(spec) & KEYS_OF_PINS);
    }
    if (wiring && (!add_wiring(spec, keys, wiring, report) || !find_controller(spec, report)))
        return false;

    spec->backlight_low = spec->values[KEY_BACKLIGHT_LOW][0] != '\0';
    if (spec->backlight_low &&
        !store(spec, SIGNAL_BACKLIGHT, spec->values[KEY_BACKLIGHT_LOW], report))
        return false;
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (spec->values[signal][0] && strcasecmp(spec->values[signal], "none") != 0)
            spec->wired |= BIT(signal);
    return true;
}

bool spec_parse_number(const char *text, unsigned *number)
{
    bool hex = strncasecmp(text, "0x", 2) == 0;
    const char *digits = hex ? text + 2 : text;
    size_t count = strspn(digits, hex ? "0123456789abcdefABCDEF" : "0123456789");

    if (count == 0 || count > 8 || digits[count] != '\0')
        return false;
    *number = (unsigned)strtoul(digits, NULL, hex ? 16 : 10);
    return true;
}

bool spec_number(const struct spec *spec, unsigned key, unsigned lowest, unsigned highest,
                 unsigned *number, struct cgram_report *report)
{
    const char *text = spec->values[key];

    if (!*text || (spec_parse_number(text, number) && *number >= lowest && *number <= highest))
        return true;
    if (key == KEY_ADDR)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: addr=%s is not a 7-bit address from 0x%02x to 0x%02x", spec->bus,
                           text, lowest, highest);
    return cgram_error(report, CGRAM_NOWHERE, "--%s: %s=%s is not a number from %u to %u",
                       spec->bus, key_name(key), text, lowest, highest);
}

bool spec_check_signals(const struct spec *spec, struct cgram_report *report)
{
    unsigned needed = NEEDED_SIGNALS | (spec->wired & LOW_DATA ? LOW_DATA : 0);

    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (needed & ~spec->wired & BIT(signal))
            return cgram_error(report, CGRAM_NOWHERE,
                               "--%s: %s= is missing; a display needs rs, e and d4 to d7, and "
                               "all or none of d0 to d3",
                               spec->bus, key_name(signal));
    return true;
}

bool spec_check_distinct(const struct spec *spec, const unsigned pins[SIGNAL_COUNT],
                         const char *noun, struct cgram_report *report)
{
    for (unsigned one = 0; one < SIGNAL_COUNT; one++)
        for (unsigned other = one + 1; other < SIGNAL_COUNT; other++)
            if (spec->wired & BIT(one) && spec->wired & BIT(other) && pins[one] == pins[other])
                return cgram_error(report, CGRAM_NOWHERE,
                                   "--%s: %s %u is given twice, for %s and for %s; each needs "
                                   "its own, or KEY=none if it is not wired",
                                   spec->bus, noun, pins[one], key_name(one), key_name(other));
    return true;
}

bool spec_pins(const struct spec *spec, unsigned count, unsigned pins[SIGNAL_COUNT],
               struct cgram_report *report)
{
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++) {
        pins[signal] = 0;
        if (spec->wired & BIT(signal) &&
            !spec_number(spec, signal, 0, count - 1, &pins[signal], report))
            return false;
    }
    return spec_check_signals(spec, report) && spec_check_distinct(spec, pins, "pin", report);
}

unsigned spec_idle_levels(const struct spec *spec)
{
    return spec->backlight_low ? 0 : spec->wired & BIT(SIGNAL_BACKLIGHT);
}
