// SPDX-License-Identifier: GPL-2.0-only
/* A member of video dims each backlight, and its pin is high for that share of the time. */
#include <linux/fb.h>
#include <unistd.h>

#include "../kselftest_harness.h"
#include "sim.h"

#define VIDEO		44
#define NOBODY		65534
#define PERIOD_MS	4
#define SAMPLES		1000
#define TOLERANCE	5

#define BRIGHTNESS(chip)	"/sys/class/backlight/dimmer-" chip "/brightness"

static int percent_high(struct sim *sim)
{
	struct rng rng = { 1 };
	int i, high = 0;

	sleep_ms(2 * PERIOD_MS);
	for (i = 0; i < SAMPLES; i++) {
		sleep_us(rng_below(&rng, 200));
		high += sim_state(sim)->backlight;
	}
	return high * 100 / SAMPLES;
}

static struct sim *attach_as_user(const char *chip)
{
	struct sim *sim = sim_attach(chip);

	if (setgid(VIDEO) || setuid(NOBODY))
		die("cannot give up root");
	return sim;
}

FIXTURE(text) {};
FIXTURE_SETUP(text) {}
FIXTURE_TEARDOWN(text) {}

FIXTURE_VARIANT(text) {
	const char *chip, *brightness;
};

/* The text overlays share their dimmer, so one on GPIOs and one on I2C stand for all. */
FIXTURE_VARIANT_ADD(text, st7066u) { "board/st7066u", BRIGHTNESS("st7066u") };
FIXTURE_VARIANT_ADD(text, aip31068) { "board/aip31068", BRIGHTNESS("aip31068") };

TEST_F(text, dims_and_switches)
{
	struct sim *sim = attach_as_user(variant->chip);

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\fDim"));
	EXPECT_STREQ("Dim\n", sim_text(sim));
	EXPECT_EQ(100, percent_high(sim));
	ASSERT_EQ(0, write_file(variant->brightness, "30"));
	EXPECT_GE(TOLERANCE, abs(30 - percent_high(sim)));

	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[L-"));
	EXPECT_EQ(0, percent_high(sim));
	ASSERT_EQ(0, write_file(sim_lcd(sim), "\033[L+"));
	EXPECT_GE(TOLERANCE, abs(30 - percent_high(sim)));
}

TEST(panel_with_an_active_low_pin)
{
	struct sim *sim = attach_as_user("board/st7548");

	EXPECT_EQ(0, percent_high(sim));
	ASSERT_EQ(0, write_file(BRIGHTNESS("bo9864"), "30"));
	EXPECT_GE(TOLERANCE, abs(70 - percent_high(sim)));

	ASSERT_EQ(0, write_file("/sys/class/graphics/fb0/blank", "%d", FB_BLANK_POWERDOWN));
	EXPECT_EQ(100, percent_high(sim));
	ASSERT_EQ(0, write_file("/sys/class/graphics/fb0/blank", "%d", FB_BLANK_UNBLANK));
	EXPECT_GE(TOLERANCE, abs(70 - percent_high(sim)));
}

TEST_HARNESS_MAIN
