// SPDX-License-Identifier: GPL-2.0-only
/*
 * An HD44780 behind a PCF8574, MCP23008 or MCP23017 port expander. Through the expander's
 * own GPIO driver each edge would be an I2C message. Here one message holds many characters.
 */

#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "backpack.h"
#include "compat.h"
#include "mcp.h"
#include "textlcd/i2c.h"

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
	BACKPACK_SINGLE_BYTE_SETTING,
	PIN("pin_d4", NULL, BACKPACK_D4),
	PIN("pin_d5", NULL, BACKPACK_D5),
	PIN("pin_d6", NULL, BACKPACK_D6),
	PIN("pin_d7", NULL, BACKPACK_D7),
	PIN("pin_en", "enable-pin", BACKPACK_E),
	PIN("pin_rs", "rs-pin", BACKPACK_RS),
	PIN("pin_rw", "rw-pin", BACKPACK_RW),
	PIN("pin_bl", "backlight-pin", BACKPACK_LIGHT),
	/* This file holds the eight pins above. */
	{ "pins", NULL, BACKPACK_MAP, 0, BACKPACK_UNWIRED, .more = BACKPACK_PINS - 1 },
	PIN("pin_en2", "enable2-pin", BACKPACK_E2),
	{ }
};

static const struct textlcd_chip backpack_chip = {
	.ops = &backpack_ops,
	.default_rom = "japanese",
	.can_pair = true,
	.layout = { BACKPACK_LAYOUT },
	.settings = backpack_settings,
	.values = { [HD44780_MIN_OSC_HZ] = HD44780_SLOWEST_HZ },
};

static const struct backpack_kind backpack_pcf8574 = {
	.name = "PCF8574",
	.expander = BACKPACK_PCF8574,
	.start = backpack_start_pcf8574,
	.chip = &backpack_chip,
	.map = { 4, 5, 6, 7, [BACKPACK_E] = 2, [BACKPACK_RS] = 0, [BACKPACK_RW] = 1,
		 [BACKPACK_LIGHT] = 3, [BACKPACK_E2] = BACKPACK_UNWIRED },
};

static const struct backpack_kind backpack_mcp23008 = {
	.name = "MCP23008",
	.expander = BACKPACK_MCP23008,
	.latch = MCP_OLAT,
	.start = backpack_start_mcp23008,
	.chip = &backpack_chip,
	.map = { 3, 4, 5, 6, [BACKPACK_E] = 2, [BACKPACK_RS] = 1, [BACKPACK_RW] = BACKPACK_UNWIRED,
		 [BACKPACK_LIGHT] = 7, [BACKPACK_E2] = BACKPACK_UNWIRED },
};

/* WIDE.HK's board is the only known one that wires R/W. Another map could raise that line. */
static const struct backpack_kind backpack_mcp23008_rw = {
	.name = "MCP23008",
	.expander = BACKPACK_MCP23008,
	.latch = MCP_OLAT,
	.start = backpack_start_mcp23008,
	.chip = &backpack_chip,
	.map = { 0, 1, 2, 3, [BACKPACK_E] = 7, [BACKPACK_RS] = 4, [BACKPACK_RW] = 5,
		 [BACKPACK_LIGHT] = 6, [BACKPACK_E2] = BACKPACK_UNWIRED },
};

static const struct i2c_device_id backpack_ids[] = {
	{ .name = "pcf8574-lcd", .driver_data = (kernel_ulong_t)&backpack_pcf8574 },
	{ .name = "mcp23008-lcd", .driver_data = (kernel_ulong_t)&backpack_mcp23008 },
	{ .name = "mcp23008-rw-lcd", .driver_data = (kernel_ulong_t)&backpack_mcp23008_rw },
	{ .name = "mcp23017-lcd", .driver_data = (kernel_ulong_t)&backpack_pi_plate },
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
				     "unknown backpack: name it pcf8574-lcd, mcp23008-lcd, mcp23008-rw-lcd or mcp23017-lcd\n");

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	snprintf(lcd->location, sizeof(lcd->location), "address 0x%02x", client->addr);
	lcd->kind = kind;
	lcd->lit = true;
	lcd->hd.rest = backpack_rest;
	lcd->hd.pulse = backpack_pulse;

	chip = &lcd->hd.chip;
	*chip = *kind->chip;
	chip->name = kind->name;
	chip->location = lcd->location;
	memcpy(&chip->values[BACKPACK_MAP], kind->map, sizeof(kind->map));

	if (kind != &backpack_pi_plate) {
		ret = backpack_read_data_pins(dev, &chip->values[BACKPACK_MAP]);
		if (ret)
			return ret;
	}

	ret = backpack_port_init(&lcd->port, client, kind->latch);
	if (ret)
		return ret;

	/* A bus error is for the core to deal with, since the module may have no power yet. */
	if (backpack_check_expander(lcd) == -EMEDIUMTYPE)
		return -ENODEV;

	return devm_textlcd_register(dev, chip);
}

static const struct of_device_id backpack_of_match[] = {
	{ .compatible = "nxp,pcf8574-lcd", .data = &backpack_pcf8574 },
	{ .compatible = "microchip,mcp23008-lcd", .data = &backpack_mcp23008 },
	{ .compatible = "adafruit,pi-plate-lcd", .data = &backpack_pi_plate },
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
MODULE_DESCRIPTION("HD44780 character LCD behind a PCF8574, MCP23008 or MCP23017");
MODULE_LICENSE("GPL");
