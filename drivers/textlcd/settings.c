// SPDX-License-Identifier: GPL-2.0-only
/* A text display's size, ROM and other settings: read at probe, and changed through sysfs. */

#include <linux/export.h>
#include <linux/log2.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../lcd-property.h"
#include "display.h"
#include "textlcd.h"

#define TEXTLCD_DEFAULT_COLUMNS	16
#define TEXTLCD_DEFAULT_ROWS	2
#define TEXTLCD_MAX_COLUMNS	(TEXTLCD_DDRAM_SIZE / 2)

/* This puts 1 V on Vo, which leaves the 4 V that the BC1602B's glass wants from a 5 V supply. */
#define TEXTLCD_DEFAULT_VO_CONTRAST	80

const char *const textlcd_shutdown_names[TEXTLCD_SHUTDOWN_CHOICES] = {
	[TEXTLCD_SHUTDOWN_KEEP] = "keep",
	[TEXTLCD_SHUTDOWN_MESSAGE] = "message",
	[TEXTLCD_SHUTDOWN_OFF] = "off",
};

static int textlcd_check_rows(struct device *dev, u32 rows)
{
	if (!is_power_of_2(rows))
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars is %u, but the chip drives 1, 2 or 4 rows\n",
				     rows);

	return 0;
}

static int textlcd_check_capacity(struct device *dev, const struct textlcd_layout *layout)
{
	if (layout->columns * layout->rows > TEXTLCD_DDRAM_SIZE && !layout->paired)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars x display-height-chars is %ux%u, but the chip holds %u characters\n",
				     layout->columns, layout->rows, TEXTLCD_DDRAM_SIZE);

	return 0;
}

static int textlcd_read_columns_and_rows(struct device *dev, struct textlcd_layout *layout)
{
	u32 columns = TEXTLCD_DEFAULT_COLUMNS, rows = TEXTLCD_DEFAULT_ROWS;
	int ret;

	ret = lcd_property_read(dev, "display-width-chars", 1, TEXTLCD_MAX_COLUMNS, &columns);
	if (ret)
		return ret;

	ret = lcd_property_read(dev, "display-height-chars", 1, TEXTLCD_MAX_ROWS, &rows);
	if (ret)
		return ret;

	layout->columns = columns;
	layout->rows = rows;

	return textlcd_check_rows(dev, rows);
}

/**
 * textlcd_read_size() - read the size of the glass from the firmware
 * @dev: the chip
 * @layout: gets its columns and rows, 16x2 by default
 *
 * This refuses a size that no chip of the family can drive. It is for the probe of a
 * driver that has no &textlcd_ops.arrange.
 *
 * Return: 0, or an error that has been logged.
 */
int textlcd_read_size(struct device *dev, struct textlcd_layout *layout)
{
	int ret;

	ret = textlcd_read_columns_and_rows(dev, layout);
	if (ret)
		return ret;

	return textlcd_check_capacity(dev, layout);
}
EXPORT_SYMBOL_GPL(textlcd_read_size);

/* Has the driver check the size and the settings, and fill in the layout. */
static int textlcd_arrange(struct textlcd *lcd, const struct textlcd_chip *old)
{
	struct textlcd_chip *chip = lcd->chip;
	struct device *dev = lcd->core.dev;
	int ret;

	/* Only a driver that can pair chips is ever shown a size that one chip cannot hold. */
	if (!chip->can_pair) {
		ret = textlcd_check_capacity(dev, &chip->layout);
		if (ret)
			return ret;
	}

	ret = chip->ops->arrange(chip, old, dev);
	if (ret)
		return ret;

	return textlcd_check_capacity(dev, &chip->layout);
}

/* Gets what the accepted layout and settings need. At probe @old is NULL. */
int textlcd_claim(struct textlcd *lcd, const struct textlcd_chip *old)
{
	struct textlcd_chip *chip = lcd->chip;
	unsigned int i;

	for (i = 0; i < textlcd_count_controllers(&chip->layout); i++) {
		if (!lcd->controllers[i])
			lcd->controllers[i] = kzalloc(sizeof(*lcd->controllers[i]), GFP_KERNEL);
		if (!lcd->controllers[i])
			return -ENOMEM;
	}

	return chip->ops->claim ? chip->ops->claim(chip, old, lcd->core.dev) : 0;
}

/* The chip has been changed from @old, under the core's lock. An error changes it back. */
static int textlcd_rearrange(struct textlcd *lcd, const struct textlcd_chip *old)
{
	unsigned int i;
	int ret;

	ret = textlcd_arrange(lcd, old);
	if (!ret)
		ret = textlcd_claim(lcd, old);
	if (ret) {
		*lcd->chip = *old;
		return ret;
	}

	/* An image remembers which CGRAM slots it has used, and the chip may now have fewer. */
	for (i = 0; i < textlcd_count_controllers(&lcd->chip->layout); i++)
		memset(&lcd->controllers[i]->image, 0, sizeof(lcd->controllers[i]->image));

	/* The setting stands even if this fails. The light is then white, and the log says why. */
	textlcd_led_update(lcd);

	return 0;
}

static int textlcd_store_values(struct lcd_core *core, unsigned int index, const u32 *values,
				unsigned int count)
{
	struct textlcd *lcd = core_to_textlcd(core);
	struct textlcd_chip old = *lcd->chip;

	memcpy(&lcd->chip->values[index], values, count * sizeof(*values));

	return textlcd_rearrange(lcd, &old);
}

struct textlcd_size textlcd_get_size(struct textlcd *lcd)
{
	struct textlcd_size size;

	mutex_lock(&lcd->screen_lock);
	size.columns = lcd->screen.columns;
	size.rows = lcd->screen.rows;
	mutex_unlock(&lcd->screen_lock);

	return size;
}

static int textlcd_resize(struct textlcd *lcd, unsigned int columns, unsigned int rows)
{
	struct textlcd_chip old = *lcd->chip;
	int ret;

	lcd->chip->layout.columns = columns;
	lcd->chip->layout.rows = rows;
	ret = textlcd_rearrange(lcd, &old);
	if (ret)
		return ret;

	lcd_core_invalidate(&lcd->core);
	if (columns == old.layout.columns && rows == old.layout.rows)
		return 0;

	mutex_lock(&lcd->screen_lock);
	textlcd_stream_interrupt(lcd);
	textlcd_screen_resize(&lcd->screen, columns, rows);
	mutex_unlock(&lcd->screen_lock);

	return 0;
}

/* A bad size gives -EINVAL and changes nothing. A good one is kept even if the bus fails. */
int textlcd_set_size(struct textlcd *lcd, unsigned int columns, unsigned int rows)
{
	int ret;

	/* The file is read-only for such a driver, but root can change its mode. */
	if (!lcd->chip->ops->arrange)
		return -EPERM;

	if (!columns || columns > TEXTLCD_MAX_COLUMNS || rows > TEXTLCD_MAX_ROWS)
		return -EINVAL;

	ret = textlcd_check_rows(lcd->core.dev, rows);
	if (ret)
		return ret;

	if (mutex_lock_killable(&lcd->core.lock))
		return -ERESTARTSYS;
	ret = textlcd_resize(lcd, columns, rows);
	mutex_unlock(&lcd->core.lock);
	if (ret)
		return ret;

	return lcd_core_sync(&lcd->core);
}

/* An unknown name gives -EINVAL. A known one is kept even if the bus fails. */
int textlcd_set_rom(struct textlcd *lcd, const char *name)
{
	const struct textlcd_rom *rom = textlcd_rom_find(name);

	if (!rom)
		return -EINVAL;

	mutex_lock(&lcd->screen_lock);
	WRITE_ONCE(lcd->rom, rom);
	mutex_unlock(&lcd->screen_lock);

	/* A chip that has several ROMs only takes the choice as part of its initialisation. */
	if (READ_ONCE(lcd->chip->layout.rom_names))
		lcd_core_request_init(&lcd->core);

	return lcd_core_sync(&lcd->core);
}

static int textlcd_read_rom(struct textlcd *lcd, struct device *dev)
{
	const char *name = lcd->chip->default_rom;
	int ret;

	ret = lcd_property_read_string(dev, "character-rom", &name);
	if (ret)
		return ret;

	lcd->rom = textlcd_rom_find(name);
	if (!lcd->rom)
		return dev_err_probe(dev, -EINVAL, "character-rom \"%s\" is unknown\n", name);

	return 0;
}

static int textlcd_read_layout(struct textlcd *lcd, struct device *dev)
{
	struct textlcd_chip *chip = lcd->chip;
	int ret;

	if (!chip->ops->arrange)
		return 0;

	ret = textlcd_read_columns_and_rows(dev, &chip->layout);
	if (ret)
		return ret;

	if (chip->settings) {
		lcd->settings = (struct lcd_settings){
			.table = chip->settings,
			.values = chip->values,
			.num_values = ARRAY_SIZE(chip->values),
			.store = textlcd_store_values,
		};
		ret = lcd_settings_read(dev, &lcd->settings);
		if (ret)
			return ret;
	}

	return textlcd_arrange(lcd, NULL);
}

static int textlcd_read_on_shutdown(struct textlcd *lcd, struct device *dev)
{
	const char *name = textlcd_shutdown_names[TEXTLCD_SHUTDOWN_KEEP];
	int ret;

	ret = lcd_property_read_string(dev, "on-shutdown", &name);
	if (ret)
		return ret;

	ret = match_string(textlcd_shutdown_names, TEXTLCD_SHUTDOWN_CHOICES, name);
	if (ret < 0)
		return dev_err_probe(dev, ret,
				     "on-shutdown is \"%s\", but must be keep, message or off\n",
				     name);
	lcd->on_shutdown = ret;

	return 0;
}

static int textlcd_read_vo(struct textlcd *lcd, struct device *dev)
{
	static const char property[] = "sitronix,contrast";
	struct textlcd_chip *chip = lcd->chip;
	int ret;

	ret = lcd_power_get_vo(&lcd->core.power, dev);
	if (ret)
		return ret;

	if (!lcd->core.power.vo) {
		if (device_property_present(dev, property))
			return dev_err_probe(dev, -EINVAL, "%s needs pwms\n", property);
		return 0;
	}

	chip->max_contrast = LCD_VO_MAX_CONTRAST;
	chip->contrast = TEXTLCD_DEFAULT_VO_CONTRAST;

	return lcd_property_read(dev, property, 0, LCD_VO_MAX_CONTRAST, &chip->contrast);
}

/* Claims the GPIOs and the PWM that the LCD core will drive. */
static int textlcd_read_power(struct textlcd *lcd, struct device *dev)
{
	struct textlcd_chip *chip = lcd->chip;
	struct lcd_core *core = &lcd->core;
	int ret;

	ret = lcd_power_get_backlight_gpio(&core->power, dev);
	if (ret)
		return ret;

	if (chip->reset_us) {
		ret = lcd_power_get_reset(&core->power, dev, chip->reset_us);
		if (ret)
			return ret;
	}

	if (chip->has_vo) {
		ret = textlcd_read_vo(lcd, dev);
		if (ret)
			return ret;
	}

	core->has_contrast = chip->max_contrast;
	core->max_contrast = chip->max_contrast;
	core->contrast = chip->contrast;

	return 0;
}

/* Reads every property of a text display that the LCD core does not. Errors have been logged. */
int textlcd_read_properties(struct textlcd *lcd)
{
	struct device *dev = lcd->core.dev;
	int ret;

	ret = textlcd_read_rom(lcd, dev);
	if (ret)
		return ret;

	ret = textlcd_read_layout(lcd, dev);
	if (ret)
		return ret;

	ret = textlcd_read_on_shutdown(lcd, dev);
	if (ret)
		return ret;

	ret = lcd_property_read(dev, "backlight-timeout-ms", 0, TEXTLCD_TIMEOUT_MAX_MS,
				&lcd->backlight.timeout_ms);
	if (ret)
		return ret;

	return textlcd_read_power(lcd, dev);
}
