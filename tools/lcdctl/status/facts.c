// SPDX-License-Identifier: GPL-2.0-only
/* Reads the machine's facts. This runs for months, so it must free all that it allocates. */

#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <math.h>
#include <string.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

#include "status/facts.h"

/* A reading is used again for this long, so that a marquee does not make the numbers jitter. */
#define READING_MS		2000
/* The first figure for the CPU is its use over this time. */
#define FIRST_CPU_SAMPLE_MS	200
/* A sensor's driver may be loaded after we start, so a missing sensor is sought again. */
#define SENSOR_SEARCH_MS	60000

/* What we need of each file is within this many bytes of its start. */
#define FILE_HEAD_BYTES		256

#define KIB			1024
#define MINUTES_IN_HOUR		60
#define MINUTES_IN_DAY		(24 * MINUTES_IN_HOUR)

/* The columns of /proc/stat. The later ones are already counted in these. */
enum { USER, NICE, SYSTEM, IDLE, IOWAIT, IRQ, SOFTIRQ, STEAL, CPU_STATES };

struct cpu_times {
	long long busy;
	long long total;
};

/* The sizes, in bytes, of a resource that can fill up */
struct space {
	double used;
	double free;
};

const char *facts_root = "";

/* Returns the start of a file under the root, or "". The next call overwrites it. */
static const char *read_head(const char *name)
{
	static char head[FILE_HEAD_BYTES];
	char path[PATH_MAX];
	ssize_t size = 0;
	int fd;

	snprintf(path, sizeof(path), "%s%s", facts_root, name);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd >= 0) {
		size = read(fd, head, sizeof(head) - 1);
		close(fd);
	}
	head[MAX(size, 0)] = 0;
	return head;
}

static bool read_number(const char *name, long *number)
{
	const char *head = read_head(name);
	char *end;

	*number = strtol(head, &end, 10);
	return end != head;
}

static void read_host(wchar_t text[FACT_SIZE])
{
	const char *name = read_head("/proc/sys/kernel/hostname");

	swprintf(text, FACT_SIZE, L"%.*s", (int)strcspn(name, ".\n"), name);
}

static void read_address(wchar_t text[FACT_SIZE])
{
	struct network network = network_read();

	swprintf(text, FACT_SIZE, L"%s", *network.address ? network.address : "No network");
}

static void read_interface(wchar_t text[FACT_SIZE])
{
	struct network network = network_read();

	swprintf(text, FACT_SIZE, L"%s", network.interface);
}

static void format_now(wchar_t text[FACT_SIZE], const wchar_t *pattern)
{
	time_t now = time(NULL);

	/* Unlike localtime_r(), this notices that the time zone was changed. */
	wcsftime(text, FACT_SIZE, pattern, localtime(&now));
}

static void read_time(wchar_t text[FACT_SIZE])
{
	format_now(text, L"%H:%M");
}

static void read_weekday(wchar_t text[FACT_SIZE])
{
	format_now(text, L"%a");
}

static void read_date(wchar_t text[FACT_SIZE])
{
	format_now(text, L"%-d %b");
}

static void format_percent(wchar_t text[FACT_SIZE], double part, double whole)
{
	if (whole > 0)
		swprintf(text, FACT_SIZE, L"%ld%%", lround(100 * fmin(fmax(part / whole, 0), 1)));
}

static struct cpu_times read_cpu_times(void)
{
	const char *head = read_head("/proc/stat");
	struct cpu_times times = {};
	char *next;

	if (!starts_with(head, "cpu "))
		return times;
	next = strchr(head, ' ');
	for (int state = 0; state < CPU_STATES; state++) {
		long long ticks = strtoll(next, &next, 10);

		times.total += ticks;
		if (state != IDLE && state != IOWAIT)
			times.busy += ticks;
	}
	return times;
}

/* Gives the use of all CPUs since the last reading. */
static void read_cpu(wchar_t text[FACT_SIZE])
{
	static struct cpu_times before;
	struct cpu_times now;

	if (!before.total) {
		before = read_cpu_times();
		if (!before.total)
			return;
		pause_ms(FIRST_CPU_SAMPLE_MS);
	}
	now = read_cpu_times();
	format_percent(text, now.busy - before.busy, MAX(now.total - before.total, 1));
	before = now;
}

static void read_load(wchar_t text[FACT_SIZE])
{
	const char *head = read_head("/proc/loadavg");

	swprintf(text, FACT_SIZE, L"%.*s", (int)strcspn(head, " "), head);
}

static bool names_a_cpu_sensor(const char *name)
{
	static const char *const words[] = { "cpu", "soc", "x86_pkg_temp", "coretemp", "k10temp" };

	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (strcasestr(name, words[i]))
			return true;
	return false;
}

/* Finds a file @label_files that names a CPU's sensor, and writes the path of its @reading. */
static bool find_cpu_sensor(const char *label_files, const char *reading, char path[PATH_MAX])
{
	char *pattern = format("%s%s", facts_root, label_files);
	glob_t labels = {};
	bool found = false;

	glob(pattern, 0, NULL, &labels);
	for (size_t i = 0; i < labels.gl_pathc && !found; i++) {
		const char *label = labels.gl_pathv[i] + strlen(facts_root);
		int folder_length = strrchr(label, '/') - label;

		found = names_a_cpu_sensor(read_head(label));
		if (found)
			snprintf(path, PATH_MAX, "%.*s/%s", folder_length, label, reading);
	}
	globfree(&labels);
	free(pattern);
	return found;
}

/* If no sensor is named after the CPU, the first thermal zone is the best guess. */
static void find_sensor(char path[PATH_MAX])
{
	if (find_cpu_sensor("/sys/class/thermal/thermal_zone*/type", "temp", path))
		return;
	if (find_cpu_sensor("/sys/class/hwmon/hwmon*/name", "temp1_input", path))
		return;
	snprintf(path, PATH_MAX, "/sys/class/thermal/thermal_zone0/temp");
}

static void read_temperature(wchar_t text[FACT_SIZE])
{
	static long long next_search;
	static char path[PATH_MAX];
	long millidegrees;

	if (!ms_until(next_search)) {
		find_sensor(path);
		next_search = monotonic_ms() + SENSOR_SEARCH_MS;
	}
	if (read_number(path, &millidegrees))
		swprintf(text, FACT_SIZE, L"%ld°C", lround(millidegrees / 1000.0));
}

/* Writes a size in at most four characters, as "df -h" does: 512M, 3.7G. */
static void format_size(wchar_t text[FACT_SIZE], double bytes)
{
	const char *unit = "KMGTPE";
	double size = bytes / KIB;

	for (; size >= 999.5 && unit[1]; unit++)
		size /= KIB;
	swprintf(text, FACT_SIZE, L"%.*f%c", size < 9.95, size, *unit);
}

static double meminfo_bytes(const char *head, const char *key)
{
	const char *line = strstr(head, key);

	return line ? (double)strtoll(line + strlen(key), NULL, 10) * KIB : NAN;
}

/* Caches that the kernel would give up count as free. Both sizes are NAN if they are unknown. */
static struct space memory_space(void)
{
	const char *head = read_head("/proc/meminfo");
	double available = meminfo_bytes(head, "MemAvailable:");

	return (struct space){ meminfo_bytes(head, "MemTotal:") - available, available };
}

/* The blocks that are reserved for root count as neither used nor free, as in df. */
static struct space disk_space(void)
{
	struct statvfs disk;

	if (statvfs(*facts_root ? facts_root : "/", &disk) || !disk.f_blocks)
		return (struct space){ NAN, NAN };
	return (struct space){
		.used = (double)(disk.f_blocks - disk.f_bfree) * disk.f_frsize,
		.free = (double)disk.f_bavail * disk.f_frsize,
	};
}

static void format_used(wchar_t text[FACT_SIZE], struct space space)
{
	format_percent(text, space.used, space.used + space.free);
}

static void format_free(wchar_t text[FACT_SIZE], struct space space)
{
	if (!isnan(space.free))
		format_size(text, space.free);
}

static void read_memory(wchar_t text[FACT_SIZE])
{
	format_used(text, memory_space());
}

static void read_memory_free(wchar_t text[FACT_SIZE])
{
	format_free(text, memory_space());
}

static void read_disk(wchar_t text[FACT_SIZE])
{
	format_used(text, disk_space());
}

static void read_disk_free(wchar_t text[FACT_SIZE])
{
	format_free(text, disk_space());
}

static void read_uptime(wchar_t text[FACT_SIZE])
{
	long seconds, minutes;

	if (!read_number("/proc/uptime", &seconds))
		return;
	minutes = seconds / 60;
	if (minutes < MINUTES_IN_HOUR)
		swprintf(text, FACT_SIZE, L"%ld min", minutes);
	else if (minutes < MINUTES_IN_DAY)
		swprintf(text, FACT_SIZE, L"%ldh %ldm", minutes / MINUTES_IN_HOUR,
			 minutes % MINUTES_IN_HOUR);
	else
		swprintf(text, FACT_SIZE, L"%ldd %ldh", minutes / MINUTES_IN_DAY,
			 minutes % MINUTES_IN_DAY / MINUTES_IN_HOUR);
}

static struct fact facts[] = {
	{ .name = L"host", .read = read_host },
	{ .name = L"address", .read = read_address, .may_break = true },
	{ .name = L"interface", .read = read_interface },
	{ .name = L"time", .read = read_time },
	{ .name = L"weekday", .read = read_weekday },
	{ .name = L"date", .read = read_date },
	{ .name = L"cpu", .read = read_cpu, .has_bar = true },
	{ .name = L"load", .read = read_load },
	{ .name = L"temperature", .read = read_temperature, .has_bar = true },
	{ .name = L"memory", .read = read_memory, .has_bar = true },
	{ .name = L"memory_free", .read = read_memory_free },
	{ .name = L"disk", .read = read_disk, .has_bar = true },
	{ .name = L"disk_free", .read = read_disk_free },
	{ .name = L"uptime", .read = read_uptime },
};

struct fact *fact_named(const wchar_t *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(facts); i++)
		if (!wcscasecmp(name, facts[i].name))
			return &facts[i];
	return NULL;
}

const wchar_t *fact_text(struct fact *fact)
{
	if (!ms_until(fact->valid_until)) {
		fact->text[0] = 0;
		fact->read(fact->text);
		fact->valid_until = monotonic_ms() + READING_MS;
	}
	return fact->text;
}
