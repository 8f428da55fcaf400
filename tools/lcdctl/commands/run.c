// SPDX-License-Identifier: GPL-2.0-only

#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "commands/commands.h"
#include "terminal/terminal.h"

/* A shell reports a death by signal as this plus the signal's number. */
#define EXIT_SIGNAL_BASE	128

/* Shells and systemd treat a death by signal differently from any exit status. */
static int die_of_signal(int number)
{
	sigset_t set;

	/* A core dump of lcdctl could replace that of the command. */
	prctl(PR_SET_DUMPABLE, 0);

	signal(number, SIG_DFL);
	sigemptyset(&set);
	sigaddset(&set, number);
	sigprocmask(SIG_UNBLOCK, &set, NULL);
	raise(number);

	/* The first process of a container survives its own signals. */
	return EXIT_SIGNAL_BASE + number;
}

static int run_on_display(const struct arguments *args)
{
	const struct display *display = display_choose(args->option['d'],
						       DISPLAY_TEXT | DISPLAY_GRAPHIC);
	int status;

	if (!(display->features & DISPLAY_TEXT))
		fail("%s is a graphic panel, and run needs a text display.\n"
		     "Put a console on the panel, and start the program there:\n"
		     "  sudo lcdctl console 8\n"
		     "  sudo openvt -f -c 8 -- COMMAND", display->name);

	terminal_set_environment(display);
	status = terminal_run(display, args->operands);
	return WIFSIGNALED(status) ? die_of_signal(WTERMSIG(status)) : WEXITSTATUS(status);
}

static const struct command_option options[] = { DEVICE_OPTION, {} };

const struct command run_command = {
	.name = "run",
	.summary = "run a terminal program on a text display",
	.operands = "-- COMMAND...",
	.description =
		"Runs COMMAND on a terminal whose screen is the display, with TERM=textlcd, LINES\n"
		"and COLUMNS set. Your keys and signals go to COMMAND, and its error messages and\n"
		"exit status come back to you.\n"
		"\n"
		"  lcdctl run -- watch -t -n 1 date +%T\n",
	.options = options,
	.min_operands = 1,
	.max_operands = INT_MAX,
	.run = run_on_display,
};
