// SPDX-License-Identifier: GPL-2.0-only
/* The README's examples and the quick recipes of other-software.rst, run as printed */

#include <netinet/in.h>

#include "shell.h"
#include "lcdd.h"

#define LCDPROC_PORT	13666
#define LCDPROC_UNIT	"/etc/systemd/system/lcdproc.service.d/textlcd.conf"

DISPLAY_FIXTURE(readme);
ON_RIG(readme, st7066u);

TEST_F(readme, hello_can_be_run_again)
{
	for (int run = 0; run < 3; run++)
		EXPECT_STREQ("Hello\n", after(self->sim, ". /etc/hello.sh"));
}

TEST_F(readme, clock)
{
	pid_t clock = start(self->sim, SET_CLOCK ". /etc/clock.sh");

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

DISPLAY_FIXTURE(manual);
ON_RIG(manual, st7066u);

TEST_F(manual, watch)
{
	pid_t watch = start(self->sim, SET_CLOCK "exec $(cat /recipes/terminal-programs-1.sh)");

	EXPECT_TRUE(comes_to_show(self->sim, "03:04:0[1-4]\n"));
	EXPECT_TRUE(comes_to_show(self->sim, "03:04:1[1-4]\n"));
	stop(watch);
}

/* Joins the server as a client whose screen has the widgets that lcdd_show() sets. */
static int connect_to_lcdd(void)
{
	struct sockaddr_in server = { AF_INET, htons(LCDPROC_PORT), { htonl(INADDR_LOOPBACK) } };
	int fd = socket(AF_INET, SOCK_STREAM, 0);

	if (connect(fd, (struct sockaddr *)&server, sizeof(server)))
		die("cannot connect to LCDd: %s", strerror(errno));
	put(fd, "hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat off\n"
	    "widget_add s 1 string\nwidget_add s 2 string\n");

	return fd;
}

/* This guest has no systemd, so it runs the unit's command. other-software/text runs the unit. */
TEST_F(manual, lcdproc)
{
	static const char * const screens[] = {
		"Fan    12:59:58\nTank         9 l",
		"Fan    12:59:59\nTank        10 l",
		"Fan    13:00:00\nTank   1234567 8",
		"Fan    13:00:01\nTank   1234567 9",
		/* With TERM=vt100, curses would move by a newline here, and erase "of 3". */
		"Fan 1 of 3\nTank9",
		"Fan 2 of 3\nTank9",
		"Fan 2 of 3\nT1nk9",
	};
	struct lcdd lcdd;
	pid_t server;

	if (!lcdd_can_run())
		SKIP(return, "this kernel has no TCP");

	server = start(self->sim, "exec $(sed -n s/^ExecStart=//p " LCDPROC_UNIT ") 2>LCDd.log");
	ASSERT_TRUE(comes_to_show(self->sim, "## *\nCli: 0  Scr: 0"));

	lcdd.socket = connect_to_lcdd();
	for (size_t i = 0; i < ARRAY_SIZE(screens); i++) {
		lcdd_show(&lcdd, screens[i]);
		EXPECT_TRUE(comes_to_show(self->sim, screens[i]));
	}
	EXPECT_FALSE(sim_state(self->sim)->text.cursor_on);

	close(lcdd.socket);
	kill(server, SIGTERM);
	EXPECT_EQ(0, join(server));
}

TEST_F(manual, port_from_rplcd)
{
	EXPECT_STREQ("I * Linux\n          21.5*C", after(self->sim, "python3 /recipes/hello.py"));
	EXPECT_STREQ(HEART, dots_of(sim_cell(self->sim, 2, 0)));
	EXPECT_STREQ(DEGREE, dots_of(sim_cell(self->sim, 14, 1)));
}

TEST_HARNESS_MAIN
