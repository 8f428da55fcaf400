/* SPDX-License-Identifier: GPL-2.0-only */
/* An HD44780 or one of its clones, on anything that can pulse its parallel bus. */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include <linux/container_of.h>

#include "textlcd.h"

#define HD44780_NIBBLE_BITS	4
#define HD44780_SLOTS		8
#define HD44780_TALL_FONT	BIT(2)

/* The family's slowest oscillator is the default. A user may set any value within the bounds. */
#define HD44780_SLOWEST_HZ	190000
#define HD44780_LOWEST_HZ	50000
#define HD44780_HIGHEST_HZ	350000

/* These are the first of &textlcd_chip.values. A driver's own follow them. */
enum { HD44780_SPLIT_LINE, HD44780_MIN_OSC_HZ, HD44780_OLED, HD44780_VALUES };

#define HD44780_SPLIT_LINE_SETTING \
	{ "split_line", "sitronix,split-line", HD44780_SPLIT_LINE, 0, 1 }
#define HD44780_MIN_OSC_HZ_SETTING \
	{ "min_osc_hz", "sitronix,min-oscillator-hz", HD44780_MIN_OSC_HZ, \
	  HD44780_LOWEST_HZ, HD44780_HIGHEST_HZ }
/* The chip is a WS0010. @property is NULL for a driver that learns this from its compatible. */
#define HD44780_OLED_SETTING(property)	{ "oled", property, HD44780_OLED, 0, 1 }

/* Part of the initialiser of a &struct textlcd_layout, for a chip on four data lines */
#define HD44780_LAYOUT									\
	TEXTLCD_TWO_LINES, .function = TEXTLCD_FUNCTION, .slots = HD44780_SLOTS,	\
	.tall_font_bit = HD44780_TALL_FONT, .counter_wraps = true

/**
 * struct textlcd_hd44780 - the controller, to be embedded in its bus driver's state
 * @chip: what the core sees. The functions below serve as its sync, write and arrange.
 * @rest: Make the bus idle, whatever its lines are doing: drive E low, and then R/W.
 * @pulse: Wait until the chip is ready, and write @value in one bus cycle. The chip is
 *	then busy for @busy_us. With two controllers, pulse E on each whose bit is set in
 *	&textlcd_chip.selected.
 * @command_us: the busy time of most instructions, at the slowest clock
 * @data_us: the busy time of a write to RAM
 * @home_us: the busy time of Return Home
 */
struct textlcd_hd44780 {
	struct textlcd_chip chip;
	int (*rest)(struct textlcd_hd44780 *lcd);
	int (*pulse)(struct textlcd_hd44780 *lcd, bool rs, u8 value, unsigned int busy_us);
	unsigned int command_us;
	unsigned int data_us;
	unsigned int home_us;
};

static inline struct textlcd_hd44780 *to_hd44780(struct textlcd_chip *chip)
{
	return container_of(chip, struct textlcd_hd44780, chip);
}

static inline bool textlcd_hd44780_is_4_bit(const struct textlcd_hd44780 *lcd)
{
	return !(lcd->chip.layout.function & TEXTLCD_FUNCTION_8_BITS);
}

/* Two rows always fit into one chip, so only a glass of four rows uses a second enable line. */
static inline void textlcd_hd44780_pair(struct textlcd_chip *chip, bool has_second_enable)
{
	chip->layout.paired = has_second_enable && chip->layout.rows == TEXTLCD_MAX_ROWS;
}

int textlcd_hd44780_send(struct textlcd_hd44780 *lcd, bool rs, u8 byte, unsigned int busy_us);
int textlcd_hd44780_sync(struct textlcd_chip *chip, u8 function);
int textlcd_hd44780_write(struct textlcd_chip *chip, const u8 *commands, size_t num_commands,
			  const u8 *data, size_t len);
int textlcd_hd44780_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			    struct device *dev);

#endif /* TEXTLCD_HD44780_H */
