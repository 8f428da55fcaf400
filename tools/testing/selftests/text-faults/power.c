// SPDX-License-Identifier: GPL-2.0-only
/* The supply, and system sleep */

#include <poll.h>

#include "../text/text.h"

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, full_st7066u);
ON_RIG(lcd, full_pcf2116);
ON_RIG(lcd, full_st7032);
ON_RIG(lcd, backpack);
FOR_EACH_BACKPACK(ON_CHIP, lcd)
FOR_EACH_OTHER_I2C_CHIP(ON_CHIP, lcd)
FOR_EACH_PLATE(ON_CHIP, lcd)
ON_RIG(lcd, full_oled_40x4);
ON_RIG(lcd, full_sgm31323);
ON_RIG(lcd, sn3193);

/* Suspends every device, and resumes it. */
static int sleep_and_wake(void)
{
	int ret = write_file("/sys/power/pm_test", "devices");

	if (ret)
		return ret;

	return write_file("/sys/power/state", "freeze");
}

TEST_F(lcd, suspend_and_resume)
{
	bool has_supply = !strncmp(variant->rig, "full_", strlen("full_"));
	unsigned int duty_ns = sim_state(self->sim)->pwm_duty_ns;
	int dark;

	put(self->fd, SCENE);
	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "60000"));
	sim_mark(self->sim);
	ASSERT_EQ(0, sleep_and_wake());

	dark = sim_find_event(self->sim, SIM_EVENT_DISPLAY, 0);
	EXPECT_LE(0, dark);
	EXPECT_LE(0, sim_find_event(self->sim, SIM_EVENT_BACKLIGHT, 0));
	if (has_supply)
		EXPECT_LT(dark, sim_find_event(self->sim, SIM_EVENT_SUPPLY, 0));

	EXPECT_TRUE(shows_scene(self->sim));
	EXPECT_NE(0, sim_state(self->sim)->backlight);
	EXPECT_EQ(duty_ns, sim_state(self->sim)->pwm_duty_ns);
	EXPECT_EQ(0, sim_counts(self->sim).random_ram_shown);
}

TEST_F(lcd, periodic_refresh_outlasts_suspend)
{
	put(self->fd, SCENE);
	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "200"));
	ASSERT_EQ(0, sleep_and_wake());
	sim_corrupt(self->sim, 1);
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(self->sim), RECOVERY_MS));
}

TEST(resume_before_the_bus_is_back)
{
	struct display lcd = plug("full_pcf2116");

	put(lcd.fd, SCENE);
	sim_fail(lcd.sim, SIM_ABSENT, 0);
	ASSERT_EQ(0, sleep_and_wake());
	sim_mend(lcd.sim);
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(lcd.sim), RECOVERY_MS));
	unplug(&lcd);
}

TEST(a_supply_that_fails_at_resume_is_tried_again)
{
	struct display lcd = plug("full_pcf2116");
	struct pollfd request = { .fd = lcd.fd, .events = POLLOUT };

	put(lcd.fd, SCENE);
	klog_mark();
	sim_break(lcd.sim, "supply");
	ASSERT_EQ(0, sleep_and_wake());
	EXPECT_EQ(1, poll(&request, 1, 0));
	EXPECT_EQ(POLLERR, request.revents);
	EXPECT_EQ(1, klog_count("cannot enable vdd-supply"));

	sim_mend(lcd.sim);
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(lcd.sim), RECOVERY_MS));
	EXPECT_EQ(0, fsync(lcd.fd));
	EXPECT_EQ(1, poll(&request, 1, 0));
	EXPECT_EQ(POLLOUT, request.revents);
	unplug(&lcd);
}

TEST(a_supply_that_once_failed_to_go_off_goes_off_at_unbind)
{
	struct display lcd = plug("sticky");

	sim_break(lcd.sim, "supply");
	ASSERT_EQ(0, sleep_and_wake());
	sim_mend(lcd.sim);
	sim_mark(lcd.sim);
	ASSERT_EQ(0, sim_unbind(lcd.sim));
	EXPECT_LE(0, sim_find_event(lcd.sim, SIM_EVENT_SUPPLY, 0));
	unplug(&lcd);
}

TEST(a_module_that_was_unplugged_gets_a_reset)
{
	struct display lcd = plug("full_st7032");

	sim_mark(lcd.sim);
	sim_fail_once(lcd.sim, SIM_NAK, 3);
	put(lcd.fd, "a glitch");
	EXPECT_EQ(-1, sim_find_event(lcd.sim, SIM_EVENT_RESET, 1));

	sim_power(lcd.sim, false);
	EXPECT_EQ(-ENXIO, try_put(lcd.fd, SCENE));
	sleep_ms(RECOVERY_MS);
	sim_mark(lcd.sim);
	sim_power(lcd.sim, true);
	EXPECT_TRUE(WAIT_UNTIL(shows_scene(lcd.sim), RECOVERY_MS));
	EXPECT_LE(0, sim_find_event(lcd.sim, SIM_EVENT_RESET, 0));
	unplug(&lcd);
}

/* With Vo high the glass sees no voltage. A stopped PWM would put the whole supply across it. */
TEST(vo_is_safe_while_the_chip_has_power)
{
	static const char *const rigs[] = { "vo_only", "vo_always_on" };

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		struct sim *sim = sim_plug(rigs[i]);

		ASSERT_EQ(0, sim_unbind(sim));
		EXPECT_TRUE(sim_state(sim)->powered);
		EXPECT_TRUE(sim_state(sim)->pwm_enabled);
		EXPECT_EQ(sim_state(sim)->pwm_period_ns, sim_state(sim)->pwm_duty_ns);
		sim_unplug(sim);
	}
}

TEST_HARNESS_MAIN
