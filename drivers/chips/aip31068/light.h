/* SPDX-License-Identifier: GPL-2.0-only */
/* The chip that drives an AiP31068 module's backlight, at an I2C address of its own. */
#ifndef AIP31068_LIGHT_H
#define AIP31068_LIGHT_H

#include "textlcd/transport.h"

struct aip31068_light_kind;
struct i2c_client;

/* The light at this address is the one on Grove's RGB modules up to v4. */
#define AIP31068_GROVE_LIGHT	0x62

/**
 * struct aip31068_light - a module's light
 * @client: holds its address; NULL if there is no light
 * @kind: its chip
 * @was_written: we have sent it something, or tried to
 * @needs_reset: the chip may be in any state
 * @needs_init: the chip may have lost its set-up and its levels
 * @levels: the levels that it has, unless it @needs_init
 */
struct aip31068_light {
	struct i2c_client *client;
	const struct aip31068_light_kind *kind;
	bool was_written;
	bool needs_reset;
	bool needs_init;
	u8 levels[TEXTLCD_COLOURS];
};

int aip31068_light_describe(unsigned int address, struct textlcd_led_info *led, struct device *dev);
int aip31068_light_claim(struct aip31068_light *light, struct i2c_client *display,
			 unsigned int address);
void aip31068_light_release(struct aip31068_light *light);
void aip31068_light_invalidate(struct aip31068_light *light, bool reset);
int aip31068_light_set(struct aip31068_light *light, const u8 *levels);

#endif /* AIP31068_LIGHT_H */
