// SPDX-License-Identifier: GPL-2.0-only
/* A 40x4, which has two controllers, beside a 20x4. */
#include "bench.h"

/* Twice as long, and a tenth more for the second controller's addresses */
#define MOST_RATIO	2.2

static void change_lower_half(struct display *display, unsigned int round)
{
	char text[] = "Upper\n\nLower\n0";

	text[sizeof(text) - 2] += round % 10;
	redraw(display, "\f", text);
}

static void compare(const char *bus, const char *small, const char *big)
{
	struct cost of_80, of_160, of_one;
	struct display display;
	uint64_t strobes;

	heading("%s: all cells of a 20x4 change, and of a 40x4", bus);
	of_80 = run_text(small, change_every_cell, NO_FLOOR);
	of_160 = run_text(big, change_every_cell, NO_FLOOR);
	goal(of_160.ns <= MOST_RATIO * of_80.ns, "about twice as long: %.2fx",
	     of_160.ns / of_80.ns);

	heading("%s: one cell changes in the lower half", bus);
	display = open_display(big, 0);
	of_one = measure(&display, change_lower_half);
	report(big, of_one, NO_FLOOR);

	sim_mark(display.sim);
	change_lower_half(&display, 1);
	check_text(&display, display.text);
	strobes = sim_counts(display.sim).half_pulses[0];
	goal(!strobes && sim_counts(display.sim).half_pulses[1],
	     "nothing sent to the upper half: %llu strobes", (unsigned long long)strobes);
	close_display(&display);
}

void bench_halves(void)
{
	compare("GPIOs", "gpio_20x4", "gpio_40x4");
	compare("PCF8574 at 100 kHz", "pcf8574_big", "pcf8574_40x4");
}
