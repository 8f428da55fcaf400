/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_DEVICE_CONTROLS_H
#define LCDCTL_DEVICE_CONTROLS_H

#include "device/display.h"

/* contrast.c */

/* The panel's voltage is BASE_MILLIVOLTS plus STEP_MILLIVOLTS for each step of contrast. */
#define BASE_MILLIVOLTS	2940
#define STEP_MILLIVOLTS	30

/**
 * struct contrast - the contrast setting of a display
 * @display: the display
 * @has_voltage: the setting can also be read as a voltage
 * @max: the highest value; the lowest is 0
 */
struct contrast {
	const struct display *display;
	bool has_voltage;
	long max;
};

void contrast_open(struct contrast *contrast, const struct display *display);
long contrast_get(const struct contrast *contrast);
void contrast_set(const struct contrast *contrast, long value);
/* Adds @steps to the contrast, and stops at either end of its range. */
void contrast_step(const struct contrast *contrast, long steps);
long contrast_millivolts(const struct contrast *contrast);

/* light.c */

#define FULL_PERCENT	100
/* A colour is its red, green and blue, each up to FULL_CHANNEL. */
#define LIGHT_CHANNELS	3
#define FULL_CHANNEL	255

bool light_exists(const struct display *display);
/* Returns true if the backlight has levels between off and on. */
bool light_dims(const struct display *display);
bool light_has_colours(const struct display *display);
void light_switch(const struct display *display, bool on);
/* Sets how bright the backlight is while it is on. */
void light_dim(const struct display *display, double percent);
/* Sets the colour that the backlight has while it is on. */
void light_set_colour(const struct display *display, const __u8 colour[LIGHT_CHANNELS]);

/* Switches both the display and its backlight. */
void power_switch(const struct display *display, bool on);

#endif
