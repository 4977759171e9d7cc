/* The runtime as firmware has it, on any calls and any bytes of text. After each update, the
 * controller model must show what libcgram's view of the same file draws. */
#include "fuzz.h"

#include <cgram/cgram.h>
#include <menu.h>
#include <stdlib.h>
#include <string.h>

enum {
    LANGUAGES = 2,
    MOST_CALLS_TO_FINISH = 2000
};

struct run {
    const uint8_t *next, *end;
    struct menu_view firmware;
    struct cgram_model *model;
    struct cgram_view *host;
    size_t screen, language;
    uint64_t ms;
    unsigned bytes_sent;
};

static struct cgram_document *document;
static struct cgram_plan *plans[LANGUAGES];

static void require(bool condition)
{
    if (!condition)
        abort();
}

static void read_document(void)
{
    struct cgram_buffer text = {0};

    require(cgram_file_read(FUZZED_FILE, CGRAM_MAX_TEXT_BYTES, &text, NULL));
    document = cgram_document_parse(text.data, text.size, FUZZED_FILE, NULL, NULL);
    cgram_buffer_release(&text);
    for (size_t i = 0; i < LANGUAGES; i++)
        plans[i] = cgram_plan_in_language(document, NULL, i, 0, NULL);
}

static uint32_t take(struct run *run, unsigned bytes)
{
    uint32_t number = 0;

    while (bytes-- > 0 && run->next < run->end)
        number = number << 8 | *run->next++;
    return number;
}

static void send(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    struct run *run = context;

    run->bytes_sent++;
    cgram_model_write(run->model, controller, rs, byte);
}

static void show(struct run *run, size_t screen, size_t language)
{
    menu_view_show(&run->firmware, (unsigned)screen);
    menu_view_language(&run->firmware, (unsigned)language);
    run->screen = screen < menu_screen_count ? screen : run->screen;
    run->language = language < LANGUAGES ? language : run->language;
    require(cgram_view_show(run->host, cgram_plan_page(plans[run->language], run->screen), NULL));
}

/* The copy is no longer than the text, so that a read past its end is seen. */
static void print(struct run *run, unsigned field)
{
    const uint8_t *end = memchr(run->next, '\0', (size_t)(run->end - run->next));
    char *text = strndup((const char *)run->next, (size_t)((end ? end : run->end) - run->next));

    require(text);
    run->next = end ? end + 1 : run->end;
    menu_view_print(&run->firmware, field, text);
    cgram_view_print(run->host, field, text, NULL);
    free(text);
}

static void update(struct run *run, unsigned calls, uint8_t most_bytes)
{
    const struct cgram_rom *rom = cgram_document_rom(document);
    static struct cgram_dots shown, wanted;
    struct cgram_frame frame;
    bool more = true;

    cgram_view_frame(run->host, run->ms, &frame);
    for (unsigned i = 0; more && i < calls; i++) {
        run->bytes_sent = 0;
        more = menu_view_update_some(&run->firmware, (uint32_t)run->ms, most_bytes);
        require(run->bytes_sent <= most_bytes);
    }
    require(!more || calls < MOST_CALLS_TO_FINISH);
    if (more)
        return;
    cgram_model_dots(run->model, rom, true, &shown);
    cgram_frame_dots(&frame, rom, true, &wanted);
    require(memcmp(shown.cells, wanted.cells, sizeof shown.cells) == 0);
}

static void run_call(struct run *run)
{
    unsigned call = take(run, 1) % 8, operand = take(run, 1), index = operand % 16;

    if (call == 0) {
        show(run, index % 4, index / 4);
    } else if (call == 1) {
        int32_t value = (int32_t)take(run, operand / 16 % 4 + 1);
        menu_view_set(&run->firmware, index, value);
        cgram_view_set(run->host, index, value, NULL);
    } else if (call == 2) {
        print(run, index);
    } else if (call == 3) {
        menu_view_select(&run->firmware, index);
        cgram_view_select(run->host, index);
    } else if (call == 4) {
        menu_view_forget(&run->firmware);
    } else if (call == 5) {
        run->ms += (uint64_t)operand * operand;
    } else if (call == 6) {
        update(run, 1, (uint8_t)(operand % 64 + 1));
    } else {
        update(run, MOST_CALLS_TO_FINISH, (uint8_t)(operand | 4));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct run run = {.next = data, .end = data + size};

    if (!document)
        read_document();
    run.model = cgram_model_new(cgram_document_panel(document), CGRAM_SLOWEST_KHZ);
    run.host = cgram_view_new(0, NULL);
    send(&run, 0, 0, CGRAM_FUNCTION_SET | CGRAM_FUNCTION_8_BIT | CGRAM_FUNCTION_2_LINES);
    send(&run, 0, 0, CGRAM_DISPLAY_CONTROL | CGRAM_DISPLAY_ON);
    menu_view_start(&run.firmware, send, &run);
    show(&run, 0, 0);
    while (run.next < run.end)
        run_call(&run);
    update(&run, MOST_CALLS_TO_FINISH, UINT8_MAX);
    cgram_view_free(run.host);
    cgram_model_free(run.model);
    return 0;
}
