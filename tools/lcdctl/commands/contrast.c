// SPDX-License-Identifier: GPL-2.0-only

#include <math.h>
#include <string.h>

#include "commands/commands.h"
#include "config/save.h"
#include "device/controls.h"
#include "io.h"

#define LARGE_STEP	10

static void print_contrast(const struct contrast *contrast)
{
	long value = contrast_get(contrast);

	printf("%ld of %ld", value, contrast->max);
	if (contrast->has_voltage)
		printf(value ? " (%.2f V)" : " (off)", contrast_millivolts(contrast) / 1000.0);
}

static long parse_volts(const struct contrast *contrast, const char *word)
{
	long max = BASE_MILLIVOLTS + STEP_MILLIVOLTS * contrast->max;
	char *unit;
	double value = round(strtod(word, &unit) * 1000);

	if (!contrast->has_voltage)
		usage_error("%s has no voltage to set; give a number from 0 to %ld",
			    contrast->display->name, contrast->max);
	if (strcasecmp(unit, "V") || !(value >= BASE_MILLIVOLTS && value <= max))
		usage_error("the voltage must be from %.2fV to %.2fV, not '%s'",
			    BASE_MILLIVOLTS / 1000.0, max / 1000.0, word);
	return (value - BASE_MILLIVOLTS) / STEP_MILLIVOLTS;
}

static void apply(const struct contrast *contrast, const char *word)
{
	if (word[0] == '+' || word[0] == '-')
		contrast_step(contrast,
			      parse_number("a step", word, -contrast->max, contrast->max));
	else if (strpbrk(word, "Vv"))
		contrast_set(contrast, parse_volts(contrast, word));
	else
		contrast_set(contrast, parse_number("the contrast", word, 0, contrast->max));
}

static void print_how_to_save(const struct display *display)
{
	struct overlay overlay = {};

	describe_contrast(&overlay, display);
	printf("To keep it after a reboot, as %s=%s:\n", overlay.settings->name,
	       overlay.settings->value);
	printf("    sudo lcdctl contrast --device=%s --save\n", display->name);
}

static void save(const struct display *display)
{
	struct save_plan plan = save_plan_contrast(display);
	const char *error = save_is_done(&plan) ? NULL : save_write(&plan);

	if (error)
		fail("the contrast is not saved: %s", error);
	printf("Saved in %s%s%s", plan.path, plan.is_rule ? "" : ":\n",
	       plan.is_rule ? "\n" : plan.lines);
	if (plan.warning)
		warnx("%s", plan.warning);
}

/* Returns false if the user has undone it. */
static bool tune(const struct contrast *contrast)
{
	static const int steps[] = {
		[KEY_MORE] = 1, [KEY_MUCH_MORE] = LARGE_STEP,
		[KEY_LESS] = -1, [KEY_MUCH_LESS] = -LARGE_STEP,
	};
	long original = contrast_get(contrast);
	enum key key;

	keys_start();
	/* Write once now, so that a user without permission gets the error before any key. */
	contrast_set(contrast, original);
	printf("Arrow keys: 1 step. Page Up, Page Down: %d steps. Enter: keep. Esc: undo.\n",
	       LARGE_STEP);
	for (;;) {
		printf("\r%s: ", contrast->display->name);
		print_contrast(contrast);
		printf("\033[K");
		fflush(stdout);

		key = keys_read();
		if (key == KEY_ACCEPT || key == KEY_CANCEL)
			break;
		if (steps[key])
			contrast_step(contrast, steps[key]);
	}

	putchar('\n');
	if (key == KEY_ACCEPT)
		return true;
	contrast_set(contrast, original);
	printf("Back at %ld.\n", original);
	return false;
}

static int run_contrast(const struct arguments *args)
{
	struct contrast contrast;

	if (args->option['t'] && args->count)
		usage_error("give either --tune or a value, not both");
	contrast_open(&contrast, display_choose(args->option['d'], DISPLAY_CONTRAST));

	if (args->option['t'] && !tune(&contrast))
		return EXIT_FAILURE;
	if (args->count)
		apply(&contrast, args->operands[0]);

	if (args->option['s']) {
		save(contrast.display);
	} else if (args->option['t']) {
		print_how_to_save(contrast.display);
	} else if (!args->count) {
		print_contrast(&contrast);
		putchar('\n');
	}
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 't', "tune", NULL, "adjust with the arrow keys; Enter keeps, Esc undoes" },
	{ 's', "save", NULL, "keep it for later boots, in config.txt or a udev rule" },
	{}
};

const struct command contrast_command = {
	.name = "contrast",
	.summary = "get, set or tune the contrast",
	.operands = "[VALUE]",
	.description =
		"Prints the contrast, or sets it to VALUE: a setting (242), a step (+5, -5) or,\n"
		"on the panel, a voltage (10.2V). Members of the group 'video' may change it;\n"
		"only --save needs root.\n"
		"\n"
		"  lcdctl contrast +5\n"
		"  sudo lcdctl contrast --tune --save\n",
	.options = options,
	.max_operands = 1,
	.run = run_contrast,
};
