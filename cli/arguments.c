/* Not getopt_long(): it takes abbreviations, and each new flag would break some of them. */
#include "diagnostics.h"
#include "subcommand.h"

#include <stdlib.h>
#include <string.h>

struct parser {
    const struct command *command;
    char **next;
    bool past_flags;
};

/* An operand, or a flag with its value. */
struct argument {
    const char *word;
    bool is_flag, is_known;
    struct flag flag;
    const char *value; /* NULL if none was given */
};

static bool find_flag(const struct command *command, struct argument *argument)
{
    const char *word = argument->word;

    for (size_t i = 0; command_flag_at(command, i, &argument->flag); i++) {
        size_t size = strlen(argument->flag.name);

        if (word[1] == '-' && strncmp(word + 2, argument->flag.name, size) == 0 &&
            (word[2 + size] == '\0' || word[2 + size] == '=')) {
            argument->value = word[2 + size] ? word + 3 + size : NULL;
            return true;
        }
        if (word[1] == argument->flag.letter) {
            argument->value = word[2] ? word + 2 : NULL;
            return true;
        }
    }
    return false;
}

static bool next_argument(struct parser *parser, struct argument *argument)
{
    if (*parser->next && !parser->past_flags && strcmp(*parser->next, "--") == 0) {
        parser->past_flags = true;
        parser->next++;
    }
    if (!*parser->next)
        return false;

    const char *word = *parser->next++;
    /* "-5°C" is text. */
    *argument = (struct argument){.word = word,
                                  .is_flag = !parser->past_flags && word[0] == '-' && word[1] &&
                                             !strchr("0123456789 .", word[1])};
    argument->is_known = argument->is_flag && find_flag(parser->command, argument);
    if (argument->is_known && argument->flag.value && !argument->value && *parser->next)
        argument->value = *parser->next++;
    return true;
}

static bool asks_for_help(struct parser parser)
{
    for (struct argument argument; next_argument(&parser, &argument);)
        if (argument.is_flag &&
            (strcmp(argument.word, "--help") == 0 || strcmp(argument.word, "-h") == 0))
            return true;
    return false;
}

static const char *misuse_of(const struct argument *argument, const struct arguments *arguments)
{
    if (!argument->is_flag)
        return arguments->operand || !arguments->command->operand
                   ? "is one argument too many; put quotes around text with spaces"
                   : NULL;
    if (!argument->is_known)
        return "is not a flag of this command";
    if (argument->flag.value)
        return argument->value ? NULL : "needs a value";
    return argument->value ? "takes no value" : NULL;
}

static void *member_of(struct arguments *arguments, const struct flag *flag)
{
    return (char *)arguments + flag->offset;
}

static enum exit_status store_number(struct arguments *arguments, const struct flag *flag,
                                     const char *text)
{
    char *end;
    double number = strtod(text, &end);

    if (end == text || *end || !(number >= flag->lowest && number <= flag->highest))
        return usage_error(arguments, "--%s takes a number from %.10g to %.10g, not \"%s\"",
                           flag->name, flag->lowest, flag->highest, text);
    if (flag->kind == FLAG_NUMBER)
        *(double *)member_of(arguments, flag) = number;
    else if ((unsigned)number != number)
        return usage_error(arguments, "--%s takes a whole number, not %s", flag->name, text);
    else if (flag->kind == FLAG_OPTIONAL_NUMBER)
        *(struct optional_number *)member_of(arguments, flag) =
            (struct optional_number){true, (unsigned)number};
    else
        *(unsigned *)member_of(arguments, flag) = (unsigned)number;
    return EXIT_DONE;
}

static enum exit_status store_bus(struct arguments *arguments, const char *bus, const char *spec)
{
    if (arguments->connection.bus)
        return usage_error(arguments, "give one bus, not --%s and --%s", arguments->connection.bus,
                           bus);
    arguments->connection.bus = bus;
    arguments->connection.spec = spec;
    return EXIT_DONE;
}

static bool append_word(struct word_list *list, const char *word, struct cgram_report *report)
{
    const char **words = cgram_array_grow(list->words, list->count, &list->capacity, sizeof *words);

    if (!words)
        return cgram_out_of_memory(report);
    list->words = words;
    list->words[list->count++] = word;
    return true;
}

static enum exit_status store(struct arguments *arguments, const struct flag *flag,
                              const char *value, struct cgram_report *report)
{
    switch (flag->kind) {
    case FLAG_SWITCH:
        *(bool *)member_of(arguments, flag) = true;
        return EXIT_DONE;
    case FLAG_TEXT:
        *(const char **)member_of(arguments, flag) = value;
        return EXIT_DONE;
    case FLAG_LIST:
        return append_word(member_of(arguments, flag), value, report) ? EXIT_DONE : EXIT_FAILED;
    case FLAG_BUS:
        return store_bus(arguments, flag->name, value);
    default:
        return store_number(arguments, flag, value);
    }
}

enum exit_status arguments_parse(const struct command *command, char **words,
                                 struct arguments *arguments, struct cgram_report *report)
{
    struct parser parser = {command, words, false};
    enum exit_status status = EXIT_DONE;

    /* Help is given even if the other words are wrong. */
    *arguments = (struct arguments){.command = command, .help = asks_for_help(parser)};
    if (arguments->help)
        return EXIT_DONE;

    for (struct argument argument; status == EXIT_DONE && next_argument(&parser, &argument);) {
        const char *misuse = misuse_of(&argument, arguments);

        if (misuse)
            status = usage_error(arguments, "\"%s\" %s", argument.word, misuse);
        else if (argument.is_flag)
            status = store(arguments, &argument.flag, argument.value ? argument.value : "", report);
        else
            arguments->operand = argument.word;
    }
    if (status == EXIT_DONE && !arguments->operand && command->operand &&
        command->operand[0] != '[')
        return usage_error(arguments, "%s is missing", command->operand);
    return status;
}

void arguments_release(struct arguments *arguments)
{
    struct flag flag;

    for (size_t i = 0; command_flag_at(arguments->command, i, &flag); i++) {
        if (flag.kind == FLAG_LIST) {
            struct word_list *list = member_of(arguments, &flag);

            free(list->words);
        }
    }
}
