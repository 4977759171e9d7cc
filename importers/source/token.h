/* Source code of any language as a list of tokens, without its comments and dead branches. */
#ifndef CGRAM_IMPORT_TOKEN_H
#define CGRAM_IMPORT_TOKEN_H

#include "importers/importer.h"

#include <string.h>

#define MAX_NESTING 128

/* Languages differ here only in how they write comments and numbers. The order matters: the first
 * two allow 1'000, and the first three read 010 as octal. */
enum syntax {
    SYNTAX_ANY, /* whatever can be told apart without knowing the language */
    SYNTAX_C,
    SYNTAX_PYTHON,
    SYNTAX_LUA,
    SYNTAX_PASCAL,
    SYNTAX_BASIC,
    SYNTAX_ASSEMBLER,
};

enum token_kind {
    TOKEN_END,
    TOKEN_WORD,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SIGN,
    TOKEN_COMMA,
    TOKEN_STOP, /* a semicolon, or the end of a #define */
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_DEFINE,
    TOKEN_BRANCH, /* an #if or #else that the file alone does not decide */
};

/* A file has at most 16 MiB, and decoding makes at most three bytes of one. */
#define MAX_EXTENT 0x3ffffff

/* Kept to 8 bytes, as the largest file may have 16 million. */
struct token {
    uint32_t offset;
    uint32_t extent : 26; /* the size; for an opening bracket, the index at which it ends */
    uint32_t kind : 4;
    uint32_t holds_only_numbers : 1; /* an opening bracket with only numbers and commas inside */
    uint32_t starts_line : 1;
};

/* Tokens from `at` up to `end`. */
struct range {
    size_t at, end;
};

struct span {
    const char *text;
    size_t size;
};

/* The first and the last token are TOKEN_END, so each other one has two neighbours. */
struct tokens {
    const char *text;
    enum syntax syntax;
    bool is_export;  /* cgram wrote the file, so every array in it is meant */
    bool bare_hex;   /* 10 is sixteen, as in Microchip's assembler */
    bool has_branch; /* there is a TOKEN_BRANCH */
    struct token *items;
    size_t count, capacity;
};

/* The caller frees `items`, after a failure too. */
bool tokens_read(struct tokens *tokens, struct import *job, enum syntax syntax);

static inline enum token_kind token_kind(const struct tokens *tokens, size_t at)
{
    return at < tokens->count ? tokens->items[at].kind : TOKEN_END;
}

static inline bool token_starts_line(const struct tokens *tokens, size_t at)
{
    return at >= tokens->count || tokens->items[at].starts_line;
}

/* The closing bracket; for one that is never closed, the token that cut it short. */
static inline size_t token_close(const struct tokens *tokens, size_t open)
{
    return tokens->items[open].extent;
}

static inline bool token_holds_only_numbers(const struct tokens *tokens, size_t open)
{
    return open < tokens->count && tokens->items[open].holds_only_numbers;
}

/* The next token that may be a word or a bracket. Lists of numbers are most of a large file, and
 * this skips them. */
static inline size_t token_skip_numbers(const struct tokens *tokens, size_t at)
{
    return token_holds_only_numbers(tokens, at) ? token_close(tokens, at) : at + 1;
}

static inline struct span token_text(const struct tokens *tokens, size_t at)
{
    if (token_kind(tokens, at) == TOKEN_END)
        return (struct span){"", 0};

    struct token token = tokens->items[at];

    return (struct span){tokens->text + token.offset, token.kind == TOKEN_OPEN ? 1 : token.extent};
}

/* Whether it is one of the words, which are given in lower case with spaces between. */
bool token_among(const struct tokens *tokens, size_t at, const char *words);
bool token_is_closed(const struct tokens *tokens, size_t open);
/* The next token, or the one after a whole bracketed group. */
size_t token_after(const struct tokens *tokens, size_t at);
/* The next comma at this depth, or else `end`. */
size_t token_item_end(const struct tokens *tokens, size_t at, size_t end);
/* The next semicolon at this depth, or else `end`. */
size_t token_statement_end(const struct tokens *tokens, size_t at, size_t end);
/* Where the line or the statement ends, whichever is first. */
size_t token_line_end(const struct tokens *tokens, size_t at);

/* Whether the text between two tokens is short enough to be read anew wherever it is used. */
bool tokens_are_near(const struct tokens *tokens, size_t first, size_t last);
/* The first token of the next line. */
size_t token_next_line(const struct tokens *tokens, size_t at);

bool span_equal(struct span one, struct span other);
bool span_among(struct span word, const char *words);

/* Whether it is that sign or bracket. */
static inline bool token_is(const struct tokens *tokens, size_t at, const char *sign)
{
    return at < tokens->count && tokens->text[tokens->items[at].offset] == *sign &&
           span_equal(token_text(tokens, at), (struct span){sign, strlen(sign)});
}

#endif
