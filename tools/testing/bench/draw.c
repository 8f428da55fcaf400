// SPDX-License-Identifier: GPL-2.0-only
/* Drawing on the panel: frames through its framebuffer, text through its console. */
#include "bench.h"

/* Each byte of the chip's RAM differs from what it was in the 254 frames before this one. */
static bool frame_dot(unsigned int number, unsigned int y)
{
	return (number % 255 + 1) >> y % 8 & 1;
}

void draw_frame(uint32_t *pixels, size_t pitch, unsigned int number)
{
	unsigned int y;

	for (y = 0; y < PANEL_HEIGHT; y++)
		memset((char *)pixels + y * pitch, frame_dot(number, y) ? 0xff : 0,
		       PANEL_WIDTH * 4);
}

/* The model under mainline's driver only counts bytes, so it has no glass to check. */
void check_frame(struct display *display, unsigned int number)
{
	const struct sim_dots *dots;
	unsigned int x, y;

	if (display->mainline)
		return;

	dots = sim_dots(display->sim);
	for (y = 0; y < PANEL_HEIGHT; y++)
		for (x = 0; x < PANEL_WIDTH; x++)
			if (dots->at[y][x] != frame_dot(number, y))
				die("dot %u,%u of frame %u is wrong", x, y, number);
}

void write_frame(struct display *display, unsigned int number)
{
	static uint32_t pixels[PANEL_WIDTH * PANEL_HEIGHT];

	draw_frame(pixels, PANEL_WIDTH * 4, number);
	lseek(display->fd, 0, SEEK_SET);
	put(display->fd, pixels, sizeof(pixels));
}

/* Returns the numbers of two frames in turn, each of which is the inverse of the other. */
unsigned int stripes(unsigned int round)
{
	return round % 2 ? 0x55 - 1 : 0xaa - 1;
}

void change_all_dots(struct display *display, unsigned int round)
{
	write_frame(display, stripes(round));
}

void print_console(struct display *display, const char *text)
{
	put(display->console, text, strlen(text));
}

void leave_console(struct display *display)
{
	print_console(display, HIDE_CURSOR CLEAR);
	sleep_ms(BLINK_MS);
}
