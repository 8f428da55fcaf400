/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel, as DRM, fbdev and sysfs see it. */
#ifndef ST7548_H
#define ST7548_H

#include <linux/fb.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_modes.h>
#include <drm/drm_plane.h>

#include "../compat.h"
#include "chip.h"

/* The console's palette, and two entries that no program can change */
enum {
	ST7548_CONSOLE_COLOURS = 16,
	ST7548_PALETTE_BLACK = ST7548_CONSOLE_COLOURS,
	ST7548_PALETTE_WHITE,
	ST7548_PALETTE_SIZE
};

/**
 * struct st7548 - lives as long as the DRM device, so beyond unbind
 * @drm: the DRM device
 * @mode: the only one
 * @plane: the primary plane
 * @crtc: switches the panel on and off
 * @encoder: does nothing
 * @connector: always connected
 * @core_fb_ops: the fbdev emulation's own operations
 * @fb_ops: those, with ours in front of a few
 * @core_flush: the handler of &fb_info.deferred_work, with ours in front likewise
 * @palette: takes the place of &fb_info.pseudo_palette
 * @fb_compat: what older kernels' fbdev emulation needs from us
 * @chip: the hardware; only to be touched within drm_dev_enter()
 */
struct st7548 {
	struct drm_device drm;
	struct drm_display_mode mode;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	const struct fb_ops *core_fb_ops;
	struct fb_ops fb_ops;
	work_func_t core_flush;
	u32 palette[ST7548_PALETTE_SIZE];
	struct compat_fbdev fb_compat;
	struct st7548_chip *chip;
};

/**
 * struct st7548_device - the I2C device's data
 * @chip: the hardware
 * @panel: replaced by a quarter turn, under the device's lock; NULL if that failed
 */
struct st7548_device {
	struct st7548_chip chip;
	struct st7548 *panel;
};

static inline struct st7548_device *to_st7548_device(struct device *dev)
{
	struct lcd_core *core = dev_get_drvdata(dev);

	return container_of(core, struct st7548_device, chip.core);
}

static inline struct st7548 *to_st7548(struct drm_device *drm)
{
	return container_of(drm, struct st7548, drm);
}

static inline struct st7548 *info_to_st7548(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;

	return to_st7548(helper->dev);
}

extern const struct attribute_group *st7548_groups[];

int st7548_panel_create(struct device *dev);
int st7548_panel_rotate(struct device *dev, unsigned int degrees);

int st7548_kms_init(struct st7548 *panel);
int st7548_kms_wait(struct st7548 *panel);

#ifdef CONFIG_DRM_FBDEV_EMULATION
int st7548_fbdev_init(struct st7548 *panel);
bool st7548_fbdev_is_open(struct st7548 *panel);
void st7548_console_init(struct st7548 *panel, struct fb_info *info);
#else
static inline int st7548_fbdev_init(struct st7548 *panel)
{
	return 0;
}

static inline bool st7548_fbdev_is_open(struct st7548 *panel)
{
	return false;
}
#endif

#endif /* ST7548_H */
