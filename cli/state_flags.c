#include "state_flags.h"

const struct flag state_flags[] = {
    {"set", 0, "NAME=VALUE", "Give a field a value; may be repeated", INTO(assignments)},
    {"select", 0, "ROW", "Select a row of a list, counted from 0", INTO(selected_row),
     RANGE(0, UINT32_MAX)},
    {"at", 0, "MS", "Show animations and scrolling text as they are at this time", INTO(at_ms),
     RANGE(0, UINT32_MAX)},
    {0},
};

bool state_is_given(const struct arguments *arguments)
{
    return arguments->assignments.count > 0 || arguments->selected_row.given ||
           arguments->at_ms.given;
}

static bool select_row(struct cgram_view *view, const struct cgram_page *page, unsigned row,
                       struct cgram_report *report)
{
    unsigned rows = cgram_view_rows(view);

    if (rows == 0)
        return cgram_error(
            report, CGRAM_NOWHERE,
            "--select needs a list, and screen \"%s\" is not one; name a list with --screen",
            cgram_page_name(page));
    if (row >= rows)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--select takes a row from 0 to %u in list \"%s\", not %u", rows - 1,
                           cgram_page_name(page), row);
    cgram_view_select(view, row);
    return true;
}

struct cgram_view *state_view(const struct arguments *arguments, const struct cgram_page *page,
                              unsigned flags, struct cgram_report *report)
{
    struct cgram_view *view = cgram_view_new(flags, report);
    bool done = view && cgram_view_show(view, page, report);

    for (size_t i = 0; done && i < arguments->assignments.count; i++)
        done = cgram_view_assign(view, arguments->assignments.words[i], CGRAM_NOWHERE, report);
    if (done && arguments->selected_row.given)
        done = select_row(view, page, arguments->selected_row.value, report);
    if (done)
        return view;
    cgram_view_free(view);
    return NULL;
}
