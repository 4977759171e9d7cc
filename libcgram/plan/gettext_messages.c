#include "gettext_messages.h"
#include "language/capitals.h"
#include "planner.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

static bool is_letter(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);

    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

static bool is_word_part(const struct pieces *pieces, size_t index, size_t count)
{
    return index < count && pieces->list[index].character && pieces->list[index].character != ' ';
}

/* The text as gettext knows it, where a brace is not doubled. */
static char *message_id(struct cgram_plan *plan, struct span typed)
{
    char *id = plan_allocated(plan, malloc(typed.size + 1));
    size_t size = 0;

    if (!id)
        return NULL;
    for (size_t at = 0; at < typed.size; at++) {
        id[size++] = typed.text[at];
        at += typed.text[at] == '{';
    }
    id[size] = '\0';
    return id;
}

static void look_up(struct cgram_plan *plan, struct message *message)
{
    struct cgram_translatable *about = &message->about;
    const struct catalog_entry *entry = NULL;

    if (plan->catalog && (entry = catalog_find(plan->catalog, about->name, about->text)) == NULL)
        entry = catalog_find(plan->catalog, NULL, about->text);
    if (entry) {
        about->translation = entry->text;
        message->replacement.place = entry->place;
    }

    const char *text = entry ? entry->text : about->text;
    if (plan->capitals)
        message->replacement.text = plan_allocated(
            plan, capitals_of(text, cgram_document_language(plan->document, plan->language).tag));
    else if (entry)
        message->replacement.text = plan_allocated(plan, strdup(text));
}

static void add_message(struct pieces *pieces, size_t first, size_t end, enum cgram_kind kind,
                        size_t item)
{
    struct cgram_plan *plan = pieces->plan;
    const struct piece *start = &pieces->list[first], *last = &pieces->list[end - 1];
    struct span typed = {start->typed.text,
                         (size_t)(last->typed.text + last->typed.size - start->typed.text)};

    if (!PLAN_GROW(plan, plan->messages, plan->message_count, plan->message_capacity))
        return;

    struct message *message = &plan->messages[plan->message_count++];
    *message = (struct message){
        .about = {.text = message_id(plan, typed),
                  .kind = kind,
                  .item = item,
                  .name = cgram_document_item_name(plan->document, kind, item),
                  .row = start->source.row,
                  .room_rows = 1,
                  .place = piece_place(start)},
        .replacement = start->source,
        .first_piece = first,
        .end_piece = end,
    };
    message->replacement.text = NULL;
    message->replacement.place = message->about.place;
    message->replacement.is_translation = true;
    message->replacement.offset = (uint16_t)(typed.text - start->source.text);
    message->replacement.size = (uint16_t)typed.size;
    if (!message->about.name)
        message->about.name = TEXT_PAGE_NAME;
    if (message->about.text)
        look_up(plan, message);
    for (size_t i = first; i < end; i++)
        pieces->list[i].message = (uint32_t)plan->message_count;
}

void messages_find(struct pieces *pieces, size_t count, enum cgram_kind kind, size_t item)
{
    for (size_t first = 0, end; first < count; first = end) {
        bool has_letter = false;

        end = first + 1;
        if (!is_word_part(pieces, first, count))
            continue;
        while (is_word_part(pieces, end, count) ||
               (is_word_part(pieces, end + 1, count) && pieces->list[end].character == ' '))
            end++;
        for (size_t i = first; i < end && !has_letter; i++)
            has_letter = is_letter(pieces->list[i].character);
        if (has_letter)
            add_message(pieces, first, end, kind, item);
    }
}

void messages_release(struct cgram_plan *plan)
{
    for (size_t i = 0; i < plan->message_count; i++) {
        free((char *)plan->messages[i].about.text);
        free((char *)plan->messages[i].replacement.text);
    }
    free(plan->messages);
}

const struct cgram_translatable *cgram_plan_translatable(const struct cgram_plan *plan,
                                                         size_t index)
{
    return index < plan->message_count ? &plan->messages[index].about : NULL;
}
