/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of a module other than its controller: supply, reset, backlight and contrast PWM. */
#ifndef BOLYMIN_LCD_POWER_H
#define BOLYMIN_LCD_POWER_H

#include <linux/ktime.h>
#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;
struct pwm_device;
struct regulator;

/* The contrast of a display whose Vo pin is driven by a PWM is a percentage. */
#define LCD_VO_MAX_CONTRAST	100U

/**
 * struct lcd_output - the state of the backlight or of the contrast PWM
 * @value: what it was last set to
 * @valid: it is known to have @value
 * @error: what the last attempt to set it returned
 * @error_logged: the kernel log has @error
 */
struct lcd_output {
	u32 value;
	bool valid;
	int error;
	bool error_logged;
};

/**
 * struct lcd_power - the optional parts of a module; each is NULL if absent
 * @supply: VDD
 * @reset: the chip's reset line
 * @reset_us: how long reset is asserted, and how long the chip needs after it
 * @backlight_gpio: a backlight that a GPIO switches
 * @backlight_device: a backlight that is a device of its own
 * @vo: the PWM that makes the contrast voltage
 * @on: the chip is meant to have power
 * @supply_enabled: we have enabled @supply. This outlasts @on if it fails to go off.
 * @reset_asserted: the chip is held in reset
 * @supply_off_at: when the supply was last switched off
 * @backlight: the state of either kind of backlight
 * @contrast: the state of @vo
 * @external_backlight: the state of a backlight at an I2C address of its own
 */
struct lcd_power {
	struct regulator *supply;
	struct gpio_desc *reset;
	unsigned int reset_us;
	struct gpio_desc *backlight_gpio;
	struct backlight_device *backlight_device;
	struct pwm_device *vo;

	bool on;
	bool supply_enabled;
	bool reset_asserted;
	ktime_t supply_off_at;
	struct lcd_output backlight;
	struct lcd_output contrast;
	struct lcd_output external_backlight;
};

/* The core claims the supply and the backlight device. A front end asks for the rest. */
int lcd_power_get_reset(struct lcd_power *power, struct device *dev, unsigned int reset_us);
int lcd_power_get_backlight_gpio(struct lcd_power *power, struct device *dev);
int lcd_power_get_vo(struct lcd_power *power, struct device *dev);

void lcd_power_report_backlight(struct lcd_power *power, int error);

#endif /* BOLYMIN_LCD_POWER_H */
