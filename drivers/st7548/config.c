// SPDX-License-Identifier: GPL-2.0-only
/* The firmware's properties, with the Bolymin BO9864B's values as defaults. */

#include <linux/device.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/units.h>

#include "../lcd-property.h"
#include "config.h"
#include "painter.h"

#define BO9864_WIDTH		98
#define BO9864_HEIGHT		64
#define BO9864_DOT_PITCH_X_UM	280
#define BO9864_DOT_PITCH_Y_UM	330
#define BO9864_BIAS_RATIO	9
#define BO9864_VOP_UV		10200000
#define BO9864_VOP_MAX_UV	10500000

static u32 st7548_max_column_offset(const struct st7548_config *config)
{
	return ST7548_COLUMNS - config->width;
}

static u32 st7548_max_page_offset(const struct st7548_config *config)
{
	return ST7548_PAGES - DIV_ROUND_UP(config->height, ST7548_PAGE_HEIGHT);
}

/* Whether the glass lies within the chip's RAM at its present offsets */
bool st7548_config_fits_ram(const struct st7548_config *config)
{
	return config->settings[ST7548_COLUMN_OFFSET] <= st7548_max_column_offset(config) &&
	       config->settings[ST7548_PAGE_OFFSET] <= st7548_max_page_offset(config);
}

static int st7548_read_size(struct st7548_config *config, struct device *dev)
{
	int ret;

	ret = lcd_property_read(dev, "sitronix,width", 1, ST7548_COLUMNS, &config->width);
	if (ret)
		return ret;

	ret = lcd_property_read(dev, "sitronix,height", 1, ST7548_PAGES * ST7548_PAGE_HEIGHT,
				&config->height);
	if (ret)
		return ret;

	config->width_mm = DIV_ROUND_CLOSEST(config->width * BO9864_DOT_PITCH_X_UM, MILLI);
	config->height_mm = DIV_ROUND_CLOSEST(config->height * BO9864_DOT_PITCH_Y_UM, MILLI);

	ret = lcd_property_read(dev, "width-mm", 1, U16_MAX, &config->width_mm);
	if (ret)
		return ret;

	return lcd_property_read(dev, "height-mm", 1, U16_MAX, &config->height_mm);
}

/* The offsets' ranges depend on the size, which must have been read. */
static int st7548_read_settings(struct st7548_config *config, struct device *dev)
{
	const struct {
		const char *name;
		u32 min, max;
	} properties[ST7548_SETTINGS] = {
		[ST7548_COLUMN_OFFSET] = { "sitronix,column-offset", 0,
					   st7548_max_column_offset(config) },
		[ST7548_PAGE_OFFSET] = { "sitronix,page-offset", 0,
					 st7548_max_page_offset(config) },
		[ST7548_MIRROR_X] = { "sitronix,mirror-x", 0, 1 },
		[ST7548_MIRROR_Y] = { "sitronix,mirror-y", 0, 1 },
		[ST7548_DATA_ORDER] = { "sitronix,data-order", 0, 1 },
		[ST7548_BIAS_RATIO] = { "sitronix,bias-ratio", ST7548_BIAS_RATIO_MIN,
					ST7548_BIAS_RATIO_MAX },
	};
	unsigned int i;
	int ret;

	for (i = 0; i < ST7548_SETTINGS; i++) {
		ret = lcd_property_read(dev, properties[i].name, properties[i].min,
					properties[i].max, &config->settings[i]);
		if (ret)
			return ret;
	}

	return 0;
}

static int st7548_read_rotation(struct st7548_config *config, struct device *dev)
{
	int ret;

	ret = lcd_property_read(dev, "rotation", 0, U32_MAX, &config->rotation);
	if (ret)
		return ret;

	if (!st7548_rotation_is_valid(config->rotation))
		return dev_err_probe(dev, -EINVAL,
				     "rotation is %u, but must be 0, 90, 180 or 270\n",
				     config->rotation);

	return 0;
}

static int st7548_read_voltage(struct st7548_config *config, struct device *dev)
{
	u32 min_uv = st7548_contrast_to_mv(0) * MILLI;
	u32 limit_uv = st7548_contrast_to_mv(ST7548_CONTRAST_LIMIT) * MILLI;
	u32 max_uv = BO9864_VOP_MAX_UV;
	u32 uv = BO9864_VOP_UV;
	int ret;

	ret = lcd_property_read(dev, "sitronix,vop-max-microvolt", min_uv, limit_uv, &max_uv);
	if (ret)
		return ret;

	ret = lcd_property_read(dev, "sitronix,vop-microvolt", min_uv, max_uv, &uv);
	if (ret)
		return ret;

	/* The default voltage may be above a maximum that the firmware has lowered. */
	config->max_contrast = st7548_mv_to_contrast(max_uv / MILLI);
	config->contrast = st7548_mv_to_contrast(min(uv, max_uv) / MILLI);

	return 0;
}

/**
 * st7548_config_read() - read and check the properties
 * @config: filled in
 * @dev: the panel
 *
 * Return: 0, or an error that has been logged.
 */
int st7548_config_read(struct st7548_config *config, struct device *dev)
{
	int ret;

	*config = (struct st7548_config){
		.width = BO9864_WIDTH,
		.height = BO9864_HEIGHT,
		.settings = { [ST7548_MIRROR_X] = 1, [ST7548_BIAS_RATIO] = BO9864_BIAS_RATIO },
	};

	ret = st7548_read_size(config, dev);
	if (ret)
		return ret;

	ret = st7548_read_settings(config, dev);
	if (ret)
		return ret;

	ret = st7548_read_rotation(config, dev);
	if (ret)
		return ret;

	return st7548_read_voltage(config, dev);
}
