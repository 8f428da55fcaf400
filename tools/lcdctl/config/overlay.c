// SPDX-License-Identifier: GPL-2.0-only
/* Lists of overlay parameters, and the lines of config.txt that they make. */

#include <fnmatch.h>
#include <string.h>

#include "board/devtree.h"
#include "config/file.h"
#include "config/overlay.h"
#include "device/chip.h"

#define BUS_PARAMETER	"i2c[0-6]"
#define DEFAULT_BUS	"i2c1"

/*
 * A dtparam= line may mix a display's parameters with the board's own, so we must know them all.
 * These are the patterns of those that several overlays share. The descriptors have the rest.
 */
static const char *const shared_parameters[] = {
	"addr", "backlight_timeout_ms", "baudrate", "bl_*", "greeting", "hotplug", BUS_PARAMETER,
	"i2c-path", "ignore_nak", "no_reset", "on_shutdown", "pin_*", "refresh_ms",
	"vdd_active_low", "vo_period_ns",
};

bool is_display_parameter(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(shared_parameters); i++)
		if (!fnmatch(shared_parameters[i], name, 0))
			return true;
	for (const struct chip *chip = chips; chip->name; chip++)
		if (chip_has_parameter(chip, name))
			return true;
	return false;
}

bool is_bus_parameter(const char *name)
{
	return !fnmatch(BUS_PARAMETER, name, 0) || !strcmp(name, "i2c-path");
}

struct setting *overlay_find(const struct overlay *overlay, const char *name)
{
	struct setting *setting = overlay->settings;

	while (setting && strcmp(setting->name, name))
		setting = setting->next;
	return setting;
}

void overlay_set(struct overlay *overlay, const char *name, const char *value)
{
	struct setting **link = &overlay->settings;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (!*link)
		*link = allocate(1, sizeof(**link));
	(*link)->name = name;
	(*link)->value = value;
}

void overlay_set_last(struct overlay *overlay, const char *name, const char *value)
{
	struct setting **link = &overlay->settings;

	while (*link && strcmp((*link)->name, name))
		link = &(*link)->next;
	if (*link)
		*link = (*link)->next;
	overlay_set(overlay, name, value);
}

void overlay_set_number(struct overlay *overlay, const char *name, long value)
{
	overlay_set(overlay, name, format(strstr(name, "addr") ? "0x%02lx" : "%ld", value));
}

void overlay_set_list(struct overlay *overlay, const char *list)
{
	char *rest = format("%s", list), *value;

	while ((value = strsep(&rest, ","))) {
		const char *name = strsep(&value, "=");

		/* This is the text that the firmware makes of a bare name. */
		if (!value && !strcmp(name, GREETING))
			value = "true";
		if (name[0])
			overlay_set(overlay, name, value ?: "");
	}
}

void overlay_merge(struct overlay *overlay, const struct overlay *changes)
{
	for (const struct setting *change = changes->settings; change; change = change->next)
		overlay_set(overlay, change->name, change->value);
}

const char *overlay_get(const struct overlay *overlay, const char *name)
{
	const struct setting *setting = overlay_find(overlay, name);

	return setting ? setting->value : NULL;
}

long overlay_number(const struct overlay *overlay, const char *name, long fallback)
{
	/* A bare parameter is true as well. The firmware's words for false read as 0. */
	static const char *const true_words[] = { "", "y", "yes", "on", "true" };
	const char *value = overlay_get(overlay, name);

	if (!value)
		return fallback;
	for (size_t i = 0; i < ARRAY_SIZE(true_words); i++)
		if (!strcmp(value, true_words[i]))
			return 1;
	return strtol(value, NULL, 0);
}

const char *overlay_bus(const struct overlay *overlay)
{
	const char *bus = DEFAULT_BUS;

	for (const struct setting *setting = overlay->settings; setting; setting = setting->next) {
		if (!setting->value || !is_bus_parameter(setting->name))
			continue;
		if (!strcmp(setting->name, "i2c-path"))
			bus = setting->value;
		else if (overlay_number(overlay, setting->name, 0))
			bus = setting->name;
		else
			bus = DEFAULT_BUS;
	}
	return bus;
}

/* Returns the node of @bus, or its name if there is none. Each name is looked up only once. */
static const char *bus_identity(const char *bus)
{
	static struct overlay known;

	if (!overlay_find(&known, bus)) {
		const char *name = format("%s", bus);

		overlay_set(&known, name, node_named(name) ?: name);
	}
	return overlay_get(&known, bus);
}

bool is_same_bus(const char *a, const char *b)
{
	return !strcmp(a, b) || !strcmp(bus_identity(a), bus_identity(b));
}

bool overlay_is_on_board_bus(const struct overlay *overlay)
{
	const char *bus = overlay_bus(overlay);

	return is_same_bus(bus, "i2c0") || is_same_bus(bus, "i2c1");
}

bool overlay_same_place(const struct overlay *a, const struct overlay *b)
{
	const struct chip *chip_a = chip_of_overlay(a->name), *chip_b = chip_of_overlay(b->name);

	if (!chip_a || !chip_b || chip_is_on_i2c(chip_a) != chip_is_on_i2c(chip_b))
		return false;
	if (!chip_is_on_i2c(chip_a))
		return overlay_number(a, "instance", 1) == overlay_number(b, "instance", 1);
	return overlay_number(a, "addr", chip_a->address) ==
	       overlay_number(b, "addr", chip_b->address) &&
	       is_same_bus(overlay_bus(a), overlay_bus(b));
}

static const char *setting_word(const struct setting *setting)
{
	if (setting->value[0] || !strcmp(setting->name, GREETING))
		return format("%s=%s", setting->name, setting->value);
	return setting->name;
}

const struct setting *overlay_find_too_long(const struct overlay *overlay)
{
	for (const struct setting *setting = overlay->settings; setting; setting = setting->next)
		if (setting->value &&
		    strlen("dtparam=") + strlen(setting_word(setting)) > CONFIG_LINE_LIMIT)
			return setting;
	return NULL;
}

/* @column is the length of the line so far. Returns its length with @setting. */
static int print_setting(FILE *stream, int column, const struct setting *setting, const char *eol)
{
	const char *word;

	if (!setting || !setting->value)
		return column;
	word = setting_word(setting);
	if (column && column + strlen(",") + strlen(word) <= CONFIG_LINE_LIMIT)
		return column + fprintf(stream, ",%s", word);

	if (column)
		fputs(eol, stream);
	return fprintf(stream, "dtparam=%s", word);
}

char *overlay_lines(const struct overlay *overlay, const char *eol)
{
	const struct setting *instance = overlay_find(overlay, "instance");
	struct text text;
	int column = 0;

	text_open(&text);
	if (overlay->name)
		column = fprintf(text.stream, "dtoverlay=%s", overlay->name);
	for (const struct setting *setting = overlay->settings; setting; setting = setting->next)
		if (setting != instance)
			column = print_setting(text.stream, column, setting, eol);
	/* "instance" renames nodes that other parameters look for, so it comes last. */
	print_setting(text.stream, column, instance, eol);
	return text_close(&text);
}
