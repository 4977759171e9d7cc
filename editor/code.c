#include "code.h"

#include "session/message-log.h"
#include "session/pages.h"
#include "session/selected-glyphs.h"
#include "session/storage.h"

#include <glib/gi18n.h>

bool code_offers_runtime(const struct cgram_format *format)
{
    return g_str_equal(format->extension, "h");
}

static bool shows_one_screen(const struct cgram_format *format)
{
    return format->picture || format->binary;
}

struct code_request {
    struct code_options options;
    char *text, *path; /* the document's */
    char *screen, *output;
    GPtrArray *glyphs; /* names */
};

struct code_request *code_request_new(const struct session *session, struct code_options options,
                                      const char *output)
{
    struct code_request *request = g_new(struct code_request, 1);
    g_autoptr(GPtrArray) selected = session_selected_glyphs(session);

    *request = (struct code_request){
        .options = options,
        .text = session_copy_text(session),
        .path = g_strdup(cgram_document_name(session_document(session))),
        .screen = shows_one_screen(options.format)
                      ? g_strdup(cgram_page_name(session_page(session)))
                      : NULL,
        .output = g_strdup(output),
        .glyphs = g_ptr_array_new_with_free_func(g_free),
    };
    for (unsigned i = 0; options.format->snippet && options.selected_only && i < selected->len; i++)
        g_ptr_array_add(request->glyphs, g_strdup(cgram_glyph_name(selected->pdata[i])));
    return request;
}

void code_request_free(struct code_request *request)
{
    g_free(request->text);
    g_free(request->path);
    g_free(request->screen);
    g_free(request->output);
    g_ptr_array_unref(request->glyphs);
    g_free(request);
}

static bool export_document(const struct code_request *request,
                            const struct cgram_document *document, struct cgram_buffer *out,
                            struct cgram_report *report)
{
    const struct code_options *options = &request->options;
    struct cgram_plan *plan = cgram_plan_new(document, NULL, report);
    struct cgram_export job = {
        .plan = plan,
        .screen = request->screen,
        .output = request->output,
        .player = code_offers_runtime(options->format) && options->player,
        .view = code_offers_runtime(options->format) && options->view,
        .glyphs = (const char *const *)request->glyphs->pdata,
        .glyph_count = request->glyphs->len,
        .hex = options->format->snippet && options->hex,
    };
    bool done = plan && cgram_export_run(options->format, &job, out, report);

    cgram_plan_free(plan);
    return done;
}

/* Returns what to tell the user, or NULL if no screen has an error. */
static char *remove_bad_screens(struct cgram_document *document)
{
    struct cgram_plan *plan = cgram_plan_new(document, NULL, NULL);
    g_autoptr(GArray) bad = g_array_new(FALSE, FALSE, sizeof(size_t));
    g_autoptr(GString) names = g_string_new("");

    for (size_t i = 0; plan && i < cgram_document_count(document, CGRAM_SCREEN); i++) {
        if (cgram_page_check(cgram_plan_page(plan, i), NULL))
            continue;
        g_string_append(names, bad->len ? ", " : "");
        g_string_append_printf(names, _("“%s”"), cgram_page_name(cgram_plan_page(plan, i)));
        g_array_prepend_val(bad, i);
    }
    cgram_plan_free(plan);
    for (unsigned i = 0; i < bad->len; i++)
        cgram_document_remove(document, CGRAM_SCREEN, g_array_index(bad, size_t, i));
    return bad->len
               ? g_strdup_printf(ngettext("The screen %s is left out, because it has a problem",
                                          "The screens %s are left out, because they have problems",
                                          bad->len),
                                 names->str)
               : NULL;
}

struct code code_generate(const struct code_request *request)
{
    struct message_log messages;
    struct cgram_report *report = message_log_start(&messages, false);
    struct cgram_document *document =
        cgram_document_parse(request->text, strlen(request->text), request->path, NULL, report);
    struct cgram_buffer out = {0};
    struct code code = {.done = document && export_document(request, document, &out, report)};
    g_autofree char *left_out =
        document && !code.done && !request->screen ? remove_bad_screens(document) : NULL;

    if (left_out)
        code.done = export_document(request, document, &out, NULL);
    if (!code.done)
        code.remark = messages_as_paragraph(messages.text);
    else if (!request->options.format->snippet)
        code.remark = g_steal_pointer(&left_out);
    code.bytes = g_bytes_new(cgram_buffer_text(&out), out.size);
    cgram_buffer_release(&out);
    cgram_document_free(document);
    return code;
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
