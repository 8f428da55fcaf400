// SPDX-License-Identifier: GPL-2.0-only
/* Without high-resolution timers, where each sleep lasts until the next tick */

#include <sys/resource.h>
#include <time.h>

#include "../text/text.h"

static long times_slept(void)
{
	struct rusage usage;

	getrusage(RUSAGE_SELF, &usage);

	return usage.ru_nvcsw;
}

/* The driver must not skip its waits either: the model reports a write to a busy chip. */
TEST(no_character_waits_for_a_tick)
{
	struct display lcd = open_display(sim_attach("board/st7066u"));
	static const char redraw[] = "\f0123456789abcdef\nghijklmnopqrstuv";
	struct timespec resolution;
	long slept;

	ASSERT_EQ(0, clock_getres(CLOCK_MONOTONIC, &resolution));
	ASSERT_LE(1000000, resolution.tv_nsec);

	put(lcd.fd, "\f");
	slept = times_slept();
	put(lcd.fd, redraw);
	EXPECT_EQ(slept, times_slept());
	EXPECT_STREQ(redraw + 1, sim_text(lcd.sim));
}

TEST_HARNESS_MAIN
