/* The X bitmap: C source with a width, a height and the bits, the lowest of each byte leftmost. */
#include "importers/formats.h"
#include "importers/image/cut.h"
#include "importers/source/literal.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool ends_with(struct span word, const char *end)
{
    return word.size >= strlen(end) &&
           strncasecmp(word.text + word.size - strlen(end), end, strlen(end)) == 0;
}

static bool read_bits(const struct tokens *tokens, size_t at, unsigned unit,
                      struct picture *picture)
{
    struct number number = {0};

    for (size_t y = 0; y < picture->height; y++)
        for (size_t x = 0; x < picture->width; x++) {
            if (x % unit == 0) {
                if (!literal_number(token_text(tokens, at + 1), SYNTAX_C, &number))
                    return false;
                at += 2;
            }
            picture->tones[y * picture->width + x] = number.value >> x % unit & 1 ? 0 : WHITE;
        }
    return token_is(tokens, at, "}") || token_is(tokens, at + 1, "}");
}

static bool read_tokens(const struct tokens *tokens, struct import *job, struct picture *picture)
{
    struct number width = {0}, height = {0};
    unsigned unit = 8;
    size_t at = 1;

    for (; at < tokens->count && !token_is(tokens, at, "{"); at++) {
        struct span word = token_text(tokens, at);
        struct number *size = ends_with(word, "width")    ? &width
                              : ends_with(word, "height") ? &height
                                                          : NULL;

        if (size && token_kind(tokens, at - 1) == TOKEN_DEFINE)
            literal_number(token_text(tokens, at + 1), SYNTAX_C, size);
        unit = token_among(tokens, at, "short") ? 16 : unit; /* the older form, of X10 */
    }
    if (!width.value || !height.value)
        return cgram_error(job->report, import_place(job, 0, 0),
                           "not an XBM image, which defines NAME_width and NAME_height");
    if (!picture_start(picture, job, (uint64_t)width.value, (uint64_t)height.value))
        return false;
    return read_bits(tokens, at, unit, picture) ||
           cgram_error(job->report, import_place(job, 0, 0),
                       "the image does not hold the %ux%u pixels that it declares", picture->width,
                       picture->height);
}

static bool read_xbm(struct import *job)
{
    struct picture picture = {.dark_ink = DARK_INK_CERTAIN};
    struct tokens tokens;
    bool ok = tokens_read(&tokens, job, SYNTAX_C) && read_tokens(&tokens, job, &picture) &&
              picture_cut(&picture, job);

    free(tokens.items);
    free(picture.tones);
    return ok;
}

static bool recognise(const struct import *job)
{
    const char *text = cgram_buffer_text(&job->text), *bits = strstr(text, "_bits[");
    size_t head = bits ? (size_t)(bits - text) : 0;

    return bits && memmem(text, head, "_width", 6) && memmem(text, head, "_height", 7) &&
           !memchr(text, '{', head);
}

const struct importer xbm_importer = {
    .info = {"xbm", "An X bitmap", "xbm"},
    .kind = CGRAM_IMPORT_PICTURE,
    .recognise = recognise,
    .read = read_xbm,
};
