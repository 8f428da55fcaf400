// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7548i's instructions, as the Bolymin BO9864B's sheet describes them.
 *
 * The chip has a basic and an extended instruction set. Every write here starts by
 * choosing its set or its RAM address, so that it is safe for the I2C core to repeat.
 * Every write leaves the chip in the basic set.
 */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "chip.h"
#include "pixels.h"

#define ST7548_MAX_BUS_HZ	400000
#define ST7548_RESET_US		3

/* Either instruction set */
#define FUNCTION_SET		0x20
#define  FUNCTION_MIRROR_X	BIT(4)
#define  FUNCTION_MIRROR_Y	BIT(3)
#define  FUNCTION_POWER_DOWN	BIT(2)
#define  FUNCTION_EXTENDED	BIT(0)

/* The basic set */
#define SET_RANGE_LOW		0x04
#define SET_RANGE_HIGH		0x05
#define DISPLAY_BLANK		0x08
#define DISPLAY_NORMAL		0x0c
#define DISPLAY_INVERSE		0x0d
#define SET_PAGE		0x40
#define SET_COLUMN		0x80

/* The extended set */
#define SET_DATA_ORDER		0x08
#define  DATA_ORDER_DO		BIT(2)
#define SET_BIAS		0x10
#define SET_VOP			0x80

/* The contrast at which the low voltage range ends and the high one starts */
#define HIGH_RANGE_START	127

#define st7548_send_commands(chip, ...) ({					\
	const u8 commands[] = { __VA_ARGS__ };					\
	lcd_i2c_write(&(chip)->bus, commands, sizeof(commands), NULL, 0);	\
})

static struct st7548_chip *core_to_st7548_chip(struct lcd_core *core)
{
	return container_of(core, struct st7548_chip, core);
}

static u8 st7548_function_set(const struct st7548_chip *chip, u8 flags)
{
	const u32 *settings = chip->config.settings;

	return FUNCTION_SET | flags |
	       (settings[ST7548_MIRROR_X] ? FUNCTION_MIRROR_X : 0) |
	       (settings[ST7548_MIRROR_Y] ? FUNCTION_MIRROR_Y : 0);
}

/* Function Set also holds the power-down bit, which a change of set must leave as it is. */
static u8 st7548_basic_set(const struct st7548_chip *chip)
{
	return st7548_function_set(chip, chip->core.has_picture ? 0 : FUNCTION_POWER_DOWN);
}

static u8 st7548_extended_set(const struct st7548_chip *chip)
{
	return st7548_basic_set(chip) | FUNCTION_EXTENDED;
}

/*
 * The range and VOP take an instruction each, so the voltage passes through a third
 * value between the two. In this order, that value is never above both the old and
 * the new voltage.
 */
static int st7548_send_contrast(struct st7548_chip *chip)
{
	u8 basic = st7548_basic_set(chip), extended = st7548_extended_set(chip);
	unsigned int contrast = chip->core.contrast;

	chip->sent_contrast = contrast;
	if (contrast > HIGH_RANGE_START)
		return st7548_send_commands(chip, extended, SET_VOP | (contrast - HIGH_RANGE_START),
					    basic, SET_RANGE_HIGH);

	return st7548_send_commands(chip, basic, SET_RANGE_LOW, extended, SET_VOP | contrast,
				    basic);
}

static int st7548_send_wiring(struct st7548_chip *chip)
{
	const u32 *settings = chip->config.settings;
	u8 bias = SET_BIAS | (ST7548_BIAS_RATIO_MAX - settings[ST7548_BIAS_RATIO]);
	u8 data_order = SET_DATA_ORDER | (settings[ST7548_DATA_ORDER] ? DATA_ORDER_DO : 0);

	return st7548_send_commands(chip, st7548_extended_set(chip), bias, data_order,
				    st7548_basic_set(chip));
}

/* A span that is too long for one transfer goes in parts, each with its own address. */
static int st7548_send_span(struct st7548_chip *chip, const struct st7548_span *span)
{
	const u8 *page = chip->painter.shown.pages[span->page];
	unsigned int column = span->column, end = span->column + span->len;
	bool set_page = span->set_page;
	int ret;

	while (column < end) {
		size_t len, count = 0;
		u8 address[2];

		/* A repeat of a write that reaches the last column could start on another page. */
		if (set_page || end == ST7548_COLUMNS)
			address[count++] = SET_PAGE | span->page;
		address[count++] = SET_COLUMN | column;

		len = min_t(size_t, end - column, lcd_i2c_max_data(&chip->bus, count));
		ret = lcd_i2c_write(&chip->bus, address, count, page + column, len);
		if (ret)
			return ret;

		column += len;
		set_page = false;
	}

	return 0;
}

/* DC damages the glass, so the chip must ground its outputs before it loses its supply. */
static int st7548_switch_off(struct lcd_core *core)
{
	struct st7548_chip *chip = core_to_st7548_chip(core);

	return st7548_send_commands(chip, st7548_basic_set(chip), DISPLAY_BLANK,
				    st7548_function_set(chip, FUNCTION_POWER_DOWN));
}

/*
 * Writes every register but Display Control, which comes after the picture. So a chip
 * that is already right shows no change, and one that lost power shows no random RAM.
 */
static int st7548_init(struct lcd_core *core)
{
	struct st7548_chip *chip = core_to_st7548_chip(core);
	int ret;

	st7548_painter_invalidate(&chip->painter);
	chip->sent_display = 0;

	/* Without a reset line, the chip may still be lit with what an earlier driver left. */
	if (!core->has_picture) {
		ret = st7548_switch_off(core);
		if (ret)
			return ret;
	}

	ret = st7548_send_contrast(chip);
	if (ret)
		return ret;

	return st7548_send_wiring(chip);
}

static int st7548_paint(struct lcd_core *core)
{
	struct st7548_chip *chip = core_to_st7548_chip(core);
	u8 display = chip->invert ? DISPLAY_INVERSE : DISPLAY_NORMAL;
	struct st7548_span span;
	int ret;

	if (chip->sent_contrast != core->contrast) {
		ret = st7548_send_contrast(chip);
		if (ret)
			return ret;
	}

	while (st7548_painter_next(&chip->painter, &span)) {
		ret = st7548_send_span(chip, &span);
		if (ret)
			return ret;
	}

	if (chip->sent_display != display) {
		ret = st7548_send_commands(chip, st7548_function_set(chip, 0), display);
		if (ret)
			return ret;
		chip->sent_display = display;
	}

	/* The backlight comes on only once there is a picture to light. */
	core->backlight = true;

	return 0;
}

static const struct lcd_core_ops st7548_core_ops = {
	.init = st7548_init,
	.paint = st7548_paint,
	.switch_off = st7548_switch_off,
};

/* Returns as lcd_core_sync() does. The new value is kept even if the bus fails. */
int st7548_chip_set_invert(struct st7548_chip *chip, bool invert)
{
	if (mutex_lock_killable(&chip->core.lock))
		return -ERESTARTSYS;
	WRITE_ONCE(chip->invert, invert);
	mutex_unlock(&chip->core.lock);

	return lcd_core_sync(&chip->core);
}

/* Lays the wanted picture out again after the config has changed from @old. */
static void st7548_move_picture(struct st7548_chip *chip, const struct st7548_config *old)
{
	struct st7548_painter *painter = &chip->painter;

	/* The next init discards the record of what is shown, so use it as scratch space. */
	lcd_core_invalidate(&chip->core);
	painter->shown = painter->wanted;
	st7548_rearrange(&painter->wanted, &chip->config, &painter->shown, old);
}

/* This sends nothing: the next update does. A quarter turn clears the wanted picture. */
void st7548_chip_set_rotation(struct st7548_chip *chip, unsigned int degrees)
{
	struct st7548_config old;

	mutex_lock(&chip->core.lock);
	old = chip->config;
	WRITE_ONCE(chip->config.rotation, degrees);
	st7548_move_picture(chip, &old);
	mutex_unlock(&chip->core.lock);
}

/* Each of the panel's settings is one number, so @count is 1. */
static int st7548_store_setting(struct lcd_core *core, unsigned int index, const u32 *values,
				unsigned int count)
{
	struct st7548_chip *chip = core_to_st7548_chip(core);
	struct st7548_config old = chip->config;

	chip->config.settings[index] = values[0];
	if (!st7548_config_fits_ram(&chip->config)) {
		chip->config.settings[index] = old.settings[index];
		return -EINVAL;
	}

	st7548_move_picture(chip, &old);

	return 0;
}

/* config.c reads the properties, because two of the ranges depend on the size of the glass. */
static const struct lcd_setting st7548_settings[] = {
	{ "column_offset", NULL, ST7548_COLUMN_OFFSET, 0, ST7548_COLUMNS - 1 },
	{ "page_offset", NULL, ST7548_PAGE_OFFSET, 0, ST7548_PAGES - 1 },
	{ "mirror_x", NULL, ST7548_MIRROR_X, 0, 1 },
	{ "mirror_y", NULL, ST7548_MIRROR_Y, 0, 1 },
	{ "data_order", NULL, ST7548_DATA_ORDER, 0, 1 },
	{ "bias", NULL, ST7548_BIAS_RATIO, ST7548_BIAS_RATIO_MIN, ST7548_BIAS_RATIO_MAX },
	{ }
};

static int st7548_start_core(struct st7548_chip *chip, struct i2c_client *client)
{
	char location[sizeof("address 0x0000")];
	struct lcd_core *core = &chip->core;
	int ret;

	ret = lcd_core_init(core, &client->dev, &st7548_core_ops);
	if (ret)
		return ret;

	ret = lcd_power_get_reset(&core->power, &client->dev, ST7548_RESET_US);
	if (ret)
		return ret;

	core->has_contrast = true;
	core->max_contrast = chip->config.max_contrast;
	core->contrast = chip->config.contrast;
	snprintf(location, sizeof(location), "address 0x%02x", client->addr);

	return devm_lcd_core_start(core, location);
}

/**
 * st7548_chip_probe() - read the properties, and see that the chip answers
 * @chip: zeroed memory
 * @client: the chip, which stays off until lcd_core_set_enabled()
 *
 * Return: 0, or an error that has been logged.
 */
int st7548_chip_probe(struct st7548_chip *chip, struct i2c_client *client)
{
	struct device *dev = &client->dev;
	int ret;

	ret = st7548_config_read(&chip->config, dev);
	if (ret)
		return ret;
	chip->invert = device_property_read_bool(dev, "sitronix,invert");

	ret = lcd_i2c_init(&chip->bus, client, ST7548_MAX_BUS_HZ, "sitronix,ignore-nak");
	if (ret)
		return ret;
	chip->bus.repeatable = true;

	ret = st7548_start_core(chip, client);
	if (ret)
		return ret;

	chip->settings = (struct lcd_settings){
		.table = st7548_settings,
		.values = chip->config.settings,
		.num_values = ST7548_SETTINGS,
		.base = 10,
		.store = st7548_store_setting,
	};

	return devm_lcd_settings_add_files(&chip->core, &chip->settings);
}
