/* cgram's own JSON, which holds a whole document. Any other JSON is searched as source code. */
#include "importers/config/json.h"
#include "importers/formats.h"
#include "importers/source/literal.h"
#include "libcgram/base/path.h"

#include <cgram/comment.h>
#include <string.h>

#define NEWEST_VERSION 2
#define VERSION_KEY "\"cgram\""
#define SPACE " \t\n"
/* No statement has more lines. */
#define MAX_COMMENTED_LINE (CGRAM_MAX_FRAMES * (1 + CGRAM_MAX_ROWS * CGRAM_MAX_CELL_HEIGHT))

static bool read_version(const struct tree *tree, size_t root)
{
    long version = 0;

    return tree_number(tree, tree_get(tree, root, "cgram"), 1, INT32_MAX, &version) &&
           (version <= NEWEST_VERSION ||
            cgram_error(tree->job->report, tree_place(tree, root),
                        "this is version %ld of the format, from a newer cgram", version));
}

/* A ROM file is beside the JSON file. Files from the first release name it from the working folder,
 * so that is tried next. */
static void find_rom(const struct import *job, const char *name, struct cgram_buffer *found)
{
    if (!strpbrk(name, "/.")) {
        cgram_buffer_puts(found, name);
        return;
    }
    path_beside(job->name, name, found);
    if (!found->failed && !path_is_file(found->data) && path_is_file(name)) {
        cgram_buffer_truncate(found, 0);
        cgram_buffer_puts(found, name);
    }
}

static bool read_settings(const struct tree *tree, size_t root)
{
    struct import *job = tree->job;
    const struct cgram_settings *chosen = &job->options->overrides;
    struct cgram_settings settings = {0};
    struct cgram_buffer rom = {0};
    const char *alphabet = NULL;

    if (!(chosen->panel || tree_get_text(tree, root, "panel", &settings.panel)) ||
        !(chosen->rom || tree_get_text(tree, root, "rom", &settings.rom)) ||
        !(chosen->cell || tree_get_text(tree, root, "cell", &settings.cell)) ||
        !(chosen->colors || tree_get_text(tree, root, "colors", &settings.colors)) ||
        !tree_get_text(tree, root, "alphabet", &alphabet))
        return false;
    if (settings.rom) {
        find_rom(job, settings.rom, &rom);
        settings.rom = cgram_buffer_text(&rom);
    }

    bool ok = rom.failed ? cgram_out_of_memory(job->report)
                         : cgram_document_apply(job->document, &settings, job->report);

    cgram_buffer_release(&rom);
    return ok && (!alphabet || cgram_document_set_alphabet(job->document, alphabet, job->report));
}

static bool read_language(const struct tree *tree, size_t map)
{
    const char *tag = "", *file = "";
    bool capitals = false;

    if (!tree_get_text(tree, map, "tag", &tag) || !tree_get_text(tree, map, "file", &file) ||
        !tree_get_truth(tree, map, "capitals", &capitals))
        return false;
    if (cgram_document_find_language(tree->job->document, tag, NULL, NULL))
        return cgram_error(tree->job->report, tree_place(tree, map),
                           "there is a language \"%s\" already; remove one", tag);
    return cgram_document_set_language(tree->job->document, tag, file, capitals, tree->job->report);
}

static bool read_comment(const struct tree *tree, size_t map)
{
    struct cgram_comment comment = {.text = ""};
    long line = 0;

    if (!tree_get_text(tree, map, "on", &comment.keyword) ||
        !tree_get_text(tree, map, "name", &comment.name) ||
        !tree_number(tree, tree_get(tree, map, "line"), 0, (long)MAX_COMMENTED_LINE, &line) ||
        !tree_get_truth(tree, map, "apart", &comment.apart) ||
        !tree_get_text(tree, map, "text", &comment.text))
        return false;
    comment.line = (unsigned)line;
    return cgram_document_add_comment(tree->job->document, &comment, tree->job->report);
}

/* The document's functions do not know where in the JSON a thing stands. */
struct located_report {
    struct cgram_report *report;
    struct cgram_place place;
};

static void pass_with_place(void *context, const struct cgram_message *message)
{
    const struct located_report *located = context;
    struct cgram_place place = message->place.line ? message->place : located->place;

    if (message->severity == CGRAM_ERROR)
        cgram_error(located->report, place, "%s", message->text);
    else if (message->severity == CGRAM_WARNING)
        cgram_warning(located->report, place, "%s", message->text);
    else
        cgram_note(located->report, place, "%s", message->text);
}

static bool read_located(const struct tree *tree, size_t node,
                         bool (*read)(const struct tree *, size_t))
{
    struct located_report located = {tree->job->report, tree_place(tree, node)};
    struct cgram_report report = {.receive = pass_with_place, .context = &located};

    tree->job->report = &report;

    bool ok = read(tree, node);

    tree->job->report = located.report;
    return ok;
}

static bool read_each(const struct tree *tree, size_t root, const char *key,
                      bool (*read)(const struct tree *, size_t))
{
    size_t list = tree_get(tree, root, key);

    for (size_t at = tree_first(tree, list); at; at = tree_next(tree, list, at))
        if (!read_located(tree, at, read))
            return false;
    return true;
}

/* JSON allows no comments and no Markdown fences, but people add both. */
static bool is_comment_or_fence(const char *line)
{
    return *line == '#' || strncmp(line, "//", 2) == 0 || strncmp(line, "```", 3) == 0;
}

static bool recognise(const struct import *job)
{
    const char *at = cgram_buffer_text(&job->text);

    for (at += strspn(at, SPACE); is_comment_or_fence(at); at += strspn(at, SPACE))
        at += strcspn(at, "\n");
    if (*at != '{')
        return false;
    for (; (at = strchr(at, '"')) != NULL; at++) {
        if (strncmp(at, VERSION_KEY, strlen(VERSION_KEY)) != 0)
            continue;

        const char *colon = at + strlen(VERSION_KEY) + strspn(at + strlen(VERSION_KEY), SPACE);

        if (*colon == ':' && strchr("0123456789", colon[1 + strspn(colon + 1, SPACE "\"")]))
            return true;
    }
    return false;
}

static void blank_comments_and_fences(char *text)
{
    for (char *at = text; *at; at += strcspn(at, "\n")) {
        at += strspn(at, SPACE);
        if (is_comment_or_fence(at))
            memset(at, ' ', strcspn(at, "\n"));
    }
}

static bool has_alias(const struct tree *tree)
{
    for (size_t node = 1; node < tree->count; node++)
        if (tree->nodes[node].kind == NODE_ALIAS)
            return !cgram_error(tree->job->report, tree_place(tree, node), "not valid JSON");
    return false;
}

/* Reads a \u escape of a UTF-16 surrogate. `kind` is 0xd800 for the high one, 0xdc00 for the low.
 */
static bool read_unit(const char *at, unsigned kind, struct number *unit)
{
    return strncmp(at, "\\u", 2) == 0 && strnlen(at, 6) == 6 &&
           literal_digits((struct span){at + 2, 4}, 16, unit) && (unit->value & 0xfc00) == kind;
}

/* YAML refuses these in a string, or takes them for the end of a line. */
static bool needs_escape(uint32_t character)
{
    return (character >= 0x7f && character < 0xa0) || character == 0x2028 || character == 0x2029 ||
           character == 0xfeff || character == 0xfffe || character == 0xffff;
}

/* JSON is valid YAML, except for those characters and for a pair of UTF-16 escapes. */
static bool respell_for_yaml(struct import *job)
{
    struct cgram_buffer yaml = {0};
    struct number high, low;

    for (const char *at = job->text.data, *end = at + job->text.size; at < end;) {
        size_t size = 0;
        uint32_t character = 0;

        while (at + size < end && at[size] != '\\' && (uint8_t)at[size] < 0x7f)
            size++;
        if (!size && read_unit(at, 0xd800, &high) && read_unit(at + 6, 0xdc00, &low)) {
            cgram_buffer_printf(
                &yaml, "\\U%08x",
                (unsigned)(0x10000 + ((high.value & 0x3ff) << 10 | (low.value & 0x3ff))));
            at += 12;
            continue;
        }
        if (!size)
            size = at[0] == '\\' && at[1] == '\\'
                       ? 2
                       : cgram_utf8_next(at, (size_t)(end - at), &character);
        if (needs_escape(character))
            cgram_buffer_printf(&yaml, "\\u%04x", (unsigned)character);
        else
            cgram_buffer_append(&yaml, at, size);
        at += size;
    }
    cgram_buffer_release(&job->text);
    job->text = yaml;
    return !yaml.failed || cgram_out_of_memory(job->report);
}

static bool read_json(struct import *job)
{
    const size_t root = 1;
    struct tree tree;

    if (!recognise(job))
        return code_importer.read(job);
    blank_comments_and_fences(job->text.data);
    if (!respell_for_yaml(job))
        return false;
    job->may_be_empty = true;

    /* YAML's aliases would let a small file stand for a vast document. */
    bool ok = tree_read(&tree, job) && !has_alias(&tree) && read_version(&tree, root) &&
              read_located(&tree, root, read_settings) &&
              read_each(&tree, root, "languages", read_language) &&
              read_each(&tree, root, "glyphs", json_read_glyph) &&
              read_each(&tree, root, "fields", json_read_field) &&
              read_each(&tree, root, "screens", json_read_screen) &&
              read_each(&tree, root, "comments", read_comment);

    tree_release(&tree);
    return ok;
}

const struct importer json_importer = {
    .info = {"json", "cgram's own JSON, or the lists of rows in any other", "json"},
    .recognise = recognise,
    .read = read_json,
};
