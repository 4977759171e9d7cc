/* Every cell of every frame of every glyph, black on white, with a gap of one dot between them. */
#include "exporters/image/formats.h"
#include "exporters/image/raster.h"

#define CELLS_ACROSS 16
#define CELL_PITCH (CGRAM_CELL_WIDTH + 1)

/* Gaps are tinted, to show the cells in a paint program, yet light enough to read as unlit. */
static const uint32_t colors[CGRAM_INK_COUNT] = {
    [CGRAM_INK_GLASS] = 0xe4ecf4,
    [CGRAM_INK_UNLIT] = 0xffffff,
    [CGRAM_INK_LIT] = 0x000000,
};

struct sheet {
    struct cgram_raster raster;
    unsigned scale, cell_height;
    unsigned across, down;
    struct cgram_buffer note;
};

static unsigned cells_of(const struct cgram_glyph *glyph)
{
    return cgram_glyph_frames(glyph) * cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph);
}

static uint64_t count_cells(const struct cgram_document *document)
{
    uint64_t cells = 0;
    const struct cgram_glyph *glyph;
    for (size_t index = 0; (glyph = cgram_document_glyph(document, index)); index++)
        cells += cells_of(glyph);
    return cells;
}

static void draw_cell(struct sheet *sheet, unsigned cell_number, struct cgram_bitmap bitmap)
{
    unsigned scale = sheet->scale;
    unsigned left = cell_number % sheet->across * CELL_PITCH;
    unsigned top = cell_number / sheet->across * (sheet->cell_height + 1);
    for (unsigned y = 0; y < sheet->cell_height; y++) {
        for (unsigned x = 0; x < CGRAM_CELL_WIDTH; x++) {
            bool lit = bitmap.rows[y] >> (CGRAM_CELL_WIDTH - 1 - x) & 1;
            struct cgram_rectangle dot = {(left + x) * scale, (top + y) * scale, scale, scale};
            cgram_raster_fill(&sheet->raster, dot, lit ? CGRAM_INK_LIT : CGRAM_INK_UNLIT);
        }
    }
}

static void draw_glyphs(struct sheet *sheet, const struct cgram_document *document)
{
    unsigned cell_number = 0;
    const struct cgram_glyph *glyph;
    for (size_t index = 0; (glyph = cgram_document_glyph(document, index)); index++)
        for (unsigned frame = 0; frame < cgram_glyph_frames(glyph); frame++)
            for (unsigned row = 0; row < cgram_glyph_rows(glyph); row++)
                for (unsigned column = 0; column < cgram_glyph_columns(glyph); column++)
                    draw_cell(sheet, cell_number++, cgram_glyph_bitmap(glyph, frame, column, row));
}

/* Tells the importer where the dots are and what each cell is called, so that it need not guess. */
static void write_note(struct sheet *sheet, const struct cgram_document *document)
{
    unsigned scale = sheet->scale;
    cgram_buffer_printf(&sheet->note, "grid %u %u %u %u %u %u %u %u %u %06x\nnames", scale / 2,
                        scale / 2, scale, scale, CELL_PITCH * scale,
                        (sheet->cell_height + 1) * scale, sheet->across, sheet->down,
                        sheet->cell_height, (unsigned)colors[CGRAM_INK_LIT]);
    const struct cgram_glyph *glyph;
    for (size_t index = 0; (glyph = cgram_document_glyph(document, index)); index++) {
        for (unsigned cell = 0; cell < cells_of(glyph); cell++) {
            cgram_buffer_printf(&sheet->note, " %s", cgram_glyph_name(glyph));
            if (cells_of(glyph) > 1)
                cgram_buffer_printf(&sheet->note, "_%u", cell + 1);
        }
    }
}

static bool write_sheet(const struct cgram_export *job, struct cgram_buffer *out,
                        struct cgram_report *report)
{
    const struct cgram_document *document = cgram_plan_document(job->plan);
    uint64_t cells = count_cells(document);
    if (!cells)
        return cgram_error(report, (struct cgram_place){cgram_document_name(document), 0, 0},
                           "there is no glyph to put on a sheet; the format png shows a screen");

    struct sheet sheet = {
        .scale = cgram_picture_scale(job, 1, report),
        .cell_height = cgram_cell_height(cgram_document_cell(document)),
        .across = cells < CELLS_ACROSS ? (unsigned)cells : CELLS_ACROSS,
    };
    sheet.down = (unsigned)((cells + sheet.across - 1) / sheet.across);
    uint64_t width = (uint64_t)(sheet.across * CELL_PITCH - 1) * sheet.scale;
    uint64_t height = ((uint64_t)sheet.down * (sheet.cell_height + 1) - 1) * sheet.scale;
    if (!sheet.scale || !cgram_raster_init(&sheet.raster, width, height, colors, report))
        return false;

    struct cgram_rectangle whole = cgram_raster_whole(&sheet.raster);
    cgram_raster_fill(&sheet.raster, whole, CGRAM_INK_GLASS);
    draw_glyphs(&sheet, document);
    write_note(&sheet, document);
    sheet.raster.note = sheet.note.data;
    bool done = sheet.note.failed ? cgram_out_of_memory(report)
                                  : cgram_raster_encode(&sheet.raster, whole, out, report);
    cgram_buffer_release(&sheet.note);
    cgram_raster_release(&sheet.raster);
    return done;
}

const struct cgram_format cgram_format_sheet = {
    .name = "sheet",
    .about = "All glyphs as a plain PNG sheet, to edit in a paint program and import again",
    .extension = "png",
    .binary = true,
    .write = write_sheet,
};
