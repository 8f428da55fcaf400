/* SPDX-License-Identifier: GPL-2.0-only */
/* An lcdctl at the end of a pipe that stays open. */
#ifndef LCDCTL_PIPE_H
#define LCDCTL_PIPE_H

#include <string.h>
#include <unistd.h>

#include "run.h"

/* This is longer than a driver takes to notice that its bus works again. */
#define TIMEOUT_MS	5000

/* WAIT_UNTIL() looks ever less often, so it could miss one step of a marquee. This cannot. */
#define LOOK_MS		50
#define WAIT_FOR_STEP(condition, timeout_ms) ({					\
	int left_ms__ = (timeout_ms);						\
	bool met__;								\
										\
	while (!(met__ = (condition)) && left_ms__ > 0) {			\
		sleep_ms(LOOK_MS);						\
		left_ms__ -= LOOK_MS;						\
	}									\
	met__;									\
})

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
