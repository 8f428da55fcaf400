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

static const struct display *choose_display(const char *name)
{
	const struct display *display = display_choose(name, DISPLAY_TEXT | DISPLAY_GRAPHIC);

	while (!name && display && !light_exists(display))
		display = display->next;
	if (!display || !light_exists(display))
		fail("%s backlight that Linux controls; see the overlay's parameter pin_bl",
		     name ? format("%s has no", display->name) : "no display has a");
	return display;
}

static int run_backlight(const struct arguments *args)
{
	double percent = parse_percent(args->operands[0]);
	const struct display *display = choose_display(args->option['d']);
	const char *timeout = sysfs_string(display->settings, "backlight_timeout_ms") ?: "0";

	if (percent > 0 && percent < FULL_PERCENT && !light_dims(display))
		fail("the backlight of %s is only on or off; dimming needs a PWM", display->name);
	if (percent && display->features & DISPLAY_GRAPHIC && panel_is_off(display))
		fail("%s is off, and its backlight with it; run 'lcdctl on' first", display->name);

	if (percent > 0 && light_dims(display))
		light_dim(display, percent);
	light_switch(display, percent);
	if (percent && strcmp(timeout, "0"))
		warnx("it will go off again: backlight_timeout_ms is %s on %s", timeout,
		      display->name);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = { DEVICE_OPTION, {} };

const struct command backlight_command = {
	.name = "backlight",
	.summary = "switch or dim the backlight",
	.operands = "on|off|PERCENT",
	.description =
		"Switches the backlight, or dims one that has a PWM. 'on' brings back the last\n"
		"brightness.\n"
		"\n"
		"  lcdctl backlight 30\n",
	.options = options,
	.min_operands = 1,
	.max_operands = 1,
	.run = run_backlight,
};
