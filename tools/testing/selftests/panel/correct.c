// SPDX-License-Identifier: GPL-2.0-only
/* Correcting the settings and the rotation through sysfs, while a picture is on the glass. */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

#include "fixture.h"
#include "kms.h"

/* The driver's defaults, and how the rig all_untold is really wired */
static const struct {
	const char *name;
	unsigned int guess, truth;
} settings[] = {
	{ "data_order", 0, 1 }, { "mirror_x", 1, 0 }, { "mirror_y", 0, 1 },
	{ "column_offset", 0, 4 }, { "page_offset", 0, 2 }, { "bias", 9, 7 },
};

static bool is_right(struct fb *fb)
{
	return glass_is(fb->sim, &fb->picture) && sim_state(fb->sim)->panel.bias == 7;
}

TEST(each_setting_shows_at_once)
{
	struct sim *sim = sim_power_up("all_untold", 1);
	struct fb fb;

	sim_expect(sim, SIM_BIAS);
	sim_connect(sim);
	fb_open(&fb, sim);
	ASSERT_EQ(0, fb_show_noise(&fb));
	sim_mark(sim);

	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++) {
		EXPECT_EQ(settings[i].guess, sim_get_long(sim, settings[i].name));
		ASSERT_EQ(0, sim_set(sim, settings[i].name, "%u\n", settings[i].truth));
		EXPECT_EQ(settings[i].truth, sim_get_long(sim, settings[i].name));
	}
	EXPECT_TRUE(is_right(&fb));

	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++) {
		ASSERT_EQ(0, sim_set(sim, settings[i].name, "%u", settings[i].guess));
		EXPECT_FALSE(is_right(&fb))
			TH_LOG("%s", settings[i].name);
		ASSERT_EQ(0, sim_set(sim, settings[i].name, "%u", settings[i].truth));
		EXPECT_TRUE(is_right(&fb));
	}

	ASSERT_EQ(0, fb_show_noise(&fb));
	EXPECT_TRUE(is_right(&fb));
	EXPECT_EQ(10200, sim_counts(sim).peak_millivolts);
	EXPECT_EQ(0, sim_counts(sim).blankings);
	fb_stop(&fb);
}

TEST_F(panel, an_offset_leaves_no_old_dots_behind)
{
	struct picture moved;

	picture_blank(&moved, PANEL_WIDTH, PANEL_HEIGHT);
	for (unsigned int y = 8; y < PANEL_HEIGHT; y++)
		memcpy(&moved.at[y][3], self->fb.picture.at[y - 8], PANEL_WIDTH - 3);

	ASSERT_EQ(0, sim_set(self->sim, "column_offset", "3"));
	ASSERT_EQ(0, sim_set(self->sim, "page_offset", "1"));
	EXPECT_TRUE(glass_shows(self->sim, &moved));
}

static bool shows_turned(struct fb *fb, unsigned int degrees)
{
	struct picture turned = fb->picture;

	picture_turn_clockwise(&turned, degrees);

	return glass_shows(fb->sim, &turned);
}

TEST(every_rotation_works_without_a_device_tree)
{
	struct sim *sim = sim_plug("bare");
	char new_device[64];
	struct fb fb;

	snprintf(new_device, sizeof(new_device), "/sys/bus/i2c/devices/i2c-%d/new_device",
		 sim_state(sim)->i2c_bus);
	ASSERT_EQ(0, write_file(new_device, "st7548 0x3c"));
	fb_open(&fb, sim);
	ASSERT_EQ(0, fb_show_noise(&fb));

	ASSERT_EQ(0, sim_set(sim, "rotate", "180"));
	EXPECT_TRUE(shows_turned(&fb, 180));
	ASSERT_EQ(0, fb_show_noise(&fb));
	EXPECT_TRUE(shows_turned(&fb, 180));

	ASSERT_EQ(0, sim_set(sim, "contrast", "230"));
	for (unsigned int degrees = 270; degrees <= 450; degrees += 90) {
		close(fb.fd);
		ASSERT_EQ(0, sim_set(sim, "rotate", "%u", degrees % 360));
		fb_open(&fb, sim);
		EXPECT_EQ(degrees % 180 ? PANEL_HEIGHT : PANEL_WIDTH, fb.var.xres);
		EXPECT_TRUE(shows_turned(&fb, degrees % 360));
		ASSERT_EQ(0, fb_show_noise(&fb));
		EXPECT_TRUE(shows_turned(&fb, degrees % 360));
		EXPECT_EQ(9840, sim_state(sim)->panel.millivolts);
	}
	fb_stop(&fb);
}

TEST(odd_glass_on_its_side_turns_to_the_other)
{
	struct fb fb;

	fb_start(&fb, "odd");
	EXPECT_EQ(90, sim_get_long(fb.sim, "rotate"));
	ASSERT_EQ(0, sim_set(fb.sim, "rotate", "270"));
	EXPECT_TRUE(shows_turned(&fb, 270));
	fb_stop(&fb);
}

TEST_F(panel, a_quarter_turn_takes_no_open_device_away)
{
	int card;

	EXPECT_EQ(-EBUSY, sim_set(self->sim, "rotate", "90"));
	card = open(sim_card(self->sim), O_RDWR);
	close(self->fb.fd);
	EXPECT_EQ(-EBUSY, sim_set(self->sim, "rotate", "90"));
	close(card);

	EXPECT_EQ(0, sim_get_long(self->sim, "rotate"));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST(a_quarter_turn_leaves_a_blanked_panel_off)
{
	struct fb fb;

	fb_start(&fb, "full");
	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_POWERDOWN));
	close(fb.fd);
	sim_mark(fb.sim);
	ASSERT_EQ(0, sim_set(fb.sim, "rotate", "90"));

	fb_open(&fb, fb.sim);
	ASSERT_EQ(0, fb_show_noise(&fb));
	EXPECT_EQ(-1, sim_find_event(fb.sim, SIM_EVENT_SUPPLY, 1));
	EXPECT_EQ(0, sim_counts(fb.sim).bytes);

	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_UNBLANK));
	EXPECT_TRUE(shows_turned(&fb, 90));
	fb_stop(&fb);
}

/* Returns in the middle of a quarter turn, which a stalled bus holds up for a while. */
static void start_slow_turn(struct fb *fb)
{
	close(fb->fd);
	sim_fail(fb->sim, SIM_STALL, 0);
	if (!fork())
		_exit(sim_set(fb->sim, "rotate", "90") != 0);
	if (!WAIT_UNTIL(sim_state(fb->sim)->stalled, RECOVERY_MS))
		die("the turn does not use the bus");

	if (!fork()) {
		sleep_ms(200);
		sim_mend(fb->sim);
		_exit(0);
	}
}

static bool children_succeed(void)
{
	bool succeeded = true;
	int status;

	while (wait(&status) > 0)
		succeeded &= !status;

	return succeeded;
}

TEST_F(panel, a_framebuffer_opened_during_a_quarter_turn_is_turned)
{
	start_slow_turn(&self->fb);
	fb_open(&self->fb, self->sim);
	EXPECT_EQ(PANEL_HEIGHT, self->fb.var.xres);
	EXPECT_EQ(PANEL_WIDTH, self->fb.var.yres_virtual);
	EXPECT_EQ(PANEL_HEIGHT * FB_PIXEL_SIZE, self->fb.fix.line_length);
	EXPECT_EQ(21, self->fb.var.width);
	EXPECT_TRUE(children_succeed());

	picture_noise(&self->fb.picture, &self->fb.rng);
	fb_render(&self->fb, fb_map(&self->fb));
	ASSERT_EQ(0, fb_wait(&self->fb));
	EXPECT_TRUE(shows_turned(&self->fb, 90));
}

TEST_F(panel, a_card_opened_during_a_quarter_turn_is_turned)
{
	struct kms_buffer buffer = { DRM_FORMAT_XRGB8888, PANEL_HEIGHT, PANEL_WIDTH };
	struct kms kms;

	start_slow_turn(&self->fb);
	kms_open(&kms, self->sim);
	EXPECT_STREQ("64x98", kms.mode.name);
	EXPECT_TRUE(children_succeed());

	picture_blank(&self->fb.picture, PANEL_HEIGHT, PANEL_WIDTH);
	picture_noise(&self->fb.picture, &self->fb.rng);
	ASSERT_EQ(0, kms_add_buffer(&kms, &buffer));
	kms_draw(&buffer, &self->fb.picture, 0, 0, &self->fb.rng);
	ASSERT_EQ(0, kms_set_mode(&kms, &buffer, 0, 0));
	EXPECT_TRUE(shows_turned(&self->fb, 90));
	close(kms.fd);
}

TEST_F(panel, quarter_turns_and_unbinds_can_race)
{
	char rotate[128];
	pid_t child;

	close(self->fb.fd);
	snprintf(rotate, sizeof(rotate), "%s/rotate", sim_sysfs(self->sim));
	child = fork();
	for (unsigned int turn = 0; !child; turn++) {
		write_file(rotate, "%u", turn % 4 * 90);
		sleep_ms(10);
	}

	for (unsigned int cycle = 0; cycle < 10; cycle++) {
		ASSERT_TRUE(WAIT_UNTIL(sim_get_long(self->sim, "rotate") > 0, RECOVERY_MS));
		ASSERT_EQ(0, sim_unbind(self->sim));
		ASSERT_EQ(0, sim_bind(self->sim));
	}
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);

	ASSERT_EQ(0, sim_set(self->sim, "rotate", "90"));
	fb_open(&self->fb, self->sim);
	ASSERT_EQ(0, fb_show_noise(&self->fb));
	EXPECT_TRUE(shows_turned(&self->fb, 90));
}

TEST_F(panel, a_correction_is_kept_while_blanked_or_cut_off)
{
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	ASSERT_EQ(0, sim_set(self->sim, "rotate", "180"));
	EXPECT_EQ(0, sim_state(self->sim)->lit);
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_UNBLANK));
	EXPECT_TRUE(shows_turned(&self->fb, 180));

	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_EQ(-ENXIO, sim_set(self->sim, "rotate", "0"));
	sim_mend(self->sim);
	EXPECT_TRUE(fb_gets_shown(&self->fb));
}

TEST_HARNESS_MAIN
