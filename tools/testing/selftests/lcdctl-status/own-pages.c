// SPDX-License-Identifier: GPL-2.0-only
/* A user's pages on the glass: values that are slow, fail or misbehave, and rows that scroll. */

#include <signal.h>

#include "../kselftest_harness.h"
#include "status.h"

FIXTURE(own) {
	struct sim *sim;
};

FIXTURE_SETUP(own)
{
	self->sim = plug("lcd16x2");
}

FIXTURE_TEARDOWN(own)
{
}

#define EXPECT_GLASS(text, ms)	EXPECT_TRUE(comes_to_show(self->sim, text, ms))

static bool process_is_alive(const char *pid_file)
{
	char pid[16];

	if (read_file(pid_file, pid, sizeof(pid)) <= 0)
		die("%s is empty", pid_file);
	return !kill(atoi(pid), 0);
}

TEST_F(own, a_file_is_followed)
{
	pid_t status;

	unlink("/tmp/room");
	status = start_status("[page]\nRoom {room}\n[values 1]\nroom = file /tmp/room\n");
	EXPECT_GLASS("Room ?\n", UPDATE_MS);
	sleep_ms(UPDATE_MS);
	save_file("/tmp/room", "21.5 C\n", strlen("21.5 C\n"));
	EXPECT_GLASS("Room 21.5 C\n", UPDATE_MS);

	EXPECT_EQ(0, stop_status(status));
	EXPECT_TRUE(said("cannot get {room}: cat: can't open '/tmp/room'"));
	EXPECT_EQ(NULL, strchr(output(), '\n'));
}

TEST_F(own, a_command_that_hangs_stalls_nothing_and_is_killed)
{
	pid_t status = start_status("[page 2]\nOne {slow} {quick}\n[page 2]\nTwo\n[values]\n"
				    "slow = command echo $$ >/tmp/slow; exec sleep 1000\n"
				    "quick = command echo ok\n");

	EXPECT_GLASS("One ... ok\n", 1000);
	EXPECT_GLASS("Two\n", UPDATE_MS);
	EXPECT_TRUE(process_is_alive("/tmp/slow"));
	EXPECT_GLASS("One ? ok\n", ROUND_MS);
	EXPECT_TRUE(said("it takes too long"));

	/* By now it has been started again. */
	sleep_ms(10000);
	EXPECT_TRUE(process_is_alive("/tmp/slow"));
	EXPECT_EQ(0, stop_status(status));
	sleep_ms(100);
	EXPECT_FALSE(process_is_alive("/tmp/slow"));
}

TEST_F(own, output_cannot_control_the_display)
{
	give_text("[page]\nfirst\n{text}\n[values]\n"
		  "text = command printf 'a\\033[Hb\\033[2Jc\\fd\\001e\\377{x}\\nmore'\n");
	EXPECT_QUIET("status", "--once", "--config", "-");
	EXPECT_GLASS("first\nabc?d?e?{x}", 0);
}

TEST_F(own, a_long_row_scrolls_while_the_others_stay_up_to_date)
{
	pid_t status = start_status("[page 1]\nabcdefghijklmnopqrstuvwxyz\n{seconds}\n"
				    "[page]\nNext\n[values 1]\nseconds = command date +%S\n");
	const char *first_number;

	sleep_ms(500);
	EXPECT_STREQ("abcdefghijklmnop", sim_row(self->sim, 0));
	first_number = strdup(sim_row(self->sim, 1));
	for (int i = 0; i < 100 && sim_cell(self->sim, 0, 0).unicode != 'k'; i++)
		sleep_ms(100);
	EXPECT_STREQ("klmnopqrstuvwxyz", sim_row(self->sim, 0));
	EXPECT_STRNE(first_number, sim_row(self->sim, 1));
	EXPECT_GLASS("Next\n", 10000);
	EXPECT_EQ(0, stop_status(status));
}

TEST_F(own, a_mistake_leaves_the_display_alone)
{
	EXPECT_QUIET("text", "Before");
	give_text("[page]\n{host}\n{speed}\n");
	EXPECT_REFUSED(FAILED, "line 3: there is no field {speed}", "status", "--config", "-");
	EXPECT_GLASS("Before\n", 0);
}

TEST_F(own, save_needs_systemd_and_off_does_not)
{
	EXPECT_REFUSED(FAILED, "systemd is not running", "status", "--save");
	EXPECT_NE(0, access("/etc/lcdctl", F_OK));
	EXPECT_EQ(0, lcdctl("status", "--off"));
	EXPECT_TRUE(said("were not saved"));
	EXPECT_REFUSED(BAD_USAGE, "cannot go with", "status", "--save", "--off");
}

TEST_HARNESS_MAIN
