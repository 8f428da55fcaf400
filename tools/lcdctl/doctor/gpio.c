// SPDX-License-Identifier: GPL-2.0-only
/* Findings about a display's pins. */

#include <string.h>

#include "board/devtree.h"
#include "board/pins.h"
#include "board/wires.h"
#include "doctor/advice.h"
#include "doctor/gpio.h"
#include "doctor/report.h"

int take_free_gpio(void)
{
	/* Those that no usual bus needs come first. */
	static const __u8 candidates[] = {
		17, 27, 22, 23, 24, 25, 16, 26, 5, 6, 4, 12, 13, 20, 21,
	};
	static bool taken[HEADER_GPIOS];

	/* A display that failed to probe holds none of its pins. */
	for (const struct patient *patient = find_patients(NULL); patient; patient = patient->next)
		for (const struct pin *pin = pins_of(patient->node); pin->parameter; pin++)
			if (is_on_header(pin) && pin->gpio < HEADER_GPIOS)
				taken[pin->gpio] = true;

	for (size_t i = 0; i < ARRAY_SIZE(candidates); i++) {
		if (!taken[candidates[i]] && !header_owner(candidates[i])) {
			taken[candidates[i]] = true;
			return candidates[i];
		}
	}
	return -1;
}

/* Other boards label a controller "gpio" too, and have other headers. */
static bool is_on_pi_header(const struct patient *patient, const struct pin *pin)
{
	return patient->config && is_on_header(pin);
}

static const char *describe(const struct patient *patient, const struct pin *pin)
{
	if (is_on_pi_header(patient, pin))
		return header_describe(pin->gpio);
	return format("line %u of %s", pin->gpio, node_path(pin->controller));
}

static void advise_moving(const struct patient *patient, const struct pin *pin)
{
	int gpio = is_on_pi_header(patient, pin) ? take_free_gpio() : -1;

	if (gpio >= 0)
		advise_parameters(patient, format("move that wire to %s,", header_describe(gpio)),
				  format("%s=%d", pin->parameter, gpio));
	else if (!patient->config)
		report_note("move that wire to a free GPIO, and name it in the node %s.",
			    node_path(pin->user));
}

static const char *rival_of(const struct pin *pins, const struct pin *pin)
{
	const char *bus = pin_bus(pin->controller, pin->gpio);

	if (bus && strcmp(bus, pin->user))
		return node_name(bus);
	for (; pins < pin; pins++)
		if (pins->gpio == pin->gpio && !strcmp(pins->controller, pin->controller))
			return pins->parameter;
	return NULL;
}

bool check_pins(const struct patient *patient)
{
	const struct pin *pins = pins_of(patient->node);
	bool clear = true;

	for (const struct pin *pin = pins; pin->parameter; pin++) {
		const char *rival = rival_of(pins, pin);

		if (!rival)
			continue;
		report_problem("its %s, %s, belongs to %s.", pin->parameter,
			       describe(patient, pin), rival);
		advise_moving(patient, pin);
		clear = false;
	}
	return clear;
}

void advise_on_held_pins(const struct patient *patient)
{
	report_note("another overlay or a program holds the same pin.");
	for (const struct pin *pin = pins_of(patient->node); pin->parameter; pin++) {
		const char *consumer = pin_consumer(pin->controller, pin->gpio);

		/* The light, the supply and the PWM hold their own pins. */
		if (!consumer || strcmp(pin->user, patient->node))
			continue;
		report_note("its %s, %s, is held by '%s'.", pin->parameter,
			    describe(patient, pin), consumer);
		advise_moving(patient, pin);
	}
}
