// SPDX-License-Identifier: GPL-2.0-only
/* Every control and escape, on every chip */

#include "text.h"

#define FILLED	"\f0123456789abcdef\nghijklmnopqrstuv"

DISPLAY_FIXTURE(lcd);
FOR_EACH_TEXT_CHIP(ON_CHIP, lcd)
FOR_EACH_OLED(ON_CHIP, lcd)
FOR_EACH_PLATE(ON_CHIP, lcd)

TEST_F(lcd, greeting_until_the_first_write)
{
	EXPECT_NE(NULL, strstr(sim_text(self->sim), " ready\nLinux "));
	EXPECT_SHOWS("Hi\n", "Hi");
}

TEST_F(lcd, controls)
{
	EXPECT_SHOWS("one\ntwo", "one\ntwo");
	EXPECT_SHOWS("3ne\ntwo", "\n3");
	EXPECT_SHOWS("3\ntwo", "\n");
	EXPECT_SHOWS("Xbc\n", "\fabc\rX");
	EXPECT_SHOWS("aX\n", "\fabc\b\bX");
	EXPECT_SHOWS("Xb\n", "\fab\r\b\bX");
	EXPECT_SHOWS("a b\n", "\fa\tb");
	EXPECT_SHOWS("0123456789abcdef\n", "\f0123456789abcdefXYZ");
	EXPECT_SHOWS("0123456789abcdeX\n", "\bX");
}

TEST_F(lcd, cr_lf_blanks_only_the_rest_of_the_row)
{
	EXPECT_SHOWS("ab\ncd", FILLED CSI "Hab\r\ncd\r\r\n");
	put(self->fd, FILLED CSI "Hab\r");
	EXPECT_SHOWS("ab\nghijklmnopqrstuv", "\n");
}

TEST_F(lcd, display_cursor_and_blink)
{
	const struct sim_text_registers *chip = &sim_state(self->sim)->text;

	EXPECT_TRUE(chip->display_on && !chip->cursor_on && !chip->blink_on);
	put(self->fd, "ab" LCD "C");
	EXPECT_TRUE(cursor_shows_at(self->sim, 2, 0));
	put(self->fd, LCD "c" LCD "B\n");
	EXPECT_TRUE(sim_state(self->sim)->text.blink_on && !chip->cursor_on);
	EXPECT_EQ(1, sim_state(self->sim)->cursor_row);
	EXPECT_SHOWS("\n", LCD "b" LCD "dcd");
	EXPECT_FALSE(sim_state(self->sim)->text.blink_on);
	EXPECT_SHOWS("ab\ncd", LCD "D");

	put(self->fd, FILLED CSI "?25h");
	EXPECT_TRUE(cursor_shows_at(self->sim, 15, 1));
	put(self->fd, LCD "B" CSI "?25l");
	EXPECT_FALSE(sim_state(self->sim)->text.cursor_on || chip->blink_on);
}

TEST_F(lcd, charlcd_moves)
{
	EXPECT_SHOWS("\n   X", LCD "x3y1;X");
	EXPECT_SHOWS("    Y\n   X", LCD "y0;Y");
	EXPECT_SHOWS("Z   Y\n   X", LCD "x9x0;Z");
	EXPECT_SHOWS("aXc Y\n", "\fabc" LCD "l" LCD "lX" LCD "r" LCD "rY");
	EXPECT_SHOWS("abcdef\n", "\f" LCD "x;a" LCD "xy1;b" LCD "x1z;c" LCD "y;d" LCD "x1y;ef");
	EXPECT_SHOWS("\nok", "\f" LCD "x16;lost\nok");
	EXPECT_SHOWS("\nok", "\f" LCD "y2;lost\nok");
	EXPECT_SHOWS("012\nghijklmnopqrstuv", FILLED LCD "x3y0;" LCD "k");
}

TEST_F(lcd, display_shift)
{
	EXPECT_SHOWS("cd\ngh", "abcd\nefgh" LCD "L" LCD "L");
	EXPECT_SHOWS(" abcd\n efgh", LCD "R" LCD "R" LCD "R");
	EXPECT_SHOWS("abcd\nefgh", CSI "H");
	EXPECT_SHOWS("new\n", LCD "L\fnew");

	/* A line of DDRAM is a ring of 40 cells, blank outside the glass. */
	for (int i = 0; i < 20; i++)
		put(self->fd, LCD "L");
	EXPECT_STREQ("\n", sim_text(self->sim));
	for (int i = 0; i < 20; i++)
		put(self->fd, LCD "L");
	EXPECT_STREQ("new\n", sim_text(self->sim));
}

TEST_F(lcd, line_and_font_modes)
{
	bool has_tall_font = text_chip_of(self->sim)->has_tall_font;

	put(self->fd, "one\ntwo" LCD "n");
	EXPECT_EQ(1, sim_state(self->sim)->text.lines);
	put(self->fd, LCD "F");
	EXPECT_EQ(has_tall_font, sim_state(self->sim)->text.tall_font);
	EXPECT_EQ(1, sim_state(self->sim)->text.lines);
	EXPECT_SHOWS("one\ntwo", LCD "N");
	EXPECT_EQ(2, sim_state(self->sim)->text.lines);
	put(self->fd, LCD "f");
	EXPECT_FALSE(sim_state(self->sim)->text.tall_font);
}

TEST_F(lcd, user_glyphs)
{
	EXPECT_SHOWS(SLOT_1 "\n", DEFINE_HEART "\001");
	EXPECT_TRUE(is_heart(self->sim, 0, 0));

	/* A short definition changes only the rows that it gives, and only five dots of each. */
	put(self->fd, LCD "G1ff 11;");
	EXPECT_EQ(0, memcmp(sim_cell(self->sim, 0, 0).dots, "\x1f\x11\x1f\x1f\x0e\x04\0\0", 8));

	sim_mark(self->sim);
	EXPECT_SHOWS(SLOT_1 "ok\n", LCD "G81f1f1f1f1f1f1f1f;" LCD "G;ok");
	EXPECT_EQ(0, sim_counts(self->sim).cgram_writes);

	put(self->fd, "\f" LCD "G3000a1f1f0e040000;\x0b\002");
	EXPECT_TRUE(is_heart(self->sim, 0, 0));
	EXPECT_EQ(0, memcmp(sim_cell(self->sim, 1, 0).dots, "\0\0\0\0\0\0\0\0", 8));
}

TEST_F(lcd, backlight)
{
	EXPECT_EQ(1, sim_state(self->sim)->backlight);
	put(self->fd, LCD "-");
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
	put(self->fd, LCD "+");
	EXPECT_EQ(1, sim_state(self->sim)->backlight);
}

TEST_F(lcd, backlight_flash)
{
	put(self->fd, LCD "-" LCD "*");
	sleep_ms(3000);
	EXPECT_EQ(1, sim_state(self->sim)->backlight);

	/* A second flash starts the four seconds afresh, and "off" does not cut them short. */
	put(self->fd, LCD "*" LCD "-");
	sleep_ms(3000);
	EXPECT_EQ(1, sim_state(self->sim)->backlight);
	EXPECT_TRUE(WAIT_UNTIL(!sim_state(self->sim)->backlight, 2000));

	put(self->fd, LCD "*" LCD "+");
	sleep_ms(5000);
	EXPECT_EQ(1, sim_state(self->sim)->backlight);
}

TEST_F(lcd, initialise)
{
	put(self->fd, SCENE LCD "B" LCD "L" CSI "?7h");
	sim_corrupt(self->sim, 1);
	EXPECT_SHOWS(SLOT_1 "123456789abcdef\n", LCD "I\001123456789abcdefg");
	EXPECT_TRUE(is_heart(self->sim, 0, 0));
	EXPECT_FALSE(sim_state(self->sim)->text.cursor_on || sim_state(self->sim)->text.blink_on);
	EXPECT_EQ(0, sim_state(self->sim)->backlight);

	EXPECT_SHOWS(SLOT_1 "\n", LCD "+" ESC "c\001");
	EXPECT_FALSE(is_heart(self->sim, 0, 0));
	EXPECT_EQ(1, sim_state(self->sim)->backlight);
}

TEST_F(lcd, vt100_moves)
{
	EXPECT_SHOWS("\n    X", CSI "2;5HX");
	EXPECT_SHOWS("     A\n    X B", CSI "AA" CSI "BB");
	EXPECT_SHOWS("   C\n", "\f" CSI "3CC");
	EXPECT_SHOWS(" D C\n", CSI "3DD");
	EXPECT_SHOWS("FD C\nE", CSI "EE" CSI "FF");
	EXPECT_SHOWS("      G\n       d", "\f" CSI "7GG" CSI "2dd");
	EXPECT_SHOWS("  f\n", "\f" CSI ";3ff");
	EXPECT_SHOWS("<\n               >", "\f" CSI "99;99H>" CSI "99D" CSI "99A<");
	EXPECT_SHOWS("abX\ncd", "\fab" ESC "7\ncd" ESC "8X");
	EXPECT_SHOWS("abY\ncd", "\fab" CSI "s\ncd" CSI "uY");
}

TEST_F(lcd, vt100_erase)
{
	EXPECT_SHOWS("012\nghijklmnopqrstuv", FILLED CSI "1;4H" CSI "K");
	EXPECT_SHOWS("    456789abcdef\nghijklmnopqrstuv", FILLED CSI "1;4H" CSI "1K");
	EXPECT_SHOWS("   X\nghijklmnopqrstuv", FILLED CSI "1;4H" CSI "2KX");
	EXPECT_SHOWS("012\n", FILLED CSI "1;4H" CSI "J");
	EXPECT_SHOWS("\n    klmnopqrstuv", FILLED CSI "2;4H" CSI "1J");
	EXPECT_SHOWS("X\n", FILLED CSI "2JX");
	EXPECT_SHOWS("012  56789abcdef\nghijklmnopqrstuv", FILLED CSI "1;4H" CSI "2X");
}

TEST_F(lcd, autowrap)
{
	EXPECT_SHOWS("0123456789abcdef\ngh", CSI "?7h0123456789abcdefgh");
	EXPECT_SHOWS("X123456789abcdef\nghijklmnopqrstuv", "ijklmnopqrstuvX");
	EXPECT_SHOWS("0123456789abcdef\n", CSI "?7l\f0123456789abcdefgh");
}

TEST_F(lcd, other_escapes_are_skipped)
{
	EXPECT_SHOWS("abcd\n", CSI "1;38;2;10;20;30ma" CSI "m\017b" ESC "(Bc" CSI "38:5:1md");
	EXPECT_SHOWS("abc\n", "\f" ESC "]0;tïtle\aa" ESC "]2;x" ESC "\\b" ESC "Pq" ESC "\\c");
	EXPECT_SHOWS("ab\n", "\f" ESC "]Ra" ESC "]P1ff0000b");
	EXPECT_SHOWS("abcde\n", "\f" CSI "?1049ha" CSI ">2Jb" CSI "2 Kc" LCD "zd" ESC "=e");
	EXPECT_SHOWS("a\nb", "\fa" LCD "x1\nb");
	EXPECT_SHOWS("b\n", "\fa" CSI "12" CSI "Hb");
}

TEST_F(lcd, escapes_split_at_every_byte)
{
	for (const char *byte = SCENE; *byte; byte++)
		ASSERT_EQ(1, write(self->fd, byte, 1));
	EXPECT_TRUE(shows_scene(self->sim));
}

TEST_F(lcd, raw_code_at_the_end_of_a_write)
{
	int other = open_lcd(self->sim, O_WRONLY);

	/* 0xe1 could start a UTF-8 character, but shows at once as it does in mainline. */
	put(self->fd, "a\xe1");
	EXPECT_EQ(0xe1, sim_cell(self->sim, 1, 0).code);
	put(self->fd, "b");
	EXPECT_EQ(0xe1, sim_cell(self->sim, 1, 0).code);
	EXPECT_EQ('b', sim_cell(self->sim, 2, 0).unicode);

	put(other, "\xe4");
	close(other);
	put(self->fd, "c");
	EXPECT_EQ(0xe4, sim_cell(self->sim, 3, 0).code);
	EXPECT_EQ('c', sim_cell(self->sim, 4, 0).unicode);
}

TEST_HARNESS_MAIN
