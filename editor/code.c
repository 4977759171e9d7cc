#include "code.h"

#include "session/transcript.h"

#include <glib/gi18n.h>

bool code_offers_runtime(const struct cgram_format *format)
{
    return g_str_equal(format->extension, "h");
}

static bool shows_one_screen(const struct cgram_format *format)
{
    return format->picture || format->binary;
}

static struct code export_plan(const struct session *session, const struct cgram_plan *plan,
                               struct code_options options)
{
    const struct cgram_format *format = options.format;
    g_autoptr(GPtrArray) names = format->snippet && options.selected_only
                                     ? session_selected_glyphs(session)
                                     : g_ptr_array_new();
    struct cgram_buffer out = {0};
    struct transcript messages;

    for (unsigned i = 0; i < names->len; i++)
        names->pdata[i] = (char *)cgram_glyph_name(names->pdata[i]);

    struct cgram_export job = {
        .plan = plan,
        .screen = shows_one_screen(format) ? cgram_page_name(session_page(session)) : NULL,
        .player = code_offers_runtime(format) && options.player,
        .view = code_offers_runtime(format) && options.view,
        .glyphs = (const char *const *)names->pdata,
        .glyph_count = names->len,
        .hex = format->snippet && options.hex,
    };
    struct code code = {
        .done = cgram_export_run(format, &job, &out, transcript_start(&messages, false))};

    code.bytes = g_bytes_new(cgram_buffer_text(&out), out.size);
    code.remark = code.done ? NULL : transcript_paragraph(messages.text);
    cgram_buffer_release(&out);
    return code;
}

static void append_name(GString *names, const char *name)
{
    g_autofree char *quoted = g_strdup_printf(_("“%s”"), name);

    g_string_prepend(g_string_prepend(names, names->len ? ", " : ""), quoted);
}

static struct code export_without_bad_screens(const struct session *session,
                                              struct code_options options)
{
    const char *text = session_text(session);
    struct cgram_document *copy = cgram_document_parse(
        text, strlen(text), cgram_document_name(session_document(session)), NULL, NULL);
    g_autoptr(GString) names = g_string_new("");
    struct code code = {0};
    unsigned count = 0;

    for (size_t i = copy ? cgram_document_count(copy, CGRAM_SCREEN) : 0; i-- > 0;) {
        const struct cgram_page *page = cgram_plan_page(session_plan(session), i);
        if (cgram_page_check(page, NULL))
            continue;
        append_name(names, cgram_page_name(page));
        cgram_document_remove(copy, CGRAM_SCREEN, i);
        count++;
    }

    struct cgram_plan *plan = count ? cgram_plan_new(copy, NULL, NULL) : NULL;
    if (plan)
        code = export_plan(session, plan, options);
    if (code.done && !options.format->snippet)
        code.remark = g_strdup_printf(
            ngettext("The screen %s is left out, because it has a problem",
                     "The screens %s are left out, because they have problems", count),
            names->str);
    cgram_plan_free(plan);
    cgram_document_free(copy);
    return code;
}

struct code code_generate(const struct session *session, struct code_options options)
{
    struct code whole = export_plan(session, session_plan(session), options);

    if (whole.done || shows_one_screen(options.format))
        return whole;

    struct code rest = export_without_bad_screens(session, options);
    code_clear(rest.done ? &whole : &rest);
    return rest.done ? rest : whole;
}

void code_clear(struct code *code)
{
    g_bytes_unref(code->bytes);
    g_free(code->remark);
    *code = (struct code){0};
}

GdkTexture *code_texture(const struct code *code, const struct cgram_format *format)
{
    return code->done && format->binary ? gdk_texture_new_from_bytes(code->bytes, NULL) : NULL;
}

char *code_text(const struct code *code, const struct cgram_format *format, size_t most)
{
    size_t whole = 0;
    const char *bytes = g_bytes_get_data(code->bytes, &whole);
    size_t size = MIN(whole, most);
    GString *text = g_string_new("");

    if (!format->binary && size)
        g_string_append_len(text, bytes, (gssize)size);
    for (size_t i = 0; format->binary && i < size; i++)
        g_string_append_printf(text, "%02x%c", (uint8_t)bytes[i], i % 8 == 7 ? '\n' : ' ');
    if (size < whole) {
        const char *last_line = strrchr(text->str, '\n');
        g_string_truncate(text, last_line ? (size_t)(last_line - text->str) : text->len);
        g_string_append_printf(text, "\n\n%s", _("… Copy or export to get the rest."));
    }

    char *valid = g_utf8_make_valid(text->str, (gssize)text->len);
    g_string_free(text, TRUE);
    return valid;
}

const char *code_format_title(const struct cgram_format *format)
{
    size_t i = 0;

    while (cgram_format_entry_at(i)->format != format)
        i++;
    return _(cgram_format_entry_at(i)->title);
}
