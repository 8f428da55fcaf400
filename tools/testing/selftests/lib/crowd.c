// SPDX-License-Identifier: GPL-2.0-only

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "crowd.h"

#define START_MS	5000
/* Guest time skips ahead only when every process sleeps, so after this long they all do. */
#define SETTLE_MS	2000

int request_refresh(struct sim *sim)
{
	return sim_set(sim, "refresh", "1");
}

static pid_t start_member(struct sim *sim, crowd_request *request)
{
	pid_t member = fork();

	if (member < 0)
		die("cannot fork");
	if (!member)
		_exit(-request(sim));

	return member;
}

void crowd_gather(struct crowd *crowd, struct sim *sim, crowd_request *request)
{
	sim_fail(sim, SIM_STALL, 0);
	crowd->first = start_member(sim, request);
	if (!WAIT_UNTIL(sim_state(sim)->stalled, START_MS))
		die("the first request sent nothing");

	for (unsigned int i = 0; i < CROWD_SIZE; i++)
		crowd->others[i] = start_member(sim, request);
	sleep_ms(SETTLE_MS);
}

unsigned int crowd_kill(struct crowd *crowd)
{
	unsigned int survivors = 0;

	for (unsigned int i = 0; i < CROWD_SIZE; i++)
		kill(crowd->others[i], SIGKILL);
	sleep_ms(SETTLE_MS);

	for (unsigned int i = 0; i < CROWD_SIZE; i++) {
		if (waitpid(crowd->others[i], NULL, WNOHANG) > 0)
			crowd->others[i] = 0;
		else
			survivors++;
	}

	return survivors;
}

static bool member_failed(pid_t member)
{
	int status;

	return member && (waitpid(member, &status, 0) != member || status);
}

unsigned int crowd_release(struct crowd *crowd, struct sim *sim)
{
	unsigned int failures;

	sim_mend(sim);
	failures = member_failed(crowd->first);
	for (unsigned int i = 0; i < CROWD_SIZE; i++)
		failures += member_failed(crowd->others[i]);

	/* A repaint that was left to a work item has time to finish. */
	sleep_ms(SETTLE_MS);

	return failures;
}
