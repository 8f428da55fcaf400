// SPDX-License-Identifier: GPL-2.0-only
/* The README's examples, run as printed */

#include <fnmatch.h>

#include "shell.h"

DISPLAY_FIXTURE(readme);
ON_RIG(readme, st7066u);

static bool comes_to_show(struct sim *sim, const char *pattern)
{
	return WAIT_UNTIL(!fnmatch(pattern, sim_text(sim), 0), TIMEOUT_MS);
}

TEST_F(readme, hello_can_be_run_again)
{
	for (int run = 0; run < 3; run++)
		EXPECT_STREQ("Hello\n", after(self->sim, ". /etc/hello.sh"));
}

TEST_F(readme, clock)
{
	pid_t clock = start(self->sim, "date -s '2027-01-02 03:04:00' >/dev/null; . /etc/clock.sh");

	ASSERT_TRUE(comes_to_show(self->sim, "Sat 02 Jan\n03:04:0[1-4]"));
	sim_mark(self->sim);
	ASSERT_TRUE(comes_to_show(self->sim, "Sat 02 Jan\n03:04:0[7-9]"));
	EXPECT_GE(8, sim_counts(self->sim).glass_changes);
	kill(clock, SIGKILL);
	join(clock);
}

TEST_F(readme, status_display)
{
	pid_t status;

	ASSERT_EQ(0, sethostname("first", strlen("first")));
	status = start(self->sim, "exec python3 /etc/status.py");
	EXPECT_TRUE(comes_to_show(self->sim, "first\nLoad *.[0-9][0-9]"));
	ASSERT_EQ(0, sethostname("pi", strlen("pi")));
	EXPECT_TRUE(comes_to_show(self->sim, "pi\nLoad *.[0-9][0-9]"));
	kill(status, SIGKILL);
	join(status);
}

TEST_HARNESS_MAIN
