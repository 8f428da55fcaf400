// SPDX-License-Identifier: GPL-2.0-only
/*
 * Faults that people have reported with other drivers and libraries. Those
 * about characters are in the unicode suite.
 */

#include <sys/ioctl.h>

#include "text.h"

DISPLAY_FIXTURE(lcd);
FOR_EACH_TEXT_CHIP(ON_CHIP, lcd)

TEST(a_relay_leaves_no_junk)
{
	static const char *const rigs[] = { "st7066u", "eight_bit", "backpack", "pcf8574" };

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		struct display lcd = plug(rigs[i]);

		put(lcd.fd, SCENE);
		/* An odd and an even number of pulses reach both nibble phases. */
		for (int pulses = 1; pulses <= 4; pulses++) {
			for (int n = 0; n < pulses; n++) {
				sim_false_pulse(lcd.sim);
				sleep_ms(3);
			}
			put(lcd.fd, "\fjunk" SCENE "!");
			put(lcd.fd, SCENE);
			ASSERT_EQ(0, sim_set(lcd.sim, "refresh", "1"));
			EXPECT_TRUE(shows_scene(lcd.sim))
				TH_LOG("%s after %d pulses", rigs[i], pulses);
		}
		unplug(&lcd);
	}
}

TEST(fast_updates_leave_no_garbage)
{
	struct display lcd = plug("st7066u");
	char redraw[34];

	for (int n = 0; n < 1000; n++) {
		memset(redraw, 'A' + n % 26, sizeof(redraw) - 1);
		redraw[16] = '\n';
		redraw[33] = '\0';
		ASSERT_EQ(0, try_put(lcd.fd, CSI "H%s", redraw));
	}
	EXPECT_STREQ(redraw, sim_text(lcd.sim));
	EXPECT_LE(32000, sim_counts(lcd.sim).ddram_writes);
	EXPECT_EQ(0, sim_counts(lcd.sim).dropped);
	unplug(&lcd);
}

TEST(first_letter_after_a_clear)
{
	struct display lcd = plug("clone");

	put(lcd.fd, "\nelsewhere");
	EXPECT_STREQ("ABC\n", show(&lcd, "\fABC"));
	unplug(&lcd);
}

TEST_F(lcd, full_row_and_newline_move_down_once)
{
	EXPECT_SHOWS("0123456789abcdef\nsecond", "0123456789abcdef\nsecond\n");
	EXPECT_SHOWS("0123456789abcdef\nsecond", "\f" CSI "?7h0123456789abcdef\nsecond\n");
}

TEST(row_1_does_not_overflow_into_row_3)
{
	struct display lcd = plug("st_20x4");

	EXPECT_STREQ("abcdefghijklmnopqrst\n\nthree\n",
		     show(&lcd, "\n\nthree" CSI "Habcdefghijklmnopqrstuvwxy"));
	unplug(&lcd);
}

TEST(split_16x1_shows_both_halves)
{
	struct display lcd = plug("split");
	const struct sim_state *state;

	EXPECT_STREQ("abcdefghijklmnop", show(&lcd, LCD "nabcdefghijklmnop"));
	state = sim_state(lcd.sim);
	EXPECT_EQ(2, state->text.lines);
	EXPECT_EQ(0, memcmp(state->text.ddram + 0x00, "abcdefgh", 8));
	EXPECT_EQ(0, memcmp(state->text.ddram + 0x40, "ijklmnop", 8));
	unplug(&lcd);
}

TEST_F(lcd, text_goes_on_after_a_glyph_is_defined)
{
	for (unsigned int row = 0; row < 2; row++) {
		ASSERT_EQ(0, try_put(self->fd, ESC "c" LCD "y%u;A", row));
		put(self->fd, DEFINE_HEART);
		put(self->fd, "\001");
		EXPECT_SHOWS(row ? "\nA" SLOT_1 "B" : "A" SLOT_1 "B\n", "B");
		EXPECT_TRUE(is_heart(self->sim, 1, row));
	}
}

TEST_F(lcd, changing_text_does_not_flicker)
{
	put(self->fd, "\fT=20");
	sim_mark(self->sim);
	EXPECT_SHOWS("T=21\n", "\fT=21");
	EXPECT_EQ(0, sim_counts(self->sim).clears);
	EXPECT_EQ(1, sim_counts(self->sim).ddram_writes);
}

TEST_F(lcd, two_writers)
{
	pid_t writers[2];

	for (int row = 0; row < 2; row++) {
		writers[row] = fork();
		if (!writers[row]) {
			int fd = open_lcd(self->sim, O_WRONLY);

			for (int n = 1; n <= 1000; n++)
				if (try_put(fd, LCD "x0y%d;row %d: %d", row, row, n))
					_exit(1);
			_exit(0);
		}
	}
	EXPECT_EQ(0, join(writers[0]));
	EXPECT_EQ(0, join(writers[1]));
	EXPECT_STREQ("row 0: 1000\nrow 1: 1000", sim_text(self->sim));
}

TEST(four_displays_and_one_unplugged)
{
	struct display lcds[] = {
		plug("st7066u"), plug("pcf2116"), plug("backpack"), plug("strapped")
	};
	char text[16];

	for (int i = 0; i < 4; i++)
		ASSERT_EQ(0, try_put(lcds[i].fd, "display %d", i));

	sim_unplug(lcds[0].sim);
	EXPECT_EQ(-ENODEV, try_put(lcds[0].fd, "gone"));
	close(lcds[0].fd);

	for (int i = 1; i < 4; i++) {
		snprintf(text, sizeof(text), "display %d\non", i);
		EXPECT_STREQ(text, show(&lcds[i], "\non"));
		unplug(&lcds[i]);
	}
}

TEST(the_size_can_be_learnt)
{
	struct display lcd = plug("st_20x4");
	struct winsize size;

	ASSERT_EQ(0, ioctl(lcd.fd, TIOCGWINSZ, &size));
	EXPECT_EQ(20, size.ws_col);
	EXPECT_EQ(4, size.ws_row);
	EXPECT_STREQ("20", sim_get(lcd.sim, "columns"));
	EXPECT_STREQ("4", sim_get(lcd.sim, "rows"));
	unplug(&lcd);
}

TEST_F(lcd, clear_does_not_eat_the_next_text)
{
	put(self->fd, "old\ntext" CSI "H" CSI "2J" CSI "3J");
	EXPECT_SHOWS("OK\n", "OK");
}

TEST_F(lcd, windows_text_file)
{
	EXPECT_SHOWS("one\ntwo", "one\r\ntwo\r\n");
}

TEST_F(lcd, coloured_output)
{
	EXPECT_SHOWS("OK\n", CSI "32mOK" CSI "0m");
}

TEST_HARNESS_MAIN
