/* SPDX-License-Identifier: GPL-2.0-only */
/* A panel through /dev/fbN. Functions return 0 or a negative errno. */
#ifndef PANEL_FB_H
#define PANEL_FB_H

#include <linux/fb.h>

#include "picture.h"

#define FB_WHITE	0xffffffU
#define FB_PIXEL_SIZE	sizeof(uint32_t)

/* A plugged-in panel with its framebuffer open, and what ought to be on it */
struct fb {
	struct sim *sim;
	int fd;
	struct fb_var_screeninfo var;
	struct fb_fix_screeninfo fix;
	struct picture picture;
	struct rng rng;
};

/* Opens the framebuffer, and makes the expected picture blank. */
void fb_open(struct fb *fb, struct sim *sim);
/* Plug a rig in, open it and show noise. */
void fb_start(struct fb *fb, const char *rig);
void fb_stop(struct fb *fb);

/* Converts the expected picture into one screen of pixels. */
void fb_render(const struct fb *fb, uint32_t *pixels);
int fb_write(struct fb *fb, const void *bytes, size_t size, size_t offset);
/* Write the whole picture, or a new random one, where the screen is panned to. */
int fb_show(struct fb *fb);
int fb_show_noise(struct fb *fb);
uint32_t *fb_map(struct fb *fb);
int fb_wait(struct fb *fb);
int fb_blank(struct fb *fb, int level);
int fb_pan(struct fb *fb, unsigned int y);

static inline bool fb_is_shown(struct fb *fb)
{
	return glass_shows(fb->sim, &fb->picture);
}

static inline bool fb_gets_shown(struct fb *fb)
{
	return glass_becomes(fb->sim, &fb->picture, RECOVERY_MS);
}

#endif
