// SPDX-License-Identifier: GPL-2.0-only
/*
 * Threshold, rotate and pack pixels into pages.
 *
 * DRM's own conversion to monochrome goes by luminance, under which the
 * console's red and blue vanish.
 *
 * This is where a frame takes most of the driver's CPU time. So the rotation and the
 * offsets are worked out once for each row of the screen, and not for each pixel.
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

/* An XRGB8888 pixel drives its dot if the top bit of any channel is set. */
#define ST7548_BRIGHT	cpu_to_le32(0x808080)

/* A place in the chip's RAM, counted in dots from its top left corner */
struct st7548_dot {
	unsigned int x;
	unsigned int y;
};

static struct st7548_dot st7548_screen_to_ram(const struct st7548_config *config, unsigned int x,
					      unsigned int y)
{
	unsigned int left = config->settings[ST7548_COLUMN_OFFSET];
	unsigned int top = config->settings[ST7548_PAGE_OFFSET] * ST7548_PAGE_HEIGHT;
	unsigned int right = left + config->width - 1;
	unsigned int bottom = top + config->height - 1;

	switch (config->rotation) {
	case 90:
		return (struct st7548_dot){ right - y, top + x };
	case 180:
		return (struct st7548_dot){ right - x, bottom - y };
	case 270:
		return (struct st7548_dot){ left + y, bottom - x };
	default:
		return (struct st7548_dot){ left + x, top + y };
	}
}

static u8 st7548_dot_bit(struct st7548_dot dot)
{
	return BIT(7) >> (dot.y % ST7548_PAGE_HEIGHT);
}

static bool st7548_get_dot(const struct st7548_ram *ram, struct st7548_dot dot)
{
	return ram->pages[dot.y / ST7548_PAGE_HEIGHT][dot.x] & st7548_dot_bit(dot);
}

static void st7548_set_dot(struct st7548_ram *ram, struct st7548_dot dot, bool driven)
{
	u8 *byte = &ram->pages[dot.y / ST7548_PAGE_HEIGHT][dot.x];

	*byte = driven ? *byte | st7548_dot_bit(dot) : *byte & ~st7548_dot_bit(dot);
}

/* Copies @count pixels from (@x, @y) of @source into @row, as XRGB8888. */
static void st7548_fetch_row(__le32 *row, const struct st7548_source *source, unsigned int x,
			     unsigned int y, unsigned int count)
{
	u8 bits[DIV_ROUND_UP(ST7548_COLUMNS, BITS_PER_BYTE) + 1];
	unsigned int i, bit = x % BITS_PER_BYTE;
	size_t start = y * source->pitch;

	if (source->format == DRM_FORMAT_XRGB8888) {
		iosys_map_memcpy_from(row, source->map, start + x * sizeof(*row),
				      count * sizeof(*row));
		return;
	}

	iosys_map_memcpy_from(bits, source->map, start + x / BITS_PER_BYTE,
			      DIV_ROUND_UP(bit + count, BITS_PER_BYTE));
	for (i = 0; i < count; i++, bit++) {
		bool bright = bits[bit / BITS_PER_BYTE] & (BIT(7) >> (bit % BITS_PER_BYTE));

		row[i] = bright ? ST7548_BRIGHT : 0;
	}
}

/* At 0 and 180 degrees, a row of the screen is the same bit of neighbouring bytes. */
static void st7548_draw_across(struct st7548_ram *ram, struct st7548_dot first, int step,
			       const __le32 *row, unsigned int count)
{
	u8 *byte = &ram->pages[first.y / ST7548_PAGE_HEIGHT][first.x];
	u8 bit = st7548_dot_bit(first);
	const __le32 *end = row + count;

	for (; row < end; row++, byte += step) {
		if (*row & ST7548_BRIGHT)
			*byte |= bit;
		else
			*byte &= ~bit;
	}
}

/* At 90 and 270 degrees, a row of the screen is a column of the glass. */
static void st7548_draw_down(struct st7548_ram *ram, struct st7548_dot dot, int step,
			     const __le32 *row, unsigned int count)
{
	const __le32 *end = row + count;

	for (; row < end; row++, dot.y += step)
		st7548_set_dot(ram, dot, *row & ST7548_BRIGHT);
}

/**
 * st7548_draw() - bring part of the wanted picture up to date
 * @ram: the wanted picture
 * @config: where the glass lies in it
 * @source: the framebuffer
 * @area: in screen coordinates, within the screen
 */
void st7548_draw(struct st7548_ram *ram, const struct st7548_config *config,
		 const struct st7548_source *source, const struct drm_rect *area)
{
	unsigned int count = drm_rect_width(area);
	int step = config->rotation < 180 ? 1 : -1;
	__le32 row[ST7548_COLUMNS];
	int y;

	for (y = area->y1; y < area->y2; y++) {
		struct st7548_dot first = st7548_screen_to_ram(config, area->x1, y);

		st7548_fetch_row(row, source, source->x + area->x1, source->y + y, count);
		if (config->rotation % 180)
			st7548_draw_down(ram, first, step, row, count);
		else
			st7548_draw_across(ram, first, step, row, count);
	}
}

/**
 * st7548_rearrange() - lay the same screen out for other offsets, or another rotation
 * @ram: filled in, and clear around the glass
 * @config: where the glass lies in it
 * @old_ram: the picture so far
 * @old_config: where the glass lay in that
 */
void st7548_rearrange(struct st7548_ram *ram, const struct st7548_config *config,
		      const struct st7548_ram *old_ram, const struct st7548_config *old_config)
{
	unsigned int width = config->rotation % 180 ? config->height : config->width;
	unsigned int height = config->rotation % 180 ? config->width : config->height;
	unsigned int x, y;

	memset(ram, 0, sizeof(*ram));

	/* A quarter turn changes the screen's shape, so the old picture no longer fits. */
	if (config->rotation % 180 != old_config->rotation % 180)
		return;

	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			struct st7548_dot old = st7548_screen_to_ram(old_config, x, y);

			st7548_set_dot(ram, st7548_screen_to_ram(config, x, y),
				       st7548_get_dot(old_ram, old));
		}
	}
}
