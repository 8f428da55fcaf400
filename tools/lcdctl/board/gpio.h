/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_BOARD_GPIO_H
#define LCDCTL_BOARD_GPIO_H

#include "util.h"

/* pins.c: the header of a Raspberry Pi, and who uses its GPIOs */

#define HEADER_GPIOS	28
#define HEADER_PINS	40

/* Returns 1 to HEADER_PINS, or 0 for a GPIO that is not on the header. */
int header_position(unsigned int gpio);
/* Returns the GPIO at a position, or -1; and its name: "GPIO 2", "3.3 V", "5 V" or "ground". */
int header_gpio(int position);
const char *header_pin_name(int position);
/* Returns "GPIO 2 (pin 3 of the header)". */
const char *header_describe(unsigned int gpio);
/* Returns the node of the header's GPIO controller, or NULL. */
const char *header_controller(void);
/* Returns the /dev/gpiochipN of the controller with this node, or NULL. */
const char *controller_chardev(const char *controller);

/*
 * Each returns who has a pin of the GPIO controller with this node, or NULL. pin_bus() gives the
 * node of an enabled device that muxes it; pin_consumer() the label under which it is requested.
 */
const char *pin_bus(const char *controller, unsigned int gpio);
const char *pin_consumer(const char *controller, unsigned int gpio);
/* Returns a name for either owner of a GPIO on the header, such as "i2c1", or NULL. */
const char *header_owner(unsigned int gpio);

/* wires.c: the GPIOs that the device tree gives a display */

/**
 * struct pin - one wire between a GPIO and a display
 * @parameter: the overlay parameter that chooses its GPIO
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

/* What a backpack's setting has for a signal that is not wired */
#define NO_EXPANDER_PIN	255

/* Returns true if the running display with this folder in sysfs is wired as a 40x4 is. */
bool has_second_enable(const char *device);

/* line.c: driving and releasing one GPIO */

/* A line is GPIO number @gpio of the controller with the device-tree node @controller. */

/* Makes it an output. Returns a file that holds the line, or -1 with errno set. */
int line_drive(const char *controller, unsigned int gpio, bool high);
/* These take that file, and return 0, or -1 with errno set. */
int line_raise(int line);
/* Adds the pull-up, which keeps the line high on a kernel that makes released lines inputs. */
int line_hold_high(int line);

/* Returns true if the line is an output at a high level, although nobody holds it. */
bool line_was_left_high(const char *controller, unsigned int gpio);
/*
 * Raspberry Pi's kernels keep driving an output after its user has released it. This makes such
 * a line an input, or warns. It leaves alone a line that has a user.
 */
void line_make_input(const char *controller, unsigned int gpio);

#endif
