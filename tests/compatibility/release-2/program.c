/* A program written against the public API of the second release, linked to the shared library. */
#include <cgram/cgram.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define REQUIRE(condition) require(condition, __LINE__)

enum {
    FIELD_TITLE,
    FIELD_MODE
};

static void require(bool holds, int line)
{
    if (!holds) {
        fprintf(stderr, "line %d does not hold\n", line);
        exit(EXIT_FAILURE);
    }
}

static bool row_starts(const struct cgram_frame *frame, unsigned row, const char *codes)
{
    return memcmp(frame->codes[row], codes, strlen(codes)) == 0;
}

static void add_fields(struct cgram_document *document)
{
    static const char *const choices[] = {"Off", "Heat"};
    struct cgram_field text = cgram_field_default(CGRAM_FIELD_TEXT);
    struct cgram_field choice = cgram_field_default(CGRAM_FIELD_CHOICE);
    struct cgram_field_details details = {.align = CGRAM_ALIGN_RIGHT, .text = "none"};

    REQUIRE(cgram_document_add_field(document, "title", &text, NULL));
    REQUIRE(cgram_document_set_field_details(document, FIELD_TITLE, &text, &details, NULL));
    REQUIRE(cgram_document_add_field(document, "mode", &choice, NULL));
    REQUIRE(cgram_document_set_choices(document, FIELD_MODE, choices, 2, NULL));
    REQUIRE(strcmp(cgram_document_field_details(document, FIELD_TITLE)->text, "none") == 0);
    REQUIRE(strcmp(cgram_document_choice(document, FIELD_MODE, 1), "Heat") == 0);
}

/* It runs in its own folder, where lang/de.po is. */
static struct cgram_document *make_document(void)
{
    struct cgram_document *document = cgram_document_parse("cgram 1\n", 8, "new.cgram", NULL, NULL);

    REQUIRE(document != NULL);
    add_fields(document);
    REQUIRE(cgram_document_set_alphabet(document, "de", NULL));
    REQUIRE(cgram_document_set_language(document, "de", "lang/de.po", false, NULL));

    struct cgram_screen *screen = cgram_document_add_screen(document, "settings", NULL);
    REQUIRE(cgram_screen_set_marker(screen, "*", NULL));
    REQUIRE(cgram_screen_set_row(screen, 0, " {title}", NULL));
    REQUIRE(cgram_screen_set_row(screen, 1, " Mode {mode}", NULL));
    REQUIRE(cgram_screen_insert_row(screen, 0, NULL));
    REQUIRE(cgram_document_check(document, NULL, NULL));
    return document;
}

static void use_view(const struct cgram_page *page)
{
    struct cgram_view *view = cgram_view_new(CGRAM_VIEW_KEEP_SLOTS, NULL);
    struct cgram_frame frame;

    REQUIRE(cgram_view_show(view, page, NULL) && cgram_view_rows(view) == 3);
    REQUIRE(cgram_view_print(view, FIELD_TITLE, "Tür", NULL));
    REQUIRE(cgram_view_set(view, FIELD_MODE, 1, NULL));
    cgram_view_select(view, 2);
    REQUIRE(cgram_view_frame(view, 0, &frame) == CGRAM_NEVER && cgram_view_top_row(view) == 1);
    REQUIRE(row_starts(&frame, 0, "      T\365r") && row_starts(&frame, 1, "*Art  Warm"));

    REQUIRE(cgram_view_reset(view, NULL));
    REQUIRE(cgram_view_assign(view, "mode=Heat", CGRAM_NOWHERE, NULL));
    cgram_view_frame(view, 0, &frame);
    REQUIRE(row_starts(&frame, 0, "     none") && row_starts(&frame, 1, "*Art  Warm"));
    cgram_view_free(view);
}

static void use_language(const struct cgram_document *document)
{
    size_t german = 0;

    REQUIRE(cgram_document_find_language(document, "DE", &german, NULL) && german == 1);
    REQUIRE(strcmp(cgram_document_language(document, 0).tag, CGRAM_SOURCE_LANGUAGE) == 0);

    struct cgram_plan *plan = cgram_plan_in_language(document, NULL, german, 0, NULL);
    const struct cgram_translatable *message = cgram_plan_translatable(plan, 0);
    REQUIRE(strcmp(message->text, "Mode") == 0 && strcmp(message->translation, "Art") == 0);
    REQUIRE(message->kind == CGRAM_SCREEN && message->row == 2 && message->room == 5);
    REQUIRE(cgram_plan_field(plan, FIELD_MODE)->length == 4);
    use_view(cgram_plan_page(plan, 0));
    cgram_plan_free(plan);
}

static void find_wide_row(void *context, const struct cgram_problem *problem)
{
    if (problem->kind == CGRAM_PROBLEM_ROW_TOO_WIDE && problem->item_kind == CGRAM_SCREEN)
        *(unsigned *)context = problem->row;
}

static void use_problems(struct cgram_document *document)
{
    unsigned row = 0;

    REQUIRE(cgram_screen_set_row(cgram_document_screen(document, 0), 1, " 1234567890123456", NULL));
    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    cgram_plan_visit_problems(plan, find_wide_row, &row);
    REQUIRE(row == 1);
    cgram_plan_free(plan);

    plan = cgram_plan_in_language(document, NULL, 0, CGRAM_PLAN_LENIENT, NULL);
    REQUIRE(cgram_plan_check(plan, NULL));
    cgram_plan_free(plan);
}

static void count_comment(void *context, const struct cgram_comment *comment)
{
    *(unsigned *)context += strcmp(comment->name, "mode") == 0;
}

static void use_comments(struct cgram_document *document)
{
    struct cgram_comment comment = {.keyword = "field", .name = "mode", .text = "// Why.\n"};
    unsigned count = 0;

    REQUIRE(cgram_document_add_comment(document, &comment, NULL));
    cgram_document_visit_comments(document, count_comment, &count);
    REQUIRE(count == 1);
}

static void use_other_controller(void)
{
    struct cgram_panel panel;
    char rom[32];

    REQUIRE(cgram_panel_find("us2066-20x4", &panel, CGRAM_NOWHERE, NULL));
    REQUIRE(cgram_panel_address(&panel, 1, 3) == 0x61);
    cgram_panel_rom(&panel, rom);
    REQUIRE(strcmp(rom, "us2066-a") == 0);
}

int main(void)
{
    struct cgram_document *document = make_document();

    use_language(document);
    use_comments(document);
    use_problems(document);
    use_other_controller();
    cgram_document_free(document);
    return EXIT_SUCCESS;
}
