// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl's status pages on a backpack, beside LCDd with its lcdproc client. */
#include <glob.h>
#include <signal.h>
#include <sys/wait.h>

#include "bench.h"

#define MINUTE_MS	60000
#define HOUR_MS		(60 * MINUTE_MS)
#define HOURS_IN_DAY	24
/* Both have shown each of their pages once by then. */
#define WARM_UP_MS	30000

#define CLIENT_CONFIG	"/tmp/lcdproc.conf"
/* The pages take turns at our pace. LCDd is spared its heartbeat and its scrolling titles. */
#define LCDD_SETTINGS	LCDD_COMMONEST_MAP "[server]\nWaitTime=5\nTitleSpeed=0\n"

struct usage {
	double cpu_ns;
	double bytes;
	long resident_kib;
};

static pid_t start(const char *const *argv)
{
	pid_t child = fork();

	if (!child) {
		execvp(argv[0], (char **)argv);
		_exit(EXIT_FAILURE);
	}
	if (child < 0)
		die("fork: %s", strerror(errno));
	return child;
}

static void stop(pid_t child)
{
	kill(child, SIGTERM);
	waitpid(child, NULL, 0);
}

/* A process that has ended has no such line, so this also checks that it still runs. */
static long kibibytes(pid_t pid, const char *key)
{
	char path[32], status[4096] = "";

	snprintf(path, sizeof(path), "/proc/%d/status", pid);
	read_file(path, status, sizeof(status));
	if (!strstr(status, key))
		die("process %d has ended", pid);
	return atol(strstr(status, key) + strlen(key));
}

static size_t open_files(pid_t pid)
{
	char pattern[32];
	glob_t found = {};
	size_t count;

	snprintf(pattern, sizeof(pattern), "/proc/%d/fd/*", pid);
	glob(pattern, 0, NULL, &found);
	count = found.gl_pathc;
	globfree(&found);
	return count;
}

/* Returns the instructions of the whole machine in a minute. */
static double cpu_in_a_minute(void)
{
	uint64_t before = cpu_ns();

	sleep_ms(MINUTE_MS);
	return cpu_ns() - before;
}

/* The CPU time leaves out that of the simulator, and @idle_ns for the rest of the machine. */
static struct usage watch_a_minute(struct sim *sim, double idle_ns)
{
	struct sim_counts counts;
	double total_ns;

	sleep_ms(WARM_UP_MS);
	sim_mark(sim);
	total_ns = cpu_in_a_minute();
	counts = sim_counts(sim);
	if (!counts.glass_changes)
		die("the pages do not turn");
	return (struct usage){ total_ns - counts.own_ns - idle_ns, counts.bytes };
}

static void print_usage(const char *name, struct usage usage)
{
	note(name, "%.1f ms of CPU, %.0f bytes, %ld KiB resident", usage.cpu_ns / MS, usage.bytes,
	     usage.resident_kib);
}

/* These screens have the same facts as ours, but for the disk: Debian's lcdproc crashes on that. */
static pid_t start_client(void)
{
	static const char *const screens[] = { "TimeDate", "CPU", "Memory", "Uptime" };
	static const char *const others[] = { "Iface", "Load", "Disk", "About" };
	FILE *config = fopen(CLIENT_CONFIG, "w");

	if (!config)
		die("cannot configure lcdproc: %s", strerror(errno));
	fputs("[lcdproc]\nServer=127.0.0.1\nReportLevel=1\n", config);
	for (unsigned int i = 0; i < ARRAY_SIZE(others); i++)
		fprintf(config, "[%s]\nActive=false\n", others[i]);
	for (unsigned int i = 0; i < ARRAY_SIZE(screens); i++)
		fprintf(config, "[%s]\nActive=true\n", screens[i]);
	fclose(config);
	return start((const char *const[]){ "lcdproc", "-f", "-c", CLIENT_CONFIG, NULL });
}

static struct usage measure_lcdproc(double idle_ns)
{
	struct sim *sim = sim_power_up_as("lcdproc", 1, LCDD_OVERRIDES);
	struct usage usage;
	struct lcdd server;
	pid_t client;

	sim_connect(sim);
	server = lcdd_start(sim, LCDD_SETTINGS);
	dprintf(server.socket, "screen_del s\n");
	client = start_client();

	usage = watch_a_minute(sim, idle_ns);
	usage.resident_kib = kibibytes(server.pid, "VmRSS:") + kibibytes(client, "VmRSS:");
	print_usage("lcdproc", usage);
	note("", "LCDd alone has %ld KiB resident", kibibytes(server.pid, "VmRSS:"));

	stop(client);
	lcdd_stop(&server);
	sim_unplug(sim);
	return usage;
}

/* Without a network, the first page would have less to send. */
static void add_address(void)
{
	if (!access("/sys/class/net/eth0", F_OK))
		return;
	if (system("ip link add eth0 type dummy && ip link set eth0 up") ||
	    system("ip address add 192.0.2.10/24 dev eth0"))
		die("cannot give the guest an address");
}

void bench_status(void)
{
	struct usage theirs, ours;
	struct sim *sim;
	double idle_ns;
	pid_t status;

	heading("Status pages for a minute, on a 16x2 behind a PCF8574 at 100 kHz");
	add_address();
	sleep_ms(WARM_UP_MS);
	idle_ns = cpu_in_a_minute();
	note("idle", "%.1f ms of CPU, which is left out below", idle_ns / MS);
	theirs = measure_lcdproc(idle_ns);

	sim = sim_plug("pcf8574");
	status = start((const char *const[]){ "lcdctl", "status", NULL });
	ours = watch_a_minute(sim, idle_ns);
	ours.resident_kib = kibibytes(status, "VmRSS:");
	print_usage("lcdctl", ours);
	goal(ours.cpu_ns * 10 <= theirs.cpu_ns, "a tenth of their CPU time: 1/%.1f",
	     theirs.cpu_ns / ours.cpu_ns);
	goal(ours.bytes * 3 <= theirs.bytes, "a third of their bytes: 1/%.1f",
	     theirs.bytes / ours.bytes);
	goal(ours.resident_kib < theirs.resident_kib, "less resident memory");

	stop(status);
	sim_unplug(sim);
}

void bench_status_day(void)
{
	struct sim *sim = sim_plug("pcf8574");
	long private_kib, resident_kib;
	size_t files;
	pid_t status;

	heading("Status pages for a day, from the end of their first hour");
	add_address();
	status = start((const char *const[]){ "lcdctl", "status", NULL });
	sleep_ms(HOUR_MS);
	private_kib = kibibytes(status, "RssAnon:");
	resident_kib = kibibytes(status, "VmRSS:");
	files = open_files(status);
	for (int hour = 0; hour < HOURS_IN_DAY; hour++) {
		sim_mark(sim);
		sleep_ms(HOUR_MS);
		if (!sim_counts(sim).glass_changes)
			die("the pages have stopped turning");
	}

	note("resident", "%ld KiB, then %ld", resident_kib, kibibytes(status, "VmRSS:"));
	note("private", "%ld KiB, then %ld", private_kib, kibibytes(status, "RssAnon:"));
	note("open files", "%zu, then %zu", files, open_files(status));
	goal(kibibytes(status, "VmRSS:") <= resident_kib && open_files(status) <= files,
	     "no growth");

	stop(status);
	sim_unplug(sim);
}
