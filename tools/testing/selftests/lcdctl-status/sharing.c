// SPDX-License-Identifier: GPL-2.0-only
/* The pages give way to other programs, on either kind of display. */

#include <fcntl.h>
#include <signal.h>

#include "../kselftest_harness.h"
#include "status.h"

#define TWO_PAGES	"[page 2]\nOne\n[page 2]\nTwo\n"
/* The pages return after the display has been blank for about half of this. */
#define RETURN_MS	15000

FIXTURE(shared) {
	struct sim *sim;
	struct sim_dots blank, one, two, other;
	pid_t status;
};

FIXTURE_VARIANT(shared) {
	const char *rig;
};

FIXTURE_VARIANT_ADD(shared, text) { "backpack" };
FIXTURE_VARIANT_ADD(shared, panel) { "panel" };

#define EXPECT_GLASS(dots, ms)	EXPECT_TRUE(comes_to_show_dots(self->sim, &(dots), ms))

FIXTURE_SETUP(shared)
{
	self->sim = plug(variant->rig);
	self->one = dots_of_text(self->sim, "One");
	self->two = dots_of_text(self->sim, "Two");
	self->other = dots_of_text(self->sim, "Other");
	self->blank = *sim_dots(self->sim);
	self->status = start_status(TWO_PAGES);
	EXPECT_GLASS(self->one, UPDATE_MS);
}

FIXTURE_TEARDOWN(shared)
{
	if (self->status)
		EXPECT_EQ(0, stop_status(self->status));
}

TEST_F(shared, other_text_stays_until_it_is_cleared)
{
	ASSERT_EQ(0, lcdctl("text", "Other"));
	sim_mark(self->sim);
	sleep_ms(2 * ROUND_MS);
	EXPECT_GLASS(self->other, 0);
	EXPECT_EQ(0, sim_counts(self->sim).bytes);

	/* A moment's blank between two texts does not bring the pages back. */
	ASSERT_EQ(0, lcdctl("clear"));
	sleep_ms(UPDATE_MS);
	EXPECT_GLASS(self->blank, 0);

	EXPECT_GLASS(self->one, RETURN_MS);
	EXPECT_GLASS(self->two, UPDATE_MS);
}

TEST_F(shared, the_pages_go_on_if_their_text_is_put_back)
{
	ASSERT_EQ(0, lcdctl("text", "Other"));
	sleep_ms(UPDATE_MS);
	ASSERT_EQ(0, lcdctl("text", "One"));
	EXPECT_GLASS(self->two, RETURN_MS);
}

TEST_F(shared, text_in_an_unused_row_counts_too)
{
	ASSERT_EQ(0, lcdctl("bar", "50"));
	self->other = *sim_dots(self->sim);
	sleep_ms(UPDATE_MS);
	EXPECT_GLASS(self->other, 0);
	EXPECT_TRUE(said("another program is using"));

	/* Nor does the end of the pages erase it. */
	EXPECT_EQ(0, stop_status(self->status));
	self->status = 0;
	EXPECT_GLASS(self->other, 0);
}

TEST_F(shared, the_newer_pages_win_even_with_the_same_text)
{
	pid_t newer = start_status("[page]\nOne\n");

	for (int i = 0; i < 10; i++) {
		sleep_ms(1000);
		EXPECT_GLASS(self->one, 0);
	}
	EXPECT_EQ(0, stop_status(newer));
	EXPECT_GLASS(self->blank, 0);
	EXPECT_GLASS(self->two, RETURN_MS);
}

TEST(inverting_the_panel_is_not_another_program)
{
	struct sim *sim = plug("panel");
	struct sim_dots two = dots_of_text(sim, "Two");
	pid_t status = start_status(TWO_PAGES);

	sleep_ms(1000);
	ASSERT_EQ(0, sim_set(sim, "invert", "1"));
	EXPECT_TRUE(comes_to_show_dots(sim, &two, 2 * UPDATE_MS));
	EXPECT_EQ(0, stop_status(status));
	EXPECT_STREQ("", output());
}

TEST(a_program_that_locks_the_node_has_the_display)
{
	struct sim *sim = plug("lcd16x2");
	int node = open(sim_lcd(sim), O_WRONLY | O_CLOEXEC);
	pid_t status;

	ASSERT_EQ(0, lockf(node, F_LOCK, 0));
	status = start_status(TWO_PAGES);
	sleep_ms(UPDATE_MS);
	EXPECT_EQ(0, stop_status(status));
	EXPECT_TRUE(said("another program is using"));
}

TEST(nohup_is_obeyed)
{
	struct sim *sim = plug("lcd16x2");
	pid_t status;

	signal(SIGHUP, SIG_IGN);
	status = start_status(TWO_PAGES);
	ASSERT_TRUE(comes_to_show(sim, "One\n", UPDATE_MS));
	kill(status, SIGHUP);
	EXPECT_TRUE(comes_to_show(sim, "Two\n", UPDATE_MS));
	EXPECT_EQ(0, stop_status(status));
}

TEST_HARNESS_MAIN
