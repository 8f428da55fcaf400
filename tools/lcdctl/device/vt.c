// SPDX-License-Identifier: GPL-2.0-only
/* The state of the virtual consoles. */

#include <linux/kd.h>
#include <linux/tiocl.h>
#include <linux/vt.h>
#include <string.h>
#include <sys/ioctl.h>

#include "device/console.h"
#include "device/sysfs.h"

unsigned int vt_active(void)
{
	const char *name = sysfs_string("/sys/class/tty/tty0", "active");

	return name ? strtoul(name + strlen("tty"), NULL, 10) : 0;
}

bool vt_is_graphical(int fd)
{
	int mode;

	return !ioctl(fd, KDGETMODE, &mode) && mode != KD_TEXT;
}

bool vt_is_blanked(int fd)
{
	char request = TIOCL_BLANKEDSCREEN;

	return ioctl(fd, TIOCLINUX, &request) > 0;
}

void vt_reclaim(int fd)
{
	struct vt_mode automatic = { .mode = VT_AUTO };
	int keyboard;

	ioctl(fd, VT_SETMODE, &automatic);
	if (!ioctl(fd, KDGKBMODE, &keyboard) && keyboard != K_XLATE)
		ioctl(fd, KDSKBMODE, K_UNICODE);
	if (ioctl(fd, KDSETMODE, KD_TEXT))
		err(EXIT_FAILURE, "leaving graphics mode");
}

void vt_unblank(int fd)
{
	char request = TIOCL_UNBLANKSCREEN;

	if (ioctl(fd, TIOCLINUX, &request))
		err(EXIT_FAILURE, "unblanking the console");
}

static const char *fbcon_folder(void)
{
	char **folder = find_paths("/sys/class/vtconsole/vtcon*");

	while (*folder && !strstr(sysfs_string(*folder, "name") ?: "", "frame buffer"))
		folder++;
	return *folder;
}

bool fbcon_is_bound(void)
{
	const char *folder = fbcon_folder();

	return folder && sysfs_number(folder, "bind");
}

void fbcon_bind(bool bind)
{
	const char *folder = fbcon_folder();

	if (folder && fbcon_is_bound() != bind)
		sysfs_set(folder, "bind", bind);
}

void fbcon_stop_blinking(void)
{
	sysfs_try_write("/sys/class/graphics/fbcon", "cursor_blink", "0");
}
