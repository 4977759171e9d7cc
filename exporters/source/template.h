/* The fixed text of generated code, which lives in templates/. There "$" is the prefix, and a
 * placeholder such as "@columns@" is a number; template.c lists them. */
#ifndef CGRAM_SOURCE_TEMPLATE_H
#define CGRAM_SOURCE_TEMPLATE_H

#include "generator.h"

/* Appends templates/NAME.in. */
void cgram_template_write(const struct cgram_generator *generator, const char *name);

/* A template or a file of runtime/, by its path from the project's root. It must exist. */
const char *cgram_embedded_text(const char *path);

#endif
