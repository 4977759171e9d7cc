#include "importers/config/tree.h"

#include "importers/source/literal.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

void tree_release(struct tree *tree)
{
    free(tree->nodes);
    cgram_buffer_release(&tree->texts);
}

static size_t resolve(const struct tree *tree, size_t node)
{
    if (node >= tree->count)
        return 0;
    return tree->nodes[node].kind == NODE_ALIAS ? tree->nodes[node].value : node;
}

size_t tree_first(const struct tree *tree, size_t list)
{
    list = resolve(tree, list);
    return tree->nodes[list].kind == NODE_LIST && tree->nodes[list].end > list + 1 ? list + 1 : 0;
}

size_t tree_next(const struct tree *tree, size_t list, size_t item)
{
    return tree->nodes[item].end < tree->nodes[resolve(tree, list)].end ? tree->nodes[item].end : 0;
}

size_t tree_get(const struct tree *tree, size_t map, const char *key)
{
    const struct node *nodes = tree->nodes;

    map = resolve(tree, map);
    for (size_t at = map + 1; nodes[map].kind == NODE_MAP && at < nodes[map].end;
         at = nodes[nodes[at].end].end)
        if (tree_text(tree, at) && strcasecmp(tree_text(tree, at), key) == 0)
            return nodes[nodes[at].end].kind == NODE_NULL ? 0 : nodes[at].end;
    return 0;
}

const char *tree_text(const struct tree *tree, size_t node)
{
    const struct node *found = &tree->nodes[resolve(tree, node)];

    return found->kind == NODE_SCALAR ? tree->texts.data + found->value : NULL;
}

struct cgram_place tree_place(const struct tree *tree, size_t node)
{
    return import_place(tree->job, tree->nodes[node].line, tree->nodes[node].column);
}

bool tree_number(const struct tree *tree, size_t node, long lowest, long highest, long *number)
{
    const char *text = tree_text(tree, node);
    bool negative = text && *text == '-';
    struct span digits = {text ? text + negative : "", text ? strlen(text + negative) : 0};
    struct number read;

    /* Some programs write every number with a point. */
    if (digits.size > 2 && strcmp(digits.text + digits.size - 2, ".0") == 0)
        digits.size -= 2;
    if (!node)
        return true;
    if (literal_number(digits, SYNTAX_C, &read)) {
        read.value = negative ? -read.value : read.value;
        *number = (long)read.value;
        if (read.value >= lowest && read.value <= highest)
            return true;
    }
    return cgram_error(tree->job->report, tree_place(tree, node),
                       "expected a number from %ld to %ld here, not \"%.40s\"", lowest, highest,
                       text ? text : "[...]");
}

bool tree_get_text(const struct tree *tree, size_t map, const char *key, const char **text)
{
    size_t node = tree_get(tree, map, key);

    if (node && !tree_text(tree, node))
        return cgram_error(tree->job->report, tree_place(tree, node), "\"%s\" must be a string",
                           key);
    *text = node ? tree_text(tree, node) : *text;
    return true;
}

bool tree_get_truth(const struct tree *tree, size_t map, const char *key, bool *truth)
{
    size_t node = tree_get(tree, map, key);
    const char *text = tree_text(tree, node);

    if (node && !(text && span_among((struct span){text, strlen(text)}, "true false")))
        return cgram_error(tree->job->report, tree_place(tree, node),
                           "\"%s\" must be true or false", key);
    *truth = text ? strcasecmp(text, "true") == 0 : *truth;
    return true;
}

bool tree_rows(const struct tree *tree, size_t list, uint8_t rows[CGRAM_MAX_CELL_HEIGHT],
               size_t *count)
{
    size_t item = tree_first(tree, list);

    for (*count = 0; item && *count < CGRAM_MAX_CELL_HEIGHT; item = tree_next(tree, list, item)) {
        long row = 0;

        if (!tree_number(tree, item, 0, UINT8_MAX, &row))
            return false;
        rows[(*count)++] = (uint8_t)row;
    }
    if (item || *count < 7 || *count == 9)
        return cgram_error(tree->job->report, tree_place(tree, list),
                           "expected a list of 8 rows here, or of 11 for a 5x11 cell");
    return true;
}
