/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SCREEN_H
#define LCDCTL_SCREEN_H

#include "device/display.h"

#define INITIALISE	"\033[LI"
#define FULL_RESET	"\033c"

/* The driver takes this much as one atomic write. It is twice what the largest display needs. */
#define SCREEN_WRITE_BYTES	4096

/* A text display, and the write that is being put together for it. */
struct screen {
	const struct display *display;
	int fd;
	int read_fd;
	size_t size;
	char bytes[SCREEN_WRITE_BYTES];
};

void screen_open(struct screen *screen, const struct display *display);
void screen_require_utf8(const struct screen *screen);
__printf(2, 3) void screen_printf(struct screen *screen, const char *fmt, ...);
void screen_start_row(struct screen *screen, int row);
void screen_append(struct screen *screen, const char *bytes, size_t size);
void screen_finish_row(struct screen *screen, int row);
int screen_send(struct screen *screen);
int screen_try_flush(struct screen *screen);
void screen_flush(struct screen *screen);
/* Reads the text that the driver holds, whoever wrote it, with a line for each row. */
size_t screen_read(struct screen *screen, char text[SCREEN_WRITE_BYTES]);
/* The same for one row, without its newline */
size_t screen_read_row(struct screen *screen, int row, char text[SCREEN_WRITE_BYTES]);

/* Returns the name of the display's character ROM. */
const char *screen_rom(const struct display *display);
/* Returns how many characters the display can draw at once that its ROM lacks. */
int screen_slots(const struct display *display);

#endif
