#include "importers/source/sends.h"
#include "importers/source/declaration.h"
#include "importers/source/expression.h"
#include "importers/source/loaders.h"

#define LOAD_WORDS "mov movlw ldi lda ldaa ld mvi"
#define STORE_WORDS "out out0 sta staa sts movwf movx mov ld"
#define CALL_WORDS "call acall lcall rcall jsr bsr gosub"
#define ACCUMULATORS "a al w"
#define LONGEST_LINE 16

static size_t read_call(const struct program *program, size_t at, bool mode_first,
                        struct send *send)
{
    const struct tokens *tokens = &program->tokens;

    for (int i = 0; i < 2 && (token_is(tokens, at + 1, ".") || token_is(tokens, at + 1, "->")); i++)
        at += 2;
    if (token_kind(tokens, at) != TOKEN_WORD || !token_is(tokens, at + 1, "("))
        return 0;

    size_t first = at + 2, end = token_close(tokens, at + 1);

    *send = (struct send){.routine = token_text(tokens, at), .reloads = true};
    if (end > first + 2 && token_kind(tokens, mode_first ? first + 1 : end - 2) == TOKEN_COMMA) {
        send->target = token_text(tokens, mode_first ? first : end - 1);
        first += mode_first ? 2 : 0;
        end -= mode_first ? 0 : 2;
    }
    send->known =
        evaluate(program, first, end, &send->byte) ||
        instruction_evaluate(program, (struct range){first, end}, NULL, &send->byte.value);
    at = token_after(tokens, at + 1);
    return at + (token_kind(tokens, at) == TOKEN_STOP);
}

/* One line of an assembler. With one operand, `second` is empty. */
struct instruction {
    size_t mnemonic;
    struct range first, second;
};

static struct instruction read_instruction(const struct tokens *tokens, size_t at)
{
    size_t end = at + 1;

    while (end < at + LONGEST_LINE && !token_starts_line(tokens, end))
        end++;

    size_t comma = token_item_end(tokens, at + 1, end);

    return (struct instruction){at, {at + 1, comma}, {comma + (comma < end), end}};
}

static bool is_register(const struct tokens *tokens, struct range operand)
{
    struct span text = token_text(tokens, operand.at);
    struct number number;

    return operand.end == operand.at + 1 &&
           (token_among(tokens, operand.at, ACCUMULATORS) ||
            (text.size > 1 && (*text.text | 0x20) == 'r' &&
             literal_digits((struct span){text.text + 1, text.size - 1}, 10, &number)));
}

static bool clears_register(const struct tokens *tokens, struct instruction line)
{
    if (token_among(tokens, line.mnemonic, "clrw clra"))
        return true;
    if (!token_among(tokens, line.mnemonic, "xor xra clr eor") || !is_register(tokens, line.first))
        return false;
    return line.second.at == line.second.end ||
           span_equal(token_text(tokens, line.first.at), token_text(tokens, line.second.at));
}

static bool is_store(const struct tokens *tokens, struct instruction line)
{
    if (!token_among(tokens, line.mnemonic, STORE_WORDS) || line.first.at == line.first.end)
        return false;
    return !token_among(tokens, line.mnemonic, "mov ld") ||
           (is_register(tokens, line.second) && !is_register(tokens, line.first));
}

static bool read_load(const struct program *program, struct instruction line, struct send *send)
{
    const struct tokens *tokens = &program->tokens;
    struct range value = line.second.at < line.second.end ? line.second : line.first;

    if (clears_register(tokens, line))
        return send->known = true;
    if (!token_among(tokens, line.mnemonic, LOAD_WORDS) || is_store(tokens, line))
        return false;

    /* Without its "#", the operand of these is an address. So is one in brackets. */
    bool needs_mark = token_among(tokens, line.mnemonic, "mov lda ldaa") &&
                      !token_among(tokens, line.first.at, "al");

    send->known = (token_is(tokens, value.at, "#") || !needs_mark) &&
                  !(token_among(tokens, line.mnemonic, "ld") && token_is(tokens, value.at, "(") &&
                    token_after(tokens, value.at) == value.end) &&
                  evaluate(program, value.at, value.end, &send->byte);
    return true;
}

static struct span text_of(const struct tokens *tokens, struct range range)
{
    struct span first = token_text(tokens, range.at), last = token_text(tokens, range.end - 1);

    return (struct span){first.text, (size_t)(last.text - first.text) + last.size};
}

static bool is_pause(const struct tokens *tokens, struct instruction line)
{
    return token_among(tokens, line.mnemonic, "nop") ||
           (token_among(tokens, line.mnemonic, CALL_WORDS) &&
            name_has_part(token_text(tokens, line.first.at), PAUSE_WORDS));
}

static size_t read_instructions(const struct program *program, size_t at, struct send *send)
{
    const struct tokens *tokens = &program->tokens;

    at += token_is(tokens, at + 1, ":") ? 2 : 0;

    struct instruction line = read_instruction(tokens, at);

    *send = (struct send){0};
    send->reloads = read_load(program, line, send);
    if (send->reloads)
        line = read_instruction(tokens, line.second.end);
    for (int i = 0; i < 4 && is_pause(tokens, line); i++) {
        struct instruction next = read_instruction(tokens, line.second.end);

        if (!send->reloads) {
            send->routine = (struct span){"pause", 5};
            return line.second.end;
        }
        if (!is_store(tokens, next) && !token_among(tokens, next.mnemonic, CALL_WORDS))
            break;
        line = next;
    }
    if (is_store(tokens, line)) {
        send->target = text_of(tokens, line.first);
        at = line.second.end;
        line = read_instruction(tokens, at);
        if (!token_among(tokens, line.mnemonic, CALL_WORDS) || is_pause(tokens, line))
            return at;
    }
    send->routine = token_text(tokens, line.first.at);
    return token_among(tokens, line.mnemonic, CALL_WORDS) ? line.second.end : 0;
}

size_t send_read(const struct program *program, size_t at, bool mode_first, struct send *send)
{
    return program->tokens.syntax == SYNTAX_ASSEMBLER ? read_instructions(program, at, send)
                                                      : read_call(program, at, mode_first, send);
}
