/* SPDX-License-Identifier: GPL-2.0-only */
/* The user's own values. A child process fetches each, so that none can stall the pages. */
#ifndef LCDCTL_STATUS_VALUES_H
#define LCDCTL_STATUS_VALUES_H

#include <sys/types.h>
#include <wchar.h>

#include "util.h"

#define MAX_VALUES		64
#define MAX_VALUE_CHARACTERS	200
/* A command is ended once it has printed this much, which holds the longest value. */
#define MAX_OUTPUT_BYTES	1024

/**
 * struct value - a field that comes from a file or a command
 * @name: its name in the pages file
 * @source: the path or the shell command
 * @is_file: @source is a path
 * @interval_ms: the time from the end of one fetch to the start of the next
 * @is_used: some page shows it; otherwise it is never fetched
 * @text: what to show: "..." before the first fetch has ended, and "?" if the last one failed
 * @is_known: a fetch has ended
 * @is_failing: the last fetch failed, and that has been reported
 * @due: when the next fetch starts, or when the one that runs is given up, by monotonic_ms()
 * @child: the process that fetches it, or 0
 * @is_abandoned: @child has been killed, and only remains to be reaped
 * @output_fd: the child's standard output, or -1 once that has ended
 * @error_fd: the child's standard error
 * @output: what the child has printed
 * @size: the number of bytes in @output
 * @next: the next value in the list
 */
struct value {
	const wchar_t *name;
	const char *source;
	bool is_file;
	int interval_ms;
	bool is_used;
	wchar_t text[MAX_VALUE_CHARACTERS + 1];
	bool is_known;
	bool is_failing;
	long long due;
	pid_t child;
	bool is_abandoned;
	int output_fd;
	int error_fd;
	char output[MAX_OUTPUT_BYTES];
	size_t size;
	struct value *next;
};

/*
 * Keeps @values up to date for at most @timeout_ms. It returns sooner if one of them may have
 * changed, or if @fd, which may be -1, becomes readable. Returns whether @fd is readable.
 */
bool values_wait(struct value *values, int fd, int timeout_ms);
/* Fetches each value once. Those that take longer than @timeout_ms have failed. */
void values_fetch_once(struct value *values, int timeout_ms);
/* Kills the commands that are running. */
void values_stop(struct value *values);

#endif
