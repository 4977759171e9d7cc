/* A gettext template: each different message once, with its room and the rows that show it. */
#include "pot.h"

#include "formats.h"
#include "libcgram/base/path.h"
#include "libcgram/language/catalog.h"

#include <stdlib.h>
#include <string.h>

/* One occurrence of a message. */
struct use {
    const struct cgram_translatable *message;
    size_t index;       /* in the plan */
    size_t first_index; /* of the first use of the same text */
};

struct uses {
    struct use *items;
    size_t count, capacity;
};

static int compare_sizes(size_t one, size_t other)
{
    return (one > other) - (one < other);
}

static int by_text(const void *left, const void *right)
{
    const struct use *one = left, *other = right;
    int order = strcmp(one->message->text, other->message->text);

    return order ? order : compare_sizes(one->index, other->index);
}

static int by_first_use(const void *left, const void *right)
{
    const struct use *one = left, *other = right;
    int order = compare_sizes(one->first_index, other->first_index);

    return order ? order : compare_sizes(one->index, other->index);
}

/* Brings the uses of one text together, and keeps the texts in the order of the file. */
static void group_uses(struct uses *uses)
{
    if (uses->count == 0)
        return;
    qsort(uses->items, uses->count, sizeof *uses->items, by_text);
    for (size_t i = 1; i < uses->count; i++)
        if (strcmp(uses->items[i].message->text, uses->items[i - 1].message->text) == 0)
            uses->items[i].first_index = uses->items[i - 1].first_index;
    qsort(uses->items, uses->count, sizeof *uses->items, by_first_use);
}

static bool is_on_page(const struct cgram_translatable *message, const struct cgram_page *page)
{
    if (message->kind == CGRAM_SCREEN)
        return strcmp(message->name, cgram_page_name(page)) == 0;
    for (size_t i = 0; i < cgram_page_placement_count(page); i++)
        if (cgram_page_placement(page, i)->index == message->item)
            return true;
    return false;
}

/* Of one page, or of all for NULL. False when memory runs out. */
static bool collect_uses(const struct cgram_plan *plan, const struct cgram_page *page,
                         struct uses *uses)
{
    const struct cgram_translatable *message;

    for (size_t i = 0; (message = cgram_plan_translatable(plan, i)); i++) {
        if (page && !is_on_page(message, page))
            continue;

        struct use *items =
            cgram_array_grow(uses->items, uses->count, &uses->capacity, sizeof *items);
        if (!items)
            return false;
        uses->items = items;
        items[uses->count++] = (struct use){message, i, i};
    }
    return true;
}

/* Without its folder. A file's name can hold any byte, and some would end a comment or a string. */
static void write_file_name(const char *path, struct cgram_buffer *out)
{
    const char *name = path + path_folder_size(path);

    for (size_t left = strlen(name); left > 0;) {
        uint32_t character = 0;
        size_t size = cgram_utf8_next(name, left, &character);

        if (size == 0 || character <= ' ' || character == '"' || character == '\\') {
            cgram_buffer_putc(out, '_');
            size = 1;
        } else {
            cgram_buffer_append(out, name, size);
        }
        name += size;
        left -= size;
    }
}

/* The words in capitals are gettext's: its tools replace them. */
static void write_header(const struct cgram_plan *plan, const char *tag, struct cgram_buffer *out)
{
    const char *path = cgram_document_name(cgram_plan_document(plan));

    cgram_buffer_puts(out,
                      "# Messages for a character display, written by cgram.\n"
                      "# A translation must fit its room, where each character takes a cell.\n"
                      "# To translate a message differently in one place, copy its entry, and\n"
                      "# add a msgctxt with the name of that screen or choice.\n"
                      "msgid \"\"\n"
                      "msgstr \"\"\n"
                      "\"Project-Id-Version: ");
    write_file_name(path ? path : "cgram", out);
    cgram_buffer_puts(out, "\\n\"\n"
                           "\"PO-Revision-Date: YEAR-MO-DA HO:MI+ZONE\\n\"\n"
                           "\"Last-Translator: FULL NAME <EMAIL@ADDRESS>\\n\"\n"
                           "\"Language-Team: LANGUAGE <LL@li.org>\\n\"\n"
                           "\"Language: ");
    write_file_name(tag, out);
    cgram_buffer_puts(out, "\\n\"\n"
                           "\"MIME-Version: 1.0\\n\"\n"
                           "\"Content-Type: text/plain; charset=UTF-8\\n\"\n"
                           "\"Content-Transfer-Encoding: 8bit\\n\"\n");
}

/* The space at which a line wraps takes no cell. */
static unsigned most_characters(const struct cgram_translatable *message)
{
    return message->room_rows > 1 ? (message->room + 1) * message->room_rows - 1 : message->room;
}

static void write_room(const struct cgram_translatable *message, struct cgram_buffer *out)
{
    if (message->room_rows > 1)
        cgram_buffer_printf(out, "%u rows of ", message->room_rows);
    cgram_buffer_printf(out, "%u cell%s", message->room, message->room == 1 ? "" : "s");
}

static void write_string(const char *text, struct cgram_buffer *out)
{
    cgram_buffer_putc(out, '"');
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            cgram_buffer_putc(out, '\\');
        if ((uint8_t)*text < ' ')
            cgram_buffer_printf(out, "\\%03o", (unsigned)*text);
        else
            cgram_buffer_putc(out, *text);
    }
    cgram_buffer_puts(out, "\"\n");
}

static void write_entry(const struct use *uses, size_t count, struct cgram_buffer *out)
{
    const struct cgram_translatable *tightest = uses[0].message;

    for (size_t i = 1; i < count; i++)
        if (most_characters(uses[i].message) < most_characters(tightest))
            tightest = uses[i].message;

    cgram_buffer_puts(out, "\n#. Room: ");
    write_room(tightest, out);
    for (size_t i = 0; i < count; i++) {
        const struct cgram_translatable *message = uses[i].message;

        cgram_buffer_printf(out, "\n#. In %s %s, row %u",
                            message->kind == CGRAM_SCREEN ? "screen" : "choice", message->name,
                            message->row + 1);
        if (message->room != tightest->room || message->room_rows != tightest->room_rows) {
            cgram_buffer_puts(out, ", where it has ");
            write_room(message, out);
        }
    }
    for (size_t i = 0; i < count; i++) {
        struct cgram_place place = uses[i].message->place;

        if (place.file && place.line) {
            cgram_buffer_puts(out, "\n#: ");
            write_file_name(place.file, out);
            cgram_buffer_printf(out, ":%u", place.line);
        }
    }
    cgram_buffer_printf(out, "\n#, max-length:%u\nmsgid ", most_characters(tightest));
    write_string(tightest->text, out);
    cgram_buffer_puts(out, "msgstr \"\"\n");
}

/* Of one page, or of all for NULL. */
static void write_entries(const struct cgram_plan *plan, const struct cgram_page *page,
                          struct cgram_buffer *out)
{
    struct uses uses = {0};

    if (!collect_uses(plan, page, &uses))
        out->failed = true;
    group_uses(&uses);
    for (size_t first = 0, end = 0; first < uses.count; first = end) {
        while (end < uses.count && uses.items[end].first_index == uses.items[first].first_index)
            end++;
        write_entry(&uses.items[first], end - first, out);
    }
    free(uses.items);
}

static bool write_pot(const struct cgram_export *job, struct cgram_buffer *out,
                      struct cgram_report *report)
{
    const struct cgram_page *page =
        job->screen ? cgram_plan_choose(job->plan, job->screen, report) : NULL;
    struct cgram_place file = {.file = cgram_document_name(cgram_plan_document(job->plan))};

    if (job->screen ? !page : !cgram_plan_check(job->plan, report))
        return false;
    write_header(job->plan, "", out);

    size_t header_end = out->size;
    write_entries(job->plan, page, out);
    if (out->size == header_end && !out->failed)
        cgram_warning(report, file, "there is no text to translate, so the template is empty");
    return true;
}

bool cgram_po_extend(const struct cgram_plan *plan, const char *tag, const void *po, size_t size,
                     const char *name, struct cgram_buffer *out, size_t *added,
                     struct cgram_report *report)
{
    struct cgram_buffer header = {0}, entries = {0};

    if (!po) {
        write_header(plan, tag, &header);
        po = header.data;
        size = header.size;
    }
    write_entries(plan, NULL, &entries);

    bool done =
        header.failed || entries.failed
            ? cgram_out_of_memory(report)
            : catalog_extend(po, size, name, cgram_buffer_text(&entries), out, added, report);
    cgram_buffer_release(&header);
    cgram_buffer_release(&entries);
    return done;
}

const struct cgram_format cgram_format_pot = {
    .name = "pot",
    .about = "The messages and their room, for translators",
    .extension = "pot",
    .write = write_pot,
};
