#include "texts.h"

#include <string.h>

static void add_symbol(struct cgram_buffer *bytes, rt_symbol symbol, unsigned long_size)
{
    if (long_size == 1 || symbol < rt_first_long) {
        ADD_ENTRY(*bytes, uint8_t, (uint8_t)symbol);
        return;
    }
    ADD_ENTRY(*bytes, uint8_t, (uint8_t)(rt_first_long + (symbol >> 8 * (long_size - 1))));
    for (unsigned left = long_size - 1; left-- > 0;)
        ADD_ENTRY(*bytes, uint8_t, (uint8_t)(symbol >> 8 * left));
}

void text_draft(struct builder *builder, size_t language, const rt_symbol *cells, size_t count,
                const char *label)
{
    struct cgram_buffer *bytes = &builder->drafts[language];
    unsigned blanks = 0;

    builder->draft_labels[language] = label;
    cgram_buffer_truncate(bytes, 0);
    for (size_t i = 0; i < count; i++) {
        if (cells[i] == rt_blank) {
            blanks++;
            continue;
        }
        for (unsigned skip; blanks > 0; blanks -= skip) {
            skip = smaller(blanks, rt_first_printed);
            ADD_ENTRY(*bytes, uint8_t, (uint8_t)(skip - 1));
        }
        add_symbol(bytes, cells[i], builder->tables->symbol_bytes);
    }
    /* An empty text would mean that of language 0, so a blank one skips a cell. */
    if (bytes->size == 0)
        ADD_ENTRY(*bytes, uint8_t, 0);
}

static bool differs_from_first(const struct builder *builder, size_t language)
{
    const struct cgram_buffer *first = &builder->drafts[0], *draft = &builder->drafts[language];

    return draft->size != first->size ||
           memcmp(cgram_buffer_text(draft), cgram_buffer_text(first), first->size) != 0;
}

bool text_is_translated(const struct builder *builder)
{
    for (size_t language = 1; language < builder->request->language_count; language++)
        if (differs_from_first(builder, language))
            return true;
    return false;
}

static size_t text_count(const struct text_table *table)
{
    return ENTRY_COUNT(table->labels, const char *);
}

static void append_text(struct text_table *table, const void *bytes, size_t size, const char *label)
{
    ADD_ENTRY(table->starts, rt_offset, (rt_offset)table->bytes.size);
    cgram_buffer_append(&table->labels, &label, sizeof label);
    cgram_buffer_append(&table->bytes, bytes, size);
}

text_handle text_add(struct builder *builder, bool translated)
{
    struct text_table *first = translated ? &builder->tables->texts[0] : &builder->untranslated;
    text_handle handle = (text_handle)(2 * text_count(first) + !translated);

    append_text(first, builder->drafts[0].data, builder->drafts[0].size, builder->draft_labels[0]);
    for (size_t language = 1; translated && language < builder->request->language_count;
         language++) {
        const struct cgram_buffer *draft = &builder->drafts[language];
        size_t size = differs_from_first(builder, language) ? draft->size : 0;

        append_text(&builder->tables->texts[language], cgram_buffer_text(draft), size,
                    builder->draft_labels[language]);
    }
    return handle;
}

text_handle text_share(struct builder *builder)
{
    struct cgram_buffer key = {0};
    size_t number;

    for (size_t language = 0; language < builder->request->language_count; language++) {
        ADD_ENTRY(key, size_t, builder->drafts[language].size);
        cgram_buffer_append(&key, builder->drafts[language].data, builder->drafts[language].size);
    }
    if (cgram_set_add(&builder->shared_texts, cgram_buffer_text(&key), key.size, &number))
        ADD_ENTRY(builder->shared_handles, text_handle,
                  text_add(builder, text_is_translated(builder)));
    builder->failed = builder->failed || key.failed || builder->shared_texts.failed ||
                      builder->shared_handles.failed;
    cgram_buffer_release(&key);
    return builder->failed ? 0 : ENTRIES(builder->shared_handles, text_handle)[number];
}

void texts_finish(struct builder *builder)
{
    struct tables *tables = builder->tables;
    const struct text_table *rest = &builder->untranslated;

    tables->rt.message_count = (rt_index)text_count(&tables->texts[0]);
    builder->failed =
        builder->failed || rest->bytes.failed || rest->starts.failed || rest->labels.failed;
    for (size_t i = 0; !builder->failed && i < text_count(rest); i++) {
        size_t start = ENTRIES(rest->starts, rt_offset)[i];
        size_t end =
            i + 1 < text_count(rest) ? ENTRIES(rest->starts, rt_offset)[i + 1] : rest->bytes.size;

        append_text(&tables->texts[0], rest->bytes.data + start, end - start,
                    ENTRIES(rest->labels, const char *)[i]);
    }
    for (size_t language = 0; language < builder->request->language_count; language++) {
        struct text_table *table = &tables->texts[language];

        ADD_ENTRY(table->starts, rt_offset, (rt_offset)table->bytes.size);
        ADD_ENTRY(
            tables->languages, struct rt_language,
            {(const uint8_t *)cgram_buffer_text(&table->bytes), ENTRIES(table->starts, rt_offset)});
        builder->failed = builder->failed || builder->drafts[language].failed ||
                          table->bytes.failed || table->starts.failed || table->labels.failed;
    }
}

rt_index text_number(const struct builder *builder, text_handle handle)
{
    return handle / 2 + (handle % 2 ? builder->tables->rt.message_count : 0);
}
