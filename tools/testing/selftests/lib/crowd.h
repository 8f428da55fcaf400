/* SPDX-License-Identifier: GPL-2.0-only */
/* Many processes that ask a display for the same thing at once. */
#ifndef SELFTESTS_CROWD_H
#define SELFTESTS_CROWD_H

#include <sys/types.h>

#include "sim.h"

#define CROWD_SIZE	300

/* What each process does. Returns 0 or a negative errno. */
typedef int crowd_request(struct sim *sim);

struct crowd {
	pid_t first;
	pid_t others[CROWD_SIZE];
};

int request_refresh(struct sim *sim);

/* The first process gets stuck in the middle of a transfer, and the others wait behind it. */
void crowd_gather(struct crowd *crowd, struct sim *sim, crowd_request *request);
/* Kills the others while the bus is still stuck. Returns how many of them did not exit. */
unsigned int crowd_kill(struct crowd *crowd);
/* Frees the bus and waits for all that are left. Returns how many of their requests failed. */
unsigned int crowd_release(struct crowd *crowd, struct sim *sim);

#endif
