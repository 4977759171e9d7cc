#include "configuration.h"

#include <string.h>

enum {
    MAX_DIGITS_IN_16_BITS = 4
};

struct named_number {
    const char *name;
    unsigned long number;
};

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

static unsigned width_for(uint64_t highest)
{
    return highest <= UINT8_MAX ? 1 : highest <= UINT16_MAX ? 2 : 4;
}

static void widen(unsigned *width, uint64_t highest)
{
    if (*width < width_for(highest))
        *width = width_for(highest);
}

static void add_bar(struct configuration *configuration, const struct rt_bar *bar)
{
    configuration->has.bars = true;
    if (bar->min <= -INT16_MAX || (int64_t)bar->min + bar->range >= INT16_MAX)
        configuration->width.value = 4;
    widen(&configuration->width.product, bar->range * (bar->length * bar->steps + 1u));
}

static void add_box(struct configuration *configuration, const struct rt_field *field)
{
    const struct rt_box *box = &configuration->tables->rt.boxes[field->index];
    struct features *has = &configuration->has;
    bool is_text = field->kind == rt_text_kind;

    *(is_text ? &has->texts : &has->choices) = true;
    has->initial_texts = has->initial_texts || (is_text && field->initial > 0);
    has->wrapping = has->wrapping || (is_text && box->rows > 1);
    has->scrolling = has->scrolling || box->scroll_ms > 0;
    has->scrolling_choices = has->scrolling_choices || (!is_text && box->scroll_ms > 0);
    widen(&configuration->width.index, (uint64_t)box->first + box->count);
}

static void add_fields(struct configuration *configuration)
{
    const struct rt_tables *rt = &configuration->tables->rt;
    struct features *has = &configuration->has;

    has->fields = rt->field_count > 0;
    for (const struct rt_field *field = rt->fields; field < rt->fields + rt->field_count; field++) {
        has->initial_values = has->initial_values || field->initial != 0;
        if (field->kind == rt_number_kind || field->kind == rt_big_number_kind) {
            *(field->kind == rt_number_kind ? &has->numbers : &has->big_numbers) = true;
            if (rt->numbers[field->index].digits > MAX_DIGITS_IN_16_BITS)
                configuration->width.value = 4;
        } else if (field->kind == rt_bar_kind) {
            add_bar(configuration, &rt->bars[field->index]);
        } else if (field->kind != rt_unused_kind) {
            add_box(configuration, field);
        }
    }
}

static void add_screens(struct configuration *configuration)
{
    const struct rt_tables *rt = &configuration->tables->rt;
    struct features *has = &configuration->has;

    for (size_t i = 0; i < rt->screen_count; i++) {
        uint8_t control = has->view ? rt->screens[i].display_control : rt->pages[i].display_control;

        has->cursor = has->cursor || control != rt_display_on;
        has->lists = has->lists || (has->view && rt->screens[i].list_rows > 0);
        if (has->view)
            widen(&configuration->width.row, rt->screens[i].list_rows);
    }
}

static void add_sizes(struct configuration *configuration)
{
    const struct tables *tables = configuration->tables;
    const struct rt_tables *rt = &tables->rt;
    struct widths *width = &configuration->width;
    size_t texts = ENTRY_COUNT(tables->texts[0].labels, const char *);
    const size_t counts[] = {rt->field_count + texts,
                             rt->letter_count,
                             ENTRY_COUNT(tables->palettes, rt_symbol),
                             ENTRY_COUNT(tables->frame_ms, uint16_t),
                             ENTRY_COUNT(tables->items, struct rt_item),
                             ENTRY_COUNT(tables->placements, struct rt_placement)};

    configuration->has.fixed_text =
        configuration->has.view && (texts > 0 || !configuration->has.fields);
    for (size_t i = 0; i < COUNT_OF(counts); i++)
        widen(&width->index, counts[i]);
    for (size_t language = 0; language < rt->language_count; language++)
        widen(&width->offset, tables->texts[language].bytes.size);
    for (size_t i = 0; i < rt->letter_count; i++)
        widen(&width->character, rt->characters[i]);
    for (size_t i = 0; i < rt->spelling_count; i++)
        widen(&width->character, rt->spellings[i].character);
    configuration->has.wide_characters = width->character > 2;
    widen(&width->symbol, tables->symbol_count - 1);
    widen(&width->picture, ENTRY_COUNT(tables->pictures, rt_dots[CGRAM_CELL_WIDTH]));
    widen(&width->dots, (1u << rt->cell_height) - 1);
    widen(&width->position, tables->longest_screen);
    widen(&width->screen_number, rt->screen_count);
}

struct configuration configuration_of(const struct tables *tables,
                                      const struct table_request *request)
{
    const struct rt_tables *rt = &tables->rt;
    struct configuration configuration = {
        .tables = tables,
        .has = {.view = request->for_view,
                .player = request->for_player,
                .two_controllers = rt->controllers > 1,
                .languages = rt->language_count > 1,
                .animations = tables->animations.size > 0,
                .letters = request->alphabet != NULL,
                .spellings = rt->spelling_count > 0,
                .long_symbols = tables->symbol_bytes > 1,
                .shares_slots = tables->shares_slots,
                .tiles = tables->has_tiles},
        .width = {.character = 2, .row = 1, .value = 2, .product = 2},
    };

    add_fields(&configuration);
    add_screens(&configuration);
    add_sizes(&configuration);
    return configuration;
}

enum {
    SWITCH_COUNT = 26
};

static struct named_number switch_at(const struct features *has, size_t index)
{
    const struct named_number switches[SWITCH_COUNT] = {
        {"rt_has_view", has->view},
        {"rt_has_player", has->player},
        {"rt_has_constant_tables", true},
        {"rt_has_two_controllers", has->two_controllers},
        {"rt_has_cursor", has->cursor},
        {"rt_has_languages", has->languages},
        {"rt_has_lists", has->lists},
        {"rt_has_animations", has->animations},
        {"rt_has_fields", has->fields},
        {"rt_has_numbers", has->numbers},
        {"rt_has_big_numbers", has->big_numbers},
        {"rt_has_bars", has->bars},
        {"rt_has_choices", has->choices},
        {"rt_has_texts", has->texts},
        {"rt_has_initial_values", has->initial_values},
        {"rt_has_initial_texts", has->initial_texts},
        {"rt_has_fixed_text", has->fixed_text},
        {"rt_has_wrapping", has->wrapping},
        {"rt_has_scrolling", has->scrolling},
        {"rt_has_scrolling_choices", has->scrolling_choices},
        {"rt_has_letters", has->letters},
        {"rt_has_spellings", has->spellings},
        {"rt_has_wide_characters", has->wide_characters},
        {"rt_has_long_symbols", has->long_symbols},
        {"rt_shares_slots", has->shares_slots},
        {"rt_has_tiles", has->tiles},
    };

    return switches[index];
}

bool configuration_switch(const struct configuration *configuration, const char *name, size_t size,
                          bool *is_on)
{
    for (size_t i = 0; i < SWITCH_COUNT; i++) {
        struct named_number entry = switch_at(&configuration->has, i);

        if (strncmp(entry.name, name, size) == 0 && entry.name[size] == '\0') {
            *is_on = entry.number;
            return true;
        }
    }
    return false;
}

uint32_t highest_value(const struct widths *width)
{
    return width->value == 2 ? INT16_MAX : INT32_MAX;
}

bool code_mentions(const char *code, const char *word)
{
    for (const char *at = code; (at = strstr(at, word)) != NULL; at++)
        if (cgram_word_size(at) == strlen(word))
            return true;
    return false;
}

static void write_types(const struct widths *width, const char *code, struct cgram_buffer *out)
{
    const struct named_number types[] = {
        {"rt_symbol", width->symbol},
        {"rt_picture", width->picture},
        {"rt_dots", width->dots},
        {"rt_character", width->character},
        {"rt_index", width->index},
        {"rt_offset", width->offset},
        {"rt_position", width->position},
        {"rt_row", width->row},
        {"rt_screen_number", width->screen_number},
        {"rt_magnitude", width->value},
        {"rt_product", width->product},
    };

    for (size_t i = 0; i < COUNT_OF(types); i++)
        if (code_mentions(code, types[i].name))
            cgram_buffer_printf(out, "typedef uint%lu_t %s;\n", 8 * types[i].number, types[i].name);
    if (code_mentions(code, "rt_value"))
        cgram_buffer_printf(out, "typedef int%u_t rt_value;\n", 8 * width->value);
}

static void write_define(struct named_number define, const char *code, struct cgram_buffer *out)
{
    if (code_mentions(code, define.name))
        cgram_buffer_printf(out, "#define %s %lu\n", define.name, define.number);
}

void configuration_write(const struct configuration *configuration, const char *code,
                         struct cgram_buffer *out)
{
    const struct tables *tables = configuration->tables;
    const struct rt_tables *rt = &tables->rt;
    const struct named_number defines[] = {
        {"rt_columns", rt->columns},
        {"rt_rows", rt->rows},
        {"rt_cells", rt->cells},
        {"rt_line_length", rt->line_length},
        {"rt_second_line", rt->line_addresses[1]},
        {"rt_third_line", rt->line_addresses[2]},
        {"rt_fourth_line", rt->line_addresses[3]},
        {"rt_controllers", rt->controllers},
        {"rt_slots", rt->slots},
        {"rt_cell_height", rt->cell_height},
        {"rt_language_count", rt->language_count},
        {"rt_screen_count", rt->screen_count},
        {"rt_field_count", rt->field_count},
        {"rt_scroller_count", rt->scroller_count},
        {"rt_message_count", rt->message_count},
        {"rt_code_count", rt->code_count},
        {"rt_letter_count", rt->letter_count},
        {"rt_first_ascii_letter", rt->first_ascii_letter},
        {"rt_end_of_ascii_letters", rt->end_of_ascii_letters},
        {"rt_spelling_count", rt->spelling_count},
        {"rt_first_letter", rt->first_letter},
        {"rt_first_picture", rt->first_picture},
        {"rt_still_count", rt->still_count},
        {"rt_symbol_bytes", tables->symbol_bytes},
        {"rt_max_value", highest_value(&configuration->width)},
        {"rt_max_cells", rt->cells},
        {"rt_max_slots", rt->slots},
        {"rt_max_controllers", rt->controllers},
        {"rt_max_fields", rt->field_count},
        {"rt_max_scrollers", rt->scroller_count},
        {"rt_max_choice_cells", tables->longest_scrolling_choice},
        {"rt_max_text_cells", tables->text_cells},
    };

    write_types(&configuration->width, code, out);
    cgram_buffer_putc(out, '\n');
    for (size_t i = 0; i < COUNT_OF(defines); i++)
        write_define(defines[i], code, out);
    for (size_t i = 0; i < SWITCH_COUNT; i++)
        write_define(switch_at(&configuration->has, i), code, out);
}
