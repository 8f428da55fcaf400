// SPDX-License-Identifier: GPL-2.0-only
/* Timer wake-ups and allocations, from the kernel's trace events. */
#include <sys/mount.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing/"
#define BUFFER_KB	16384
#define MAX_BLOCKS	4096
#define OUR_MODULES	"/etc/guest/our-modules"
#define MAX_MODULES	64

/* The project's modules as the trace spells them, such as "[textlcd]". */
static char our_modules[MAX_MODULES][64];
static unsigned int our_module_count;

static void read_our_modules(void)
{
	FILE *list = fopen(OUR_MODULES, "r");
	char name[60];

	if (!list)
		die("%s: %s", OUR_MODULES, strerror(errno));

	while (fscanf(list, "%59s", name) == 1) {
		if (our_module_count == MAX_MODULES)
			die("%s lists too many modules", OUR_MODULES);
		sprintf(our_modules[our_module_count++], "[%s]", name);
	}
	fclose(list);
	if (!our_module_count)
		die("%s is empty", OUR_MODULES);
}

static void set(const char *file, const char *value)
{
	int error = write_file(file, "%s", value);

	if (error)
		die("%s: %s", file, strerror(-error));
}

static void start(const char *events)
{
	if (!our_module_count)
		read_our_modules();
	if (access(TRACING "trace", F_OK) && mount("tracefs", TRACING, "tracefs", 0, NULL))
		die("mounting tracefs: %s", strerror(errno));

	write_file(TRACING "buffer_size_kb", "%d", BUFFER_KB);
	set(TRACING "tracing_on", "0");
	set(TRACING "set_event", events);
	set(TRACING "trace", "\n");
	set(TRACING "tracing_on", "1");
}

static FILE *stop(void)
{
	FILE *trace;

	set(TRACING "tracing_on", "0");
	set(TRACING "events/enable", "0");
	trace = fopen(TRACING "trace", "r");
	if (!trace)
		die("reading the trace: %s", strerror(errno));
	return trace;
}

static bool is_ours(const char *line)
{
	unsigned int i;

	for (i = 0; i < our_module_count; i++)
		if (strstr(line, our_modules[i]))
			return true;
	return false;
}

void trace_wakeups(void)
{
	start("timer:timer_expire_entry");
	set(TRACING "events/timer/hrtimer_expire_entry/enable", "1");
	set(TRACING "events/workqueue/workqueue_execute_start/enable", "1");
}

/* Timers and work of any display driver, of DRM, and of the framebuffer console */
unsigned int count_wakeups(void)
{
	FILE *trace = stop();
	unsigned int count = 0;
	char line[512];

	while (fgets(line, sizeof(line), trace))
		count += is_ours(line) || strstr(line, "[drm") || strstr(line, " fb_") ||
			 strstr(line, "[charlcd]") || strstr(line, "[ssd130x");
	fclose(trace);
	return count;
}

void trace_allocations(void)
{
	start("kmem:kmalloc");
	set(TRACING "events/kmem/kmem_cache_alloc/enable", "1");
	set(TRACING "events/kmem/kfree/enable", "1");
	set(TRACING "events/kmem/kmem_cache_free/enable", "1");
}

static unsigned long long field(const char *line, const char *name, int base)
{
	const char *at = strstr(line, name);

	return at ? strtoull(at + strlen(name), NULL, base) : 0;
}

struct allocations count_allocations(void)
{
	static struct {
		unsigned long long address;
		size_t size;
		bool ours;
	} blocks[MAX_BLOCKS];
	struct allocations result = { };
	unsigned int count = 0, i;
	FILE *trace = stop();
	char line[512];

	while (fgets(line, sizeof(line), trace)) {
		unsigned long long address = field(line, " ptr=", 16);
		size_t size = field(line, " bytes_alloc=", 10);

		for (i = 0; i < count && address; i++)
			if (blocks[i].address == address)
				blocks[i] = blocks[--count];
		if (!size)
			continue;
		if (count == MAX_BLOCKS)
			die("too many allocations to follow");

		blocks[count].address = address;
		blocks[count].size = size;
		/* DRM allocates a driver's own structure, around its struct drm_device. */
		blocks[count].ours = is_ours(line) || strstr(line, "drm_dev_alloc");
		result.ours += blocks[count++].ours;
		result.all++;
	}
	fclose(trace);

	for (i = 0; i < count; i++) {
		result.ours_kept += blocks[i].ours ? blocks[i].size : 0;
		result.all_kept += blocks[i].size;
	}
	return result;
}
