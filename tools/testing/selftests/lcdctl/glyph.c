// SPDX-License-Identifier: GPL-2.0-only
/* "glyph" and "bar": the two commands that draw dots on a text display. */

#include <fcntl.h>

#include "../kselftest_harness.h"
#include "run.h"

static const unsigned char flag[8] = { 0x10, 0x18, 0x1d, 0x00, 0x01, 0x10, 0x00, 0x00 };

static bool shows_flag(struct sim *sim, int column, int row)
{
	struct sim_cell cell = sim_cell(sim, column, row);

	return !memcmp(cell.dots, flag, sizeof(flag));
}

/* Returns how many dots from cell @first on are dark, or -1 if they are not one solid bar. */
static int bar_length(struct sim *sim, int row, int first)
{
	const struct sim_dots *dots = sim_dots(sim);
	int start = first * SIM_CELL_WIDTH, length = 0;

	while (start + length < dots->width && dots->at[row * 8][start + length])
		length++;
	for (int y = row * 8; y < row * 8 + 7; y++)
		for (int x = start; x < dots->width; x++)
			if (dots->at[y][x] != (x < start + length))
				return -1;
	return length;
}

FIXTURE(chip) {
	struct sim *sim;
};

FIXTURE_VARIANT(chip) {
	const char *rig;
};

FIXTURE_VARIANT_ADD(chip, st7066u) { "plain" };
FIXTURE_VARIANT_ADD(chip, pcf2116) { "i2c" };

FIXTURE_SETUP(chip)
{
	self->sim = sim_plug(variant->rig);
}

FIXTURE_TEARDOWN(chip)
{
}

TEST_F(chip, glyph_shows_in_text)
{
	give_text("\xef\xbb\xbf#....\r\nXX\r\n█11_*  \r\n\r\n    #\r\n#\r\n");
	EXPECT_QUIET("glyph", "0");
	EXPECT_QUIET("text", "--glyphs", "A\\0B", "\\0");
	EXPECT_STREQ("A\ue000B\n\ue000", sim_text(self->sim));
	EXPECT_TRUE(shows_flag(self->sim, 1, 0));
	EXPECT_TRUE(shows_flag(self->sim, 0, 1));
}

TEST_F(chip, bar_follows_a_pipe_to_the_dot)
{
	int ends[2];
	pid_t child;

	ASSERT_EQ(0, write_file(sim_lcd(self->sim), "\ftop"));
	ASSERT_EQ(0, pipe(ends));
	child = start_on(ends[0], WORDS("bar", "--max=80"));
	for (int dots = 80; dots > 0; dots -= dots > 74 || dots < 7 ? 1 : 34) {
		dprintf(ends[1], "%d\r\n", dots);
		ASSERT_TRUE(WAIT_UNTIL(bar_length(self->sim, 1, 0) == dots, 5000))
			TH_LOG("%d dots for %d", bar_length(self->sim, 1, 0), dots);
	}
	dprintf(ends[1], "0\r\n");
	close(ends[1]);
	EXPECT_EQ(0, finish(child));

	/* An empty bar has only the mark of its end, which is an upright line. */
	EXPECT_EQ(0, strncmp("top\n               ", sim_text(self->sim), 19));
	EXPECT_EQ(0x04, sim_cell(self->sim, 15, 1).dots[1]);
	EXPECT_EQ(0x04, sim_cell(self->sim, 15, 1).dots[5]);
}

TEST(bad_glyphs_are_refused_and_the_old_one_kept)
{
	struct sim *sim = sim_plug("plain");

	ASSERT_EQ(0, write_file("/tmp/flag", "#\n##\n###.#\n.\n....#\n#\n.\n.\n\n"));
	EXPECT_QUIET("glyph", "7", "/tmp/flag");
	EXPECT_QUIET("text", "-g", "\\7");

	give_text("#\n######\n");
	EXPECT_REFUSED(FAILED, "line 2 is 6 dots wide", "glyph", "7");
	give_text("#\n#\n#\n#\n#\n#\n#\n#\n#\n");
	EXPECT_REFUSED(FAILED, "line 9: a glyph has only 8 rows", "glyph", "7");
	give_text("#\n.#?\n");
	EXPECT_REFUSED(FAILED, "line 2, column 3: '?' is not a dot", "glyph", "7");
	EXPECT_REFUSED(FAILED, "standard input is empty", "glyph", "7");
	EXPECT_REFUSED(BAD_USAGE, "SLOT must be a whole number from 0 to 7", "glyph", "8");
	EXPECT_REFUSED(BAD_USAGE, "either a SLOT or --reset", "glyph");
	EXPECT_REFUSED(BAD_USAGE, "backslash must be followed", "text", "-g", "\\8");
	EXPECT_TRUE(shows_flag(sim, 0, 0));
}

TEST(reset_gives_the_slots_back)
{
	struct sim *sim = sim_plug("plain");

	for (int slot = 0; slot < 8; slot++)
		ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[LG%d1f;", slot));
	EXPECT_QUIET("glyph", "--reset");
	EXPECT_QUIET("text", "ł");
	EXPECT_GE(sim_cell(sim, 0, 0).unicode, SIM_CHAR_CGRAM);
}

TEST(bar_scale_label_and_row)
{
	struct sim *sim = sim_plug("big");

	EXPECT_QUIET("bar", "--row=2", "--label=°C\f", "--min=-10", "--max=30", "-1.5");
	EXPECT_EQ(0, strncmp("°C? ", sim_row(sim, 1), strlen("°C? ")));
	EXPECT_EQ(17, bar_length(sim, 1, 4));
	EXPECT_QUIET("bar", "--max=7", "43%");
	EXPECT_EQ(43, bar_length(sim, 3, 0));
	EXPECT_EQ(17, bar_length(sim, 1, 4));

	EXPECT_EQ(0, lcdctl("bar", "130"));
	EXPECT_TRUE(said("130 is off the scale of 0 to 100"));
	EXPECT_REFUSED(BAD_USAGE, "no comma between thousands, not '21,500'", "bar", "21,500");
	EXPECT_REFUSED(BAD_USAGE, "not 'nan'", "bar", "nan");
	EXPECT_REFUSED(BAD_USAGE, "--min (0) must be less than --max (0)", "bar", "-M0", "1");
	EXPECT_REFUSED(BAD_USAGE, "leaves no room", "bar", "-l", "a label of nineteen", "1");
	EXPECT_REFUSED(FAILED, "no VALUE given", "bar");
	EXPECT_EQ(100, bar_length(sim, 3, 0));
}

TEST(bar_has_its_number_on_request)
{
	struct sim *sim = sim_plug("big");

	EXPECT_QUIET("bar", "--number", "--label=CPU", "0%");
	EXPECT_STREQ("CPU           |   0%", sim_row(sim, 3));
	EXPECT_QUIET("bar", "--number", "--min=-100", "--", "-100");
	EXPECT_STREQ("              | -100", sim_row(sim, 3));
	EXPECT_QUIET("bar", "--number", "100");
	EXPECT_EQ(0x1f, sim_cell(sim, 15, 3).dots[3]);
	EXPECT_NE(NULL, strstr(sim_row(sim, 3), " 100"));
	EXPECT_REFUSED(BAD_USAGE, "leaves no room", "bar", "-n", "-l", "a label of sixteen", "1");
}

TEST(a_long_number_leaves_the_bar_its_room)
{
	struct sim *sim = sim_plug("big");

	EXPECT_QUIET("bar", "--number", "--max=2000000", "1234567");
	EXPECT_NE(NULL, strstr(sim_row(sim, 3), " 1234567"));
	EXPECT_QUIET("bar", "--number", "--label=Air humidity", "33.3333");
	EXPECT_EQ(0x1f, sim_cell(sim, 13, 3).dots[3]);
	EXPECT_NE(NULL, strstr(sim_row(sim, 3), " 33"));
	EXPECT_QUIET("bar", "--number", "--label=Free disk", "--max=32000000000", "5");
	EXPECT_EQ('5', sim_cell(sim, 19, 3).unicode);
}

TEST_HARNESS_MAIN
