/* All of libcgram. It prints nothing and never exits. Threads may use different objects at the
 * same time.
 *
 * Unless a declaration says otherwise:
 * - An object from a _new, _parse or _open function is the caller's, to free with its _free
 *   function. The _free functions accept NULL.
 * - Any other pointer that a function returns belongs to the object that was asked, or is a
 *   constant. Do not free it.
 * - A function copies the strings and structs that it keeps.
 * - A function that takes a cgram_report has reported an error if it returns false or NULL.
 * - A function that appends to a cgram_buffer sets the buffer's `failed` if memory runs out. */
#ifndef CGRAM_CGRAM_H
#define CGRAM_CGRAM_H

#include <cgram/base.h>
#include <cgram/bitmap.h>
#include <cgram/buffer.h>
#include <cgram/change.h>
#include <cgram/comment.h>
#include <cgram/document.h>
#include <cgram/field.h>
#include <cgram/file.h>
#include <cgram/frame.h>
#include <cgram/glyph.h>
#include <cgram/instruction.h>
#include <cgram/language.h>
#include <cgram/model.h>
#include <cgram/pack.h>
#include <cgram/panel.h>
#include <cgram/plan.h>
#include <cgram/problem.h>
#include <cgram/report.h>
#include <cgram/rom.h>
#include <cgram/screen.h>
#include <cgram/text.h>
#include <cgram/view.h>

#endif
