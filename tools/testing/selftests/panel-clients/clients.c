// SPDX-License-Identifier: GPL-2.0-only
/* Programs that we did not write, from Debian's packages, on the board's panel. */

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "../kselftest_harness.h"
#include "fb.h"

#define CLIENT_TIMEOUT_S	300
#define CLIENT_START_MS		60000

FIXTURE(client) {
	struct sim *sim;
	struct picture picture;
};

FIXTURE_SETUP(client)
{
	self->sim = sim_attach("board/st7548");
	picture_blank(&self->picture, PANEL_WIDTH, PANEL_HEIGHT);
}

FIXTURE_TEARDOWN(client)
{
	sim_close(self->sim);
}

/* Returns what a command printed, or "" if it failed. */
static const char *output_of(const char *command)
{
	static char text[16384];
	FILE *pipe = popen(command, "r");

	text[fread(text, 1, sizeof(text) - 1, pipe)] = 0;

	return pclose(pipe) ? "" : text;
}

/* Saves random dots as /tmp/picture.png, in which a driven dot is white. */
static int save_noise(struct picture *picture, unsigned int seed)
{
	FILE *file = fopen("/tmp/picture.pgm", "w");
	struct rng rng = { seed };

	picture_noise(picture, &rng);
	fprintf(file, "P5 %u %u 255\n", picture->width, picture->height);
	for (unsigned int y = 0; y < picture->height; y++)
		for (unsigned int x = 0; x < picture->width; x++)
			fputc(picture->at[y][x] * 255, file);
	fclose(file);

	return system("python3 -c 'from PIL import Image\n"
		      "Image.open(\"/tmp/picture.pgm\").convert(\"RGB\").save(\"/tmp/picture.png\")'");
}

TEST_F(client, modetest_lists_the_mode_and_formats)
{
	const char *text = output_of("modetest -M st7548");

	EXPECT_NE(NULL, strstr(text, "connected"));
	EXPECT_NE(NULL, strstr(text, "27x21"));
	EXPECT_NE(NULL, strstr(text, "#0 98x64 50."));
	EXPECT_NE(NULL, strstr(text, "formats: XR24 R1"));
}

/* All seven SMPTE bars are bright, and so is every other block of the strip below them. */
static bool shows_colour_bars(struct sim *sim)
{
	const struct sim_dots *dots = sim_dots(sim);

	for (unsigned int y = 0; y < PANEL_HEIGHT * 7 / 9; y++)
		for (unsigned int x = 0; x < PANEL_WIDTH; x++)
			if (dots->at[y][x] != (y < PANEL_HEIGHT * 6 / 9 || x / 14 % 2 == 0))
				return false;

	return true;
}

TEST_F(client, modetest_shows_its_pattern)
{
	FILE *modetest = popen("modetest -M st7548 -s Unknown-1:98x64 >/dev/null", "w");

	EXPECT_TRUE(WAIT_UNTIL(shows_colour_bars(self->sim), 10000));
	EXPECT_EQ(0, sim_png(self->sim, "/out/modetest.png"));
	EXPECT_EQ(0, pclose(modetest));
}

TEST_F(client, modetest_flips_pages)
{
	const char *text;

	sim_mark(self->sim);
	text = output_of("sleep 4 | modetest -M st7548 -s Unknown-1:98x64 -v 2>&1");

	/* modetest prints its rate after sixty flips between a bright and a dark picture. */
	EXPECT_NE(NULL, strstr(text, "freq: "));
	EXPECT_LT(60 * 500, sim_counts(self->sim).panel_writes);
}

TEST_F(client, fbset_reads_the_geometry_and_cannot_break_it)
{
	EXPECT_NE(NULL, strstr(output_of("fbset -i"), "st7548drmfb"));
	EXPECT_EQ(0, system("fbset -g 98 64 98 64 32"));
	EXPECT_NE(0, system("fbset -g 640 480 640 480 32 2>/dev/null"));
	EXPECT_NE(NULL, strstr(output_of("fbset"), "geometry 98 64 98 64 32"));

	EXPECT_EQ(0, system("fbset -g 64 32 64 32 32"));
	EXPECT_NE(NULL, strstr(output_of("fbset"), "geometry 64 32 "));
	EXPECT_EQ(0, system("fbset -g 98 64 98 64 32"));
}

TEST_F_TIMEOUT(client, luma_shows_a_picture, CLIENT_TIMEOUT_S)
{
	ASSERT_EQ(0, save_noise(&self->picture, 1));
	ASSERT_EQ(0, system("python3 -c 'from PIL import Image\n"
			    "from luma.core.device import linux_framebuffer\n"
			    "from luma.core.framebuffer import full_frame\n"
			    "panel = linux_framebuffer(\"/dev/fb0\", framebuffer=full_frame())\n"
			    "panel.persist = True\n"
			    "panel.display(Image.open(\"/tmp/picture.png\"))'"));

	EXPECT_TRUE(glass_becomes(self->sim, &self->picture, RECOVERY_MS));
}

static bool plymouth_takes_the_panel(struct fb *fb, const char *command_line)
{
	char command[200];
	bool taken;

	snprintf(command, sizeof(command),
		 "plymouthd --tty=tty1 --kernel-command-line='%s %s' && plymouth show-splash",
		 command_line, "plymouth.ignore-serial-consoles plymouth.splash=fade-in");
	if (system(command))
		die("plymouth does not start");

	/* This is longer than plymouth waits for a card. */
	taken = WAIT_UNTIL(fb_wait(fb) == -EBUSY, 10000);
	if (system("plymouth quit"))
		die("plymouth does not quit");
	sleep_ms(1000);

	return taken;
}

TEST_F_TIMEOUT(client, plymouth_keeps_off_without_splash, CLIENT_TIMEOUT_S)
{
	struct fb fb;

	fb_open(&fb, self->sim);
	EXPECT_TRUE(plymouth_takes_the_panel(&fb, "quiet splash"));
	EXPECT_FALSE(plymouth_takes_the_panel(&fb, "quiet"));
	close(fb.fd);
}

TEST_F_TIMEOUT(client, fbi_shows_a_png, CLIENT_TIMEOUT_S)
{
	ASSERT_EQ(0, save_noise(&self->picture, 2));
	ASSERT_EQ(0, system("fbi -T 2 -d /dev/fb0 --noverbose -1 -t 60 /tmp/picture.png"));

	EXPECT_TRUE(glass_becomes(self->sim, &self->picture, CLIENT_START_MS));
}

TEST_HARNESS_MAIN
