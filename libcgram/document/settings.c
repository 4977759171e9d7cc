#include "settings.h"
#include "base/path.h"
#include "base/scanner.h"
#include "glyph_item.h"
#include "item_list.h"
#include "language/alphabet.h"
#include "language_item.h"
#include "row.h"

#include <stdlib.h>
#include <string.h>

const char *setting_keyword(enum setting setting)
{
    static const char *const keywords[SETTINGS] = {"cgram", "panel",  "rom",
                                                   "cell",  "colors", "alphabet"};

    return keywords[setting];
}

const char *setting_given(const struct cgram_settings *settings, enum setting setting)
{
    if (!settings)
        return NULL;
    return (const char *[SETTINGS]){NULL, settings->panel, settings->rom, settings->cell,
                                    settings->colors}[setting];
}

static bool use_panel(struct cgram_document *document, const char *value, struct cgram_place place,
                      struct cgram_report *report)
{
    struct cgram_colors chosen = document->panel.colors;

    if (!cgram_panel_find(value, &document->panel, place, report))
        return false;
    if (document->settings[SETTING_COLORS] && chosen.name[0])
        document->panel.colors = chosen;
    return true;
}

static bool use_rom(struct cgram_document *document, const char *value, struct cgram_place place,
                    struct cgram_report *report)
{
    struct cgram_rom *rom = cgram_rom_new(value, place, report);

    if (!rom)
        return false;
    cgram_rom_free(document->rom);
    document->rom = rom;
    return true;
}

static bool use_cell(struct cgram_document *document, const char *value, struct cgram_place place,
                     struct cgram_report *report)
{
    size_t cut = 0, first = 0;

    if (!cgram_cell_parse(value, &document->cell))
        return cgram_error(report, place, "there is no cell \"%.60s\": give 5x8 or 5x11", value);
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_GLYPH); i++)
        if (glyph_change_cell(cgram_document_glyph(document, i), document->cell) && cut++ == 0)
            first = i;
    if (cut > 0)
        cgram_warning(report, cgram_document_item_place(document, CGRAM_GLYPH, first),
                      "cell 5x8 cuts off the dots below row 8 of glyph \"%s\"%s",
                      cgram_document_item_name(document, CGRAM_GLYPH, first),
                      cut > 1 ? " and others" : "");
    return true;
}

bool setting_use(struct cgram_document *document, enum setting setting, const char *value,
                 struct cgram_place place, struct cgram_report *report)
{
    switch (setting) {
    case SETTING_PANEL:
        return use_panel(document, value, place, report);
    case SETTING_ROM:
        return use_rom(document, value, place, report);
    case SETTING_CELL:
        return use_cell(document, value, place, report);
    case SETTING_ALPHABET:
        return alphabet_read(NULL, value, place, report);
    default:
        return cgram_colors_find(value, &document->panel.colors, place, report);
    }
}

/* Where the file names no ROM, it gets the usual ROM of the panel's controller. */
static bool use_default_rom(struct cgram_document *document, struct cgram_report *report)
{
    char name[32];

    if (document->rom && document->settings[SETTING_ROM])
        return true;
    cgram_panel_rom(&document->panel, name);
    return (document->rom && strcmp(cgram_rom_name(document->rom), name) == 0) ||
           use_rom(document, name, CGRAM_NOWHERE, report);
}

bool settings_complete(struct cgram_document *document, struct cgram_report *report)
{
    return (document->panel.name[0] || use_panel(document, "1602a", CGRAM_NOWHERE, report)) &&
           use_default_rom(document, report);
}

/* Sets the setting's line in the file. If there is none, adds it among the settings at the top. */
static bool setting_store(struct cgram_document *document, enum setting setting, const char *value,
                          struct cgram_report *report)
{
    struct item *item = document->settings[setting];

    if (item) {
        char *copy = strdup(value);

        if (!copy)
            return cgram_out_of_memory(report);
        free(item->name);
        item->name = copy;
        item->line = item->column = 0;
        return true;
    }

    struct item *previous = NULL;
    for (item = document->first; item && item->kind >= ITEM_SETTING; item = item->next)
        if (item->kind == ITEM_SETTING && item->index < setting)
            previous = item;
    item = item_insert(document, previous, ITEM_SETTING, span_of(value), report);
    if (item)
        item->index = setting;
    document->settings[setting] = item;
    return item != NULL;
}

static bool store_rom(struct cgram_document *document, struct cgram_report *report)
{
    const char *path = cgram_rom_path(document->rom);
    struct cgram_buffer value = {0};

    if (path)
        path_from(document->name, path, &value);
    else
        cgram_buffer_puts(&value, cgram_rom_name(document->rom));

    bool done = value.failed
                    ? cgram_out_of_memory(report)
                    : setting_store(document, SETTING_ROM, cgram_buffer_text(&value), report);
    cgram_buffer_release(&value);
    return done;
}

bool cgram_document_apply(struct cgram_document *document, const struct cgram_settings *settings,
                          struct cgram_report *report)
{
    for (enum setting setting = SETTING_PANEL; setting < SETTINGS; setting++) {
        const char *value = setting_given(settings, setting);

        if (value && !(setting_use(document, setting, value, CGRAM_NOWHERE, report) &&
                       (setting == SETTING_ROM ? store_rom(document, report)
                                               : setting_store(document, setting, value, report))))
            return false;
    }
    return !setting_given(settings, SETTING_PANEL) || use_default_rom(document, report);
}

bool cgram_document_set_name(struct cgram_document *document, const char *name,
                             struct cgram_report *report)
{
    char *copy = strdup(name);

    if (!copy)
        return cgram_out_of_memory(report);
    free(document->name);
    document->name = copy;
    return languages_rebase_paths(document, report) &&
           (!cgram_rom_path(document->rom) ||
            path_is_absolute(document->settings[SETTING_ROM]->name) || store_rom(document, report));
}

struct cgram_document *cgram_document_new(const char *name, struct cgram_report *report)
{
    struct cgram_document *document = document_empty(name, report);

    if (document && setting_store(document, SETTING_VERSION, "", report) &&
        settings_complete(document, report))
        return document;
    cgram_document_free(document);
    return NULL;
}

const struct cgram_panel *cgram_document_panel(const struct cgram_document *document)
{
    return &document->panel;
}

const struct cgram_rom *cgram_document_rom(const struct cgram_document *document)
{
    return document->rom;
}

enum cgram_cell cgram_document_cell(const struct cgram_document *document)
{
    return document->cell;
}

const char *cgram_document_alphabet(const struct cgram_document *document)
{
    const struct item *item = document->settings[SETTING_ALPHABET];

    return item ? item->name : NULL;
}

bool cgram_document_set_alphabet(struct cgram_document *document, const char *alphabet,
                                 struct cgram_report *report)
{
    if (!alphabet) {
        if (document->settings[SETTING_ALPHABET])
            item_delete(document, document->settings[SETTING_ALPHABET]);
        document->settings[SETTING_ALPHABET] = NULL;
        return true;
    }

    /* As the reader would take it from a line. */
    struct scanner scanner = scanner_start(alphabet, NULL, NULL);
    if (!row_check(span_of(alphabet), CGRAM_NOWHERE, report))
        return false;
    if (!scanner_next_line(&scanner))
        return cgram_error(report, CGRAM_NOWHERE, "\"alphabet\" needs a value");

    struct span value = scanner_rest(&scanner);
    char *copy = strndup(value.text, value.size);
    if (!copy)
        return cgram_out_of_memory(report);

    bool done = alphabet_read(NULL, copy, CGRAM_NOWHERE, report) &&
                setting_store(document, SETTING_ALPHABET, copy, report);
    free(copy);
    return done;
}
