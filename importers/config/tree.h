/* A YAML or JSON text as a compact tree, read by libyaml. */
#ifndef CGRAM_IMPORT_TREE_H
#define CGRAM_IMPORT_TREE_H

#include "importers/importer.h"

enum node_kind {
    NODE_NONE,
    NODE_SCALAR,
    NODE_LIST,
    NODE_MAP, /* its children are keys and values in turn */
    NODE_ALIAS,
    NODE_NULL, /* as a key's value, it counts as missing */
};

/* A node's children follow it, up to `end`. Node 0 stands for one that is missing. */
struct node {
    enum node_kind kind;
    uint32_t end;
    uint32_t value; /* where a scalar's text starts, or an alias's node */
    uint32_t line, column;
};

struct tree {
    struct import *job;
    struct node *nodes;
    size_t count, capacity;
    struct cgram_buffer texts;
};

/* Release it after a failure too. */
bool tree_read(struct tree *tree, struct import *job);
void tree_release(struct tree *tree);

/* Each returns a node, or 0 if there is none. */
size_t tree_first(const struct tree *tree, size_t list);
size_t tree_next(const struct tree *tree, size_t list, size_t item);
size_t tree_get(const struct tree *tree, size_t map, const char *key);

/* NULL unless it is a scalar. */
const char *tree_text(const struct tree *tree, size_t node);
struct cgram_place tree_place(const struct tree *tree, size_t node);
/* Leaves `number` alone for a missing node. Anything but a number in the range is an error. */
bool tree_number(const struct tree *tree, size_t node, long lowest, long highest, long *number);
/* The same for a text, and for true or false, under a key. */
bool tree_get_text(const struct tree *tree, size_t map, const char *key, const char **text);
bool tree_get_truth(const struct tree *tree, size_t map, const char *key, bool *truth);
/* Reads a list of 7 to 11 bytes. */
bool tree_rows(const struct tree *tree, size_t list, uint8_t rows[CGRAM_MAX_CELL_HEIGHT],
               size_t *count);

#endif
