// SPDX-License-Identifier: GPL-2.0-only
/* With drm_fbdev_overalloc=200 the framebuffer holds two screens. */

#include "fixture.h"

TEST_F(panel, pans_between_two_screens)
{
	struct fb *fb = &self->fb;
	struct picture first = fb->picture;

	ASSERT_EQ(2 * PANEL_HEIGHT, fb->var.yres_virtual);

	fb->var.yoffset = PANEL_HEIGHT;
	ASSERT_EQ(0, fb_show_noise(fb));
	ASSERT_EQ(0, fb_wait(fb));
	EXPECT_TRUE(glass_shows(self->sim, &first));

	ASSERT_EQ(0, fb_pan(fb, PANEL_HEIGHT));
	EXPECT_TRUE(fb_is_shown(fb));

	ASSERT_EQ(0, fb_pan(fb, 3));
	memmove(first.at[0], first.at[3], (PANEL_HEIGHT - 3) * sizeof(first.at[0]));
	memcpy(first.at[PANEL_HEIGHT - 3], fb->picture.at[0], 3 * sizeof(first.at[0]));
	EXPECT_TRUE(glass_shows(self->sim, &first));
}

TEST_F(panel, draws_on_the_second_screen_while_it_shows)
{
	struct fb *fb = &self->fb;

	ASSERT_EQ(0, fb_pan(fb, PANEL_HEIGHT));
	ASSERT_EQ(0, fb_show_noise(fb));
	EXPECT_TRUE(fb_is_shown(fb));

	picture_noise(&fb->picture, &fb->rng);
	fb_render(fb, fb_map(fb) + PANEL_WIDTH * PANEL_HEIGHT);
	EXPECT_TRUE(fb_gets_shown(fb));
}

TEST_F(panel, has_two_screens_after_a_quarter_turn)
{
	struct fb *fb = &self->fb;

	ASSERT_EQ(0, fb_pan(fb, PANEL_HEIGHT));
	close(fb->fd);
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	fb_open(fb, self->sim);
	EXPECT_EQ(0, fb->var.yoffset);
	ASSERT_EQ(2 * PANEL_WIDTH, fb->var.yres_virtual);

	ASSERT_EQ(0, fb_pan(fb, PANEL_WIDTH));
	ASSERT_EQ(0, fb_show_noise(fb));
	picture_turn_clockwise(&fb->picture, 90);
	EXPECT_TRUE(fb_is_shown(fb));
}

TEST(the_console_is_on_the_boards_panel)
{
	struct sim *sim = sim_attach("board/st7548");

	sim_mark(sim);
	ASSERT_EQ(0, write_file("/dev/kmsg", "<2>about to panic\n"));
	EXPECT_TRUE(WAIT_UNTIL(sim_counts(sim).panel_writes > 50, RECOVERY_MS));
	sim_close(sim);
}

TEST_HARNESS_MAIN
