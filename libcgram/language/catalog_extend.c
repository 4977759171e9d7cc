/* Adds a template's new messages to a translator's file, and leaves the rest of it alone. */
#include "catalog.h"
#include "catalog_syntax.h"

#include <string.h>

struct extension {
    const char *name, *template;
    const struct catalog *template_catalog;
    struct cgram_buffer *out;
    size_t start; /* of the file in `out` */
    size_t added;
    struct cgram_report *report;
};

/* With its line end. */
static struct span next_line(struct span *rest)
{
    const char *end = memchr(rest->text, '\n', rest->size);
    struct span line = {rest->text, end ? (size_t)(end + 1 - rest->text) : rest->size};

    *rest = (struct span){rest->text + line.size, rest->size - line.size};
    return line;
}

static bool starts_with(struct span text, const char *prefix)
{
    return span_skip_prefix(&text, prefix);
}

/* Whether the text is one entry, for a message that the template has and the file lacks. */
static bool is_missing(struct extension *extension, const struct catalog *file, struct span entry)
{
    struct po_reader reader = po_reader_start(entry, NULL, NULL, NULL);
    bool missing = po_reader_has_entry(&reader) && po_reader_read_entry(&reader) &&
                   !po_reader_has_entry(&reader) && !reader.has_context &&
                   catalog_mentions(extension->template_catalog, cgram_buffer_text(&reader.id)) &&
                   !catalog_mentions(file, cgram_buffer_text(&reader.id));

    extension->out->failed |= po_reader_out_of_memory(&reader);
    po_reader_release(&reader);
    return missing;
}

/* Reads one obsolete entry, and appends it without the "#~" before each line. */
static void uncomment_entry(struct span *rest, struct cgram_buffer *entry)
{
    bool translated = false;

    while (starts_with(*rest, "#~") &&
           (!translated || starts_with(*rest, "#~ \"") || starts_with(*rest, "#~ msgstr"))) {
        struct span line = next_line(rest);

        span_skip_prefix(&line, "#~");
        span_skip_prefix(&line, " ");
        translated |= starts_with(line, "msgstr");
        cgram_buffer_puts(entry, starts_with(line, "|") ? "#" : "");
        cgram_buffer_append(entry, line.text, line.size);
    }
}

/* gettext refuses a file that has a message both as an entry and as an obsolete one. */
static void copy_and_revive(struct extension *extension, const struct catalog *file,
                            struct span rest)
{
    struct cgram_buffer entry = {0};

    while (rest.size > 0) {
        const char *start = rest.text;

        cgram_buffer_truncate(&entry, 0);
        if (starts_with(rest, "#~"))
            uncomment_entry(&rest, &entry);
        else
            next_line(&rest);
        if (entry.size > 0 && is_missing(extension, file, (struct span){entry.data, entry.size})) {
            cgram_buffer_append(extension->out, entry.data, entry.size);
            extension->added++;
        } else {
            cgram_buffer_append(extension->out, start, (size_t)(rest.text - start));
        }
    }
    extension->out->failed |= entry.failed;
    cgram_buffer_release(&entry);
}

static void append_entry(struct extension *extension, struct span entry, const char *line_end)
{
    struct cgram_buffer *out = extension->out;

    if (out->size > extension->start && out->data[out->size - 1] != '\n')
        cgram_buffer_puts(out, line_end);
    cgram_buffer_puts(out, line_end);
    while (entry.size > 0) {
        struct span line = next_line(&entry);

        cgram_buffer_append(out, line.text, line.size - (line.text[line.size - 1] == '\n'));
        cgram_buffer_puts(out, line_end);
    }
    extension->added++;
}

/* Appends the entries that the file lacks, or with a NULL line end only counts them. */
static size_t append_missing(struct extension *extension, const struct catalog *file,
                             const char *line_end)
{
    size_t count = 0;

    for (struct span rest = span_of(extension->template); rest.size > 0;) {
        struct span entry = {rest.text, 0};

        for (struct span line; rest.size > 0 && (line = next_line(&rest)).text[0] != '\n';)
            entry.size += line.size;
        if (!is_missing(extension, file, entry))
            continue;
        count++;
        if (line_end)
            append_entry(extension, entry, line_end);
    }
    return count;
}

static void pass_on_errors(void *report, const struct cgram_message *message)
{
    if (message->severity == CGRAM_ERROR)
        cgram_error(report, message->place, "%s", message->text);
}

/* Warnings are left out: the first reading of the file gave them. */
static struct catalog *read_output(const struct extension *extension)
{
    const struct cgram_buffer *out = extension->out;
    struct cgram_report errors = {.receive = pass_on_errors, .context = extension->report};

    if (!out->failed)
        return catalog_parse(cgram_buffer_text(out) + extension->start,
                             out->size - extension->start, extension->name, &errors);
    cgram_out_of_memory(extension->report);
    return NULL;
}

static bool wrong_encoding(const struct extension *extension)
{
    return cgram_error(extension->report, (struct cgram_place){.file = extension->name},
                       "messages can be added only to a file in UTF-8; save it as UTF-8, and write "
                       "charset=UTF-8 in its header");
}

static bool extend(struct extension *extension, const struct catalog *file, struct span bytes)
{
    const char *newline = memchr(bytes.text, '\n', bytes.size);
    bool crlf = newline && newline > bytes.text && newline[-1] == '\r';

    if (memchr(bytes.text, 0, bytes.size))
        return wrong_encoding(extension);
    copy_and_revive(extension, file, bytes);

    struct catalog *revived = read_output(extension);
    if (!revived)
        return false;
    append_missing(extension, revived, crlf ? "\r\n" : "\n");
    catalog_free(revived);

    /* In another encoding, the new entries read back as written only if they are ASCII. */
    struct catalog *extended = read_output(extension);
    if (!extended)
        return false;

    size_t misread = append_missing(extension, extended, NULL);
    catalog_free(extended);
    if (extension->out->failed)
        return cgram_out_of_memory(extension->report);
    return misread == 0 || wrong_encoding(extension);
}

bool catalog_extend(const void *bytes, size_t size, const char *name, const char *template,
                    struct cgram_buffer *out, size_t *added, struct cgram_report *report)
{
    struct catalog *file = catalog_parse(bytes, size, name, report);
    struct catalog *template_catalog =
        file ? catalog_parse(template, strlen(template), NULL, report) : NULL;
    struct extension extension = {name, template, template_catalog, out, out->size, 0, report};
    bool done =
        template_catalog && extend(&extension, file, (struct span){size ? bytes : "", size});

    catalog_free(file);
    catalog_free(template_catalog);
    if (!done)
        cgram_buffer_truncate(out, extension.start);
    *added = done ? extension.added : 0;
    return done;
}
