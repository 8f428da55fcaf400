// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "fb.h"

void fb_open(struct fb *fb, struct sim *sim)
{
	const char *path = sim_fb(sim);

	if (!path)
		die("the panel has no framebuffer");

	fb->sim = sim;
	fb->rng = (struct rng){ 7548 };
	fb->fd = open(path, O_RDWR);
	if (fb->fd < 0 || ioctl(fb->fd, FBIOGET_VSCREENINFO, &fb->var) ||
	    ioctl(fb->fd, FBIOGET_FSCREENINFO, &fb->fix))
		die("%s: %m", path);

	picture_blank(&fb->picture, fb->var.xres, fb->var.yres);
}

void fb_start(struct fb *fb, const char *rig)
{
	fb_open(fb, sim_plug(rig));
	if (fb_show_noise(fb))
		die("cannot draw on %s", rig);
	sim_mark(fb->sim);
	klog_mark();
}

void fb_stop(struct fb *fb)
{
	close(fb->fd);
	sim_unplug(fb->sim);
}

void fb_render(const struct fb *fb, uint32_t *pixels)
{
	for (unsigned int y = 0; y < fb->picture.height; y++) {
		for (unsigned int x = 0; x < fb->picture.width; x++)
			pixels[x] = fb->picture.at[y][x] * FB_WHITE;
		pixels += fb->fix.line_length / FB_PIXEL_SIZE;
	}
}

int fb_write(struct fb *fb, const void *bytes, size_t size, size_t offset)
{
	ssize_t written = pwrite(fb->fd, bytes, size, offset);

	if (written < 0)
		return -errno;

	return written == size ? 0 : -EMSGSIZE;
}

int fb_show(struct fb *fb)
{
	static uint32_t pixels[PICTURE_MAX * PICTURE_MAX];

	fb_render(fb, pixels);

	return fb_write(fb, pixels, fb->fix.line_length * fb->var.yres,
			fb->fix.line_length * fb->var.yoffset);
}

int fb_show_noise(struct fb *fb)
{
	picture_noise(&fb->picture, &fb->rng);

	return fb_show(fb);
}

uint32_t *fb_map(struct fb *fb)
{
	void *map = mmap(NULL, fb->fix.smem_len, PROT_READ | PROT_WRITE, MAP_SHARED, fb->fd, 0);

	if (map == MAP_FAILED)
		die("mmap: %m");

	return map;
}

int fb_wait(struct fb *fb)
{
	uint32_t crtc = 0;

	return ioctl(fb->fd, FBIO_WAITFORVSYNC, &crtc) ? -errno : 0;
}

int fb_blank(struct fb *fb, int level)
{
	return ioctl(fb->fd, FBIOBLANK, level) ? -errno : 0;
}

int fb_pan(struct fb *fb, unsigned int y)
{
	fb->var.yoffset = y;

	return ioctl(fb->fd, FBIOPAN_DISPLAY, &fb->var) ? -errno : 0;
}
