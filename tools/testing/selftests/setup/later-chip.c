// SPDX-License-Identifier: GPL-2.0-only
/*
 * One descriptor is all that lcdctl needs for a new text chip, and adding one renumbers nothing.
 * These tests run an lcdctl whose table starts with an extra chip: see later-chip.mk.
 */

#define _GNU_SOURCE
#include "fixture.h"

static void use_later_lcdctl(void)
{
	char *path;

	if (asprintf(&path, "/opt/later:%s", getenv("PATH")) < 0 || setenv("PATH", path, 1))
		die("cannot set PATH: %m");
}

TEST_F(setup, a_later_chip_comes_after_every_earlier_choice)
{
	const char *before, *after;
	int none = 1;

	bus = sim_state(sim_plug("pair"))->i2c_bus;
	EXPECT_EQ(FAILED, run_with_answers("q\n", "--bus %d", bus));
	before = strdup(unwrapped(transcript()));
	use_later_lcdctl();
	EXPECT_EQ(FAILED, run_with_answers("q\n", "--bus %d", bus));
	after = strdup(unwrapped(transcript()));

	for (; !strstr(choice_text(before, none), "None of these"); none++)
		EXPECT_STREQ(strdup(choice_text(before, none)), choice_text(after, none));
	EXPECT_LT(1, none);
	EXPECT_NE(NULL, strstr(choice_text(after, none), "None of these"));
	EXPECT_TRUE(said("a later release (LATER), found at address 0x3c"));
}

/* No other chip can be at this address, so the scan has it from the descriptor. */
TEST_F(setup, a_later_chip_is_found_and_set_up)
{
	sim = sim_power_up_as("aip31068_0", 1, "address=0x50 columns=20 rows=4");
	sim_connect(sim);
	use_later_lcdctl();

	/* "None of these" is choice 1. The other answers are the ROM and the size. */
	EXPECT_EQ(0, run_with_answers("2\n1\n2\n", "--no-save --chip later --bus %d",
				      sim_state(sim)->i2c_bus));
	EXPECT_TRUE(said("0x50 answers"));
	EXPECT_NE(NULL, strstr(sim_row(sim, 3), "row 4"));
}

TEST_F(setup, a_later_chip_is_in_the_help_and_the_doctors_list)
{
	use_later_lcdctl();
	EXPECT_EQ(0, run_with_answers("", "--help"));
	EXPECT_TRUE(said("--chip=later|"));

	hide("/sys/firmware/devicetree/base", "size=4k");
	hide("/sys/bus/i2c/devices", "size=4k");
	EXPECT_EQ(0, system("lcdctl doctor | grep -q 'a later release  *dtoverlay=lcd-later'"));
}

TEST_HARNESS_MAIN
