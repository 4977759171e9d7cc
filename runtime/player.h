/* The player. It keeps no copy of the glass: each call writes at once, into the slots that were
 * planned, and the program may write to the display between calls. */
#ifndef RT_PLAYER_H
#define RT_PLAYER_H

/* Only the player's functions touch its members. */
struct fw_player {
    void (*instruction)(uint8_t);
    void (*data)(uint8_t);
    rt_screen_number screen;
    uint8_t address; /* the instruction that would set the address counter to where it is, or 0 */
#if rt_has_animations
    uint8_t era;
#endif
    rt_picture held[rt_max_slots]; /* each slot's picture plus 1, or 0 if it is not known */
};

/* Call once the display is initialised, and again whenever it is initialised anew. Each callback
 * sends one byte, and waits until the controller has run it. */
rt_public void fw_player_start(struct fw_player *player, void (*instruction)(uint8_t),
                               void (*data)(uint8_t));
/* Writes every cell, and loads the slots that differ. Their cells stay blank until they are loaded,
 * so no wrong glyph flashes. */
rt_public void fw_player_show(struct fw_player *player, unsigned screen);
/* Loads a screen's slots and writes no text, for a program that prints the codes itself. */
rt_public void fw_player_load(struct fw_player *player, unsigned screen);
/* Draws a number or a bar wherever the screen has it. It stays until the next screen is shown. */
rt_public void fw_player_set(struct fw_player *player, unsigned field, int32_t value);
/* Brings the screen's animations to a time in milliseconds, from any clock. Call it as often as
 * you like: it writes only when a frame changes. */
rt_public void fw_player_animate(struct fw_player *player, uint32_t ms);

#endif
