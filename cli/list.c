/* Each line starts with a name that the flags take, which is what completion reads. */
#include "diagnostics.h"
#include "exporters/live/wiring.h"
#include "importers/import.h"
#include "output.h"
#include "render.h"

#include <string.h>

static void list_panels(struct cgram_buffer *out)
{
    struct cgram_panel panel;

    for (size_t i = 0; cgram_panel_at(i, &panel); i++)
        cgram_buffer_printf(out, "%-12s %2ux%u  %s\n", panel.name, panel.geometry.columns,
                            panel.geometry.rows, panel.about);
}

static void list_roms(struct cgram_buffer *out)
{
    struct cgram_rom_info rom;

    for (size_t i = 0; cgram_rom_at(i, &rom); i++)
        cgram_buffer_printf(out, "%-13s %s (%s)\n", rom.name, rom.about, rom.aliases);
}

static void list_formats(struct cgram_buffer *out)
{
    render_list_formats(false, "", out);
}

static void list_packs(struct cgram_buffer *out)
{
    struct cgram_pack_info pack;

    for (size_t i = 0; cgram_pack_at(i, &pack); i++)
        cgram_buffer_printf(out, "%-10s %s\n", pack.name, pack.about);
}

static void list_wirings(struct cgram_buffer *out)
{
    struct cgram_wiring wiring;

    for (size_t i = 0; cgram_wiring_at(i, &wiring); i++)
        cgram_buffer_printf(out, "%-18s %s: --%s %s\n", wiring.name, wiring.about, wiring.bus,
                            wiring.spec);
}

static void list_colors(struct cgram_buffer *out)
{
    struct cgram_colors colors;

    for (size_t i = 0; cgram_colors_at(i, &colors); i++)
        cgram_buffer_printf(out, "%s\n", colors.name);
}

static void list_importers(struct cgram_buffer *out)
{
    const struct cgram_importer_info *importer;

    for (size_t i = 0; (importer = cgram_importer_at(i)) != NULL; i++)
        cgram_buffer_printf(out, "%-10s %s\n", importer->name, importer->about);
}

static const struct {
    const char *name;
    void (*write)(struct cgram_buffer *out);
} lists[] = {
    {"panels", list_panels},       {"roms", list_roms},       {"formats", list_formats},
    {"packs", list_packs},         {"wirings", list_wirings}, {"colors", list_colors},
    {"importers", list_importers},
};

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        if (strcmp(lists[i].name, arguments->operand) == 0) {
            struct cgram_buffer result = {0};

            lists[i].write(&result);
            enum exit_status status = output_write(arguments, &result, report);
            cgram_buffer_release(&result);
            return status;
        }
    }
    return usage_error(arguments, "there is no list \"%s\"", arguments->operand);
}

static void more_help(struct cgram_buffer *out)
{
    cgram_buffer_puts(out, "\nLists:\n");
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        cgram_buffer_printf(out, "  %s\n", lists[i].name);
}

const struct command list_command = {
    .name = "list",
    .operand = "LIST",
    .about = "List the built-in panels, roms, formats, packs, wirings, colors or importers",
    .run = run,
    .more_help = more_help,
};
