/* What follows from a field's options. */
#include <cgram/field.h>

/* In 5x11 a bar leaves out the cursor row, as the ROMs' full block does. */
enum {
    TALLEST_BAR = 10,
    STEPS_IN_5X11 = 4
};

const char *cgram_field_kind_name(enum cgram_field_kind kind)
{
    static const char *const names[] = {"number", "big", "hbar", "vbar", "text", "choice"};

    return (unsigned)kind <= CGRAM_FIELD_CHOICE ? names[kind] : NULL;
}

const char *cgram_align_name(enum cgram_align align)
{
    static const char *const names[] = {NULL, "left", "center", "right"};

    return (unsigned)align <= CGRAM_ALIGN_RIGHT ? names[align] : NULL;
}

bool cgram_field_is_box(const struct cgram_field *field)
{
    return field->kind == CGRAM_FIELD_TEXT || field->kind == CGRAM_FIELD_CHOICE;
}

bool cgram_field_is_bar(const struct cgram_field *field)
{
    return field->kind == CGRAM_FIELD_HBAR || field->kind == CGRAM_FIELD_VBAR;
}

struct cgram_field cgram_field_default(enum cgram_field_kind kind)
{
    struct cgram_field field = {.kind = kind};

    if (cgram_field_is_bar(&field)) {
        field.length = kind == CGRAM_FIELD_HBAR ? 8 : 1;
        field.max = 100;
    } else if (kind == CGRAM_FIELD_TEXT) {
        field.length = 8;
        field.height = 1;
    } else if (kind != CGRAM_FIELD_CHOICE) {
        field.digits = 3;
        field.height = kind == CGRAM_FIELD_BIG ? 2 : 0;
    }
    return field;
}

unsigned cgram_field_columns(const struct cgram_field *field)
{
    switch (field->kind) {
    case CGRAM_FIELD_NUMBER:
        return field->digits + (field->decimals > 0);
    case CGRAM_FIELD_BIG:
        return field->digits * (CGRAM_BIG_DIGIT_COLUMNS + 1) - 1;
    case CGRAM_FIELD_HBAR:
    case CGRAM_FIELD_TEXT:
    case CGRAM_FIELD_CHOICE:
        return field->length;
    default:
        return 1;
    }
}

unsigned cgram_field_rows(const struct cgram_field *field)
{
    if (field->kind == CGRAM_FIELD_BIG || cgram_field_is_box(field))
        return field->height;
    return field->kind == CGRAM_FIELD_VBAR ? field->length : 1;
}

static int32_t all_nines(unsigned digits)
{
    int64_t nines = 0;

    while (digits-- > 0 && nines <= INT32_MAX)
        nines = nines * 10 + 9;
    return nines > INT32_MAX ? INT32_MAX : (int32_t)nines;
}

void cgram_field_range(const struct cgram_field *field, int32_t *lowest, int32_t *highest)
{
    bool bar = cgram_field_is_bar(field);

    /* The minus sign needs a cell ahead of the digit before the point. */
    *lowest = bar || field->digits < field->decimals + 2 ? 0 : -all_nines(field->digits - 1);
    *highest = bar ? field->max : all_nines(field->digits);
}

unsigned cgram_field_steps(const struct cgram_field *field, enum cgram_cell cell)
{
    bool tall = cell == CGRAM_CELL_5X11;
    unsigned dots = field->kind == CGRAM_FIELD_HBAR ? CGRAM_CELL_WIDTH : tall ? TALLEST_BAR : 8;

    if (field->steps == 0)
        return tall && field->kind == CGRAM_FIELD_VBAR ? STEPS_IN_5X11 : dots;
    return field->steps < dots ? field->steps : dots;
}
