// SPDX-License-Identifier: GPL-2.0-only
/*
 * Load modules by modalias, as udev does but at a fraction of its cost to an
 * emulated CPU. Returns once the devices present have their modules, and stays
 * in the background for later ones. The arguments name modules to leave alone.
 */
#include <err.h>
#include <fnmatch.h>
#include <glob.h>
#include <linux/netlink.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/utsname.h>
#include <unistd.h>

#define MAX_ALIASES	1024
#define MODALIAS_KEY	"MODALIAS="
#define KERNEL_EVENTS	1

static struct alias {
	char pattern[256];
	char module[64];
} aliases[MAX_ALIASES];
static int alias_count;

static bool listed(const char *name, char **list)
{
	while (*list)
		if (!strcmp(name, *list++))
			return true;
	return false;
}

static void read_aliases(char **blacklist)
{
	struct utsname kernel;
	char line[512];
	FILE *file;

	uname(&kernel);
	snprintf(line, sizeof(line), "/lib/modules/%s/modules.alias", kernel.release);
	file = fopen(line, "r");
	if (!file)
		err(1, "%s", line);

	while (fgets(line, sizeof(line), file)) {
		struct alias *alias = &aliases[alias_count];

		if (sscanf(line, "alias %255s %63s", alias->pattern, alias->module) != 2 ||
		    listed(alias->module, blacklist))
			continue;
		if (++alias_count == MAX_ALIASES)
			errx(1, "too many aliases");
	}
	fclose(file);
}

/* Returns whether a module was loaded. */
static bool load_for(const char *modalias)
{
	bool loaded = false;
	char text[128];

	for (struct alias *alias = aliases; alias < aliases + alias_count; alias++) {
		if (fnmatch(alias->pattern, modalias, 0))
			continue;
		snprintf(text, sizeof(text), "/sys/module/%.63s", alias->module);
		if (!access(text, F_OK))
			continue;
		snprintf(text, sizeof(text), "modprobe %.63s", alias->module);
		loaded |= !system(text);
	}
	return loaded;
}

static bool load_for_present_devices(void)
{
	bool loaded = false;
	char modalias[512];
	glob_t found;

	if (glob("/sys/bus/{platform,i2c}/devices/*/modalias", GLOB_BRACE, NULL, &found))
		return false;

	for (char **path = found.gl_pathv; *path; path++) {
		FILE *file = fopen(*path, "r");

		if (!file)
			continue;
		if (fscanf(file, "%511[^\n]", modalias) == 1)
			loaded |= load_for(modalias);
		fclose(file);
	}
	globfree(&found);
	return loaded;
}

static void handle_event(int events)
{
	char event[4096] = "";
	ssize_t length = recv(events, event, sizeof(event) - 1, 0);

	if (strncmp(event, "add@", strlen("add@")))
		return;
	for (char *field = event; field < event + length; field += strlen(field) + 1)
		if (!strncmp(field, MODALIAS_KEY, strlen(MODALIAS_KEY)))
			load_for(field + strlen(MODALIAS_KEY));
}

int main(int argc, char **argv)
{
	struct sockaddr_nl address = { .nl_family = AF_NETLINK, .nl_groups = KERNEL_EVENTS };
	int events = socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC, NETLINK_KOBJECT_UEVENT);

	if (events < 0 || bind(events, (struct sockaddr *)&address, sizeof(address)))
		err(1, "cannot listen for uevents");
	read_aliases(argv + 1);

	/* A bus driver brings new devices with it. */
	while (load_for_present_devices())
		;

	if (daemon(0, 1))
		err(1, "daemon");
	for (;;)
		handle_event(events);
}
