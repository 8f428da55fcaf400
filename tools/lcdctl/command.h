/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_COMMAND_H
#define LCDCTL_COMMAND_H

#include <limits.h>

#include "util.h"

#define EXIT_USAGE	2

/**
 * struct command_option - one option, for the parser and for --help
 * @letter: the short form
 * @name: the long form; NULL ends a table
 * @argument: what --help calls its argument; NULL for a flag. Each use of an option that takes a
 *	"LIST" adds to that list.
 * @help: its line in --help
 */
struct command_option {
	char letter;
	const char *name;
	const char *argument;
	const char *help;
};

#define DEVICE_OPTION \
	{ 'd', "device", "NAME", "the display, as 'lcdctl list' names it" }

/**
 * struct arguments - a parsed command line
 * @option: indexed by letter: the option's argument, "" for a flag, or NULL if it was not given
 * @operands: the words that are not options
 * @count: the number of operands
 */
struct arguments {
	const char *option[CHAR_MAX + 1];
	char **operands;
	int count;
};

/**
 * struct command - one of lcdctl's commands
 * @name: as the user types it
 * @summary: its line in "lcdctl --help"
 * @operands: the rest of its usage line
 * @description: the body of its own --help
 * @options: what it takes besides --help
 * @min_operands: the fewest operands that it takes
 * @max_operands: the most operands that it takes
 * @prepare: completes @options at run time, before they are parsed or printed; may be NULL
 * @run: returns the exit status
 */
struct command {
	const char *name;
	const char *summary;
	const char *operands;
	const char *description;
	const struct command_option *options;
	int min_operands;
	int max_operands;
	void (*prepare)(void);
	int (*run)(const struct arguments *args);
};

int command_run(const struct command *command, int argc, char **argv);
__noreturn __printf(1, 2) void usage_error(const char *fmt, ...);

long parse_number(const char *what, const char *word, long min, long max);
long number_option(const struct arguments *args, char letter, long min, long max, long fallback);
int choice_option(const struct arguments *args, char letter, const char *const *choices);
void exclude_options(const struct arguments *args, char first, char second);

#endif
