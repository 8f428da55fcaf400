// SPDX-License-Identifier: GPL-2.0-only
/* bash, Python and tail split a redraw into several writes, and cannot handle a bus error. */

#include "shell.h"

#define CLOCK_LOOP(pause) \
	"exec 3> $LCD; for n in 1 2 3; do printf '\\fA\\nB%s\\n' $n >&3; " pause "; done"

DISPLAY_FIXTURE(shell);

ON_RIG(shell, st7066u);
ON_RIG(shell, pcf2116);

TEST_F(shell, bash_sends_nothing_the_second_time)
{
	EXPECT_STREQ("A\nB", after(self->sim, "printf '\\fA\\nB' > $LCD"));
	sim_mark(self->sim);
	EXPECT_STREQ("A\nB", after(self->sim, "printf '\\fA\\nB' > $LCD"));
	EXPECT_EQ(0, sim_counts(self->sim).instructions);
	EXPECT_STREQ("A\n", after(self->sim, "printf '\\fA\\n' > $LCD"));
}

TEST_F(shell, bash_changes_only_the_digit)
{
	put_redraw(self->fd, "\fA\nB0");
	sim_mark(self->sim);
	EXPECT_STREQ("A\nB3", after(self->sim, CLOCK_LOOP(":")));
	EXPECT_STREQ("A\nB3", after(self->sim, CLOCK_LOOP("sleep 1")));
	EXPECT_EQ(6, sim_counts(self->sim).glass_changes);
}

TEST_F(shell, python_changes_only_the_digit)
{
	static const char command[] =
		"python3 -IS -c 'import sys, time\n"
		"for n in 1, 2, 3:\n"
		"    with open(sys.argv[1], \"w\", buffering=1) as lcd:\n"
		"        print(\"\\fA\", file=lcd)\n"
		"        print(\"B\", n, file=lcd)\n"
		"raw = open(sys.argv[1], \"wb\", buffering=0)\n"
		"for n in 4, 5, 6:\n"
		"    raw.writelines([b\"\\f\", b\"A\\n\", b\"B %d\" % n])\n"
		"    time.sleep(1)\n"
		"' $LCD";

	put_redraw(self->fd, "\fA\nB 0");
	sim_mark(self->sim);
	EXPECT_STREQ("A\nB 6", after(self->sim, command));
	EXPECT_EQ(6, sim_counts(self->sim).glass_changes);
}

TEST(python_does_not_write_twice_after_a_nak)
{
	struct sim *sim = sim_plug("pcf2116");

	sim_mark(sim);
	sim_fail_once(sim, SIM_NAK, 4);
	EXPECT_STREQ("abc\n", after(sim, "python3 -IS -c 'import sys\n"
					 "with open(sys.argv[1], \"w\") as lcd:\n"
					 "    lcd.write(\"abc\")\n"
					 "    lcd.flush()\n"
					 "' $LCD"));
	EXPECT_EQ(1, sim_counts(sim).faults);
	sim_unplug(sim);
}

TEST(tail_goes_on_after_a_nak)
{
	struct sim *sim = sim_plug("pcf2116");
	int log = creat("/tmp/log", 0644);
	pid_t tail = start(sim, "exec tail -f log > $LCD");

	sim_mark(sim);
	sim_fail_once(sim, SIM_NAK, 0);
	put(log, "one\n");
	EXPECT_TRUE(WAIT_UNTIL(shows(sim, "one\n"), TIMEOUT_MS));
	put(log, "two\n");
	EXPECT_TRUE(WAIT_UNTIL(shows(sim, "one\ntwo"), TIMEOUT_MS));
	EXPECT_EQ(1, sim_counts(sim).faults);

	kill(tail, SIGTERM);
	EXPECT_EQ(-1, join(tail));
	close(log);
	sim_unplug(sim);
}

TEST_HARNESS_MAIN
