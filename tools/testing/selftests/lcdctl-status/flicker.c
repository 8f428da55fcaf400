// SPDX-License-Identifier: GPL-2.0-only
/* In each redraw, a cell goes straight from its old look to its new one. */

#include "../kselftest_harness.h"
#include "status.h"

/* This covers every page, and the refresh that comes once a minute. */
#define WATCH_MS	70000
/* Two redraws are further apart than this, and one redraw is shorter. */
#define REDRAW_NS	500000000ULL

static unsigned int cells_that_changed_twice(struct sim *sim)
{
	uint64_t changed_ns[SIM_MAX_ROWS][SIM_MAX_COLUMNS] = {};
	const struct sim_event *events;
	size_t count = sim_events(sim, &events);
	unsigned int twice = 0;

	for (const struct sim_event *event = events; event < events + count; event++) {
		uint64_t *last;

		if (event->kind != SIM_EVENT_CELL)
			continue;
		last = &changed_ns[event->row][event->column];
		if (*last && event->ns - *last < REDRAW_NS) {
			printf("# cell %u,%u changed again after %llu us, to U+%04X\n",
			       event->column, event->row, (event->ns - *last) / 1000ULL,
			       event->cell.unicode);
			twice++;
		}
		*last = event->ns;
	}
	return twice;
}

FIXTURE(steady) {
	struct sim *sim;
	pid_t status;
};

FIXTURE_VARIANT(steady) {
	const char *rig;
};

FIXTURE_VARIANT_ADD(steady, backpack) { "backpack" };
FIXTURE_VARIANT_ADD(steady, 20x4) { "lcd20x4" };

FIXTURE_SETUP(steady)
{
	enter_usual_machine();
	self->sim = plug(variant->rig);
	self->status = start_status(NULL);
	sleep_ms(1000);
}

FIXTURE_TEARDOWN(steady)
{
	EXPECT_EQ(0, stop_status(self->status));
}

TEST_F(steady, no_cell_changes_twice_in_a_redraw)
{
	sim_watch(self->sim);
	sleep_ms(WATCH_MS);
	EXPECT_LT(100, sim_counts(self->sim).glass_changes);
	EXPECT_EQ(0, sim_counts(self->sim).blankings);
	EXPECT_EQ(0, cells_that_changed_twice(self->sim));
}

TEST(a_page_that_does_not_change_sends_nothing)
{
	struct sim *sim = plug("panel");
	pid_t status = start_status("[page 1]\n{host}\n");

	sleep_ms(1000);
	sim_mark(sim);
	sleep_ms(10000);
	EXPECT_EQ(0, sim_counts(sim).bytes);
	sleep_ms(WATCH_MS);
	EXPECT_EQ(0, sim_counts(sim).blankings);
	EXPECT_EQ(0, sim_counts(sim).glass_changes);
	EXPECT_EQ(0, stop_status(status));
}

TEST_HARNESS_MAIN
