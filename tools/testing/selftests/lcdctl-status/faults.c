// SPDX-License-Identifier: GPL-2.0-only
/* The pages outlive what happens to their display. */

#include "../kselftest_harness.h"
#include "status.h"

#define TWO_PAGES	"[page 2]\nOne\n[page 2]\nTwo\n"
/* The pages have the chip initialised again at shorter intervals than this. */
#define REFRESH_MS	70000

FIXTURE(display) {
	struct sim *sim;
	struct sim_dots one, two;
	pid_t status;
};

FIXTURE_VARIANT(display) {
	const char *rig;
};

FIXTURE_VARIANT_ADD(display, text) { "backpack" };
FIXTURE_VARIANT_ADD(display, panel) { "panel" };

#define EXPECT_PAGES_TO_TURN(ms) do {						\
	EXPECT_TRUE(comes_to_show_dots(self->sim, &self->one, ms));		\
	EXPECT_TRUE(comes_to_show_dots(self->sim, &self->two, UPDATE_MS));	\
} while (0)

FIXTURE_SETUP(display)
{
	self->sim = plug(variant->rig);
	self->one = dots_of_text(self->sim, "One");
	self->two = dots_of_text(self->sim, "Two");
	self->status = start_status(TWO_PAGES);
	EXPECT_PAGES_TO_TURN(UPDATE_MS);
}

FIXTURE_TEARDOWN(display)
{
	EXPECT_EQ(0, stop_status(self->status));
}

TEST_F(display, bus_outage)
{
	sim_fail(self->sim, SIM_ABSENT, 0);
	sleep_ms(20000);
	EXPECT_TRUE(said("does not answer"));
	sim_mend(self->sim);
	EXPECT_PAGES_TO_TURN(3 * UPDATE_MS);
	EXPECT_TRUE(said("is back"));
}

TEST_F(display, replug_between_two_writes)
{
	/* The driver cannot know that it is writing to a chip that has lost its settings. */
	sim_expect(self->sim, ~0U);
	sleep_ms(500);
	sim_power(self->sim, false);
	sleep_ms(100);
	sim_power(self->sim, true);
	EXPECT_PAGES_TO_TURN(REFRESH_MS);
}

TEST_F(display, adapter_removed_and_added)
{
	sim_remove(self->sim, "i2c");
	sleep_ms(10000);
	EXPECT_TRUE(said("is gone"));
	sim_add(self->sim, "i2c");
	EXPECT_PAGES_TO_TURN(3 * UPDATE_MS);
}

TEST(it_waits_for_its_own_display_and_not_for_the_number)
{
	struct sim *own = plug("backpack"), *other;
	pid_t status = start_status(TWO_PAGES);
	const char *greeting;

	ASSERT_TRUE(comes_to_show(own, "One\n", UPDATE_MS));
	ASSERT_EQ(0, sim_unbind(own));
	sleep_ms(UPDATE_MS);
	other = plug("lcd16x2");
	ASSERT_STREQ("/dev/lcd0", sim_lcd(other));
	greeting = strdup(sim_text(other));
	sleep_ms(UPDATE_MS);

	ASSERT_EQ(0, sim_bind(own));
	EXPECT_TRUE(comes_to_show(own, "Two\n", 3 * UPDATE_MS));
	EXPECT_STREQ(greeting, sim_text(other));
	EXPECT_EQ(0, stop_status(status));
}

TEST(once_reports_a_display_that_does_not_answer)
{
	sim_fail(plug("backpack"), SIM_ABSENT, 0);
	EXPECT_REFUSED(FAILED, "does not answer", "status", "--once");
}

TEST_HARNESS_MAIN
