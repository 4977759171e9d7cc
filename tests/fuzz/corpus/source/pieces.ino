byte a_f1_c1r1[8] = {1}, a_f1_c2r1[8] = {2}, a_f2_c1r1[8] = {3}, a_f2_c2r1[8] = {4};
byte t[][8] = {{0, 10, 31, 31, 14, 4, 0, 0}, {4, 14, 14, 14, 31, 0, 4, 0}};
void load(byte n, byte *p) { cmd(LCD_SETCGRAMADDR | n << 3); }
void setup() {
  load(9, a_f1_c1r1);
  for (n = 0; n < 2; n++) { cmd(0x40 + n * 8); for (i = 0; i < 8; i++) put(t[n][i]); }
}
