#include "rooms.h"
#include "planner.h"

/* Returns false for a message that takes no cell. */
static bool find_cells(const struct grid *grid, unsigned row, uint32_t number,
                       struct message *message)
{
    for (unsigned column = 0; column < grid->columns; column++) {
        if (grid_cell(grid, column, row)->message != number)
            continue;
        if (message->width == 0)
            message->column = column;
        message->width = column + 1 - message->column;
    }
    return message->width > 0;
}

static void find_room(const struct cgram_page *page, unsigned row, struct message *message)
{
    unsigned columns = page->grid.columns, end = message->column + message->width;
    /* In a list, the first column is the marker's. */
    unsigned edge = smaller(page->is_list, message->column), inset = message->column - edge;
    unsigned before = smaller(grid_free_cells(&page->grid, message->column, row, -1), inset);
    unsigned after = grid_free_cells(&page->grid, end - 1, row, 1);
    bool is_centred = message->column == (columns - message->width) / 2 ||
                      message->column == (columns - message->width + 1) / 2;

    message->is_alone = before == inset && end + after == columns;
    if (inset > 0 && end == columns)
        message->align = CGRAM_ALIGN_RIGHT;
    else if (inset > 0 && is_centred && (before == inset || before >= 2))
        message->align = CGRAM_ALIGN_CENTER;
    else
        message->align = CGRAM_ALIGN_LEFT;
    message->room_start = message->column - (message->align == CGRAM_ALIGN_LEFT ? 0 : before);
    message->about.room = end + after - message->room_start;
}

/* Where a translation that fits its room starts. */
static unsigned start_of(const struct cgram_page *page, const struct message *message,
                         unsigned width, bool reversed)
{
    unsigned columns = page->grid.columns;
    unsigned last_start = message->room_start + message->about.room - width;

    if (message->align == CGRAM_ALIGN_CENTER) {
        bool rounds_up = message->column > (columns - message->width) / 2;

        return larger(message->room_start, smaller((columns - width + rounds_up) / 2, last_start));
    }
    if (message->align == CGRAM_ALIGN_RIGHT || (reversed && message->is_alone && !page->is_list))
        return last_start;
    return message->room_start;
}

static const struct message *message_in_the_way(const struct cgram_page *page, unsigned row,
                                                unsigned start, unsigned width)
{
    for (unsigned column = start; column < start + width; column++) {
        uint32_t other = grid_cell(&page->grid, column, row)->message;

        if (other)
            return &page->plan->messages[other - 1];
    }
    return NULL;
}

static void put_translation(struct cgram_page *page, unsigned row, uint32_t number)
{
    const struct message *message = &page->plan->messages[number - 1], *other;
    const struct typed_text *text = &message->replacement;
    struct pieces pieces = {.plan = page->plan};
    unsigned room = message->about.room, width;

    pieces_read(&pieces, text);

    size_t fitting = pieces_resolve(&pieces, room, &width);
    unsigned start = start_of(page, message, smaller(width, room), pieces.reversed);
    for (size_t i = 0; i < pieces.count; i++) {
        pieces.list[i].message = number;
        pieces.list[i].rows = 1;
    }
    if (fitting < pieces.count)
        cgram_error(
            piece_report(&pieces.list[0], CGRAM_PROBLEM_TRANSLATION_TOO_LONG), text->place,
            "\"%.200s\" is too long: it takes %u cells, but \"%.200s\" on screen \"%s\" has "
            "room for %u; shorten it",
            text->text, width, message->about.text, page->name, room);
    else if (fitting > 0 && (other = message_in_the_way(page, row, start, width)) != NULL)
        cgram_error(
            piece_report(&pieces.list[0], CGRAM_PROBLEM_TRANSLATION_TOO_LONG), text->place,
            "\"%.200s\" is too long: on screen \"%s\" it runs into \"%.200s\", which shares "
            "its room; shorten one of them",
            text->text, page->name,
            other->replacement.text ? other->replacement.text : other->about.text);
    grid_put_line(&page->grid, start, row, &pieces, 0, fitting);
    pieces_release(&pieces);
}

void rooms_translate_row(struct cgram_page *page, unsigned row, size_t first)
{
    struct cgram_plan *plan = page->plan;

    for (size_t i = first; i < plan->message_count; i++)
        if (find_cells(&page->grid, row, (uint32_t)(i + 1), &plan->messages[i]))
            find_room(page, row, &plan->messages[i]);
    for (unsigned column = 0; column < page->grid.columns; column++) {
        uint32_t number = grid_cell(&page->grid, column, row)->message;

        if (number && plan->messages[number - 1].replacement.text)
            grid_clear_cell(&page->grid, column, row);
    }
    for (size_t i = first; i < plan->message_count; i++)
        if (plan->messages[i].replacement.text && plan->messages[i].width > 0)
            put_translation(page, row, (uint32_t)(i + 1));
}
