/* The importers of source code. Each only chooses the syntax, from the file's name or its lines. */
#include "importers/file_content.h"
#include "importers/formats.h"
#include "importers/source/bare_list.h"
#include "importers/source/find_glyphs.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static struct span first_word(const char *line)
{
    size_t size = 0;

    while (isalnum((uint8_t)line[size]) || line[size] == '_')
        size++;
    return (struct span){line, size};
}

static bool is_c_line(const char *line)
{
    return (*line == '#' && span_among(first_word(line + 1), "include define ifndef pragma")) ||
           span_among(first_word(line), "uint8_t unsigned void");
}

static bool is_python_line(const char *line)
{
    size_t size = strcspn(line, "\n");

    return size && (span_among(first_word(line), "def elif while for")
                        ? line[size - 1] == ':'
                        : strncmp(line, "from ", 5) == 0 && memmem(line, size, " import ", 8));
}

static bool is_lua_line(const char *line)
{
    return strncmp(line, "local ", 6) == 0 || strncmp(line, "--[[", 4) == 0;
}

static bool is_pascal_line(const char *line)
{
    size_t size = strcspn(line, "\n");
    const char *range = memmem(line, size, "..", 2);

    range = range ? memchr(range, ']', size - (size_t)(range - line)) : NULL;
    return range && strncasecmp(range, "] of ", 5) == 0;
}

static bool is_basic_line(const char *line)
{
    struct span word = first_word(line);
    char next = line[word.size + strspn(line + word.size, " \t")];

    if (span_among(word, "data"))
        return isdigit((uint8_t)next) || next == '&' || next == '$';
    return span_among(word, "deflcdchar lcddefchar lcdout") ||
           (span_among(word, "dim") && isalpha((uint8_t)next));
}

static bool is_assembler_line(const char *line)
{
    for (int words = 0; words < 2; words++) {
        struct span word = first_word(line + (*line == '.'));
        const char *rest = word.text + word.size + strspn(word.text + word.size, ": \t");

        if ((span_among(word, "db defb fcb retlw dt movlw acall lcall") ||
             (span_among(word, "ld mvi") && (*rest | 0x20) == 'a' && rest[1] == ',') ||
             (span_among(word, "lda") && *rest == '#') ||
             (*line == '.' && span_among(word, "byte")) || strncasecmp(line, "dc.b ", 5) == 0) &&
            strchr(" \t.", word.text[word.size]) && !strchr("=[({", *rest) &&
            (*rest != '.' || span_among(word, "dc")))
            return true;
        line = rest;
    }
    return false;
}

static bool read_code(struct import *job)
{
    static const struct {
        const char *extensions;
        bool (*matches)(const char *line);
        enum syntax syntax;
    } syntaxes[] = {
        {"c h cc cpp cxx hh hpp ino pde java cs", is_c_line, SYNTAX_C},
        {"py rb", is_python_line, SYNTAX_PYTHON},
        {"lua", is_lua_line, SYNTAX_LUA},
        {"pas mpas", is_pascal_line, SYNTAX_PASCAL},
        {"vb mbas", is_basic_line, SYNTAX_BASIC},
    };
    size_t count = sizeof syntaxes / sizeof syntaxes[0];

    for (size_t i = 0; i < count; i++)
        if (import_has_extension(job->name, syntaxes[i].extensions))
            return find_glyphs_in_code(job, syntaxes[i].syntax);
    for (size_t i = 0; i < count && !import_has_extension(job->name, code_importer.info.extensions);
         i++)
        if (import_has_line(job, syntaxes[i].matches))
            return find_glyphs_in_code(job, syntaxes[i].syntax);
    return find_glyphs_in_code(job, SYNTAX_ANY);
}

static bool read_basic(struct import *job)
{
    return find_glyphs_in_code(job, SYNTAX_BASIC);
}

static bool recognise_basic(const struct import *job)
{
    return import_has_line(job, is_basic_line);
}

static bool read_assembler(struct import *job)
{
    return find_glyphs_in_code(job, SYNTAX_ASSEMBLER);
}

static bool recognise_assembler(const struct import *job)
{
    return import_has_line(job, is_assembler_line);
}

static bool recognise_list(const struct import *job)
{
    return bare_list_recognise(cgram_buffer_text(&job->text));
}

const struct importer code_importer = {
    .info = {"code", "Arrays in Arduino, C, C++, Python and other languages",
             "c h cc cpp cxx hh hpp ino pde java cs py rb lua pas mpas vb mbas rs go js ts kt"},
    .read = read_code,
};

const struct importer bascom_importer = {
    .info = {"bascom", "BASCOM's Deflcdchar, and other BASICs' data lines", "bas bs2 pbp"},
    .recognise = recognise_basic,
    .read = read_basic,
};

const struct importer assembler_importer = {
    .info = {"asm", "Assembler rows of db, .byte or retlw", "asm s a51 z80"},
    .recognise = recognise_assembler,
    .read = read_assembler,
};

const struct importer list_importer = {
    .info = {"hex", "Bare lists of numbers or dots, such as \"heart: 00 0a 1f ...\"", "hex csv"},
    .recognise = recognise_list,
    .read = find_glyphs_in_bare_list,
};
