// SPDX-License-Identifier: GPL-2.0-only
/* Finds the displays that ought to work. */

#include <string.h>

#include "board/devtree.h"
#include "config/describe.h"
#include "device/sysfs.h"
#include "doctor/patient.h"

#define EXPANDER_COMPATIBLE	"nxp,pcf8574"
#define EXPANDER_MODULE		"gpio-pcf857x"
#define EXPANDER_DRIVER		"pcf857x"

static struct patient *new_patient(const struct config *config, const struct chip *chip,
				   const char *node, const char *device)
{
	const char *lines = node_referenced(node, "enable-gpios");
	struct patient *patient = allocate(1, sizeof(*patient));

	*patient = (struct patient){
		.chip = chip,
		.node = node,
		.device = device,
		.display = device ? display_at(device) : NULL,
		.config = config,
	};
	if (node_is_compatible(lines, EXPANDER_COMPATIBLE)) {
		patient->expander = new_patient(config, &chips[CHIP_PCF8574], lines,
						node_device(lines));
		patient->expander->is_expander = true;
		patient->place = patient->expander->place;
	} else if (!describe_place(&patient->place, chip, node, device)) {
		patient->place.name = NULL;
	}
	if (config && node && patient->place.name)
		patient->entry = config_find(config, &patient->place, MAY_APPLY);
	return patient;
}

static const struct chip *chip_of_node(const char *node)
{
	const char *compatibles[CHIPS];
	int index;

	for (index = 0; index < CHIPS; index++)
		compatibles[index] = chips[index].compatible;
	index = node_match(node, "compatible", compatibles, CHIPS);
	return index < 0 ? NULL : &chips[index];
}

/* A node that is switched off is no fault once another display has its place. */
static bool is_replaced(const struct patient *patient, const struct patient *others)
{
	if (!patient->node || node_is_enabled(patient->node) || !patient->place.name)
		return false;
	for (; others; others = others->next)
		if (others->device && others->place.name &&
		    overlay_same_place(&others->place, &patient->place))
			return true;
	return false;
}

struct patient *find_patients(const struct config *config)
{
	struct patient *first = NULL, **last = &first;
	const struct chip *chip;

	for (char **node = devtree_nodes(); *node; node++) {
		chip = chip_of_node(*node);
		if (chip) {
			*last = new_patient(config, chip, *node, node_device(*node));
			last = &(*last)->next;
		}
	}
	for (char **client = find_paths("/sys/bus/i2c/devices/[0-9]*"); *client; client++) {
		chip = chip_of_device(*client);
		if (chip && chip->max_hz && !chip_of_node(device_node(*client))) {
			*last = new_patient(config, chip, device_node(*client),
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

struct patient *patient_of(const struct config *config, const struct display *display)
{
	const struct chip *chip = chip_of_device(display->device);

	return chip ? new_patient(config, chip, device_node(display->device), display->device) :
		      NULL;
}

const struct hint *patient_hint(const struct patient *patient)
{
	return &hints[patient->chip - chips];
}

const char *patient_module(const struct patient *patient)
{
	return patient->is_expander ? EXPANDER_MODULE : patient->chip->module;
}

const char *patient_driver(const struct patient *patient)
{
	return format("/sys/bus/%s/drivers/%s", patient->chip->max_hz ? "i2c" : "platform",
		      patient->is_expander ? EXPANDER_DRIVER : patient->chip->driver);
}
