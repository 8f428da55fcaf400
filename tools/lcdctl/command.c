// SPDX-License-Identifier: GPL-2.0-only
/* Parses a command's arguments and prints its help, both from its table of options. */

#include <ctype.h>
#include <errno.h>
#include <getopt.h>
#include <stdarg.h>
#include <string.h>

#include "command.h"
#include "io.h"

#define MAX_OPTIONS	32
#define FORM_WIDTH	15
#define GETOPT_OPERAND	1

static const struct command_option help_option = { 'h', "help", NULL, "show this help" };
static const struct command *running;

void usage_error(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	warnx("%s", escape_controls(format_list(fmt, args)));
	va_end(args);
	fprintf(stderr, "Try 'lcdctl%s --help'.\n", running ? format(" %s", running->name) : "");
	exit(EXIT_USAGE);
}

static const char *option_name(char letter)
{
	const struct command_option *option = running->options;

	while (option->name && option->letter != letter)
		option++;
	return format("--%s", option->name ?: help_option.name);
}

long parse_number(const char *what, const char *word, long min, long max)
{
	char *end;
	long value;

	errno = 0;
	value = strtol(word, &end, 10);
	if (errno || end == word || *end || value < min || value > max)
		usage_error("%s must be a whole number from %ld to %ld, not '%s'",
			    what, min, max, word);
	return value;
}

long number_option(const struct arguments *args, char letter, long min, long max, long fallback)
{
	const char *word = args->option[(int)letter];

	return word ? parse_number(option_name(letter), word, min, max) : fallback;
}

/* Returns an index into @choices, which ends in NULL and starts with the default. */
int choice_option(const struct arguments *args, char letter, const char *const *choices)
{
	const char *word = args->option[(int)letter] ?: choices[0];
	const char *list = choices[0];

	for (int i = 0; choices[i]; i++) {
		if (!strcmp(word, choices[i]))
			return i;
		if (i)
			list = format("%s%s%s", list, choices[i + 1] ? ", " : " or ", choices[i]);
	}
	usage_error("%s must be %s, not '%s'", option_name(letter), list, word);
}

void exclude_options(const struct arguments *args, char first, char second)
{
	if (args->option[(int)first] && args->option[(int)second])
		usage_error("%s cannot go with %s", option_name(first), option_name(second));
}

static void print_option(const struct command_option *option)
{
	const char *form = option->name;

	if (option->argument)
		form = format("%s=%s", option->name, option->argument);
	printf("  -%c, --%-*s", option->letter, FORM_WIDTH, form);
	if (strlen(form) > FORM_WIDTH)
		printf("\n%*s", FORM_WIDTH + (int)strlen("  -x, --"), "");
	printf(" %s\n", option->help);
}

static void print_help(void)
{
	printf("Usage: lcdctl %s [OPTION]...%s%s\n\n%s\nOptions:\n", running->name,
	       *running->operands ? " " : "", running->operands, running->description);
	for (const struct command_option *option = running->options; option->name; option++)
		print_option(option);
	print_option(&help_option);
}

static void add_option(const struct command_option *option, struct option *entry, char **letters)
{
	*entry = (struct option){ option->name, !!option->argument, NULL, option->letter };
	*letters = format("%s%c%s", *letters, option->letter, option->argument ? ":" : "");
}

static bool takes_list(char letter)
{
	for (const struct command_option *option = running->options; option->name; option++)
		if (option->letter == letter)
			return option->argument && !strcmp(option->argument, "LIST");
	return false;
}

static void parse_arguments(int argc, char **argv, struct arguments *args)
{
	struct option table[MAX_OPTIONS] = {}, *entry = table;
	char *letters = "-:";

	for (const struct command_option *option = running->options; option->name; option++)
		add_option(option, entry++, &letters);
	add_option(&help_option, entry, &letters);

	args->operands = allocate(argc, sizeof(*args->operands));
	while (optind < argc) {
		char *word = argv[optind];
		int letter;

		/* "-5" or "-.5" is a temperature or a step down, never an option. */
		if (word[0] == '-' && isdigit((unsigned char)word[1 + strspn(word + 1, ".,")])) {
			args->operands[args->count++] = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, letters, table, NULL);
		if (letter < 0)
			break;
		if (letter == ':')
			usage_error("%s needs a value", option_name(optopt));
		if (letter == '?')
			usage_error("unknown option '%s'", word);
		if (letter == GETOPT_OPERAND)
			args->operands[args->count++] = optarg;
		else if (args->option[letter] && takes_list(letter))
			args->option[letter] = format("%s,%s", args->option[letter], optarg);
		else
			args->option[letter] = optarg ?: "";
	}
	while (optind < argc)
		args->operands[args->count++] = argv[optind++];
}

int command_run(const struct command *command, int argc, char **argv)
{
	struct arguments args = {};

	running = command;
	if (command->prepare)
		command->prepare();
	parse_arguments(argc, argv, &args);
	if (args.option['h']) {
		print_help();
		return EXIT_SUCCESS;
	}
	if (args.count < command->min_operands)
		usage_error("%s needs %s", command->name, command->operands);
	if (args.count > command->max_operands)
		usage_error("unexpected argument '%s'", args.operands[command->max_operands]);
	return command->run(&args);
}
