/* A field: cells of a screen that firmware fills at run time. */
#ifndef CGRAM_FIELD_H
#define CGRAM_FIELD_H

#include <cgram/panel.h>

CGRAM_BEGIN_API

#define CGRAM_MAX_DIGITS 10
#define CGRAM_MAX_BAR_VALUE 65535
#define CGRAM_MAX_CHOICES 4096
#define CGRAM_MAX_SCROLLED_CELLS 250
#define CGRAM_DEFAULT_SCROLLED_CELLS 64
#define CGRAM_MAX_SCROLL_MS 60000

enum cgram_field_kind {
    CGRAM_FIELD_NUMBER, /* in the ROM's digits */
    CGRAM_FIELD_BIG,    /* a number, in digits 3 cells wide and 2 or 4 high */
    CGRAM_FIELD_HBAR,   /* grows from the left */
    CGRAM_FIELD_VBAR,   /* grows from the bottom */
    CGRAM_FIELD_TEXT,   /* a box for text that is known only at run time */
    CGRAM_FIELD_CHOICE, /* a box that shows one of its own rows */
};

struct cgram_field {
    enum cgram_field_kind kind;
    int32_t value; /* what shows until firmware sets another */
    /* Numbers. The value counts units of the last digit: 215 with one decimal is 21.5. */
    unsigned digits; /* a minus sign takes one, the point none */
    unsigned decimals;
    bool zeros;      /* pads with zeros, not blanks */
    unsigned height; /* of big digits; also the rows of a box */
    /* Bars. */
    unsigned length; /* in cells; also the columns of a box */
    unsigned steps;  /* in one cell, each costing a slot; 0 is the most that fit */
    int32_t max;     /* the value that fills the bar */
};

enum cgram_align {
    CGRAM_ALIGN_DEFAULT, /* right for a number, left for a box */
    CGRAM_ALIGN_LEFT,
    CGRAM_ALIGN_CENTER,
    CGRAM_ALIGN_RIGHT,
};

/* A field's further options. All zero is the default. */
struct cgram_field_details {
    enum cgram_align align; /* numbers and boxes */
    bool colon;             /* numbers: a clock's colon. It sets `decimals` to 2 */
    int32_t min;            /* bars: the value that empties the bar */
    unsigned scroll_ms;     /* boxes: text that is too long moves a cell in this time */
    unsigned keep;          /* scrolling text: how many of its cells are kept */
    const char *text;       /* text: what shows until firmware prints another; may be NULL */
};

/* "left", "center", "right"; NULL for any other value. */
const char *cgram_align_name(enum cgram_align align);

/* "number", "big", "hbar", "vbar", "text", "choice"; NULL past the last kind. */
const char *cgram_field_kind_name(enum cgram_field_kind kind);
struct cgram_field cgram_field_default(enum cgram_field_kind kind);
bool cgram_field_is_bar(const struct cgram_field *field);
/* Whether it is a text or a choice. */
bool cgram_field_is_box(const struct cgram_field *field);

/* The cells that the field covers. A choice may leave either at 0, for the size of its largest row:
 * a plan works that out. */
unsigned cgram_field_columns(const struct cgram_field *field);
unsigned cgram_field_rows(const struct cgram_field *field);
/* The values that a number, or a bar without `min`, can show. Beyond them a bar is empty or full,
 * and a number is all dashes. */
void cgram_field_range(const struct cgram_field *field, int32_t *lowest, int32_t *highest);
/* A bar's steps in one cell. Where `steps` is 0, this is the number that it stands for. */
unsigned cgram_field_steps(const struct cgram_field *field, enum cgram_cell cell);

/* A number is drawn from these symbols; 0 to 9 are the digits. Digits stand side by side, big ones
 * with a blank column between them. The point has a column of its own (for big digits, that blank
 * one) and stands in its bottom row. */
enum cgram_symbol {
    CGRAM_SYMBOL_BLANK = 10,
    CGRAM_SYMBOL_MINUS,
    CGRAM_SYMBOL_POINT,
    CGRAM_SYMBOL_COUNT,
};

#define CGRAM_BIG_DIGIT_COLUMNS 3

/* The character codes that a field is drawn with on one screen, by the field's own row.
 * For a number, codes[symbol][row][column]; the point has column 0 alone.
 * For a bar, codes[n][row][0] is a cell with n of its steps lit, and the bar lights
 * (value * length * steps + max / 2) / max steps in all. */
struct cgram_palette {
    uint8_t codes[CGRAM_SYMBOL_COUNT][CGRAM_MAX_ROWS][CGRAM_BIG_DIGIT_COLUMNS];
};

CGRAM_END_API
#endif
