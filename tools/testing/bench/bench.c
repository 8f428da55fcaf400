// SPDX-License-Identifier: GPL-2.0-only
/* Our drivers beside mainline's, on simulated buses. See Documentation/performance.rst. */
#include <sys/utsname.h>

#include "bench.h"

static const struct {
	const char *name;
	void (*run)(void);
} sections[] = {
	{ "text", bench_text },
	{ "backpack", bench_backpack },
	{ "halves", bench_halves },
	{ "neighbour", bench_neighbour },
	{ "burst", bench_burst },
	{ "panel", bench_panel },
	{ "animation", bench_animation },
	{ "idle", bench_idle },
	{ "memory", bench_memory },
	{ "scale", bench_scale },
	{ "lcdctl", bench_lcdctl },
	{ "status", bench_status },
	{ "day", bench_status_day },
	{ "losses", bench_losses },
	{ "lowres", bench_lowres },
};

static unsigned int choose(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sections); i++)
		if (!strcmp(name, sections[i].name))
			return 1U << i;

	fprintf(stderr, "bench: no section is called %s. There are:", name);
	for (i = 0; i < ARRAY_SIZE(sections); i++)
		fprintf(stderr, " %s", sections[i].name);
	fputc('\n', stderr);
	exit(2);
}

int main(int argc, char **argv)
{
	unsigned int chosen = argc > 1 ? 0 : ~choose("lowres"), i;
	struct utsname system;

	while (*++argv)
		chosen |= choose(*argv);

	uname(&system);
	printf("Simulated buses, Linux %s, one instruction a nanosecond.\n\n", system.release);
	printf("%-14s %14s %11s %12s %14s\n", "", "glass right", "wire bytes", "CPU",
	       "floor");
	for (i = 0; i < ARRAY_SIZE(sections); i++)
		if (chosen & 1U << i)
			sections[i].run();
	summarise();
	return 0;
}
