// SPDX-License-Identifier: GPL-2.0-only
/* The backlight: its timeout, and dimming */

#include "text.h"

#define TIMEOUT_MS	3000
#define MARGIN_MS	300

DISPLAY_FIXTURE(lcd);
ON_RIG(lcd, st7066u);
ON_RIG(lcd, full_pcf2116);
ON_RIG(lcd, pcf8574);
ON_RIG(lcd, mjkdz);
ON_RIG(lcd, sgm31323);
ON_RIG(lcd, mcp23017);

static bool is_lit(struct sim *sim)
{
	return sim_state(sim)->backlight;
}

static bool goes_dark_on_time(struct sim *sim)
{
	sleep_ms(TIMEOUT_MS - MARGIN_MS);
	if (!is_lit(sim))
		return false;
	sleep_ms(2 * MARGIN_MS);

	return !is_lit(sim);
}

TEST_F(lcd, each_change_of_the_text_lights_it_for_a_while)
{
	ASSERT_EQ(0, sim_set(self->sim, "backlight_timeout_ms", "%d", TIMEOUT_MS));
	EXPECT_TRUE(goes_dark_on_time(self->sim));

	put(self->fd, "\fone");
	sleep_ms(TIMEOUT_MS / 2);
	put(self->fd, "\ftwo");
	EXPECT_TRUE(goes_dark_on_time(self->sim));
	EXPECT_STREQ("two\n", sim_text(self->sim));

	put(self->fd, LCD "+");
	EXPECT_TRUE(goes_dark_on_time(self->sim));
}

TEST_F(lcd, the_same_text_or_a_refresh_does_not_light_it)
{
	put(self->fd, "\fone\ntwo");
	ASSERT_EQ(0, sim_set(self->sim, "backlight_timeout_ms", "%d", TIMEOUT_MS));
	ASSERT_TRUE(goes_dark_on_time(self->sim));

	sim_mark(self->sim);
	put(self->fd, "\fone\n");
	put(self->fd, "two");
	ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_EQ(0, sim_counts(self->sim).backlight_changes);
}

TEST_F(lcd, a_light_that_was_switched_off_stays_off)
{
	ASSERT_EQ(0, sim_set(self->sim, "backlight_timeout_ms", "%d", TIMEOUT_MS));
	put(self->fd, LCD "-");
	put(self->fd, "text");
	EXPECT_FALSE(is_lit(self->sim));
}

TEST_F(lcd, no_timeout_brings_it_back_for_good)
{
	ASSERT_EQ(0, sim_set(self->sim, "backlight_timeout_ms", "%d", TIMEOUT_MS));
	ASSERT_TRUE(goes_dark_on_time(self->sim));
	ASSERT_EQ(0, sim_set(self->sim, "backlight_timeout_ms", "%d", TIMEOUT_MS));
	ASSERT_EQ(0, sim_set(self->sim, "backlight_timeout_ms", "0"));
	sleep_ms(2 * TIMEOUT_MS);
	EXPECT_TRUE(is_lit(self->sim));
}

TEST(timeout_from_the_device_tree)
{
	struct sim *sim = sim_plug("light_timeout");

	EXPECT_TRUE(goes_dark_on_time(sim));
	sim_unplug(sim);
}

TEST(has_backlight)
{
	static const char *const rigs[][2] = {
		{ "clone", "0" }, { "lcdxio", "0" }, { "unasked", "0" }, { "mjkdz_40x4", "0" },
		{ "st7066u", "1" }, { "full_pcf2116", "1" }, { "pcf8574", "1" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(rigs); i++) {
		struct sim *sim = sim_plug(rigs[i][0]);

		EXPECT_STREQ(rigs[i][1], sim_get(sim, "has_backlight"));
		sim_unplug(sim);
	}
}

TEST(a_pwm_dims_it_and_the_level_outlasts_switching)
{
	struct display lcd = plug("dimmed");

	ASSERT_EQ(0, sim_set(lcd.sim, "backlight/brightness", "25"));
	EXPECT_EQ(sim_state(lcd.sim)->pwm_period_ns / 4, sim_state(lcd.sim)->pwm_duty_ns);
	put(lcd.fd, LCD "-");
	EXPECT_EQ(0, sim_state(lcd.sim)->pwm_duty_ns);
	put(lcd.fd, LCD "+");
	ASSERT_EQ(0, sim_set(lcd.sim, "refresh", "1"));
	EXPECT_EQ(sim_state(lcd.sim)->pwm_period_ns / 4, sim_state(lcd.sim)->pwm_duty_ns);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
