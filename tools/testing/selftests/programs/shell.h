/* SPDX-License-Identifier: GPL-2.0-only */
/* Running a command of bash's against a display */
#ifndef SELFTESTS_PROGRAMS_SHELL_H
#define SELFTESTS_PROGRAMS_SHELL_H

#include "../unicode/glass.h"

#define TIMEOUT_MS	20000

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

#endif
