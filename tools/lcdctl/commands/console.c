// SPDX-License-Identifier: GPL-2.0-only

#include <linux/vt.h>
#include <unistd.h>

#include "commands/commands.h"
#include "config/console.h"
#include "device/console.h"
#include "device/font.h"
#include "device/sysfs.h"
#include "setup/system.h"
#include "status/boot.h"

#define PROBE_TIMEOUT_MS	5000
#define PROBE_POLL_MS		20

/*
 * A framebuffer is announced before the console takes it, and console-setup then loads its font
 * from a udev rule. The panel's settings appear only once its probe is over.
 */
static void wait_for_panels(void)
{
	long long deadline = monotonic_ms() + PROBE_TIMEOUT_MS;

	for (const struct display *display = display_list(); display; display = display->next) {
		if (!(display->features & DISPLAY_GRAPHIC))
			continue;
		while (!exists(display->settings, "invert") && ms_until(deadline))
			pause_ms(PROBE_POLL_MS);
	}
	wait_for_udev();
}

/*
 * Carries out a panel's saved choice, if it has one of this kind. A panel that has no console is
 * not cleared, because a program may have drawn on it.
 */
static void restore_panel(const struct display *display, bool with_console)
{
	struct console_choice choice;

	if (!(display->features & DISPLAY_GRAPHIC) || !console_choice_load(display, &choice))
		return;
	if (choice.console == NO_CONSOLE ? !with_console && console_is_on(display) : with_console)
		console_apply(display, &choice);
}

static void restore_choices(const struct arguments *args)
{
	const struct display *display;

	for (const char *letter = "fnos"; *letter; letter++)
		exclude_options(args, 'r', *letter);
	if (args->count)
		usage_error("--restore takes the console's number from the saved choice");

	wait_for_panels();
	if (args->option['d']) {
		display = display_choose(args->option['d'], DISPLAY_GRAPHIC);
		restore_panel(display, false);
		restore_panel(display, true);
		return;
	}
	/* Taking the console off one panel can stop it on all, so that is done first. */
	for (display = display_list(); display; display = display->next)
		restore_panel(display, false);
	for (display = display_list(); display; display = display->next)
		restore_panel(display, true);
}

static struct console_choice read_choice(const struct arguments *args)
{
	struct console_choice choice = {
		.console = MAX(vt_active(), FIRST_CONSOLE),
		.font = args->option['f'] ?: DEFAULT_CONSOLE_FONT,
		.to_front = !args->option['n'],
	};

	exclude_options(args, 'o', 'f');
	exclude_options(args, 'o', 'n');
	if (args->option['o'] && args->count)
		usage_error("--off takes every console off the panel, and needs no number");
	if (args->option['o'])
		return (struct console_choice){ NO_CONSOLE };

	if (args->count)
		choice.console = parse_number("CONSOLE", args->operands[0], 1, MAX_NR_CONSOLES);
	/* A wrong font is reported even where there is no panel. */
	font_find(choice.font);
	return choice;
}

/* At each boot, the status pages would draw over the console. */
static void unsave_status_pages(const struct display *display)
{
	const char *error;

	if (!status_is_saved(display))
		return;
	error = status_unsave(display);
	if (error)
		fail("%s", error);
	printf("%s no longer shows the status pages\n", display->name);
}

static int run_console(const struct arguments *args)
{
	const struct display *display;
	struct console_choice choice;

	if (args->option['r']) {
		restore_choices(args);
		return EXIT_SUCCESS;
	}

	choice = read_choice(args);
	display = display_choose(args->option['d'], DISPLAY_GRAPHIC);
	if (args->option['s'] && geteuid())
		fail("--save needs root: use sudo");
	console_apply(display, &choice);
	if (!args->option['s'])
		return EXIT_SUCCESS;

	console_choice_save(display, &choice);
	if (choice.console != NO_CONSOLE)
		unsave_status_pages(display);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'f', "font", "4x6|6x8|keep|FILE", "the font, or a PSF file (default: 4x6)" },
	{ 'n', "no-switch", NULL, "do not bring the console to the front" },
	{ 'o', "off", NULL, "take every console off the panel, and clear it" },
	{ 's', "save", NULL, "keep this choice, with its font or --off, for later boots" },
	{ 'r', "restore", NULL, "carry out the saved choices, as each boot does" },
	{}
};

const struct command console_command = {
	.name = "console",
	.summary = "put a Linux console on the graphic panel",
	.operands = "[CONSOLE]",
	.description =
		"Maps console number CONSOLE (default: the one in front) to the panel, switches\n"
		"to it and loads a font: 4x6 gives 24x10 characters, and 6x8 gives 16x8. Linux\n"
		"draws only the console that is in front. Needs root.\n"
		"\n"
		"  sudo lcdctl console --font=6x8 2\n"
		"  sudo lcdctl console --off --save\n",
	.options = options,
	.max_operands = 1,
	.run = run_console,
};
