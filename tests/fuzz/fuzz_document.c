/* The .cgram reader, and with it the row syntax, the planner, the view and the writer. */
#include "fuzz.h"

#include <cgram/cgram.h>
#include <stdlib.h>
#include <string.h>

static void require_stable_text(const struct cgram_document *document)
{
    struct cgram_buffer first = {0}, second = {0};

    cgram_document_write(document, &first);
    struct cgram_document *again = cgram_document_parse(first.data, first.size, "f", NULL, NULL);
    if (!again)
        abort();
    cgram_document_write(again, &second);
    if (strcmp(cgram_buffer_text(&first), cgram_buffer_text(&second)) != 0)
        abort();
    cgram_document_free(again);
    cgram_buffer_release(&first);
    cgram_buffer_release(&second);
}

/* A page without problems never shows a slot that it has not loaded. */
static void require_loaded_slots(const struct cgram_frame *frame)
{
    for (unsigned row = 0; row < frame->geometry.rows; row++) {
        for (unsigned column = 0; column < frame->geometry.columns; column++) {
            int slot = cgram_code_slot(frame->cell, frame->codes[row][column]);

            if (slot >= 0 &&
                !frame->banks[cgram_geometry_controller(frame->geometry, row)].loaded[slot])
                abort();
        }
    }
}

static void require_equal_dots(const struct cgram_frame *one, const struct cgram_frame *other,
                               const struct cgram_rom *rom)
{
    static struct cgram_dots first, second;

    memset(&first, 0, sizeof first);
    memset(&second, 0, sizeof second);
    cgram_frame_dots(one, rom, false, &first);
    cgram_frame_dots(other, rom, false, &second);
    if (memcmp(first.cells, second.cells, sizeof first.cells) != 0)
        abort();
}

/* The runtime takes any page. It draws a good one as the planner did, but may find more slots for a
 * text's letters. */
static void run_view(struct cgram_view *view, const struct cgram_page *page, size_t size)
{
    const struct cgram_document *document = cgram_plan_document(cgram_page_plan(page));
    const struct cgram_placement *placement;
    struct cgram_frame frame;
    bool has_text = false;

    if (!cgram_view_show(view, page, NULL) || !cgram_view_reset(view, NULL))
        abort();
    cgram_view_frame(view, 0, &frame);
    for (size_t i = 0; (placement = cgram_page_placement(page, i)) != NULL; i++) {
        has_text = has_text || placement->field.kind == CGRAM_FIELD_TEXT;
        cgram_view_set(view, placement->index, (int32_t)(size % 7), NULL);
        cgram_view_print(view, placement->index, "Příliš ガ žluťoučký\nkůň \\ úpěl", NULL);
    }
    if (!has_text && cgram_page_check(page, NULL))
        require_equal_dots(&frame, cgram_page_frame(page), cgram_document_rom(document));
    cgram_view_select(view, (unsigned)size % 9);
    cgram_view_frame(view, size * 100, &frame);
    require_loaded_slots(&frame);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct cgram_document *document = cgram_document_parse(data, size, "f", NULL, NULL);

    if (!document)
        return 0;
    require_stable_text(document);

    struct cgram_plan_options options = {.approximate = size % 2};
    struct cgram_plan *plan =
        cgram_plan_in_language(document, &options, 0, size % 5 ? 0 : CGRAM_PLAN_LENIENT, NULL);
    struct cgram_view *view = cgram_view_new(size % 3 ? 0 : CGRAM_VIEW_KEEP_SLOTS, NULL);
    for (size_t i = 0; plan && view && i < cgram_plan_page_count(plan); i++) {
        const struct cgram_page *page = cgram_plan_page(plan, i);

        if (cgram_page_check(page, NULL))
            require_loaded_slots(cgram_page_frame(page));
        cgram_page_slots_needed(page, 0);
        run_view(view, page, size);
    }
    cgram_view_free(view);
    cgram_plan_free(plan);
    cgram_document_free(document);
    return 0;
}
