// SPDX-License-Identifier: GPL-2.0-only
/* Finds the overlay parameter behind a property that a driver has refused. */

#include <string.h>

#include "board/devtree.h"
#include "doctor/checks.h"
#include "doctor/report.h"

/* The properties that several chips have. The rest are in the descriptor of their chip. */
static const struct chip_property common_properties[] = {
	{ "display-width-chars", "display_width=N" },
	{ "display-height-chars", "display_height=N" },
	{ "character-rom", "rom=NAME" },
	{ "refresh-interval-ms", "refresh_ms=N" },
	{ "data-gpios", "pin_d4=N to pin_d7=N" },
	{ "rs-gpios", "pin_rs=N" },
	{ "rw-gpios", "pin_rw=N" },
	{ "enable-gpios", "pin_en=N" },
	{ "reset-gpios", "pin_reset=N" },
	{ "backlight", "pin_bl=N" },
	{ "vdd-supply", "pin_vdd=N" },
	{ "pwms", "pin_vo=N" },
	{ "data-pins", "pin_d4=N to pin_d7=N" },
	{ "rs-pin", "pin_rs=N" },
	{ "rw-pin", "pin_rw=N" },
	{ "enable-pin", "pin_en=N" },
	{ "enable2-pin", "pin_en2=N" },
	{ "backlight-address", "light=N" },
	{ "backlight-timeout-ms", "backlight_timeout_ms=N" },
	{ "on-shutdown", "on_shutdown=NAME" },
	{ "split-line", "split_line=on" },
	{ "min-oscillator-hz", "min_osc_hz=N" },
	{ "sitronix,contrast", "contrast=N" },
	{}
};

/* Adds to @names each parameter in @words, which is like "rom=NAME" or "pin_d4=N to pin_d7=N". */
static void add_names(struct overlay *names, const char *words)
{
	const char *last = strrchr(words, ' ');
	char *name = format("%.*s", (int)strcspn(words, "="), words);
	size_t digit = strcspn(name, "0123456789");

	overlay_set(names, name, "");
	while (last && name[digit] != last[strlen(" ") + digit]) {
		name = format("%s", name);
		name[digit]++;
		overlay_set(names, name, "");
	}
}

/* A message that names "backlight-timeout-ms" is not about "backlight". */
static bool is_named(const struct probe_error *error, const struct chip_property *list,
		     const char *name)
{
	for (const struct chip_property *other = list; other->name; other++)
		if (strcmp(other->name, name) && starts_with(other->name, name) &&
		    probe_error_names(error, other->name))
			return false;
	return probe_error_names(error, name);
}

/* Reports each property in @list that @error names, and adds its parameters to @names. */
static void note_properties(const struct target *target, const struct probe_error *error,
			    const struct chip_property *list, struct overlay *names)
{
	for (const struct chip_property *property = list; property->name; property++) {
		if (!is_named(error, list, property->name))
			continue;
		if (target->config)
			report_note("to fix %s, correct the parameter %s.", property->name,
				    property->parameters);
		else if (target->node)
			report_note("correct %s in the device tree's node %s.", property->name,
				    node_path(target->node));
		add_names(names, property->parameters);
	}
}

static bool takes_second_enable(const struct chip *chip)
{
	return !chip_is_on_i2c(chip) || strstr(chip->defaults, "pin_en2");
}

static bool is_40x4(const char *node)
{
	return node_cell(node, "display-width-chars", 0, 0) == PAIRED_WIDTH &&
	       node_cell(node, "display-height-chars", 0, 0) == PAIRED_HEIGHT;
}

void advise_on_properties(const struct target *target, const struct probe_error *error)
{
	struct overlay names = {};

	note_properties(target, error, common_properties, &names);
	if (target->chip->own_properties)
		note_properties(target, error, target->chip->own_properties, &names);

	if (target->config && takes_second_enable(target->chip) && is_40x4(target->node) &&
	    overlay_find(&names, "display_width"))
		report_note("a 40x4 also needs pin_en2=N, for its second enable line.");

	if (error->busy)
		advise_on_held_pins(target);
	else
		advise_dropping(target, "for the default,", &names);
}
