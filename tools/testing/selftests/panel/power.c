// SPDX-License-Identifier: GPL-2.0-only
/* Supply, reset and backlight are switched in the order that the data sheet gives. */

#define FIXTURE_RIG	"full"

#include "fixture.h"

#define DISPLAY_BLANK	0
#define DISPLAY_NORMAL	2

struct step {
	enum sim_event_kind kind;
	unsigned int value;
};

static bool happened_in_order(struct sim *sim, const struct step *steps, size_t count)
{
	const struct sim_event *events;
	size_t total = sim_events(sim, &events), done = 0;

	for (size_t i = 0; i < total && done < count; i++)
		if (events[i].kind == steps[done].kind && events[i].value == steps[done].value)
			done++;

	return done == count;
}

static bool powered_up_in_order(struct sim *sim)
{
	static const struct step steps[] = {
		{ SIM_EVENT_SUPPLY, 1 }, { SIM_EVENT_RESET, 0 }, { SIM_EVENT_POWER_DOWN, 0 },
		{ SIM_EVENT_DISPLAY, DISPLAY_NORMAL }, { SIM_EVENT_BACKLIGHT, 255 },
	};

	return happened_in_order(sim, steps, ARRAY_SIZE(steps)) &&
	       !sim_counts(sim).random_ram_shown;
}

static bool powered_down_in_order(struct sim *sim)
{
	static const struct step steps[] = {
		{ SIM_EVENT_BACKLIGHT, 0 }, { SIM_EVENT_DISPLAY, DISPLAY_BLANK },
		{ SIM_EVENT_POWER_DOWN, 1 }, { SIM_EVENT_RESET, 1 }, { SIM_EVENT_SUPPLY, 0 },
	};

	return happened_in_order(sim, steps, ARRAY_SIZE(steps));
}

/* Suspends every device and resumes at once. */
static int suspend(void)
{
	int ret = write_file("/sys/power/pm_test", "devices");

	if (ret)
		return ret;

	return write_file("/sys/power/state", "freeze");
}

TEST(probe_powers_up_in_order)
{
	struct sim *sim = sim_plug("full");

	EXPECT_TRUE(powered_up_in_order(sim));
	EXPECT_EQ(10200, sim_counts(sim).peak_millivolts);
	sim_unplug(sim);
}

TEST_F(panel, blanking_powers_down_and_keeps_the_settings)
{
	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "100"));
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	EXPECT_TRUE(powered_down_in_order(self->sim));

	sim_mark(self->sim);
	EXPECT_EQ(0, sim_set(self->sim, "contrast", "100"));
	EXPECT_EQ(0, sim_set(self->sim, "invert", "1"));
	EXPECT_EQ(0, sim_set(self->sim, "refresh", "1"));
	sleep_ms(1000);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);
	EXPECT_EQ(0, sim_state(self->sim)->powered);

	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_UNBLANK));
	picture_invert(&self->fb.picture);
	EXPECT_TRUE(fb_is_shown(&self->fb));
	EXPECT_EQ(5940, sim_counts(self->sim).peak_millivolts);

	sim_corrupt(self->sim, 1);
	EXPECT_TRUE(fb_gets_shown(&self->fb));
}

TEST_F(panel, unbind_powers_down)
{
	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_TRUE(powered_down_in_order(self->sim));
}

TEST_F(panel, suspend_powers_down_and_resume_restores)
{
	ASSERT_EQ(0, sim_set(self->sim, "contrast", "230"));
	sim_mark(self->sim);
	ASSERT_EQ(0, suspend());

	EXPECT_TRUE(powered_down_in_order(self->sim));
	EXPECT_TRUE(powered_up_in_order(self->sim));
	EXPECT_TRUE(fb_is_shown(&self->fb));
	EXPECT_EQ(9840, sim_counts(self->sim).peak_millivolts);

	ASSERT_TRUE(WAIT_UNTIL(fb_show_noise(&self->fb) == 0, RECOVERY_MS));
	EXPECT_TRUE(fb_is_shown(&self->fb));
}

TEST_F(panel, a_blanked_panel_stays_off_over_suspend)
{
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	sim_mark(self->sim);
	ASSERT_EQ(0, suspend());

	EXPECT_EQ(-1, sim_find_event(self->sim, SIM_EVENT_SUPPLY, 1));
}

TEST_F(panel, a_dead_bus_stops_neither_suspend_nor_recovery)
{
	sim_expect(self->sim, SIM_POWER_ORDER);
	sim_fail(self->sim, SIM_ABSENT, 0);
	ASSERT_EQ(0, suspend());
	EXPECT_LE(0, sim_find_event(self->sim, SIM_EVENT_SUPPLY, 0));

	sim_mend(self->sim);
	EXPECT_TRUE(fb_gets_shown(&self->fb));
}

TEST_F(panel, a_supply_that_fails_is_tried_again)
{
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	sim_break(self->sim, "supply");
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_UNBLANK));
	EXPECT_EQ(-EIO, fb_wait(&self->fb));

	sim_mend(self->sim);
	EXPECT_TRUE(fb_gets_shown(&self->fb));
}

TEST_F(panel, a_lit_panel_that_was_unplugged_gets_a_reset)
{
	sim_fail_once(self->sim, SIM_NAK, 100);
	ASSERT_EQ(0, fb_show_noise(&self->fb));
	EXPECT_EQ(-1, sim_find_event(self->sim, SIM_EVENT_RESET, 1));

	sim_power(self->sim, false);
	EXPECT_EQ(-ENXIO, fb_show_noise(&self->fb));
	sleep_ms(RECOVERY_MS);
	sim_mark(self->sim);
	sim_power(self->sim, true);
	EXPECT_TRUE(fb_gets_shown(&self->fb));
	EXPECT_EQ(1, sim_counts(self->sim).resets);
	EXPECT_EQ(0, sim_counts(self->sim).random_ram_shown);
}

TEST_F(panel, a_failing_backlight_is_named_and_tried_again)
{
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	sim_break(self->sim, "backlight");
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_UNBLANK));
	EXPECT_EQ(0, fb_show_noise(&self->fb));
	EXPECT_TRUE(fb_is_shown(&self->fb));
	EXPECT_EQ(1, klog_count("cannot drive backlight"));

	sim_mend(self->sim);
	EXPECT_TRUE(WAIT_UNTIL(sim_state(self->sim)->backlight, RECOVERY_MS));

	sim_break(self->sim, "backlight");
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	EXPECT_EQ(2, klog_count("cannot drive backlight"));
	sim_mend(self->sim);
	EXPECT_TRUE(WAIT_UNTIL(!sim_state(self->sim)->backlight, RECOVERY_MS));
}

TEST_F(panel, unbind_tries_a_backlight_that_failed_to_go_off)
{
	sim_break(self->sim, "backlight");
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	sleep_ms(RECOVERY_MS);
	sim_mend(self->sim);
	ASSERT_NE(0, sim_state(self->sim)->backlight);
	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_EQ(0, sim_state(self->sim)->backlight);
}

TEST(without_a_reset_line_the_supply_outlasts_a_failed_power_down)
{
	struct fb fb;

	fb_start(&fb, "supplied");
	sim_fail(fb.sim, SIM_ABSENT, 0);
	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_POWERDOWN));
	EXPECT_EQ(1, sim_state(fb.sim)->powered);

	sim_mend(fb.sim);
	EXPECT_TRUE(WAIT_UNTIL(!sim_state(fb.sim)->powered, RECOVERY_MS));
	EXPECT_EQ(0, sim_counts(fb.sim).violations);

	/* Unbind cannot wait for the bus. */
	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_UNBLANK));
	sim_expect(fb.sim, SIM_POWER_ORDER);
	sim_fail(fb.sim, SIM_ABSENT, 0);
	ASSERT_EQ(0, sim_unbind(fb.sim));
	EXPECT_EQ(0, sim_state(fb.sim)->powered);
	fb_stop(&fb);
}

TEST_F(panel, a_quick_blank_gives_the_supply_time_to_fall_and_rise)
{
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_POWERDOWN));
	ASSERT_EQ(0, fb_blank(&self->fb, FB_BLANK_UNBLANK));
	EXPECT_TRUE(fb_is_shown(&self->fb));

	ASSERT_EQ(0, sim_unbind(self->sim));
	ASSERT_EQ(0, sim_bind(self->sim));
	EXPECT_EQ(0, sim_counts(self->sim).violations);
}

/* Blanks the board's panel. The backlight core counts it only once it has seen it unblanked. */
static void blank_another_framebuffer(int level)
{
	struct fb other;

	fb_open(&other, sim_attach("board/st7548"));
	if (fb_blank(&other, FB_BLANK_UNBLANK) || fb_blank(&other, level))
		die("cannot blank the board's panel");
	close(other.fd);
	sim_close(other.sim);
}

TEST(the_backlight_follows_its_own_panel_only)
{
	struct fb fb;

	fb_start(&fb, "lamp");
	blank_another_framebuffer(FB_BLANK_POWERDOWN);
	EXPECT_EQ(1, sim_state(fb.sim)->backlight);
	EXPECT_EQ(0, sim_counts(fb.sim).backlight_changes);

	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_POWERDOWN));
	blank_another_framebuffer(FB_BLANK_UNBLANK);
	EXPECT_EQ(0, sim_state(fb.sim)->backlight);
	EXPECT_EQ(1, sim_counts(fb.sim).backlight_changes);

	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_UNBLANK));
	EXPECT_EQ(1, sim_state(fb.sim)->backlight);
	fb_stop(&fb);
}

static unsigned int duty_percent(struct sim *sim)
{
	const struct sim_state *state = sim_state(sim);

	return state->pwm_enabled ? 100 * state->pwm_duty_ns / state->pwm_period_ns : 0;
}

TEST(a_pwm_backlight_dims_and_keeps_its_brightness)
{
	static const char brightness[] = "/sys/class/backlight/dimmed.light/brightness";
	struct fb fb;

	fb_start(&fb, "dimmed");
	EXPECT_EQ(100, duty_percent(fb.sim));
	ASSERT_EQ(0, write_file(brightness, "30"));
	EXPECT_EQ(30, duty_percent(fb.sim));

	blank_another_framebuffer(FB_BLANK_POWERDOWN);
	EXPECT_EQ(30, duty_percent(fb.sim));
	blank_another_framebuffer(FB_BLANK_UNBLANK);
	ASSERT_EQ(0, suspend());
	EXPECT_EQ(30, duty_percent(fb.sim));

	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_POWERDOWN));
	EXPECT_EQ(0, duty_percent(fb.sim));
	ASSERT_EQ(0, suspend());
	EXPECT_EQ(0, duty_percent(fb.sim));
	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_UNBLANK));
	EXPECT_EQ(30, duty_percent(fb.sim));

	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_POWERDOWN));
	ASSERT_EQ(0, write_file(brightness, "60"));
	EXPECT_EQ(0, duty_percent(fb.sim));
	ASSERT_EQ(0, fb_blank(&fb, FB_BLANK_UNBLANK));
	EXPECT_EQ(60, duty_percent(fb.sim));

	ASSERT_EQ(0, sim_unbind(fb.sim));
	EXPECT_EQ(0, duty_percent(fb.sim));
	fb_stop(&fb);
}

TEST_HARNESS_MAIN
