// SPDX-License-Identifier: GPL-2.0-only
/*
 * An HD44780 behind a PCF8574 or an MCP23008 port expander. Through the expander's own
 * GPIO driver each edge would be an I2C message. Here one message holds many characters.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "pins.h"
#include "port.h"
#include "textlcd/hd44780.h"
#include "textlcd/i2c.h"

/* These follow the HD44780's in &textlcd_chip.values. The map has a pin for each signal. */
enum {
	BACKPACK_ACTIVE_LOW = HD44780_VALUES,
	BACKPACK_SINGLE_BYTE,
	BACKPACK_MAP,
	BACKPACK_VALUES = BACKPACK_MAP + BACKPACK_SIGNALS
};

static_assert(BACKPACK_VALUES <= TEXTLCD_MAX_VALUES);

/**
 * struct backpack_kind - an expander
 * @name: its name, for the greeting
 * @has_registers: see &struct backpack_port
 * @map: the commonest wiring, as a pin for each &enum backpack_signal
 */
struct backpack_kind {
	const char *name;
	bool has_registers;
	u32 map[BACKPACK_SIGNALS];
};

/**
 * struct backpack - one display
 * @hd: its controller
 * @lit: the backlight should be on
 * @location: its address, in words
 * @port: the expander
 */
struct backpack {
	struct textlcd_hd44780 hd;
	bool lit;
	char location[sizeof("address 0x0000")];
	struct backpack_port port;
};

static struct backpack *to_backpack(struct textlcd_chip *chip)
{
	return container_of(chip, struct backpack, hd.chip);
}

static const u32 *backpack_map(const struct backpack *lcd)
{
	return &lcd->hd.chip.values[BACKPACK_MAP];
}

static u8 backpack_with_signal(const struct backpack *lcd, u8 state, enum backpack_signal signal,
			       bool high)
{
	u8 bit = backpack_bit(backpack_map(lcd), signal);

	return high ? state | bit : state & ~bit;
}

/* Returns the port's bits for the enable lines of @chips, which has a bit for each chip. */
static u8 backpack_enables(const struct backpack *lcd, unsigned int chips)
{
	u8 first = backpack_bit(backpack_map(lcd), BACKPACK_E);
	u8 second = backpack_bit(backpack_map(lcd), BACKPACK_E2);

	return (chips & BIT(0) ? first : 0) | (chips & BIT(1) ? second : 0);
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

static int backpack_rest(struct textlcd_hd44780 *hd)
{
	struct backpack *lcd = to_backpack(&hd->chip);
	struct backpack_port *port = &lcd->port;
	u8 wired = backpack_wired(backpack_map(lcd));
	u8 rest = backpack_with_light(lcd, ~wired);
	u8 first = rest;
	int ret;

	/*
	 * A PCF8574 starts with every pin high, which is a read cycle. E must fall before
	 * R/W does, or the chip would take that cycle for a write. An MCP23008 starts with
	 * inputs, and must never raise R/W, because its outputs would fight the LCD's.
	 */
	if (!port->has_registers)
		first = backpack_with_enables_low(lcd, backpack_with_light(lcd, U8_MAX));

	ret = backpack_port_start(port, wired, first);
	if (ret)
		return ret;

	ret = backpack_port_put(port, rest);
	if (ret)
		return ret;

	return backpack_port_flush(port);
}

/* RS must be set before E rises. The data may change as E rises, but nothing may as it falls. */
static int backpack_pulse(struct textlcd_hd44780 *hd, bool rs, u8 nibble, unsigned int busy_us)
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

static int backpack_flush(struct textlcd_chip *chip)
{
	return backpack_port_flush(&to_backpack(chip)->port);
}

static int backpack_set_backlight(struct textlcd_chip *chip, bool lit)
{
	struct backpack *lcd = to_backpack(chip);
	struct backpack_port *port = &lcd->port;
	u8 state;
	int ret;

	lcd->lit = lit;
	state = backpack_with_light(lcd, port->state);
	if (state == port->state)
		return 0;

	/* A paint that failed may have stopped with E high. */
	ret = backpack_port_put(port, backpack_with_enables_low(lcd, state));
	if (ret)
		return ret;

	return backpack_port_flush(port);
}

static int backpack_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			    struct device *dev)
{
	u32 *map = &chip->values[BACKPACK_MAP];
	int ret;

	backpack_free_enable_pins(map);
	if (old)
		backpack_make_room(map, &old->values[BACKPACK_MAP]);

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

static const struct textlcd_ops backpack_ops = {
	.sync = textlcd_hd44780_sync,
	.write = textlcd_hd44780_write,
	.flush = backpack_flush,
	.arrange = backpack_arrange,
	.set_backlight = backpack_set_backlight,
};

#define PIN(name, property, signal) \
	{ name, property, BACKPACK_MAP + (signal), 0, BACKPACK_UNWIRED }

static const struct lcd_setting backpack_settings[] = {
	HD44780_SPLIT_LINE_SETTING,
	HD44780_MIN_OSC_HZ_SETTING,
	HD44780_OLED_SETTING("winstar,ws0010"),
	{ "bl_active_low", "backlight-active-low", BACKPACK_ACTIVE_LOW, 0, 1 },
	{ "single_byte", "single-byte-messages", BACKPACK_SINGLE_BYTE, 0, 1 },
	PIN("pin_d4", NULL, BACKPACK_D4),
	PIN("pin_d5", NULL, BACKPACK_D5),
	PIN("pin_d6", NULL, BACKPACK_D6),
	PIN("pin_d7", NULL, BACKPACK_D7),
	PIN("pin_en", "enable-pin", BACKPACK_E),
	PIN("pin_rs", "rs-pin", BACKPACK_RS),
	PIN("pin_rw", "rw-pin", BACKPACK_RW),
	PIN("pin_bl", "backlight-pin", BACKPACK_LIGHT),
	{ "pins", NULL, BACKPACK_MAP, 0, BACKPACK_UNWIRED, .more = BACKPACK_LIGHT },
	PIN("pin_en2", "enable2-pin", BACKPACK_E2),
	{ }
};

static const struct textlcd_chip backpack_chip = {
	.ops = &backpack_ops,
	.default_rom = "japanese",
	.can_pair = true,
	/* The costs are bytes: two for each nibble, and one each time RS changes. */
	.layout = { HD44780_LAYOUT, .costs = { .cell = 4, .address = 6, .cursor = 5 } },
	.settings = backpack_settings,
	.values = { [HD44780_MIN_OSC_HZ] = HD44780_SLOWEST_HZ },
};

static const struct backpack_kind backpack_pcf8574 = {
	.name = "PCF8574",
	.map = { 4, 5, 6, 7, [BACKPACK_E] = 2, [BACKPACK_RS] = 0, [BACKPACK_RW] = 1,
		 [BACKPACK_LIGHT] = 3, [BACKPACK_E2] = BACKPACK_UNWIRED },
};

static const struct backpack_kind backpack_mcp23008 = {
	.name = "MCP23008",
	.has_registers = true,
	.map = { 3, 4, 5, 6, [BACKPACK_E] = 2, [BACKPACK_RS] = 1, [BACKPACK_RW] = BACKPACK_UNWIRED,
		 [BACKPACK_LIGHT] = 7, [BACKPACK_E2] = BACKPACK_UNWIRED },
};

/* WIDE.HK's board is the only known one that wires R/W. Another map could raise that line. */
static const struct backpack_kind backpack_mcp23008_rw = {
	.name = "MCP23008",
	.has_registers = true,
	.map = { 0, 1, 2, 3, [BACKPACK_E] = 7, [BACKPACK_RS] = 4, [BACKPACK_RW] = 5,
		 [BACKPACK_LIGHT] = 6, [BACKPACK_E2] = BACKPACK_UNWIRED },
};

static const struct i2c_device_id backpack_ids[] = {
	{ .name = "pcf8574-lcd", .driver_data = (kernel_ulong_t)&backpack_pcf8574 },
	{ .name = "mcp23008-lcd", .driver_data = (kernel_ulong_t)&backpack_mcp23008 },
	{ .name = "mcp23008-rw-lcd", .driver_data = (kernel_ulong_t)&backpack_mcp23008_rw },
	{ }
};
MODULE_DEVICE_TABLE(i2c, backpack_ids);

static int backpack_read_data_pins(struct device *dev, u32 *map)
{
	static const char property[] = "data-pins";

	if (device_property_present(dev, property) &&
	    (device_property_count_u32(dev, property) != HD44780_NIBBLE_BITS ||
	     device_property_read_u32_array(dev, property, map, HD44780_NIBBLE_BITS)))
		return dev_err_probe(dev, -EINVAL, "%s must hold 4 numbers, D4 to D7\n", property);

	return 0;
}

/*
 * Returns NULL for a client from new_device that is named after a compatible. The
 * I2C core binds such a client, but it has neither a firmware node nor an I2C id.
 */
static const struct backpack_kind *backpack_find_kind(struct i2c_client *client)
{
	const struct backpack_kind *kind = device_get_match_data(&client->dev);
	const struct i2c_device_id *id = i2c_match_id(backpack_ids, client);

	if (kind)
		return kind;

	return id ? (const void *)id->driver_data : NULL;
}

static int backpack_probe(struct i2c_client *client)
{
	const struct backpack_kind *kind = backpack_find_kind(client);
	struct device *dev = &client->dev;
	struct textlcd_chip *chip;
	struct backpack *lcd;
	int ret;

	if (!kind)
		return dev_err_probe(dev, -EINVAL,
				     "unknown backpack: name it pcf8574-lcd, mcp23008-lcd or mcp23008-rw-lcd\n");

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	snprintf(lcd->location, sizeof(lcd->location), "address 0x%02x", client->addr);
	lcd->lit = true;
	lcd->hd.rest = backpack_rest;
	lcd->hd.pulse = backpack_pulse;

	chip = &lcd->hd.chip;
	*chip = backpack_chip;
	chip->name = kind->name;
	chip->location = lcd->location;
	memcpy(&chip->values[BACKPACK_MAP], kind->map, sizeof(kind->map));

	ret = backpack_read_data_pins(dev, &chip->values[BACKPACK_MAP]);
	if (ret)
		return ret;

	ret = backpack_port_init(&lcd->port, client, kind->has_registers);
	if (ret)
		return ret;

	return devm_textlcd_register(dev, chip);
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "nxp,pcf8574-lcd", .data = &backpack_pcf8574 },
	{ .compatible = "microchip,mcp23008-lcd", .data = &backpack_mcp23008 },
	{ }
};
MODULE_DEVICE_TABLE(of, backpack_of_match);

static struct i2c_driver backpack_driver = {
	.driver = {
		.name = "lcd-backpack",
		.of_match_table = backpack_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.compat_i2c_probe = backpack_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = backpack_ids,
};
module_i2c_driver(backpack_driver);

MODULE_AUTHOR("The bolymin-lcd project");
MODULE_DESCRIPTION("HD44780 character LCD behind a PCF8574 or an MCP23008");
MODULE_LICENSE("GPL");
