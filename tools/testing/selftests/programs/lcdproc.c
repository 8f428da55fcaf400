// SPDX-License-Identifier: GPL-2.0-only
/*
 * A replay of the traffic of LCDproc's linux_devlcd driver, rebuilt from a
 * description of it: no release of LCDproc has that driver yet.
 */

#include "../unicode/glass.h"

#define REDRAWS_PER_SECOND	8

DISPLAY_FIXTURE(lcdproc);

ON_RIG(lcdproc, st7066u);
ON_RIG(lcdproc, pcf2116);

/* The file is never closed, as in LCDproc. */
static int start_server(struct sim *sim)
{
	int fd = open_lcd(sim, O_WRONLY | O_TRUNC);

	put(fd, "\033[LI");

	return fd;
}

static void send_redraw(int fd, const char *top, const char *bottom)
{
	put(fd, "\033[L+");
	put(fd, "\033[H");
	dprintf(fd, "%-16s\n", top);
	dprintf(fd, "%-16s\n", bottom);
	sleep_ms(1000 / REDRAWS_PER_SECOND);
}

TEST_F(lcdproc, first_frame)
{
	int server = start_server(self->sim);
	const struct sim_state *state;

	EXPECT_STREQ("\n", glass(self->sim));
	send_redraw(server, "## LCDproc #####", "Cli: 0  Scr: 0");
	EXPECT_STREQ("## LCDproc #####\nCli: 0  Scr: 0", glass(self->sim));

	state = sim_state(self->sim);
	EXPECT_TRUE(state->backlight);
	EXPECT_FALSE(state->text.cursor_on || state->text.blink_on);
}

TEST_F(lcdproc, clock_costs_one_cell_a_second)
{
	int server = start_server(self->sim);
	unsigned int redraw, seconds = 9;
	char clock[TEXT_SIZE];

	send_redraw(server, "Time", "12:00:00");
	sim_mark(self->sim);
	for (redraw = 0; redraw <= seconds * REDRAWS_PER_SECOND; redraw++) {
		snprintf(clock, sizeof(clock), "12:00:%02u", redraw / REDRAWS_PER_SECOND);
		send_redraw(server, "Time", clock);
	}

	EXPECT_STREQ("Time\n12:00:09", glass(self->sim));
	EXPECT_EQ(seconds, sim_counts(self->sim).ddram_writes);
	EXPECT_EQ(0, sim_counts(self->sim).blankings);
	EXPECT_EQ(0, sim_counts(self->sim).backlight_changes);
}

TEST_F(lcdproc, glyphs_and_rom_codes)
{
	int server = start_server(self->sim);

	put(server, DEFINE_HEART);
	send_redraw(server, "\xff\xff CPU \xff\xff\xff\xff\xff\xff\xff\xff\001", "\xe1");

	EXPECT_EQ(0xff, sim_cell(self->sim, 0, 0).code);
	EXPECT_EQ('C', sim_cell(self->sim, 3, 0).unicode);
	EXPECT_STREQ(HEART, dots_of(sim_cell(self->sim, 15, 0)));
	EXPECT_EQ(0xe1, sim_cell(self->sim, 0, 1).code);
}

TEST_F(lcdproc, reload_opens_again_without_closing)
{
	int server = start_server(self->sim);

	send_redraw(server, "before", "the reload");
	server = start_server(self->sim);
	EXPECT_TRUE(WAIT_UNTIL(shows(self->sim, "\n"), RECOVERY_MS));

	send_redraw(server, "after", "it");
	EXPECT_STREQ("after\nit", glass(self->sim));
	EXPECT_TRUE(sim_state(self->sim)->backlight);
}

TEST_HARNESS_MAIN
