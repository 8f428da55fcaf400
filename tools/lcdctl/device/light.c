// SPDX-License-Identifier: GPL-2.0-only
/* Switches, dims and colours a display's backlight, and switches the display. */

#include <math.h>
#include <string.h>
#include <unistd.h>

#include "device/controls.h"
#include "device/panel.h"
#include "device/screen.h"
#include "device/sysfs.h"

#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"
#define DISPLAY_ON	"\033[LD"
#define DISPLAY_OFF	"\033[Ld"

/* Returns a phandle from the device tree, or 0. */
static __u32 read_phandle(const char *path)
{
	FILE *file = fopen(path, "re");
	__u32 phandle;

	if (!file)
		return 0;
	if (fread(&phandle, sizeof(phandle), 1, file) != 1)
		phandle = 0;
	fclose(file);
	return phandle;
}

/* Returns the folder of the backlight device that the display's node names, or NULL. */
static const char *find_backlight(const struct display *display)
{
	__u32 wanted = read_phandle(format("%s/of_node/backlight", display->device));

	for (char **light = find_paths("/sys/class/backlight/*"); wanted && *light; light++)
		if (read_phandle(format("%s/device/of_node/phandle", *light)) == wanted)
			return *light;
	return NULL;
}

/* Returns the folder of the LED that the driver makes for a module's own light, or NULL. */
static const char *find_led(const struct display *display)
{
	return *find_paths(format("%s/leds/*:backlight", display->device));
}

/* Returns the folder that has the backlight's "brightness" and "max_brightness", or NULL. */
static const char *find_dimmer(const struct display *display)
{
	const char *device = find_backlight(display);

	return device ? device : find_led(display);
}

bool light_exists(const struct display *display)
{
	if (display->features & DISPLAY_TEXT)
		return sysfs_number(display->settings, "has_backlight");
	return find_backlight(display);
}

bool light_dims(const struct display *display)
{
	const char *device = find_dimmer(display);

	return device && sysfs_number(device, "max_brightness") > 1;
}

bool light_has_colours(const struct display *display)
{
	const char *led = find_led(display);

	return led && exists(led, "multi_intensity");
}

static void set_text_and_verify(const char *device, const char *name, const char *value)
{
	int error;

	if (access(format("%s/%s", device, name), W_OK))
		err(EXIT_FAILURE, "%s/%s, which the installed udev rules give to the group 'video'",
		    device, name);
	error = sysfs_try_write(device, name, value);
	if (error)
		fail("writing %s to %s/%s: %s", value, device, name, strerror(error));
	if (strcmp(sysfs_string(device, name) ?: "", value))
		fail("%s/%s did not take the value %s", device, name, value);
}

static void set_and_verify(const char *device, const char *name, long value)
{
	set_text_and_verify(device, name, format("%ld", value));
}

static void send_escape(const struct display *display, const char *escape)
{
	struct screen screen;

	screen_open(&screen, display);
	screen_printf(&screen, "%s", escape);
	screen_flush(&screen);
}

/* The driver goes on with the text if only the backlight fails. An older one cannot tell us. */
static void check_text_backlight(const struct display *display)
{
	const char *error = sysfs_string(display->settings, "backlight_error");

	if (error && strcmp(error, "0"))
		fail("the backlight of %s does not answer: %s; try 'lcdctl doctor'", display->name,
		     strerror(atoi(error)));
}

void light_switch(const struct display *display, bool on)
{
	const char *device = find_backlight(display), *led = find_led(display);

	if (on && led && !sysfs_number(led, "brightness"))
		set_and_verify(led, "brightness", sysfs_number(led, "max_brightness"));
	/* This also waits until what was written to the LED has reached its chip. */
	if (display->features & DISPLAY_TEXT) {
		send_escape(display, on ? LIGHT_ON : LIGHT_OFF);
		check_text_backlight(display);
	}
	if (!device)
		return;
	if (on && !sysfs_number(device, "brightness"))
		light_dim(display, FULL_PERCENT);
	if (on != (sysfs_number(device, "bl_power") == FB_BLANK_UNBLANK))
		set_and_verify(device, "bl_power", on ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN);
}

void light_dim(const struct display *display, double percent)
{
	const char *device = find_dimmer(display);
	long level = lround(sysfs_number(device, "max_brightness") * percent / FULL_PERCENT);

	set_and_verify(device, "brightness", MAX(level, 1));
}

void light_set_colour(const struct display *display, const __u8 colour[LIGHT_CHANNELS])
{
	const char *led = find_led(display);
	long max = sysfs_number(led, "max_brightness"), levels[LIGHT_CHANNELS];

	for (int i = 0; i < LIGHT_CHANNELS; i++) {
		if (max == 1 && colour[i] && colour[i] != FULL_CHANNEL)
			fail("the backlight of %s has red, green and blue only on or off; %s",
			     display->name, "give a colour's name");
		levels[i] = colour[i] * max / FULL_CHANNEL;
	}
	set_text_and_verify(led, "multi_intensity",
			    format("%ld %ld %ld", levels[0], levels[1], levels[2]));
}

void power_switch(const struct display *display, bool on)
{
	struct panel panel;

	if (display->features & DISPLAY_TEXT) {
		send_escape(display, on ? DISPLAY_ON : DISPLAY_OFF);
	} else {
		panel_open(&panel, display);
		panel_switch(&panel, on);
	}
	if (light_exists(display))
		light_switch(display, on);
}
