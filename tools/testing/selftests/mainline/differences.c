// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each difference from mainline that Documentation/text.rst lists, with what
 * both drivers show. These are all that the differential test steers around.
 */

#include "pair.h"

#define FULL_ROW	"0123456789abcdefghij"

FIXTURE(differs) {
	struct pair pair;
	struct sim *theirs, *ours;
};

FIXTURE_SETUP(differs)
{
	pair_plug(&self->pair, "japanese");
	self->theirs = self->pair.theirs.sim;
	self->ours = self->pair.ours.sim;
}

FIXTURE_TEARDOWN(differs)
{
	pair_unplug(&self->pair);
}

#define EXPECT_GLASS(sent, on_theirs, on_ours) do {		\
	pair_send(&self->pair, sent);				\
	EXPECT_STREQ(on_theirs, glass(self->theirs));		\
	EXPECT_STREQ(on_ours, glass(self->ours));		\
} while (0)

TEST_F(differs, cr_lf_is_one_newline)
{
	EXPECT_GLASS("one\r\ntwo\r\n", "\n", "one\ntwo");
}

TEST_F(differs, unknown_escape_ends_at_its_final_byte)
{
	EXPECT_GLASS("\033[32mOK\n\033[LzOK\n", "\n", "OK\nOK");
}

TEST_F(differs, vt100_escapes_act)
{
	EXPECT_GLASS("\033[2;3HOK", "\n", "\n  OK");
}

TEST_F(differs, initialising_hides_the_cursor)
{
	pair_send(&self->pair, "\033[LI");
	EXPECT_TRUE(sim_state(self->theirs)->text.cursor_on);
	EXPECT_TRUE(sim_state(self->theirs)->text.blink_on);
	EXPECT_FALSE(sim_state(self->ours)->text.cursor_on);
	EXPECT_FALSE(sim_state(self->ours)->text.blink_on);
}

TEST_F(differs, initialising_goes_home)
{
	EXPECT_GLASS("\033[Lx17y1;\033[LIhello", "hel\n", "hello\n");
}

TEST_F(differs, backlight_is_on_after_probe)
{
	EXPECT_FALSE(sim_state(self->theirs)->backlight);
	EXPECT_TRUE(sim_state(self->ours)->backlight);
}

TEST_F(differs, home_undoes_a_shift)
{
	EXPECT_GLASS("abc\033[LR\033[H", " abc\n", "abc\n");
}

TEST_F(differs, text_is_utf8)
{
	EXPECT_GLASS("1°C", "1ﾂｰC\n", "1*C\n");
}

TEST_F(differs, ascii_is_right_on_every_rom)
{
	EXPECT_GLASS("a\\b~", "a¥b→\n", "a*b*\n");
}

TEST_F(differs, backspace_at_the_right_edge)
{
	EXPECT_GLASS(FULL_ROW "\bX", "0123456789abcdefghXj\n", "0123456789abcdefghiX\n");
}

TEST_F(differs, cursor_left_at_the_right_edge)
{
	EXPECT_GLASS(FULL_ROW "\033[LlX", "0123456789abcdefghXj\n", "0123456789abcdefghiX\n");
}

TEST_F(differs, text_in_a_missing_row_is_dropped)
{
	sim_expect(self->theirs, SIM_ADDRESS);
	pair_send(&self->pair, "\033[Ly2;lost");
	EXPECT_EQ(SIM_ADDRESS, sim_counts(self->theirs).violated);
	EXPECT_STREQ("\n", glass(self->ours));
}

TEST_F(differs, text_outlasts_a_change_of_line_mode)
{
	/* In one-line mode the second row runs past the end of DDRAM. */
	sim_expect(self->theirs, SIM_ADDRESS);
	pair_send(&self->pair, "top row\n\033[Ln" FULL_ROW "\033[Lx0y0;\033[LN");
	EXPECT_STRNE("top row\n" FULL_ROW, glass(self->theirs));
	EXPECT_STREQ("top row\n" FULL_ROW, glass(self->ours));
}

TEST_F(differs, undefined_glyph_is_blank)
{
	pair_send(&self->pair, "\003");
	EXPECT_STRNE(BLANK, dots_of(sim_cell(self->theirs, 0, 0)));
	EXPECT_STREQ(BLANK, dots_of(sim_cell(self->ours, 0, 0)));
}

TEST_F(differs, separator_in_a_glyph_is_skipped)
{
	pair_send(&self->pair, "\033[LG1 000a1f1f0e040000;\001");
	EXPECT_STRNE(HEART, dots_of(sim_cell(self->theirs, 0, 0)));
	EXPECT_STREQ(HEART, dots_of(sim_cell(self->ours, 0, 0)));
}

TEST_F(differs, escape_ends_at_close)
{
	pair_send(&self->pair, "\033[L");
	close(self->pair.theirs.fd);
	close(self->pair.ours.fd);
	self->pair.theirs.fd = open_mainline();
	self->pair.ours.fd = open_lcd(self->ours, O_WRONLY);

	EXPECT_GLASS("rX", " X\n", "rX\n");
}

TEST_HARNESS_MAIN
