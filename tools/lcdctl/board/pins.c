// SPDX-License-Identifier: GPL-2.0-only
/* Where a GPIO is on the Raspberry Pi's header, and who has it. */

#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "device/sysfs.h"

#define NO_CELL		(~0U)

static const __u8 positions[HEADER_GPIOS] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

int header_position(unsigned int gpio)
{
	return gpio < HEADER_GPIOS ? positions[gpio] : 0;
}

int header_gpio(int position)
{
	for (int gpio = 0; gpio < HEADER_GPIOS; gpio++)
		if (positions[gpio] == position)
			return gpio;
	return -1;
}

const char *header_pin_name(int position)
{
	if (header_gpio(position) >= 0)
		return format("GPIO %d", header_gpio(position));
	if (position == 1 || position == 17)
		return "3.3 V";
	return position == 2 || position == 4 ? "5 V" : "ground";
}

const char *header_describe(unsigned int gpio)
{
	if (!header_position(gpio))
		return format("GPIO %u", gpio);
	return format("GPIO %u (pin %d of the header)", gpio, header_position(gpio));
}

const char *header_controller(void)
{
	const char *labelled = node_named("gpio");

	if (labelled)
		return labelled;
	for (char **node = devtree_nodes(); *node; node++)
		if (node_is_compatible(*node, "raspberrypi,rp1-gpio") ||
		    node_is_compatible(*node, "brcm,bcm2711-gpio") ||
		    node_is_compatible(*node, "brcm,bcm2835-gpio"))
			return *node;
	return NULL;
}

/* A pin group lists its pins by number or by name, in its own node or in its children. */
static bool group_has_pin(const char *group, unsigned int gpio)
{
	__u32 pin;

	for (unsigned int i = 0; (pin = node_cell(group, "brcm,pins", i, NO_CELL)) != NO_CELL; i++)
		if (pin == gpio)
			return true;
	for (char **list = find_paths(format("%s/{,*/}pins", group)); *list; list++)
		if (node_lists(node_parent(*list), "pins", format("gpio%u", gpio)))
			return true;
	return false;
}

static bool node_muxes_pin(const char *node, const char *controller, unsigned int gpio)
{
	__u32 phandle;

	for (unsigned int i = 0; (phandle = node_cell(node, "pinctrl-0", i, 0)); i++) {
		const char *group = node_with_phandle(phandle);

		if (node_is_inside(group, controller) && group_has_pin(group, gpio))
			return true;
	}
	return false;
}

const char *pin_bus(const char *controller, unsigned int gpio)
{
	static char **muxers;

	muxers = muxers ?: nodes_with("pinctrl-0");
	/* The controller's own groups only set the pins' state at boot, and reserve nothing. */
	for (char **node = muxers; controller && *node; node++)
		if (strcmp(*node, controller) && node_muxes_pin(*node, controller, gpio) &&
		    node_is_enabled(*node))
			return *node;
	return NULL;
}

const char *controller_chardev(const char *controller)
{
	for (char **chip = find_paths("/sys/bus/gpio/devices/gpiochip*"); *chip; chip++)
		if (controller && !strcmp(device_node(*chip) ?: "", controller))
			return format("/dev/%s", basename(*chip));
	return NULL;
}

const char *pin_consumer(const char *controller, unsigned int gpio)
{
	int fd = open(controller_chardev(controller) ?: "", O_RDONLY | O_CLOEXEC);
	struct gpio_v2_line_info line = { .offset = gpio };
	bool used;

	if (fd < 0)
		return NULL;
	used = !ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &line) && line.flags & GPIO_V2_LINE_FLAG_USED;
	close(fd);
	return used ? format("%s", line.consumer[0] ? line.consumer : "the kernel") : NULL;
}

const char *header_owner(unsigned int gpio)
{
	const char *controller = header_controller(), *bus = pin_bus(controller, gpio);

	return bus ? node_name(bus) : pin_consumer(controller, gpio);
}
