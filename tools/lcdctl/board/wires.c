// SPDX-License-Identifier: GPL-2.0-only
/* The GPIOs that the device tree gives a display. */

#include <string.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "device/sysfs.h"

#define DATA_LINES	8
#define MAX_PINS	(DATA_LINES + ARRAY_SIZE(signals))
/* Each GPIO in a property takes three cells: a phandle, a number and flags. */
#define GPIO_CELLS	3

/* References lead from the display's node to the one that has @property. */
static const struct {
	const char *parameter;
	const char *via[2];
	const char *property;
	unsigned int index;
} signals[] = {
	{ "pin_en", {}, "enable-gpios", 0 },
	{ "pin_en2", {}, "enable-gpios", 1 },
	{ "pin_rs", {}, "rs-gpios", 0 },
	{ "pin_rw", {}, "rw-gpios", 0 },
	{ "pin_reset", {}, "reset-gpios", 0 },
	{ "pin_bl", {}, "backlight-gpios", 0 },
	{ "pin_bl", { "backlight" }, "gpios", 0 },
	{ "pin_bl_pwm", { "backlight", "pwms" }, "gpios", 0 },
	{ "pin_vdd", { "vdd-supply" }, "gpio", 0 },
	{ "pin_vo", { "pwms" }, "gpios", 0 },
};

static const char *follow(const char *node, const char *reference)
{
	return reference ? node_referenced(node, reference) : node;
}

static bool read_pin(struct pin *pin, const char *parameter, const char *user,
		     const char *property, unsigned int index)
{
	pin->parameter = parameter;
	pin->user = user;
	pin->controller = node_with_phandle(node_cell(user, property, index * GPIO_CELLS, 0));
	pin->gpio = node_cell(user, property, index * GPIO_CELLS + 1, 0);
	return node_cell(pin->controller, "#gpio-cells", 0, 0) == GPIO_CELLS - 1;
}

struct pin *pins_of(const char *node)
{
	bool wide = node_cell(node, "data-gpios", (DATA_LINES - 1) * GPIO_CELLS, 0);
	struct pin *pins = allocate(MAX_PINS + 1, sizeof(*pins)), *pin = pins;
	int first = wide ? 0 : DATA_LINES / 2;

	for (int line = first; line < DATA_LINES; line++)
		pin += read_pin(pin, format("pin_d%d", line), node, "data-gpios", line - first);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		pin += read_pin(pin, signals[i].parameter,
				follow(follow(node, signals[i].via[0]), signals[i].via[1]),
				signals[i].property, signals[i].index);
	pin->parameter = NULL;
	return pins;
}

bool is_on_header(const struct pin *pin)
{
	return !strcmp(pin->controller, header_controller() ?: "");
}

bool uses_header_gpio(const char *node, unsigned int gpio)
{
	for (const struct pin *pin = pins_of(node); pin->parameter; pin++)
		if (pin->gpio == gpio && is_on_header(pin))
			return true;
	return false;
}

bool has_second_enable(const char *device)
{
	const char *pin = sysfs_string(device, "pin_en2");

	if (pin)
		return atoi(pin) != NO_EXPANDER_PIN;
	return node_cell(device_node(device), "enable-gpios", GPIO_CELLS, 0);
}
