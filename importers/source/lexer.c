/* Cuts text into tokens, follows #if, and pairs the brackets. */
#include "importers/source/token.h"

#include <ctype.h>
#include <string.h>

/* In cgram's own exports, the tables of screens follow a comment that says this. */
#define END_MARK "End of cgram glyphs."

enum branch {
    BRANCH_TAKEN,
    BRANCH_UNKNOWN,
    BRANCH_WAITING, /* false so far: an #else is taken */
    BRANCH_DONE,    /* an earlier branch was taken, or the whole #if is skipped */
};

struct lexer {
    struct tokens *tokens;
    struct import *job;
    const char *at;
    bool starts_line, in_define;
    size_t open[MAX_NESTING], depth;
    enum branch branches[MAX_NESTING];
    size_t branch_depth;
    size_t last_other;       /* the last token that is neither a number nor a comma */
    const char *unclosed[2]; /* up to here, each kind of quote is known to close no string */
};

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static bool is_word_byte(char byte)
{
    return is_digit(byte) || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || byte == '_' ||
           (byte & 0x80);
}

static size_t word_size(const char *text)
{
    size_t size = 0;

    while (is_word_byte(text[size]))
        size++;
    return size;
}

static bool starts(const char *text, const char *prefix)
{
    return *text == *prefix && strncmp(text, prefix, strlen(prefix)) == 0;
}

/* Whether the text is in a branch that is never compiled, such as "#if 0". */
static bool is_dead(const struct lexer *lexer)
{
    return lexer->branch_depth && lexer->branches[lexer->branch_depth - 1] >= BRANCH_WAITING;
}

static bool too_deep(const struct lexer *lexer, const char *what)
{
    return cgram_error(lexer->job->report, import_place_at(lexer->job, lexer->at),
                       "%s are nested deeper than the limit of %d", what, MAX_NESTING);
}

static inline bool append(struct lexer *lexer, enum token_kind kind, size_t size)
{
    struct tokens *tokens = lexer->tokens;

    if (tokens->count == tokens->capacity) {
        void *grown =
            cgram_array_grow(tokens->items, tokens->count, &tokens->capacity, sizeof(struct token));

        if (!grown)
            return cgram_out_of_memory(lexer->job->report);
        tokens->items = grown;
    }
    if (kind != TOKEN_NUMBER && kind != TOKEN_COMMA)
        lexer->last_other = tokens->count;
    tokens->items[tokens->count++] = (struct token){
        .offset = (uint32_t)(lexer->at - tokens->text),
        .extent = size & MAX_EXTENT,
        .kind = kind & 0xf,
        .starts_line = lexer->starts_line || kind == TOKEN_END,
    };
    lexer->starts_line = false;
    return true;
}

static void close_down_to(struct lexer *lexer, size_t depth)
{
    while (lexer->depth > depth) {
        size_t open = lexer->open[--lexer->depth];

        lexer->tokens->items[open].extent = lexer->tokens->count & MAX_EXTENT;
        lexer->tokens->items[open].holds_only_numbers = open == lexer->last_other;
    }
}

/* Brackets need not balance: both sides of an #if may open one, and a paste may be cut short. */
static bool emit(struct lexer *lexer, enum token_kind kind, size_t size)
{
    const struct tokens *tokens = lexer->tokens;

    if (is_dead(lexer))
        return true;
    if (kind == TOKEN_OPEN) {
        if (lexer->depth == MAX_NESTING)
            return too_deep(lexer, "brackets");
        lexer->open[lexer->depth++] = tokens->count;
    } else if (kind == TOKEN_CLOSE) {
        int opener = *lexer->at == ')' ? '(' : *lexer->at - 2;
        size_t depth = lexer->depth;

        while (depth && tokens->text[tokens->items[lexer->open[depth - 1]].offset] != opener)
            depth--;
        if (depth)
            close_down_to(lexer, depth - 1);
    }
    return append(lexer, kind, size);
}

static size_t size_through(const char *text, size_t from, const char *closer)
{
    const char *end = text + from;

    while (*end && !starts(end, closer))
        end++;
    return (size_t)(end - text) + (*end ? strlen(closer) : 0);
}

/* In an assembler, "#4" and "#$1F" are operands, and "# 4" is a comment. */
static bool marks_immediate(const char *sign)
{
    return is_word_byte(sign[1]) || (sign[1] && strchr("$%(<>'", sign[1]));
}

static size_t comment_size(const struct lexer *lexer)
{
    enum syntax syntax = lexer->tokens->syntax;
    const char *at = lexer->at;
    bool to_line_end;

    switch (*at) {
    case '/':
        if (at[1] == '*' && syntax != SYNTAX_PYTHON)
            return size_through(at, 2, "*/");
        to_line_end = at[1] == '/' && syntax != SYNTAX_PYTHON && syntax != SYNTAX_LUA;
        break;
    case '#':
        to_line_end = syntax == SYNTAX_PYTHON ||
                      ((syntax == SYNTAX_ANY || syntax == SYNTAX_ASSEMBLER) &&
                       (lexer->starts_line || !marks_immediate(at) || syntax == SYNTAX_ANY));
        break;
    case '-':
        if (syntax == SYNTAX_LUA && starts(at, "--[["))
            return size_through(at, 4, "]]");
        to_line_end = at[1] == '-' &&
                      (syntax == SYNTAX_LUA || (syntax == SYNTAX_ANY && at[2] == ' ' &&
                                                (lexer->starts_line || strchr(" \t,", at[-1]))));
        break;
    case '{':
        return syntax == SYNTAX_PASCAL ? size_through(at, 1, "}") : 0;
    case '(':
        return syntax == SYNTAX_PASCAL && at[1] == '*' ? size_through(at, 2, "*)") : 0;
    case '\'':
        if (syntax == SYNTAX_BASIC && lexer->starts_line && at[1] == '(' && isspace((uint8_t)at[2]))
            return size_through(at, 2, "')");
        to_line_end = syntax == SYNTAX_BASIC;
        break;
    case '@':
        to_line_end = syntax == SYNTAX_ASSEMBLER && at[1] == ' ';
        break;
    case ';':
        to_line_end = syntax == SYNTAX_ASSEMBLER || syntax == SYNTAX_BASIC;
        break;
    case 'r':
    case 'R':
        to_line_end = syntax == SYNTAX_BASIC && span_among((struct span){at, word_size(at)}, "rem");
        break;
    default:
        return 0;
    }
    return to_line_end ? strcspn(at, "\n") : 0;
}

static void skip_comment(struct lexer *lexer, size_t size)
{
    lexer->tokens->is_export = memmem(lexer->at, size, END_MARK, strlen(END_MARK)) != NULL;
    lexer->at += lexer->tokens->is_export ? strlen(lexer->at) : size;
}

/* 0 for a quote that opens no string: an apostrophe, or a lifetime in Rust. */
static size_t string_size(struct lexer *lexer, const char *text)
{
    const char **unclosed = &lexer->unclosed[*text == '"'];
    size_t size = 1;

    if (text[1] == *text && text[2] == *text)
        return size_through(text, 3, *text == '"' ? "\"\"\"" : "'''");
    if (starts(text, "'static") || (*unclosed && text < *unclosed))
        return 0;
    while (text[size] != *text) {
        if (!text[size] || text[size] == '\n') {
            *unclosed = text + size;
            return 0;
        }
        size += text[size] == '\\' && text[size + 1] ? 2 : 1;
    }
    return size + 1;
}

/* For text whose first byte is known to start a number. */
static inline size_t size_from_first_digit(const struct tokens *tokens, const char *at)
{
    size_t size = 1;

    while (is_word_byte(at[size]) || (at[size] == '.' && is_digit(at[size + 1])) ||
           (at[size] == '\'' && tokens->syntax <= SYNTAX_C && is_word_byte(at[size + 1])))
        size++;
    return size;
}

static size_t number_size(const struct lexer *lexer)
{
    const struct tokens *tokens = lexer->tokens;
    const char *at = lexer->at;

    if (*at == '%' || *at == '&') {
        enum token_kind before = token_kind(tokens, tokens->count - 1);
        bool is_operator = !lexer->starts_line && (before == TOKEN_NUMBER || before == TOKEN_CLOSE);

        if (is_operator || !at[1] || !strchr(*at == '%' ? "01" : "HhBb", at[1]) ||
            (*at == '&' && (tokens->syntax == SYNTAX_C || !isxdigit((uint8_t)at[2]) ||
                            (tokens->syntax == SYNTAX_ANY && !is_digit(at[2])))))
            return 0;
    } else if (*at == '$') {
        /* In Perl and PHP, $bell is a name. */
        if (!is_word_byte(at[1]) || strspn(at + 1, "0123456789abcdefABCDEF_") < word_size(at + 1))
            return 0;
    } else if (!is_digit(*at)) {
        return 0;
    }
    return size_from_first_digit(tokens, at);
}

static size_t sign_size(const char *at)
{
    if (at[1] == '=' && strchr("=!<>+-*/|&^%:", *at))
        return at[2] == '=' ? 3 : 2;
    if (at[1] == *at && strchr("<>+-|&:*/", *at))
        return at[2] == '=' && strchr("<>", *at) ? 3 : 2;
    return at[1] == '>' && (*at == '=' || *at == '-') ? 2 : 1;
}

static bool read_token(struct lexer *lexer)
{
    const char *at = lexer->at;
    enum token_kind kind = TOKEN_NUMBER;
    size_t size = number_size(lexer), prefix = size ? 0 : word_size(at);

    if (!size && prefix <= 2 && (at[prefix] == '"' || at[prefix] == '\'') &&
        !(at[prefix] == '\'' && lexer->tokens->syntax == SYNTAX_BASIC) &&
        (!prefix || span_among((struct span){at, prefix}, "b r u f h d x br rb u8"))) {
        kind = TOKEN_STRING;
        size = string_size(lexer, at + prefix);
        size += size ? prefix : 0;
    }
    if (!size && prefix) {
        kind = TOKEN_WORD;
        size = prefix;
    } else if (!size) {
        kind = *at == ','                                 ? TOKEN_COMMA
               : *at == ';'                               ? TOKEN_STOP
               : (*at == '(' || *at == '[' || *at == '{') ? TOKEN_OPEN
               : (*at == ')' || *at == ']' || *at == '}') ? TOKEN_CLOSE
                                                          : TOKEN_SIGN;
        size = kind == TOKEN_SIGN ? sign_size(at) : 1;
    }
    if (!emit(lexer, kind, size))
        return false;
    lexer->at += size;
    return true;
}

static enum branch condition(const char *text)
{
    text += strspn(text, " \t(");

    struct span word = {text, word_size(text)};
    const char *rest = text + word.size + strspn(text + word.size, " \t)");
    bool alone = !*rest || *rest == '\n' || starts(rest, "//") || starts(rest, "/*");

    if (span_among(word, "0 false") && (alone || starts(rest, "&&")))
        return BRANCH_WAITING;
    return alone && span_among(word, "1 true") ? BRANCH_TAKEN : BRANCH_UNKNOWN;
}

static bool follow_branch(struct lexer *lexer, struct span word)
{
    enum branch next = span_among(word, "if elif") ? condition(word.text + word.size)
                       : span_among(word, "else")  ? BRANCH_TAKEN
                                                   : BRANCH_UNKNOWN;

    if (span_among(word, "if ifdef ifndef")) {
        if (lexer->branch_depth == MAX_NESTING)
            return too_deep(lexer, "conditions");
        next = is_dead(lexer) ? BRANCH_DONE : next;
        lexer->branches[lexer->branch_depth++] = next;
    } else if (!lexer->branch_depth) {
        return true;
    } else if (span_among(word, "endif")) {
        next = lexer->branches[--lexer->branch_depth];
    } else {
        enum branch *last = &lexer->branches[lexer->branch_depth - 1];

        if (*last != BRANCH_WAITING)
            next = *last == BRANCH_UNKNOWN ? BRANCH_UNKNOWN : BRANCH_DONE;
        *last = next;
    }
    lexer->tokens->has_branch |= next == BRANCH_UNKNOWN;
    return next != BRANCH_UNKNOWN || emit(lexer, TOKEN_BRANCH, 1);
}

/* The word after a "#" that starts a preprocessor line, or an empty span. */
static struct span directive(const struct lexer *lexer)
{
    enum syntax syntax = lexer->tokens->syntax;
    const char *at = lexer->at + 1;

    if (*lexer->at != '#' || !lexer->starts_line || syntax == SYNTAX_PYTHON || syntax == SYNTAX_LUA)
        return (struct span){0};
    at += syntax == SYNTAX_C ? strspn(at, " \t") : 0;

    struct span word = {at, word_size(at)};

    return span_among(word, "define if ifdef ifndef elif else endif include pragma error warning")
               ? word
               : (struct span){0};
}

static bool read_directive(struct lexer *lexer, struct span word)
{
    const char *rest = word.text + word.size;

    if (span_among(word, "define")) {
        lexer->in_define = true;
        if (!emit(lexer, TOKEN_DEFINE, 1))
            return false;
    } else {
        if (!span_among(word, "include pragma error warning") && !follow_branch(lexer, word))
            return false;
        while (*rest && *rest != '\n' && !starts(rest, "/*") && !starts(rest, "//"))
            rest++;
    }
    lexer->at = rest;
    return true;
}

/* Most of a large file is numbers and commas, which need none of the other tests in step(). */
static bool read_numbers_and_commas(struct lexer *lexer)
{
    while (*lexer->at == ',' || is_digit(*lexer->at)) {
        bool is_comma = *lexer->at == ',';
        size_t size = is_comma ? 1 : size_from_first_digit(lexer->tokens, lexer->at);

        if (!append(lexer, is_comma ? TOKEN_COMMA : TOKEN_NUMBER, size))
            return false;
        lexer->at += size;
    }
    return true;
}

static bool step(struct lexer *lexer)
{
    const char *at = lexer->at;
    struct span word = directive(lexer);
    size_t comment;

    if (*at == '\n') {
        if (lexer->in_define && !emit(lexer, TOKEN_STOP, 1))
            return false;
        lexer->in_define = false;
        lexer->starts_line = true;
        lexer->at++;
    } else if ((uint8_t)*at <= ' ') {
        lexer->at++;
    } else if (at[1] == '\n' &&
               (*at == '\\' || (*at == '_' && lexer->tokens->syntax == SYNTAX_BASIC))) {
        lexer->at += 2;
    } else if ((*at == ',' || is_digit(*at)) && !is_dead(lexer)) {
        return read_numbers_and_commas(lexer);
    } else if (word.size) {
        return read_directive(lexer, word);
    } else if ((comment = comment_size(lexer)) > 0) {
        skip_comment(lexer, comment);
    } else {
        return read_token(lexer);
    }
    return true;
}

bool tokens_read(struct tokens *tokens, struct import *job, enum syntax syntax)
{
    struct lexer lexer = {.tokens = tokens, .job = job, .at = cgram_buffer_text(&job->text)};

    *tokens = (struct tokens){.text = lexer.at, .syntax = syntax};
    if (!append(&lexer, TOKEN_END, 0))
        return false;
    lexer.starts_line = true;
    while (*lexer.at)
        if (!step(&lexer))
            return false;
    close_down_to(&lexer, 0);
    return append(&lexer, TOKEN_END, 0);
}
