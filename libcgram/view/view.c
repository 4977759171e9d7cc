/* Runs the runtime on a page's tables. */
#include "base/span.h"
#include "frame_slots.h"
#include "view_private.h"

#include <cgram/text.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_TEXT_BYTES = 4096, /* more than any field holds */
    ERA_SHIFT = 30         /* see rt_follow_era() */
};

struct cgram_view *cgram_view_new(unsigned flags, struct cgram_report *report)
{
    struct cgram_view *view = calloc(1, sizeof *view);

    if (view)
        view->flags = flags;
    else
        cgram_out_of_memory(report);
    return view;
}

static void drop_tables(struct cgram_view *view)
{
    tables_free(view->tables);
    free(view->runtime);
    view->tables = NULL;
    view->runtime = NULL;
    memset(view->uses, 0, sizeof view->uses);
}

static struct kept_field *kept_at(const struct cgram_view *view, size_t number)
{
    return number < ENTRY_COUNT(view->kept, struct kept_field)
               ? &ENTRIES(view->kept, struct kept_field)[number]
               : NULL;
}

static void forget_fields(struct cgram_view *view)
{
    for (size_t i = 0; kept_at(view, i); i++)
        free(kept_at(view, i)->text);
    cgram_buffer_release(&view->kept);
    cgram_set_release(&view->names);
}

void cgram_view_free(struct cgram_view *view)
{
    if (!view)
        return;
    drop_tables(view);
    forget_fields(view);
    alphabet_release(&view->allowed);
    alphabet_release(&view->letters);
    free(view);
}

const struct cgram_page *cgram_view_page(const struct cgram_view *view)
{
    return view->page;
}

const struct cgram_document *view_document(const struct cgram_view *view)
{
    return cgram_plan_document(cgram_page_plan(view->page));
}

/* NULL when memory runs out. */
static struct kept_field *kept_field(struct cgram_view *view, size_t field)
{
    const char *name = cgram_document_item_name(view_document(view), CGRAM_FIELD, field);
    size_t number;

    if (cgram_set_add(&view->names, name, strlen(name), &number))
        ADD_ENTRY(view->kept, struct kept_field, {.scrolling_since = view->shown_since});
    return view->names.failed || view->kept.failed ? NULL : kept_at(view, number);
}

/* NULL unless the field scrolls on this page. */
static uint32_t *scrolling_since(const struct cgram_view *view, size_t field)
{
    const struct rt_tables *rt = &view->tables->rt;

    if (field >= rt->field_count || rt->fields[field].kind < rt_choice_kind)
        return NULL;

    const struct rt_box *box = &rt->boxes[rt->fields[field].index];
    return box->scroll_ms > 0 ? &view->runtime->scrolling_since[box->scroller] : NULL;
}

/* Adds those of the text's letters that firmware would have. */
static bool add_letters(struct cgram_view *view, const char *text)
{
    bool has_all = !cgram_document_alphabet(view_document(view));

    for (size_t at = 0, size = strlen(text), length; at < size; at += length ? length : 1) {
        const struct alphabet_letter *allowed;
        uint32_t character = 0;

        length = cgram_utf8_next(text + at, size - at, &character);
        allowed = alphabet_find(&view->allowed, character);
        if (character >= 0x80 && (has_all || allowed) &&
            !alphabet_add(&view->letters, character, has_all || allowed->quoted))
            return false;
    }
    return true;
}

static bool collect_letters(struct cgram_view *view, bool *has_text)
{
    const struct cgram_placement *placement;

    alphabet_release(&view->letters);
    for (size_t i = 0; (placement = cgram_page_placement(view->page, i)) != NULL; i++) {
        const struct kept_field *kept = kept_field(view, placement->index);
        bool is_text = placement->field.kind == CGRAM_FIELD_TEXT;

        *has_text = *has_text || is_text;
        if (!kept || (is_text && kept->text && !add_letters(view, kept->text)))
            return false;
    }
    return true;
}

static void discard_byte(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    (void)context;
    (void)controller;
    (void)rs;
    (void)byte;
}

static void restore_state(struct cgram_view *view)
{
    struct fw_view *runtime = view->runtime;
    const struct cgram_placement *placement;

    rt_loaded = &view->tables->rt;
    fw_view_start(runtime, discard_byte, NULL);
    fw_view_show(runtime, 0);
    /* Selecting the window's last row first scrolls the list to where it was. */
    fw_view_select(runtime, view->top_row + rt_rows - 1u);
    fw_view_select(runtime, view->selected_row);
    for (size_t i = 0; (placement = cgram_page_placement(view->page, i)) != NULL; i++) {
        const struct kept_field *kept = kept_field(view, placement->index);
        uint32_t *since = scrolling_since(view, placement->index);

        if (kept && kept->has_value)
            fw_view_set(runtime, (unsigned)placement->index, kept->value);
        if (kept && kept->text)
            fw_view_print(runtime, (unsigned)placement->index, kept->text);
        if (kept && since)
            *since = kept->scrolling_since;
    }
    runtime->glass.clock.ms = (uint32_t)view->ms;
    view_seed_slots(view);
}

static bool make_tables(struct cgram_view *view, struct cgram_report *report)
{
    struct table_request request = {.first_pages = &view->page,
                                    .language_count = 1,
                                    .page_count = 1,
                                    .for_view = true,
                                    .for_this_process = true};
    struct tables *tables = NULL;
    struct fw_view *runtime = NULL;
    bool has_text = false;

    if (collect_letters(view, &has_text)) {
        request.alphabet = has_text ? &view->letters : NULL;
        tables = tables_new(&request, NULL);
    }
    if (tables)
        runtime = calloc(1, sizeof *runtime + tables->text_cells * sizeof *runtime->texts);
    if (!runtime) {
        tables_free(tables);
        alphabet_release(&view->letters);
        return cgram_out_of_memory(report);
    }
    drop_tables(view);
    view->tables = tables;
    view->runtime = runtime;
    restore_state(view);
    return true;
}

static void restart_scrolling(struct cgram_view *view, uint32_t ms)
{
    view->shown_since = ms;
    for (size_t i = 0; kept_at(view, i); i++)
        kept_at(view, i)->scrolling_since = ms;
    for (size_t i = 0; view->tables && i < view->tables->rt.scroller_count; i++)
        view->runtime->scrolling_since[i] = ms;
}

bool cgram_view_show(struct cgram_view *view, const struct cgram_page *page,
                     struct cgram_report *report)
{
    const struct cgram_frame *frame = cgram_page_frame(page);
    size_t language = cgram_plan_language(cgram_page_plan(page));
    bool is_other_screen = strcmp(view->page_name.text, cgram_page_name(page)) != 0;

    drop_tables(view);
    if (is_other_screen)
        view->selected_row = view->top_row = 0;
    if (is_other_screen || language != view->language)
        restart_scrolling(view, (uint32_t)view->ms);
    if (frame->cell != view->frame.cell || frame->geometry.rows != view->frame.geometry.rows ||
        frame->geometry.columns != view->frame.geometry.columns)
        view->has_frame = false;
    view->page = page;
    view->language = language;
    span_copy(span_of(cgram_page_name(page)), view->page_name.text, sizeof view->page_name.text);
    alphabet_release(&view->allowed);
    if (tables_read_alphabet(view_document(view), &view->allowed, report) &&
        make_tables(view, report))
        return true;
    view->page = NULL;
    return false;
}

bool cgram_view_reset(struct cgram_view *view, struct cgram_report *report)
{
    forget_fields(view);
    view->shown_since = (uint32_t)view->ms;
    return make_tables(view, report);
}

/* NULL, with an error, unless the field is there and takes text or not, as asked. */
static struct kept_field *field_to_change(struct cgram_view *view, size_t index, bool as_text,
                                          struct cgram_report *report)
{
    const struct cgram_field *field = cgram_document_field(view_document(view), index);
    struct kept_field *kept = NULL;

    if (!field || (field->kind == CGRAM_FIELD_TEXT) != as_text)
        cgram_error(report, CGRAM_NOWHERE, "there is no field number %zu that takes %s", index,
                    as_text ? "text" : "a number");
    else if ((kept = kept_field(view, index)) == NULL)
        cgram_out_of_memory(report);
    return kept;
}

static void keep_scrolling_time(const struct cgram_view *view, size_t field,
                                struct kept_field *kept)
{
    const uint32_t *since = scrolling_since(view, field);

    if (since)
        kept->scrolling_since = *since;
}

bool cgram_view_set(struct cgram_view *view, size_t field, int32_t value,
                    struct cgram_report *report)
{
    struct kept_field *kept = field_to_change(view, field, false, report);

    if (!kept)
        return false;
    kept->has_value = true;
    kept->value = value;
    rt_loaded = &view->tables->rt;
    fw_view_set(view->runtime, (unsigned)field, value);
    keep_scrolling_time(view, field, kept);
    return true;
}

bool cgram_view_print(struct cgram_view *view, size_t field, const char *text,
                      struct cgram_report *report)
{
    struct kept_field *kept = field_to_change(view, field, true, report);
    size_t known_letters = view->letters.count;
    char *copy = kept ? strndup(text, MAX_TEXT_BYTES) : NULL;

    if (!kept)
        return false;
    if (!copy || !add_letters(view, copy)) {
        free(copy);
        alphabet_release(&view->letters);
        return cgram_out_of_memory(report);
    }
    free(kept->text);
    kept->text = copy;
    /* A new letter needs new tables. It also proves that the text has changed. */
    if (view->letters.count > known_letters) {
        kept->scrolling_since = (uint32_t)view->ms;
        return make_tables(view, report);
    }
    rt_loaded = &view->tables->rt;
    fw_view_print(view->runtime, (unsigned)field, copy);
    keep_scrolling_time(view, field, kept);
    return true;
}

void cgram_view_select(struct cgram_view *view, unsigned row)
{
    rt_loaded = &view->tables->rt;
    fw_view_select(view->runtime, row);
    view->selected_row = view->runtime->selected_row;
    view->top_row = view->runtime->top_row;
}

unsigned cgram_view_rows(const struct cgram_view *view)
{
    rt_loaded = &view->tables->rt;
    return fw_view_rows(view->runtime);
}

uint64_t cgram_view_frame(struct cgram_view *view, uint64_t ms, struct cgram_frame *frame)
{
    const struct cgram_frame *planned = cgram_page_frame(view->page);
    struct rt_glass *glass = &view->runtime->glass;

    if (ms < view->ms)
        restart_scrolling(view, 0);
    view->ms = ms;
    rt_loaded = &view->tables->rt;
    glass->clock.era = (uint8_t)(ms >> ERA_SHIFT);
    glass->clock.ms_to_change = 0;
    fw_view_update(view->runtime, (uint32_t)ms);

    cgram_frame_init(&view->frame, planned->geometry, planned->cell);
    view->frame.cursor = planned->cursor;
    for (unsigned cell = 0; cell < rt_cells; cell++)
        view->frame.codes[cell / rt_columns][cell % rt_columns] =
            rt_stored_code(glass->cells[cell]);
    view_read_slots(view);
    view->has_frame = true;
    *frame = view->frame;
    return glass->clock.ms_to_change == UINT32_MAX ? CGRAM_NEVER : ms + glass->clock.ms_to_change;
}

unsigned cgram_view_top_row(const struct cgram_view *view)
{
    return view->runtime->top_row;
}

const struct cgram_slot_use *cgram_view_slot(const struct cgram_view *view, unsigned controller,
                                             unsigned slot)
{
    if (controller >= CGRAM_MAX_CONTROLLERS || slot >= CGRAM_MAX_SLOTS)
        return NULL;
    return view->uses[controller][slot].label ? &view->uses[controller][slot] : NULL;
}
