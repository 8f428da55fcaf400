/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_IO_H
#define LCDCTL_IO_H

#include <stdbool.h>
#include <stdio.h>

/* input.c: files that the user names */

/* Opens @path, or standard input for "-". Exits with a message if it cannot. */
FILE *open_input(const char *path);
/* Returns the file's name as messages should print it, on one line. */
const char *input_name(const char *path);

/* output.c: keeping escape sequences away from the terminal */

/*
 * Replaces stderr, and stdout if it is a terminal, with streams that write each control character
 * and each byte that is not UTF-8 as \xNN. Only newline and tab pass. fileno() does not work on
 * these streams: use STDOUT_FILENO and STDERR_FILENO.
 */
void output_init(void);
/* While this is allowed, stdout also passes CR and ESC [ K, with which a prompt redraws itself. */
void output_allow_redraw(bool allow);
/* Returns @text with control characters written as \xNN, including newline and tab. */
char *escape_controls(const char *text);

/* prose.c: wrapped paragraphs */

#define LINE_WIDTH	79

/* Returns the number of columns that the first line of @text takes. */
int width_of(const char *text);
/* Prints @label and then @text, wrapped at LINE_WIDTH. Later lines are indented by @indent. */
void print_wrapped(const char *label, int indent, const char *text);

/* keys.c: single key presses */

enum key {
	KEY_OTHER,
	KEY_MORE,
	KEY_LESS,
	KEY_MUCH_MORE,
	KEY_MUCH_LESS,
	KEY_BACK,
	KEY_ACCEPT,
	KEY_CANCEL,
};

/* Blocks the signals that would end the program, and returns a signalfd that reports them. */
int divert_fatal_signals(void);

/*
 * Puts the terminal in raw mode until exit(). From here on, a signal or a hang-up reads as
 * KEY_CANCEL. Until KEY_ACCEPT or KEY_CANCEL is read, a prompt may redraw its line.
 */
void keys_start(void);
enum key keys_read(void);

#endif
