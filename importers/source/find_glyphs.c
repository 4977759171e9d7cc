/* Start here: this file runs the other files of the folder in their order. They learn what names
 * mean, gather every list of numbers as an array, follow the calls that load arrays into slots, and
 * add the arrays that are glyphs to the document. */
#include "importers/source/find_glyphs.h"
#include "importers/file_content.h"
#include "importers/source/add_glyphs.h"
#include "importers/source/array.h"
#include "importers/source/bare_list.h"
#include "importers/source/brackets.h"
#include "importers/source/characters.h"
#include "importers/source/constants.h"
#include "importers/source/join.h"
#include "importers/source/loader_calls.h"
#include "importers/source/loaders.h"
#include "importers/source/radix.h"
#include "importers/source/sent_rows.h"
#include "importers/source/statements.h"

#include <stdlib.h>

static int by_position(const void *one, const void *other)
{
    const struct array *first = one, *second = other;

    /* One statement may hold several. */
    if (first->start == second->start)
        return (first->first > second->first) - (first->first < second->first);
    return first->start > second->start ? 1 : -1;
}

/* The inside of an array, copied without its opening bracket. */
static bool take_loose_items(struct program *program)
{
    const struct tokens *tokens = &program->tokens;
    struct array array = array_begin(program, 1);
    size_t end = tokens->count - 1;

    while (token_kind(tokens, end - 1) == TOKEN_STOP || token_is(tokens, end - 1, "}") ||
           token_is(tokens, end - 1, "]"))
        end--;
    array_add_items(program, &array, 1, end);
    array.loaded = true;
    return array.count < 7 || array.unknown > array.count / 4 || array_keep(program, &array);
}

static bool find_arrays(struct program *program, enum syntax syntax)
{
    if (!tokens_read(&program->tokens, program->job, syntax))
        return false;
    if (syntax == SYNTAX_ASSEMBLER)
        radix_learn(program);
    constants_learn(program);
    loaders_learn(program);
    if ((syntax != SYNTAX_ASSEMBLER && !brackets_gather(program)) || !statements_gather(program) ||
        !sent_rows_gather(program))
        return false;
    if (!program->array_count && !take_loose_items(program))
        return false;
    if (program->array_count)
        qsort(program->arrays, program->array_count, sizeof *program->arrays, by_position);
    loader_calls_follow(program);
    characters_find(program);
    for (size_t i = 0; i < program->array_count; i++)
        program->arrays[i].loaded |= program->tokens.is_export;
    return true;
}

static bool find_and_add(struct import *job, enum syntax syntax, bool bare)
{
    struct program program = {.job = job};
    bool ok = bare ? bare_list_gather(&program) : find_arrays(&program, syntax);

    free(program.tokens.items);
    program.tokens = (struct tokens){0};
    if (ok && (program.symbols.failed || program.rows.failed))
        ok = cgram_out_of_memory(job->report);
    ok = ok && add_glyphs(&program) && (!job->options->join_pieces || join_pieces(job));
    free(program.symbols.items);
    free(program.arrays);
    cgram_buffer_release(&program.rows);
    return ok;
}

bool find_glyphs_in_code(struct import *job, enum syntax syntax)
{
    import_tidy_paste(job);
    return find_and_add(job, syntax,
                        syntax != SYNTAX_BASIC && syntax != SYNTAX_ASSEMBLER &&
                            bare_list_recognise(cgram_buffer_text(&job->text)));
}

bool find_glyphs_in_bare_list(struct import *job)
{
    import_tidy_paste(job);
    return find_and_add(job, SYNTAX_ANY, true);
}
