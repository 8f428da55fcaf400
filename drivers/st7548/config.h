/* SPDX-License-Identifier: GPL-2.0-only */
/* How the glass is wired to the chip and mounted, and the voltage that it takes. */
#ifndef ST7548_CONFIG_H
#define ST7548_CONFIG_H

#include <linux/types.h>

struct device;

/* Contrast is one scale of V0 over both of the chip's ranges. */
#define ST7548_CONTRAST_BASE_MV	2940
#define ST7548_CONTRAST_STEP_MV	30
#define ST7548_CONTRAST_LIMIT	254

#define ST7548_BIAS_RATIO_MIN	4
#define ST7548_BIAS_RATIO_MAX	11

/**
 * enum st7548_setting - the properties that sysfs can correct, as indices of their values
 * @ST7548_COLUMN_OFFSET: the RAM column of the leftmost dots
 * @ST7548_PAGE_OFFSET: the RAM page of the top dots
 * @ST7548_MIRROR_X: the MX bit
 * @ST7548_MIRROR_Y: the MY bit
 * @ST7548_DATA_ORDER: the value of the DO bit with which bit 7 is the top dot
 * @ST7548_BIAS_RATIO: n for a bias of 1/n
 * @ST7548_SETTINGS: how many there are
 */
enum st7548_setting {
	ST7548_COLUMN_OFFSET,
	ST7548_PAGE_OFFSET,
	ST7548_MIRROR_X,
	ST7548_MIRROR_Y,
	ST7548_DATA_ORDER,
	ST7548_BIAS_RATIO,
	ST7548_SETTINGS
};

/**
 * struct st7548_config - the firmware's properties, with the corrections made in sysfs
 * @width: of the glass, in dots, before rotation
 * @height: of the glass, in dots, before rotation
 * @width_mm: of the dot area, before rotation
 * @height_mm: of the dot area, before rotation
 * @rotation: degrees by which the module is mounted counter-clockwise
 * @settings: see &enum st7548_setting
 * @contrast: the contrast at probe
 * @max_contrast: the most that the glass may be given
 */
struct st7548_config {
	u32 width;
	u32 height;
	u32 width_mm;
	u32 height_mm;
	u32 rotation;
	u32 settings[ST7548_SETTINGS];
	u32 contrast;
	u32 max_contrast;
};

static inline unsigned int st7548_contrast_to_mv(unsigned int contrast)
{
	return ST7548_CONTRAST_BASE_MV + contrast * ST7548_CONTRAST_STEP_MV;
}

/* Rounds down, so that the glass never gets more than was asked for. */
static inline unsigned int st7548_mv_to_contrast(unsigned int mv)
{
	return (mv - ST7548_CONTRAST_BASE_MV) / ST7548_CONTRAST_STEP_MV;
}

static inline bool st7548_rotation_is_valid(unsigned int degrees)
{
	return degrees < 360 && degrees % 90 == 0;
}

int st7548_config_read(struct st7548_config *config, struct device *dev);
bool st7548_config_fits_ram(const struct st7548_config *config);

#endif /* ST7548_CONFIG_H */
