// SPDX-License-Identifier: GPL-2.0-only

#include "commands/commands.h"
#include "device/controls.h"

static int run_off(const struct arguments *args)
{
	power_switch(display_choose(args->option['d'], DISPLAY_TEXT | DISPLAY_GRAPHIC), false);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = { DEVICE_OPTION, {} };

const struct command off_command = {
	.name = "off",
	.summary = "switch a display and its backlight off",
	.operands = "",
	.description = "Switches a display and its backlight off, and keeps what it shows.\n",
	.options = options,
	.run = run_off,
};
