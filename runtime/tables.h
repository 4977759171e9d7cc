/* The tables. A symbol is what a cell is to show, before slots are given out:
 *   below rt_first_coded     the ROM's character with that code;
 *   below rt_first_picture   the ROM's character whose code is in rt_codes;
 *   the next rt_still_count  a picture. If it is a letter, rt_codes has its stand-in;
 *   after those              an animation, whose first frame is the picture.
 * A picture is five columns of dots, each with the top row in its highest bit. */
#ifndef RT_TABLES_H
#define RT_TABLES_H

enum {
    rt_line_break = 0x0a,
    rt_first_printed = 0x10,
    rt_blank = 0x20,
    rt_first_coded = 0x80,
    rt_first_long = 0xf0,
    rt_letter_cells = 1 + rt_has_spellings /* the most that one character takes */
};

#define rt_top_row ((rt_dots)(1U << (rt_cell_height - 1)))

/* The controller's instructions. */
enum {
    rt_display_on = 0x0c,
    rt_set_cgram = 0x40,
    rt_set_ddram = 0x80
};

#if rt_has_fields
enum {
    rt_unused_kind,
    rt_number_kind,
    rt_big_number_kind,
    rt_bar_kind,
    rt_choice_kind,
    rt_text_kind
};

struct rt_field {
    uint8_t kind;
    rt_index index;   /* in rt_numbers, rt_bars or rt_boxes */
    rt_value initial; /* for a text, how many of rt_initial_texts it starts with */
};

#endif
#if rt_has_numbers || rt_has_big_numbers
struct rt_number {
    uint8_t digits;
    uint8_t zeros;
    uint8_t align;   /* 0 is left, 1 is centre and 2 is right */
    uint16_t points; /* bit n: a point stands before the last n digits */
    uint8_t point;   /* '.' or ':' */
#if rt_has_big_numbers
    uint8_t height;
    rt_index palette; /* the cells of 0 to 9 and the minus, row by row; then the point's column */
#endif
};

#endif
#if rt_has_bars
struct rt_bar {
    rt_value min;
    uint16_t range;
    uint8_t length;
    uint8_t steps; /* in one cell */
    uint8_t upright;
    rt_index palette; /* a cell with 0, 1, 2... of its steps lit */
};

#endif
#if rt_has_choices || rt_has_texts
struct rt_box {
    rt_index first; /* a text's index in the view's texts, or a choice's first fixed text */
    rt_index count; /* the symbols that a text can hold, or a choice's rows */
    uint8_t columns;
    uint8_t align; /* 0 is left, 1 is centre and 2 is right */
#if rt_has_wrapping
    uint8_t rows;
#endif
#if rt_has_scrolling
    uint16_t scroll_ms; /* 0 if it does not scroll */
    rt_index scroller;  /* its number among those that do */
#endif
};

#endif
#if rt_has_animations
struct rt_animation {
    rt_index first_frame; /* in rt_frame_pictures and rt_frame_ms */
    uint32_t total_ms;
};

#endif
#if rt_has_spellings
/* A character that has no symbol of its own: it takes two cells, or none, or shares a picture. */
struct rt_spelling {
    rt_character character;
    rt_symbol first, second; /* or 0 */
};

#endif
#if rt_has_languages
/* Fixed text n runs from starts[n] to starts[n + 1]. Beyond language 0 there are only the first
 * rt_message_count, and an empty one means the text of language 0, which is never empty. */
struct rt_language {
    const uint8_t *bytes;
    const rt_offset *starts;
};

#endif
#if rt_has_view
/* One thing on a screen. */
struct rt_item {
    rt_position position; /* of its first cell, counted row by row */
    rt_index what;        /* a field, or from rt_field_count on a fixed text */
};

struct rt_screen {
    rt_index first_item, end_of_planned;
#if rt_has_texts
    rt_index end_of_texts; /* text fields follow the other items */
#endif
#if rt_has_tiles
    /* In rt_palettes: the pictures of its bars and big digits, which are loaded before they show.
     * A 0 ends those of each controller. */
    rt_index tiles;
#endif
#if rt_has_lists
    rt_row list_rows; /* 0 if it is no list */
    rt_symbol marker;
#endif
#if rt_has_cursor
    uint8_t cursor_cell;
    uint8_t display_control;
#endif
};

#endif
#if rt_has_player
/* A screen for the player, with its slots given out and its fields drawn. */
struct rt_page {
    rt_picture pictures[rt_max_slots]; /* from 1; 0 leaves the slot as it is */
#if rt_has_cursor
    uint8_t cursor_address;
    uint8_t display_control;
#endif
#if rt_has_numbers || rt_has_big_numbers || rt_has_bars
    rt_index first_placement, end_of_placements;
#endif
    uint8_t codes[rt_max_cells];
};

/* Where a number or a bar stands on a page. */
struct rt_placement {
    rt_index field;
    uint8_t cell, columns, rows;
};

#endif
#endif
