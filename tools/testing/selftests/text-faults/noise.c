// SPDX-License-Identifier: GPL-2.0-only
/* Damage that the driver cannot see, and the refresh that repairs it */

#include "../text/text.h"

#define INTERVAL_MS	500

DISPLAY_FIXTURE(lcd);
FOR_EACH_TEXT_CHIP(ON_CHIP, lcd)
ON_RIG(lcd, eight_bit);
ON_RIG(lcd, backpack);
FOR_EACH_OLED(ON_CHIP, lcd)
FOR_EACH_PLATE(ON_CHIP, lcd)
ON_RIG(lcd, oled_pcf8574);
ON_RIG(lcd, gpio_40x4);
ON_RIG(lcd, pcf8574_40x4);
ON_RIG(lcd, aip_single_byte);
ON_RIG(lcd, rw1063);
ON_RIG(lcd, st7036i);

static void cycle_power(struct sim *sim)
{
	sim_power(sim, false);
	sim_power(sim, true);
}

static void corrupt_ram(struct sim *sim)
{
	sim_corrupt(sim, 7);
}

/* Noise corrupts the RAM. It also pulses E, which the I2C controllers do not have. */
static void noise_spike(struct sim *sim)
{
	if (sim_state(sim)->model == SIM_ST7066U)
		sim_false_pulse(sim);
	sim_corrupt(sim, 8);
}

static void (*const faults[])(struct sim *sim) = { cycle_power, corrupt_ram, noise_spike };

TEST_F(lcd, refresh_restores_everything)
{
	put(self->fd, SCENE);
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		faults[i](self->sim);
		ASSERT_FALSE(shows_scene(self->sim));
		ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
		EXPECT_TRUE(shows_scene(self->sim))
			TH_LOG("fault %zu: %s", i, sim_text(self->sim));
		EXPECT_EQ(1, sim_state(self->sim)->backlight);
	}
}

TEST_F(lcd, refresh_restores_a_shift)
{
	EXPECT_SHOWS("cd\n", "  cd" LCD "L" LCD "L");
	ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_TRUE(shows(self->sim, "cd\n"));
	cycle_power(self->sim);
	ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_TRUE(shows(self->sim, "cd\n"));
}

TEST_F(lcd, periodic_refresh_needs_no_user)
{
	put(self->fd, SCENE);
	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "%d", INTERVAL_MS));
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		faults[i](self->sim);
		EXPECT_TRUE(WAIT_UNTIL(shows_scene(self->sim), RECOVERY_MS))
			TH_LOG("fault %zu: %s", i, sim_text(self->sim));
	}

	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "0"));
	ASSERT_EQ(0, fsync(self->fd));
	sim_mark(self->sim);
	sleep_ms(4 * INTERVAL_MS);
	EXPECT_EQ(0, sim_counts(self->sim).instructions);
}

TEST_F(lcd, a_busy_writer_does_not_put_the_refresh_off)
{
	put(self->fd, SCENE);
	ASSERT_EQ(0, sim_set(self->sim, "refresh_interval_ms", "%d", INTERVAL_MS));
	corrupt_ram(self->sim);
	for (int i = 0; i < 20; i++) {
		sleep_ms(INTERVAL_MS / 10);
		put(self->fd, SCENE);
	}
	EXPECT_TRUE(shows_scene(self->sim));
}

TEST_F(lcd, refresh_does_not_blank)
{
	put(self->fd, SCENE);
	sim_mark(self->sim);
	ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_LE(32, sim_counts(self->sim).ddram_writes);
	EXPECT_EQ(0, sim_counts(self->sim).blankings);
	EXPECT_EQ(0, sim_counts(self->sim).clears);
	EXPECT_EQ(0, sim_counts(self->sim).backlight_changes);
	EXPECT_TRUE(shows_scene(self->sim));
}

TEST_F(lcd, power_on_junk_never_shows)
{
	put(self->fd, SCENE);
	cycle_power(self->sim);
	sim_mark(self->sim);
	ASSERT_EQ(0, sim_set(self->sim, "refresh", "1"));
	EXPECT_TRUE(shows_scene(self->sim));
	EXPECT_EQ(0, sim_counts(self->sim).random_ram_shown);
}

DISPLAY_FIXTURE(cable);
FOR_EACH_I2C_CHIP(ON_CHIP, cable)
ON_RIG(cable, backpack);
FOR_EACH_PLATE(ON_CHIP, cable)
ON_RIG(cable, oled_pcf8574);
ON_RIG(cable, pcf8574_40x4);
ON_RIG(cable, aip_single_byte);
ON_RIG(cable, rw1063);
ON_RIG(cable, st7036i);

/* The cable carries the supply too, and may go back in just before any retry. */
TEST_F_TIMEOUT(cable, pulled_and_put_back, 120)
{
	/* A blocking write would have made the early retries itself. */
	int async = open_lcd(self->sim, O_WRONLY | O_NONBLOCK);

	for (unsigned int away_ms = 15; away_ms < 40; away_ms++) {
		put_redraw(self->fd, "\f");
		sim_power(self->sim, false);
		sim_fail(self->sim, SIM_ABSENT, 0);
		put(async, SCENE);
		sleep_ms(away_ms);
		sim_power(self->sim, true);
		sim_mend(self->sim);
		ASSERT_TRUE(WAIT_UNTIL(shows_scene(self->sim), RECOVERY_MS))
			TH_LOG("away for %u ms", away_ms);
	}
	close(async);
}

TEST(posted_writes_do_not_shorten_a_pulse)
{
	struct display lcd = plug("posted");

	put(lcd.fd, SCENE);
	EXPECT_TRUE(shows_scene(lcd.sim));
	EXPECT_EQ(0, sim_counts(lcd.sim).violations);
	unplug(&lcd);

	/* The driver does not read back from an expander, where that would cost a message. */
	lcd = plug("sleeping");
	put(lcd.fd, SCENE);
	EXPECT_EQ(0, sim_counts(lcd.sim).pin_reads);
	unplug(&lcd);
}

TEST_HARNESS_MAIN
