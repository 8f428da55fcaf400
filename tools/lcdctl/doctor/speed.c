// SPDX-License-Identifier: GPL-2.0-only
/* Finds a bus that is too fast for a display, or faster than the user has asked for. */

#include <string.h>

#include "board/devtree.h"
#include "config/config.h"
#include "device/sysfs.h"
#include "doctor/checks.h"
#include "doctor/report.h"

#define MAX_MUXES	8
#define LAST_CONTROLLER	6
#define SOFTWARE_DELAY	"i2c-gpio,delay-us"

/* Behind a mux, only the controller's clock-frequency counts. */
static const char *controller_of(const char *bus)
{
	for (int depth = 0; bus && depth < MAX_MUXES; depth++) {
		const char *mux = node_parent(bus), *device;

		if (!strcmp(basename(mux), "i2c-mux"))
			mux = node_parent(mux);
		device = node_device(mux);
		if (node_has(mux, "i2c-parent"))
			bus = node_referenced(mux, "i2c-parent");
		else if (device && exists(node_parent(device), "new_device"))
			bus = node_parent(mux);
		else
			break;
	}
	return bus;
}

/* True if @line is known to set the speed of other controllers only. */
static bool is_for_other_controller(const struct config_line *line, const char *controller)
{
	bool sets_a_speed = false;

	for (int number = 0; number <= LAST_CONTROLLER; number++) {
		const char *bus = format("i2c%d", number);

		if (!baudrate_of_line(line, bus).hz)
			continue;
		if (!strcmp(controller_of(node_named(bus)) ?: "", controller))
			return false;
		sets_a_speed = true;
	}
	return sets_a_speed;
}

/* Advises changing every line that asks for @hz, since any that remained could still win. */
static bool advise_on_lines(const struct config *config, const char *controller, unsigned int hz,
			    unsigned int max_hz)
{
	bool found = false;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		struct overlay changes = {};

		for (const struct setting *given = line->own.settings; given; given = given->next)
			if (strstr(given->name, "baudrate") &&
			    overlay_number(&line->own, given->name, 0) == (long)hz)
				overlay_set_number(&changes, given->name, max_hz);
		if (changes.settings && line->filter.verdict != DOES_NOT_APPLY &&
		    !is_for_other_controller(line, controller)) {
			advise_changes(line, "", &changes);
			found = true;
		}
	}
	return found;
}

static const char *name_of(const struct config_line *line)
{
	return format("line %d of %s", line->number, line->file->path);
}

static void report_raised_speed(const char *bus, struct baudrate slow, struct baudrate raised)
{
	const char *finding = format("%s raises %s to %ld Hz, from the %ld Hz that %s sets.",
				     name_of(raised.line), bus, raised.hz, slow.hz,
				     name_of(slow.line));
	struct overlay changes = {};

	/* A line that names its speed may be meant to override the other. */
	if (!raised.is_default) {
		report_note("%s", finding);
		return;
	}
	report_problem("%s", finding);
	overlay_set_number(&changes, "baudrate", slow.hz);
	advise_changes(raised.line, "to keep the slower speed,", &changes);
}

/**
 * struct speeds - what config.txt does to the speed of one bus
 * @last: the speed that takes effect last
 * @last_named: the last speed that is not an overlay's default
 * @slowest: the slowest speed
 */
struct speeds {
	struct baudrate last;
	struct baudrate last_named;
	struct baudrate slowest;
};

static void add_speed(struct speeds *speeds, struct baudrate speed)
{
	if (speed.hz <= 0)
		return;
	speeds->last = speed;
	if (!speed.is_default)
		speeds->last_named = speed;
	if (!speeds->slowest.hz || speed.hz < speeds->slowest.hz)
		speeds->slowest = speed;
}

static struct speeds find_speeds(const struct config *config, const char *bus)
{
	struct baudrate of_overlay = {}, none = {};
	struct speeds speeds = {};

	for (const struct config_line *line = config->lines; line; line = line->next) {
		struct baudrate speed = baudrate_of_line(line, bus);

		if (of_overlay.hz && line == of_overlay.line->entry->end) {
			add_speed(&speeds, of_overlay);
			of_overlay = none;
		}
		if (speed.is_boards)
			add_speed(&speeds, speed);
		else if (speed.hz)
			of_overlay = speed;
	}
	add_speed(&speeds, of_overlay);
	return speeds;
}

void check_raised_speed(const struct config *config, const char *bus)
{
	struct speeds speeds = find_speeds(config, bus);
	struct baudrate slow = speeds.slowest;

	if (speeds.last.is_default && speeds.last_named.hz < STANDARD_HZ)
		slow = speeds.last_named;
	if (slow.hz && slow.hz < STANDARD_HZ && slow.hz < speeds.last.hz)
		report_raised_speed(bus, slow, speeds.last);
}

/* A software bus is given half of its clock's period, and ignores clock-frequency. */
static unsigned int speed_of(const char *controller)
{
	unsigned int delay_us = node_cell(controller, SOFTWARE_DELAY, 0, 0);

	if (delay_us)
		return US_PER_SECOND / 2 / delay_us;
	return node_cell(controller, "clock-frequency", 0, 0);
}

/* Raspberry Pi's overlay names its node after the parameter "bus", in hexadecimal. */
static bool makes_software_bus(const struct config_entry *entry, const char *controller)
{
	long bus = entry_software_bus(entry);

	return entry->line->filter.verdict == APPLIES && bus >= 0 &&
	       !strcmp(basename(controller), format("i2c@%lx", bus));
}

static void advise_longer_delay(const struct target *target, const char *controller)
{
	const struct config_entry *entry = target->config ? target->config->entries : NULL;
	unsigned int delay_us = software_bus_delay_us(target->chip);
	struct overlay changes = {};

	while (entry && !makes_software_bus(entry, controller))
		entry = entry->next;
	if (!entry) {
		advise_properties(controller, "", format(SOFTWARE_DELAY " = <%u>;", delay_us));
		return;
	}
	overlay_set_number(&changes, "i2c_gpio_delay_us", delay_us);
	advise_changes(entry->line, "", &changes);
}

void check_bus_speed(const struct target *target)
{
	unsigned int hz, max_hz = target->chip->max_hz;
	const char *bus, *controller;

	if (!max_hz)
		return;
	bus = target->node ? node_parent(target->node) :
			      device_node(node_parent(target->device));
	controller = controller_of(bus);
	hz = speed_of(controller);
	if (hz <= max_hz)
		return;

	report_problem("the bus is too fast: it runs at %u Hz, and this chip allows %u Hz.",
		       hz, max_hz);
	if (node_has(controller, SOFTWARE_DELAY)) {
		advise_longer_delay(target, controller);
		return;
	}
	if (!target->config) {
		advise_properties(controller, "", format("clock-frequency = <%u>;", max_hz));
		return;
	}
	if (advise_on_lines(target->config, controller, hz, max_hz))
		return;
	/* The overlays know the controller behind i2c0, and no other. */
	if (target->node && (!strcmp(controller, bus) || !strcmp(node_name(bus), "i2c0")))
		advise_parameters(target, "", format("baudrate=%u", max_hz));
	else if (!strcmp(node_name(controller), "i2c1"))
		advise_lines_at_end(target->config, "",
				    format("dtparam=i2c_arm_baudrate=%u", max_hz));
	else if (target->node)
		advise_software_bus(target, "for a slower bus of its own,", "");
	else
		report_note("that is the clock-frequency of the node %s.", node_path(controller));
}
