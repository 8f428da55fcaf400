// SPDX-License-Identifier: GPL-2.0-only
/* The question about the contrast: arrow keys at a terminal, else a number. */

#include <termios.h>
#include <unistd.h>

#include "device/controls.h"
#include "io.h"
#include "setup/dialog.h"
#include "setup/steps.h"

#define LARGE_STEP	10

static void turn_with_keys(const struct contrast *contrast)
{
	static const int steps[KEY_CANCEL + 1] = {
		[KEY_MORE] = 1, [KEY_MUCH_MORE] = LARGE_STEP,
		[KEY_LESS] = -1, [KEY_MUCH_LESS] = -LARGE_STEP,
	};
	struct termios by_lines;
	enum key key;

	tcgetattr(STDIN_FILENO, &by_lines);
	keys_start();
	do {
		printf("\r\033[KYour answer (arrow keys, then Enter; %ld of %ld%s): ",
		       contrast_get(contrast), contrast->max, can_go_back() ? "; " BACK_HINT : "");
		fflush(stdout);
		wait_for_input();
		key = keys_read();
		if (key == KEY_BACK && can_go_back())
			break;
		if (steps[key])
			contrast_step(contrast, steps[key]);
	} while (key != KEY_ACCEPT && key != KEY_CANCEL);
	tcsetattr(STDIN_FILENO, TCSANOW, &by_lines);
	output_allow_redraw(false);
	if (key == KEY_CANCEL)
		stop();
	putchar('\n');
	if (key == KEY_BACK)
		go_back();
	record_answer(format("%ld", contrast_get(contrast)));
}

static void read_number(const struct contrast *contrast)
{
	long value = contrast_get(contrast);
	const char *answer = read_answer(format("0 to %ld; Enter for %ld", contrast->max, value));
	char *end;

	if (!*answer)
		return;
	value = strtol(answer, &end, 10);
	if (*end || value < 0 || value > contrast->max)
		fail("the contrast must be from 0 to %ld, not '%s'", contrast->max, answer);
	contrast_set(contrast, value);
}

void ask_contrast(struct module *module, const char *picture)
{
	struct contrast contrast;

	if (!(module->display->features & DISPLAY_CONTRAST) || !must_ask(module, "contrast"))
		return;
	contrast_open(&contrast, module->display);
	ask("The display should show %s. Is the contrast good: dark marks on a clear ground? %s",
	    picture,
	    at_terminal() ? "Up is darker and Down paler; Page Up and Page Down go faster." :
			    "A higher number is darker.");
	if (at_terminal() && !is_replaying())
		turn_with_keys(&contrast);
	else
		read_number(&contrast);
}
