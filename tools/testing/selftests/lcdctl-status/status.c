// SPDX-License-Identifier: GPL-2.0-only

#define _GNU_SOURCE
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "status.h"

#define ZONE		"/sys/class/thermal/thermal_zone0"
#define LOOK_MS		250
/* Saturday, 2 January 2027, 10:02:00 UTC */
#define USUAL_TIME	1798884120

static void put_file(const char *path, const char *text)
{
	save_file(path, text, strlen(text));
}

void run_ip(const char *arguments)
{
	char command[128];

	snprintf(command, sizeof(command), "ip %s", arguments);
	if (system(command))
		die("%s failed", command);
}

void add_interface(const char *name, const char *address)
{
	char arguments[96];

	snprintf(arguments, sizeof(arguments), "link add %s type dummy", name);
	run_ip(arguments);
	snprintf(arguments, sizeof(arguments), "link set %s up", name);
	run_ip(arguments);
	snprintf(arguments, sizeof(arguments), "address add %s dev %s", address, name);
	run_ip(arguments);
}

void enter_machine(void)
{
	if (unshare(CLONE_NEWNET | CLONE_NEWUTS) || sethostname(HOST, strlen(HOST)))
		die("cannot make a machine: %m");
}

void enter_usual_machine(void)
{
	const struct timespec now = { USUAL_TIME };

	enter_machine();
	add_interface("eth0", ADDRESS "/24");
	if (clock_settime(CLOCK_REALTIME, &now))
		die("cannot set the clock: %m");

	hide_folder("/sys/class/thermal");
	mkdir(ZONE, 0755);
	put_file(ZONE "/temp", "48312\n");
	put_file("/tmp/meminfo", "MemTotal: 4000000 kB\nMemAvailable: 3000000 kB\n");
	if (mount("/tmp/meminfo", "/proc/meminfo", NULL, MS_BIND, NULL))
		die("cannot replace /proc/meminfo: %m");
}

struct sim *plug(const char *rig)
{
	struct sim *sim = sim_plug(rig);

	if (sim_fb(sim) && lcdctl("console", "--off"))
		die("cannot take the console off: %s", output());
	return sim;
}

pid_t start_status(const char *pages)
{
	if (!pages)
		return start(WORDS("status"));
	put_file(PAGES_FILE, pages);
	return start(WORDS("status", "--config", PAGES_FILE));
}

int stop_status(pid_t child)
{
	kill(child, SIGTERM);
	return finish(child);
}

bool comes_to_show(struct sim *sim, const char *text, unsigned int timeout_ms)
{
	for (unsigned int ms = 0; strcmp(sim_text(sim), text); ms += LOOK_MS) {
		if (ms >= timeout_ms) {
			printf("# wanted \"%s\"; lcdctl said: %s\n", text, output());
			sim_print(sim);
			return false;
		}
		sleep_ms(LOOK_MS);
	}
	return true;
}

bool comes_to_show_dots(struct sim *sim, const struct sim_dots *dots, unsigned int timeout_ms)
{
	for (unsigned int ms = 0; memcmp(sim_dots(sim), dots, sizeof(*dots)); ms += LOOK_MS) {
		if (ms >= timeout_ms) {
			printf("# lcdctl said: %s\n", output());
			sim_print(sim);
			return false;
		}
		sleep_ms(LOOK_MS);
	}
	return true;
}

struct sim_dots dots_of_text(struct sim *sim, const char *line)
{
	struct sim_dots dots;

	if (lcdctl("text", line))
		die("lcdctl text failed: %s", output());
	dots = *sim_dots(sim);
	if (lcdctl("clear"))
		die("lcdctl clear failed: %s", output());
	return dots;
}
