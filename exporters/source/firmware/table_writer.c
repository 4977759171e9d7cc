#include "table_writer.h"

#include "embedding.h"
#include "exporters/source/comment.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    NUMBERS_IN_A_LINE = 12,
    POINTER_BYTES = 2, /* on the chips whose limits are checked */
    LARGEST_16_BIT_OBJECT = 32767,
    /* What pgm_read_byte() reaches, less a little for the interrupt vectors. */
    AVR_NEAR_FLASH = 63 * 1024,
    SMALLEST_AVR_FLASH = 512
};

struct writer {
    struct cgram_generator generator; /* a copy, whose output is the tables' text */
    const struct tables *tables;
    const struct features *has;
    const struct widths *width;
    const char *code;
    unsigned entries_in_line;
    /* Without padding, which 8-bit chips do not have. */
    size_t table_bytes, largest_bytes, total_bytes;
};

/* `inner` is a second dimension such as "[5]", or "". */
static void open_table(struct writer *writer, const char *type, const char *name, const char *inner)
{
    cgram_buffer_printf(writer->generator.out, "\nstatic const %s %s[]%s rt_flash = {\n", type,
                        name, inner);
    writer->table_bytes = 0;
}

static bool open_if_used(struct writer *writer, const char *type, const char *name,
                         const char *inner)
{
    if (!code_mentions(writer->code, name))
        return false;
    open_table(writer, type, name, inner);
    return true;
}

static void end_line(struct writer *writer, const char *users_text)
{
    struct cgram_buffer *out = writer->generator.out;

    if (users_text) {
        cgram_buffer_printf(out, "%s%c", writer->entries_in_line ? " " : "    ", EMBED_VERBATIM);
        cgram_comment(&writer->generator, "", users_text);
        cgram_buffer_putc(out, EMBED_VERBATIM);
    } else if (writer->entries_in_line) {
        cgram_buffer_putc(out, '\n');
    }
    writer->entries_in_line = 0;
}

/* C forbids an empty array, so a table without entries gets `filler`. */
static void close_table(struct writer *writer, const char *filler)
{
    end_line(writer, NULL);
    if (writer->table_bytes == 0)
        cgram_buffer_printf(writer->generator.out, "    %s,\n", filler);
    cgram_buffer_puts(writer->generator.out, "};\n");
    writer->total_bytes += writer->table_bytes;
    if (writer->table_bytes > writer->largest_bytes)
        writer->largest_bytes = writer->table_bytes;
}

static void put_number(struct writer *writer, uint32_t number, unsigned bytes, bool in_hex)
{
    if (writer->entries_in_line == NUMBERS_IN_A_LINE)
        end_line(writer, NULL);
    cgram_buffer_puts(writer->generator.out, writer->entries_in_line++ ? " " : "    ");
    if (in_hex)
        cgram_buffer_printf(writer->generator.out, "0x%02" PRIx32 ",", number);
    else
        cgram_buffer_printf(writer->generator.out, "%" PRIu32 ",", number);
    writer->table_bytes += bytes;
}

/* A member of a struct. With 0 bytes it is left out, since this header's struct lacks it. */
struct member {
    int64_t value;
    unsigned bytes;
};

static void put_members(struct writer *writer, const struct member *members, size_t count)
{
    const char *separator = "";

    for (size_t i = 0; i < count; i++) {
        if (members[i].bytes == 0)
            continue;
        cgram_buffer_printf(writer->generator.out, "%s%" PRId64, separator, members[i].value);
        writer->table_bytes += members[i].bytes;
        separator = ", ";
    }
}

static void put_struct(struct writer *writer, const struct member *members, size_t count,
                       const char *label)
{
    cgram_buffer_puts(writer->generator.out, "    {");
    put_members(writer, members, count);
    cgram_buffer_puts(writer->generator.out, "},");
    writer->entries_in_line = 1;
    end_line(writer, label);
}

#define PUT_STRUCT(writer, label, ...)                                                             \
    put_struct(writer, (struct member[]){__VA_ARGS__},                                             \
               sizeof(struct member[]){__VA_ARGS__} / sizeof(struct member), label)

static void write_uint32_buffer(struct writer *writer, const char *type, const char *name,
                                const struct cgram_buffer *numbers, unsigned bytes, bool in_hex)
{
    if (!open_if_used(writer, type, name, ""))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(*numbers, uint32_t); i++)
        put_number(writer, ENTRIES(*numbers, uint32_t)[i], bytes, in_hex);
    close_table(writer, "0");
}

static void write_bytes(struct writer *writer, const char *name, const uint8_t *bytes, size_t count)
{
    if (!open_if_used(writer, "uint8_t", name, ""))
        return;
    for (size_t i = 0; i < count; i++)
        put_number(writer, bytes[i], 1, true);
    close_table(writer, "0");
}

static void write_pictures(struct writer *writer)
{
    const struct tables *tables = writer->tables;

    if (!open_if_used(writer, "rt_dots", "rt_pictures", "[5]"))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(tables->pictures, rt_dots[CGRAM_CELL_WIDTH]); i++) {
        const rt_dots *dots = tables->rt.pictures[i];

        cgram_buffer_printf(writer->generator.out, "    {0x%02x, 0x%02x, 0x%02x, 0x%02x, 0x%02x},",
                            dots[0], dots[1], dots[2], dots[3], dots[4]);
        writer->entries_in_line = 1;
        writer->table_bytes += CGRAM_CELL_WIDTH * writer->width->dots;
        end_line(writer, i < ENTRY_COUNT(tables->uses, struct cgram_slot_use)
                             ? ENTRIES(tables->uses, struct cgram_slot_use)[i].label
                             : NULL);
    }
    close_table(writer, "{0}");
}

static void write_animations(struct writer *writer)
{
    const struct tables *tables = writer->tables;

    if (!open_if_used(writer, "struct rt_animation", "rt_animations", ""))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(tables->animations, struct rt_animation); i++)
        PUT_STRUCT(writer, NULL, {tables->rt.animations[i].first_frame, writer->width->index},
                   {tables->rt.animations[i].total_ms, 4});
    close_table(writer, "");
    write_uint32_buffer(writer, "rt_picture", "rt_frame_pictures", &tables->frame_pictures,
                        writer->width->picture, false);
    open_table(writer, "uint16_t", "rt_frame_ms", "");
    for (size_t i = 0; i < ENTRY_COUNT(tables->frame_ms, uint16_t); i++)
        put_number(writer, tables->rt.frame_ms[i], 2, false);
    close_table(writer, "");
}

static void write_letters(struct writer *writer)
{
    const struct rt_tables *rt = &writer->tables->rt;
    const struct widths *width = writer->width;

    write_uint32_buffer(writer, "rt_character", "rt_characters", &writer->tables->characters,
                        width->character, true);
    write_uint32_buffer(writer, "rt_symbol", "rt_initial_texts", &writer->tables->initial_texts,
                        width->symbol, true);
    if (!open_if_used(writer, "struct rt_spelling", "rt_spellings", ""))
        return;
    for (const struct rt_spelling *at = rt->spellings; at < rt->spellings + rt->spelling_count;
         at++)
        PUT_STRUCT(writer, cgram_utf8_of(at->character).text, {at->character, width->character},
                   {at->first, width->symbol}, {at->second, width->symbol});
    close_table(writer, "");
}

static void write_texts(struct writer *writer, size_t language, const char *suffix)
{
    const struct text_table *table = &writer->tables->texts[language];
    const rt_offset *starts = ENTRIES(table->starts, rt_offset);
    char name[48];

    snprintf(name, sizeof name, "rt_text_bytes%s", suffix);
    open_table(writer, "uint8_t", name, "");
    for (size_t text = 0; text < ENTRY_COUNT(table->labels, const char *); text++) {
        for (size_t i = starts[text]; i < starts[text + 1]; i++)
            put_number(writer, (uint8_t)table->bytes.data[i], 1, true);
        if (writer->entries_in_line)
            end_line(writer, ENTRIES(table->labels, const char *)[text]);
    }
    close_table(writer, "0");
    snprintf(name, sizeof name, "rt_text_starts%s", suffix);
    open_table(writer, "rt_offset", name, "");
    for (size_t i = 0; i < ENTRY_COUNT(table->starts, rt_offset); i++)
        put_number(writer, starts[i], writer->width->offset, false);
    /* Even if there is no text, the runtime has code that reads where text 0 ends. */
    if (ENTRY_COUNT(table->starts, rt_offset) == 1 && language == 0)
        put_number(writer, 0, writer->width->offset, false);
    close_table(writer, "");
}

static void write_languages(struct writer *writer, const size_t *languages)
{
    size_t count = writer->tables->rt.language_count;
    char suffix[24];

    if (code_mentions(writer->code, "rt_text_bytes"))
        write_texts(writer, 0, "");
    if (!code_mentions(writer->code, "rt_languages"))
        return;
    for (size_t language = 0; language < count; language++) {
        snprintf(suffix, sizeof suffix, "_%zu", language);
        write_texts(writer, language, suffix);
    }
    open_table(writer, "struct rt_language", "rt_languages", "");
    for (size_t language = 0; language < count; language++) {
        cgram_buffer_printf(writer->generator.out, "    {rt_text_bytes_%zu, rt_text_starts_%zu},",
                            language, language);
        writer->entries_in_line = 1;
        writer->table_bytes += 2 * POINTER_BYTES;
        end_line(writer,
                 cgram_document_language(writer->generator.document, languages[language]).tag);
    }
    close_table(writer, "");
}

static void write_numbers(struct writer *writer)
{
    bool big = writer->has->big_numbers;

    if (!open_if_used(writer, "struct rt_number", "rt_numbers", ""))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(writer->tables->numbers, struct rt_number); i++) {
        const struct rt_number *at = &writer->tables->rt.numbers[i];

        PUT_STRUCT(writer, NULL, {at->digits, 1}, {at->zeros, 1}, {at->align, 1}, {at->points, 2},
                   {at->point, 1}, {at->height, big}, {at->palette, big * writer->width->index});
    }
    close_table(writer, "");
}

static void write_bars(struct writer *writer)
{
    if (!open_if_used(writer, "struct rt_bar", "rt_bars", ""))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(writer->tables->bars, struct rt_bar); i++) {
        const struct rt_bar *at = &writer->tables->rt.bars[i];

        PUT_STRUCT(writer, NULL, {at->min, writer->width->value}, {at->range, 2}, {at->length, 1},
                   {at->steps, 1}, {at->upright, 1}, {at->palette, writer->width->index});
    }
    close_table(writer, "");
}

static void write_boxes(struct writer *writer)
{
    unsigned index = writer->width->index, scrolls = writer->has->scrolling;

    if (!open_if_used(writer, "struct rt_box", "rt_boxes", ""))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(writer->tables->boxes, struct rt_box); i++) {
        const struct rt_box *at = &writer->tables->rt.boxes[i];

        PUT_STRUCT(writer, NULL, {at->first, index}, {at->count, index}, {at->columns, 1},
                   {at->align, 1}, {at->rows, writer->has->wrapping}, {at->scroll_ms, 2 * scrolls},
                   {at->scroller, index * scrolls});
    }
    close_table(writer, "");
}

static void write_fields(struct writer *writer)
{
    const struct rt_tables *rt = &writer->tables->rt;
    int64_t most = highest_value(writer->width);

    if (!open_if_used(writer, "struct rt_field", "rt_fields", ""))
        return;
    for (size_t i = 0; i < rt->field_count; i++) {
        int64_t initial = rt->fields[i].initial;

        PUT_STRUCT(writer, cgram_document_item_name(writer->generator.document, CGRAM_FIELD, i),
                   {rt->fields[i].kind, 1}, {rt->fields[i].index, writer->width->index},
                   {initial > most    ? most
                    : initial < -most ? -most
                                      : initial,
                    writer->width->value});
    }
    close_table(writer, "");
}

static void write_screens(struct writer *writer)
{
    const struct rt_tables *rt = &writer->tables->rt;
    const struct features *has = writer->has;
    const struct widths *width = writer->width;

    if (!open_if_used(writer, "struct rt_item", "rt_items", ""))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(writer->tables->items, struct rt_item); i++)
        PUT_STRUCT(writer, NULL, {rt->items[i].position, width->position},
                   {rt->items[i].what, width->index});
    close_table(writer, "{0, 0}");
    open_table(writer, "struct rt_screen", "rt_screens", "");
    for (size_t i = 0; i < rt->screen_count; i++) {
        const struct rt_screen *at = &rt->screens[i];

        PUT_STRUCT(writer, cgram_page_name(cgram_generator_page(&writer->generator, i)),
                   {at->first_item, width->index}, {at->end_of_planned, width->index},
                   {at->end_of_texts, has->texts * width->index},
                   {at->tiles, has->tiles * width->index}, {at->list_rows, has->lists * width->row},
                   {at->marker, has->lists * width->symbol}, {at->cursor_cell, has->cursor},
                   {at->display_control, has->cursor});
    }
    close_table(writer, "");
}

static void put_page(struct writer *writer, const struct rt_page *page)
{
    const struct rt_tables *rt = &writer->tables->rt;
    const struct features *has = writer->has;
    unsigned placement_bytes =
        has->numbers || has->big_numbers || has->bars ? writer->width->index : 0;
    const struct member middle[] = {{page->cursor_address, has->cursor},
                                    {page->display_control, has->cursor},
                                    {page->first_placement, placement_bytes},
                                    {page->end_of_placements, placement_bytes}};
    struct cgram_buffer *out = writer->generator.out;

    for (unsigned slot = 0; slot < rt->slots; slot++)
        cgram_buffer_printf(out, "%s%" PRIu32, slot ? ", " : "    {{", page->pictures[slot]);
    cgram_buffer_puts(out, "}, ");
    put_members(writer, middle, sizeof middle / sizeof *middle);
    cgram_buffer_puts(out, has->cursor || placement_bytes ? ", {" : "{");
    for (unsigned cell = 0; cell < rt->cells; cell++)
        cgram_buffer_printf(out, "%s0x%02x,", cell % rt->columns % 10 ? " " : "\n        ",
                            page->codes[cell]);
    cgram_buffer_puts(out, "\n    }},\n");
    writer->table_bytes += rt->slots * writer->width->picture + rt->cells;
}

static void write_player_tables(struct writer *writer)
{
    const struct rt_tables *rt = &writer->tables->rt;

    if (!open_if_used(writer, "struct rt_page", "rt_pages", ""))
        return;
    for (size_t i = 0; i < rt->screen_count; i++) {
        end_line(writer, cgram_page_name(cgram_generator_page(&writer->generator, i)));
        put_page(writer, &rt->pages[i]);
    }
    close_table(writer, "");
    if (!open_if_used(writer, "struct rt_placement", "rt_placements", ""))
        return;
    for (size_t i = 0; i < ENTRY_COUNT(writer->tables->placements, struct rt_placement); i++)
        PUT_STRUCT(writer, NULL, {rt->placements[i].field, writer->width->index},
                   {rt->placements[i].cell, 1}, {rt->placements[i].columns, 1},
                   {rt->placements[i].rows, 1});
    close_table(writer, "{0, 0, 0, 0}");
}

/* Without these checks, the compiler gives an unclear error, or the firmware reads wrong bytes. */
static void write_size_checks(const struct writer *writer, struct cgram_buffer *out)
{
    static const char advice[] = "export fewer languages with --language, or split the file";

    if (writer->largest_bytes > LARGEST_16_BIT_OBJECT)
        cgram_buffer_printf(
            out,
            "\n#if defined(__SDCC) || (defined(__SIZEOF_POINTER__) && __SIZEOF_POINTER__ < 4)\n"
            "#error \"cgram: a table of %zu bytes is too large for this chip, which "
            "allows %d; shorten the text of one language, or split the file\"\n#endif\n",
            writer->largest_bytes, LARGEST_16_BIT_OBJECT);
    if (writer->total_bytes > SMALLEST_AVR_FLASH)
        cgram_buffer_printf(
            out,
            "\n#if defined(FLASHEND) && FLASHEND < %zu\n"
            "#error \"cgram: tables of %zu bytes are too large for this chip's flash; %s\"\n",
            writer->total_bytes, writer->total_bytes, advice);
    if (writer->total_bytes > AVR_NEAR_FLASH)
        cgram_buffer_printf(
            out,
            "#elif defined(__AVR__) || defined(__SDCC)\n"
            "#error \"cgram: tables of %zu bytes are too large for this chip, which "
            "reads them only from its first 64 KiB; %s\"\n",
            writer->total_bytes, advice);
    if (writer->total_bytes > SMALLEST_AVR_FLASH)
        cgram_buffer_puts(out, "#endif\n");
}

void write_tables_as_c(const struct cgram_generator *generator,
                       const struct configuration *configuration, const size_t *languages,
                       const char *code, struct cgram_buffer *out)
{
    const struct tables *tables = configuration->tables;
    const struct rt_tables *rt = &tables->rt;
    struct cgram_buffer text = {0};
    struct writer writer = {.generator = *generator,
                            .tables = tables,
                            .has = &configuration->has,
                            .width = &configuration->width,
                            .code = code};

    writer.generator.out = &text;
    write_bytes(&writer, "rt_codes", rt->codes, rt->code_count);
    write_pictures(&writer);
    write_animations(&writer);
    write_letters(&writer);
    write_languages(&writer, languages);
    write_uint32_buffer(&writer, "rt_symbol", "rt_palettes", &tables->palettes,
                        writer.width->symbol, true);
    write_numbers(&writer);
    write_bars(&writer);
    write_boxes(&writer);
    write_fields(&writer);
    write_screens(&writer);
    /* A program need not use the player that a header has, so its tables are not checked. */
    if (configuration->has.view)
        write_size_checks(&writer, out);
    write_player_tables(&writer);
    cgram_buffer_append(out, text.data, text.size);
    out->failed = out->failed || text.failed;
    cgram_buffer_release(&text);
}
