// SPDX-License-Identifier: GPL-2.0-only
/* Finds the lines of config.txt that set an I2C bus's speed. The last to take effect wins. */

#include <fnmatch.h>
#include <string.h>

#include "board/devtree.h"
#include "config/config.h"
#include "config/edit.h"
#include "device/chip.h"

/* The board's own parameters */
static const struct {
	const char *name;
	const char *bus;
} board_parameters[] = {
	{ "i2c0_baudrate", "i2c0" },
	{ "i2c_vc_baudrate", "i2c0" },
	{ "i2c1_baudrate", "i2c1" },
	{ "i2c_arm_baudrate", "i2c1" },
	{ "i2c_baudrate", "i2c1" },
	{ "i2c2_baudrate", "i2c2" },
};

static bool matches(const char *pattern, const char *name)
{
	return !fnmatch(pattern, name, 0);
}

/* True if @overlay's parameter "baudrate" is the speed of @bus. */
static bool overlay_is_for_bus(const struct overlay *overlay, const char *bus)
{
	char name[sizeof("i2cN")];

	if (chip_of_overlay(overlay->name))
		return chip_is_on_i2c(chip_of_overlay(overlay->name)) &&
		       is_same_bus(overlay_bus(overlay), bus);
	if (!matches("i2c[0-6]", overlay->name) && !matches("i2c[0-6]-pi5", overlay->name))
		return false;
	snprintf(name, sizeof(name), "%.4s", overlay->name);
	return is_same_bus(name, bus);
}

long baudrate_default(const struct overlay *overlay)
{
	const struct chip *chip = chip_of_overlay(overlay->name);

	if (chip)
		return chip->max_hz == STANDARD_HZ ? STANDARD_HZ : 0;
	if (matches("i2c[3-6]", overlay->name) || matches("i2c[0-6]-pi5", overlay->name))
		return STANDARD_HZ;
	return 0;
}

struct baudrate baudrate_of_line(const struct config_line *line, const char *bus)
{
	const struct overlay *overlay = line->entry ? &line->entry->overlay : NULL;
	struct baudrate speed = { .line = line };

	if (line->filter.verdict == DOES_NOT_APPLY)
		return speed;

	for (const struct setting *given = line->own.settings; given; given = given->next)
		for (size_t i = 0; i < ARRAY_SIZE(board_parameters); i++)
			if (!strcmp(given->name, board_parameters[i].name) &&
			    is_same_bus(board_parameters[i].bus, bus))
				speed.hz = overlay_number(&line->own, given->name, 0);
	speed.is_boards = speed.hz;
	if (speed.hz || !overlay || !overlay_is_for_bus(overlay, bus))
		return speed;

	speed.hz = overlay_number(&line->own, "baudrate", 0);
	if (line->own.name && !overlay_get(overlay, "baudrate")) {
		speed.hz = baudrate_default(overlay);
		speed.is_default = true;
	}
	return speed;
}

/* A HAT, or an overlay that we do not know, may have slowed the bus. */
static struct baudrate running_baudrate(const char *bus)
{
	return (struct baudrate){ .hz = node_cell(node_named(bus), "clock-frequency", 0, 0) };
}

/*
 * True if @line may stay above the closing line that a save gives to @entry. That line follows the
 * display's last parameter, or ends config.txt if such a parameter is for another board.
 */
static bool may_stay_in_scope(const struct config_line *line, const struct config_entry *entry)
{
	bool is_reached = false;

	if (line->entry != entry)
		return false;
	for (const struct config_line *other = entry->line; other != entry->end;
	     other = other->next) {
		is_reached |= other == line;
		if (other->entry == entry && line_has_display_parameter(other) &&
		    (is_reached || other->filter.verdict > entry->line->filter.verdict))
			return true;
	}
	return false;
}

struct baudrate baudrate_to_keep(const struct config *config, const struct config_entry *earlier,
				 const struct overlay *overlay)
{
	long own_hz = overlay_number(overlay, "baudrate", baudrate_default(overlay));
	const char *bus = overlay_bus(overlay);
	struct baudrate wanted = {}, none = {};
	bool stays = earlier && earlier->line->file == file_for_lines(config, earlier, overlay);
	bool is_past_earlier = false;

	/* A speed above the standard one on our line is the user's own choice, so it stays. */
	if (!own_hz || own_hz > STANDARD_HZ)
		return none;

	for (const struct config_line *line = config->lines; line; line = line->next) {
		struct baudrate speed = baudrate_of_line(line, bus);
		bool is_own = earlier && line->entry == earlier &&
			      overlay_get(&line->own, "baudrate");

		if (stays && line == earlier->line)
			is_past_earlier = true;
		if (speed.hz <= 0 || speed.is_default || is_own)
			continue;
		/* A line below our scope overrides ours by itself. */
		if (is_past_earlier && line->filter.verdict == APPLIES &&
		    !may_stay_in_scope(line, earlier))
			return none;
		/* Of two speeds that may apply, the slower is safe for both. */
		if (line->filter.verdict == APPLIES || !wanted.hz || speed.hz < wanted.hz)
			wanted = speed;
	}
	if (!wanted.hz && !earlier)
		wanted = running_baudrate(bus);
	return wanted.hz && wanted.hz < own_hz ? wanted : none;
}
