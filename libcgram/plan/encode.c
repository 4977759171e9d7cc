/* One row of text as codes, whatever the panel is. */
#include "planner.h"
#include "stages.h"

enum {
    ENCODE_COLUMNS = 1024
};

bool cgram_encode(const struct cgram_document *document, const char *text, bool approximate,
                  struct cgram_buffer *codes, struct cgram_bank *bank, struct cgram_report *report)
{
    struct cgram_plan_options options = {approximate, &text, 1};
    struct cgram_plan *plan =
        plan_make((struct cgram_plan){.document = document}, &options, ENCODE_COLUMNS, report);
    const struct cgram_page *page = plan ? cgram_plan_choose(plan, NULL, report) : NULL;

    if (page) {
        for (unsigned column = 0; column < page->grid.columns; column++)
            if (page->grid.cells[column].origin.size > 0)
                cgram_buffer_append(codes, &page->grid.cells[column].code, 1);
        *bank = page->frame.banks[0];
    }

    bool done = page && (!codes->failed || cgram_out_of_memory(report));
    cgram_plan_free(plan);
    return done;
}
