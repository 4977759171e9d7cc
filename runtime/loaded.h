/* How libcgram builds the runtime. The tables are reached through a pointer, every feature is on,
 * and every type is at its widest. A generated header has its own version of this file. */
#ifndef RT_LOADED_H
#define RT_LOADED_H

#include <stdint.h>

#define rt_has_view 1
#define rt_has_player 1
#define rt_has_constant_tables 0
#define rt_has_two_controllers 1
#define rt_has_cursor 1
#define rt_has_languages 1
#define rt_has_lists 1
#define rt_has_animations 1
#define rt_has_fields 1
#define rt_has_numbers 1
#define rt_has_big_numbers 1
#define rt_has_bars 1
#define rt_has_choices 1
#define rt_has_texts 1          /* text fields */
#define rt_has_initial_values 1 /* other than 0 */
#define rt_has_initial_texts 1
#define rt_has_fixed_text 1 /* is on where there is no field either */
#define rt_has_wrapping 1
#define rt_has_scrolling 1
#define rt_has_scrolling_choices 1
#define rt_has_letters 1         /* UTF-8 is read at run time */
#define rt_has_spellings 1       /* see struct rt_spelling */
#define rt_has_wide_characters 1 /* beyond U+FFFF */
#define rt_has_long_symbols 1
#define rt_shares_slots 1 /* the pictures cannot all stay loaded */
#define rt_has_tiles 1    /* see struct rt_screen */

#define rt_public
#define rt_private

typedef uint32_t rt_symbol;
typedef uint32_t rt_picture;
typedef uint16_t rt_dots;
typedef uint32_t rt_character;
typedef uint32_t rt_index;
typedef uint32_t rt_offset;
typedef uint32_t rt_position;
typedef uint16_t rt_row;
typedef uint16_t rt_screen_number;
typedef int32_t rt_value;
typedef uint32_t rt_magnitude;
typedef uint32_t rt_product;

#define rt_symbol_bytes 4
#define rt_max_value 2147483647L
#define rt_max_cells 160
#define rt_max_slots 8
#define rt_max_controllers 2
#define rt_max_fields 4096
#define rt_max_scrollers 4096
#define rt_max_choice_cells 250
#define rt_max_text_cells /* as many as are allocated behind the view */

#include "tables.h"

struct rt_tables {
    uint8_t columns, rows, cells, line_length, controllers, slots, cell_height;
    uint8_t line_addresses[4]; /* as instructions */
    uint8_t language_count;
    rt_screen_number screen_count;
    rt_index field_count, scroller_count, message_count, code_count;
    rt_index letter_count, first_ascii_letter, end_of_ascii_letters, spelling_count;
    rt_symbol first_letter, first_picture;
    rt_picture still_count;

    const uint8_t *codes;
    const rt_dots (*pictures)[5];
    const struct rt_animation *animations;
    const rt_picture *frame_pictures;
    const uint16_t *frame_ms;
    const rt_character *characters;
    const struct rt_spelling *spellings;
    const struct rt_language *languages;
    const rt_symbol *palettes;
    const struct rt_number *numbers;
    const struct rt_bar *bars;
    const struct rt_box *boxes;
    const struct rt_field *fields;
    const rt_symbol *initial_texts;
    const struct rt_item *items;
    const struct rt_screen *screens;
    const struct rt_page *pages;
    const struct rt_placement *placements;
};

/* The caller sets this before it calls the runtime. */
extern __thread const struct rt_tables *rt_loaded;

#define rt_columns (rt_loaded->columns)
#define rt_rows (rt_loaded->rows)
#define rt_cells (rt_loaded->cells)
#define rt_line_length (rt_loaded->line_length)
#define rt_second_line (rt_loaded->line_addresses[1])
#define rt_third_line (rt_loaded->line_addresses[2])
#define rt_fourth_line (rt_loaded->line_addresses[3])
#define rt_controllers (rt_loaded->controllers)
#define rt_slots ((uint8_t)(rt_loaded->slots == 4 ? 4 : 8))
#define rt_cell_height (rt_loaded->cell_height)
#define rt_language_count (rt_loaded->language_count)
#define rt_screen_count (rt_loaded->screen_count)
#define rt_field_count (rt_loaded->field_count)
#define rt_scroller_count (rt_loaded->scroller_count)
#define rt_message_count (rt_loaded->message_count)
#define rt_code_count (rt_loaded->code_count)
#define rt_letter_count (rt_loaded->letter_count)
#define rt_first_ascii_letter (rt_loaded->first_ascii_letter)
#define rt_end_of_ascii_letters (rt_loaded->end_of_ascii_letters)
#define rt_spelling_count (rt_loaded->spelling_count)
#define rt_first_letter (rt_loaded->first_letter)
#define rt_first_picture (rt_loaded->first_picture)
#define rt_still_count (rt_loaded->still_count)

#define rt_codes (rt_loaded->codes)
#define rt_pictures (rt_loaded->pictures)
#define rt_animations (rt_loaded->animations)
#define rt_frame_pictures (rt_loaded->frame_pictures)
#define rt_frame_ms (rt_loaded->frame_ms)
#define rt_characters (rt_loaded->characters)
#define rt_spellings (rt_loaded->spellings)
#define rt_languages (rt_loaded->languages)
#define rt_palettes (rt_loaded->palettes)
#define rt_numbers (rt_loaded->numbers)
#define rt_bars (rt_loaded->bars)
#define rt_boxes (rt_loaded->boxes)
#define rt_fields (rt_loaded->fields)
#define rt_initial_texts (rt_loaded->initial_texts)
#define rt_items (rt_loaded->items)
#define rt_screens (rt_loaded->screens)
#define rt_pages (rt_loaded->pages)
#define rt_placements (rt_loaded->placements)

#endif
