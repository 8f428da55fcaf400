// SPDX-License-Identifier: GPL-2.0-only
/* Speaks /dev/lcdN's protocol. A redraw goes out in one write, so it never flickers. */

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <unistd.h>

#include "device/screen.h"
#include "device/sysfs.h"

#define MOVE_TO_ROW	"\033[%d;1H"
#define ERASE_ROW	"\033[2K"

#define USUAL_SLOTS	8
#define PCF2116_SLOTS	16

void screen_open(struct screen *screen, const struct display *display)
{
	screen->display = display;
	screen->fd = display_open(display);
	screen->read_fd = -1;
	screen->size = 0;
	/* The fsync() that ends a redraw does the waiting. */
	fcntl(screen->fd, F_SETFL, O_NONBLOCK);
}

void screen_require_utf8(const struct screen *screen)
{
	const struct display *display = screen->display;
	const char *encoding = sysfs_string(display->settings, "encoding") ?: "utf-8";

	if (strcmp(encoding, "utf-8"))
		fail("%s takes %s; write utf-8 to %s/encoding", display->name,
		     strcmp(encoding, "raw") ? encoding : "raw ROM codes, not text",
		     display->settings);
}

void screen_append(struct screen *screen, const char *bytes, size_t size)
{
	if (screen->size + size > sizeof(screen->bytes))
		screen_flush(screen);
	memcpy(screen->bytes + screen->size, bytes, size);
	screen->size += size;
}

void screen_printf(struct screen *screen, const char *fmt, ...)
{
	char bytes[128];
	va_list args;

	va_start(args, fmt);
	vsnprintf(bytes, sizeof(bytes), fmt, args);
	va_end(args);
	screen_append(screen, bytes, strlen(bytes));
}

/* Rows count from 0 here. */
void screen_start_row(struct screen *screen, int row)
{
	screen_printf(screen, MOVE_TO_ROW ERASE_ROW, row + 1);
}

/* Leaves the cursor where a later "echo" can be seen, without scrolling a log view. */
void screen_finish_row(struct screen *screen, int row)
{
	screen_printf(screen, MOVE_TO_ROW, (row + 1) % screen->display->height + 1);
}

/* Hands the driver what has been put together. Returns 0 or an error number. */
int screen_send(struct screen *screen)
{
	size_t size = screen->size;

	screen->size = 0;
	for (size_t done = 0; done < size;) {
		ssize_t written = write(screen->fd, screen->bytes + done, size - done);

		if (written < 0)
			return errno;
		done += written;
	}
	return 0;
}

/* Ends the redraw, and waits for the glass. Returns 0, or the bus's error number. */
int screen_try_flush(struct screen *screen)
{
	int error = screen_send(screen);

	if (error)
		return error;
	return fsync(screen->fd) ? errno : 0;
}

void screen_flush(struct screen *screen)
{
	int error = screen_try_flush(screen);

	if (error)
		display_fail(screen->display, error);
}

size_t screen_read(struct screen *screen, char text[SCREEN_WRITE_BYTES])
{
	ssize_t size;

	if (screen->read_fd < 0)
		screen->read_fd = open(screen->display->node, O_RDONLY | O_CLOEXEC);
	if (screen->read_fd < 0)
		err(EXIT_FAILURE, "reading %s", screen->display->node);
	size = pread(screen->read_fd, text, SCREEN_WRITE_BYTES, 0);
	if (size < 0)
		display_fail(screen->display, errno);
	return size;
}

size_t screen_read_row(struct screen *screen, int row, char text[SCREEN_WRITE_BYTES])
{
	size_t size = screen_read(screen, text);
	char *start = text, *end;

	while ((end = memchr(start, '\n', text + size - start)) && row--)
		start = end + 1;
	if (!end)
		return 0;
	memmove(text, start, end - start);
	return end - start;
}

const char *screen_rom(const struct display *display)
{
	return sysfs_string(display->settings, "character_rom") ?: "ascii";
}

int screen_slots(const struct display *display)
{
	const char *setting = sysfs_string(display->settings, "cgram_slots");

	if (setting)
		return atoi(setting);
	return strcmp(display->driver, "pcf2116") ? USUAL_SLOTS : PCF2116_SLOTS;
}
