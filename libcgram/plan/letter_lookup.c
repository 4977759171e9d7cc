#include "letter_lookup.h"

#include <utf8proc.h>

enum {
    HIRAGANA_FIRST = 0x3041,
    HIRAGANA_LAST = 0x3096,
    HIRAGANA_TO_KATAKANA = 0x60,
    SPACING_VOICE_MARK = 0x309b, /* and the next one; each is 2 above its combining form */
    FULL_WIDTH_FIRST = 0xff01,
    HALF_WIDTH_FIRST = 0xff61,
    HALF_WIDTH_LAST = 0xff9f,
    FULL_WIDTH_LAST = 0xffe6,
    MAX_PARTS = 20,
};

static size_t decompose(uint32_t character, utf8proc_option_t how, uint32_t parts[MAX_PARTS])
{
    int boundary = 0;
    utf8proc_ssize_t count = utf8proc_decompose_char(
        (utf8proc_int32_t)character, (utf8proc_int32_t *)parts, MAX_PARTS, how, &boundary);

    if (count > 0 && count <= MAX_PARTS)
        return (size_t)count;
    parts[0] = character;
    return 1;
}

static uint32_t plain_form(uint32_t character)
{
    uint32_t parts[MAX_PARTS];

    decompose(character, UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT, parts);
    return parts[0];
}

/* Unicode gives the way from half to full width, so the way back is a search. */
static uint32_t half_width(uint32_t character)
{
    for (uint32_t half = HALF_WIDTH_FIRST; half <= HALF_WIDTH_LAST; half++)
        if (plain_form(half) == character)
            return half;
    return 0;
}

/* The same text in the characters that fit a cell. Returns how many: 0 if it has no such form. */
static size_t narrow_form(uint32_t character, uint32_t parts[MAX_PARTS])
{
    bool wide_sign = character >= FULL_WIDTH_FIRST && character <= FULL_WIDTH_LAST &&
                     (character < HALF_WIDTH_FIRST || character > HALF_WIDTH_LAST);

    if (wide_sign || utf8proc_category((utf8proc_int32_t)character) == UTF8PROC_CATEGORY_ZS) {
        parts[0] = plain_form(character);
        return 1;
    }
    if (character >= HIRAGANA_FIRST && character <= HIRAGANA_LAST)
        character += HIRAGANA_TO_KATAKANA;
    if (character == SPACING_VOICE_MARK || character == SPACING_VOICE_MARK + 1)
        character -= 2;

    size_t count = decompose(character, UTF8PROC_DECOMPOSE, parts);
    for (size_t i = 0; i < count; i++)
        if (count > MAX_LETTER_CELLS || (parts[i] = half_width(parts[i])) == 0)
            return 0;
    return count;
}

static int rom_code(const struct letter_lookup *lookup, uint32_t character)
{
    int code = cgram_rom_find_character(lookup->rom, character);
    uint32_t alike;

    for (size_t i = 0; code < 0 && (alike = builtin_fonts_lookalike(lookup->fonts, character, i));
         i++)
        code = cgram_rom_find_character(lookup->rom, alike);
    return code;
}

static bool show_in_one_cell(const struct letter_lookup *lookup, uint32_t character,
                             struct letter_cell *cell)
{
    *cell = (struct letter_cell){.character = character, .code = rom_code(lookup, character)};
    if (cell->code >= 0)
        return true;

    uint32_t drawn = character;
    for (size_t i = 0; drawn; drawn = builtin_fonts_lookalike(lookup->fonts, character, i++))
        if (builtin_fonts_fallback(lookup->fonts, drawn, lookup->cell,
                                   cgram_rom_baseline(lookup->rom), &cell->bitmap))
            return true;
    return false;
}

size_t lookup_cells(const struct letter_lookup *lookup, uint32_t character,
                    struct letter_cell cells[MAX_LETTER_CELLS])
{
    uint32_t parts[MAX_PARTS] = {character};
    size_t count = rom_code(lookup, character) < 0 ? narrow_form(character, parts) : 0;

    if (count == 0) {
        parts[0] = character;
        count = 1;
    }
    for (size_t i = 0; i < count; i++)
        if (!show_in_one_cell(lookup, parts[i], &cells[i]))
            return 0;
    return count;
}

/* A character, then the same with only one of its accents (ệ as ẹ or ê), then with none. */
struct forms {
    uint32_t characters[MAX_PARTS + 1];
    size_t count;
};

static struct forms simpler_forms(uint32_t character)
{
    struct forms forms = {{character}, 1};
    uint32_t parts[MAX_PARTS];
    size_t count = decompose(character, UTF8PROC_DECOMPOSE, parts);

    for (size_t i = 1; count > 2 && i < count; i++) {
        utf8proc_int32_t pair[] = {(utf8proc_int32_t)parts[0], (utf8proc_int32_t)parts[i]};

        if (utf8proc_normalize_utf32(pair, 2, UTF8PROC_COMPOSE) == 1)
            forms.characters[forms.count++] = (uint32_t)pair[0];
    }

    uint32_t bare = plain_form(character);
    /* An accent alone, such as ´, decomposes to a space, which is no stand-in for it. */
    if (bare != ' ' && bare != character)
        forms.characters[forms.count++] = bare;
    return forms;
}

static struct forms capital_forms(struct forms forms)
{
    for (size_t i = 0; i < forms.count; i++)
        forms.characters[i] = (uint32_t)utf8proc_toupper((utf8proc_int32_t)forms.characters[i]);
    return forms;
}

static int first_in_rom(const struct letter_lookup *lookup, uint32_t character,
                        uint32_t (*listed)(struct builtin_fonts *, uint32_t, size_t))
{
    int code = -1;
    uint32_t other;

    for (size_t i = 0; code < 0 && (other = listed(lookup->fonts, character, i)); i++)
        code = rom_code(lookup, other);
    return code;
}

static int form_or_stand_in(const struct letter_lookup *lookup, struct forms forms)
{
    int code = -1;

    for (size_t i = 0; code < 0 && i < forms.count; i++)
        if ((code = rom_code(lookup, forms.characters[i])) < 0)
            code = first_in_rom(lookup, forms.characters[i], builtin_fonts_stand_in);
    return code;
}

static int resemblance(const struct letter_lookup *lookup, struct forms forms)
{
    int code = -1;

    for (size_t i = 0; code < 0 && i < forms.count; i++)
        code = first_in_rom(lookup, forms.characters[i], builtin_fonts_resemblance);
    return code;
}

static enum letter_loss find_nearest(const struct letter_lookup *lookup, uint32_t character,
                                     int *code)
{
    struct forms forms = simpler_forms(character), capitals = capital_forms(forms);

    if ((*code = form_or_stand_in(lookup, forms)) >= 0)
        return LOSS_OF_DETAIL;
    if ((*code = form_or_stand_in(lookup, capitals)) >= 0)
        return LOSS_OF_CASE;
    if ((*code = resemblance(lookup, forms)) >= 0 || (*code = resemblance(lookup, capitals)) >= 0)
        return LOSS_OF_LETTER;
    return LOSS_OF_ALL;
}

int lookup_nearest_code(const struct letter_lookup *lookup, uint32_t character)
{
    int code;

    find_nearest(lookup, character, &code);
    return code;
}

enum letter_loss lookup_loss(const struct letter_lookup *lookup, uint32_t character)
{
    return find_nearest(lookup, character, &(int){0});
}
