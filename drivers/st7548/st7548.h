/* SPDX-License-Identifier: GPL-2.0-only */
/* One panel, as DRM, fbdev and sysfs see it. */
#ifndef ST7548_H
#define ST7548_H

#include <linux/fb.h>
#include <linux/mutex.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_modes.h>
#include <drm/drm_plane.h>

#include "../compat/drm-version.h"
#include "../compat/fbdev.h"
#include "chip.h"

/* The palette holds the console's colours, and two entries that no program can change. */
enum {
	ST7548_CONSOLE_COLOURS = 16,
	ST7548_PALETTE_BLACK = ST7548_CONSOLE_COLOURS,
	ST7548_PALETTE_WHITE,
	ST7548_PALETTE_SIZE
};

/**
 * struct st7548 - the DRM device, which outlives unbind while a program has it open
 * @drm: the DRM device
 * @mode: the only mode
 * @plane: the primary plane
 * @crtc: switches the panel on and off
 * @encoder: does nothing, but DRM needs one
 * @connector: is always connected
 * @rotate_lock: serialises changes of rotation, and makes an open() of @drm wait for them
 * @ignore_crtc_power: @crtc does not switch the panel for now; protected by the CRTC's lock
 * @fbdev: the fbdev emulation's operations, and ours
 * @palette: takes the place of &fb_info.pseudo_palette
 * @chip: the hardware, which unbind frees; DRM and fbdev use it within drm_dev_enter()
 */
struct st7548 {
	struct drm_device drm;
	struct drm_display_mode mode;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;
	struct mutex rotate_lock; /* serialises changes of rotation */
	bool ignore_crtc_power;
	struct compat_fbdev fbdev;
	u32 palette[ST7548_PALETTE_SIZE];
	struct st7548_chip *chip;
};

/**
 * struct st7548_device - the I2C device's data
 * @chip: the hardware
 * @panel: the DRM device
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

/* panel.c */
int st7548_panel_create(struct device *dev);
int st7548_panel_rotate(struct st7548 *panel, unsigned int degrees);

/* kms.c */
int st7548_kms_init(struct st7548 *panel);
int st7548_kms_wait(struct st7548 *panel);
bool st7548_kms_hold_power(struct st7548 *panel);
void st7548_kms_release_power(struct st7548 *panel);
void st7548_kms_turn(struct st7548 *panel, unsigned int degrees);

/* fbdev.c and console.c */
#ifdef CONFIG_DRM_FBDEV_EMULATION
int st7548_fbdev_probe(struct drm_fb_helper *helper, struct drm_fb_helper_surface_size *sizes);
int st7548_fbdev_init(struct st7548 *panel);
int st7548_fbdev_turn(struct st7548 *panel, unsigned int degrees);
void st7548_console_init(struct fb_info *info, struct fb_ops *ops);
#else
#define st7548_fbdev_probe	NULL

static inline int st7548_fbdev_init(struct st7548 *panel)
{
	return 0;
}

static inline int st7548_fbdev_turn(struct st7548 *panel, unsigned int degrees)
{
	st7548_kms_turn(panel, degrees);

	return 0;
}
#endif

#endif /* ST7548_H */
