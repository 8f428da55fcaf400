// SPDX-License-Identifier: GPL-2.0-only
/* Big digits on a text display, read back as seven segments. */

#include "../kselftest_harness.h"
#include "run.h"

/* The x and y of one dot in each segment of a digit, from a to g */
static const int probes[7][2] = {
	{ 7, 0 }, { 12, 3 }, { 12, 11 }, { 7, 14 }, { 2, 11 }, { 2, 3 }, { 7, 6 },
};

static char digit_at(struct sim *sim, int column, int row)
{
	/* The 1 is a bar down the middle, which touches a, d and g alone. */
	static const char *const segments[] = {
		"abcdef", "adg", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};
	const struct sim_dots *dots = sim_dots(sim);
	char found[8] = "", *end = found;

	for (int i = 0; i < ARRAY_SIZE(probes); i++)
		if (dots->at[row * 8 + probes[i][1]][column * SIM_CELL_WIDTH + probes[i][0]])
			*end++ = 'a' + i;
	for (int digit = 0; digit < ARRAY_SIZE(segments); digit++)
		if (!strcmp(found, segments[digit]))
			return '0' + digit;
	sim_print(sim);
	return '?';
}

TEST(every_digit_and_the_glyphs_of_the_user_are_kept)
{
	struct sim *sim = sim_plug("big");

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[LG015;"));
	EXPECT_QUIET("text", "--big", "01234", "56789");
	for (int digit = 0; digit < 10; digit++)
		EXPECT_EQ('0' + digit, digit_at(sim, digit % 5 * 4, digit / 5 * 2));

	EXPECT_QUIET("text", "-g", "\\0");
	EXPECT_EQ(0x15, sim_cell(sim, 0, 0).dots[0]);
}

TEST(a_clock_and_a_temperature_fit_sixteen_columns)
{
	struct sim *sim = sim_plug("i2c");

	EXPECT_QUIET("text", "--big", "--right", "23:59");
	EXPECT_EQ('2', digit_at(sim, 1, 0));
	EXPECT_EQ('9', digit_at(sim, 13, 0));
	EXPECT_QUIET("text", "--big", "-12.5°C");
	EXPECT_EQ('2', digit_at(sim, 7, 0));
	EXPECT_EQ('.', sim_cell(sim, 10, 1).unicode);
	EXPECT_EQ('5', digit_at(sim, 11, 0));
	EXPECT_EQ('C', sim_cell(sim, 15, 0).unicode);

	EXPECT_EQ(0, lcdctl("text", "--big", "12:34:56", "7"));
	EXPECT_TRUE(said("1 more line did not fit"));
	EXPECT_TRUE(said("23 columns was cut to 16"));
	EXPECT_REFUSED(BAD_USAGE, "--big needs two rows", "text", "-b", "-r2", "1");
}

TEST(digits_close_up_for_the_seconds)
{
	struct sim *sim = sim_plug("big");

	EXPECT_QUIET("text", "--big", "--row=3", "23:45:06");
	EXPECT_EQ('3', digit_at(sim, 3, 2));
	EXPECT_EQ('6', digit_at(sim, 17, 2));
}

TEST_HARNESS_MAIN
