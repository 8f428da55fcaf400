// SPDX-License-Identifier: GPL-2.0-only
/* Watches what becomes of the display between two redraws of the status pages. */

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/sysfs.h"
#include "status/target.h"

/* Once a display has appeared, its probe gets this long to end, and udev to set its group. */
#define SETTLE_MS	1000
/* The search for a byte to lock must end, because another program may have locked them all. */
#define CLAIM_ATTEMPTS	100

static bool is_panel(const struct target *target)
{
	return target->view.surface.display.features & DISPLAY_GRAPHIC;
}

static int fd_of(const struct target *target)
{
	const struct surface *surface = &target->view.surface;

	return is_panel(target) ? surface->panel.fd : surface->screen.fd;
}

void target_open(struct target *target, const struct display *display)
{
	surface_open(&target->view.surface, display, NULL);
	target->stable_node = stable_node(display);
	target->driver_link = format("%s/driver", display->device);
	target->refresh_fd = open(format("%s/refresh", display->settings), O_WRONLY | O_CLOEXEC);
	target_was_reconfigured(target);
}

/* An open node would keep the display's number taken, and its driver's module loaded. */
void target_close(struct target *target)
{
	const struct surface *surface = &target->view.surface;

	close(fd_of(target));
	close(is_panel(target) ? surface->panel.read_fd : surface->screen.read_fd);
	if (is_panel(target))
		close(surface->panel.invert_fd);
	close(target->refresh_fd);
}

bool target_is_gone(struct target *target)
{
	struct pollfd node = { .fd = fd_of(target) };
	char invert;

	if (is_panel(target))
		return pread(target->view.surface.panel.invert_fd, &invert, 1, 0) < 0;
	return poll(&node, 1, 0) > 0 && node.revents & POLLHUP;
}

/* This is tested first, because a search of sysfs never frees what it allocates. */
static bool may_be_back(const struct target *target)
{
	return !access(target->stable_node ?: target->driver_link, F_OK);
}

static const struct display *find_again(const struct target *target)
{
	const struct display *display;

	if (!may_be_back(target))
		return NULL;
	pause_ms(SETTLE_MS);
	if (!target->stable_node)
		return display_at(target->view.surface.display.device);

	for (display = display_list(); display; display = display->next)
		if (display->number && display->number == node_number(target->stable_node))
			break;
	return display;
}

bool target_reopen(struct target *target)
{
	const struct display *display = find_again(target);

	if (display)
		target_open(target, display);
	return display;
}

/*
 * Two of us may draw the same text, so the text cannot tell which came last. Each therefore locks
 * the byte of the node whose offset is the time at which it started. The lock ends on close().
 */
void target_claim(struct target *target)
{
	struct flock lock = { .l_type = F_WRLCK, .l_len = 1 };

	if (!target->claimed_at)
		target->claimed_at = monotonic_ms();
	for (int attempt = 0; attempt < CLAIM_ATTEMPTS; attempt++) {
		lock.l_start = target->claimed_at;
		if (!fcntl(fd_of(target), F_OFD_SETLK, &lock) || errno != EAGAIN)
			return;
		target->claimed_at++;
	}
}

bool is_claimed_since(int fd, long long time)
{
	struct flock lock = { .l_type = F_WRLCK, .l_start = time };

	return !fcntl(fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK;
}

bool target_has_newer_claim(const struct target *target)
{
	return is_claimed_since(fd_of(target), target->claimed_at + 1);
}

bool target_was_reconfigured(struct target *target)
{
	struct surface *surface = &target->view.surface;
	char before = target->invert;

	if (!is_panel(target))
		return surface_update_size(surface);
	return pread(surface->panel.invert_fd, &target->invert, 1, 0) > 0 &&
	       target->invert != before;
}

bool target_is_untouched(struct target *target)
{
	struct surface *surface = &target->view.surface;

	for (int row = 0; row < surface->canvas.rows; row++)
		if (!surface_owns_row(surface, row))
			return false;
	return true;
}

bool target_is_blank(struct target *target)
{
	struct surface *surface = &target->view.surface;
	char text[SCREEN_WRITE_BYTES + 1];
	size_t size;

	if (is_panel(target)) {
		panel_read(&surface->panel);
		size = surface->display.width * surface->display.height;
		return !memchr(surface->panel.dark, true, size);
	}
	size = screen_read(&surface->screen, text);
	text[size] = 0;
	return strspn(text, "\n ") == size;
}

/* If the bus fails, the driver retries by itself, and the next redraw reports the outage. */
void target_refresh(const struct target *target)
{
	if (target->refresh_fd >= 0)
		(void)!pwrite(target->refresh_fd, "1", 1, 0);
}
