/* SPDX-License-Identifier: GPL-2.0-only */
/* From a framebuffer's pixels to the chip's pages. No I/O. */
#ifndef ST7548_PIXELS_H
#define ST7548_PIXELS_H

#include <linux/types.h>

struct drm_rect;
struct iosys_map;
struct st7548_config;
struct st7548_ram;

/**
 * struct st7548_source - a framebuffer as it is on the screen
 * @map: its first pixel
 * @format: DRM_FORMAT_XRGB8888 or DRM_FORMAT_R1
 * @pitch: bytes from one row to the next
 * @x: the pixel at the screen's left edge
 * @y: the row at the screen's top edge
 */
struct st7548_source {
	const struct iosys_map *map;
	u32 format;
	size_t pitch;
	unsigned int x;
	unsigned int y;
};

void st7548_draw(struct st7548_ram *ram, const struct st7548_config *config,
		 const struct st7548_source *source, const struct drm_rect *area);
void st7548_rearrange(struct st7548_ram *ram, const struct st7548_config *config,
		      const struct st7548_ram *old_ram, const struct st7548_config *old_config);

#endif /* ST7548_PIXELS_H */
