/* Which of a font's characters to take. */
#include "importers/character_set.h"
#include "importers/font/font.h"
#include "system/system.h"

#include FT_BDF_H

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BYTE_CODES 256

struct charset {
    bool is_unicode;
    uint32_t characters[BYTE_CODES]; /* of an older font's codes; 0 where not known */
};

/* Older bitmap fonts are in KOI8-R, ISO8859-2 and the like. Their first half is assumed to be
 * ASCII. */
static bool read_charset(const struct font *font, struct charset *charset)
{
    const char *encoding = NULL, *registry = NULL;
    char name[64] = "";

    *charset =
        (struct charset){.is_unicode = FT_Select_Charmap(font->face, FT_ENCODING_UNICODE) == 0};
    if (charset->is_unicode || !font->face->num_charmaps ||
        FT_Set_Charmap(font->face, font->face->charmaps[0]))
        return true;
    for (uint32_t code = ' '; code < 0x7f; code++)
        charset->characters[code] = code;
    if (FT_Get_BDF_Charset_ID(font->face, &encoding, &registry) || !encoding || !registry)
        return true;
    snprintf(name, sizeof name, "%s-%s", registry, encoding);
    for (unsigned code = 0x80; code < BYTE_CODES; code++) {
        char text[SYSTEM_DECODED_BYTES(1)];
        size_t size;

        if (system_decode(name, &(uint8_t){(uint8_t)code}, 1, text, &size))
            cgram_utf8_next(text, size, &charset->characters[code]);
        else if (errno != EILSEQ)
            return errno != ENOMEM || cgram_out_of_memory(font->job->report);
    }
    return true;
}

static FT_UInt index_of(const struct font *font, const struct charset *charset, uint32_t character)
{
    if (charset->is_unicode)
        return FT_Get_Char_Index(font->face, character);
    for (unsigned code = 0; code < BYTE_CODES; code++)
        if (charset->characters[code] == character)
            return FT_Get_Char_Index(font->face, code);
    return 0;
}

static bool add(struct font *font, struct letter letter)
{
    if (font->count == CGRAM_MAX_GLYPHS)
        return import_too_many(font->job, import_place(font->job, 0, 0));

    struct letter *letters =
        cgram_array_grow(font->letters, font->count, &font->capacity, sizeof letter);

    if (!letters)
        return cgram_out_of_memory(font->job->report);
    font->letters = letters;
    letters[font->count++] = letter;
    return true;
}

/* An icon in a BDF font has a private code, so only its name says what it is. FreeType drops the
 * names, so they are read from the text. */
static void name_icons(struct font *font)
{
    for (const char *at = cgram_buffer_text(&font->job->text); *at; at += *at == '\n') {
        const char *line = at;

        at += strcspn(at, "\n");
        if (strncmp(line, "STARTCHAR ", 10) != 0 || strncmp(at, "\nENCODING ", 10) != 0)
            continue;

        unsigned long code = strtoul(at + 10, NULL, 10);
        FT_UInt index = code >= 0xe000 && code <= 0xf8ff ? FT_Get_Char_Index(font->face, code) : 0;

        if (index && index <= font->count)
            font->letters[index - 1] = (struct letter){.index = index, .name = line + 10};
    }
}

/* Glyph 0 is FreeType's stand-in for a missing character. */
static bool take_all(struct font *font, const struct charset *charset)
{
    FT_UInt index;

    for (index = 1; index < (FT_UInt)font->face->num_glyphs; index++)
        if (!add(font, (struct letter){.index = index}))
            return false;
    for (FT_ULong code = FT_Get_First_Char(font->face, &index); index && code < UNICODE_SIZE;
         code = FT_Get_Next_Char(font->face, code, &index))
        if (index <= font->count)
            font->letters[index - 1].character = charset->is_unicode ? (uint32_t)code
                                                 : code < BYTE_CODES ? charset->characters[code]
                                                                     : 0;
    name_icons(font);
    return true;
}

/* Reads "ä", typed composed or not, "U+00E4" or "0xE4". Returns its size, or 0. */
static size_t read_character(const char *text, uint32_t *character)
{
    size_t left = strnlen(text, 16), size = cgram_utf8_next(text, left, character), accent_size;
    uint32_t accent;

    if (left > 2 && isxdigit((uint8_t)text[2]) &&
        ((toupper((uint8_t)*text) == 'U' && text[1] == '+') || (*text == '0' && text[1] == 'x'))) {
        char *end;
        unsigned long value = strtoul(text + 2, &end, 16);

        *character = (uint32_t)value;
        return value < UNICODE_SIZE ? (size_t)(end - text) : 0;
    }
    while (size && (accent_size = cgram_utf8_next(text + size, left - size, &accent)) > 0 &&
           cgram_character_parse(text, size + accent_size, &accent)) {
        *character = accent;
        size += accent_size;
    }
    return size;
}

static bool take_range(struct font *font, const struct charset *charset, uint32_t first,
                       uint32_t last, uint8_t *taken)
{
    struct cgram_place place = import_place(font->job, 0, 0);
    unsigned missing = 0;

    for (uint32_t character = first; character <= last; character++) {
        FT_UInt index = index_of(font, charset, character);

        missing += !index;
        if (index && character_set_add(taken, character) &&
            !add(font, (struct letter){.index = index, .character = character}))
            return false;
    }
    if (missing && first == last)
        return cgram_error(font->job->report, place, "the font has no %s (U+%04X)",
                           cgram_utf8_of(first).text, first);
    if (missing)
        import_report_loss(font->job, CGRAM_WARNING, place, "the font lacks %u of U+%04X to U+%04X",
                           missing, first, last);
    return true;
}

static bool take_listed(struct font *font, const struct charset *charset, const char *list)
{
    uint8_t *taken = character_set_new();
    bool ok = taken != NULL;

    if (!taken)
        cgram_out_of_memory(font->job->report);
    for (const char *at = list; ok && *at;) {
        uint32_t first = 0, last;
        size_t size = read_character(at, &first);

        /* A comma or a space is a separator, unless it is the first or the last character. */
        if ((*at == ',' || *at == ' ') && at > list && at[1]) {
            at++;
            continue;
        }
        last = first;
        at += size;
        if (size && *at == '-' && at[1])
            at += 1 + (size = read_character(at + 1, &last));
        ok = size && first <= last
                 ? take_range(font, charset, first, last, taken)
                 : cgram_error(font->job->report, CGRAM_NOWHERE,
                               "--chars takes characters and rising ranges, such as "
                               "\"äöü,A-Z,U+0410-U+044F\"");
    }
    free(taken);
    return ok;
}

/* The character as a document keeps it, or 0. */
static uint32_t composed(uint32_t character)
{
    struct cgram_utf8 typed = cgram_utf8_of(character);

    return cgram_character_parse(typed.text, strlen(typed.text), &character) ? character : 0;
}

/* True for the Kelvin sign too, which Unicode treats as a K. */
static bool is_ascii(uint32_t character)
{
    character = composed(character);
    return character >= ' ' && character < 0x7f;
}

/* A letter with char= takes a slot wherever text has it. More ASCII letters than there are slots
 * would leave no ordinary screen that fits. */
static void leave_ascii_to_the_rom(struct font *font)
{
    unsigned count = 0;

    for (size_t i = 0; i < font->count; i++)
        count += is_ascii(font->letters[i].character);
    if (count <= cgram_cell_slots(import_cell(font->job)))
        return;
    for (size_t i = 0; i < font->count; i++)
        font->letters[i].by_name_only |= is_ascii(font->letters[i].character);
    cgram_note(font->job->report, import_place(font->job, 0, 0),
               "text keeps the ROM's ASCII letters, which need no slot; letters chosen with "
               "--chars replace them");
}

/* Unicode treats the ohm sign as an omega, and only one glyph may stand for that. The letter itself
 * is preferred to its equivalent. */
static bool keep_one_of_equivalents(struct font *font)
{
    uint8_t *taken = character_set_new();
    unsigned equivalents = 0;
    uint32_t first = 0;

    if (!taken)
        return cgram_out_of_memory(font->job->report);
    for (size_t i = 0; i < font->count; i++)
        if (composed(font->letters[i].character) == font->letters[i].character)
            character_set_add(taken, font->letters[i].character);
    for (size_t i = 0; i < font->count; i++) {
        uint32_t character = font->letters[i].character, usual = composed(character);

        if (usual != character && usual && !character_set_add(taken, usual)) {
            font->letters[i].by_name_only = true;
            first = equivalents++ ? first : character;
        }
    }
    free(taken);
    if (equivalents)
        cgram_note(font->job->report, import_place(font->job, 0, 0),
                   "U+%04X gets no char=, as Unicode treats it as U+%04X, which the font has too%s",
                   first, composed(first),
                   equivalents > 1 ? "; the same goes for other such characters" : "");
    return true;
}

static bool take_usual(struct font *font, const struct charset *charset)
{
    if (!FT_IS_SCALABLE(font->face))
        return take_all(font, charset);
    cgram_note(font->job->report, import_place(font->job, 0, 0),
               "took the ASCII characters; --chars chooses others");
    return take_listed(font, charset, "!-~");
}

bool font_choose_letters(struct font *font)
{
    const struct cgram_import_options *options = font->job->options;
    struct charset charset;

    if (!read_charset(font, &charset) ||
        !(options->characters ? take_listed(font, &charset, options->characters)
                              : take_usual(font, &charset)))
        return false;
    if (!options->characters && !options->replace_ascii)
        leave_ascii_to_the_rom(font);
    return keep_one_of_equivalents(font);
}
