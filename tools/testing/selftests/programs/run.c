// SPDX-License-Identifier: GPL-2.0-only
/* "lcdctl run": the command's terminal, keys, signals and exit status */

#define _GNU_SOURCE
#include <pty.h>
#include <sched.h>
#include <sys/mount.h>
#include <termios.h>

#include "shell.h"

#define MESSAGES	"/tmp/messages"

/* This command says when it is ready, and then waits without a child process. */
#define WAITER		"lcdctl run -- sh -c 'echo $$ >pid; printf \"\\fready\"; read line'"

DISPLAY_FIXTURE(run);
ON_RIG(run, pcf2116);

static int wait_status(pid_t pid)
{
	int status;

	if (waitpid(pid, &status, WUNTRACED) != pid)
		die("waitpid: %s", strerror(errno));

	return status;
}

static bool was_said(const char *words)
{
	char text[TEXT_SIZE] = "";

	read_file(MESSAGES, text, sizeof(text));

	return strstr(text, words);
}

/* Returns the state of the process in /tmp/pid as /proc spells it, or 'Z' if it has gone. */
static char command_state(void)
{
	char pid[16], path[32], stat[TEXT_SIZE];

	read_file("/tmp/pid", pid, sizeof(pid));
	snprintf(path, sizeof(path), "/proc/%s/stat", pid);
	if (read_file(path, stat, sizeof(stat)) <= 0)
		return 'Z';

	return strrchr(stat, ')')[2];
}

TEST_F(run, command_gets_a_terminal_of_the_displays_size)
{
	EXPECT_STREQ("textlcd 2 16\n2 16",
		     after(self->sim, "LINES=24 COLUMNS=80 lcdctl run -- sh -c '\n"
			   "test -t 1 && echo $TERM $LINES $COLUMNS && stty size' </dev/null"));
}

TEST_F(run, input_and_errors_stay_the_callers)
{
	EXPECT_STREQ("piped\n", after(self->sim, "echo piped | lcdctl run -- sh -c '\n"
				      "cat; echo oops >&2' 2>" MESSAGES));
	EXPECT_TRUE(was_said("oops"));
}

TEST_F(run, all_output_shows_before_it_exits)
{
	EXPECT_STREQ("9999\n10000", after(self->sim, "lcdctl run -- seq 10000"));
}

TEST_F(run, process_left_behind_does_not_hold_it_up)
{
	EXPECT_EQ(0, join(start(self->sim, "exec lcdctl run -- sh -c '\n"
				"trap \"\" HUP; seq inf 2>/dev/null & sleep 0.1'")));
}

TEST_F(run, curses_shows_utf8_without_a_locale)
{
	pid_t watch = start(self->sim, "exec env -u LANG lcdctl run -- watch -t echo 21°C");

	EXPECT_TRUE(WAIT_UNTIL(!strcmp("21*C\n", glass(self->sim)), TIMEOUT_MS));
	EXPECT_STREQ(DEGREE, dots_of(sim_cell(self->sim, 2, 0)));
	stop(watch);
}

TEST_F(run, exit_status_is_the_commands)
{
	EXPECT_EQ(42, join(start(self->sim, "exec lcdctl run -- sh -c 'exit 42'")));
	EXPECT_EQ(7, join(start(self->sim,
				"exec env --ignore-signal=CHLD lcdctl run -- sh -c 'exit 7'")));
}

TEST_F(run, command_that_cannot_start_leaves_the_text)
{
	put_redraw(self->fd, "\fkept");

	EXPECT_EQ(127, join(start(self->sim, "exec lcdctl run -- absent 2>" MESSAGES)));
	EXPECT_TRUE(was_said("lcdctl: absent: No such file"));
	EXPECT_EQ(126, join(start(self->sim, "exec lcdctl run -- /etc/hosts 2>" MESSAGES)));
	EXPECT_EQ(2, join(start(self->sim, "exec lcdctl run -- 2>" MESSAGES)));
	EXPECT_STREQ("kept\n", glass(self->sim));
}

TEST_F(run, signal_ends_both)
{
	static const int signals[] = { SIGTERM, SIGHUP, SIGUSR1 };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		pid_t lcdctl;
		int status;

		put_redraw(self->fd, "\f");
		lcdctl = start(self->sim, "exec " WAITER);
		ASSERT_TRUE(comes_to_show(self->sim, "ready\n"));

		kill(lcdctl, signals[i]);
		status = wait_status(lcdctl);
		EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == signals[i]);
		EXPECT_TRUE(WAIT_UNTIL(command_state() == 'Z', TIMEOUT_MS));
	}
}

TEST_F(run, sigkill_reaches_a_command_that_outlives_its_terminal)
{
	pid_t lcdctl = start(self->sim, "exec lcdctl run -- sh -c '\n"
			     "trap \"\" HUP; echo $$ >pid; echo ready; exec sleep 60'");

	ASSERT_TRUE(comes_to_show(self->sim, "ready\n"));
	kill(lcdctl, SIGKILL);
	join(lcdctl);
	EXPECT_TRUE(WAIT_UNTIL(command_state() == 'Z', TIMEOUT_MS));
}

TEST_F(run, command_can_catch_a_signal)
{
	pid_t lcdctl = start(self->sim, "exec lcdctl run -- sh -c '\n"
			     "trap \"echo bye; exit 3\" TERM; echo ready; read line'");

	ASSERT_TRUE(comes_to_show(self->sim, "ready\n"));
	kill(lcdctl, SIGTERM);
	EXPECT_EQ(3, join(lcdctl));
	EXPECT_STREQ("ready\nbye", glass(self->sim));
}

TEST_F(run, command_outlives_a_bus_outage)
{
	pid_t lcdctl;

	sim_fail(self->sim, SIM_ABSENT, 0);
	lcdctl = start(self->sim, "exec lcdctl run -- sh -ec '\n"
		       "echo one; until [ -e mended ]; do sleep 1; done; echo two' 2>" MESSAGES);
	EXPECT_TRUE(WAIT_UNTIL(was_said("does not answer"), TIMEOUT_MS));

	sim_mend(self->sim);
	EXPECT_TRUE(comes_to_show(self->sim, "one\n"));
	close(creat("/tmp/mended", 0644));
	EXPECT_EQ(0, join(lcdctl));
	EXPECT_STREQ("one\ntwo", glass(self->sim));
}

TEST_F(run, text_that_never_showed_is_no_success)
{
	sim_fail(self->sim, SIM_ABSENT, 0);
	EXPECT_EQ(1, join(start(self->sim, "exec lcdctl run -- echo lost 2>" MESSAGES)));
	EXPECT_TRUE(was_said("check its wiring"));
	sim_mend(self->sim);
}

TEST_F(run, command_ends_when_the_display_goes)
{
	pid_t lcdctl = start(self->sim, "exec lcdctl run -- sh -c '\n"
			     "while echo on; do sleep 1; done' 2>" MESSAGES);

	ASSERT_TRUE(comes_to_show(self->sim, "on\n*"));
	ASSERT_EQ(0, sim_unbind(self->sim));
	EXPECT_EQ(1, join(lcdctl));
	EXPECT_TRUE(was_said("is gone"));
}

TEST_F(run, terminfo_is_found_wherever_lcdctl_is)
{
	/* The installed entry is hidden, in a mount namespace that ends with this test. */
	after(self->sim, "mkdir -p moved/share; cp -r /usr/local/bin moved\n"
	      "cp -r /usr/local/share/terminfo moved/share");
	ASSERT_EQ(0, unshare(CLONE_NEWNS));
	ASSERT_EQ(0, mount("none", "/usr/local/share/terminfo", "tmpfs", 0, NULL));

	EXPECT_STREQ("character LCD of\n",
		     after(self->sim, "/build/lcdctl run -- tput longname"));
	EXPECT_STREQ("\n", after(self->sim, "moved/bin/lcdctl run -- tput clear"));

	EXPECT_EQ(1, join(start(self->sim, "exec lcdctl run -- true 2>" MESSAGES)));
	EXPECT_TRUE(was_said("terminfo/t/textlcd is missing"));
}

TEST(panel_is_refused_with_advice)
{
	struct sim *sim = sim_plug("panel");

	EXPECT_NE(0, system("lcdctl run -- touch /tmp/ran 2>" MESSAGES));
	EXPECT_TRUE(was_said("sudo lcdctl console"));
	EXPECT_NE(0, access("/tmp/ran", F_OK));
	sim_unplug(sim);
}

/* Starts a command as a user would, from an 80x24 terminal. Returns the terminal's far side. */
static int start_at_terminal(const char *command, pid_t *pid)
{
	struct winsize size = { .ws_row = 24, .ws_col = 80 };
	int terminal;

	*pid = forkpty(&terminal, NULL, NULL, &size);
	if (*pid < 0)
		die("forkpty: %s", strerror(errno));
	if (*pid)
		return terminal;

	if (!chdir("/tmp"))
		execlp("bash", "bash", "-c", command, NULL);
	die("cannot run bash: %s", strerror(errno));
}

static bool echoes(int terminal)
{
	struct termios modes;

	return !tcgetattr(terminal, &modes) && modes.c_lflag & ECHO;
}

TEST_F(run, keys_reach_curses_at_once)
{
	pid_t lcdctl;
	int terminal = start_at_terminal("exec lcdctl run -- python3 -c 'import curses\n"
					 "def main(screen):\n"
					 "    screen.addstr(str(screen.getmaxyx()))\n"
					 "    screen.addstr(1, 0, screen.getkey())\n"
					 "    screen.getkey()\n"
					 "curses.wrapper(main)'", &lcdctl);

	ASSERT_TRUE(comes_to_show(self->sim, "(2, 16)\n"));
	put(terminal, CSI "A");
	EXPECT_TRUE(comes_to_show(self->sim, "(2, 16)\nKEY*UP"));
	EXPECT_FALSE(echoes(terminal));

	put(terminal, "q");
	EXPECT_EQ(0, join(lcdctl));
	EXPECT_TRUE(echoes(terminal));
}

TEST_F(run, ctrl_z_and_ctrl_c_act_on_the_command)
{
	pid_t lcdctl;
	int terminal = start_at_terminal("exec " WAITER, &lcdctl), status;

	ASSERT_TRUE(comes_to_show(self->sim, "ready\n"));
	put(terminal, (char []){ CSUSP, 0 });
	ASSERT_TRUE(WIFSTOPPED(wait_status(lcdctl)));
	EXPECT_TRUE(WAIT_UNTIL(command_state() == 'T', TIMEOUT_MS));
	EXPECT_TRUE(echoes(terminal));

	kill(lcdctl, SIGCONT);
	EXPECT_TRUE(WAIT_UNTIL(command_state() == 'S' && !echoes(terminal), TIMEOUT_MS));

	put(terminal, (char []){ CINTR, 0 });
	status = wait_status(lcdctl);
	EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
	EXPECT_TRUE(echoes(terminal));
}

TEST_F(run, background_job_leaves_the_terminal_alone)
{
	pid_t shell;
	int terminal = start_at_terminal("set -m; " WAITER " & read line; kill %1; wait", &shell);

	EXPECT_TRUE(comes_to_show(self->sim, "ready\n"));
	EXPECT_TRUE(echoes(terminal));
	put(terminal, "\n");
	EXPECT_EQ(0, join(shell));
}

TEST_F(run, job_gets_keys_once_it_is_in_the_foreground)
{
	pid_t shell;
	int terminal = start_at_terminal("set -m; " WAITER " & read line; fg", &shell);

	ASSERT_TRUE(comes_to_show(self->sim, "ready\n"));
	put(terminal, "\n");
	ASSERT_TRUE(WAIT_UNTIL(!echoes(terminal), TIMEOUT_MS));
	put(terminal, "\n");
	EXPECT_EQ(0, join(shell));
}

TEST_HARNESS_MAIN
