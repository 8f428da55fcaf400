// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "commands/commands.h"
#include "device/controls.h"
#include "device/panel.h"
#include "device/sysfs.h"
#include "text/parse.h"
#include "text/stream.h"

#define AS_BEFORE	(-1)

static double parse_percent(const char *word)
{
	struct number number;

	if (!strcmp(word, "on"))
		return AS_BEFORE;
	if (!strcmp(word, "off"))
		return 0;
	if (number_from_text(decode_argument(word, NULL), &number) || number.value < 0 ||
	    number.value > FULL_PERCENT)
		usage_error("give on, off or a percentage from 0 to 100, not '%s'", word);
	return number.value;
}

static void parse_colour(const char *word, __u8 colour[LIGHT_CHANNELS])
{
	static const char *const names[][2] = {
		{ "white", "ffffff" }, { "red", "ff0000" }, { "green", "00ff00" },
		{ "blue", "0000ff" }, { "yellow", "ffff00" }, { "cyan", "00ffff" },
		{ "magenta", "ff00ff" },
	};
	const char *digits = word + (word[0] == '#');

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcasecmp(word, names[i][0]))
			digits = names[i][1];
	if (!matches_pattern("^[[:xdigit:]]{6}$", digits))
		usage_error("--colour must be %s, or six hex digits as in ff8000, not '%s'",
			    "white, red, green, blue, yellow, cyan, magenta", word);
	if (!strcmp(digits, "000000"))
		usage_error("a black backlight would stay dark even when it is on; give 'off'");
	for (int i = 0; i < LIGHT_CHANNELS; i++)
		colour[i] = strtol(format("%.2s", digits + 2 * i), NULL, 16);
}

static const struct display *choose_display(const char *name, bool with_colours)
{
	const struct display *display = display_choose(name, DISPLAY_TEXT | DISPLAY_GRAPHIC);
	bool (*fits)(const struct display *) = with_colours ? light_has_colours : light_exists;
	const char *subject = name ? format("%s has no", display->name) : "no display has a";
	bool may_have_chip = exists(display->device, "light");

	while (!name && display && !fits(display))
		display = display->next;
	if (display && fits(display))
		return display;
	fail("%s backlight %s Linux controls; see the overlay's parameter %s", subject,
	     with_colours ? "whose colour" : "that",
	     with_colours || may_have_chip ? "light" : "pin_bl");
}

static int run_backlight(const struct arguments *args)
{
	const char *colour_name = args->option['c'], *timeout;
	const struct display *display;
	__u8 colour[LIGHT_CHANNELS];
	double percent;

	if (!args->count && !colour_name)
		usage_error("give on, off, a percentage or --colour");
	percent = args->count ? parse_percent(args->operands[0]) : AS_BEFORE;
	if (colour_name)
		parse_colour(colour_name, colour);
	display = choose_display(args->option['d'], colour_name);
	timeout = sysfs_string(display->settings, "backlight_timeout_ms") ?: "0";

	if (percent > 0 && percent < FULL_PERCENT && !light_dims(display))
		fail("the backlight of %s is only on or off; dimming needs a PWM", display->name);
	if (percent && display->features & DISPLAY_GRAPHIC && panel_is_off(display))
		fail("%s is off, and its backlight with it; run 'lcdctl on' first", display->name);

	if (colour_name)
		light_set_colour(display, colour);
	if (percent > 0 && light_dims(display))
		light_dim(display, percent);
	light_switch(display, percent);
	if (percent && strcmp(timeout, "0"))
		warnx("it will go off again: backlight_timeout_ms is %s on %s", timeout,
		      display->name);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'c', "colour", "NAME|RRGGBB", "the colour of an RGB backlight, such as red or ff8000" },
	{}
};

const struct command backlight_command = {
	.name = "backlight",
	.summary = "switch, dim or colour the backlight",
	.operands = "[on|off|PERCENT]",
	.description =
		"Switches the backlight, or dims one that has a PWM or a chip of its own. 'on'\n"
		"brings back the last brightness. --colour switches it on too, unless 'off' is\n"
		"given. The colours' names are white, red, green, blue, yellow, cyan and magenta.\n"
		"\n"
		"  lcdctl backlight 30\n"
		"  lcdctl backlight --colour=ff8000\n",
	.options = options,
	.max_operands = 1,
	.run = run_backlight,
};
