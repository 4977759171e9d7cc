#include "clipboard-text.h"

#include "command.h"
#include "dot-grid.h"
#include "frames.h"
#include "new-glyphs.h"
#include "private.h"
#include "selected-dots.h"
#include "selected-glyphs.h"

#define DOTS_HEADING CLIPBOARD_HEADING_START "dots at "
#define FRAMES_HEADING CLIPBOARD_HEADING_START "frames, the first of "

char *session_copy_dots(const struct session *session)
{
    if (!session_glyph(session))
        return NULL;

    struct area area = session_has_selected_dots(session) ? session->selection.dots
                                                          : glyph_area(session_glyph(session));
    struct dot_grid dots = session->floating.dots;
    GString *text = g_string_new(DOTS_HEADING);

    if (!session->floating.active)
        dot_grid_read(&dots, session_glyph(session), session->selection.frame, area);
    g_string_append_printf(text, "%d,%d\n", MAX(area.x, 0) + 1, MAX(area.y, 0) + 1);
    for (int y = 0; y < dots.height; y++) {
        for (int x = 0; x < dots.width; x++)
            g_string_append_c(text, dot_grid_dot(&dots, x, y) ? '#' : '.');
        g_string_append_c(text, '\n');
    }
    return g_string_free(text, FALSE);
}

/* An empty document for cells like the session's. */
static struct cgram_document *new_clipping(const struct session *session)
{
    struct cgram_document *clipping = or_out_of_memory(cgram_document_new("clipboard", NULL));
    enum cgram_cell cell = cgram_document_cell(session->document);

    if (cell != CGRAM_CELL_5X8)
        cgram_document_apply(
            clipping,
            &(struct cgram_settings){.panel = "16x1-linear", .cell = cgram_cell_name(cell)}, NULL);
    return clipping;
}

static struct cgram_glyph *add_to_clipping(struct cgram_document *clipping,
                                           const struct cgram_glyph *glyph)
{
    struct cgram_glyph *copy =
        or_out_of_memory(cgram_document_add_glyph(clipping, cgram_glyph_name(glyph), NULL));

    return or_out_of_memory(cgram_glyph_copy_picture(copy, glyph, NULL) ? copy : NULL);
}

static char *finish_clipping(const char *heading, struct cgram_document *clipping)
{
    g_autofree char *text = document_to_text(clipping);

    cgram_document_free(clipping);
    return g_strconcat(heading, text, NULL);
}

char *session_copy_frames(const struct session *session)
{
    if (!session_glyph(session))
        return NULL;

    struct cgram_document *clipping = new_clipping(session);
    struct cgram_glyph *copy = add_to_clipping(clipping, session_glyph(session));
    struct frame_range frames = session_selected_frames(session);

    for (unsigned i = 0; i < frames.first; i++)
        cgram_glyph_remove_frame(copy, 0);
    while (cgram_glyph_frames(copy) > frames.count)
        cgram_glyph_remove_frame(copy, frames.count);

    /* A glyph of one frame is written without its duration, so the heading has it. */
    g_autofree char *heading =
        g_strdup_printf(FRAMES_HEADING "%u ms\n", cgram_glyph_duration(copy, 0));
    return finish_clipping(heading, clipping);
}

char *session_copy_glyphs(const struct session *session)
{
    if (!session_glyph(session))
        return NULL;

    struct cgram_document *clipping = new_clipping(session);
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(session);

    for (unsigned i = 0; i < glyphs->len; i++) {
        struct cgram_glyph *copy = add_to_clipping(clipping, glyphs->pdata[i]);
        cgram_glyph_set_character(copy, cgram_glyph_character(glyphs->pdata[i]));
        cgram_glyph_set_slot(copy, cgram_glyph_slot(glyphs->pdata[i]));
    }
    return finish_clipping("", clipping);
}

/* Reads a number that counts from 1, and steps past the character after it. */
static int take_position(const char **text)
{
    char *end = NULL;
    gint64 number = g_ascii_strtoll(*text, &end, 10);

    *text = end + (*end != '\0');
    return (int)CLAMP(number, 1, DOT_GRID_MAX_WIDTH) - 1;
}

static bool paste_dots(struct session *session, const char *text, struct cgram_report *report)
{
    int x = take_position(&text), y = take_position(&text);
    g_auto(GStrv) rows = g_strsplit_set(text, "\r\n", -1);
    struct dot_grid dots = {0};

    for (char **row = rows; *row; row++) {
        size_t width = strlen(g_strstrip(*row));
        if (!width)
            continue;
        if (strspn(*row, "#.") != width || width > (size_t)DOT_GRID_MAX_WIDTH ||
            dots.height == DOT_GRID_MAX_HEIGHT)
            return cgram_error(report, CGRAM_NOWHERE,
                               _("Dots must be rows of # and . that fit a display"));
        for (size_t i = 0; i < width; i++)
            dots.dots[dots.height][i] = (*row)[i] == '#';
        dots.width = MAX(dots.width, (int)width);
        dots.height++;
    }
    if (!dots.height)
        return cgram_error(report, CGRAM_NOWHERE, _("It holds no dots"));
    session_paste_dots(session, &dots, x, y);
    return true;
}

static bool paste_frames(struct session *session, const char *text, struct cgram_report *report)
{
    guint64 first_ms = g_ascii_strtoull(text, NULL, 10);
    const char *file = text + strcspn(text, "\n");
    struct cgram_document *clipping =
        cgram_document_parse(file, strlen(file), "pasted", NULL, report);
    struct cgram_glyph *glyph = clipping ? cgram_document_glyph(clipping, 0) : NULL;

    if (glyph) {
        cgram_glyph_set_duration(glyph, 0, (unsigned)MIN(first_ms, CGRAM_MAX_FRAME_MS));
        session_paste_frames(session, glyph);
    } else if (clipping) {
        cgram_error(report, CGRAM_NOWHERE, _("It holds no frames"));
    }
    cgram_document_free(clipping);
    return glyph != NULL;
}

bool session_paste(struct session *session, const char *text, struct cgram_report *report)
{
    if (g_str_has_prefix(text, DOTS_HEADING))
        return paste_dots(session, text + strlen(DOTS_HEADING), report);
    if (g_str_has_prefix(text, FRAMES_HEADING))
        return paste_frames(session, text + strlen(FRAMES_HEADING), report);
    return session_paste_glyphs(session, text, report);
}
