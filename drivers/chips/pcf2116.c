// SPDX-License-Identifier: GPL-2.0-only
/* NXP (Philips) PCF2116 character LCD controller on I2C, as in the Bolymin BC1602A "20c" */

#include <linux/bitmap.h>
#include <linux/module.h>
#include <linux/property.h>

#include "compat.h"
#include "textlcd/i2c.h"

#define PCF2116_NOP			0x00
#define PCF2116_FUNCTION		(TEXTLCD_FUNCTION | TEXTLCD_FUNCTION_8_BITS)
#define PCF2116_FUNCTION_FOUR_LINES	BIT(2)	/* M */
#define PCF2116_FUNCTION_GENERATOR	BIT(1)	/* G */

#define PCF2116_SLOTS			16
/* Its 60 column outputs drive 24 characters in one or two lines, or 12 in four. */
#define PCF2116_MAX_COLUMNS		24
#define PCF2116_MAX_COLUMNS_4_LINES	12
#define PCF2116_LAST_ADDRESS		(TEXTLCD_DDRAM_ADDRESSES - 1)

/* No other wait is needed. Only Clear is slower than the bus, and the core never sends it. */
#define PCF2116_POWER_ON_US		2000

#define PCF2116_ROWS_PROPERTY		"nxp,row-addresses"

enum { PCF2116_GENERATOR, PCF2116_GAP, PCF2116_ROWS };

static int pcf2116_sync(struct textlcd_chip *chip, u8 function)
{
	return textlcd_i2c_wake(chip, PCF2116_NOP);
}

static int pcf2116_place_rows(struct textlcd_layout *layout, const u32 *addresses,
			      struct device *dev)
{
	unsigned int row, lines = layout->rows, span = layout->columns + layout->gap;
	DECLARE_BITMAP(taken, TEXTLCD_DDRAM_SIZE) = {};

	for (row = 0; row < lines; row++) {
		int first = textlcd_ddram_index(lines, addresses[row]);
		int last = textlcd_ddram_index(lines, addresses[row] + span - 1);

		if (first < 0 || last - first != span - 1)
			return dev_err_probe(dev, -EINVAL,
					     "%s: a row at 0x%02x does not fit in the chip's memory%s\n",
					     PCF2116_ROWS_PROPERTY, addresses[row],
					     layout->gap ? " with nxp,split-gap" : "");
		if (find_next_bit(taken, last + 1, first) <= last)
			return dev_err_probe(dev, -EINVAL,
					     "%s: the row at 0x%02x overlaps another\n",
					     PCF2116_ROWS_PROPERTY, addresses[row]);

		bitmap_set(taken, first, span);
		layout->row_address[row] = addresses[row];
	}

	return 0;
}

static int pcf2116_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			   struct device *dev)
{
	struct textlcd_layout *layout = &chip->layout;
	unsigned int row, rows = layout->rows;
	bool four = rows == 4;
	unsigned int max_columns = four ? PCF2116_MAX_COLUMNS_4_LINES : PCF2116_MAX_COLUMNS;
	u32 *addresses = &chip->values[PCF2116_ROWS];

	if (layout->columns > max_columns)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars is %u, but in %u rows the chip drives at most %u\n",
				     layout->columns, rows, max_columns);

	layout->multi_lines = four ? 4 : 2;
	layout->multi_line_bits = TEXTLCD_FUNCTION_LINES | (four ? PCF2116_FUNCTION_FOUR_LINES : 0);
	layout->function = PCF2116_FUNCTION |
			   (chip->values[PCF2116_GENERATOR] ? PCF2116_FUNCTION_GENERATOR : 0);
	layout->gap = chip->values[PCF2116_GAP];

	/* The lines start at other addresses when their number changes, so reset the rows. */
	if (!old || old->layout.rows != rows)
		for (row = 0; row < TEXTLCD_MAX_ROWS; row++)
			addresses[row] = row % rows * TEXTLCD_DDRAM_ADDRESSES / rows;

	if (!old && device_property_present(dev, PCF2116_ROWS_PROPERTY) &&
	    device_property_read_u32_array(dev, PCF2116_ROWS_PROPERTY, addresses, rows))
		return dev_err_probe(dev, -EINVAL, "%s must hold %u numbers, one for each row\n",
				     PCF2116_ROWS_PROPERTY, rows);

	return pcf2116_place_rows(layout, addresses, dev);
}

static const struct textlcd_ops pcf2116_ops = {
	.sync = pcf2116_sync,
	.write = textlcd_i2c_write,
	.arrange = pcf2116_arrange,
};

static const struct lcd_setting pcf2116_settings[] = {
	{ "voltage_generator", "nxp,voltage-generator", PCF2116_GENERATOR, 0, 1 },
	{ "split_gap", "nxp,split-gap", PCF2116_GAP, 0, PCF2116_MAX_COLUMNS },
	{ "row1_addr", NULL, PCF2116_ROWS, 0, PCF2116_LAST_ADDRESS },
	{ "row2_addr", NULL, PCF2116_ROWS + 1, 0, PCF2116_LAST_ADDRESS },
	{ "row3_addr", NULL, PCF2116_ROWS + 2, 0, PCF2116_LAST_ADDRESS },
	{ "row4_addr", NULL, PCF2116_ROWS + 3, 0, PCF2116_LAST_ADDRESS },
	{ "row_addresses", NULL, PCF2116_ROWS, 0, PCF2116_LAST_ADDRESS,
	  .more = TEXTLCD_MAX_ROWS - 1 },
	{ }
};

static const struct textlcd_i2c_info pcf2116_info = {
	.chip = {
		.ops = &pcf2116_ops,
		.name = "PCF2116",
		.default_rom = "pcf2116-c",
		.layout = { .slots = PCF2116_SLOTS, TEXTLCD_I2C_COSTS },
		.settings = pcf2116_settings,
	},
	.max_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.ignore_nak_property = "nxp,ignore-nak",
	.power_on_us = PCF2116_POWER_ON_US,
};

static int pcf2116_probe(struct i2c_client *client)
{
	return textlcd_i2c_probe(client, &pcf2116_info);
}

static const struct of_device_id pcf2116_of_match[] = {
	{ .compatible = "nxp,pcf2116" },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf2116_of_match);

static const struct i2c_device_id pcf2116_ids[] = {
	{ .name = "pcf2116" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, pcf2116_ids);

static struct i2c_driver pcf2116_driver = {
	.driver = {
		.name = "pcf2116",
		.of_match_table = pcf2116_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.compat_i2c_probe = pcf2116_probe,
	.shutdown = textlcd_i2c_shutdown,
	.id_table = pcf2116_ids,
};
module_i2c_driver(pcf2116_driver);

MODULE_AUTHOR("The bolymin-lcd project");
MODULE_DESCRIPTION("NXP PCF2116 character LCD driver");
MODULE_LICENSE("GPL");
