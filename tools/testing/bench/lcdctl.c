// SPDX-License-Identifier: GPL-2.0-only
/* What one run of lcdctl costs, from fork() to its exit. */
#include <sys/resource.h>
#include <sys/wait.h>

#include "bench.h"

#define RUNS	9

static int compare_costs(const void *a, const void *b)
{
	uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;

	return (first > second) - (first < second);
}

/* Returns the peak of resident memory in KiB. */
static long run_text_command(const char *text)
{
	struct rusage usage;
	pid_t child = fork();
	int status;

	if (!child) {
		/* It would warn on each run that the panel has a console. */
		dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
		execlp("lcdctl", "lcdctl", "text", text, NULL);
		_exit(EXIT_FAILURE);
	}
	if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status)
		die("lcdctl text %s failed", text);
	return usage.ru_maxrss;
}

/* The text is the same in each run, so after the first the driver has nothing to paint. */
static void measure_command(const char *name, const char *text)
{
	struct display display = open_display(name, 0);
	uint64_t costs[RUNS];
	long kibibytes = 0;

	if (display.panel)
		leave_console(&display);
	for (int i = 0; i < RUNS; i++) {
		uint64_t before = cpu_ns();

		kibibytes = run_text_command(text);
		costs[i] = cpu_ns() - before;
	}
	qsort(costs, RUNS, sizeof(*costs), compare_costs);
	note(name, "%.2f ms of CPU, %ld KiB resident", costs[RUNS / 2] / MS, kibibytes);
	close_display(&display);
}

void bench_lcdctl(void)
{
	heading("lcdctl text Hello");
	measure_command("st7066u", "Hello");
	measure_command("st7548", "Hello");

	heading("lcdctl text with Hebrew, which loads libunistring and FriBidi");
	measure_command("st7066u", "שלום");
}
