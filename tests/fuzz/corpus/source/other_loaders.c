/* Neither call is createChar(), but each gives a slot: 3 for cup, and 0 for pot. */
static unsigned char cup[] = {0, 10, 0, 31, 17, 17, 14, 0};
const char pot[] = {4, 14, 31, 17, 17, 17, 31, 0};
void Panel_set_char(Driver *d, int n, unsigned char *rows);
void icons(Driver *d)
{
    Panel_set_char(d, 3, cup);
}
void first(void)
{
    char i;
    Lcd_Cmd(64);
    for (i = 0; i <= 7; i++)
        Lcd_Chr_CP(pot[i]);
}
