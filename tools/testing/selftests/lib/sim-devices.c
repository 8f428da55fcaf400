// SPDX-License-Identifier: GPL-2.0-only
/* Finding, through sysfs, what a driver has made of a rig. */
#include <errno.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sim-handle.h"

#define PLATFORM	"/sys/bus/platform/devices"
#define I2C		"/sys/bus/i2c/devices"

/* Stores the first match of a glob pattern in @path. Returns @path, or NULL if none matches. */
static __printf(2, 3) char *find(char *path, const char *format, ...)
{
	char pattern[2 * SIM_PATH_SIZE];
	va_list arguments;
	glob_t found;

	va_start(arguments, format);
	vsnprintf(pattern, sizeof(pattern), format, arguments);
	va_end(arguments);

	if (glob(pattern, 0, NULL, &found))
		return NULL;
	snprintf(path, SIM_PATH_SIZE, "%s", found.gl_pathv[0]);
	globfree(&found);
	return path;
}

static const char *last_name(const char *path)
{
	return strrchr(path, '/') + 1;
}

static char *move_to(char *path, const char *folder, const char *found)
{
	return found ? find(path, "%s/%s", folder, last_name(found)) : NULL;
}

static int rig_name_length(struct sim *sim)
{
	return strcspn(sim->name, "/");
}

/* An overlay's display on GPIOs is no part of the rig: it sits at the top of the tree. */
static char *find_overlay_device(char *path)
{
	char *result = NULL;
	glob_t found;
	size_t i;

	if (glob(PLATFORM "/*/modalias", 0, NULL, &found))
		return NULL;

	for (i = 0; i < found.gl_pathc && !result; i++) {
		char alias[SIM_PATH_SIZE];

		read_file(found.gl_pathv[i], alias, sizeof(alias));
		*strrchr(found.gl_pathv[i], '/') = '\0';
		if ((strstr(alias, "Csitronix,st7066u") || strstr(alias, "Cwinstar,ws0010")) &&
		    !strstr(found.gl_pathv[i], ".display"))
			result = find(path, "%s", found.gl_pathv[i]);
	}
	globfree(&found);
	return result;
}

static char *find_client(const struct sim_state *state, bool one_of_several, char *path)
{
	if (find(path, I2C "/%d-%04x", state->i2c_bus, state->i2c_address))
		return path;
	if (one_of_several)
		return NULL;

	/* The driver may have been given another address than the chip has. */
	return find(path, I2C "/%d-*", state->i2c_bus);
}

/* Returns true if the client is for our backpack driver, and false if for a GPIO expander's. */
static bool is_native_backpack(const char *client)
{
	char path[SIM_PATH_SIZE], name[SIM_NAME_SIZE] = "";

	return find(path, "%s/name", client) && read_file(path, name, sizeof(name)) > 0 &&
	       strstr(name, "-lcd");
}

static char *find_device(struct sim *sim, char *path)
{
	bool one_of_several = strchr(sim->name, '/');
	struct sim_state state;

	sim_read_state(sim, &state);
	if (state.model != SIM_ST7066U)
		return find_client(&state, one_of_several, path);
	if (state.expander && find_client(&state, one_of_several, path) && is_native_backpack(path))
		return path;

	if (find(path, PLATFORM "/%.*s.display", rig_name_length(sim), sim->name))
		return path;

	return one_of_several ? find_overlay_device(path) : NULL;
}

const char *sim_device(struct sim *sim)
{
	return find_device(sim, sim->device);
}

/* Finds the device's child that matches @pattern, and returns the entry of its name in @folder. */
static char *find_child(struct sim *sim, char *path, const char *pattern, const char *folder)
{
	char device[SIM_PATH_SIZE], child[SIM_PATH_SIZE];

	if (!find_device(sim, device))
		return NULL;
	return move_to(path, folder, find(child, "%s/%s", device, pattern));
}

const char *sim_lcd(struct sim *sim)
{
	return find_child(sim, sim->lcd, "textlcd/lcd*", "/dev");
}

const char *sim_fb(struct sim *sim)
{
	return find_child(sim, sim->fb, "graphics/fb*", "/dev");
}

const char *sim_card(struct sim *sim)
{
	return find_child(sim, sim->card, "drm/card*", "/dev/dri");
}

const char *sim_sysfs(struct sim *sim)
{
	if (find_child(sim, sim->sysfs, "textlcd/lcd*", "/sys/class/textlcd"))
		return sim->sysfs;

	return find_device(sim, sim->sysfs);
}

const char *sim_i2c_dev(struct sim *sim)
{
	struct sim_state state;

	sim_read_state(sim, &state);
	return find(sim->i2c_dev, "/dev/i2c-%d", state.i2c_bus);
}

const char *sim_gpio_dev(struct sim *sim)
{
	char chip[SIM_PATH_SIZE];

	return move_to(sim->gpio_dev, "/dev",
		       find(chip, PLATFORM "/%.*s.gpio/gpiochip*",
			    rig_name_length(sim), sim->name));
}

bool sim_bound(struct sim *sim)
{
	char device[SIM_PATH_SIZE];

	return find_device(sim, device) && find(device, "%s/driver", device);
}

/* This makes no request to the simulator, because a test may be making allocations fail. */
static int tell_driver(struct sim *sim, const char *file)
{
	char path[2 * SIM_PATH_SIZE];

	snprintf(path, sizeof(path), "%s/%s", sim->driver, file);
	return write_file(path, "%s", last_name(sim->unbound));
}

int sim_unbind(struct sim *sim)
{
	char link[SIM_PATH_SIZE];
	char *driver;

	if (!find_device(sim, sim->unbound) || !find(link, "%s/driver", sim->unbound))
		return -ENODEV;

	driver = realpath(link, NULL);
	if (!driver)
		return -errno;
	snprintf(sim->driver, sizeof(sim->driver), "%s", driver);
	free(driver);
	return tell_driver(sim, "unbind");
}

int sim_bind(struct sim *sim)
{
	return *sim->driver ? tell_driver(sim, "bind") : -ENODEV;
}

static char *find_attribute(struct sim *sim, char *path, const char *attribute)
{
	return sim_sysfs(sim) ? find(path, "%s/%s", sim->sysfs, attribute) : NULL;
}

int sim_set(struct sim *sim, const char *attribute, const char *format, ...)
{
	char path[SIM_PATH_SIZE], value[sizeof(sim->value)];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(value, sizeof(value), format, arguments);
	va_end(arguments);

	return find_attribute(sim, path, attribute) ? write_file(path, "%s", value) : -ENOENT;
}

static int read_attribute(struct sim *sim, const char *attribute, char *value, size_t size)
{
	char path[SIM_PATH_SIZE];

	value[0] = '\0';
	return find_attribute(sim, path, attribute) ? read_file(path, value, size) : -ENOENT;
}

const char *sim_get(struct sim *sim, const char *attribute)
{
	read_attribute(sim, attribute, sim->value, sizeof(sim->value));
	return sim->value;
}

long sim_get_long(struct sim *sim, const char *attribute)
{
	char value[32];
	int length = read_attribute(sim, attribute, value, sizeof(value));
	char *end;
	long number = strtol(value, &end, 0);

	if (length < 0)
		return length;
	return length && !*end ? number : -EINVAL;
}
