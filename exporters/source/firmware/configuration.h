/* What a generated header has in place of runtime/loaded.h: the features that its tables use, and
 * the narrowest types that hold them. */
#ifndef CGRAM_SOURCE_CONFIGURATION_H
#define CGRAM_SOURCE_CONFIGURATION_H

#include "exporters/source/generator.h"
#include "libcgram/tables/tables.h"

/* Each becomes a switch of the runtime: rt_has_view, rt_has_player and so on. */
struct features {
    bool view, player, two_controllers, cursor, languages, lists, animations;
    bool fields, numbers, big_numbers, bars, choices, texts, initial_values, initial_texts,
        fixed_text;
    bool wrapping, scrolling, scrolling_choices, letters, spellings, wide_characters, long_symbols;
    bool shares_slots, tiles;
};

/* The size in bytes of each of the runtime's types: rt_symbol, rt_picture and so on. */
struct widths {
    unsigned symbol, picture, dots, character, index, offset, position, row, screen_number;
    unsigned value, product;
};

struct configuration {
    const struct tables *tables;
    struct features has;
    struct widths width;
};

struct configuration configuration_of(const struct tables *tables,
                                      const struct table_request *request);

/* Sets `is_on` for the name of a switch, such as "rt_has_bars". False for any other word. */
bool configuration_switch(const struct configuration *configuration, const char *name, size_t size,
                          bool *is_on);

/* Appends a typedef or a #define for each name that `code` uses, without the user's prefix. */
void configuration_write(const struct configuration *configuration, const char *code,
                         struct cgram_buffer *out);

/* The most that a field's value can be. The least is its negative. */
uint32_t highest_value(const struct widths *width);

/* Whether the word occurs in the code, other than as the start of a longer one. */
bool code_mentions(const char *code, const char *word);

#endif
