// SPDX-License-Identifier: GPL-2.0-only
/* Checks that nothing else uses a display's pins. */

#include <string.h>

#include "board/devtree.h"
#include "board/gpio.h"
#include "doctor/checks.h"
#include "doctor/report.h"

int take_free_gpio(void)
{
	/* The GPIOs that no common bus needs come first. */
	static const __u8 candidates[] = {
		17, 27, 22, 23, 24, 25, 16, 26, 5, 6, 4, 12, 13, 20, 21,
	};
	static bool taken[HEADER_GPIOS];

	/* A display whose probe failed does not hold its pins, but they are still wired to it. */
	for (const struct target *target = find_targets(NULL); target; target = target->next)
		for (const struct pin *pin = pins_of(target->node); pin->parameter; pin++)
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
static bool is_on_pi_header(const struct target *target, const struct pin *pin)
{
	return target->config && is_on_header(pin);
}

static const char *describe(const struct target *target, const struct pin *pin)
{
	if (is_on_pi_header(target, pin))
		return header_describe(pin->gpio);
	return format("line %u of %s", pin->gpio, node_path(pin->controller));
}

static void advise_moving(const struct target *target, const struct pin *pin)
{
	int gpio = is_on_pi_header(target, pin) ? take_free_gpio() : -1;

	if (gpio >= 0)
		advise_parameters(target, format("move that wire to %s,", header_describe(gpio)),
				  format("%s=%d", pin->parameter, gpio));
	else if (!target->config)
		report_note("move that wire to a free GPIO, and name it in the node %s.",
			    node_path(pin->user));
}

static const char *other_user_of(const struct pin *pins, const struct pin *pin)
{
	const char *bus = pin_bus(pin->controller, pin->gpio);

	if (bus && strcmp(bus, pin->user))
		return node_name(bus);
	for (; pins < pin; pins++)
		if (pins->gpio == pin->gpio && !strcmp(pins->controller, pin->controller))
			return pins->parameter;
	return NULL;
}

bool check_pins(const struct target *target)
{
	const struct pin *pins = pins_of(target->node);
	bool clear = true;

	for (const struct pin *pin = pins; pin->parameter; pin++) {
		const char *other = other_user_of(pins, pin);

		if (!other)
			continue;
		report_problem("its %s, %s, belongs to %s.", pin->parameter,
			       describe(target, pin), other);
		advise_moving(target, pin);
		clear = false;
	}
	return clear;
}

void advise_on_held_pins(const struct target *target)
{
	report_note("another overlay or a program holds the same pin.");
	for (const struct pin *pin = pins_of(target->node); pin->parameter; pin++) {
		const char *consumer = pin_consumer(pin->controller, pin->gpio);

		/* The light, the supply and the PWM hold their own pins. */
		if (!consumer || strcmp(pin->user, target->node))
			continue;
		report_note("its %s, %s, is held by '%s'.", pin->parameter,
			    describe(target, pin), consumer);
		advise_moving(target, pin);
	}
}
