// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>
#include <unistd.h>

#include "commands/commands.h"
#include "config/config.h"
#include "setup/dialog.h"
#include "setup/scan.h"
#include "setup/show.h"
#include "setup/steps.h"
#include "setup/undo.h"

#define HEADER_BUS	1

static enum saving saving;

/* Takes an address as i2cdetect prints it: in hex, with or without 0x. */
static unsigned int parse_address(const char *word)
{
	char *end;
	unsigned long address = strtoul(word, &end, 16);

	if (*end || !address || address > LAST_ADDRESS)
		usage_error("--address must be like 0x27, not '%s'", word);
	return address;
}

static void read_options(const struct arguments *args, struct module *module)
{
	exclude_options(args, 'd', 'c');
	exclude_options(args, 'd', 'b');
	exclude_options(args, 'd', 'a');
	if (args->option['a'] && !args->option['c'])
		usage_error("--address needs --chip");
	if (args->option['c'])
		module->chip = &chips[choice_option(args, 'c', chip_names())];
	if (args->option['a'])
		module->address = parse_address(args->option['a']);
	module->bus = number_option(args, 'b', 0, INT_MAX, module->address ? HEADER_BUS : ANY_BUS);
	if (args->option['d'])
		module->display = display_named(args->option['d']);

	module->ask_nothing = args->option['y'];
	saving = args->option['n'] ? DO_NOT_SAVE : module->ask_nothing ? SAVE : SAVE_IF_TOLD;
	if (module->ask_nothing && !module->display && !module->address &&
	    !module_is_on_gpios(module))
		usage_error("--yes must be told which display: --device, or --chip and --address");
	if (args->option['s'] && matches_pattern("(^|,)=", args->option['s']))
		usage_error("--set needs a name before each '=', as in size=20x4");
	overlay_set_list(&module->given, args->option['s'] ?: "");
	if (args->option['f'] && access(args->option['f'], F_OK))
		err(EXIT_FAILURE, "%s", args->option['f']);
	if (args->option['f'])
		config_use(args->option['f']);
}

static void start_module(struct module *module)
{
	if (chip_is_panel(module->chip))
		set_up_reset(module);
	if (module->is_new && module_is_on_gpios(module))
		set_up_pins(module);
	else if (module->is_new)
		bind_module(module);
	check_given(module);
}

static void correct_wiring_or_fail(struct module *module)
{
	if (!module_is_on_gpios(module))
		fail("check the supply, the solder joints, and that the chip is the one you chose");
	if (module->is_new || !correct_pins(module))
		fail("check the supply, the contrast voltage, each wire, and R/W to ground");
}

static void adjust_picture(struct module *module)
{
	if (!module->display)
		return;
	suspend_status_pages(module);
	show_start(module);
	undo_changes_to(module);
	apply_given(module);
	if (module->display->features & DISPLAY_GRAPHIC)
		adjust_panel(module);
	else if (!adjust_text(module))
		correct_wiring_or_fail(module);
}

static void finish(struct module *module)
{
	choose_use(module, save_module(module, saving));
}

static int run_setup(const struct arguments *args)
{
	static const struct stage stages[] = {
		{ choose_module }, { start_module }, { adjust_picture }, { finish }, {}
	};
	/* This is static because the undo steps use it during exit(). */
	static struct module module;

	read_options(args, &module);
	if (geteuid())
		fail("setup needs root: run 'sudo lcdctl setup'");

	if (!args->option['n'])
		warn_if_read_only();
	dialog_start();
	if (!module.ask_nothing)
		say("Setup asks a few questions to get the picture right. %s",
		    "Until it has saved the answers, Ctrl-C stops it and undoes everything.");
	run_stages(stages, &module);
	return EXIT_SUCCESS;
}

static struct command_option options[] = {
	DEVICE_OPTION,
	{ 'c', "chip", "", "look only for this kind" },
	{ 'b', "bus", "N", "the I2C bus; 1 if only --address is given" },
	{ 'a', "address", "ADDR", "write to the --chip at this address without asking" },
	{ 's', "set", "LIST", "settings not to ask for, such as size=20x4,rom=japanese" },
	{ 'y', "yes", NULL, "ask nothing: keep the other settings as they are, and save" },
	{ 'n', "no-save", NULL, "show the lines for config.txt, but do not write them" },
	{ 'f', "config", "FILE", "the config.txt to change" },
	{}
};

/* The help lists the names that --chip takes, and the completion reads them from there. */
static void list_chips_in_help(void)
{
	struct command_option *option = options;

	while (option->letter != 'c')
		option++;
	for (const struct chip *chip = chips; chip->name; chip++)
		option->argument = format("%s%s%s", option->argument, chip == chips ? "" : "|",
					  chip->name);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a display, get its picture right, and keep it so",
	.operands = "",
	.description =
		"Finds a display, starts its driver, and asks what you see until the picture is\n"
		"right. Then offers to write its lines to config.txt, and asks what the display\n"
		"is to show: the status pages, the console, or your own programs. Needs root.\n"
		"Answers may come from a pipe, one a line. At a terminal, b goes back a question.\n"
		"\n"
		"  sudo lcdctl setup\n"
		"  sudo lcdctl setup -y -c pcf8574 -a 0x27 -s size=20x4\n",
	.options = options,
	.prepare = list_chips_in_help,
	.run = run_setup,
};
