/* All of libcgram. Threads share no state in it; it prints nothing and never exits. */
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
