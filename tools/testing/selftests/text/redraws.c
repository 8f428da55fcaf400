// SPDX-License-Identifier: GPL-2.0-only
/*
 * A redraw that comes in several writes. The cells that it clears are held on the glass
 * until it ends; see drivers/textlcd/redraw.c.
 */

#include "text.h"

#define HOLD_MS		50
#define LIMIT_MS	100
#define BRISK_MS	2
#define ANIMATION_MS	20
#define ROW_OF_40	"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMN\n"

DISPLAY_FIXTURE(lcd);
FOR_EACH_TEXT_CHIP(ON_CHIP, lcd)

static void put_in_pieces(int fd, const char *text, size_t piece)
{
	for (size_t done = 0; done < strlen(text); done += piece)
		if (try_put(fd, "%.*s", (int)piece, text + done))
			die("cannot write a piece");
}

TEST_F(lcd, the_same_redraw_again_sends_nothing_however_it_is_cut)
{
	static const char *const redraws[] = {
		"\fA\nB", "\f21.5°C\nZażółć €\n", CSI "H" CSI "2J" CSI "3Jone\r\ntwo",
		CSI "H" CSI "2Kone\n" CSI "2Ktwo", CSI "H" CSI "Jone\ntwo" CSI "K",
		"\fleft\nrow two" CSI "1;10Hright", CSI "2J\fone\ntwo",
	};

	for (size_t i = 0; i < ARRAY_SIZE(redraws); i++) {
		/* A second clear in a later write starts a new redraw, so keep both in one. */
		size_t piece = strstr(redraws[i], "J\f") ? strlen(CSI "2J\f") : 1;

		put(self->fd, "\f");
		put_redraw(self->fd, redraws[i]);
		sim_mark(self->sim);
		for (; piece <= strlen(redraws[i]); piece++)
			put_in_pieces(self->fd, redraws[i], piece);
		sleep_ms(HOLD_MS);
		EXPECT_EQ(0, sim_counts(self->sim).instructions)
			TH_LOG("redraw %zu", i);
	}
}

TEST_F(lcd, text_shows_at_once_and_cleared_cells_after_a_pause)
{
	put(self->fd, "\fa longer text\nin two rows");
	put(self->fd, "\fshort");
	EXPECT_STREQ("shortger text\nin two rows", sim_text(self->sim));
	sleep_ms(HOLD_MS);
	EXPECT_STREQ("short\n", sim_text(self->sim));
}

TEST_F(lcd, close_and_fsync_end_the_redraw)
{
	int fd = open_lcd(self->sim, O_WRONLY);

	put(fd, "\fone\ntwo");
	put(fd, "\fone");
	close(open_lcd(self->sim, O_RDONLY));
	EXPECT_STREQ("one\ntwo", sim_text(self->sim));
	EXPECT_EQ(0, fsync(fd));
	EXPECT_STREQ("one\n", sim_text(self->sim));
	put(fd, "\f");
	close(fd);
	EXPECT_STREQ("\n", sim_text(self->sim));
}

TEST_F(lcd, the_next_redraw_ends_the_last_if_the_writer_never_pauses)
{
	static const char *const redraws[][2] = {
		{ "\fnew", "new\n" }, { "\f", "\n" }, { CSI "Hnew" CSI "J", "new\n" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(redraws); i++) {
		put_redraw(self->fd, "\fold text\nold text");
		put(self->fd, redraws[i][0]);
		put(self->fd, redraws[i][0]);
		EXPECT_STREQ(redraws[i][1], sim_text(self->sim));
	}
}

TEST_F(lcd, another_writer_ends_the_redraw)
{
	int other = open_lcd(self->sim, O_WRONLY);

	put(self->fd, "\fone\ntwo");
	put(self->fd, "\fone");
	put(other, LCD "+");
	EXPECT_STREQ("one\n", sim_text(self->sim));
	close(other);
}

TEST_F(lcd, a_slow_redraw_keeps_its_rows_while_it_goes_on)
{
	put_redraw(self->fd, "\f0123456789\nrow two");
	sim_mark(self->sim);
	for (const char *next = "\f0123456789\nrow two"; *next; next++) {
		ASSERT_EQ(0, try_put(self->fd, "%c", *next));
		sleep_ms(BRISK_MS);
	}
	EXPECT_EQ(0, sim_counts(self->sim).instructions);
}

/* Writes "\fOK" and then animates a glyph. Returns how long the last cell took to change. */
static uint64_t ns_to_clear_while_animating(struct display *lcd)
{
	const struct sim_event *events;
	uint64_t start, last_ns = 0;
	size_t count;

	sim_watch(lcd->sim);
	start = now_ns();
	put(lcd->fd, "\fOK");
	for (unsigned int step = 0; step < 2 * LIMIT_MS / ANIMATION_MS; step++) {
		if (try_put(lcd->fd, LCD "G1%02x;", step))
			die("cannot write a glyph");
		sleep_ms(ANIMATION_MS);
	}

	count = sim_events(lcd->sim, &events);
	for (size_t i = 0; i < count; i++)
		if (events[i].kind == SIM_EVENT_CELL)
			last_ns = events[i].ns;

	return last_ns - start;
}

TEST_F(lcd, cleared_cells_go_in_time_though_the_writer_never_pauses)
{
	put_redraw(self->fd, "\fALARM: DOOR OPEN\nin both rows");
	EXPECT_GE(LIMIT_MS * 1000000ULL, ns_to_clear_while_animating(&self->lcd));
	EXPECT_STREQ("OK\n", sim_text(self->sim));
}

TEST(a_full_40x4_on_a_backpack_is_cleared_in_time_too)
{
	struct display lcd = plug("pcf8574_40x4");

	put_redraw(lcd.fd, "\f" ROW_OF_40 ROW_OF_40 ROW_OF_40 ROW_OF_40);
	EXPECT_GE(LIMIT_MS * 1000000ULL, ns_to_clear_while_animating(&lcd));
	EXPECT_STREQ("OK\n\n\n", sim_text(lcd.sim));
	unplug(&lcd);
}

TEST(a_40x4_on_a_backpack_is_redrawn_row_by_row_with_no_blank)
{
	struct display lcd = plug("pcf8574_40x4");

	put_redraw(lcd.fd, "\f" ROW_OF_40 ROW_OF_40 ROW_OF_40 ROW_OF_40);
	sim_mark(lcd.sim);
	for (unsigned int row = 0; row < 4; row++)
		ASSERT_EQ(0, try_put(lcd.fd, "%s%040u\n", row ? "" : "\f", row));
	EXPECT_EQ(4 * 40, sim_counts(lcd.sim).glass_changes);
	unplug(&lcd);
}

TEST_F(lcd, only_what_was_on_the_glass_is_held)
{
	put_redraw(self->fd, "\f");
	put(self->fd, "secret\r" CSI "Kok");
	EXPECT_STREQ("ok\n", sim_text(self->sim));
}

TEST_F(lcd, read_returns_no_held_cell)
{
	char text[64] = "";

	put(self->fd, "\fone\ntwo");
	put(self->fd, "\fone");
	ASSERT_LT(0, read(self->fd, text, sizeof(text)));
	EXPECT_EQ(NULL, strstr(text, "two"));
}

TEST_F(lcd, a_log_view_scrolls_whole)
{
	ASSERT_EQ(0, sim_set(self->sim, "scroll", "1"));
	put(self->fd, "\fa long line\nanother one\n");
	put(self->fd, "x\n");
	EXPECT_STREQ("another one\nx", sim_text(self->sim));
}

TEST_F(lcd, a_character_that_is_never_finished_shows_as_its_code)
{
	put(self->fd, "\fż");
	put(self->fd, "\f\xc5");
	sleep_ms(HOLD_MS);
	EXPECT_EQ(0xc5, sim_cell(self->sim, 0, 0).code);
}

TEST_F(lcd, close_paints_an_unfinished_character_over_a_new_one)
{
	int other = open_lcd(self->sim, O_WRONLY);

	put_redraw(self->fd, "\féX");
	put(other, "\fé\r\xc3");
	close(other);
	EXPECT_EQ(0xc3, sim_cell(self->sim, 0, 0).code);
	EXPECT_EQ(' ', sim_cell(self->sim, 1, 0).unicode);
}

TEST(new_text_gets_a_slot_before_cells_that_are_held)
{
	struct display lcd = plug("st7066u");

	put_redraw(lcd.fd, "\fąćęłńśźż");
	put(lcd.fd, "\f\nŁ");
	EXPECT_GT(8, sim_cell(lcd.sim, 0, 1).code);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
