// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780's start-up and busy times, for every driver of its parallel bus.
 *
 * We never read the chip. A 5 V module would drive 5 V into the host's pins, and the
 * busy flag may only be read after most instructions have finished anyway.
 */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "../lcd-delay.h"
#include "hd44780.h"
#include "ws0010.h"

/* Busy times at the typical clock */
#define TYPICAL_HZ		270000
#define COMMAND_NS		37000
#define ADDRESS_UPDATE_NS	5556	/* 1.5 cycles more after a write to RAM */
#define HOME_NS			1520000

/* The waits of the datasheet's "initializing by instruction" */
#define POWER_ON_US		40000
#define SYNC_FIRST_US		4100U
#define SYNC_SECOND_US		100U

/* Sends one byte, in one bus cycle or two. */
int textlcd_hd44780_send(struct textlcd_hd44780 *lcd, bool rs, u8 byte, unsigned int busy_us)
{
	int ret;

	if (!textlcd_hd44780_is_4_bit(lcd))
		return lcd->pulse(lcd, rs, byte, busy_us);

	ret = lcd->pulse(lcd, rs, byte >> HD44780_NIBBLE_BITS, 0);
	if (ret)
		return ret;

	return lcd->pulse(lcd, rs, byte & GENMASK(HD44780_NIBBLE_BITS - 1, 0), busy_us);
}

int textlcd_hd44780_write(struct textlcd_chip *chip, const u8 *commands, size_t num_commands,
			  const u8 *data, size_t len)
{
	struct textlcd_hd44780 *lcd = to_hd44780(chip);
	size_t i;
	int ret;

	for (i = 0; i < num_commands; i++) {
		unsigned int busy_us = commands[i] == TEXTLCD_HOME ? lcd->home_us : lcd->command_us;

		ret = textlcd_hd44780_send(lcd, false, commands[i], busy_us);
		if (ret)
			return ret;
	}

	for (i = 0; i < len; i++) {
		if (chip->values[HD44780_OLED])
			ret = textlcd_ws0010_send_data(lcd, data[i]);
		else
			ret = textlcd_hd44780_send(lcd, true, data[i], lcd->data_us);
		if (ret)
			return ret;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(textlcd_hd44780_write);

/*
 * The chip may be in 8-bit mode, in 4-bit mode, or halfway through a byte. From each of
 * those, three Function Sets for 8 bits leave it in 8-bit mode. The first one may instead
 * complete any half-sent instruction, so it is given the time of Return Home.
 */
int textlcd_hd44780_sync(struct textlcd_chip *chip, u8 function)
{
	struct textlcd_hd44780 *lcd = to_hd44780(chip);
	unsigned int unwired = textlcd_hd44780_is_4_bit(lcd) ? HD44780_NIBBLE_BITS : 0;
	u8 eight_bits = (function | TEXTLCD_FUNCTION_8_BITS) >> unwired;
	int ret;

	ret = lcd->rest(lcd);
	if (ret)
		return ret;

	if (chip->values[HD44780_OLED])
		return textlcd_ws0010_sync(lcd, function);

	/* An expander that answers again may have just got its power back, with the chip. */
	lcd_wait_us(POWER_ON_US);

	ret = lcd->pulse(lcd, false, eight_bits, max(lcd->home_us, SYNC_FIRST_US));
	if (ret)
		return ret;

	ret = lcd->pulse(lcd, false, eight_bits, max(lcd->data_us, SYNC_SECOND_US));
	if (ret)
		return ret;

	ret = lcd->pulse(lcd, false, eight_bits, lcd->command_us);
	if (ret || !textlcd_hd44780_is_4_bit(lcd))
		return ret;

	return lcd->pulse(lcd, false, function >> unwired, lcd->command_us);
}
EXPORT_SYMBOL_GPL(textlcd_hd44780_sync);

static unsigned int hd44780_busy_us(u64 typical_ns, u32 hz)
{
	return DIV_ROUND_UP_ULL(typical_ns * TYPICAL_HZ, hz * NSEC_PER_USEC);
}

int textlcd_hd44780_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			    struct device *dev)
{
	struct textlcd_hd44780 *lcd = to_hd44780(chip);
	struct textlcd_layout *layout = &chip->layout;
	bool can_split = layout->rows == 1 && layout->columns % 2 == 0;
	u32 hz = chip->values[HD44780_MIN_OSC_HZ];

	/* A new size that cannot be split turns split_line off, and is not an error. */
	if (old && old->layout.split && !can_split)
		chip->values[HD44780_SPLIT_LINE] = 0;

	layout->split = chip->values[HD44780_SPLIT_LINE];
	if (layout->split && !can_split)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,split-line needs one row of even width, not %ux%u\n",
				     layout->columns, layout->rows);

	textlcd_fold_rows(layout);
	if (chip->values[HD44780_OLED] || (old && old->values[HD44780_OLED]))
		textlcd_ws0010_arrange(layout, chip->values[HD44780_OLED]);

	lcd->command_us = hd44780_busy_us(COMMAND_NS, hz);
	lcd->data_us = hd44780_busy_us(COMMAND_NS + ADDRESS_UPDATE_NS, hz);
	lcd->home_us = hd44780_busy_us(HOME_NS, hz);

	return 0;
}
EXPORT_SYMBOL_GPL(textlcd_hd44780_arrange);
