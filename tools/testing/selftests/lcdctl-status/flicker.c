// SPDX-License-Identifier: GPL-2.0-only
/* In each redraw, a cell goes straight from its old look to its new one. */

#include <sys/mount.h>

#include "../kselftest_harness.h"
#include "status.h"

/* This covers every page, and the refresh that comes once a minute. */
#define WATCH_SECONDS	70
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

/* At 24%, the CPU's bar ends in another glyph than those of the temperature and the memory. */
static void keep_cpu_busy(unsigned int seconds)
{
	for (unsigned int i = 0; i < seconds; i++) {
		char ticks[64];

		snprintf(ticks, sizeof(ticks), "cpu  %u 0 0 %u 0 0 0 0\n", 24 * i, 76 * i);
		save_file("/tmp/stat", ticks, strlen(ticks));
		if (!i && mount("/tmp/stat", "/proc/stat", NULL, MS_BIND, NULL))
			die("cannot replace /proc/stat: %m");
		sleep_ms(1000);
	}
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
/* This ROM has no full block, so the driver draws one more glyph. */
FIXTURE_VARIANT_ADD(steady, cyrillic_20x4) { "cyrillic20x4" };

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
	keep_cpu_busy(WATCH_SECONDS);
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
	sleep_ms(WATCH_SECONDS * 1000);
	EXPECT_EQ(0, sim_counts(sim).blankings);
	EXPECT_EQ(0, sim_counts(sim).glass_changes);
	EXPECT_EQ(0, stop_status(status));
}

TEST_HARNESS_MAIN
