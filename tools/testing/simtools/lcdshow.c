// SPDX-License-Identifier: GPL-2.0-only
/* Draw the simulated displays in the terminal, and into a PNG. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "sim.h"

#define MAX_DISPLAYS	16
#define USUAL_WIDTH	80

static const char usage[] =
	"Usage: lcdshow [-c] [-w COLUMNS] [-p FILE.png] [RIG...]\n"
	"Draw the simulated displays: the board's three, or those named.\n"
	"  -c  use colour even if the output is no terminal\n"
	"  -w  the terminal's width; from 102 on, dots are drawn twice as large\n"
	"  -p  also save a picture of the modules\n";

static const char *const board[] = { "board/st7066u", "board/pcf2116", "board/st7548" };

static unsigned int terminal_width(void)
{
	struct winsize size = { };

	ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
	return size.ws_col ?: USUAL_WIDTH;
}

static const char *node_of(struct sim *sim)
{
	if (sim_lcd(sim))
		return sim_lcd(sim);
	return sim_fb(sim) ? sim_fb(sim) : "no driver";
}

static struct sim *show(const char *name, unsigned int width, bool colour)
{
	struct sim *sim = sim_try_open(name, false, 0);

	if (!sim || !sim_state(sim)->width) {
		fprintf(stderr, "lcdshow: %s is no display that is plugged in\n", name);
		exit(EXIT_FAILURE);
	}

	printf("%s on %s\n", sim_state(sim)->look.title, node_of(sim));
	sim_draw(sim, "", width, colour);
	return sim;
}

int main(int argc, char **argv)
{
	unsigned int width = terminal_width(), count = sizeof(board) / sizeof(*board), i;
	bool colour = isatty(STDOUT_FILENO);
	const char *const *names = board;
	struct sim *sims[MAX_DISPLAYS];
	const char *png = NULL;
	int option, error;

	while ((option = getopt(argc, argv, "cw:p:h")) != -1) {
		if (option == 'c') {
			colour = true;
		} else if (option == 'w' && atoi(optarg) > 0) {
			width = atoi(optarg);
		} else if (option == 'p') {
			png = optarg;
		} else {
			fputs(usage, option == 'h' ? stdout : stderr);
			return option != 'h';
		}
	}
	if (optind < argc) {
		names = (const char *const *)argv + optind;
		count = argc - optind;
	}
	if (count > MAX_DISPLAYS) {
		fprintf(stderr, "lcdshow: at most %d displays\n", MAX_DISPLAYS);
		return EXIT_FAILURE;
	}

	for (i = 0; i < count; i++)
		sims[i] = show(names[i], width, colour);

	error = png ? sim_png_of_all(sims, count, png) : 0;
	if (error)
		fprintf(stderr, "lcdshow: %s: %s\n", png, strerror(-error));
	return !!error;
}
