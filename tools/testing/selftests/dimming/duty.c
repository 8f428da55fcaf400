// SPDX-License-Identifier: GPL-2.0-only
/* A member of video dims each backlight, and its pin is high for that share of the time. */
#include <linux/fb.h>
#include <unistd.h>

#include "../kselftest_harness.h"
#include "sim.h"

#define VIDEO		44
#define NOBODY		65534
#define PERIOD_MS	4
#define PERIODS		25
#define TOLERANCE	2

#define BRIGHTNESS(chip)	"/sys/class/backlight/dimmer-" chip "/brightness"

/* Measures from the pin's edges, over whole periods. Returns -1 if there are stray edges only. */
static int percent_high(struct sim *sim)
{
	const struct sim_event *edges;
	uint64_t high_ns = 0, total_ns;
	size_t count, last;

	sleep_ms(2 * PERIOD_MS);
	sim_mark(sim);
	sleep_ms(PERIODS * PERIOD_MS);
	count = sim_events(sim, &edges);
	if (!count)
		return sim_state(sim)->backlight ? 100 : 0;
	if (count < PERIODS)
		return -1;

	/* The edges alternate, so those with an even index are a whole number of periods apart. */
	last = (count - 1) / 2 * 2;
	for (size_t i = 0; i < last; i++) {
		if (edges[i].kind != SIM_EVENT_BACKLIGHT)
			die("an event of kind %u came among the edges", edges[i].kind);
		if (edges[i].value)
			high_ns += edges[i + 1].ns - edges[i].ns;
	}
	total_ns = edges[last].ns - edges[0].ns;
	return (high_ns * 100 + total_ns / 2) / total_ns;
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
