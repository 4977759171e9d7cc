#include "field_item.h"
#include "item_list.h"
#include "row.h"
#include "typed_rows.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_STEPS_UPWARDS = 10,
    MOST_DIGITS_WITH_ONE_COLON = 5
};

struct error_target {
    struct cgram_place place;
    struct cgram_report *report;
};

static bool in_range(struct error_target errors, const char *option, int64_t value, int64_t lowest,
                     int64_t highest)
{
    return (value >= lowest && value <= highest) ||
           cgram_error(errors.report, errors.place,
                       "%s= must be from %" PRId64 " to %" PRId64 ", not %" PRId64, option, lowest,
                       highest, value);
}

static bool normalise_bar(struct cgram_field *field, struct cgram_field_details *details,
                          struct error_target errors)
{
    bool across = field->kind == CGRAM_FIELD_HBAR;

    field->digits = field->decimals = field->height = 0;
    field->zeros = false;
    *details = (struct cgram_field_details){.min = details->min};
    return in_range(errors, "length", field->length, 1,
                    across ? CGRAM_MAX_COLUMNS : CGRAM_MAX_ROWS) &&
           in_range(errors, "steps", field->steps, 0,
                    across ? CGRAM_CELL_WIDTH : MOST_STEPS_UPWARDS) &&
           in_range(errors, "max", field->max, (int64_t)details->min + 1,
                    (int64_t)details->min + CGRAM_MAX_BAR_VALUE);
}

static bool normalise_number(struct cgram_field *field, struct cgram_field_details *details,
                             struct error_target errors)
{
    bool big = field->kind == CGRAM_FIELD_BIG;

    field->length = field->steps = 0;
    field->max = 0;
    *details = (struct cgram_field_details){.align = details->align, .colon = details->colon};
    if (!big)
        field->height = 0;
    else if (field->height != 2 && field->height != 4)
        return cgram_error(errors.report, errors.place, "height= must be 2 or 4, not %u",
                           field->height);
    if (details->colon) {
        field->decimals = 2;
        if (field->digits < 3)
            return cgram_error(errors.report, errors.place,
                               "a colon stands before the last two digits, so it needs digits=3 "
                               "or more");
        if (!big && field->digits > MOST_DIGITS_WITH_ONE_COLON)
            return cgram_error(errors.report, errors.place,
                               "a number has one colon, and then at most %d digits; give the "
                               "seconds a field of their own",
                               MOST_DIGITS_WITH_ONE_COLON);
    }
    return in_range(errors, "digits", field->digits, 1, CGRAM_MAX_DIGITS) &&
           in_range(errors, "decimals", field->decimals, 0, (int64_t)field->digits - 1);
}

static bool normalise_box(struct cgram_field *field, struct cgram_field_details *details,
                          struct error_target errors)
{
    bool text = field->kind == CGRAM_FIELD_TEXT;

    *field = (struct cgram_field){.kind = field->kind,
                                  .value = text ? 0 : field->value,
                                  .length = field->length,
                                  .height = field->height};
    details->colon = false;
    details->min = 0;
    if (!text || details->scroll_ms == 0)
        details->keep = 0;
    if (!text || (details->text && !details->text[0]))
        details->text = NULL;
    if (!text && details->scroll_ms > 0 && field->height > 1)
        return cgram_error(errors.report, errors.place,
                           "a choice either scrolls or wraps; remove scroll= or rows=");
    return in_range(errors, "length", field->length, text, CGRAM_MAX_COLUMNS) &&
           in_range(errors, "rows", field->height, text, CGRAM_MAX_ROWS) &&
           in_range(errors, "scroll", details->scroll_ms, 0, CGRAM_MAX_SCROLL_MS) &&
           (details->keep == 0 ||
            in_range(errors, "keep", details->keep, field->length * field->height + 1,
                     CGRAM_MAX_SCROLLED_CELLS)) &&
           (!details->text || row_check(span_of(details->text), errors.place, errors.report));
}

static bool normalise(struct cgram_field *field, struct cgram_field_details *details,
                      struct error_target errors)
{
    if (!cgram_field_kind_name(field->kind))
        return cgram_error(errors.report, errors.place, "there is no such kind of field");
    if (!cgram_align_name(details->align))
        details->align = CGRAM_ALIGN_DEFAULT;
    if (cgram_field_is_bar(field))
        return normalise_bar(field, details, errors);
    return cgram_field_is_box(field) ? normalise_box(field, details, errors)
                                     : normalise_number(field, details, errors);
}

bool field_store(struct field_item *item, struct cgram_field field,
                 struct cgram_field_details details, struct cgram_place place,
                 struct cgram_report *report)
{
    if (!normalise(&field, &details, (struct error_target){place, report}))
        return false;
    if (details.text && (details.text = strdup(details.text)) == NULL)
        return cgram_out_of_memory(report);
    if (field.kind != CGRAM_FIELD_CHOICE) {
        typed_rows_release(&item->choices);
    } else if (item->choices.count == 0 &&
               !typed_rows_set(&item->choices, 0, span_of(""), CGRAM_NOWHERE, report)) {
        free((char *)details.text);
        return false;
    }
    free((char *)item->details.text);
    item->field = field;
    item->details = details;
    return true;
}

static struct field_item *field_at(const struct cgram_document *document, size_t index,
                                   struct cgram_report *report)
{
    struct item *item = item_at(document, CGRAM_FIELD, index);

    if (!item)
        cgram_error(report, CGRAM_NOWHERE, "there is no field number %zu", index);
    return (struct field_item *)item;
}

bool cgram_document_add_field(struct cgram_document *document, const char *name,
                              const struct cgram_field *field, struct cgram_report *report)
{
    struct item *item = item_add(document, CGRAM_FIELD, name, report);

    if (!item)
        return false;
    if (cgram_document_set_field(document, item->index, field, report))
        return true;
    cgram_document_remove(document, CGRAM_FIELD, item->index);
    return false;
}

bool cgram_document_set_field(struct cgram_document *document, size_t index,
                              const struct cgram_field *field, struct cgram_report *report)
{
    struct field_item *item = field_at(document, index, report);

    return item && field_store(item, *field, item->details, CGRAM_NOWHERE, report);
}

bool cgram_document_set_field_details(struct cgram_document *document, size_t index,
                                      const struct cgram_field *field,
                                      const struct cgram_field_details *details,
                                      struct cgram_report *report)
{
    struct field_item *item = field_at(document, index, report);

    return item && field_store(item, *field, *details, CGRAM_NOWHERE, report);
}

bool cgram_document_set_choices(struct cgram_document *document, size_t index,
                                const char *const *rows, size_t count, struct cgram_report *report)
{
    struct field_item *item = field_at(document, index, report);
    struct typed_rows choices = {0};

    if (!item)
        return false;
    if (item->field.kind != CGRAM_FIELD_CHOICE || count == 0 || count > CGRAM_MAX_CHOICES)
        return cgram_error(report, CGRAM_NOWHERE, "only a choice has rows, and it has 1 to %d",
                           CGRAM_MAX_CHOICES);
    for (size_t i = 0; i < count; i++) {
        if (!typed_rows_set(&choices, i, span_of(rows[i]), CGRAM_NOWHERE, report)) {
            typed_rows_release(&choices);
            return false;
        }
    }
    typed_rows_release(&item->choices);
    item->choices = choices;
    return true;
}

const struct cgram_field *cgram_document_field(const struct cgram_document *document, size_t index)
{
    const struct field_item *item = field_at(document, index, NULL);

    return item ? &item->field : NULL;
}

const struct cgram_field_details *
cgram_document_field_details(const struct cgram_document *document, size_t index)
{
    const struct field_item *item = field_at(document, index, NULL);

    return item ? &item->details : NULL;
}

size_t cgram_document_choice_count(const struct cgram_document *document, size_t index)
{
    const struct field_item *item = field_at(document, index, NULL);

    return item ? item->choices.count : 0;
}

const char *cgram_document_choice(const struct cgram_document *document, size_t index,
                                  size_t choice)
{
    return choice < cgram_document_choice_count(document, index)
               ? typed_rows_text(&field_at(document, index, NULL)->choices, choice)
               : NULL;
}
