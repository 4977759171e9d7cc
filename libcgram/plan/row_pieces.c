#include "row_pieces.h"
#include "base/unicode.h"
#include "document/row.h"
#include "planner.h"

#include <cgram/pack.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

/* Characters that behave, in a row with Hebrew, as the things in braces should. */
enum {
    LIKE_AN_ICON = 0xfffc,
    LIKE_A_NUMBER = '0',
    LIKE_A_UNIT = '%'
};

void pieces_release(struct pieces *pieces)
{
    free(pieces->list);
    free(pieces->order);
}

struct cgram_place typed_place(const struct typed_text *source, size_t offset)
{
    struct cgram_place place = source->place;

    for (size_t i = 0; i < offset && place.column > 0 && !source->is_translation; i++)
        place.column += (source->text[i] & 0xc0) != 0x80;
    return place;
}

struct cgram_place piece_place(const struct piece *piece)
{
    return typed_place(&piece->source, (size_t)(piece->typed.text - piece->source.text));
}

struct cgram_origin piece_origin(const struct piece *piece)
{
    const struct typed_text *source = &piece->source;
    struct cgram_origin origin = {source->offset, source->size, (uint8_t)source->row,
                                  piece->kind == PIECE_FAILED};

    if (!source->is_translation) {
        origin.offset = (uint16_t)(piece->typed.text - source->text);
        origin.size = (uint16_t)piece->typed.size;
    }
    return origin;
}

struct cgram_report *piece_report(const struct piece *piece, enum cgram_problem_kind kind)
{
    struct problems *problems = piece->source.problems;

    if (!problems)
        return NULL;
    problems_about_row(problems, kind, piece->source.row);
    problems->subject.offset = piece_origin(piece).offset;
    problems->subject.size = piece_origin(piece).size;
    return &problems->report;
}

static struct cgram_report *report_with_remedy(const struct piece *piece,
                                               enum cgram_problem_kind kind, const char *remedy)
{
    struct cgram_report *report = piece_report(piece, kind);

    if (piece->source.problems && remedy[0])
        piece->source.problems->subject.remedy = remedy;
    return report;
}

struct label piece_label(const struct piece *piece)
{
    struct label label;

    span_copy(piece->character ? span_of(unicode_printable(piece->character).text) : piece->typed,
              label.text, sizeof label.text);
    return label;
}

static void add_piece(struct pieces *pieces, const struct piece *piece, uint32_t behaves_like)
{
    if (!PLAN_GROW(pieces->plan, pieces->list, pieces->count, pieces->list_capacity) ||
        !PLAN_GROW(pieces->plan, pieces->order, pieces->count, pieces->order_capacity))
        return;
    pieces->order[pieces->count] =
        (struct bidi_item){.character = behaves_like, .index = pieces->count};
    pieces->list[pieces->count++] = *piece;
}

void pieces_append(struct pieces *pieces, const struct pieces *from, size_t index)
{
    add_piece(pieces, &from->list[index], from->order[index].character);
}

static void become_glyph(struct piece *piece, const struct cgram_glyph *glyph)
{
    piece->kind = PIECE_GLYPH;
    piece->glyph = glyph;
    piece->columns = cgram_glyph_columns(glyph);
    piece->rows = cgram_glyph_rows(glyph);
}

static void read_letter(struct pieces *pieces, struct piece piece, struct span cluster)
{
    uint32_t characters[UNICODE_MAX_CLUSTER] = {(uint8_t)cluster.text[0]};
    size_t count = cluster.size == 1 ? 1 : unicode_compose(cluster.text, cluster.size, characters);

    if (count == 0) {
        cgram_error(piece_report(&piece, CGRAM_PROBLEM_NO_LETTER), piece_place(&piece),
                    "this letter has more accents than can be read; remove them");
        add_piece(pieces, &piece, LIKE_AN_ICON);
    }
    piece.kind = PIECE_LETTER;
    for (size_t i = 0; i < count; i++) {
        piece.character = characters[i];
        add_piece(pieces, &piece, characters[i]);
    }
}

static void read_literally(struct pieces *pieces, struct piece piece)
{
    for (struct span rest = piece.typed; rest.size > 0;) {
        piece.typed = (struct span){rest.text, unicode_cluster_size(rest.text, rest.size)};
        read_letter(pieces, piece, piece.typed);
        rest = (struct span){rest.text + piece.typed.size, rest.size - piece.typed.size};
    }
}

static void add_faulty(struct pieces *pieces, struct piece piece)
{
    if (pieces->plan->lenient)
        read_literally(pieces, piece);
    else
        add_piece(pieces, &piece, LIKE_AN_ICON);
}

static void report_unknown_name(struct cgram_plan *plan, const struct piece *piece,
                                struct span typed_name, const char *name)
{
    const struct problems *problems = piece->source.problems;
    struct cgram_pack_info pack;
    char qualified[sizeof pack.name + CGRAM_MAX_NAME_BYTES + 2] = "";
    bool names_pack = false;

    /* Only for the first error, since the search reads every pack. */
    for (size_t i = 0; problems && problems->report.errors == 0 && cgram_pack_at(i, &pack); i++) {
        size_t size = strlen(pack.name);

        names_pack = strncmp(name, pack.name, size) == 0 && name[size] == '.';
        snprintf(qualified, sizeof qualified, "%s.%s", pack.name, name);
        if (!names_pack && builtin_fonts_pack_glyph(plan->fonts, qualified))
            break;
        qualified[0] = '\0';
        if (names_pack)
            break;
    }

    struct cgram_report *report = report_with_remedy(piece, CGRAM_PROBLEM_UNKNOWN_NAME, qualified);
    cgram_error(report, piece_place(piece),
                "there is no glyph or field \"%.*s\"; for a brace itself, write {{",
                SPAN_SHOWN(typed_name));
    if (names_pack)
        cgram_note(report, piece_place(piece),
                   "`cgram export pack:%s -f hex` lists that pack's glyphs", pack.name);
    else if (qualified[0])
        cgram_note(report, piece_place(piece), "a pack has one: write {%s}", qualified);
}

static void read_field_name(struct pieces *pieces, struct piece piece)
{
    if (!piece.source.allows_fields) {
        cgram_error(piece_report(&piece, CGRAM_PROBLEM_OTHER), piece_place(&piece),
                    "%.*s is a field, and a field can stand only in a screen's row",
                    SPAN_SHOWN(piece.typed));
        add_faulty(pieces, piece);
        return;
    }

    const struct cgram_field *field = &pieces->plan->fields[piece.field].field;
    piece.kind = PIECE_FIELD;
    piece.columns = cgram_field_columns(field);
    piece.rows = cgram_field_rows(field);
    add_piece(pieces, &piece,
              cgram_field_is_bar(field) || cgram_field_is_box(field) ? LIKE_AN_ICON
                                                                     : LIKE_A_NUMBER);
}

static void read_name(struct pieces *pieces, struct piece piece, struct span typed_name)
{
    struct cgram_plan *plan = pieces->plan;
    const struct cgram_glyph *glyph;
    struct cgram_name name;
    size_t index;

    if (!span_copy(typed_name, name.text, sizeof name.text))
        name.text[0] = '\0';
    if (cgram_document_find(plan->document, CGRAM_FIELD, name.text, &piece.field)) {
        read_field_name(pieces, piece);
        return;
    }
    glyph = cgram_document_find(plan->document, CGRAM_GLYPH, name.text, &index)
                ? cgram_document_glyph(plan->document, index)
                : builtin_fonts_pack_glyph(plan->fonts, name.text);
    if (!glyph) {
        report_unknown_name(plan, &piece, typed_name, name.text);
        add_faulty(pieces, piece);
    } else if (cgram_cell_height(cgram_glyph_cell(glyph)) > cgram_cell_height(plan->cell)) {
        cgram_error(piece_report(&piece, CGRAM_PROBLEM_OTHER), piece_place(&piece),
                    "{%s} is drawn for 5x11: add \"cell 5x11\" and a one-line panel", name.text);
        add_faulty(pieces, piece);
    } else {
        become_glyph(&piece, glyph);
        add_piece(pieces, &piece, LIKE_AN_ICON);
    }
}

void pieces_read(struct pieces *pieces, const struct typed_text *source)
{
    struct span rest = span_of(source->text);
    struct piece piece = {
        .kind = PIECE_FAILED, .source = *source, .typed = rest, .columns = 1, .rows = 1};
    struct token token;

    if (source->is_translation) {
        read_literally(pieces, piece);
        return;
    }
    while (row_next(&rest, &token)) {
        piece.kind = PIECE_FAILED;
        piece.typed = token.typed;
        if (token.kind == TOKEN_NAME) {
            read_name(pieces, piece, token.content);
        } else if (token.kind == TOKEN_TEXT) {
            read_letter(pieces, piece, token.content);
        } else if (token.kind == TOKEN_CODE) {
            piece.kind = PIECE_CODE;
            piece.code = token.code;
            add_piece(pieces, &piece, LIKE_A_UNIT);
        } else {
            cgram_error(piece_report(&piece, CGRAM_PROBLEM_OTHER), piece_place(&piece),
                        "this { starts no {name} or {0xDF}; for a brace itself, write {{");
            add_faulty(pieces, piece);
        }
    }
}

static bool has_category(uint32_t character, utf8proc_category_t category)
{
    return utf8proc_category((utf8proc_int32_t)character) == category;
}

static void report_missing_letter(struct cgram_plan *plan, const struct piece *piece,
                                  const char *name, int nearest)
{
    struct printable remedy =
        nearest >= 0 ? printable_rom_code(plan, nearest) : (struct printable){""};
    struct cgram_report *report = report_with_remedy(piece, CGRAM_PROBLEM_NO_LETTER, remedy.text);

    if (piece->character == '\t')
        cgram_error(report, piece_place(piece),
                    "a tab could stand for any number of cells; type spaces in its place");
    else if (piece->character == '\n')
        cgram_error(report, piece_place(piece),
                    "this message has one row, so it cannot hold a line break; remove the \\n");
    else
        cgram_error(report, piece_place(piece),
                    "%s is neither in ROM %s nor in the fallback font; draw a glyph with char=%s, "
                    "or allow the nearest character with --approximate",
                    name, cgram_rom_name(plan->lookup.rom),
                    unicode_printable(piece->character).text);
}

static void resolve_missing_letter(struct cgram_plan *plan, struct piece *piece)
{
    struct printable printable = unicode_printable(piece->character);
    int nearest = lookup_nearest_code(&plan->lookup, piece->character);
    char name[40];

    if (plan->lenient && has_category(piece->character, UTF8PROC_CATEGORY_CC))
        nearest = CGRAM_BLANK_CODE;
    if (unicode_visible(piece->character))
        snprintf(name, sizeof name, "%s (U+%04X)", printable.text, (unsigned)piece->character);
    else
        snprintf(name, sizeof name, "%s", printable.text);
    if (!plan->approximate && !plan->lenient) {
        report_missing_letter(plan, piece, name, nearest);
        piece->kind = PIECE_FAILED;
    } else if (has_category(piece->character, UTF8PROC_CATEGORY_MN)) {
        piece->columns = 0;
        cgram_warning(piece_report(piece, CGRAM_PROBLEM_NO_LETTER), piece_place(piece),
                      "the accent %s is left out", name);
    } else {
        piece->letter[0] = nearest >= 0 ? (cell_content)nearest : '?';
        cgram_warning(piece_report(piece, CGRAM_PROBLEM_NO_LETTER), piece_place(piece),
                      "%s is shown as %s", name,
                      printable_rom_code(plan, (int)piece->letter[0]).text);
    }
}

static void resolve_letter(struct cgram_plan *plan, struct piece *piece)
{
    bool is_break = piece->character == '\n' && piece->source.allows_breaks;
    struct letter letter = letter_of(plan, is_break ? ' ' : piece->character);

    if (letter.glyph) {
        become_glyph(piece, letter.glyph);
    } else if (letter.drawable) {
        piece->columns = letter.columns;
        memcpy(piece->letter, letter.cells, sizeof letter.cells);
    } else {
        resolve_missing_letter(plan, piece);
    }
}

size_t pieces_resolve(struct pieces *pieces, unsigned columns, unsigned *width)
{
    const char *failed_translation = NULL;
    size_t fitting = 0;

    *width = 0;
    pieces->reversed = bidi_resolve(pieces->order, pieces->count);
    for (size_t i = 0; i < pieces->count; i++) {
        struct piece *piece = &pieces->list[i];

        /* One error is enough for a translation in a script that cannot be drawn. */
        if (piece->source.text == failed_translation)
            piece->source.problems = NULL;
        /* For the same reason, what lies past the edge is only counted. */
        if (piece->kind == PIECE_LETTER && *width <= columns) {
            piece->character = pieces->order[i].character;
            resolve_letter(pieces->plan, piece);
        }
        if (piece->kind == PIECE_FAILED && piece->source.is_translation)
            failed_translation = piece->source.text;
        *width += piece->columns;
        if (*width <= columns)
            fitting = i + 1;
    }
    return fitting;
}
