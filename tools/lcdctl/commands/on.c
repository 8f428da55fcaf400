// SPDX-License-Identifier: GPL-2.0-only

#include "commands/commands.h"
#include "device/controls.h"

static int run_on(const struct arguments *args)
{
	power_switch(display_choose(args->option['d'], DISPLAY_TEXT | DISPLAY_GRAPHIC), true);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = { DEVICE_OPTION, {} };

const struct command on_command = {
	.name = "on",
	.summary = "switch a display and its backlight on",
	.operands = "",
	.description = "Switches a display and its backlight on. What was drawn meanwhile shows.\n",
	.options = options,
	.run = run_on,
};
