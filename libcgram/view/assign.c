/* Reads "NAME=VALUE". */
#include "base/span.h"
#include "view_private.h"

#include <string.h>

enum {
    MAX_NAMES_LISTED = 20
};

struct assignment {
    struct cgram_view *view;
    const struct cgram_document *document;
    size_t field;
    const char *name, *value;
    struct cgram_place place;
    struct cgram_report *report;
};

static struct span trimmed(struct span text)
{
    while (text.size > 0 && strchr(" \t\r", text.text[text.size - 1]))
        text.size--;
    while (span_skip_prefix(&text, " ") || span_skip_prefix(&text, "\t"))
        continue;
    return text;
}

/* A name may hold "=" too, so each one is tried as the name's end. */
static bool find_field(struct assignment *assignment, const char *text)
{
    for (const char *sign = text; (sign = strchr(sign, '=')) != NULL; sign++) {
        struct cgram_name name;

        if (span_copy(trimmed((struct span){text, (size_t)(sign - text)}), name.text,
                      sizeof name.text) &&
            cgram_document_find(assignment->document, CGRAM_FIELD, name.text, &assignment->field)) {
            assignment->name =
                cgram_document_item_name(assignment->document, CGRAM_FIELD, assignment->field);
            assignment->value = sign + 1;
            return true;
        }
    }
    return false;
}

static bool report_unknown_field(const struct assignment *assignment, const char *text)
{
    struct span name = trimmed((struct span){text, strcspn(text, "=")});
    size_t count = cgram_document_count(assignment->document, CGRAM_FIELD);
    struct cgram_buffer names = {0};

    if (!strchr(text, '='))
        return cgram_error(assignment->report, assignment->place,
                           "\"%.*s\" has no =; write NAME=VALUE", SPAN_SHOWN(name));
    for (size_t i = 0; i < count && i < MAX_NAMES_LISTED; i++)
        cgram_buffer_printf(&names, " %.60s",
                            cgram_document_item_name(assignment->document, CGRAM_FIELD, i));
    cgram_error(assignment->report, assignment->place,
                "there is no field \"%.*s\"; the file has%s%s", SPAN_SHOWN(name),
                count == 0 ? " none" : cgram_buffer_text(&names),
                count > MAX_NAMES_LISTED ? " and more" : "");
    cgram_buffer_release(&names);
    return false;
}

/* Appends a digit. Beyond 32 bits the number stops growing, so that it cannot overflow. */
static int64_t with_digit(int64_t number, int digit)
{
    return number > INT32_MAX ? number : number * 10 + digit;
}

static size_t count_digits(struct span text)
{
    size_t count = 0;

    while (count < text.size && text.text[count] >= '0' && text.text[count] <= '9')
        count++;
    return count;
}

static size_t take_digits(struct span *text, size_t most, int64_t *number)
{
    size_t count = count_digits(*text);

    for (size_t i = 0; i < count && i < most; i++)
        *number = with_digit(*number, text->text[i] - '0');
    *text = (struct span){text->text + count, text->size - count};
    return count;
}

/* More digits than the field has after its point are rounded. */
static bool take_fraction(struct span *text, unsigned decimals, int64_t *number)
{
    bool rounds_up = count_digits(*text) > decimals && text->text[decimals] >= '5';
    size_t count = take_digits(text, decimals, number);

    for (size_t i = count; i < decimals; i++)
        *number = with_digit(*number, 0);
    *number += rounds_up;
    return count > 0;
}

static bool read_number(struct span text, unsigned decimals, bool colon, int32_t *value)
{
    bool negative = span_skip_prefix(&text, "-");
    int64_t number = 0;

    if (!negative)
        span_skip_prefix(&text, "+");

    bool good = take_digits(&text, SIZE_MAX, &number) > 0;
    while (colon && good && span_skip_prefix(&text, ":"))
        good = take_digits(&text, 2, &number) == 2;
    if (!colon && span_skip_prefix(&text, "."))
        good = take_fraction(&text, decimals, &number);
    number = negative ? -number : number;
    *value = (int32_t)(number > INT32_MAX ? INT32_MAX : number < INT32_MIN ? INT32_MIN : number);
    return good && text.size == 0;
}

static bool assign_number(const struct assignment *assignment, const struct cgram_field *field)
{
    bool colon = cgram_document_field_details(assignment->document, assignment->field)->colon;
    struct span text = trimmed(span_of(assignment->value));
    int32_t value;

    if (read_number(text, field->decimals, colon, &value))
        return cgram_view_set(assignment->view, assignment->field, value, assignment->report);
    return cgram_error(assignment->report, assignment->place,
                       "field \"%s\" takes a number such as %s, not \"%.*s\"", assignment->name,
                       colon             ? "1234 or 12:34"
                       : field->decimals ? "215 or 21.5"
                                         : "42",
                       SPAN_SHOWN(text));
}

static bool assign_choice(const struct assignment *assignment)
{
    size_t count = cgram_document_choice_count(assignment->document, assignment->field);
    struct span text = trimmed(span_of(assignment->value));
    long row;

    if (span_number(text, 10, 0, (long)count - 1, &row))
        return cgram_view_set(assignment->view, assignment->field, (int32_t)row,
                              assignment->report);
    for (size_t i = 0; i < count; i++) {
        struct span typed =
            trimmed(span_of(cgram_document_choice(assignment->document, assignment->field, i)));

        if (typed.size == text.size && memcmp(typed.text, text.text, text.size) == 0)
            return cgram_view_set(assignment->view, assignment->field, (int32_t)i,
                                  assignment->report);
    }
    return cgram_error(assignment->report, assignment->place,
                       "choice \"%s\" takes the number of a row, 0 to %zu, or a row's text, not "
                       "\"%.*s\"",
                       assignment->name, count - 1, SPAN_SHOWN(text));
}

bool cgram_view_assign(struct cgram_view *view, const char *text, struct cgram_place place,
                       struct cgram_report *report)
{
    struct assignment assignment = {
        .view = view, .document = view_document(view), .place = place, .report = report};

    if (!find_field(&assignment, text))
        return report_unknown_field(&assignment, text);

    const struct cgram_field *field = cgram_document_field(assignment.document, assignment.field);
    if (field->kind == CGRAM_FIELD_TEXT)
        return cgram_view_print(view, assignment.field, assignment.value, report);
    return field->kind == CGRAM_FIELD_CHOICE ? assign_choice(&assignment)
                                             : assign_number(&assignment, field);
}
