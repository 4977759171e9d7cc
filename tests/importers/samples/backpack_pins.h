// Wiring presets for an LCD backpack: chip, rs, rw, en, d4..d7. No glyph here.
enum Chip {
    CHIP_NONE,
    CHIP_8574,
    CHIP_23008
};
#define BOARD_PLAIN CHIP_8574, 6, 4, 5, 3, 2, 1, 0
#define BOARD_LIT CHIP_8574, 6, 4, 5, 3, 2, 1, 0, 7, LOW
class Backpack
{
  public:
    Backpack(Chip c, int rs, int rw, int en, int d4, int d5, int d6, int d7);
};
