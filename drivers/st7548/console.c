// SPDX-License-Identifier: GPL-2.0-only
/*
 * The console's colours in black and white. No rule for single pixels can keep every
 * pair of colours apart, but fbcon names both colours of what it draws. So a background
 * becomes black or white by its brightness, and the text on it becomes the opposite.
 */

#include <linux/bitfield.h>
#include <linux/fb.h>
#include <linux/string.h>

#include "st7548.h"

#define XRGB8888_RED	GENMASK(23, 16)
#define XRGB8888_GREEN	GENMASK(15, 8)
#define XRGB8888_BLUE	GENMASK(7, 0)

/*
 * A background of this luma or more is light. The value lies between the console's dark
 * grey and its green, so that red and blue bars stand out on a grey menu.
 */
#define ST7548_LIGHT_LUMA	92

static bool st7548_is_light(u32 colour)
{
	/* The weights are those of ITU-R BT.601, in thousandths. */
	u32 luma = 299 * FIELD_GET(XRGB8888_RED, colour) +
		   587 * FIELD_GET(XRGB8888_GREEN, colour) +
		   114 * FIELD_GET(XRGB8888_BLUE, colour);

	return luma >= 1000 * ST7548_LIGHT_LUMA;
}

/* A console keeps its old size if there is no memory to resize it after a quarter turn. */
static bool st7548_fb_contains(struct fb_info *info, u32 x, u32 y, u32 width, u32 height)
{
	return x + width <= info->var.xres_virtual && y + height <= info->var.yres_virtual;
}

static u32 st7548_black_or_white(bool white)
{
	return white ? ST7548_PALETTE_WHITE : ST7548_PALETTE_BLACK;
}

static void st7548_fb_fillrect(struct fb_info *info, const struct fb_fillrect *rect)
{
	struct st7548 *panel = info_to_st7548(info);
	struct fb_fillrect plain = *rect;

	if (!st7548_fb_contains(info, rect->dx, rect->dy, rect->width, rect->height))
		return;

	plain.color = st7548_black_or_white(st7548_is_light(panel->palette[rect->color]));
	panel->fbdev.drm_ops->fb_fillrect(info, &plain);
}

static void st7548_fb_imageblit(struct fb_info *info, const struct fb_image *image)
{
	struct st7548 *panel = info_to_st7548(info);
	struct fb_image plain = *image;

	if (!st7548_fb_contains(info, image->dx, image->dy, image->width, image->height))
		return;

	/* Text has a depth of one bit. The boot logo has more, and keeps its colours. */
	if (image->depth == 1) {
		u32 text = panel->palette[image->fg_color];
		u32 background = panel->palette[image->bg_color];
		bool light = st7548_is_light(background);

		plain.bg_color = st7548_black_or_white(light);
		plain.fg_color = st7548_black_or_white(text == background ? light : !light);
	}

	panel->fbdev.drm_ops->fb_imageblit(info, &plain);
}

/* Gives @info our palette, and puts our drawing operations into @ops. */
void st7548_console_init(struct fb_info *info, struct fb_ops *ops)
{
	struct st7548 *panel = info_to_st7548(info);

	memcpy(panel->palette, info->pseudo_palette, ST7548_CONSOLE_COLOURS * sizeof(u32));
	panel->palette[ST7548_PALETTE_WHITE] = XRGB8888_RED | XRGB8888_GREEN | XRGB8888_BLUE;
	info->pseudo_palette = panel->palette;

	ops->fb_fillrect = st7548_fb_fillrect;
	ops->fb_imageblit = st7548_fb_imageblit;
}
