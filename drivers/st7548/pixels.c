// SPDX-License-Identifier: GPL-2.0-only
/*
 * Threshold, rotate and pack pixels into pages.
 *
 * DRM's own conversion to monochrome goes by luminance, under which the
 * console's red and blue vanish.
 */

#include <linux/bits.h>
#include <linux/iosys-map.h>
#include <linux/math.h>
#include <linux/string.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "config.h"
#include "painter.h"
#include "pixels.h"

#define XRGB8888_BYTES	4
#define HALF_BRIGHTNESS	BIT(7)

struct dot {
	unsigned int x;
	unsigned int y;
};

static struct dot screen_to_glass(const struct st7548_config *config, unsigned int x,
				  unsigned int y)
{
	switch (config->rotation) {
	case 90:
		return (struct dot){ config->width - 1 - y, x };
	case 180:
		return (struct dot){ config->width - 1 - x, config->height - 1 - y };
	case 270:
		return (struct dot){ y, config->height - 1 - x };
	default:
		return (struct dot){ x, y };
	}
}

static unsigned int dot_page(const struct st7548_config *config, struct dot dot)
{
	return config->settings[ST7548_PAGE_OFFSET] + dot.y / ST7548_PAGE_HEIGHT;
}

static unsigned int dot_column(const struct st7548_config *config, struct dot dot)
{
	return config->settings[ST7548_COLUMN_OFFSET] + dot.x;
}

static u8 dot_bit(struct dot dot)
{
	return BIT(7) >> (dot.y % ST7548_PAGE_HEIGHT);
}

static bool get_dot(const struct st7548_ram *ram, const struct st7548_config *config,
		    struct dot dot)
{
	return ram->pages[dot_page(config, dot)][dot_column(config, dot)] & dot_bit(dot);
}

static void set_dot(struct st7548_ram *ram, const struct st7548_config *config, struct dot dot,
		    bool driven)
{
	u8 *byte = &ram->pages[dot_page(config, dot)][dot_column(config, dot)];

	*byte = driven ? *byte | dot_bit(dot) : *byte & ~dot_bit(dot);
}

/* Copy out @count pixels from (@x, @y); return the index in @row of the first. */
static unsigned int fetch_row(u8 *row, const struct st7548_image *image, unsigned int x,
			      unsigned int y, unsigned int count)
{
	size_t start = y * image->pitch;

	if (image->format == DRM_FORMAT_R1) {
		iosys_map_memcpy_from(row, image->map, start + x / BITS_PER_BYTE,
				      DIV_ROUND_UP(x % BITS_PER_BYTE + count, BITS_PER_BYTE));
		return x % BITS_PER_BYTE;
	}

	iosys_map_memcpy_from(row, image->map, start + x * XRGB8888_BYTES, count * XRGB8888_BYTES);
	return 0;
}

static bool is_bright(const u8 *row, u32 format, unsigned int index)
{
	if (format == DRM_FORMAT_R1)
		return row[index / BITS_PER_BYTE] & (BIT(7) >> (index % BITS_PER_BYTE));

	row += index * XRGB8888_BYTES;
	return (row[0] | row[1] | row[2]) & HALF_BRIGHTNESS;
}

/**
 * st7548_draw() - bring part of the wanted picture up to date
 * @ram: the wanted picture
 * @config: where the glass lies in it
 * @image: the source
 * @area: in screen coordinates, within the screen
 */
void st7548_draw(struct st7548_ram *ram, const struct st7548_config *config,
		 const struct st7548_image *image, const struct drm_rect *area)
{
	u8 row[ST7548_COLUMNS * XRGB8888_BYTES];
	int x, y;

	for (y = area->y1; y < area->y2; y++) {
		unsigned int index = fetch_row(row, image, image->x + area->x1, image->y + y,
					       drm_rect_width(area));

		for (x = area->x1; x < area->x2; x++)
			set_dot(ram, config, screen_to_glass(config, x, y),
				is_bright(row, image->format, index++));
	}
}

/**
 * st7548_redraw() - lay the same screen out for other offsets, or another rotation
 * @ram: filled in, and clear around the glass
 * @config: where the glass lies in it
 * @old_ram: the picture so far
 * @old_config: where the glass lay in that
 */
void st7548_redraw(struct st7548_ram *ram, const struct st7548_config *config,
		   const struct st7548_ram *old_ram, const struct st7548_config *old_config)
{
	unsigned int width = config->rotation % 180 ? config->height : config->width;
	unsigned int height = config->rotation % 180 ? config->width : config->height;
	unsigned int x, y;

	memset(ram, 0, sizeof(*ram));

	/* After a quarter turn it is another screen. */
	if (config->rotation % 180 != old_config->rotation % 180)
		return;

	for (y = 0; y < height; y++)
		for (x = 0; x < width; x++)
			set_dot(ram, config, screen_to_glass(config, x, y),
				get_dot(old_ram, old_config, screen_to_glass(old_config, x, y)));
}
