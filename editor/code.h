/* The document in an export format, as the code pane, Copy Code and Export all give it. */
#ifndef EDITOR_CODE_H
#define EDITOR_CODE_H

#include "exporters/export.h"
#include "session/state.h"

#include <gtk/gtk.h>

/* Each option counts only in the formats that have it. */
struct code_options {
    const struct cgram_format *format;
    bool selected_only, hex; /* a snippet's */
    bool player, view;       /* a header's */
};

struct code {
    bool done;
    GBytes *bytes;
    /* Why it is not done, or else what was left out. NULL if all is well. */
    char *remark;
};

/* All that the code is made from. It keeps nothing of the session, so any thread can use it. */
struct code_request;

/* `output` is where the code will be saved, or NULL. */
struct code_request *code_request_new(const struct session *session, struct code_options options,
                                      const char *output);
void code_request_free(struct code_request *request);

bool code_offers_runtime(const struct cgram_format *format);
/* A screen that has an error is left out, so that the rest still has code. */
struct code code_generate(const struct code_request *request);
void code_clear(struct code *code);

/* NULL unless the code is a picture. */
GdkTexture *code_texture(const struct code *code, const struct cgram_format *format);
/* About the first `most` bytes, in hex if they are not text. For the caller to free. */
char *code_text(const struct code *code, const struct cgram_format *format, size_t most);
const char *code_format_title(const struct cgram_format *format);

#endif
