/* The display that generated code talks to in these tests: `export-display-model FILE` runs the
 * controller model of FILE's panel on the lines of standard input.
 *
 *   i BYTE, d BYTE     an instruction, or data
 *   pins NS RS E DATA  the wires of a 4-bit bus at a time
 *   show SCREEN        from now on, a cell may show only its old dots, this screen's, or a blank
 *   set FIELD VALUE, animate MS    change what is expected, as the first release drew it
 *   check              the glass must show what is expected
 *   dots               prints the glass, then a line "--"
 */
#include "reference_fields.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cgram/cgram.h>

struct display {
    struct cgram_plan *plan;
    const struct cgram_rom *rom;
    struct cgram_model *model;
    const struct cgram_page *page;
    struct cgram_frame expected, before;
    bool changing, on_pins;
};

static void print_message(void *context, const struct cgram_message *message)
{
    (void)context;
    fprintf(stderr, "%s\n", message->text);
}

static bool fail(const char *what)
{
    fprintf(stderr, "%s\n", what);
    return false;
}

static void print_dots(const struct cgram_dots *dots, FILE *stream)
{
    struct cgram_buffer text = {0};

    cgram_dots_write(dots, &text);
    fprintf(stream, "%s--\n", cgram_buffer_text(&text));
    cgram_buffer_release(&text);
}

/* Each cell must be as expected. If `midway`, it may also be blank, as before, or lack the cursor.
 */
static bool shows_expected(const struct display *display, bool midway)
{
    struct cgram_frame frames[] = {display->expected, display->expected, display->before};
    struct cgram_dots seen, allowed[3];

    frames[1].cursor = frames[2].cursor = (struct cgram_cursor){0};
    cgram_model_dots(display->model, display->rom, true, &seen);
    for (size_t i = 0; i < 3; i++)
        cgram_frame_dots(&frames[i], display->rom, true, &allowed[i]);
    for (unsigned row = 0; row < seen.rows; row++)
        for (unsigned column = 0; column < seen.columns; column++) {
            const struct cgram_bitmap *cell = &seen.cells[row][column];
            bool right = midway && cgram_bitmap_blank(cell);
            for (size_t i = 0; i < (midway ? 3U : 1U); i++)
                right = right || cgram_bitmap_equal(cell, &allowed[i].cells[row][column]);
            if (!right) {
                print_dots(&seen, stderr);
                print_dots(&allowed[0], stderr);
                return fail(midway ? "a wrong glyph flashed"
                                   : "the glass shows the first picture, not the expected second");
            }
        }
    return true;
}

static void set_field(struct display *display, size_t field, int32_t value)
{
    const struct cgram_placement *placement;

    for (size_t i = 0; (placement = cgram_page_placement(display->page, i)); i++)
        if (placement->index == field)
            reference_draw(placement, value, &display->expected);
}

static bool check_or_print(struct display *display, bool print)
{
    struct cgram_dots dots;

    display->changing = false;
    /* Running firmware can be caught in the middle of a slot. */
    if (!display->on_pins && cgram_model_controller(display->model, 0)->in_cgram)
        return fail("the address counter was left in CGRAM");
    if (!print)
        return shows_expected(display, false);
    cgram_model_dots(display->model, display->rom, false, &dots);
    print_dots(&dots, stdout);
    return true;
}

static bool run_line(struct display *display, char *line)
{
    char *rest = line + strcspn(line, " \n");
    long long numbers[4];

    *rest++ = '\0';
    for (size_t i = 0; i < 4; i++)
        numbers[i] = strtoll(rest, &rest, 10);

    if (strcmp(line, "i") == 0 || strcmp(line, "d") == 0) {
        cgram_model_write(display->model, 0, *line == 'd', (uint8_t)numbers[0]);
        return !display->changing || shows_expected(display, true);
    }
    if (strcmp(line, "check") == 0 || strcmp(line, "dots") == 0)
        return check_or_print(display, *line == 'd');
    if (strcmp(line, "pins") == 0) {
        struct cgram_pins pins = {.rs = numbers[1], .enable = {numbers[2]}};
        display->on_pins = true;
        pins.data = (uint8_t)(numbers[3] << 4);
        cgram_model_set_pins(display->model, (uint64_t)numbers[0], pins);
    } else if (strcmp(line, "show") == 0) {
        display->page = cgram_plan_page(display->plan, (size_t)numbers[0]);
        display->before = display->expected;
        display->expected = *cgram_page_frame(display->page);
        display->changing = true;
    } else if (strcmp(line, "set") == 0) {
        set_field(display, (size_t)numbers[0], (int32_t)numbers[1]);
    } else if (strcmp(line, "animate") == 0) {
        cgram_page_animate(display->page, (uint64_t)numbers[0], &display->expected);
    } else {
        return fail("unknown command");
    }
    return true;
}

static bool run(const struct cgram_document *document, struct cgram_report *report)
{
    const struct cgram_panel *panel = cgram_document_panel(document);
    struct display display = {
        .plan = cgram_plan_new(document, NULL, report),
        .rom = cgram_document_rom(document),
        .model = cgram_model_new(panel, CGRAM_SLOWEST_KHZ),
    };
    char line[128];
    bool right = display.plan && display.model;

    cgram_frame_init(&display.expected, panel->geometry, cgram_document_cell(document));
    for (size_t number = 1; right && fgets(line, sizeof line, stdin); number++)
        if (!run_line(&display, line)) {
            fprintf(stderr, "at line %zu\n", number);
            right = false;
        }
    right = right && cgram_model_check(display.model, report);
    cgram_model_free(display.model);
    cgram_plan_free(display.plan);
    return right;
}

int main(int argc, char **argv)
{
    struct cgram_report report = {.receive = print_message};
    struct cgram_buffer text = {0};
    struct cgram_document *document = NULL;

    if (argc == 2 && cgram_file_read(argv[1], CGRAM_MAX_TEXT_BYTES, &text, &report))
        document = cgram_document_parse(text.data, text.size, argv[1], NULL, &report);
    bool right = document && run(document, &report);
    cgram_document_free(document);
    cgram_buffer_release(&text);
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
