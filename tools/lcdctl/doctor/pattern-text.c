// SPDX-License-Identifier: GPL-2.0-only
/* The test pattern for text displays. */

#include <string.h>

#include "device/screen.h"
#include "doctor/pattern.h"

#define MAX_ROWS		4
#define CLEAR_AND_SWITCH_ON	"\f\033[LD"

/*
 * Three codes that every ROM draws differently. They are not UTF-8, so the driver
 * passes them on whatever ROM it assumes. They fit into the narrowest display.
 */
#define SAMPLE_COLUMN	4
#define SAMPLE_CODES	"\xe0\xe1\xe2"
#define SAMPLE_WIDTH	3

/*
 * Each row uses different characters, so that a cell on the glass reveals its address in DDRAM.
 * Every ROM has all of them.
 */
static const char *const rulers[MAX_ROWS] = {
	"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", "0123456789", "!#%&()*+-/:<=>",
};

/* @sample has the three characters that stand for the sample codes. */
char text_pattern_character(int row, int column, const char *sample)
{
	const char *ruler = rulers[row % MAX_ROWS];

	if (!row && column >= SAMPLE_COLUMN && column < SAMPLE_COLUMN + SAMPLE_WIDTH)
		return sample[column - SAMPLE_COLUMN];
	return ruler[column % strlen(ruler)];
}

/* Returns 0, or the bus's error number. */
int text_pattern_draw(const struct display *display)
{
	struct screen screen;

	screen_open(&screen, display);
	screen_printf(&screen, CLEAR_AND_SWITCH_ON);
	for (int row = 0; row < display->height; row++) {
		screen_start_row(&screen, row);
		for (int column = 0; column < display->width; column++)
			screen_printf(&screen, "%c",
				      text_pattern_character(row, column, SAMPLE_CODES));
		screen_finish_row(&screen, row);
	}
	return screen_try_flush(&screen);
}
