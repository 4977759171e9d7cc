/* What is known of a display. Only the runtime touches the members of these structs. */
#ifndef RT_GLASS_H
#define RT_GLASS_H

/* Sends one byte, and returns once the controller has run it. `rs` is 1 for data and 0 for an
 * instruction. `controller` is 1 for the lower half of a 40x4, and else 0. */
typedef void rt_write(void *context, uint8_t controller, uint8_t rs, uint8_t byte);

#if rt_has_animations || rt_has_scrolling
struct rt_clock {
    uint32_t ms;
    uint32_t ms_to_change;
    uint8_t era;
};

#endif
/* Each member changes just before the byte that makes it true is sent, so an update can stop after
 * any byte. */
struct rt_glass {
    rt_write *write;
    void *context;
#if rt_has_animations || rt_has_scrolling
    struct rt_clock clock;
#endif
#if rt_has_two_controllers
    uint8_t controller; /* the one that was written last */
#endif
#if rt_has_cursor
    uint8_t cursor; /* its bits in the "display control" instruction */
#endif
    /* From here on, all zero means that nothing is known. */
    uint8_t address;  /* the instruction that would set the address counter to where it is */
    rt_dots next_row; /* of the picture that is being loaded, as a bit */
    rt_picture loading;
#if rt_shares_slots
    uint8_t next_slot;
    rt_symbol held[rt_max_controllers][rt_max_slots];
#else
    uint8_t slots_loaded;
#endif
#if rt_has_animations
    rt_picture loaded[rt_max_controllers][rt_max_slots];
#endif
    uint8_t cells[rt_max_cells]; /* each as rt_stored_code() gives its code */
};

/* Turns a code into its form in `cells`, and back. There 0 means "not known", so it must be the
 * form of a code that the runtime never writes: 8. */
#define rt_stored_code(code) ((uint8_t)((code) ^ 8))

/* What the display is to show. */
struct rt_canvas {
    rt_symbol cells[rt_max_cells];
#if rt_shares_slots
    rt_symbol claims[rt_max_controllers][rt_max_slots]; /* the pictures that get a slot, then 0 */
#endif
};

#endif
