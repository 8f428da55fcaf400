// SPDX-License-Identifier: GPL-2.0-only
/* A driver that we did not write, mainline's hd44780, on the ST7066U model. */
#include "wires.h"

static struct sim *show(const char *rig, const char *text)
{
	struct sim *sim = sim_plug(rig);
	int error = write_file("/dev/lcd", "%s", text);

	if (error)
		die("/dev/lcd: %s", strerror(-error));
	return sim;
}

TEST(four_bits)
{
	struct sim *sim = show("mainline", "\fHello, world\nsecond row");

	EXPECT_STREQ("Hello, world\nsecond row", sim_text(sim));
	EXPECT_EQ(0, sim_counts(sim).violations);
}

TEST(eight_bits_and_four_rows)
{
	struct sim *sim = show("mainline_big", "\fone\ntwo\nthree\nfour");

	EXPECT_STREQ("one\ntwo\nthree\nfour", sim_text(sim));
	EXPECT_EQ(0, sim_counts(sim).violations);
}

TEST(glyph_cursor_and_shift)
{
	struct sim *sim = show("mainline", "\f\033[LG1040e1f0e04000000;\033[Lx3y1;\1\033[LR");

	EXPECT_EQ(0, memcmp("\x04\x0e\x1f\x0e\x04\0\0", sim_cell(sim, 4, 1).dots, 8));
	EXPECT_EQ(5, sim_state(sim)->cursor_column);
	EXPECT_EQ(1, sim_state(sim)->cursor_row);
}

TEST_HARNESS_MAIN
