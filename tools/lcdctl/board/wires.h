/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BOARD_WIRES_H
#define LCDCTL_BOARD_WIRES_H

#include "util.h"

/**
 * struct pin - one wire between a GPIO and a display
 * @parameter: that moves it
 * @user: the node that asks for it: the display's, or that of its light, supply or PWM
 * @controller: the node of its GPIO chip
 * @gpio: its number there
 */
struct pin {
	const char *parameter;
	const char *user;
	const char *controller;
	unsigned int gpio;
};

/* Returns a list that ends in a pin with no parameter. */
struct pin *pins_of(const char *node);
bool is_on_header(const struct pin *pin);
bool uses_header_gpio(const char *node, unsigned int gpio);

#endif
