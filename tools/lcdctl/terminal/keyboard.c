// SPDX-License-Identifier: GPL-2.0-only
/* The terminal from which lcdctl was started serves as the display's keyboard. */

#include <termios.h>
#include <unistd.h>

#include "terminal/terminal.h"

static struct termios saved;
static bool taken;

/* A background job that touched its terminal would be stopped. */
static bool in_background(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);

	return foreground > 0 && foreground != getpgrp();
}

int keyboard_take(void)
{
	static bool registered;
	struct termios raw;

	if (in_background())
		return -1;
	if (taken)
		return STDIN_FILENO;
	if (tcgetattr(STDIN_FILENO, &saved))
		return -1;

	if (!registered)
		atexit(keyboard_release);
	registered = true;

	/* ISIG stays on, so that Ctrl-C and Ctrl-Z reach lcdctl as signals. */
	raw = saved;
	raw.c_iflag &= ~ICRNL;
	raw.c_lflag &= ~(ICANON | ECHO);
	raw.c_cc[VMIN] = 1;
	raw.c_cc[VTIME] = 0;
	taken = !tcsetattr(STDIN_FILENO, TCSANOW, &raw);
	return taken ? STDIN_FILENO : -1;
}

void keyboard_release(void)
{
	if (taken && !in_background())
		tcsetattr(STDIN_FILENO, TCSANOW, &saved);
	taken = false;
}
