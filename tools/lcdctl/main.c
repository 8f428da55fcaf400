// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl: the user's command for the textlcd and st7548 displays. */

#include <locale.h>
#include <string.h>

#include "commands/commands.h"
#include "io.h"

static const struct command *const commands[] = { COMMANDS };

static int print_overview(void)
{
	puts("Usage: lcdctl COMMAND [OPTION]... [ARGUMENT]...\n   or: lcdctl --version\n");
	puts("Shows text and pictures on Bolymin LCD modules, and finds out why one is blank.\n");
	puts("Commands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		printf("  %-11s%s\n", commands[i]->name, commands[i]->summary);
	puts("\n'lcdctl COMMAND --help' describes one command, and 'man lcdctl' all of them.");
	return EXIT_SUCCESS;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i]->name))
			return commands[i];
	if (name[0] == '-')
		usage_error("the command comes first, before '%s'", name);
	usage_error("unknown command '%s'", name);
}

static int dispatch(int argc, char **argv)
{
	if (!argc)
		usage_error("no command given");
	if (!strcmp(argv[0], "--version") || !strcmp(argv[0], "-V")) {
		puts("lcdctl " VERSION);
		return EXIT_SUCCESS;
	}
	if (strcmp(argv[0], "help") && strcmp(argv[0], "--help") && strcmp(argv[0], "-h"))
		return command_run(find_command(argv[0]), argc, argv);
	if (argc == 1)
		return print_overview();
	return command_run(find_command(argv[1]), 2, (char *[]){ argv[1], "--help", NULL });
}

int main(int argc, char **argv)
{
	int status;

	/* wcwidth() needs a UTF-8 locale, and cron jobs and init scripts do not set one. */
	setlocale(LC_CTYPE, "C.UTF-8");
	output_init();
	status = dispatch(argc - 1, argv + 1);
	if (fflush(stdout) || ferror(stdout))
		fail("cannot write to standard output");
	return status;
}
