/* ESPHome's user_characters: a list of maps, each with a position and its data. */
#include "importers/config/tree.h"
#include "importers/file_content.h"
#include "importers/formats.h"

#include <string.h>

/* Other components have "data" too. Outside user_characters, a map must also have a "position". */
static bool is_character(const struct tree *tree, size_t map, size_t list_end)
{
    return tree->nodes[map].kind == NODE_MAP && tree_get(tree, map, "data") &&
           (map < list_end ||
            (tree_get(tree, map, "position") && tree_first(tree, tree_get(tree, map, "data"))));
}

static bool read_character(const struct tree *tree, size_t map)
{
    uint8_t rows[CGRAM_MAX_CELL_HEIGHT];
    struct found_glyph found = {.place = tree_place(tree, map), .rows = rows};
    long slot = CGRAM_NO_SLOT;

    if (!tree_number(tree, tree_get(tree, map, "position"), 0, CGRAM_MAX_SLOTS - 1, &slot) ||
        !tree_rows(tree, tree_get(tree, map, "data"), rows, &found.row_count))
        return false;
    found.slot = (int)slot;
    return import_add(tree->job, &found) != NULL;
}

/* YAML forbids tabs in the indentation. Each is taken for a level of two spaces. */
static bool expand_tabs(struct import *job)
{
    struct cgram_buffer expanded = {0};

    for (const char *at = cgram_buffer_text(&job->text); *at;) {
        size_t size = strcspn(at, "\t");

        cgram_buffer_append(&expanded, at, size);
        cgram_buffer_puts(&expanded, at[size] ? "  " : "");
        at += size + (at[size] != '\0');
    }
    cgram_buffer_release(&job->text);
    job->text = expanded;
    return !expanded.failed || cgram_out_of_memory(job->report);
}

static bool read_esphome(struct import *job)
{
    import_tidy_paste(job);
    if (!expand_tabs(job))
        return false;

    struct tree tree;
    bool ok = tree_read(&tree, job);
    size_t list_end = 0;

    for (size_t node = 1; ok && node < tree.count; node++) {
        size_t list =
            tree.nodes[node].kind == NODE_MAP ? tree_get(&tree, node, "user_characters") : 0;

        if (is_character(&tree, node, list_end))
            ok = read_character(&tree, node);
        if (list && tree.nodes[list].kind == NODE_SCALAR)
            import_report_loss(job, CGRAM_WARNING, tree_place(&tree, list),
                               "left out these user_characters: import the file that holds them");
        if (tree_text(&tree, node) && strcmp(tree_text(&tree, node), "user_characters") == 0 &&
            node + 1 < tree.count)
            list_end = tree.nodes[node + 1].end;
    }
    tree_release(&tree);
    /* Other YAML may hold lists of rows too, as may the C++ of a lambda. */
    if (ok && !job->losses && !cgram_document_count(job->document, CGRAM_GLYPH))
        return code_importer.read(job);
    return ok;
}

static bool is_esphome_line(const char *line)
{
    return strncmp(line, "user_characters:", 16) == 0 || strncmp(line, "- position:", 11) == 0;
}

static bool recognise(const struct import *job)
{
    return import_has_line(job, is_esphome_line);
}

const struct importer esphome_importer = {
    .info = {"esphome", "ESPHome's user_characters", "yaml yml"},
    .recognise = recognise,
    .read = read_esphome,
};
