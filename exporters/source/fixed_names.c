#include "fixed_names.h"

#include <string.h>

/* The names of the first release. Most are no longer generated, but they stay reserved: a glyph
 * with such a name has a suffix, and must keep it. */
static const char reserved[] =
    "cell_height cgram_included panel_columns panel_rows player player_addresses player_animate "
    "player_animation player_animations player_attach player_bar player_begin player_blank "
    "player_byte player_cells player_code_step player_display_on player_fill player_finish "
    "player_flash player_frame player_frames player_load player_number player_page player_pages "
    "player_palettes player_picture player_picture_bits player_pictures player_place "
    "player_places player_put player_read player_set player_set_cgram player_set_ddram "
    "player_show player_slots player_start player_static player_symbol player_wanted "
    "screen_count ";

static const char view_names[] =
    "view view_start view_forget view_show view_language view_set view_print view_select "
    "view_rows view_update view_update_some view_attach language_count print console "
    "console_start console_forget console_clear console_move console_put console_update ";

static const char *next_word(const char *word)
{
    return word + cgram_word_size(word) + 1;
}

void cgram_reserve_fixed_names(struct cgram_identifiers *identifiers)
{
    struct cgram_buffer name = {0};

    for (const char *word = reserved; *word; word = next_word(word)) {
        cgram_buffer_truncate(&name, 0);
        cgram_buffer_printf(&name, "%s_%.*s", identifiers->prefix, (int)cgram_word_size(word),
                            word);
        cgram_identifiers_reserve(identifiers, cgram_buffer_text(&name), name.size);
    }
    identifiers->failed = identifiers->failed || name.failed;
    cgram_buffer_release(&name);
}

static bool is_reserved(const char *name, size_t size)
{
    for (const char *word = reserved; *word; word = next_word(word))
        if (cgram_word_size(word) == size && strncmp(word, name, size) == 0)
            return true;
    return false;
}

/* Returns whether the name got a suffix. */
static bool append_fixed_name(const struct cgram_generator *generator, const char *name,
                              size_t size, struct cgram_buffer *out)
{
    size_t start = out->size;
    bool has_suffix = false;

    cgram_buffer_puts(out, cgram_buffer_text(&generator->prefix));
    cgram_buffer_putc(out, '_');
    cgram_buffer_append(out, name, size);
    while (!out->failed &&
           cgram_set_has(&generator->identifiers.taken, out->data + start, out->size - start) &&
           !is_reserved(name, size)) {
        cgram_buffer_puts(out, "_cgram");
        has_suffix = true;
    }
    return has_suffix;
}

void cgram_write_fixed_name(const struct cgram_generator *generator, const char *name, size_t size)
{
    append_fixed_name(generator, name, size, generator->out);
}

void cgram_warn_of_taken_view_names(const struct cgram_generator *generator)
{
    struct cgram_buffer name = {0};

    for (const char *word = view_names; *word; word = next_word(word)) {
        int size = (int)cgram_word_size(word);

        cgram_buffer_truncate(&name, 0);
        if (append_fixed_name(generator, word, (size_t)size, &name))
            cgram_warning(generator->report, cgram_generator_file(generator),
                          "the view's %s_%.*s is called %s here, since a name in the file takes "
                          "that identifier; change the name in the file to get the usual one",
                          cgram_buffer_text(&generator->prefix), size, word,
                          cgram_buffer_text(&name));
    }
    generator->out->failed = generator->out->failed || name.failed;
    cgram_buffer_release(&name);
}
