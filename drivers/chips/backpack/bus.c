// SPDX-License-Identifier: GPL-2.0-only
/* The LCD's bus cycles and its backlight, as states of the expander's eight pins. */

#include <linux/limits.h>

#include "backpack.h"

static u8 backpack_with_signal(const struct backpack *lcd, u8 state, enum backpack_signal signal,
			       bool high)
{
	u8 bit = backpack_bit(backpack_map(lcd), signal);

	return high ? state | bit : state & ~bit;
}

/* Returns the port's bits for the enable lines. @controllers has a bit for each controller. */
static u8 backpack_enables(const struct backpack *lcd, unsigned int controllers)
{
	u8 first = backpack_bit(backpack_map(lcd), BACKPACK_E);
	u8 second = backpack_bit(backpack_map(lcd), BACKPACK_E2);

	return (controllers & BIT(0) ? first : 0) | (controllers & BIT(1) ? second : 0);
}

static u8 backpack_with_enables_low(const struct backpack *lcd, u8 state)
{
	return state & ~backpack_enables(lcd, BIT(TEXTLCD_MAX_CONTROLLERS) - 1);
}

static u8 backpack_with_light(const struct backpack *lcd, u8 state)
{
	return backpack_with_signal(lcd, state, BACKPACK_LIGHT,
				    lcd->lit != lcd->hd.chip.values[BACKPACK_ACTIVE_LOW]);
}

/*
 * A PCF8574 starts with every pin high, which is a read cycle. E must fall before R/W
 * does, or the LCD would take that cycle for a write.
 */
int backpack_start_pcf8574(struct backpack *lcd, u8 idle)
{
	u8 first = backpack_with_enables_low(lcd, backpack_with_light(lcd, U8_MAX));
	int ret;

	ret = backpack_port_set(&lcd->port, first);
	if (ret)
		return ret;

	return backpack_port_set(&lcd->port, idle);
}

int backpack_rest(struct textlcd_hd44780 *hd)
{
	struct backpack *lcd = to_backpack(&hd->chip);
	int ret;

	/* The module may have been swapped since the last check. */
	ret = backpack_check_expander(lcd);
	if (ret)
		return ret;

	return lcd->kind->start(lcd, backpack_with_light(lcd, ~backpack_wired(backpack_map(lcd))));
}

/* RS must be set before E rises. The data may change as E rises, but nothing may as it falls. */
int backpack_pulse(struct textlcd_hd44780 *hd, bool rs, u8 nibble, unsigned int busy_us)
{
	struct backpack *lcd = to_backpack(&hd->chip);
	struct backpack_port *port = &lcd->port;
	u8 state = backpack_with_signal(lcd, port->state, BACKPACK_RS, rs);
	unsigned int line;
	int ret;

	if (state != port->state) {
		ret = backpack_port_put(port, state);
		if (ret)
			return ret;
	}

	for (line = 0; line < HD44780_NIBBLE_BITS; line++)
		state = backpack_with_signal(lcd, state, BACKPACK_D4 + line, nibble & BIT(line));

	ret = backpack_port_wait_ready(port);
	if (ret)
		return ret;

	ret = backpack_port_put(port, state | backpack_enables(lcd, hd->chip.selected));
	if (ret)
		return ret;

	ret = backpack_port_put(port, state);
	if (ret)
		return ret;

	backpack_port_set_busy(port, busy_us);

	return 0;
}

int backpack_flush(struct textlcd_chip *chip)
{
	return backpack_port_flush(&to_backpack(chip)->port);
}

int backpack_set_backlight(struct textlcd_chip *chip, bool lit)
{
	struct backpack *lcd = to_backpack(chip);
	struct backpack_port *port = &lcd->port;
	u8 state;

	lcd->lit = lit;
	state = backpack_with_light(lcd, port->state);
	if (state == port->state || lcd->wrong_expander)
		return 0;

	/* A paint that failed may have stopped with E high. */
	return backpack_port_set(port, backpack_with_enables_low(lcd, state));
}

int backpack_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old, struct device *dev)
{
	u32 *map = &chip->values[BACKPACK_MAP];
	int ret;

	backpack_free_enable_pins(map);
	if (old) {
		const u32 *old_map = &old->values[BACKPACK_MAP];

		backpack_make_room(map, old_map);
		backpack_return_pin(map, old_map, to_backpack(chip)->kind->map);
	}

	ret = backpack_check_map(map, dev);
	if (ret)
		return ret;

	textlcd_hd44780_pair(chip, backpack_bit(map, BACKPACK_E2));
	ret = textlcd_hd44780_arrange(chip, old, dev);
	if (ret)
		return ret;

	chip->has_backlight = backpack_bit(map, BACKPACK_LIGHT);
	backpack_port_set_streaming(&to_backpack(chip)->port, !chip->values[BACKPACK_SINGLE_BYTE]);

	return 0;
}
