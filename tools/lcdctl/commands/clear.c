// SPDX-License-Identifier: GPL-2.0-only

#include "commands/commands.h"
#include "device/panel.h"
#include "device/screen.h"

static int run_clear(const struct arguments *args)
{
	const struct display *display = display_choose(args->option['d'],
						       DISPLAY_TEXT | DISPLAY_GRAPHIC);
	struct screen screen;
	struct panel panel;

	if (display->features & DISPLAY_TEXT) {
		screen_open(&screen, display);
		screen_printf(&screen, "\f");
		screen_flush(&screen);
	} else {
		panel_open(&panel, display);
		panel_warn_of_console(&panel);
		panel_update(&panel);
	}
	return EXIT_SUCCESS;
}

static const struct command_option options[] = { DEVICE_OPTION, {} };

const struct command clear_command = {
	.name = "clear",
	.summary = "clear a display",
	.operands = "",
	.description = "Clears a display. One that is off stays off.\n",
	.options = options,
	.run = run_clear,
};
