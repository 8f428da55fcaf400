// SPDX-License-Identifier: GPL-2.0-only
/* A Sitronix ST7066U on GPIOs, as in the Bolymin BC1602B, or another of the HD44780 family */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "compat.h"
#include "lcd-delay.h"
#include "textlcd/hd44780.h"

/* Bus timing, the longest of the family's tables from 2.7 to 5 V */
#define ST7066U_RS_SETUP_NS		60
#define ST7066U_E_HIGH_NS		500	/* covers the data's 195 ns of setup */
#define ST7066U_E_CYCLE_NS		1200
/* The rest of a cycle, which covers 20 ns of hold */
#define ST7066U_E_LOW_NS		\
	(ST7066U_E_CYCLE_NS - ST7066U_E_HIGH_NS - ST7066U_RS_SETUP_NS)
/* ndelay() may fall two ticks short, and a Raspberry Pi's timer ticks every 52 ns. */
#define ST7066U_DELAY_MARGIN_NS		110

/**
 * struct st7066u - one controller, or the two of a 40x4, which share all lines but E
 * @hd: its timing, and what the core sees
 * @data: DB4 to DB7, or DB0 to DB7
 * @rs: high for data, low for instructions
 * @enable: a chip takes the bus on the falling edge of its line; the second may be NULL
 * @rs_level: the level of @rs
 * @data_level: the levels of @data
 * @ready: when the chip will be ready for the next cycle
 */
struct st7066u {
	struct textlcd_hd44780 hd;
	struct gpio_descs *data;
	struct gpio_desc *rs;
	struct gpio_desc *enable[TEXTLCD_MAX_CONTROLLERS];
	bool rs_level;
	u8 data_level;
	ktime_t ready;
};

static struct st7066u *to_st7066u(struct textlcd_chip *chip)
{
	return container_of(chip, struct st7066u, hd.chip);
}

/*
 * A write to a GPIO may be posted, as over a Raspberry Pi 5's PCIe, and would then
 * shorten the delay that follows it. A read waits for it to arrive. A write to an
 * expander has arrived when it returns.
 */
static void st7066u_flush_posted_write(struct gpio_desc *line)
{
	if (!gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

static int st7066u_set_line(struct gpio_desc *line, bool level)
{
	int ret = compat_gpiod_set_value(line, level);

	st7066u_flush_posted_write(line);

	return ret;
}

/* @chips has a bit for each enable line to set. */
static int st7066u_set_enables(struct st7066u *lcd, unsigned int chips, bool level)
{
	unsigned int i;
	int ret;

	for (i = 0; i < TEXTLCD_MAX_CONTROLLERS; i++) {
		if (!(chips & BIT(i)) || !lcd->enable[i])
			continue;

		ret = st7066u_set_line(lcd->enable[i], level);
		if (ret)
			return ret;
	}

	return 0;
}

static int st7066u_set_rs(struct st7066u *lcd, bool rs)
{
	lcd->rs_level = rs;

	return st7066u_set_line(lcd->rs, rs);
}

/* This needs no read-back, because the one after E rises comes before the setup time. */
static int st7066u_set_data(struct st7066u *lcd, u8 value)
{
	unsigned long bits = value;

	lcd->data_level = value;

	return gpiod_set_array_value_cansleep(lcd->data->ndescs, lcd->data->desc, lcd->data->info,
					      &bits);
}

static int st7066u_pulse(struct textlcd_hd44780 *hd, bool rs, u8 value, unsigned int busy_us)
{
	struct st7066u *lcd = to_st7066u(&hd->chip);
	int ret;

	/* On an expander each of these is a message, so skip what has not changed. */
	if (rs != lcd->rs_level) {
		ret = st7066u_set_rs(lcd, rs);
		if (ret)
			return ret;
	}
	if (value != lcd->data_level) {
		ret = st7066u_set_data(lcd, value);
		if (ret)
			return ret;
	}
	ndelay(ST7066U_RS_SETUP_NS + ST7066U_DELAY_MARGIN_NS);
	/* Whatever has been done since the last edge counts towards the wait. */
	lcd_wait_until(lcd->ready);

	ret = st7066u_set_enables(lcd, hd->chip.selected, 1);
	if (ret)
		return ret;
	ndelay(ST7066U_E_HIGH_NS + ST7066U_DELAY_MARGIN_NS);

	ret = st7066u_set_enables(lcd, hd->chip.selected, 0);
	lcd->ready = ktime_add_us(ktime_get(), busy_us);
	ndelay(ST7066U_E_LOW_NS + ST7066U_DELAY_MARGIN_NS);

	return ret;
}

/* After a bus error the pins may have any level. E goes low first, so the chip ignores the rest. */
static int st7066u_lower_lines(struct textlcd_chip *chip)
{
	struct st7066u *lcd = to_st7066u(chip);
	int ret = st7066u_set_enables(lcd, BIT(TEXTLCD_MAX_CONTROLLERS) - 1, 0);

	ndelay(ST7066U_E_LOW_NS + ST7066U_DELAY_MARGIN_NS);
	if (ret)
		return ret;

	ret = st7066u_set_rs(lcd, false);
	if (ret)
		return ret;

	return st7066u_set_data(lcd, 0);
}

static int st7066u_rest(struct textlcd_hd44780 *hd)
{
	return st7066u_lower_lines(&hd->chip);
}

static int st7066u_arrange(struct textlcd_chip *chip, const struct textlcd_chip *old,
			   struct device *dev)
{
	textlcd_hd44780_pair(chip, to_st7066u(chip)->enable[1]);

	return textlcd_hd44780_arrange(chip, old, dev);
}

static const struct textlcd_ops st7066u_ops = {
	.sync = textlcd_hd44780_sync,
	.write = textlcd_hd44780_write,
	.arrange = st7066u_arrange,
	.lower_lines = st7066u_lower_lines,
};

static const struct lcd_setting st7066u_settings[] = {
	HD44780_SPLIT_LINE_SETTING,
	HD44780_MIN_OSC_HZ_SETTING,
	HD44780_OLED_SETTING(NULL),
	{ }
};

static const struct textlcd_hd44780 st7066u_hd44780 = {
	.chip = {
		.ops = &st7066u_ops,
		.name = "ST7066U",
		.location = "the GPIO expander of enable-gpios",
		.default_rom = "cyrillic",
		.can_pair = true,
		.has_vo = true,
		/* The costs are busy times, in half cycles of the chip's clock. */
		.layout = { HD44780_LAYOUT, .costs = { .cell = 23, .address = 20, .cursor = 20 } },
		.settings = st7066u_settings,
		.values = { [HD44780_MIN_OSC_HZ] = HD44780_SLOWEST_HZ },
	},
	.rest = st7066u_rest,
	.pulse = st7066u_pulse,
};

static const char st7066u_ws0010_name[] = "WS0010";

/* On an expander the costs are I2C messages: three for each nibble, and one to change RS. */
static const struct textlcd_costs st7066u_expander_costs = { .cell = 6, .address = 8, .cursor = 7 };

static int st7066u_get_gpios(struct st7066u *lcd, struct device *dev)
{
	int width = gpiod_count(dev, "data");
	struct gpio_desc *rw;

	if (width < 0)
		return dev_err_probe(dev, width, "data-gpios is missing or malformed\n");
	if (width != HD44780_NIBBLE_BITS && width != BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios has %d lines, but must have 4 or 8\n", width);

	/*
	 * A PCF8574 starts with every pin high, which is a read cycle. E must fall before
	 * R/W does, or the chip would take that cycle for a write.
	 */
	lcd->enable[0] = devm_gpiod_get(dev, "enable", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->enable[0]))
		return dev_err_probe(dev, PTR_ERR(lcd->enable[0]), "cannot get enable-gpios\n");

	lcd->enable[1] = devm_gpiod_get_index_optional(dev, "enable", 1, GPIOD_OUT_LOW);
	if (IS_ERR(lcd->enable[1]))
		return dev_err_probe(dev, PTR_ERR(lcd->enable[1]), "cannot get enable-gpios\n");

	rw = devm_gpiod_get_optional(dev, "rw", GPIOD_OUT_LOW);
	if (IS_ERR(rw))
		return dev_err_probe(dev, PTR_ERR(rw), "cannot get rw-gpios\n");

	lcd->rs = devm_gpiod_get(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->rs))
		return dev_err_probe(dev, PTR_ERR(lcd->rs), "cannot get rs-gpios\n");

	lcd->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->data))
		return dev_err_probe(dev, PTR_ERR(lcd->data), "cannot get data-gpios\n");

	if (width == BITS_PER_BYTE)
		lcd->hd.chip.layout.function |= TEXTLCD_FUNCTION_8_BITS;
	if (gpiod_cansleep(lcd->enable[0]))
		lcd->hd.chip.layout.costs = st7066u_expander_costs;

	return 0;
}

static int st7066u_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct st7066u *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->hd = st7066u_hd44780;
	if (device_get_match_data(dev) == st7066u_ws0010_name) {
		lcd->hd.chip.name = st7066u_ws0010_name;
		lcd->hd.chip.values[HD44780_OLED] = true;
	}

	ret = st7066u_get_gpios(lcd, dev);
	if (ret)
		return ret;

	return devm_textlcd_register(dev, &lcd->hd.chip);
}

static void st7066u_shutdown(struct platform_device *pdev)
{
	textlcd_shutdown(&pdev->dev);
}

static const struct of_device_id st7066u_of_match[] = {
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "winstar,ws0010", .data = st7066u_ws0010_name },
	{ }
};
MODULE_DEVICE_TABLE(of, st7066u_of_match);

static struct platform_driver st7066u_driver = {
	.driver = {
		.name = "st7066u",
		.of_match_table = st7066u_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.probe = st7066u_probe,
	.shutdown = st7066u_shutdown,
};
module_platform_driver(st7066u_driver);

MODULE_AUTHOR("The bolymin-lcd project");
MODULE_DESCRIPTION("Sitronix ST7066U character LCD driver");
MODULE_LICENSE("GPL");
