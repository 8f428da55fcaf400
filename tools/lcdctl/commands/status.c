// SPDX-License-Identifier: GPL-2.0-only

#include "commands/commands.h"
#include "config/console.h"
#include "device/surface.h"
#include "status/boot.h"
#include "status/show.h"

static void check_options(const struct arguments *args)
{
	exclude_options(args, 's', 'o');
	exclude_options(args, 'n', 's');
	exclude_options(args, 'n', 'o');
	exclude_options(args, 'c', 'o');
	if (args->option['e'] && !args->option['c'])
		usage_error("--encoding needs --config");
}

static void say_console_is_off(const struct display *display)
{
	printf("%s has no console now; 'sudo lcdctl console -d %s --save' puts it there\n",
	       display->name, display->name);
}

static void save(const struct display *display, const char *new_pages)
{
	const struct console_choice no_console = { .console = NO_CONSOLE };
	bool is_panel = display->features & DISPLAY_GRAPHIC;
	const char *error = status_check_system();

	if (error)
		fail("%s", error);

	/* The console would draw over the pages, now and after each boot. */
	if (is_panel && console_is_on(display)) {
		console_apply(display, &no_console);
		say_console_is_off(display);
	}
	error = status_save(display, new_pages);
	if (error)
		fail("%s", error);
	if (is_panel)
		console_choice_save(display, &no_console);

	printf("%s shows the status pages, now and at each boot\n", display->name);
	if (status_saved_pages(display))
		printf("Its pages are in %s\n", status_saved_pages(display));
}

static void turn_off(const struct display *display)
{
	bool was_saved = status_is_saved(display);
	const char *error = status_unsave(display);

	if (error)
		fail("%s", error);
	if (!was_saved) {
		printf("The status pages were not saved for %s\n", display->name);
		return;
	}
	printf("%s no longer shows the status pages at boot\n", display->name);
	if (display->features & DISPLAY_GRAPHIC && !console_is_on(display))
		say_console_is_off(display);
}

static int run_status(const struct arguments *args)
{
	const char *config = args->option['c'];
	const struct pages *pages = NULL;
	const struct display *display;

	check_options(args);
	/* This comes first, so that a file can be checked on a machine with no display. */
	if (config)
		pages = pages_from_file(config, args->option['e']);

	display = surface_choose_display(args->option['d'], NULL, false);
	if (args->option['o']) {
		turn_off(display);
		return EXIT_SUCCESS;
	}
	if (!config && status_saved_pages(display))
		pages = pages_from_file(status_saved_pages(display), NULL);

	if (args->option['s'])
		save(display, config ? pages->text : NULL);
	else if (args->option['n'])
		status_show_once(display, pages);
	else
		status_show(display, pages);
	return EXIT_SUCCESS;
}

static const struct command_option options[] = {
	DEVICE_OPTION,
	{ 'c', "config", "FILE", "show the pages in FILE" },
	ENCODING_OPTION,
	{ 'n', "once", NULL, "draw the first page and exit" },
	{ 's', "save", NULL, "show the pages now and at each boot (needs root)" },
	{ 'o', "off", NULL, "stop the saved pages, now and at each boot (needs root)" },
	{}
};

const struct command status_command = {
	.name = "status",
	.summary = "show the host name, address, load and more, in turn",
	.operands = "",
	.description =
		"Shows pages of facts about this machine until Ctrl-C. It gives way when another\n"
		"program writes to the display, and returns when the display is cleared.\n"
		"\n"
		"A file of your own pages looks like this:\n"
		"\n"
		"  [page]\n"
		"  {host} {room}\n"
		"  CPU {bar cpu} {cpu}\n"
		"\n"
		"  [values]\n"
		"  room = file /run/room-temperature\n"
		"  users = command who | wc -l\n"
		"\n"
		"The built-in fields are host, address, interface, time, weekday, date, cpu,\n"
		"load, temperature, memory, memory_free, disk, disk_free and uptime.\n",
	.options = options,
	.run = run_status,
};
