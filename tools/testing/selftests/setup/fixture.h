/* SPDX-License-Identifier: GPL-2.0-only */
/* What the tests of setup start from: a boot partition of their own, and a module to plug in. */
#ifndef SETUP_FIXTURE_H
#define SETUP_FIXTURE_H

#include <fcntl.h>
#include <sched.h>
#include <sys/mount.h>

#include "../kselftest_harness.h"
#include "judge.h"

#define FAILED		1
#define BAD_USAGE	2
#define BOOT		"/boot/firmware"
#define CONFIG		BOOT "/config.txt"
#define FIRST_CONFIG	"# Mine\r\narm_boost=1"
#define PINS		"pin_rs=7 pin_en=8 pin_d4=17 pin_d5=27 pin_d6=22 pin_d7=23"
#define ALL		100
#define WORST		0
#define USUAL		1

static inline void save(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0755);

	if (fd < 0 || dprintf(fd, "%s", text) < 0 || close(fd))
		die("%s: %m", path);
}

static inline char *contents(const char *path)
{
	static char text[4096];

	memset(text, 0, sizeof(text));
	read_file(path, text, sizeof(text));
	return text;
}

/* From here on, this test sees an empty folder of so many bytes there. */
static inline void hide(const char *path, const char *size)
{
	if (unshare(CLONE_NEWNS) || mount("empty", path, "tmpfs", 0, size))
		die("hiding %s: %m", path);
}

/* The module that the test has plugged in */
static struct module module;
static struct sim *sim;
static int bus;

FIXTURE(setup) {
};

FIXTURE_SETUP(setup)
{
	hide(BOOT, "size=64k");
	save(CONFIG, FIRST_CONFIG);
}

FIXTURE_TEARDOWN(setup)
{
}

static inline void plug_module(struct module wanted)
{
	if (sim)
		sim_unplug(sim);
	module = wanted;
	sim = module_plug(&module);
	bus = sim_state(sim)->i2c_bus;
	if (module.is_miswired)
		sim_expect(sim, ~(SIM_CONTENTION | SIM_OVERVOLTAGE));
}

static inline void plug(enum kind kind, unsigned int number)
{
	plug_module(seeded_module(kind, number));
}

#endif
