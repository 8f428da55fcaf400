// SPDX-License-Identifier: GPL-2.0-only
/* Many processes ask for the chip to be initialised at once. */

#include "../text/text.h"
#include "crowd.h"

/* Each clears the cell that the one before it wrote, so closing its file calls for a paint too. */
static int request_init_by_escape(struct sim *sim)
{
	return try_put(open_lcd(sim, O_WRONLY), LCD "I" LCD "x%d;*", getpid() % 16);
}

FIXTURE(crowd) {
	struct display lcd;
	struct crowd crowd;
	unsigned long long repaint_bytes;
};

FIXTURE_VARIANT(crowd) {
	crowd_request *request;
};

FIXTURE_VARIANT_ADD(crowd, refresh) { request_refresh };
FIXTURE_VARIANT_ADD(crowd, escape) { request_init_by_escape };

FIXTURE_SETUP(crowd)
{
	self->lcd = plug("st7032");
	put_redraw(self->lcd.fd, "\ftext");
	sim_mark(self->lcd.sim);
	ASSERT_EQ(0, request_refresh(self->lcd.sim));
	self->repaint_bytes = sim_counts(self->lcd.sim).bytes;

	sim_mark(self->lcd.sim);
	crowd_gather(&self->crowd, self->lcd.sim, variant->request);
}

FIXTURE_TEARDOWN(crowd)
{
	unplug(&self->lcd);
}

/* The first repaint had begun before the others asked, so they get a second, but no third. */
static bool repainted_twice(struct sim *sim, unsigned long long repaint_bytes)
{
	return sim_counts(sim).bytes / repaint_bytes == 2;
}

TEST_F_TIMEOUT(crowd, one_repaint_serves_all_who_waited, 300)
{
	EXPECT_EQ(0, crowd_release(&self->crowd, self->lcd.sim));
	EXPECT_TRUE(repainted_twice(self->lcd.sim, self->repaint_bytes));
}

TEST_F_TIMEOUT(crowd, those_who_wait_can_be_killed, 300)
{
	EXPECT_EQ(0, crowd_kill(&self->crowd));
	EXPECT_EQ(0, crowd_release(&self->crowd, self->lcd.sim));
	EXPECT_TRUE(repainted_twice(self->lcd.sim, self->repaint_bytes));
}

TEST_HARNESS_MAIN
