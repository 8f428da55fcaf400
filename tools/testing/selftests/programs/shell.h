/* SPDX-License-Identifier: GPL-2.0-only */
/* Running a command of bash's against a display */
#ifndef SELFTESTS_PROGRAMS_SHELL_H
#define SELFTESTS_PROGRAMS_SHELL_H

#include <fnmatch.h>
#include <signal.h>

#include "../unicode/glass.h"

#define TIMEOUT_MS	20000

/* The start of a command whose output depends on the time */
#define SET_CLOCK	"date -s '2027-01-02 03:04:00' >/dev/null; "

/* The command runs in /tmp, with the display's node in $LCD. */
static inline pid_t start(struct sim *sim, const char *command)
{
	pid_t pid = fork();

	if (pid < 0)
		die("cannot fork: %s", strerror(errno));
	if (pid)
		return pid;

	if (!chdir("/tmp") && !setenv("LCD", sim_lcd(sim), 1))
		execlp("bash", "bash", "-ec", command, NULL);
	die("cannot run bash: %s", strerror(errno));
}

/* Run a command, which must succeed, and return what the glass then shows. */
static inline const char *after(struct sim *sim, const char *command)
{
	if (join(start(sim, command)))
		die("failed: %s", command);

	return glass(sim);
}

/* Ends a command that start() began with "exec". */
static inline void stop(pid_t pid)
{
	kill(pid, SIGTERM);
	join(pid);
}

/* Waits until the glass matches a shell pattern, and prints the glass if it never does. */
static inline bool comes_to_show(struct sim *sim, const char *pattern)
{
	if (WAIT_UNTIL(!fnmatch(pattern, sim_text(sim), 0), TIMEOUT_MS))
		return true;

	sim_print(sim);

	return false;
}

#endif
