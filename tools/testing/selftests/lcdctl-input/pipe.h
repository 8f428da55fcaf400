/* SPDX-License-Identifier: GPL-2.0-only */
/* An lcdctl at the end of a pipe that stays open. */
#ifndef LCDCTL_PIPE_H
#define LCDCTL_PIPE_H

#include <string.h>
#include <unistd.h>

#include "run.h"

/* This is longer than a driver takes to notice that its bus works again. */
#define TIMEOUT_MS	5000

struct piped {
	pid_t child;
	int fd;
};

static inline struct piped start_piped(const char *const *argv)
{
	struct piped piped;
	int ends[2];

	if (pipe(ends))
		die("pipe: %m");
	piped = (struct piped){ start_on(ends[0], argv), ends[1] };
	close(ends[0]);
	return piped;
}

static inline int finish_piped(struct piped piped)
{
	close(piped.fd);
	return finish(piped.child);
}

static inline bool wait_for_message(const char *part)
{
	WAIT_UNTIL(strstr(output(), part), TIMEOUT_MS);
	return said(part);
}

#endif
