// SPDX-License-Identifier: GPL-2.0-only
/* Lists the displays that the device tree or sysfs declares, whether they work or not. */

#include <string.h>

#include "board/devtree.h"
#include "config/save.h"
#include "device/sysfs.h"
#include "doctor/target.h"

#define EXPANDER_COMPATIBLE	"nxp,pcf8574"
#define EXPANDER_CHIP		"pcf8574-lcd"
#define EXPANDER_MODULE		"gpio-pcf857x"
#define EXPANDER_DRIVER		"pcf857x"

static struct target *new_target(const struct config *config, const struct chip *chip,
				 const char *node, const char *device)
{
	const char *lines = node_referenced(node, "enable-gpios");
	struct target *target = allocate(1, sizeof(*target));

	*target = (struct target){
		.chip = chip,
		.node = node,
		.device = device,
		.display = device ? display_at(device) : NULL,
		.config = config,
	};
	if (node_is_compatible(lines, EXPANDER_COMPATIBLE)) {
		target->expander = new_target(config, chip_with_id(EXPANDER_CHIP), lines,
					      node_device(lines));
		target->expander->is_expander = true;
		target->place = target->expander->place;
	} else if (!describe_place(&target->place, chip, node, device)) {
		target->place.name = NULL;
	}
	if (config && node && target->place.name)
		target->entry = config_find(config, &target->place, MAY_APPLY);
	return target;
}

static const struct chip *chip_of_node(const char *node)
{
	for (const char **string = node_strings(node, "compatible"); *string; string++)
		for (const struct chip *chip = chips; chip->name; chip++)
			if (list_has(chip->compatibles, *string))
				return chip;
	return NULL;
}

/* A node that is switched off is no fault once another display has its place. */
static bool is_replaced(const struct target *target, const struct target *others)
{
	if (!target->node || node_is_enabled(target->node) || !target->place.name)
		return false;
	for (; others; others = others->next)
		if (others->device && others->place.name &&
		    overlay_same_place(&others->place, &target->place))
			return true;
	return false;
}

struct target *find_targets(const struct config *config)
{
	struct target *first = NULL, **last = &first;
	const struct chip *chip;

	for (char **node = devtree_nodes(); *node; node++) {
		chip = chip_of_node(*node);
		if (chip) {
			*last = new_target(config, chip, *node, node_device(*node));
			last = &(*last)->next;
		}
	}
	for (char **client = find_paths("/sys/bus/i2c/devices/[0-9]*"); *client; client++) {
		chip = chip_of_device(*client);
		if (chip && chip_is_on_i2c(chip) && !chip_of_node(device_node(*client))) {
			*last = new_target(config, chip, device_node(*client),
					   link_target(*client, "."));
			last = &(*last)->next;
		}
	}
	for (last = &first; *last;) {
		if (is_replaced(*last, first))
			*last = (*last)->next;
		else
			last = &(*last)->next;
	}
	return first;
}

struct target *target_of(const struct config *config, const struct display *display)
{
	const struct chip *chip = chip_of_device(display->device);

	return chip ? new_target(config, chip, device_node(display->device), display->device) :
		      NULL;
}

const char *target_module(const struct target *target)
{
	return target->is_expander ? EXPANDER_MODULE : target->chip->kernel_module;
}

const char *target_driver(const struct target *target)
{
	return format("/sys/bus/%s/drivers/%s", chip_is_on_i2c(target->chip) ? "i2c" : "platform",
		      target->is_expander ? EXPANDER_DRIVER : target->chip->driver);
}
