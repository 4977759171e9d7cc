#include "exporters/source/hex.h"
#include "input.h"
#include "output.h"

#include <stdio.h>

static const struct flag flags[] = {
    {"rom", 0, "ROM", "A name or chip from `cgram list roms`, or a ROM file; a00 unless given",
     INTO(import.overrides.rom)},
    {"cell", 0, "CELL", "5x8 or 5x11", INTO(import.overrides.cell)},
    {"panel", 0, "PANEL", "Checked, but the codes are the same on every panel",
     INTO(import.overrides.panel)},
    {"approximate", 0, NULL, "Allow the nearest ROM character where nothing else will do",
     INTO(approximate)},
    {"output", 'o', "OUT", "Write to this file", INTO(output)},
    {0},
};

static void write_result(const struct cgram_buffer *codes, const struct cgram_bank *bank,
                         enum cgram_cell cell, struct cgram_buffer *out)
{
    for (size_t i = 0; i < codes->size; i++)
        cgram_buffer_printf(out, i > 0 ? " %02x" : "%02x", (uint8_t)codes->data[i]);
    cgram_buffer_putc(out, '\n');
    for (unsigned slot = 0; slot < cgram_cell_slots(cell); slot++) {
        char name[16];

        snprintf(name, sizeof name, "%u", slot);
        if (bank->loaded[slot])
            cgram_hex_line(name, &bank->slots[slot], cell, out);
    }
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    struct cgram_document *document = input_empty(arguments, report);
    struct cgram_buffer codes = {0}, result = {0};
    enum exit_status status = EXIT_FAILED;
    struct cgram_bank bank;
    struct arguments without_text = *arguments;

    /* The output may not overwrite the operand of other commands. This one's is not a file. */
    without_text.operand = NULL;
    if (document &&
        cgram_encode(document, arguments->operand, arguments->approximate, &codes, &bank, report)) {
        write_result(&codes, &bank, cgram_document_cell(document), &result);
        status = output_write(&without_text, &result, report);
    }
    cgram_buffer_release(&result);
    cgram_buffer_release(&codes);
    cgram_document_free(document);
    return status;
}

const struct command encode_command = {
    .name = "encode",
    .operand = "TEXT",
    .about = "Print a text's codes, then each slot that must be loaded for it",
    .flags = {flags},
    .run = run,
};
