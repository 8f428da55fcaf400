// SPDX-License-Identifier: GPL-2.0-only
/* Single keys from the terminal. */

#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/signalfd.h>
#include <termios.h>
#include <unistd.h>

#include "io.h"
#include "util.h"

#define ESCAPE		0x1b
#define CONTROL_C	0x03
#define CONTROL_D	0x04
/* How long the rest of an arrow key may lag behind its escape, over a slow link. */
#define SEQUENCE_MS	300

static struct termios saved;
static int signals;

static void restore_terminal(void)
{
	tcsetattr(STDIN_FILENO, TCSAFLUSH, &saved);
}

int divert_fatal_signals(void)
{
	static const int fatal[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM };
	sigset_t set;
	int fd;

	sigemptyset(&set);
	for (size_t i = 0; i < ARRAY_SIZE(fatal); i++)
		sigaddset(&set, fatal[i]);
	sigprocmask(SIG_BLOCK, &set, NULL);
	fd = signalfd(-1, &set, SFD_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "signalfd");
	return fd;
}

void keys_start(void)
{
	struct termios raw;

	if (tcgetattr(STDIN_FILENO, &saved))
		fail("the arrow keys need a terminal on standard input");

	signals = divert_fatal_signals();

	raw = saved;
	raw.c_lflag &= ~(ICANON | ECHO | ISIG);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	atexit(restore_terminal);
	tcsetattr(STDIN_FILENO, TCSANOW, &raw);
	output_allow_redraw(true);
}

/* Returns EOF after a timeout, a signal or a hang-up. */
static int next_byte(int timeout_ms)
{
	struct pollfd fds[] = { { STDIN_FILENO, POLLIN, 0 }, { signals, POLLIN, 0 } };
	unsigned char byte;

	if (poll(fds, ARRAY_SIZE(fds), timeout_ms) <= 0 || fds[1].revents)
		return EOF;
	return read(STDIN_FILENO, &byte, 1) == 1 ? byte : EOF;
}

/* Terminals send an arrow as ESC [ A or as ESC O A, and Page Up as ESC [ 5 ~. */
static enum key read_sequence(void)
{
	int byte = next_byte(SEQUENCE_MS), first;

	if (byte == EOF || byte == ESCAPE)
		return KEY_CANCEL;
	if (byte != '[' && byte != 'O')
		return KEY_OTHER;

	first = next_byte(SEQUENCE_MS);
	for (byte = first; byte > 0 && strchr("0123456789;", byte);)
		byte = next_byte(SEQUENCE_MS);

	if (byte == 'A' || byte == 'C')
		return KEY_MORE;
	if (byte == 'B' || byte == 'D')
		return KEY_LESS;
	if (byte == '~' && (first == '5' || first == '6'))
		return first == '5' ? KEY_MUCH_MORE : KEY_MUCH_LESS;
	return KEY_OTHER;
}

static enum key read_key(void)
{
	switch (next_byte(NO_LIMIT)) {
	case ESCAPE:
		return read_sequence();
	case '+':
		return KEY_MORE;
	case '-':
		return KEY_LESS;
	case 'b':
		return KEY_BACK;
	case '\n':
	case '\r':
		return KEY_ACCEPT;
	case 'q':
	case CONTROL_C:
	case CONTROL_D:
	case EOF:
		return KEY_CANCEL;
	default:
		return KEY_OTHER;
	}
}

enum key keys_read(void)
{
	enum key key = read_key();

	if (key == KEY_ACCEPT || key == KEY_CANCEL)
		output_allow_redraw(false);
	return key;
}
