/* SPDX-License-Identifier: GPL-2.0-only */
/* Making the caller's nth allocation in the kernel fail. Only the debug kernel can. */
#ifndef SELFTESTS_INJECTOR_H
#define SELFTESTS_INJECTOR_H

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "util.h"

#define FAIL_NTH	"/proc/thread-self/fail-nth"
#define FAILSLAB	"/sys/kernel/debug/failslab/"

/* Call this early, because opening allocates. Returns -1 if the kernel has no fault injection. */
static inline int open_injector(void)
{
	if (write_file(FAILSLAB "ignore-gfp-wait", "N") || write_file(FAILSLAB "verbose", "0"))
		return -1;

	return open(FAIL_NTH, O_RDWR);
}

static inline void fail_allocation(int injector, int nth)
{
	char text[16];

	if (write(injector, text, sprintf(text, "%d", nth)) < 0)
		die("cannot write " FAIL_NTH);
}

/* Stops the injection. Returns whether the chosen allocation was reached. */
static inline bool allocation_failed(int injector)
{
	char left[16] = "";

	if (pread(injector, left, sizeof(left) - 1, 0) < 0)
		die("cannot read " FAIL_NTH);
	fail_allocation(injector, 0);

	return !atoi(left);
}

#endif
