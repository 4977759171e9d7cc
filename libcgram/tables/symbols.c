#include "symbols.h"
#include "document/places.h"

/* In the order of their symbols. Low ones take a single byte in fixed text. */
enum rank {
    RANK_ASCII_LETTER,
    RANK_LETTER_OF_FIXED_TEXT,
    RANK_LETTER,
    RANK_PART_OF_A_SPELLING,
    RANK_STILL,
    RANK_ANIMATION,
    RANK_COUNT
};

struct picture {
    const struct cgram_plan *plan;
    cell_content content;
    enum rank rank;
    uint32_t character; /* the letter that it is, or 0 */
    rt_symbol symbol;
};

struct spelled_letter {
    uint32_t character;
    struct letter letter;
};

/* Letters that are not pictures. */
struct letters {
    struct cgram_buffer in_rom, ascii_in_rom, spelled;
};

/* NULL once memory has run out. A shape's key is long, so each plan's is looked up only once. */
static struct picture *picture_of(struct builder *builder, const struct cgram_plan *plan,
                                  cell_content content)
{
    const uintptr_t key[] = {(uintptr_t)plan, drawing_at(plan, content)->shape};
    size_t number, shape;

    if (cgram_set_add(&builder->plan_shapes, key, sizeof key, &number)) {
        struct span bytes = shape_key(plan, content);
        enum rank rank = shape_of(plan, content)->animation.glyph ? RANK_ANIMATION : RANK_STILL;

        if (cgram_set_add(&builder->shapes, bytes.text, bytes.size, &shape))
            ADD_ENTRY(builder->pictures, struct picture, {plan, content, rank, 0, 0});
        ADD_ENTRY(builder->shape_numbers, size_t, shape);
    }
    builder->failed = builder->failed || builder->plan_shapes.failed || builder->shapes.failed ||
                      builder->pictures.failed || builder->shape_numbers.failed;
    if (builder->failed)
        return NULL;
    return &ENTRIES(builder->pictures,
                    struct picture)[ENTRIES(builder->shape_numbers, size_t)[number]];
}

void symbols_collect(struct builder *builder, const struct cgram_plan *plan, cell_content content)
{
    if (content < FIRST_DRAWING)
        builder->has_code[content] = true;
    else
        picture_of(builder, plan, content);
}

rt_symbol symbol_of(struct builder *builder, const struct cgram_plan *plan, cell_content content)
{
    if (content < FIRST_DRAWING)
        return content < rt_first_coded ? content : builder->symbol_of_code[content];

    const struct picture *picture = picture_of(builder, plan, content);
    return picture ? picture->symbol : rt_blank;
}

/* False if the picture cannot be that letter: it moves, or it is another already. */
static bool make_letter(struct builder *builder, uint32_t character, cell_content content)
{
    size_t known = builder->shapes.count;
    struct picture *picture = picture_of(builder, builder->plan, content);

    if (!picture || picture->character || picture->rank == RANK_ANIMATION)
        return false;
    picture->plan = builder->plan;
    picture->content = content;
    picture->character = character;
    picture->rank = character < 0x80                 ? RANK_ASCII_LETTER
                    : builder->shapes.count == known ? RANK_LETTER_OF_FIXED_TEXT
                                                     : RANK_LETTER;
    return true;
}

static void collect_spelling(struct builder *builder, const struct letter *letter)
{
    for (unsigned i = 0; i < letter->columns; i++) {
        cell_content content = letter->cells[i];
        struct picture *picture =
            content < FIRST_DRAWING ? NULL : picture_of(builder, builder->plan, content);

        symbols_collect(builder, builder->plan, content);
        if (picture && !picture->character) {
            picture->plan = builder->plan;
            picture->content = content;
            picture->rank =
                picture->rank == RANK_ANIMATION ? RANK_ANIMATION : RANK_PART_OF_A_SPELLING;
        }
    }
}

static void collect_letter(struct builder *builder, struct letters *letters,
                           struct alphabet_letter asked)
{
    struct spelled_letter entry = {asked.character,
                                   run_time_letter_of(builder->plan, asked.character)};
    const struct letter *letter = &entry.letter;
    bool is_ascii = asked.character < 0x80;

    if (!letter->drawable && asked.quoted)
        cgram_warning(builder->report, document_alphabet_place(builder->plan->document),
                      "%s cannot be drawn in one or two cells, so run-time text shows it as ?; "
                      "draw a glyph with char=%s",
                      unicode_printable(asked.character).text,
                      unicode_printable(asked.character).text);
    /* An invisible character, such as a soft hyphen, would bring in the runtime's code for
     * spellings. It is left out unless the user quoted it. */
    if (!letter->drawable || (letter->columns == 0 && !asked.quoted) ||
        (is_ascii && letter->columns == 1 && letter->cells[0] == asked.character))
        return;
    if (letter->columns == 1 && letter->cells[0] < FIRST_DRAWING) {
        ADD_ENTRY(*(is_ascii ? &letters->ascii_in_rom : &letters->in_rom), struct spelled_letter,
                  entry);
    } else if (letter->columns != 1 || !make_letter(builder, asked.character, letter->cells[0])) {
        collect_spelling(builder, letter);
        ADD_ENTRY(letters->spelled, struct spelled_letter, entry);
    }
}

static void collect_letters(struct builder *builder, struct letters *letters)
{
    const struct alphabet *alphabet = builder->request->alphabet;

    for (uint32_t character = ' '; character < 0x7f; character++)
        collect_letter(builder, letters, (struct alphabet_letter){character, false});
    for (size_t i = 0; i < alphabet->count; i++)
        if (alphabet->letters[i].character >= 0x80)
            collect_letter(builder, letters, alphabet->letters[i]);
}

static rt_symbol add_code(struct tables *tables, uint8_t code)
{
    ADD_ENTRY(tables->codes, uint8_t, code);
    return tables->symbol_count++;
}

static void number_codes(struct builder *builder, const struct cgram_buffer *rom_letters)
{
    struct tables *tables = builder->tables;
    const struct spelled_letter *letters = ENTRIES(*rom_letters, struct spelled_letter);
    size_t count = ENTRY_COUNT(*rom_letters, struct spelled_letter);

    /* Fixed text uses the letter's symbol for its code. */
    for (size_t i = 0; i < count; i++)
        builder->has_code[letters[i].letter.cells[0]] = false;
    for (unsigned code = rt_first_coded; code < FIRST_DRAWING; code++)
        if (builder->has_code[code])
            builder->symbol_of_code[code] = add_code(tables, (uint8_t)code);
    tables->rt.first_letter = tables->symbol_count;
    for (size_t i = 0; i < count; i++) {
        cell_content code = letters[i].letter.cells[0];
        rt_symbol symbol = add_code(tables, (uint8_t)code);

        if (!builder->symbol_of_code[code])
            builder->symbol_of_code[code] = symbol;
        ADD_ENTRY(tables->characters, rt_character, letters[i].character);
    }
}

static void add_dots(struct tables *tables, const struct cgram_bitmap *bitmap)
{
    rt_dots columns[CGRAM_CELL_WIDTH] = {0};

    for (unsigned x = 0; x < CGRAM_CELL_WIDTH; x++)
        for (unsigned y = 0; y < tables->rt.cell_height; y++)
            columns[x] =
                (rt_dots)(columns[x] * 2u + (bitmap->rows[y] >> (CGRAM_CELL_WIDTH - 1 - x) & 1u));
    cgram_buffer_append(&tables->pictures, columns, sizeof columns);
}

/* The pictures so far, by their dots, so that an animation can reuse them. */
struct stored_dots {
    struct cgram_set bitmaps;
    struct cgram_buffer numbers;
};

static rt_picture store_dots(struct tables *tables, struct stored_dots *stored,
                             const struct cgram_bitmap *bitmap, bool may_share)
{
    rt_picture picture = (rt_picture)ENTRY_COUNT(tables->pictures, rt_dots[CGRAM_CELL_WIDTH]);
    size_t number;

    if (cgram_set_add(&stored->bitmaps, bitmap, sizeof *bitmap, &number))
        ADD_ENTRY(stored->numbers, rt_picture, picture);
    else if (may_share && !stored->numbers.failed)
        return ENTRIES(stored->numbers, rt_picture)[number];
    add_dots(tables, bitmap);
    return picture;
}

static void number_pictures(struct builder *builder, struct stored_dots *stored, enum rank rank)
{
    struct tables *tables = builder->tables;

    for (size_t i = 0; i < ENTRY_COUNT(builder->pictures, struct picture); i++) {
        struct picture *picture = &ENTRIES(builder->pictures, struct picture)[i];

        if (picture->rank != rank)
            continue;
        picture->symbol = add_code(tables, stand_in_for(picture->plan, picture->content));
        store_dots(tables, stored, &shape_of(picture->plan, picture->content)->bitmap, false);
        ADD_ENTRY(tables->uses, struct cgram_slot_use,
                  drawing_at(picture->plan, picture->content)->use);
        if (picture->character)
            ADD_ENTRY(tables->characters, rt_character, picture->character);
        /* Only run-time text can be left without a slot, unless the page has an error. */
        if (drawing_at(picture->plan, picture->content)->character && builder->request->alphabet &&
            rank != RANK_STILL)
            tables->rt.code_count = (rt_index)tables->codes.size;
    }
}

static void add_animation(struct tables *tables, struct stored_dots *stored,
                          const struct picture *picture)
{
    struct glyph_cell cell = shape_of(picture->plan, picture->content)->animation;
    struct rt_animation animation = {(rt_index)ENTRY_COUNT(tables->frame_ms, uint16_t), 0};
    struct cgram_bitmap first = shape_of(picture->plan, picture->content)->bitmap;

    for (unsigned i = 0; i < cgram_glyph_frames(cell.glyph); i++) {
        struct cgram_bitmap bitmap = cgram_glyph_bitmap(cell.glyph, i, cell.column, cell.row);
        uint16_t ms = (uint16_t)cgram_glyph_duration(cell.glyph, i);

        ADD_ENTRY(tables->frame_pictures, rt_picture,
                  cgram_bitmap_equal(&bitmap, &first) ? picture->symbol - tables->rt.first_picture
                                                      : store_dots(tables, stored, &bitmap, true));
        ADD_ENTRY(tables->frame_ms, uint16_t, ms);
        animation.total_ms += ms;
    }
    ADD_ENTRY(tables->animations, struct rt_animation, animation);
}

static void add_pictures(struct builder *builder)
{
    struct tables *tables = builder->tables;
    struct stored_dots stored = {0};

    tables->rt.first_picture = tables->symbol_count;
    tables->rt.code_count = (rt_index)tables->codes.size;
    for (enum rank rank = 0; rank < RANK_COUNT; rank++) {
        if (rank == RANK_ANIMATION)
            tables->rt.still_count = tables->symbol_count - tables->rt.first_picture;
        number_pictures(builder, &stored, rank);
        if (rank == RANK_ASCII_LETTER)
            tables->rt.end_of_ascii_letters =
                (rt_index)ENTRY_COUNT(tables->characters, rt_character);
    }
    if (builder->request->for_this_process)
        tables->rt.code_count = (rt_index)tables->codes.size;
    for (size_t i = 0; i < ENTRY_COUNT(builder->pictures, struct picture); i++)
        if (ENTRIES(builder->pictures, struct picture)[i].rank == RANK_ANIMATION)
            add_animation(tables, &stored, &ENTRIES(builder->pictures, struct picture)[i]);
    builder->failed = builder->failed || stored.bitmaps.failed || stored.numbers.failed;
    cgram_set_release(&stored.bitmaps);
    cgram_buffer_release(&stored.numbers);
}

static void add_spellings(struct builder *builder, const struct cgram_buffer *spelled)
{
    for (size_t i = 0; i < ENTRY_COUNT(*spelled, struct spelled_letter); i++) {
        const struct spelled_letter *entry = &ENTRIES(*spelled, struct spelled_letter)[i];
        rt_symbol symbols[MAX_LETTER_CELLS] = {0};

        for (unsigned cell = 0; cell < entry->letter.columns; cell++)
            symbols[cell] = symbol_of(builder, builder->plan, entry->letter.cells[cell]);
        ADD_ENTRY(builder->tables->spellings, struct rt_spelling,
                  {entry->character, symbols[0], symbols[1]});
    }
}

/* A long symbol has four bits in its first byte. */
static unsigned bytes_for(rt_symbol symbol_count)
{
    if (symbol_count <= 1u << 8)
        return 1;
    return symbol_count <= 1u << 12 ? 2 : symbol_count <= 1u << 20 ? 3 : 4;
}

void symbols_assign_numbers(struct builder *builder)
{
    struct tables *tables = builder->tables;
    struct letters letters = {0};

    if (builder->request->alphabet)
        collect_letters(builder, &letters);
    tables->symbol_count = rt_first_coded;
    tables->rt.first_ascii_letter = (rt_index)ENTRY_COUNT(letters.in_rom, struct spelled_letter);
    cgram_buffer_append(&letters.in_rom, letters.ascii_in_rom.data, letters.ascii_in_rom.size);
    number_codes(builder, &letters.in_rom);
    add_pictures(builder);
    add_spellings(builder, &letters.spelled);
    tables->symbol_bytes =
        builder->request->for_this_process ? rt_symbol_bytes : bytes_for(tables->symbol_count);
    tables->shares_slots = builder->request->for_this_process || tables->rt.controllers > 1 ||
                           tables->animations.size > 0 || tables->rt.still_count > tables->rt.slots;
    builder->failed = builder->failed || letters.in_rom.failed || letters.ascii_in_rom.failed ||
                      letters.spelled.failed;
    cgram_buffer_release(&letters.in_rom);
    cgram_buffer_release(&letters.ascii_in_rom);
    cgram_buffer_release(&letters.spelled);
}
