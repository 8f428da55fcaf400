/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_SCREEN_H
#define LCDCTL_SCREEN_H

#include "device/display.h"
#include "text/line.h"

#define INITIALISE	"\033[LI"
#define FULL_RESET	"\033c"

/* What the driver takes as one atomic write, and twice what the largest display needs. */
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
void screen_put(struct screen *screen, const struct cell *cell);
void screen_finish_row(struct screen *screen, int row);
int screen_send(struct screen *screen);
int screen_try_flush(struct screen *screen);
void screen_flush(struct screen *screen);
size_t screen_read_row(struct screen *screen, int row, char text[SCREEN_WRITE_BYTES]);

#endif
