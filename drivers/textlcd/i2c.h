/* SPDX-License-Identifier: GPL-2.0-only */
/* Helpers for a text controller on I2C that takes the control bytes of lcd-i2c.h. */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#include <linux/i2c.h>

#include "../lcd-delay.h"
#include "../lcd-i2c.h"
#include "textlcd.h"

/* The costs are bytes on the wire, with the address and control bytes. */
#define TEXTLCD_I2C_COSTS	.costs = { .cell = 1, .address = 4, .resume = 2, .cursor = 3 }

/**
 * struct textlcd_i2c_info - what a chip's datasheet says; times are at its slowest oscillator
 * @chip: the description that each display starts with
 * @max_hz: the fastest bus clock
 * @ignore_nak_property: the property that marks a module whose acknowledge is too weak
 *	to be seen, or NULL
 * @power_on_us: how long it drops instructions after it gets power
 * @busy_us: how long it is busy after an instruction or a write to RAM; 0 if no bus
 *	that it allows is fast enough for that to matter
 * @home_us: how long it is busy after Return Home; 0 on the same condition
 */
struct textlcd_i2c_info {
	struct textlcd_chip chip;
	u32 max_hz;
	const char *ignore_nak_property;
	unsigned int power_on_us;
	unsigned int busy_us;
	unsigned int home_us;
};

/**
 * struct textlcd_i2c - one controller; a driver with more state embeds this
 * @chip: what the text core sees
 * @info: its datasheet's figures
 * @bus: its I2C client and the adapter's limits
 * @location: its address, in words
 */
struct textlcd_i2c {
	struct textlcd_chip chip;
	const struct textlcd_i2c_info *info;
	struct lcd_i2c bus;
	char location[sizeof("address 0x0000")];
};

static inline struct textlcd_i2c *to_textlcd_i2c(struct textlcd_chip *chip)
{
	return container_of(chip, struct textlcd_i2c, chip);
}

int textlcd_i2c_write(struct textlcd_chip *chip, const u8 *commands, size_t num_commands,
		      const u8 *data, size_t len);
int textlcd_i2c_wake(struct textlcd_chip *chip, u8 harmless);
int textlcd_i2c_init(struct textlcd_i2c *lcd, struct i2c_client *client,
		     const struct textlcd_i2c_info *info);
int textlcd_i2c_probe(struct i2c_client *client, const struct textlcd_i2c_info *info);
void textlcd_i2c_shutdown(struct i2c_client *client);

#endif /* TEXTLCD_I2C_H */
