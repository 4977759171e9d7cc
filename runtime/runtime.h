/* What the runtime's files share. They have no header each, since they are joined into one.
 *
 * A generated header holds the same source without this file and loaded.h. There the figures and
 * tables are constants, the "#if rt_..." lines are decided, "fw_" is the user's prefix, and the
 * prefix also stands before "rt_". The files follow one another in the order of this list, so that
 * each function is defined before it is called. Then come the public ones. */
#ifndef RT_RUNTIME_H
#define RT_RUNTIME_H

#include <stdint.h>

#include "loaded.h"

#include "flash.h"
#include "glass.h"

#include "console.h"
#include "player.h"
#include "view.h"

/* fill.c */
void rt_zero(void *start, const void *end);
void rt_fill(rt_symbol *cell, uint8_t count, rt_symbol symbol);

/* panel.c */
uint8_t rt_controller_of(uint8_t cell);
uint8_t rt_address_of(uint8_t cell);
uint8_t rt_rom_code(rt_symbol symbol);
uint8_t rt_picture_row(rt_picture picture, rt_dots row);

/* clock.c */
uint8_t rt_follow_era(uint8_t era, uint32_t ms);
uint8_t rt_advance_clock(struct rt_clock *clock, uint32_t ms);
void rt_wake_within(struct rt_clock *clock, uint32_t ms);

/* animation.c */
uint8_t rt_animation_frame_at(const uint16_t *durations, uint32_t *ms);
rt_picture rt_animate(rt_picture animation, uint8_t era, uint32_t *ms);

/* align.c */
uint8_t rt_indent(uint8_t spare_cells, uint8_t align);

/* number.c */
void rt_draw_number(rt_symbol *cell, const struct rt_number *number, rt_value value);
void rt_draw_big_number(rt_symbol *cell, const struct rt_number *number, rt_value value);

/* bar.c */
void rt_draw_bar(rt_symbol *cell, const struct rt_bar *bar, rt_value value);

/* value.c */
rt_value rt_saturate(int32_t value);
void rt_draw_value(rt_symbol *cell, const struct rt_field *field, rt_value value);

/* letters.c */
void rt_read_letter(const char **utf8, rt_symbol symbols[rt_letter_cells]);

/* fixed_text.c */
rt_symbol *rt_draw_fixed_text(rt_symbol *cell, rt_index text, uint8_t language);

/* box.c */
uint8_t rt_break_line(const rt_symbol *text, uint8_t count, uint8_t columns, uint8_t *taken);
void rt_draw_box(rt_symbol *cell, const struct rt_box *box, const rt_symbol *text, uint8_t count,
                 struct fw_view *view);

/* glass.c */
void rt_forget_glass(struct rt_glass *glass);
void rt_put_cursor(struct rt_glass *glass, uint8_t cell, uint8_t control);
void rt_put_code(struct rt_glass *glass, uint8_t cell, uint8_t code);
void rt_finish_loading(struct rt_glass *glass);
void rt_load_slot(struct rt_glass *glass, uint8_t controller, uint8_t slot, rt_symbol symbol,
                  rt_picture picture);

/* slots.c */
void rt_clear_claims(struct rt_canvas *canvas);
void rt_claim_slot(struct rt_canvas *canvas, uint8_t controller, rt_symbol symbol);
void rt_claim_slots(struct rt_canvas *canvas);
void rt_show_canvas(struct rt_glass *glass, const struct rt_canvas *canvas);

/* screen.c */
void rt_redraw(struct fw_view *view);

#endif
