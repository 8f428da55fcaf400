// SPDX-License-Identifier: GPL-2.0-only
/* Driving a module's supply, reset line, backlight and contrast PWM. */

#include <linux/backlight.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/pwm.h>
#include <linux/regulator/consumer.h>

#include "../compat.h"
#include "../compat/backlight.h"
#include "../lcd-delay.h"
#include "../lcd-property.h"
#include "internal.h"

/* No datasheet gives these. They allow for a slow switch, and some 10 uF on VDD. */
#define SUPPLY_RISE_US		10000
#define SUPPLY_FALL_US		100000

static int lcd_power_get_backlight_device(struct lcd_power *power, struct device *dev)
{
	struct backlight_device *backlight;

	if (!device_property_present(dev, "backlight"))
		return 0;

	/* The result is NULL in a kernel that is built without backlight devices. */
	backlight = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(backlight))
		return dev_err_probe(dev, backlight ? PTR_ERR(backlight) : -EINVAL,
				     "cannot get backlight\n");
	power->backlight_device = backlight;

	return devm_compat_backlight_ignore_framebuffers(dev, backlight);
}

/* Claims the supply and the backlight device until unbind. Errors have been logged. */
int lcd_power_get(struct lcd_power *power, struct device *dev)
{
	int ret;

	ret = lcd_property_get_supply(dev, &power->supply);
	if (ret)
		return ret;

	/* An unbind, or the regulator's own probe, may have cut the supply a moment ago. */
	power->supply_off_at = ktime_get();

	return lcd_power_get_backlight_device(power, dev);
}

/**
 * lcd_power_get_reset() - claim the optional reset-gpios, and assert it
 * @power: the module
 * @dev: its device
 * @reset_us: how long the chip needs reset to be asserted, and to wait after it
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_power_get_reset(struct lcd_power *power, struct device *dev, unsigned int reset_us)
{
	struct gpio_desc *reset = devm_gpiod_get_optional(dev, "reset", GPIOD_OUT_HIGH);

	if (IS_ERR(reset))
		return dev_err_probe(dev, PTR_ERR(reset), "cannot get reset-gpios\n");

	power->reset = reset;
	power->reset_us = reset_us;
	power->reset_asserted = !!reset;

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_power_get_reset);

/**
 * lcd_power_get_backlight_gpio() - claim the optional backlight-gpios
 * @power: the module
 * @dev: its device
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_power_get_backlight_gpio(struct lcd_power *power, struct device *dev)
{
	struct gpio_desc *gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);

	if (IS_ERR(gpio))
		return dev_err_probe(dev, PTR_ERR(gpio), "cannot get backlight-gpios\n");
	if (gpio && power->backlight_device)
		return dev_err_probe(dev, -EINVAL, "give backlight or backlight-gpios, not both\n");

	power->backlight_gpio = gpio;

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_power_get_backlight_gpio);

/**
 * lcd_power_get_vo() - claim the optional PWM that drives the module's Vo pin
 * @power: the module
 * @dev: its device
 *
 * Return: 0, or an error that has been logged.
 */
int lcd_power_get_vo(struct lcd_power *power, struct device *dev)
{
	struct pwm_device *vo;

	if (!device_property_present(dev, "pwms"))
		return 0;

	vo = devm_pwm_get(dev, NULL);
	if (IS_ERR(vo))
		return dev_err_probe(dev, PTR_ERR(vo), "cannot get pwms\n");

	power->vo = vo;

	return 0;
}
EXPORT_SYMBOL_GPL(lcd_power_get_vo);

static bool lcd_output_has(const struct lcd_output *output, u32 value)
{
	return output->valid && output->value == value;
}

static void lcd_output_record(struct lcd_output *output, u32 value, int error)
{
	output->value = value;
	output->valid = !error;
	output->error = error;
}

/* A failure is kept in power->backlight, for lcd_power_output_error(). */
void lcd_power_set_backlight(struct lcd_power *power, bool on)
{
	int ret;

	if (lcd_output_has(&power->backlight, on))
		return;

	if (power->backlight_gpio)
		ret = compat_gpiod_set_value(power->backlight_gpio, on);
	else if (on)
		ret = backlight_enable(power->backlight_device);
	else
		ret = backlight_disable(power->backlight_device);

	lcd_output_record(&power->backlight, on, ret);
}

/* A failure is kept in power->contrast, for lcd_power_output_error(). */
void lcd_power_set_contrast(struct lcd_power *power, u32 contrast)
{
	struct pwm_state state;

	if (!power->vo || lcd_output_has(&power->contrast, contrast))
		return;

	/* The glass gets VDD - Vo, so more contrast is a lower duty cycle. */
	pwm_init_state(power->vo, &state);
	pwm_set_relative_duty_cycle(&state, LCD_VO_MAX_CONTRAST - contrast, LCD_VO_MAX_CONTRAST);
	state.enabled = true;

	lcd_output_record(&power->contrast, contrast, pwm_apply_might_sleep(power->vo, &state));
}

/**
 * lcd_power_report_backlight() - record an attempt to set the backlight at backlight-address
 * @power: the module
 * @error: 0, or why it failed
 *
 * The core logs a failure and retries the update. It is no outage, and fails no probe.
 */
void lcd_power_report_backlight(struct lcd_power *power, int error)
{
	power->external_backlight.error = error == -ERESTARTSYS ? -EIO : error;
}
EXPORT_SYMBOL_GPL(lcd_power_report_backlight);

static const char *lcd_power_backlight_property(const struct lcd_power *power)
{
	return power->backlight_gpio ? "backlight-gpios" : "backlight";
}

/* Returns the error of an output that could not be set, and names it in @property; or 0. */
int lcd_power_output_error(const struct lcd_power *power, const char **property)
{
	if (power->contrast.error) {
		*property = "pwms";
		return power->contrast.error;
	}

	*property = lcd_power_backlight_property(power);

	return power->backlight.error;
}

static void lcd_output_log_error(struct lcd_output *output, struct device *dev,
				 const char *property)
{
	if (output->error && !output->error_logged)
		dev_warn_ratelimited(dev, "cannot drive %s: error %pe, retrying\n", property,
				     ERR_PTR(output->error));
	output->error_logged = output->error;
}

/* Logs each output that has begun to fail since the last call. */
void lcd_power_log_output_errors(struct lcd_power *power, struct device *dev)
{
	lcd_output_log_error(&power->contrast, dev, "pwms");
	lcd_output_log_error(&power->backlight, dev, lcd_power_backlight_property(power));
	/* lcdctl's doctor looks for "cannot drive backlight-address" in the kernel log. */
	lcd_output_log_error(&power->external_backlight, dev, "backlight-address");
}

static void lcd_power_drive_reset(struct lcd_power *power, bool asserted)
{
	gpiod_set_value_cansleep(power->reset, asserted);
	power->reset_asserted = asserted;

	/* Where writes are posted, as on a Pi 5, the pin has only surely moved after a read. */
	if (!gpiod_cansleep(power->reset))
		gpiod_get_value(power->reset);
}

/* The chip stays in reset until the next lcd_power_on(). Does nothing without a reset line. */
void lcd_power_assert_reset(struct lcd_power *power)
{
	if (power->reset)
		lcd_power_drive_reset(power, true);
}

static int lcd_power_enable_supply(struct lcd_power *power)
{
	int ret;

	/* Let the supply fall, so that the chip resets. Another consumer may have kept it on. */
	if (regulator_is_enabled(power->supply) <= 0)
		lcd_wait_until(ktime_add_us(power->supply_off_at, SUPPLY_FALL_US));

	ret = regulator_enable(power->supply);
	if (ret)
		return ret;
	power->supply_enabled = true;

	lcd_wait_us(SUPPLY_RISE_US);

	return 0;
}

/* Enables the supply and releases reset, where that has not been done. */
int lcd_power_on(struct lcd_power *power)
{
	int ret;

	if (power->supply && !power->supply_enabled) {
		ret = lcd_power_enable_supply(power);
		if (ret)
			return ret;
	}
	power->on = true;

	if (power->reset_asserted) {
		/* The reset pulse only counts from the moment at which the chip has power. */
		lcd_wait_us(power->reset_us);
		lcd_power_drive_reset(power, false);
		lcd_wait_us(power->reset_us);
	}

	return 0;
}

/* Asserts reset and cuts the supply. The power or the supply must be on. */
void lcd_power_off(struct lcd_power *power)
{
	bool still_powered = true;
	int ret;

	lcd_power_assert_reset(power);
	power->on = false;

	if (power->supply) {
		/* A running PWM would feed the chip through its Vo pin. */
		if (power->vo)
			pwm_disable(power->vo);
		power->contrast.valid = false;

		ret = regulator_disable(power->supply);
		power->supply_off_at = ktime_get();
		still_powered = regulator_is_enabled(power->supply) > 0;

		/* A regulator that has failed to go off still counts us as a user. */
		power->supply_enabled = ret && still_powered;
	}

	/* With power and a stopped PWM, the glass would get the whole supply voltage. */
	if (still_powered)
		lcd_power_set_contrast(power, 0);
}
