/* SPDX-License-Identifier: GPL-2.0-only */
/* The ST7548i under the LCD core. Nothing here knows about DRM. */
#ifndef ST7548_CHIP_H
#define ST7548_CHIP_H

#include <linux/types.h>

#include "../lcd-core.h"
#include "../lcd-i2c.h"
#include "config.h"
#include "painter.h"

/**
 * struct st7548_chip - one controller with its glass
 * @core: power and retries. Its lock protects the fields below, and the bus.
 * @config: the firmware's properties, with the corrections made in sysfs
 * @settings: the part of @config that the LCD core offers in sysfs
 * @bus: the I2C client and its adapter's limits
 * @painter: the wanted picture and the shown one
 * @invert: the picture should be inverted
 * @sent_contrast: the contrast that the chip has
 * @sent_display: the last Display Control instruction since init, or 0
 */
struct st7548_chip {
	struct lcd_core core;
	struct st7548_config config;
	struct lcd_settings settings;
	struct lcd_i2c bus;
	struct st7548_painter painter;
	bool invert;
	unsigned int sent_contrast;
	u8 sent_display;
};

int st7548_chip_probe(struct st7548_chip *chip, struct i2c_client *client);
int st7548_chip_set_invert(struct st7548_chip *chip, bool invert);
void st7548_chip_set_rotation(struct st7548_chip *chip, unsigned int degrees);

#endif /* ST7548_CHIP_H */
