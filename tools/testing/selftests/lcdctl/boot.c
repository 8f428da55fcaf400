// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "boot.h"

#define RIGS		TREE "/lcdsim"
#define NAMES		"bc1602-st7066u bc1602-pcf2116 bc1602-pcf8574 bo9864 lcd-st7032 lcd-mcp23008"
#define MODEL		"Raspberry Pi 4 Model B Rev 1.4"

void show_only(const char *rig)
{
	char path[128];
	int tree;

	snprintf(path, sizeof(path), RIGS "/%s", rig);
	tree = open_tree(AT_FDCWD, path, OPEN_TREE_CLONE);
	hide_folder(RIGS);
	if (mkdir(path, 0755) || move_mount(tree, "", AT_FDCWD, path, MOVE_MOUNT_F_EMPTY_PATH))
		die("%s: %m", path);
}

struct sim *plug_only(const char *rig)
{
	show_only(rig);
	return sim_plug(rig);
}

const char *hide_modules(void)
{
	static char folder[128];
	struct utsname kernel;

	uname(&kernel);
	sprintf(folder, "/lib/modules/%s", kernel.release);
	hide_folder(folder);
	return folder;
}

void cover_property(const char *path, const void *value, size_t size)
{
	char cover[] = "/tmp/property-XXXXXX";

	close(mkstemp(cover));
	save_file(cover, value, size);
	if (chmod(cover, 0644) || mount(cover, path, NULL, MS_BIND, NULL))
		die("covering %s: %m", path);
}

void become_pi(const char *config)
{
	mkdir("/boot", 0755);
	hide_folder("/boot");
	cover_property(TREE "/model", MODEL, sizeof(MODEL));
	if (system("mkdir -p " OVERLAYS "; for n in " NAMES "; do >" OVERLAYS "/$n.dtbo; done"))
		die("cannot make /boot/firmware");
	save_file(CONFIG, config, strlen(config));
}

void give_alias(const char *alias, const char *rig, const char *node)
{
	char path[128], target[128];

	sprintf(path, TREE "/aliases/%s", alias);
	save_file(path, target, sprintf(target, "/lcdsim/%s/%s", rig, node) + 1);
}

void become_pi_with(const char *rig, const char *alias, const char *config)
{
	become_pi(config);
	hide_folder(TREE "/aliases");
	hide_folder(TREE "/__symbols__");
	give_alias(alias, rig, "i2c");
	give_alias("gpio", rig, "gpio");
}

void become_pi_of(const char *rig, const char *config)
{
	/* Remove the board's bus for good, or setup would offer the chips on it. */
	sim_remove(sim_attach("board"), "i2c");
	show_only(rig);
	become_pi_with(rig, "i2c1", config);
}

struct sim *plug_into_pi(const char *rig, const char *config)
{
	become_pi_of(rig, config);
	return sim_plug(rig);
}

const char *config_text(void)
{
	static char text[4096];

	if (read_file(CONFIG, text, sizeof(text)) < 0)
		die("cannot read " CONFIG);
	return text;
}

void expect_after_boot(const char *name, const char *property)
{
	char path[64];
	FILE *copy;

	snprintf(path, sizeof(path), "/out/%s.txt", name);
	copy = fopen(path, "w");
	if (!copy || fprintf(copy, "%s\n# expect %s\n", config_text(), property) < 0 ||
	    fclose(copy))
		die("%s: %m", path);
}
