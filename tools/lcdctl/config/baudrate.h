/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_CONFIG_BAUDRATE_H
#define LCDCTL_CONFIG_BAUDRATE_H

#include "config/config.h"

/* The speed of a bus that nobody has set */
#define STANDARD_HZ	100000

/**
 * struct baudrate - a speed that config.txt gives to an I2C bus
 * @hz: the speed, or 0 if none is given
 * @line: the line that gives it
 * @is_default: the line names no speed, but loads an overlay that sets one
 */
struct baudrate {
	long hz;
	const struct config_line *line;
	bool is_default;
};

/* Returns the speed that @overlay sets if it has no "baudrate", or 0 if it leaves the bus alone. */
long baudrate_default(const struct overlay *overlay);
/* Returns the speed that @line gives to @bus, which is an alias or a path. */
struct baudrate baudrate_of_line(const struct config_line *line, const char *bus);
/*
 * Returns the speed below STANDARD_HZ that @overlay must name if its lines are not to raise their
 * bus. They take the place of @earlier, or are added if that is NULL.
 */
struct baudrate baudrate_to_keep(const struct config *config, const struct config_entry *earlier,
				 const struct overlay *overlay);

#endif
