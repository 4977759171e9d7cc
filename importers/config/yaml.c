/* Builds the tree of a YAML or JSON text, with libyaml. */
#include "importers/config/tree.h"

#include "importers/source/literal.h"

#include <string.h>
#include <yaml.h>

/* A document with the largest number of glyphs needs about half of this. */
#define MAX_NODES (64 * CGRAM_MAX_GLYPHS - 1)
/* Older anchors are forgotten, which keeps the search for one short. */
#define ANCHORS 256

struct builder {
    struct tree *tree;
    size_t open[MAX_NESTING], depth;
    struct {
        uint32_t name, node;
    } anchors[ANCHORS];
    size_t anchor_count;
};

static uint32_t store(struct tree *tree, const yaml_char_t *text)
{
    uint32_t at = (uint32_t)tree->texts.size;

    cgram_buffer_append(&tree->texts, text, strlen((const char *)text) + 1);
    return at;
}

static uint32_t find_anchor(const struct builder *builder, const yaml_char_t *name)
{
    for (size_t age = 1; age <= builder->anchor_count && age <= ANCHORS; age++) {
        size_t i = (builder->anchor_count - age) % ANCHORS;

        if (strcmp(builder->tree->texts.data + builder->anchors[i].name, (const char *)name) == 0)
            return builder->anchors[i].node;
    }
    return 0;
}

static bool add(struct builder *builder, struct node node, const yaml_char_t *anchor)
{
    struct tree *tree = builder->tree;
    struct cgram_place place = import_place(tree->job, node.line, node.column);
    struct node *nodes = cgram_array_grow(tree->nodes, tree->count, &tree->capacity, sizeof *nodes);

    if (!nodes)
        return cgram_out_of_memory(tree->job->report);
    tree->nodes = nodes;
    if (tree->count == MAX_NODES)
        return import_too_many(tree->job, place);
    if (anchor) {
        builder->anchors[builder->anchor_count % ANCHORS].name = store(tree, anchor);
        builder->anchors[builder->anchor_count++ % ANCHORS].node = (uint32_t)tree->count;
    }
    if (node.kind == NODE_LIST || node.kind == NODE_MAP) {
        if (builder->depth == MAX_NESTING)
            return cgram_error(tree->job->report, place,
                               "brackets are nested deeper than the limit of %d", MAX_NESTING);
        builder->open[builder->depth++] = tree->count;
    }
    node.end = (uint32_t)tree->count + 1;
    nodes[tree->count++] = node;
    return !tree->texts.failed || cgram_out_of_memory(tree->job->report);
}

static bool is_null(const yaml_event_t *event)
{
    return event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
           strcmp((const char *)event->data.scalar.value, "null") == 0;
}

static bool follow(struct builder *builder, const yaml_event_t *event)
{
    struct tree *tree = builder->tree;
    struct node node = {.line = (uint32_t)event->start_mark.line + 1,
                        .column = (uint32_t)event->start_mark.column + 1};

    switch (event->type) {
    case YAML_STREAM_START_EVENT:
        return add(builder, (struct node){0}, NULL);
    case YAML_SCALAR_EVENT:
        node.kind = is_null(event) ? NODE_NULL : NODE_SCALAR;
        node.value = store(tree, event->data.scalar.value);
        return add(builder, node, event->data.scalar.anchor);
    case YAML_ALIAS_EVENT:
        node.kind = NODE_ALIAS;
        node.value = find_anchor(builder, event->data.alias.anchor);
        return add(builder, node, NULL);
    case YAML_SEQUENCE_START_EVENT:
        node.kind = NODE_LIST;
        return add(builder, node, event->data.sequence_start.anchor);
    case YAML_MAPPING_START_EVENT:
        node.kind = NODE_MAP;
        return add(builder, node, event->data.mapping_start.anchor);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        if (builder->depth)
            tree->nodes[builder->open[--builder->depth]].end = (uint32_t)tree->count;
        return true;
    default:
        return true;
    }
}

static bool report_problem(const yaml_parser_t *parser, struct import *job)
{
    if (!parser->problem)
        return cgram_out_of_memory(job->report);
    return cgram_error(job->report,
                       parser->error == YAML_READER_ERROR
                           ? import_place_at(job, job->text.data + parser->problem_offset)
                           : import_place(job, (unsigned)parser->problem_mark.line + 1,
                                          (unsigned)parser->problem_mark.column + 1),
                       "not valid YAML or JSON: %s", parser->problem);
}

bool tree_read(struct tree *tree, struct import *job)
{
    struct builder builder = {.tree = tree};
    yaml_parser_t parser;
    yaml_event_t event;
    bool ok = true, more = true;

    *tree = (struct tree){.job = job};
    if (!yaml_parser_initialize(&parser))
        return cgram_out_of_memory(job->report);
    yaml_parser_set_input_string(&parser, (const yaml_char_t *)cgram_buffer_text(&job->text),
                                 job->text.size);
    while (ok && more) {
        if (!yaml_parser_parse(&parser, &event) || event.type == YAML_NO_EVENT) {
            ok = report_problem(&parser, job);
            break;
        }
        more = event.type != YAML_STREAM_END_EVENT;
        ok = follow(&builder, &event);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return ok;
}
