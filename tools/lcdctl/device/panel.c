// SPDX-License-Identifier: GPL-2.0-only
/* Draws on a graphic panel through its framebuffer. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "device/console.h"
#include "device/panel.h"
#include "device/sysfs.h"

#define DRIVEN_PIXEL	0x00ffffff
/* Any of these drives the dot. */
#define BRIGHT_BITS	0x00808080

void panel_open(struct panel *panel, const struct display *display)
{
	panel->display = display;
	panel->fd = display_open(display);
	panel->read_fd = -1;
	panel->invert_fd = open(format("%s/invert", display->settings), O_RDONLY | O_CLOEXEC);
	if (panel->invert_fd < 0)
		err(EXIT_FAILURE, "%s/invert", display->settings);
	if (ioctl(panel->fd, FBIOGET_VSCREENINFO, &panel->mode))
		err(EXIT_FAILURE, "%s", display->node);
	if (panel->mode.bits_per_pixel != 8 * sizeof(__u32))
		fail("%s has %u bits a pixel, not 32", display->node, panel->mode.bits_per_pixel);
	panel->dark = allocate(display->width * display->height, sizeof(*panel->dark));
}

void panel_set_dark(struct panel *panel, int x, int y)
{
	if (x >= 0 && x < panel->display->width && y >= 0 && y < panel->display->height)
		panel->dark[y * panel->display->width + x] = true;
}

/* Returns a dot's height over its width: the Bolymin glass has tall dots. */
double panel_dot_aspect(const struct panel *panel)
{
	const struct fb_var_screeninfo *mode = &panel->mode;

	if ((int)mode->width <= 0 || (int)mode->height <= 0)
		return 1;
	return (double)mode->height * mode->xres / (mode->width * mode->yres);
}

void panel_erase(struct panel *panel)
{
	memset(panel->dark, 0, panel->display->width * panel->display->height * sizeof(bool));
}

/* The framebuffer's pixels for some rows of the screen */
struct pixels {
	__u32 *rows;
	size_t pitch;
	size_t size;
	off_t offset;
	/* A bright pixel drives its dot, which darkens it, unless "invert" swaps the two. */
	bool invert;
};

static struct pixels allocate_pixels(const struct panel *panel, int top, int bottom)
{
	struct fb_fix_screeninfo layout;
	char invert;

	if (ioctl(panel->fd, FBIOGET_FSCREENINFO, &layout) ||
	    pread(panel->invert_fd, &invert, 1, 0) < 1)
		display_fail(panel->display, errno);
	return (struct pixels){
		.rows = allocate(bottom - top, layout.line_length),
		.pitch = layout.line_length / sizeof(__u32),
		.size = (size_t)layout.line_length * (bottom - top),
		.offset = (off_t)layout.line_length * (panel->mode.yoffset + top),
		.invert = invert == '1',
	};
}

void panel_read(struct panel *panel)
{
	const struct display *display = panel->display;
	struct pixels pixels = allocate_pixels(panel, 0, display->height);

	if (panel->read_fd < 0)
		panel->read_fd = open(display->node, O_RDONLY | O_CLOEXEC);
	if (panel->read_fd < 0 ||
	    pread(panel->read_fd, pixels.rows, pixels.size, pixels.offset) < 0)
		err(EXIT_FAILURE, "reading %s", display->node);

	for (int y = 0; y < display->height; y++)
		for (int x = 0; x < display->width; x++)
			panel->dark[y * display->width + x] =
				!(pixels.rows[y * pixels.pitch + x] & BRIGHT_BITS) == pixels.invert;
	free(pixels.rows);
}

int panel_wait_for_glass(const struct panel *panel)
{
	return ioctl(panel->fd, FBIO_WAITFORVSYNC, &(__u32){ 0 }) ? errno : 0;
}

bool panel_is_taken(const struct panel *panel)
{
	return panel_wait_for_glass(panel) == EBUSY;
}

/* Sends the frame's rows from @top to before @bottom. */
int panel_try_update(const struct panel *panel, int top, int bottom)
{
	struct pixels pixels = allocate_pixels(panel, top, bottom);
	int width = panel->display->width, error = 0;

	for (int y = top; y < bottom; y++)
		for (int x = 0; x < width; x++)
			if (panel->dark[y * width + x] != pixels.invert)
				pixels.rows[(y - top) * pixels.pitch + x] = DRIVEN_PIXEL;

	if (pwrite(panel->fd, pixels.rows, pixels.size, pixels.offset) < 0)
		error = errno;
	free(pixels.rows);
	if (error)
		return error;
	return panel_wait_for_glass(panel);
}

void panel_update(const struct panel *panel)
{
	int error = panel_is_taken(panel) ? EBUSY :
					    panel_try_update(panel, 0, panel->display->height);

	if (error)
		display_fail(panel->display, error);
}

static int try_switch(const struct panel *panel, bool on)
{
	if (ioctl(panel->fd, FBIOBLANK, on ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN))
		return errno;
	return panel_wait_for_glass(panel);
}

int panel_try_show(const struct panel *panel)
{
	int error = try_switch(panel, true);

	return error == EBUSY ? error : panel_try_update(panel, 0, panel->display->height);
}

void panel_show(const struct panel *panel)
{
	int error = panel_try_show(panel);

	if (error)
		display_fail(panel->display, error);
}

void panel_switch(const struct panel *panel, bool on)
{
	int error = try_switch(panel, on);

	if (error)
		display_fail(panel->display, error);
	if (panel_is_off(panel->display) == on)
		fail("%s did not switch %s", panel->display->name, on ? "on" : "off");
}

bool panel_is_off(const struct display *display)
{
	const char *connector = *find_paths(format("%s/drm/card*/card*-*", display->device));

	return connector && strcmp(sysfs_string(connector, "dpms") ?: "On", "On");
}

unsigned int panel_number(const struct panel *panel)
{
	return strtoul(panel->display->name + strlen("fb"), NULL, 10);
}

/* Returns the number of the framebuffer to which @console is mapped, or -1. */
int panel_console_framebuffer(const struct panel *panel, unsigned int console)
{
	struct fb_con2fbmap map = { .console = console };

	return ioctl(panel->fd, FBIOGET_CON2FBMAP, &map) ? -1 : (int)map.framebuffer;
}

bool panel_has_console(const struct panel *panel)
{
	return fbcon_is_bound() &&
	       panel_console_framebuffer(panel, vt_active()) == (int)panel_number(panel);
}

void panel_warn_of_console(const struct panel *panel)
{
	if (!panel_has_console(panel))
		return;
	fbcon_stop_blinking();
	warnx("the console will draw over the picture; 'lcdctl console --off' stops it");
}
